/** The functions of <math.h> that the host computes, with their call numbers. */
import { acos, asin, atan, atan2, cos, sin, tan } from "./angles.ts";
import { pair } from "./pair.ts";
import { cbrt, exp, exp2, hypot, ldexp, log, log2, log10, pow, remainder } from "./powers.ts";
import { add, type FloatFormat, fromPair, multiply, type Pair, roundTo, wide } from "./ratio.ts";
import { erf, erfc, lgamma, tgamma } from "./special.ts";
import { type WideFunction, wideFunctions } from "./wide-math.ts";

export interface MathFunction {
  readonly name: string;
  readonly number: number;
  readonly ofDoubles: (x: number, y: number) => number;
}

const { sinh, cosh, tanh, asinh, acosh, atanh, expm1, log1p, sqrt } = Math;
const fmod = (x: number, y: number): number => x % y;

const firstNumber = 110;

// biome-ignore format: the rows follow the groups of the C standard.
const inOrder = {
  sin, cos, tan, asin, acos, atan, atan2,
  sinh, cosh, tanh, asinh, acosh, atanh,
  exp, exp2, expm1, log, log2, log10, log1p,
  pow, sqrt, cbrt, hypot, fmod, remainder, ldexp,
  erf, erfc, tgamma, lgamma,
};

export const mathFunctions: readonly MathFunction[] = Object.entries(inOrder).map(([name, ofDoubles], index) => ({
  name,
  number: firstNumber + index,
  ofDoubles,
}));

const isFinitePair = ({ high, low }: Pair): boolean => Number.isFinite(high) && Number.isFinite(low);

/** Zeros, infinities and NaN have no low part, so the function on doubles knows all about them. */
export function computeWide({ name, ofDoubles }: MathFunction, x: Pair, y: Pair): Pair {
  const byName: Readonly<Record<string, WideFunction>> = wideFunctions;
  const estimate = ofDoubles(x.high, y.high);
  if (!isFinitePair(x) || !isFinitePair(y) || x.high + x.low === 0) return withTurns(name, estimate);
  const exact = byName[name]?.(fromPair(x), fromPair(y));
  return exact && !(exact.numerator === 0n && estimate === 0) ? roundTo(wide, exact) : pair(estimate);
}

/** The exception: at those arguments the inverse functions of angles give multiples of pi, which does have one. */
function withTurns(name: string, estimate: number): Pair {
  const isAngle = name === "acos" || name === "atan" || name === "atan2";
  const piLow = 1.2246467991473532e-16;
  return pair(estimate, isAngle && !Number.isNaN(estimate) ? (estimate / Math.PI) * piLow : 0);
}

/** x times y plus z, with a single rounding. */
export function fusedMultiplyAdd(x: Pair, y: Pair, z: Pair, format: FloatFormat): Pair {
  if (!isFinitePair(x) || !isFinitePair(y)) return pair(x.high * y.high + z.high);
  if (!isFinitePair(z)) return z;
  const exact = add(multiply(fromPair(x), fromPair(y)), fromPair(z));
  if (exact.numerator !== 0n) return roundTo(format, exact);
  return pair(z.high === 0 ? x.high * y.high + z.high : 0);
}
