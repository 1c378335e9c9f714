/**
 * Powers, logarithms and roots of doubles. JavaScript's may be wrong in the last bit, each engine in its own way, and a
 * student sees that when (int)pow(5, 3) is 124. These carry some 70 bits and round once at the end.
 */
import { minus, over, pair, plus, productOf, rootOf, sumOf, times } from "./pair.ts";
import * as ratio from "./ratio.ts";
import { exponentOf, fromDouble, type Pair, powerOfTwo, roundTo, wide } from "./ratio.ts";
import { exponential, logarithm, logOfTwo, tabulate } from "./series.ts";

const ln2 = roundTo(wide, logOfTwo);
const ln10 = pair(Math.LN10, -2.1707562233822494e-16);

/** The tables divide each doubling into this many steps. */
const steps = 128;
const logOfStep = tabulate((step) => roundTo(wide, logarithm(fromDouble(step / steps))));
const powerOfStep = tabulate((step) => roundTo(wide, exponential(ratio.multiply(logOfTwo, fromDouble(step / steps)))));

const isPositiveAndFinite = (x: number): boolean => x > 0 && x < Infinity;

/** x times 2 to the `exponent`, rounded once even if the result is subnormal. */
export function ldexp(x: number, exponent: number): number {
  if (!isPositiveAndFinite(Math.abs(x))) return x;
  const own = exponentOf(Math.abs(x));
  const mantissa = x / powerOfTwo(own);
  const total = own + exponent;
  return total < -1000 ? mantissa * powerOfTwo(total + 100) * powerOfTwo(-100) : mantissa * powerOfTwo(total);
}

/** For a positive, finite argument. */
export function preciseLog(x: number): Pair {
  const twos = Math.min(Math.round(Math.log2(x)), 1023);
  const nearOne = x / powerOfTwo(twos);
  const step = Math.round(nearOne * steps);
  const s = over(pair(nearOne - step / steps), sumOf(nearOne, step / steps));
  const square = s.high * s.high;
  const tail = 2 * s.high * square * (1 / 3 + square * (1 / 5 + square * (1 / 7)));
  const series = pair(2 * s.high, 2 * s.low * (1 + square) + tail);
  return plus(plus(times(ln2, pair(twos)), logOfStep(step)), series);
}

/** `factor` times e to the x. */
export function preciseExp(x: Pair, factor = pair(1)): number {
  if (!(Math.abs(x.high) < 1500)) return Math.exp(x.high) * factor.high;
  const count = Math.round((x.high / Math.LN2) * steps);
  const { high: r, low } = minus(x, times(ln2, pair(count / steps)));
  const tail = r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * (1 / 720)))));
  const base = times(powerOfStep(count & (steps - 1)), factor);
  const result = plus(base, times(base, sumOf(r, low * (1 + r) + tail)));
  const twos = Math.floor(count / steps);
  if (twos > -900) return ldexp(result.high, twos);
  return roundTo(ratio.double, ratio.scale(ratio.fromPair(result), 2, twos)).high;
}

export const exp = (x: number): number => preciseExp(pair(x));
export const exp2 = (x: number): number => pow(2, x);
export const log = (x: number): number => (isPositiveAndFinite(x) ? preciseLog(x).high : Math.log(x));
export const log2 = (x: number): number => (isPositiveAndFinite(x) ? over(preciseLog(x), ln2).high : Math.log(x));
export const log10 = (x: number): number => (isPositiveAndFinite(x) ? over(preciseLog(x), ln10).high : Math.log(x));

/** Exact whenever the result has at most 106 bits, so that even a tie such as 10 to the 23 rounds the right way. */
function smallPower(x: number, count: number): number {
  let result = pair(x);
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    result = times(result, result);
    if ((count >> bit) & 1) result = times(result, pair(x));
  }
  return result.high;
}

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  // C99 F.9.4.4 differs from JavaScript in these two cases.
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  const magnitude = Math.abs(x);
  const isWhole = Number.isInteger(y);
  if (!isPositiveAndFinite(magnitude) || !(Math.abs(y) < 1e30) || (x < 0 && !isWhole)) return x ** y;
  if (isWhole && y >= 1 && y <= 64) {
    const result = smallPower(x, y);
    if (Math.abs(result) > 1e-280 && Math.abs(result) < 1e280) return result;
  }
  const result = preciseExp(times(preciseLog(magnitude), pair(y)));
  return x < 0 && y % 2 !== 0 ? -result : result;
}

export function cbrt(x: number): number {
  if (!isPositiveAndFinite(Math.abs(x))) return x;
  return preciseExp(over(preciseLog(Math.abs(x)), pair(3)), pair(Math.sign(x)));
}

export function hypot(x: number, y: number): number {
  const larger = Math.max(Math.abs(x), Math.abs(y));
  if (!isPositiveAndFinite(larger)) return Math.hypot(x, y);
  const unit = powerOfTwo(exponentOf(larger));
  return rootOf(plus(productOf(x / unit, x / unit), productOf(y / unit, y / unit))).high * unit;
}

/** What is left of x after taking away the nearest multiple of y, or the even one of two. */
export function remainder(x: number, y: number): number {
  const divisor = Math.abs(y);
  const rest = Math.abs(x) % divisor;
  const isOddMultiple = Math.abs(x) % (2 * divisor) >= divisor;
  const result = 2 * rest > divisor || (2 * rest === divisor && isOddMultiple) ? rest - divisor : rest;
  return x < 0 || Object.is(x, -0) ? -result : result;
}
