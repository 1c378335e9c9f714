/**
 * IEEE 754 arithmetic in any direction of rounding, with its exceptions. The host only rounds to nearest, so each
 * operation also finds on which side of the host's result the exact one lies.
 */
import { floatFlags, roundings, roundsAway } from "../../isa/float-environment.ts";

export interface Estimate {
  /** The nearest double. */
  readonly value: number;
  /** Has the sign of the exact result minus `value`. */
  readonly error: number;
  readonly flags?: number;
}

export type Precision = "s" | "d";

const smallestNormal = { s: 1.1754943508222875e-38, d: 2.2250738585072014e-308 } as const;

const beyondLargest = { s: Number(1n << 128n), d: Infinity } as const;

const bits = new DataView(new ArrayBuffer(8));

/** The result of an operation that needs no rounding, because of a zero, an infinity or NaN. */
function special(value: number, left: number, right: number): Estimate {
  const isInvalid = Number.isNaN(value) && !Number.isNaN(left) && !Number.isNaN(right);
  return { value, error: 0, flags: isInvalid ? floatFlags.invalid : 0 };
}

const isOrdinary = (value: number): boolean => value !== 0 && Number.isFinite(value);

const overflowed = (value: number): Estimate => ({ value, error: -value });

export function sum(left: number, right: number, rounding: number): Estimate {
  const value = left + right;
  if (!Number.isFinite(left) || !Number.isFinite(right)) return special(value, left, right);
  if (!Number.isFinite(value)) return overflowed(value);
  if (value === 0 && rounding === roundings.downward) return { value: -(-left - right), error: 0 };
  return { value, error: Math.abs(left) > Math.abs(right) ? left - value + right : right - value + left };
}

export function product(left: number, right: number): Estimate {
  const value = left * right;
  if (!isOrdinary(left) || !isOrdinary(right)) return special(value, left, right);
  return Number.isFinite(value) ? { value, error: excess(left, right, value) } : overflowed(value);
}

export function quotient(left: number, right: number): Estimate {
  const value = left / right;
  if (isOrdinary(left) && right === 0) return { value, error: 0, flags: floatFlags.divideByZero };
  if (!isOrdinary(left) || !isOrdinary(right)) return special(value, left, right);
  return Number.isFinite(value) ? { value, error: -Math.sign(right) * excess(value, right, left) } : overflowed(value);
}

export function root(square: number): Estimate {
  const value = Math.sqrt(square);
  return isOrdinary(value) ? { value, error: -excess(value, value, square) } : special(value, square, 0);
}

/** A power of two that brings a number well away from both ends of the range. */
const scaleOf = (value: number): number => (Math.abs(value) > 1e120 ? down : Math.abs(value) < 1e-120 ? up : 1);
const up = Number(1n << 640n);
const down = 1 / up;

/** Has the sign of `a * b - near`, by Dekker's exact product. */
function excess(a: number, b: number, near: number): number {
  if (a === 0) return -near;
  const [aScale, bScale] = [scaleOf(a), scaleOf(b)];
  const [x, y] = [a * aScale, b * bScale];
  const [xHigh, yHigh] = [upperHalf(x), upperHalf(y)];
  const [xLow, yLow] = [x - xHigh, y - yHigh];
  const nearest = x * y;
  const lost = xHigh * yHigh - nearest + xHigh * yLow + xLow * yHigh + xLow * yLow;
  return nearest - (aScale === bScale ? near * aScale * bScale : near * (aScale * bScale)) + lost;
}

function upperHalf(value: number): number {
  const spread = value * 134_217_729;
  return spread - (spread - value);
}

/** The next number of the precision, further from zero or nearer to it. */
function neighbour(value: number, precision: Precision, isAway: boolean): number {
  if (precision === "s") {
    bits.setFloat32(0, value);
    bits.setInt32(0, bits.getInt32(0) + (isAway ? 1 : -1));
    return bits.getFloat32(0);
  }
  bits.setFloat64(0, value);
  bits.setBigInt64(0, bits.getBigInt64(0) + (isAway ? 1n : -1n));
  return bits.getFloat64(0);
}

export function round(estimate: Estimate, precision: Precision, rounding: number): { value: number; flags: number } {
  const nearest = precision === "s" ? Math.fround(estimate.value) : estimate.value;
  const error = nearest === estimate.value ? estimate.error : estimate.value - nearest;
  if (!error) return { value: nearest, flags: estimate.flags ?? 0 };
  const isNegative = nearest === 0 ? error < 0 : nearest < 0;
  const isAway = roundsAway(rounding, isNegative);
  const moves = rounding !== roundings.nearest && isAway === (error < 0 === isNegative);
  const value = moves ? neighbour(nearest, precision, isAway) : nearest;
  const isBeyond = Math.abs(estimate.value) >= beyondLargest[precision];
  const overflow = isBeyond || !Number.isFinite(value) ? floatFlags.overflow : 0;
  const underflow = Math.abs(value) < smallestNormal[precision] ? floatFlags.underflow : 0;
  return { value, flags: floatFlags.inexact | overflow | underflow };
}
