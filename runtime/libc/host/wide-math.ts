/** The functions of <math.h> on long double, to its full 107 bits. */
import {
  absolute,
  add,
  binaryExponent,
  divide,
  multiply,
  nearestInteger,
  negate,
  type Ratio,
  scale,
  subtract,
  whole,
} from "./ratio.ts";
import { exponential, halfPi, inverseTangent, logarithm, logOfTwo, sine, squareRoot } from "./series.ts";

/**
 * For finite arguments, of which the first is not zero. It gives nothing where the function on doubles already has the
 * answer: outside the domain, at a pole, and far beyond overflow.
 */
export type WideFunction = (x: Ratio, y: Ratio) => Ratio | undefined;

const one = whole(1n);
const half = (x: Ratio): Ratio => scale(x, 2, -1);
const square = (x: Ratio): Ratio => multiply(x, x);
const magnitude = (x: Ratio): Ratio => (x.numerator < 0n ? negate(x) : x);
const isBelowOne = (x: Ratio): boolean => absolute(x.numerator) < x.denominator;

const log = (x: Ratio): Ratio | undefined => (x.numerator > 0n ? logarithm(x) : undefined);

/** Beyond 2 to the 11, the result overflows or vanishes whatever the exact argument. */
const exp = (x: Ratio): Ratio =>
  exponential(x.numerator !== 0n && binaryExponent(x) > 10 ? whole(x.numerator < 0n ? -2048n : 2048n) : x);

/** The series keep a fixed number of places, too few for a tiny argument, where these functions equal it anyway. */
const startingAsIdentity =
  (compute: (x: Ratio) => Ratio | undefined): WideFunction =>
  (x) =>
    binaryExponent(x) < -120 ? x : compute(x);

const odd = (compute: (x: Ratio) => Ratio | undefined): WideFunction =>
  startingAsIdentity((x) => {
    const result = compute(magnitude(x));
    return result && x.numerator < 0n ? negate(result) : result;
  });

function atan2(y: Ratio, x: Ratio): Ratio {
  const quarter = y.numerator < 0n ? negate(halfPi()) : halfPi();
  if (x.numerator === 0n) return quarter;
  const slope = divide(y, x);
  const angle = y.numerator === 0n || binaryExponent(slope) < -120 ? slope : inverseTangent(slope);
  return x.numerator > 0n ? angle : add(angle, scale(quarter, 2, 1));
}

function otherSide(x: Ratio): Ratio | undefined {
  const rest = subtract(one, square(x));
  return rest.numerator >= 0n ? squareRoot(rest) : undefined;
}

function pow(x: Ratio, y: Ratio): Ratio | undefined {
  const count = y.numerator % y.denominator === 0n ? y.numerator / y.denominator : undefined;
  if (count !== undefined && absolute(count) <= 128n) {
    const power = { numerator: x.numerator ** absolute(count), denominator: x.denominator ** absolute(count) };
    return count < 0n ? divide(one, power) : power;
  }
  const result = exp(multiply(y, logarithm(magnitude(x))));
  if (x.numerator > 0n) return result;
  if (count === undefined) return undefined;
  return count & 1n ? negate(result) : result;
}

const leftOver =
  (toInteger: (quotient: Ratio) => bigint): WideFunction =>
  (x, y) =>
    y.numerator === 0n ? undefined : subtract(x, multiply(y, whole(toInteger(divide(x, y)))));

export const wideFunctions = {
  sin: odd((x) => sine(x)),
  cos: (x) => sine(x, 1n),
  tan: odd((x) => divide(sine(x), sine(x, 1n))),
  asin: odd((x) => {
    const side = otherSide(x);
    return side && atan2(x, side);
  }),
  acos: (x) => {
    const side = otherSide(x);
    return side && atan2(side, x);
  },
  atan: odd(inverseTangent),
  atan2,
  sinh: odd((x) => half(subtract(exp(x), exp(negate(x))))),
  cosh: (x) => half(add(exp(x), exp(negate(x)))),
  tanh: odd((x) => divide(subtract(square(exp(x)), one), add(square(exp(x)), one))),
  asinh: odd((x) => log(add(x, squareRoot(add(square(x), one))))),
  acosh: (x) => (x.numerator < x.denominator ? undefined : log(add(x, squareRoot(subtract(square(x), one))))),
  atanh: odd((x) => (isBelowOne(x) ? half(logarithm(divide(add(one, x), subtract(one, x)))) : undefined)),
  exp,
  exp2: (x) => exp(multiply(x, logOfTwo)),
  expm1: startingAsIdentity((x) => subtract(exp(x), one)),
  log,
  log2: (x) => (x.numerator > 0n ? divide(logarithm(x), logOfTwo) : undefined),
  log10: (x) => (x.numerator > 0n ? divide(logarithm(x), logarithm(whole(10n))) : undefined),
  log1p: startingAsIdentity((x) => log(add(one, x))),
  pow,
  sqrt: (x) => (x.numerator > 0n ? squareRoot(x) : undefined),
  cbrt: (x) => multiply(exp(divide(logarithm(magnitude(x)), whole(3n))), whole(x.numerator < 0n ? -1n : 1n)),
  hypot: (x, y) => squareRoot(add(square(x), square(y))),
  fmod: leftOver(({ numerator, denominator }) => numerator / denominator),
  remainder: leftOver(nearestInteger),
} satisfies Record<string, WideFunction>;
