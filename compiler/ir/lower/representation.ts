/** How values of each C type are held in the IR. */
import { mayChangeUnseen } from "../../check/classify.ts";
import { alignmentOf, sizeOf } from "../../check/measure.ts";
import type { CType, IntegerType, Member } from "../../check/types.ts";
import type { Aggregate, MemoryType, ValueType } from "../ir.ts";

/** A 16-byte `long double`. */
export const isPair = (type: CType): boolean => type.kind === "floating" && type.size === 16;

/** Whether a value of the type lives in memory and is handled by its address. */
export const isAggregate = (type: CType): boolean =>
  type.kind === "record" || type.kind === "array" || type.kind === "complex" || isPair(type);

export function valueTypeOf(type: CType): ValueType {
  if (type.kind === "floating") return type.size === 4 ? "f32" : "f64";
  if (type.kind === "integer" || type.kind === "pointer") return type.size === 8 ? "i64" : "i32";
  throw new Error(`A value of ${type.kind} type does not fit in a register.`);
}

export function memoryTypeOf(type: CType): MemoryType {
  if (type.kind !== "integer" || type.size > 2) return valueTypeOf(type);
  if (type.size === 1) return type.signed ? "i8" : "u8";
  return type.signed ? "i16" : "u16";
}

export const isSigned = (type: CType): boolean => type.kind === "integer" && type.signed;

/** A bit-field of an enumerated type with no negative constants is unsigned, so that two bits hold four constants. */
export const isSignedField = ({ signed, enumeration }: IntegerType): boolean =>
  signed && (enumeration?.enumerators.some(({ value }) => value < 0) ?? true);

export function fixedSizeOf(type: CType): number {
  const size = sizeOf(type);
  if (size === undefined) throw new Error(`The size of this ${type.kind} type is not fixed.`);
  return size;
}

export const hasVariableSize = (type: CType): boolean =>
  type.kind === "array" && (typeof type.length === "object" || hasVariableSize(type.element));

export const isVolatile = (type: CType): boolean =>
  type.kind === "array" ? isVolatile(type.element) : mayChangeUnseen(type);

export const isConst = (type: CType): boolean =>
  type.kind === "array" ? isConst(type.element) : type.isConst === true;

/** Programs read character buffers through wider pointers, and compilers for MIPS have always aligned them for that. */
export function placementAlignment(type: CType, requested = 1): number {
  const size = isAggregate(type) ? (sizeOf(type) ?? 8) : 0;
  return Math.max(alignmentOf(type), requested, size >= 8 ? 8 : size >= 4 ? 4 : 1);
}

export function shapeOf(type: CType): Aggregate {
  const size = fixedSizeOf(type);
  const alignment = alignmentOf(type);
  if (isPair(type)) return { size, alignment, floats: floatsOf({ type, offset: 0 }), onlyFloats: true };
  if (type.kind === "complex") {
    const floats = [0, type.part.size].flatMap((offset) => floatsOf({ type: type.part, offset }));
    return { size, alignment, floats, onlyFloats: true };
  }
  const members =
    type.kind === "record" && type.definition.keyword === "struct" ? (type.definition.layout?.members ?? []) : [];
  // Floating loads need alignment, so a packed structure travels in integer registers.
  if (members.some(({ isPacked }) => isPacked)) return { size, alignment, floats: [], onlyFloats: false };
  const onlyFloats = members.length > 0 && members.every((member) => member.type.kind === "floating");
  return { size, alignment, floats: members.flatMap(floatsOf), onlyFloats };
}

function floatsOf({ type, offset }: Pick<Member, "type" | "offset">): Aggregate["floats"] {
  if (type.kind !== "floating") return [];
  if (type.size === 4) return [{ offset, type: "f32" }];
  return (isPair(type) ? [offset, offset + 8] : [offset]).map((at) => ({ offset: at, type: "f64" }));
}
