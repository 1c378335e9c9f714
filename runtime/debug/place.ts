/** Reading typed values out of a stopped program. */

import { abis } from "../isa/abi.ts";
import { type ByteOrder, shiftOfField, unsignedFrom } from "../isa/byte-order.ts";
import type { DebugMember, DebugType } from "../isa/debug-info.ts";
import type { Executable } from "../isa/executable.ts";
import { type Memory, rights } from "../machine/memory.ts";
import type { Thread } from "../machine/thread.ts";
import type { MemoryView } from "../observe/check/memory-view.ts";

/** A stopped program, as far as looking at its data goes. */
export interface Subject {
  readonly executable: Executable;
  readonly memory: Memory;
  readonly view: MemoryView;
  /** Whose copies of thread-local variables are meant. */
  readonly thread: Thread;
}

export interface Place {
  readonly address: number;
  readonly size: number;
  readonly bits?: DebugMember["bits"];
}

/** An integer or a pointer is a bigint within its type's range. */
export type Scalar = bigint | number;

export function isReadable(memory: Memory, { address, size }: Place): boolean {
  return memory.rightsAt(address) !== rights.none && memory.rightsAt(address + Math.max(size, 1) - 1) !== rights.none;
}

/** Which bits of one of its bytes belong to a place. */
export function bitMaskAt(order: ByteOrder, { bits }: Place, offset: number): number {
  if (!bits) return 0xff;
  const from = (bit: number): number => {
    const before = Math.min(Math.max(bit - 8 * offset, 0), 8);
    return order === "big" ? 0xff >> before : (0xff << before) & 0xff;
  };
  return from(bits.start) & ~from(bits.start + bits.width);
}

export function hasUnsetBits({ memory, view }: Subject, place: Place): boolean {
  for (let offset = 0; offset < place.size; offset++) {
    if (view.unsetBitsAt(place.address + offset) & bitMaskAt(memory.byteOrder, place, offset)) return true;
  }
  return false;
}

/** A 16-byte `long double` is the sum of two doubles, and is read to the precision of one. */
export function readScalar(memory: Memory, { address, size, bits }: Place, type: DebugType): Scalar {
  const bytes = memory.read(address, size);
  if (type.kind === "floating") {
    const data = new DataView(bytes.buffer);
    const isLittle = memory.byteOrder === "little";
    if (size === 4) return data.getFloat32(0, isLittle);
    return size === 8 ? data.getFloat64(0, isLittle) : data.getFloat64(0, isLittle) + data.getFloat64(8, isLittle);
  }
  const whole = unsignedFrom(memory.byteOrder, bytes);
  return bits
    ? wrap(whole >> BigInt(shiftOfField(memory.byteOrder, 8 * size, bits)), type, bits.width)
    : wrap(whole, type);
}

export function wrap(value: bigint, type: DebugType, width = 8 * type.size): bigint {
  return type.kind === "integer" && type.signed ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value);
}

export function placeOfMember(address: number, { offset, type, bits }: DebugMember): Place {
  return { address: address + offset, size: bits?.unitSize ?? type.size, bits };
}

export function arrayOf(element: DebugType, length: number): DebugType {
  const name = element.name.replace(/(?=\[)|$/, `[${length}]`);
  return { kind: "array", name, size: element.size * length, element, length };
}

export const pointerSizeOf = ({ abi }: Executable): number => abis[abi].pointerSize;
