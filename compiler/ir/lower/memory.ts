/** Reading and writing places: scalars, bit-fields and whole aggregates. */

import { alignmentOf } from "../../check/measure.ts";
import type { CType } from "../../check/types.ts";
import type { Address, MemoryType } from "../ir.ts";
import { constant } from "../operands.ts";
import { type AtomicObject, accessAtomically } from "./atomics.ts";
import { readField, writeField } from "./bit-fields.ts";
import { type Builder, offsetBy, slotAddress } from "./builder.ts";
import { accessTo, asAddress, asOperand, type Lowering, type Place, type Value } from "./context.ts";
import { fixedSizeOf, isAggregate, isPair, isVolatile } from "./representation.ts";
import { callSupport } from "./support-calls.ts";

/** An aggregate that takes more moves than this is copied by a library routine. */
const mostInlineMoves = 12;

export const placeAt = (type: CType, address: Address): Place => ({ type, address, isVolatile: isVolatile(type) });

export function read(lowering: Lowering, place: Place): Value {
  const { code } = lowering;
  const { type, bits } = place;
  if (type.kind === "void") return undefined;
  if (needsAlignedCopy(lowering, place)) return read(lowering, alignedCopyOf(lowering, place));
  if (isAggregate(type) || type.kind === "function") return place.address;
  if (isAtomic(place)) return accessAtomically(lowering, atomicObject(code, place), { kind: "load" }, []);
  return bits ? readField(lowering, place, bits) : code.load(accessTo(place));
}

/** Gives the value that the place then holds, which in a bit-field may be less than it was given. */
export function write(lowering: Lowering, place: Place, value: Value): Value {
  const { code } = lowering;
  const { type, bits } = place;
  if (needsAlignedCopy(lowering, place)) {
    const copy = bits ? alignedCopyOf(lowering, place) : temporaryPlace(lowering, type);
    const stored = write(lowering, copy, value);
    copyBytes(lowering, place.address, copy.address, fixedSizeOf(type));
    return stored;
  }
  if (isAggregate(type)) {
    copyAggregate(lowering, place, asAddress(value));
    return place.address;
  }
  if (isAtomic(place)) {
    const swap = { kind: "update", operator: "swap", gives: "new" } as const;
    return accessAtomically(lowering, atomicObject(code, place), swap, [asOperand(value)]);
  }
  if (bits) return writeField(lowering, place, bits, asOperand(value));
  code.store(accessTo(place), asOperand(value));
  return value;
}

export const isAtomic = ({ type, bits, isUnaligned }: Place): boolean =>
  type.isAtomic === true && !bits && !isUnaligned;

export const atomicObject = (code: Builder, { type, address }: Place): AtomicObject => ({
  pointer: code.pointerTo(address),
  type,
});

/** Where a misaligned access works, it is still avoided for Check, which would report it. */
function needsAlignedCopy({ abi, observe }: Lowering, { type, bits, isUnaligned }: Place): boolean {
  if (!isUnaligned || bits?.unitSize !== undefined || (abi.allowsMisaligned && !observe)) return false;
  return type.kind !== "array" && alignmentOf(type) > 1;
}

const temporaryPlace = ({ frame }: Lowering, type: CType): Place => placeAt(type, slotAddress(frame.temporary(type)));

function alignedCopyOf(lowering: Lowering, { type, address, bits }: Place): Place {
  const copy = temporaryPlace(lowering, type);
  copyBytes(lowering, copy.address, address, fixedSizeOf(type));
  return { ...copy, bits };
}

/** A copy of an aggregate that later stores cannot change. */
export function snapshot(lowering: Lowering, type: CType, from: Address): Address {
  const copy = temporaryPlace(lowering, type);
  copyAggregate(lowering, copy, from);
  return copy.address;
}

function copyAggregate(lowering: Lowering, to: Place, from: Address): void {
  const { code } = lowering;
  const moves = movesFor(lowering, to.type);
  if (!moves) {
    copyBytes(lowering, to.address, from, fixedSizeOf(to.type));
    return;
  }
  for (const { offset, type } of moves) {
    const part = code.load({ type, address: offsetBy(from, offset), isVolatile: to.isVolatile });
    code.store({ type, address: offsetBy(to.address, offset), isVolatile: to.isVolatile }, part);
  }
}

export function clear(lowering: Lowering, { type, address }: Place): void {
  const moves = movesFor(lowering, type);
  if (!moves) clearBytes(lowering, address, fixedSizeOf(type));
  for (const move of moves ?? []) {
    const zero = constant(move.type === "u8" || move.type === "u16" ? "i32" : move.type, 0);
    lowering.code.store({ type: move.type, address: offsetBy(address, move.offset) }, zero);
  }
}

export function copyBytes({ code }: Lowering, to: Address, from: Address, size: number): void {
  callSupport(code, "__copy_bytes", [code.pointerTo(to), code.pointerTo(from), constant(code.pointerType, size)]);
}

export function clearBytes({ code }: Lowering, address: Address, size: number): void {
  if (size > 0) callSupport(code, "__zero_bytes", [code.pointerTo(address), constant(code.pointerType, size)]);
}

interface Move {
  readonly offset: number;
  readonly type: Exclude<MemoryType, "i8" | "i16">;
}

const integerMoves = { 1: "u8", 2: "u16", 4: "i32", 8: "i64" } as const;

/**
 * Covers a small aggregate, padding included. Members move in their own types, so that the optimizer can keep each in
 * a register and an observer sees each pointer move whole. Packed ones move as plain bytes.
 */
function movesFor({ abi }: Lowering, type: CType): Move[] | undefined {
  const size = fixedSizeOf(type);
  if (size > mostInlineMoves * 8) return undefined;
  const widest = Math.min(alignmentOf(type), abi.registerSize);
  const moves: Move[] = [];
  let covered = 0;
  const fillTo = (end: number): void => {
    while (covered < end) {
      const width =
        ([8, 4, 2] as const).find((each) => each <= widest && covered % each === 0 && covered + each <= end) ?? 1;
      moves.push({ offset: covered, type: integerMoves[width] });
      covered += width;
    }
  };
  forEachScalar(type, 0, (offset, width, isFloating) => {
    if (width > alignmentOf(type) || offset % width !== 0) return;
    fillTo(offset);
    moves.push({ offset, type: isFloating ? (width === 4 ? "f32" : "f64") : integerMoves[width] });
    covered = offset + width;
  });
  fillTo(size);
  return moves.length <= mostInlineMoves ? moves : undefined;
}

/** Leaves out unions, bit-fields and character arrays, which are moved as plain bytes. */
function forEachScalar(
  type: CType,
  offset: number,
  visit: (offset: number, width: 1 | 2 | 4 | 8, isFloating: boolean) => void,
): void {
  if (type.kind === "floating") {
    visit(offset, type.size === 4 ? 4 : 8, true);
    if (isPair(type)) visit(offset + 8, 8, true);
  } else if (type.kind === "complex") {
    for (const start of [offset, offset + type.part.size]) forEachScalar(type.part, start, visit);
  } else if (type.kind === "integer" || type.kind === "pointer") {
    visit(offset, type.size, false);
  } else if (type.kind === "array" && typeof type.length === "number") {
    const stride = fixedSizeOf(type.element);
    for (let index = 0; stride > 1 && index < type.length; index++)
      forEachScalar(type.element, offset + index * stride, visit);
  } else if (type.kind === "record" && type.definition.keyword === "struct") {
    for (const member of type.definition.layout?.members ?? []) {
      if (!member.bits) forEachScalar(member.type, offset + member.offset, visit);
    }
  }
}
