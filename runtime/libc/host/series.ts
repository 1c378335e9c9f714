/** The elementary functions to some 300 binary places, by power series. They are slow, and serve long double and tables. */
import { add, binaryExponent, bitLength, divide, multiply, nearestInteger, type Ratio, scale, whole } from "./ratio.ts";

/** The series run in fixed point: integers that count units of 2 to the minus this. */
const places = 320n;
const one = 1n << places;

const toFixed = ({ numerator, denominator }: Ratio): bigint => (numerator << places) / denominator;
const fromFixed = (numerator: bigint): Ratio => ({ numerator, denominator: one });

/** Multiplies toward zero, so that the terms of a series do reach zero. */
function times(a: bigint, b: bigint, shift = places): bigint {
  const product = a * b;
  return product < 0n ? -(-product >> shift) : product >> shift;
}

/** Remembers the results of a costly function of a small integer. */
export function tabulate<Value>(compute: (index: number) => Value): (index: number) => Value {
  const values = new Map<number, Value>();
  return (index) => {
    const known = values.get(index);
    if (known !== undefined) return known;
    const value = compute(index);
    values.set(index, value);
    return value;
  };
}

/** x + x³/3 + x⁵/5 + ..., with alternating signs if `sign` is -1: the inverse tangents. */
function oddSeries(x: bigint, sign: bigint, shift = places): bigint {
  const square = sign * times(x, x, shift);
  let sum = 0n;
  for (let power = x, divisor = 1n; power !== 0n; power = times(power, square, shift), divisor += 2n) {
    sum += power / divisor;
  }
  return sum;
}

const fixedLogOfTwo = 2n * oddSeries(one / 3n, 1n);
export const logOfTwo = fromFixed(fixedLogOfTwo);

/** By Machin's formula, to the given number of binary places. */
const halfPiTo = tabulate((bits): Ratio => {
  const unit = 1n << BigInt(bits);
  const inverseTangent = (of: bigint): bigint => oddSeries(unit / of, -1n, BigInt(bits));
  return { numerator: 8n * inverseTangent(5n) - 2n * inverseTangent(239n), denominator: unit };
});

/** Precise enough to take whole turns from `angle`, which for the largest doubles uses up a thousand places. */
export const halfPi = (angle = whole(1n)): Ratio => halfPiTo(binaryExponent(angle) > 64 ? 1400 : Number(places));

/** For an argument of moderate size. */
export function exponential(x: Ratio): Ratio {
  const fixed = toFixed(x);
  const twos = fixed / fixedLogOfTwo;
  const rest = fixed - twos * fixedLogOfTwo;
  let sum = 0n;
  for (let term = one, count = 1n; term !== 0n; term = times(term, rest) / count++) sum += term;
  return scale(fromFixed(sum), 2, Number(twos));
}

/** For a positive argument. */
export function logarithm(x: Ratio): Ratio {
  const twos = binaryExponent(multiply(x, { numerator: 3n, denominator: 2n }));
  const nearOne = toFixed(scale(x, 2, -twos));
  const series = oddSeries(((nearOne - one) << places) / (nearOne + one), 1n);
  return fromFixed(2n * series + BigInt(twos) * fixedLogOfTwo);
}

/** The sine of x plus some quarter turns: one of them gives the cosine. */
export function sine(x: Ratio, quarterTurns = 0n): Ratio {
  const quarter = halfPi(x);
  const turns = nearestInteger(divide(x, quarter));
  const rest = toFixed(add(x, multiply(quarter, whole(-turns))));
  const quadrant = (turns + quarterTurns) & 3n;
  const isCosine = (quadrant & 1n) === 1n;
  const square = -times(rest, rest);
  let sum = 0n;
  for (let term = isCosine ? one : rest, count = isCosine ? 1n : 2n; term !== 0n; count += 2n) {
    sum += term;
    term = times(term, square) / (count * (count + 1n));
  }
  return fromFixed(quadrant >= 2n ? -sum : sum);
}

function integerRoot(value: bigint): bigint {
  if (value === 0n) return 0n;
  let root = 1n << BigInt((bitLength(value) >> 1) + 1);
  for (let next = (root + value / root) >> 1n; next < root; next = (root + value / root) >> 1n) root = next;
  return root;
}

/** For an argument that is not negative. Exact when the root is. */
export const squareRoot = ({ numerator, denominator }: Ratio): Ratio => ({
  numerator: integerRoot((numerator * denominator) << (2n * places)),
  denominator: denominator << places,
});

export function inverseTangent(x: Ratio): Ratio {
  const halvings = 3;
  let tangent = toFixed(x);
  for (let step = 0; step < halvings; step++) {
    tangent = (tangent << places) / (one + integerRoot(one * one + tangent * tangent));
  }
  return scale(fromFixed(oddSeries(tangent, -1n)), 2, halvings);
}
