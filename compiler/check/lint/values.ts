/** Operations whose constant operands already show that they will go wrong. */
import { integerOperation, wrapInteger } from "../arithmetic.ts";
import { isBoolean } from "../classify.ts";
import { evaluateConstant, evaluateInteger, isComparison } from "../constant.ts";
import {
  constantChanged,
  constantIndex,
  constantOverflow,
  integerDivision,
  integerToFloat,
  negatedUnsigned,
  pointerTruncated,
  shiftCount,
  zeroDivisor,
} from "../messages/lint-values.ts";
import { quoteSource } from "../quote.ts";
import type { Binary, Conversion, Expression, Subscript, Unary } from "../tree.ts";
import { asWritten } from "../walk.ts";
import { hasMessage, isSpelledAt, type Linter } from "./context.ts";

export function lintArithmetic({ reporter }: Linter, { operator, span, type, left, right }: Binary): void {
  if (type.kind !== "integer" || isComparison(operator)) return;
  const second = evaluateInteger(right);
  if (second === undefined) return;
  const width = type.size * 8;
  if (operator === "/" || operator === "%") {
    if (second === 0n) reporter.report(zeroDivisor, right);
  } else if (operator === "<<" || operator === ">>") {
    if (second < 0n || second >= width) reporter.report(shiftCount, { span: right.span, count: second, type, width });
  } else if (type.signed && isShortChain(left)) {
    const first = evaluateInteger(left);
    const exact = first === undefined ? undefined : integerOperation(operator, first, second, type);
    const wrapped = wrapInteger(exact ?? 0n, type);
    if (exact !== undefined && exact !== wrapped) reporter.report(constantOverflow, { span, type, exact, wrapped });
  }
}

/** Evaluating every link of a long chain anew would take quadratic time. */
const longestEvaluatedChain = 16;

function isShortChain(expression: Expression): boolean {
  let length = 0;
  for (let link = expression; link.kind === "binary"; link = link.left)
    if (++length > longestEvaluatedChain) return false;
  return true;
}

/** `mayBeOnePast` is for `&row[n]`, which only takes an address. */
export function lintSubscript(linter: Linter, { pointer, index }: Subscript, mayBeOnePast: boolean): void {
  const array = asWritten(pointer);
  const length = array.type.kind === "array" ? array.type.length : undefined;
  // A member of one element is the old way to write a flexible array.
  if (typeof length !== "number" || (array.kind === "member" && length <= 1)) return;
  const value = evaluateInteger(index);
  if (value === undefined || (value >= 0n && value < length + (mayBeOnePast ? 1 : 0))) return;
  const subject = quoteSource(linter, array.span, "the array");
  linter.reporter.report(constantIndex, { span: index.span, index: value, subject, length });
}

export function lintConversion(linter: Linter, { span, type, operand, reason }: Conversion): void {
  const { reporter } = linter;
  const from = operand.type;
  if ((type.kind === "floating" || type.kind === "complex") && from.kind === "integer") lintDivision(linter, operand);
  // Without a cast, the mixing of the two has been reported already.
  if (
    reason === "cast" &&
    from.kind === "pointer" &&
    type.kind === "integer" &&
    type.size < from.size &&
    !isBoolean(type)
  ) {
    if (!evaluateConstant(operand)) reporter.report(pointerTruncated, { span, type });
  }
  if (reason === "cast" || from.kind !== "integer") return;
  if (type.kind === "floating" && type.name === "float" && from.size >= 4 && reporter.shows(integerToFloat)) {
    // In `(float)sum / count` the conversion is in plain sight.
    const isEvident = reason === "usual-arithmetic" && operand.kind === "name";
    if (!isEvident && evaluateInteger(operand) === undefined) reporter.report(integerToFloat, { span, from });
  } else if (type.kind === "integer" && type.size < from.size && !isBoolean(type)) {
    const value = evaluateInteger(operand);
    // Either reading of the top bit is fair: -1 and 255 are both the byte 0xff.
    const fits = (signed: boolean): boolean => value === undefined || wrapInteger(value, { ...type, signed }) === value;
    if (value !== undefined && !fits(true) && !fits(false) && !hasMessage(linter, span)) {
      reporter.report(constantChanged, { span, type, value, stored: wrapInteger(value, type) });
    }
  }
}

/** For an integer that becomes floating. Only a fraction such as `5 / 9`, which comes to nothing, is surely a mistake. */
function lintDivision(linter: Linter, operand: Expression): void {
  if (operand.kind !== "binary" || operand.operator !== "/" || !isSpelledAt(linter, operand.operatorSpan, "/")) return;
  const { span, left, right } = operand;
  const [dividend, divisor] = [left, right].map((side) =>
    side.kind === "integer" && /^\d/.test(linter.textOf(side.span)) ? side.value : undefined,
  );
  if (dividend === undefined || !divisor)
    linter.reporter.report(integerDivision, { span, quotient: undefined }, "remark");
  else if (dividend % divisor !== 0n)
    linter.reporter.report(
      integerDivision,
      { span, quotient: dividend / divisor },
      dividend < divisor ? "warning" : "remark",
    );
}

/** `-2147483648` is the negation of a constant that is too large for `int`, and may so be unsigned. */
export function lintNegation({ reporter, textOf }: Linter, { operator, operand, span, type }: Unary): void {
  if (operator !== "-" || operand.kind !== "integer" || type.kind !== "integer" || type.signed || type.size > 4) return;
  if (!/^[1-9]\d*$/.test(textOf(operand.span))) return;
  reporter.report(negatedUnsigned, { span, constant: operand.span, value: wrapInteger(-operand.value, type) });
}
