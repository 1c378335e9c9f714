import { unqualified } from "../check/classify.ts";
import type { Constant } from "../check/constant.ts";
import { underlyingTypeName } from "../check/type-name.ts";
import type { CType } from "../check/types.ts";

type TypeClass = "signed" | "unsigned" | "floating" | "pointer" | "other";

export interface ShownType {
  /** With typedef names resolved and without qualifiers, which conversions ignore. */
  readonly name: string;
  /** The typedef name through which it was written. */
  readonly alias?: string;
  readonly class: TypeClass;
  /** In bytes; 0 for a type that is not a scalar. */
  readonly size: number;
  /** In bits, for a bit-field. Its name then ends in " : 3", as its declaration does. */
  readonly width?: number;
  /** Its class is "other", since no single number stands for its value. */
  readonly isComplex?: boolean;
}

export interface ShownValue {
  readonly text: string;
  /** The bit pattern, two digits a byte, most significant first. Empty for a complex value. */
  readonly hex: string;
}

/** An integer or pointer is a bigint within its type's range. A 16-byte `long double` or a complex is a pair of doubles. */
export type Scalar = bigint | number | readonly [high: number, low: number];

export function showType(type: CType, width?: number): ShownType {
  if (width) {
    const declared = showType(type);
    return { ...declared, name: `${declared.name} : ${width}`, width };
  }
  const name = "name" in type && !("enumeration" in type) ? type.name : underlyingTypeName(unqualified(type));
  const alias = type.alias === name ? undefined : type.alias;
  if (type.kind === "integer") return { name, alias, class: type.signed ? "signed" : "unsigned", size: type.size };
  if (type.kind === "floating" || type.kind === "pointer") return { name, alias, class: type.kind, size: type.size };
  if (type.kind === "complex") return { name, alias, class: "other", size: 0, isComplex: true };
  return { name, alias, class: "other", size: 0 };
}

export const sameShownType = (a: ShownType, b: ShownType): boolean =>
  a.name === b.name && a.class === b.class && a.size === b.size;

export const isNumeric = (type: ShownType): boolean => type.class !== "pointer" && type.class !== "other";

export function scalarOf(constant: Constant | undefined): Scalar | undefined {
  if (constant?.kind === "integer") return constant.value;
  if (constant?.kind !== "floating") return undefined;
  return constant.low === 0 ? constant.value : [constant.value, constant.low];
}

/** Whether two values are the same number, whatever their types. */
export function sameNumber(a: Scalar, b: Scalar): boolean {
  const [[aHigh, aLow], [bHigh, bLow]] = [partsOf(a), partsOf(b)];
  return aLow === bLow && (aHigh === bHigh || Object.is(aHigh, bHigh));
}

function partsOf(value: Scalar): readonly [number, number] {
  if (typeof value === "object") return value;
  const high = Number(value);
  return [high, typeof value === "bigint" ? Number(value - BigInt(high)) : 0];
}

/** What a bit-field keeps of a value of its declared type. Any other type keeps it all. */
export function withinField(value: Scalar, type: Pick<ShownType, "class" | "width">): Scalar {
  if (!type.width || typeof value !== "bigint") return value;
  return type.class === "signed" ? BigInt.asIntN(type.width, value) : BigInt.asUintN(type.width, value);
}

export function showValue(given: Scalar, type: Pick<ShownType, "class" | "size" | "width" | "isComplex">): ShownValue {
  const value = withinField(given, type);
  if (typeof value === "bigint") {
    const digits = BigInt.asUintN(type.width ?? type.size * 8, value).toString(16);
    return { text: type.class === "pointer" ? `0x${digits}` : String(value), hex: digits.padStart(type.size * 2, "0") };
  }
  const [high, low] = partsOf(value);
  if (type.isComplex) {
    const sign = low < 0 || Object.is(low, -0) ? "-" : "+";
    return { text: `${floatingText(high)} ${sign} ${floatingText(Math.abs(low))}i`, hex: "" };
  }
  const text = low === 0 ? floatingText(high) : `${floatingText(high)} ${low < 0 ? "-" : "+"} ${Math.abs(low)}`;
  const hex = type.size === 16 ? floatingHex(high, 8) + floatingHex(low, 8) : floatingHex(high, type.size);
  return { text, hex };
}

/** A float is shown as the double that it equals, so that 0.1f is seen not to be 0.1. */
function floatingText(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value < 0 ? "-inf" : "inf";
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

function floatingHex(value: number, size: number): string {
  const view = new DataView(new ArrayBuffer(size));
  if (size === 4) view.setFloat32(0, value);
  else view.setFloat64(0, value);
  return Array.from(new Uint8Array(view.buffer), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
