/** The exceptions that the host's computations raise in a program that uses <fenv.h> (C99 F.9). */
import { floatFlags, roundings } from "../../isa/float-environment.ts";
import { pair } from "./pair.ts";
import { ldexp } from "./powers.ts";
import {
  add,
  binaryExponent,
  divide,
  double,
  type FloatFormat,
  fromPair,
  multiply,
  type Pair,
  type Ratio,
  roundTo,
  subtract,
  wide,
} from "./ratio.ts";

export interface Flagged {
  readonly value: Pair;
  readonly flags: number;
}

const { inexact, underflow, overflow, divideByZero, invalid } = floatFlags;

export function roundWithFlags(format: FloatFormat, exact: Ratio, rounding: number): Flagged {
  const value = roundTo(format, exact, rounding);
  const size = Math.abs(value.high);
  if (size === Infinity || (size === format.largest && binaryExponent(exact) >= Math.round(Math.log2(size))))
    return { value, flags: overflow | inexact };
  if (subtract(exact, fromPair(value)).numerator === 0n) return { value, flags: 0 };
  return { value, flags: size < format.smallestNormal ? underflow | inexact : inexact };
}

/** NaN that comes from operands of which none is NaN. */
export const invalidIfMade = (result: number, ...operands: number[]): number =>
  Number.isNaN(result) && !operands.some(Number.isNaN) ? invalid : 0;

/** The sign of an exact zero that comes of adding these. */
export const zeroSum = (left: number, right: number, rounding: number): number =>
  left === 0 && Object.is(left, right) ? left : rounding === roundings.downward ? -0 : 0;

const operations: Readonly<Record<string, readonly [(a: number, b: number) => number, (a: Ratio, b: Ratio) => Ratio]>> =
  {
    "+": [(a, b) => a + b, add],
    "-": [(a, b) => a - b, subtract],
    "*": [(a, b) => a * b, multiply],
    "/": [(a, b) => a / b, divide],
  };

/** Arithmetic on a 16-byte long double, rounded once. */
export function wideOperation(operator: string, left: Pair, right: Pair, rounding: number): Flagged {
  const [onDoubles, onRatios] = operations[operator] ?? operations["+"];
  const estimate = onDoubles(left.high, right.high);
  if (![left.high, left.low, right.high, right.low].every(Number.isFinite))
    return { value: pair(estimate), flags: invalidIfMade(estimate, left.high, right.high) };
  if (operator === "/" && right.high === 0)
    return { value: pair(estimate), flags: left.high === 0 ? invalid : divideByZero };
  const exact = onRatios(fromPair(left), fromPair(right));
  if (exact.numerator !== 0n) return roundWithFlags(wide, exact, rounding);
  const isSum = operator === "+" || operator === "-";
  const zero = isSum ? zeroSum(left.high, operator === "+" ? right.high : -right.high, rounding) : estimate;
  return { value: pair(zero), flags: 0 };
}

const withPoles = new Set(["log", "log2", "log10", "log1p", "atanh"]);
const neverZero = new Set(["exp", "exp2", "erfc", "tgamma", "pow", "atan2"]);

/** `y` is 0 for a function of one argument. */
export function flagsOfFunction(name: string, result: number, x: number, y: number): number {
  if (Number.isNaN(result)) return invalidIfMade(result, x, y);
  if (!Number.isFinite(x) || !Number.isFinite(y) || name === "fmod" || name === "remainder") return 0;
  if (!Number.isFinite(result)) {
    const isPole = withPoles.has(name) || x === 0 || (name === "lgamma" && x < 0);
    return isPole ? divideByZero : overflow | inexact;
  }
  if (name === "ldexp") return ldexp(result, -y) === x ? 0 : underflow | inexact;
  if (result === 0) return x !== 0 && neverZero.has(name) ? underflow | inexact : 0;
  if (Math.abs(result) < double.smallestNormal) return underflow | inexact;
  // C leaves this flag open. Short results of short arguments, such as pow(2, 10) and exp(0), are taken to be exact.
  return [result, x, y].every((value) => Math.fround(value) === value) ? 0 : inexact;
}
