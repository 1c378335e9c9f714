/** Moving the bytes of structs and unions. No access reaches outside the object, and none is misaligned. */
import { shiftOfField } from "../../../runtime/isa/byte-order.ts";
import type { Address, Aggregate } from "../../ir/ir.ts";
import { isFloat } from "../../ir/operands.ts";
import type { Piece } from "../conventions.ts";
import { emptyBlock, type MachineRegister, memoryInstructions } from "../machine-code.ts";
import { access, advance, type Location, locateBlock, pointerTo } from "./addresses.ts";
import type { Selector } from "./selector.ts";
import { shiftWide } from "./values.ts";

export interface Bytes {
  readonly location: Location;
  readonly size: number;
  readonly alignment: number;
}

const chunkTypes = { 1: "u8", 2: "u16", 4: "i32", 8: "i64" } as const;
type ChunkSize = keyof typeof chunkTypes;
const chunkSizes: readonly ChunkSize[] = [8, 4, 2, 1];
const longestUnrolledCopy = 16;

export function bytesAt(code: Selector, address: Address, { size, alignment }: Aggregate): Bytes {
  const location = locateBlock(code, address);
  const { registerSize } = code.abi;
  if (location.reference?.kind !== "frame" || location.offset % registerSize !== 0)
    return { location, size, alignment };
  // The frame is ours to lay out, so a slot can be aligned for whole registers.
  const { object } = location.reference;
  object.alignment = Math.max(object.alignment, registerSize);
  return { location, size, alignment: object.alignment };
}

/** What is left after a whole number of registers. */
export const bytesFrom = ({ location, size, alignment }: Bytes, from: number): Bytes => ({
  location: advance(location, from),
  size: size - from,
  alignment,
});

/** The part of an aggregate that a register carries, as one load of the whole register would place it. */
export function loadPiece(code: Selector, bytes: Bytes, { type, offset }: Piece): MachineRegister {
  const result = code.temporary(type);
  if (isFloat(type)) {
    access(code, memoryInstructions[type].load, result, advance(bytes.location, offset));
    return result;
  }
  forEachChunk(code, wordOf(code, bytes, offset), (location, size, bitsBelow, isFirst) => {
    const part = isFirst ? result : code.temporary(type);
    const isBelowOthers = bitsBelow === 0 && bytes.size - offset > size && code.abi.registerSize > size;
    access(
      code,
      size === 4 && (!isFirst || isBelowOthers) ? "lwu" : memoryInstructions[chunkTypes[size]].load,
      part,
      location,
    );
    if (bitsBelow > 0) shift(code, "sll", part, part, bitsBelow);
    if (!isFirst) code.emit("or", [result, result, part]);
  });
  return result;
}

export function storePiece(code: Selector, bytes: Bytes, { type, offset }: Piece, value: MachineRegister): void {
  if (isFloat(type)) {
    access(code, memoryInstructions[type].store, value, advance(bytes.location, offset));
    return;
  }
  forEachChunk(code, wordOf(code, bytes, offset), (location, size, bitsBelow) => {
    const part = bitsBelow > 0 ? code.temporary(type) : value;
    if (bitsBelow > 0) shift(code, "sra", part, value, bitsBelow);
    access(code, memoryInstructions[chunkTypes[size]].store, part, location);
  });
}

export function copyBytes(code: Selector, to: Bytes, from: Bytes): void {
  const alignment = Math.min(to.alignment, from.alignment);
  const unit = chunkSize(code, from.size, alignment);
  let copied = 0;
  if (from.size > longestUnrolledCopy * unit) {
    copied = from.size - (from.size % unit);
    copyInLoop(code, to.location, from.location, copied, unit);
  }
  while (copied < from.size) {
    const size = chunkSize(code, from.size - copied, alignment);
    copyChunk(code, advance(to.location, copied), advance(from.location, copied), size);
    copied += size;
  }
}

function copyInLoop(code: Selector, to: Location, from: Location, size: number, unit: ChunkSize): void {
  const [target, source, end] = [to, from, advance(from, size)].map((location) => pointerTo(code, location));
  const [loop, after] = [emptyBlock(), emptyBlock()];
  code.jump(loop);
  code.enter(loop);
  copyChunk(code, { base: target, offset: 0 }, { base: source, offset: 0 }, unit);
  for (const pointer of [source, target]) code.emit(code.pointer.addConstant, [pointer, pointer, unit]);
  code.branch("bne", [source, end], loop, after);
  code.enter(after);
}

function copyChunk(code: Selector, to: Location, from: Location, size: ChunkSize): void {
  const { load, store } = memoryInstructions[chunkTypes[size]];
  const value = code.temporary(size === 8 ? "i64" : "i32");
  access(code, load, value, from);
  access(code, store, value, to);
}

function wordOf(code: Selector, bytes: Bytes, offset: number): Bytes {
  return { ...bytesFrom(bytes, offset), size: Math.min(bytes.size - offset, code.abi.registerSize) };
}

function forEachChunk(
  code: Selector,
  word: Bytes,
  visit: (location: Location, size: ChunkSize, bitsBelow: number, isFirst: boolean) => void,
): void {
  for (let done = 0; done < word.size; ) {
    const size = chunkSize(code, word.size - done, word.alignment);
    const bitsBelow = shiftOfField(code.abi.byteOrder, 8 * code.abi.registerSize, { start: 8 * done, width: 8 * size });
    visit(advance(word.location, done), size, bitsBelow, done === 0);
    done += size;
  }
}

function chunkSize(code: Selector, left: number, alignment: number): ChunkSize {
  return chunkSizes.find((size) => size <= Math.min(left, alignment, code.abi.registerSize)) ?? 1;
}

function shift(code: Selector, way: "sll" | "sra", target: MachineRegister, value: MachineRegister, by: number): void {
  if (code.wordType === "i64") shiftWide(code, `d${way}`, target, value, by);
  else code.emit(way, [target, value, by]);
}
