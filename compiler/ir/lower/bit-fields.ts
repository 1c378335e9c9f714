/** Taking a bit-field out of its unit, and putting one in. */
import { shiftOfField } from "../../../runtime/isa/byte-order.ts";
import type { BitField } from "../../check/types.ts";
import type { MemoryAccess, Operand } from "../ir.ts";
import { type Builder, offsetBy } from "./builder.ts";
import { accessTo, type Lowering, type Place } from "./context.ts";
import { resize } from "./conversions.ts";
import { fixedSizeOf, isSignedField } from "./representation.ts";

export function readField(lowering: Lowering, place: Place, bits: BitField): Operand {
  const { code } = lowering;
  if (bits.unitSize === undefined)
    return extract(code, code.load(accessTo(place)), place, bits, shiftInUnit(lowering, place, bits));
  const whole = { size: fixedSizeOf(place.type) === 8 ? 8 : 4, signed: false } as const;
  const gathered = bytesOf(lowering, place, bits, bits.unitSize)
    .map(({ access, position }) => shifted(code, resize(code, code.load(access), byte, whole), position))
    .reduce((all, part) => code.binary("or", all, part));
  return extract(code, gathered, place, bits, 0);
}

/** Gives the value that the field then holds. */
export function writeField(lowering: Lowering, place: Place, bits: BitField, value: Operand): Operand {
  const { code } = lowering;
  const ones = BigInt.asUintN(bits.width, -1n);
  const merge = (access: MemoryAccess, part: Operand, mask: bigint): Operand => {
    const field = code.withNumber("and", part, mask);
    code.store(access, code.binary("or", code.withNumber("and", code.load(access), ~mask), field));
    return field;
  };
  if (bits.unitSize === undefined) {
    const shift = shiftInUnit(lowering, place, bits);
    const field = merge(accessTo(place), code.withNumber("shl", value, shift), ones << BigInt(shift));
    return extract(code, field, place, bits, shift);
  }
  for (const { access, position } of bytesOf(lowering, place, bits, bits.unitSize)) {
    const part = shifted(code, value, -position);
    const word = code.typeOf(part) === "i64" ? code.convert("truncate", part, "i32") : part;
    merge(access, word, (ones >> BigInt(position)) & 0xffn);
  }
  return extract(code, value, place, bits, 0);
}

const byte = { size: 1, signed: false } as const;

const shiftInUnit = ({ abi }: Lowering, { type }: Place, bits: BitField): number =>
  shiftOfField(abi.byteOrder, fixedSizeOf(type) * 8, bits);

/** A packed field goes a byte at a time. `position` is that of the byte's lowest bit in the field, and may be negative. */
function bytesOf(
  { abi: { byteOrder } }: Lowering,
  place: Place,
  bits: BitField,
  count: number,
): { access: MemoryAccess; position: number }[] {
  return Array.from({ length: count }, (_, index) => ({
    access: { ...accessTo(place), type: "u8", address: offsetBy(place.address, index) },
    position:
      shiftOfField(byteOrder, 8 * count, { start: 8 * index, width: 8 }) - shiftOfField(byteOrder, 8 * count, bits),
  }));
}

const shifted = (code: Builder, value: Operand, left: number): Operand =>
  left === 0 ? value : code.withNumber(left > 0 ? "shl" : "shr", value, Math.abs(left));

function extract(code: Builder, unit: Operand, { type }: Place, { width }: BitField, shift: number): Operand {
  const registerBits = code.typeOf(unit) === "i64" ? 64 : 32;
  const atTop = code.withNumber("shl", unit, registerBits - width - shift);
  return code.withNumber(type.kind === "integer" && isSignedField(type) ? "sar" : "shr", atTop, registerBits - width);
}
