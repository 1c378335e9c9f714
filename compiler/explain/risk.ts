/** How a conversion can change a value. Each risk is data that a run can confirm, and its sentence is worded from that. */
import { compareFloating, convertFloating } from "../check/arithmetic.ts";
import { isArithmetic, isBoolean, rangeOf } from "../check/classify.ts";
import { evaluateConstant } from "../check/constant.ts";
import type { FloatingValue } from "../check/floating.ts";
import type { Conversion, Expression } from "../check/tree.ts";
import type { ComplexType, CType, FloatingType, IntegerType } from "../check/types.ts";
import { type Scalar, sameNumber, scalarOf, showType, showValue, withinField } from "./scalar.ts";
import { beforeWrapping, exactRangeOf, fits, isExactIn, type Range, wholeValuesOf } from "./value-range.ts";

export type Risk =
  /** Of a constant. */
  | { readonly kind: "becomes"; readonly before: string; readonly after: string }
  | {
      readonly kind:
        | "becomes-one"
        | "turns-negative"
        | "turns-positive"
        | "drops-fraction"
        | "must-fit"
        | "drops-imaginary";
    }
  | { readonly kind: "low-bits" | "address-bits"; readonly bits: number }
  | { readonly kind: "field-bits"; readonly bits: number; readonly isSigned: boolean }
  | { readonly kind: "rounded"; readonly type: string }
  | { readonly kind: "rounded-beyond"; readonly limit: number; readonly canBeNegative: boolean }
  /** Of an unsigned subtraction or negation. */
  | { readonly kind: "wraps"; readonly bits: number };

export function describeRisk(risk: Risk): string {
  switch (risk.kind) {
    case "becomes":
      return `${risk.before} becomes ${risk.after}.`;
    case "becomes-one":
      return "Every value but 0 becomes 1.";
    case "turns-negative":
      return "A large value becomes negative.";
    case "turns-positive":
      return "A negative value becomes a large positive one.";
    case "drops-fraction":
      return "The fraction is dropped, and the rest must fit.";
    case "drops-imaginary":
      return "The imaginary part is dropped.";
    case "must-fit":
      return "A value that does not fit gives an undefined result.";
    case "low-bits":
      return `Only the low ${risk.bits} bits are kept.`;
    case "address-bits":
      return `Only the low ${risk.bits} bits of the address are kept.`;
    case "field-bits": {
      const count = 1n << BigInt(risk.bits);
      const [least, greatest] = risk.isSigned ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
      return risk.bits === 1
        ? `Only the lowest bit is kept, giving ${least} or ${greatest}.`
        : `Only the low ${risk.bits} bits are kept, giving ${least} to ${greatest}.`;
    }
    case "rounded":
      return `The value is rounded to fit a ${risk.type}.`;
    case "rounded-beyond":
      return `A value ${risk.canBeNegative ? "beyond ±" : "above "}${risk.limit.toLocaleString("en-US")} may be rounded.`;
    case "wraps":
      return `Below 0 it wraps around: -1 becomes ${BigInt.asUintN(risk.bits, -1n)}.`;
  }
}

/** Undefined when every value survives the conversion. */
export function riskOf(conversion: Conversion): Risk | undefined {
  const { operand, type } = conversion;
  const [before, after] = [operand, conversion].map(numberOf);
  if (before === undefined || after === undefined) return riskInto(operand, type);
  return changeOf(before, operand.type, after, type);
}

/** `stored` is the value once it has the field's declared type, and `source` what it was before that conversion. */
export function fieldRiskOf(source: Expression, stored: Expression, width: number): Risk | undefined {
  const { type } = stored;
  if (type.kind !== "integer") return undefined;
  const [before, after] = [source, stored].map(numberOf);
  if (before === undefined || after === undefined) return riskInto(source, type, width);
  return changeOf(before, source.type, withinField(after, showType(type, width)), type);
}

export function wrapRiskOf(operation: Expression): Risk | undefined {
  const { type } = operation;
  if (type.kind !== "integer" || type.signed) return undefined;
  const [least = 0n] = beforeWrapping(operation) ?? [];
  return least < 0n ? { kind: "wraps", bits: type.size * 8 } : undefined;
}

const numberOf = (expression: Expression): Scalar | undefined =>
  isArithmetic(expression.type) ? scalarOf(evaluateConstant(expression)) : undefined;

function changeOf(before: Scalar, from: CType, after: Scalar, to: CType): Risk | undefined {
  if (sameNumber(before, after)) return undefined;
  return {
    kind: "becomes",
    before: showValue(before, showType(from)).text,
    after: showValue(after, showType(to)).text,
  };
}

/** For a value that is not known before the run. `width` is that of the bit-field, if it goes into one. */
export function riskInto(source: Expression, to: CType, width?: number): Risk | undefined {
  const from = source.type;
  if (from.kind === "pointer" && to.kind === "integer") {
    const bits = width ?? to.size * 8;
    return to.name !== "_Bool" && bits < from.size * 8 ? { kind: "address-bits", bits } : undefined;
  }
  if (from.kind === "complex") return riskOfComplex(source, from, to);
  if (to.kind === "complex") return riskInto(source, to.part);
  if (!isArithmetic(from) || !isArithmetic(to)) return undefined;
  const range = wholeValuesOf(source);
  if (to.kind === "floating") return roundingRisk(source, range, to);
  if (range && fits(range, rangeOf(to, width))) return undefined;
  if (to.name === "_Bool") return { kind: "becomes-one" };
  if (!range) return { kind: "drops-fraction" };
  if (from.kind === "floating") return { kind: "must-fit" };
  return width ? { kind: "field-bits", bits: width, isSigned: to.signed } : wrappingRisk(range, to);
}

function riskOfComplex(source: Expression, from: ComplexType, to: CType): Risk | undefined {
  if (isBoolean(to)) return { kind: "becomes-one" };
  if (to.kind !== "complex") return isArithmetic(to) ? { kind: "drops-imaginary" } : undefined;
  const known = evaluateConstant(source);
  const survives = (part: FloatingValue): boolean => compareFloating("==", convertFloating(part, to.part), part);
  const isExact =
    to.size >= from.size || (known?.kind === "complex" && survives(known.real) && survives(known.imaginary));
  return isExact ? undefined : { kind: "rounded", type: to.name };
}

function roundingRisk(source: Expression, range: Range | undefined, to: FloatingType): Risk | undefined {
  if (isExactIn(source, to)) return undefined;
  if (!range) return { kind: "rounded", type: to.name };
  const [least, greatest] = exactRangeOf(to);
  return { kind: "rounded-beyond", limit: Number(greatest), canBeNegative: range[0] < least };
}

function wrappingRisk(range: Range, to: IntegerType): Risk {
  const bits = to.size * 8;
  const count = 1n << BigInt(bits);
  const losesNoBits = fits(range, [-count / 2n, count - 1n]);
  if (!losesNoBits) return { kind: "low-bits", bits };
  return { kind: to.signed ? "turns-negative" : "turns-positive" };
}
