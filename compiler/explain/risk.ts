import { rangeOf } from "../check/classify.ts";
import { evaluateConstant, isComparison } from "../check/constant.ts";
import type { Conversion, Expression } from "../check/tree.ts";
import type { FloatingType, IntegerType } from "../check/types.ts";
import { sameNumber, scalarOf, showType, showValue } from "./scalar.ts";

type Range = readonly [least: bigint, greatest: bigint];

const truthValues: Range = [0n, 1n];
const significandBits: Readonly<Record<FloatingType["size"], bigint>> = { 4: 24n, 8: 53n, 16: 106n };

/** How the conversion can change the value, in a sentence. Undefined when every value survives it. */
export function riskOf(conversion: Conversion): string | undefined {
  const { operand, type: to } = conversion;
  const from = operand.type;
  if (from.kind === "pointer" && to.kind === "integer") {
    return to.name !== "_Bool" && to.size < from.size ? "The high half of the address is lost." : undefined;
  }
  if ((from.kind !== "integer" && from.kind !== "floating") || (to.kind !== "integer" && to.kind !== "floating")) {
    return undefined;
  }
  const [before, after] = [operand, conversion].map((expression) => scalarOf(evaluateConstant(expression)));
  if (before !== undefined && after !== undefined) {
    if (sameNumber(before, after)) return undefined;
    return `${showValue(before, showType(from)).text} becomes ${showValue(after, showType(to)).text}.`;
  }
  return from.kind === "floating" ? floatingRisk(operand, from, to) : integerRisk(valuesOf(operand, from), to);
}

const booleanRisk = "Every value but 0 becomes 1.";

function floatingRisk(operand: Expression, from: FloatingType, to: IntegerType | FloatingType): string | undefined {
  if (to.kind === "integer") return to.name === "_Bool" ? booleanRisk : "The fraction is dropped.";
  if (to.size >= from.size) return undefined;
  const origin = operand.kind === "conversion" ? operand.operand.type : from;
  const wasOnlyWidened = origin.kind === "floating" && origin.size <= to.size;
  return wasOnlyWidened ? undefined : `The value is rounded to fit a ${to.name}.`;
}

function integerRisk(range: Range, to: IntegerType | FloatingType): string | undefined {
  if (to.kind === "floating") {
    const limit = 1n << significandBits[to.size];
    return range[1] > limit ? `A value above ${limit.toLocaleString("en-US")} may be rounded.` : undefined;
  }
  const room = rangeOf(to);
  if (fits(range, room)) return undefined;
  if (to.name === "_Bool") return booleanRisk;
  if (range[1] - range[0] > room[1] - room[0]) return `Only the low ${to.size * 8} bits are kept.`;
  return to.signed ? "A large value becomes negative." : "A negative value becomes a large positive one.";
}

const fits = (inner: Range, outer: Range): boolean => inner[0] >= outer[0] && inner[1] <= outer[1];

/** Narrower than the type's range where the form of the expression says so: a promoted char is still small. */
function valuesOf(expression: Expression, type: IntegerType): Range {
  if (expression.kind === "member" && expression.member.bits) return rangeOf(type, expression.member.bits.width);
  if (expression.kind === "conversion" && expression.operand.type.kind === "integer") {
    const inner = valuesOf(expression.operand, expression.operand.type);
    return fits(inner, rangeOf(type)) ? inner : rangeOf(type);
  }
  const isTest =
    expression.kind === "logical" ||
    (expression.kind === "unary" && expression.operator === "!") ||
    (expression.kind === "binary" && isComparison(expression.operator));
  return isTest ? truthValues : rangeOf(type);
}
