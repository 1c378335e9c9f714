/** Exact rational numbers, and their rounding to the machine's three floating formats. */
import { roundings, roundsAway } from "../../isa/float-environment.ts";

/** The denominator is positive. Ratios are not reduced. */
export interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** The sum of two doubles: first the value rounded, then the rest. This is a long double of -n32 and -64. */
export interface Pair {
  readonly high: number;
  readonly low: number;
}

export interface FloatFormat {
  readonly bits: number;
  /** The weight of the last bit of a subnormal number, as a power of two. */
  readonly leastExponent: number;
  readonly smallestNormal: number;
  readonly largest: number;
}

export const single: FloatFormat = {
  bits: 24,
  leastExponent: -149,
  smallestNormal: 1.1754943508222875e-38,
  largest: 3.4028234663852886e38,
};
export const double: FloatFormat = {
  bits: 53,
  leastExponent: -1074,
  smallestNormal: 2.2250738585072014e-308,
  largest: Number.MAX_VALUE,
};
export const wide: FloatFormat = { ...double, bits: 107 };

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

export function bitLength(value: bigint): number {
  const digits = absolute(value).toString(16);
  return digits.length * 4 + 28 - Math.clz32(Number.parseInt(digits.charAt(0), 16));
}

export const whole = (numerator: bigint): Ratio => ({ numerator, denominator: 1n });

export const negate = ({ numerator, denominator }: Ratio): Ratio => ({ numerator: -numerator, denominator });

export const add = (a: Ratio, b: Ratio): Ratio => ({
  numerator: a.numerator * b.denominator + b.numerator * a.denominator,
  denominator: a.denominator * b.denominator,
});

export const subtract = (a: Ratio, b: Ratio): Ratio => add(a, negate(b));

export const multiply = (a: Ratio, b: Ratio): Ratio => ({
  numerator: a.numerator * b.numerator,
  denominator: a.denominator * b.denominator,
});

export const divide = (a: Ratio, b: Ratio): Ratio => ({
  numerator: a.numerator * (b.numerator < 0n ? -b.denominator : b.denominator),
  denominator: a.denominator * absolute(b.numerator),
});

/** Multiplies by `base` to the power `exponent`. */
export function scale({ numerator, denominator }: Ratio, base: 2 | 10, exponent: number): Ratio {
  const size = BigInt(Math.abs(exponent));
  const factor = base === 2 ? 1n << size : 10n ** size;
  return exponent >= 0
    ? { numerator: numerator * factor, denominator }
    : { numerator, denominator: denominator * factor };
}

/** The nearest integer, or the even one of two. */
export function nearestInteger({ numerator, denominator }: Ratio): bigint {
  const magnitude = absolute(numerator);
  const quotient = magnitude / denominator;
  const excess = (magnitude - quotient * denominator) * 2n - denominator;
  const rounded = excess > 0n || (excess === 0n && (quotient & 1n) === 1n) ? quotient + 1n : quotient;
  return numerator < 0n ? -rounded : rounded;
}

/** `rounding` is one of `roundings`. */
export function roundToInteger(value: Ratio, rounding: number): bigint {
  if (rounding === roundings.nearest) return nearestInteger(value);
  const { numerator, denominator } = value;
  const isAway = numerator % denominator !== 0n && roundsAway(rounding, numerator < 0n);
  return numerator / denominator + (isAway ? (numerator < 0n ? -1n : 1n) : 0n);
}

/** The power of two at or just below the magnitude of a ratio that is not zero. */
export function binaryExponent(value: Ratio): number {
  const estimate = bitLength(value.numerator) - bitLength(value.denominator);
  const { numerator, denominator } = scale(value, 2, -estimate);
  return absolute(numerator) >= denominator ? estimate : estimate - 1;
}

// The ** operator is not exact in every JavaScript engine, and doubling is.
const powersOfTwo = new Float64Array(1074 + 1024);
powersOfTwo[0] = Number.MIN_VALUE;
for (let index = 1; index < powersOfTwo.length; index++) powersOfTwo[index] = 2 * (powersOfTwo[index - 1] ?? 0);

export const powerOfTwo = (exponent: number): number => powersOfTwo[exponent + 1074] ?? (exponent < 0 ? 0 : Infinity);

/** The power of two at or just below a positive, finite double. */
export function exponentOf(magnitude: number): number {
  const estimate = Math.round(Math.log2(magnitude));
  return magnitude < powerOfTwo(estimate) ? estimate - 1 : estimate;
}

export function fromDouble(value: number): Ratio {
  if (value === 0) return whole(0n);
  const exponent = Math.max(exponentOf(Math.abs(value)) - 52, double.leastExponent);
  return scale(whole(BigInt(value / powerOfTwo(exponent))), 2, exponent);
}

export const fromPair = ({ high, low }: Pair): Ratio =>
  low === 0 ? fromDouble(high) : add(fromDouble(high), fromDouble(low));

/** Rounds once, by default to nearest with ties to even. Only the wide format has a low part. */
export function roundTo(format: FloatFormat, value: Ratio, rounding: number = roundings.nearest): Pair {
  if (value.numerator === 0n) return { high: 0, low: 0 };
  const exponent = Math.max(binaryExponent(value) - format.bits + 1, format.leastExponent);
  const mantissa = roundToInteger(scale(value, 2, -exponent), rounding);
  if (mantissa === 0n) return { high: value.numerator < 0n ? -0 : 0, low: 0 };
  const leading = Number(mantissa);
  const high = leading * powerOfTwo(exponent);
  if (Math.abs(high) > format.largest) {
    const isInfinite = rounding === roundings.nearest || roundsAway(rounding, high < 0);
    return { high: Math.sign(high) * (isInfinite ? Infinity : format.largest), low: 0 };
  }
  return { high, low: Number(mantissa - BigInt(leading)) * powerOfTwo(exponent) };
}
