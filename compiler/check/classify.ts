/** Questions about one type, and its qualifiers. */
import type { ComplexType, CType, FloatingType, IntegerType, PointerType } from "./types.ts";

export type ArithmeticType = IntegerType | FloatingType;

export type Qualifiers = Pick<CType, "isConst" | "isVolatile" | "isRestrict" | "isAtomic">;

/** The real types only: a complex value does not fit in a register, and has no order. */
export const isArithmetic = (type: CType): type is ArithmeticType =>
  type.kind === "integer" || type.kind === "floating";

export const isNumber = (type: CType): type is ArithmeticType | ComplexType =>
  isArithmetic(type) || type.kind === "complex";

export const isScalar = (type: CType): type is ArithmeticType | PointerType =>
  isArithmetic(type) || type.kind === "pointer";

export const isCharacter = (type: CType): boolean => type.kind === "integer" && type.name.endsWith("char");

export const isBoolean = (type: CType): boolean => type.kind === "integer" && type.name === "_Bool";

/** Whether a variable length array occurs anywhere in the declarator of this type (manual 7). */
export function isVariablyModified(type: CType): boolean {
  if (type.kind === "array") return typeof type.length === "object" || isVariablyModified(type.element);
  if (type.kind === "function") return isVariablyModified(type.result);
  return type.kind === "pointer" && isVariablyModified(type.target);
}

/** The least and the greatest value of an integer type, or of a bit-field of that type. */
export function rangeOf({ name, size, signed }: IntegerType, width = size * 8): readonly [bigint, bigint] {
  if (name === "_Bool") return [0n, 1n];
  const count = 1n << BigInt(width);
  return signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/** An array's qualifiers are those of its elements (manual 7.6). */
export const qualifiersOf = (type: CType): Qualifiers => (type.kind === "array" ? qualifiersOf(type.element) : type);

export const isQualified = ({ isConst, isVolatile, isRestrict, isAtomic }: Qualifiers): boolean =>
  Boolean(isConst || isVolatile || isRestrict || isAtomic);

/** Whether something that the code at hand does not show may change an object of the type. */
export const mayChangeUnseen = ({ isVolatile, isAtomic }: Qualifiers): boolean => Boolean(isVolatile || isAtomic);

export const hasAllQualifiers = (type: Qualifiers, wanted: Qualifiers): boolean =>
  Boolean(
    (type.isConst || !wanted.isConst) &&
      (type.isVolatile || !wanted.isVolatile) &&
      (type.isRestrict || !wanted.isRestrict) &&
      (type.isAtomic || !wanted.isAtomic),
  );

export function qualified(type: CType, added: Qualifiers): CType {
  if (hasAllQualifiers(qualifiersOf(type), added)) return type;
  if (type.kind === "array") return { ...type, alias: undefined, element: qualified(type.element, added) };
  return {
    ...type,
    ...(added.isConst && { isConst: true }),
    ...(added.isVolatile && { isVolatile: true }),
    ...(added.isRestrict && { isRestrict: true }),
    ...(added.isAtomic && { isAtomic: true }),
  };
}

export function unqualified(type: CType): CType {
  if (!isQualified(qualifiersOf(type))) return type;
  if (type.kind === "array") return { ...type, alias: undefined, element: unqualified(type.element) };
  const { isConst: _const, isVolatile: _volatile, isRestrict: _restrict, isAtomic: _atomic, ...bare } = type;
  return bare;
}
