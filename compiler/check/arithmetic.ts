/** C's arithmetic on known values, with the results that the machine gives. */
import { addRatios, exactRatio, type FloatingValue, type Ratio, roundRatio } from "./floating.ts";
import type { ArithmeticOperator, ComparisonOperator } from "./tree.ts";
import type { FloatingType, IntegerType } from "./types.ts";

type IntegerShape = Pick<IntegerType, "size" | "signed">;

/** Narrowing keeps the low bits, and overflow wraps (manual 5.1, 6.20). */
export const wrapInteger = (value: bigint, { size, signed }: IntegerShape): bigint =>
  signed ? BigInt.asIntN(size * 8, value) : BigInt.asUintN(size * 8, value);

/** The result before it is wrapped to the type. Undefined for a division by zero, which traps. */
export function integerOperation(
  operator: ArithmeticOperator,
  left: bigint,
  right: bigint,
  { size }: IntegerShape,
): bigint | undefined {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "%":
      return right === 0n ? undefined : left % right;
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "<<":
      return left << (right & BigInt(size * 8 - 1));
    case ">>":
      return left >> (right & BigInt(size * 8 - 1));
  }
}

export function compare<Value extends number | bigint>(operator: ComparisonOperator, a: Value, b: Value): boolean {
  switch (operator) {
    case "<":
      return a < b;
    case ">":
      return a > b;
    case "<=":
      return a <= b;
    case ">=":
      return a >= b;
    case "==":
      return a === b;
    case "!=":
      return a !== b;
  }
}

export const compareFloating = (operator: ComparisonOperator, a: FloatingValue, b: FloatingValue): boolean =>
  a.value === b.value ? compare(operator, a.low, b.low) : compare(operator, a.value, b.value);

export function floatingOperation(
  operator: ArithmeticOperator,
  left: FloatingValue,
  right: FloatingValue,
  { size }: FloatingType,
): FloatingValue {
  const value = doubleOperation(operator, left.value, right.value);
  // A double has more than twice the bits of a float, so rounding its result again is still exact.
  if (size === 4) return { value: Math.fround(value), low: 0 };
  if (size === 8 || ![value, left.value, right.value].every(Number.isFinite)) return { value, low: 0 };
  const exact = ratioOperation(operator, exactRatio(left), exactRatio(right));
  return exact.numerator === 0n && value === 0 ? { value, low: 0 } : roundRatio(exact, size);
}

function doubleOperation(operator: ArithmeticOperator, left: number, right: number): number {
  if (operator === "+") return left + right;
  if (operator === "-") return left - right;
  return operator === "*" ? left * right : left / right;
}

function ratioOperation(operator: ArithmeticOperator, left: Ratio, right: Ratio): Ratio {
  if (operator === "+") return addRatios(left, right);
  if (operator === "-") return addRatios(left, { ...right, numerator: -right.numerator });
  if (operator === "*") {
    return { numerator: left.numerator * right.numerator, denominator: left.denominator * right.denominator };
  }
  const sign = right.numerator < 0n ? -1n : 1n;
  return {
    numerator: sign * left.numerator * right.denominator,
    denominator: sign * left.denominator * right.numerator,
  };
}

export function convertFloating(from: FloatingValue, { size }: FloatingType): FloatingValue {
  if (size === 16) return from;
  if (from.low !== 0) return roundRatio(exactRatio(from), size);
  return { value: size === 4 ? Math.fround(from.value) : from.value, low: 0 };
}

/**
 * Truncates. The machine converts to a signed word or doubleword, and gives the largest one for NaN or a value out of
 * range; a narrower type then keeps the low bits of that.
 */
export function floatingToInteger(from: FloatingValue, type: IntegerShape): bigint {
  const bits = type.size === 8 ? 63n : 31n;
  const largest = (1n << bits) - 1n;
  if (!Number.isFinite(from.value)) return wrapInteger(largest, type);
  const { numerator, denominator } = exactRatio(from);
  const whole = numerator / denominator;
  const fits = whole === wrapInteger(whole, type) || (whole >= -largest - 1n && whole <= largest);
  return wrapInteger(fits ? whole : largest, type);
}
