/** Quick arithmetic on pairs of doubles, good to about 100 bits, for finite values well inside the range of double. */
import type { Pair } from "./ratio.ts";

export const pair = (high: number, low = 0): Pair => ({ high, low });

/** Exact, provided that `small` is the smaller. */
function normalize(large: number, small: number): Pair {
  const high = large + small;
  return { high, low: large - high + small };
}

/** Exact (Knuth's two-sum). */
export function sumOf(a: number, b: number): Pair {
  const high = a + b;
  const partOfB = high - a;
  return { high, low: a - (high - partOfB) + (b - partOfB) };
}

function upperHalf(value: number): number {
  const shifted = value * 134217729;
  return shifted - (shifted - value);
}

/** Exact (Dekker's product). */
export function productOf(a: number, b: number): Pair {
  const high = a * b;
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return { high, low: aHigh * bHigh - high + aHigh * bLow + aLow * bHigh + aLow * bLow };
}

export const negated = ({ high, low }: Pair): Pair => ({ high: -high, low: -low });

export function plus(a: Pair, b: Pair): Pair {
  const { high, low } = sumOf(a.high, b.high);
  return normalize(high, low + (a.low + b.low));
}

export const minus = (a: Pair, b: Pair): Pair => plus(a, negated(b));

export function times(a: Pair, b: Pair): Pair {
  const { high, low } = productOf(a.high, b.high);
  return normalize(high, low + (a.high * b.low + a.low * b.high));
}

export function over(a: Pair, b: Pair): Pair {
  const first = a.high / b.high;
  const { high, low } = productOf(first, b.high);
  return normalize(first, (a.high - high - low + a.low - first * b.low) / b.high);
}

/** For a positive argument. */
export function rootOf(a: Pair): Pair {
  const first = Math.sqrt(a.high);
  return normalize(first, minus(a, productOf(first, first)).high / (2 * first));
}
