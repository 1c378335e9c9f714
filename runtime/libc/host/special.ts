/** The error function and the gamma function, which JavaScript lacks. */
import { preciseSine } from "./angles.ts";
import { minus, negated, over, pair, plus, productOf, times } from "./pair.ts";
import { preciseExp, preciseLog } from "./powers.ts";
import type { Pair } from "./ratio.ts";

const pi = pair(Math.PI, 1.2246467991473532e-16);
const twoOverRootPi = pair(1.1283791670955126, 1.533545961316588e-17);
const halfLogOfTwoPi = pair(0.9189385332046728, -3.8782941580672414e-17);

/** The Taylor series serves below this, and the continued fraction from here up. */
const seriesLimit = 3;

function erfSeries(x: number): Pair {
  const factor = negated(productOf(x, x));
  let sum = pair(0);
  for (let count = 0, power = pair(x); Math.abs(power.high) > 1e-26 * Math.abs(x); count++) {
    sum = plus(sum, over(power, pair(2 * count + 1)));
    power = over(times(power, factor), pair(count + 1));
  }
  return times(sum, twoOverRootPi);
}

function erfcFraction(x: number): number {
  if (x > 28) return 0;
  let fraction = pair(x);
  for (let depth = Math.ceil(8 + 400 / (x * x)); depth > 0; depth--) {
    fraction = plus(pair(x), over(pair(depth / 2), fraction));
  }
  return preciseExp(negated(productOf(x, x)), over(twoOverRootPi, plus(fraction, fraction)));
}

export function erf(x: number): number {
  if (!(Math.abs(x) > 1e-250)) return x * twoOverRootPi.high;
  return Math.abs(x) < seriesLimit ? erfSeries(x).high : Math.sign(x) * (1 - erfcFraction(Math.abs(x)));
}

export function erfc(x: number): number {
  if (Number.isNaN(x)) return x;
  if (Math.abs(x) < seriesLimit) return minus(pair(1), erfSeries(x)).high;
  return x > 0 ? erfcFraction(x) : 2 - erfcFraction(-x);
}

const logOfPair = ({ high, low }: Pair): Pair => plus(preciseLog(high), pair(low / high));

/** The coefficients of Stirling's series after the first, last first. */
const stirling = [-3617 / 122400, 1 / 156, -691 / 360360, 1 / 1188, -1 / 1680, 1 / 1260, -1 / 360];

/** For a positive argument, which is first raised to where the series converges fast. */
function logGamma(x: number): Pair {
  let z = plus(pair(x), pair(1));
  let product = pair(1);
  for (; z.high < 16; z = plus(z, pair(1))) product = times(product, z);
  const inverseSquare = 1 / (z.high * z.high);
  const tail = stirling.reduce((sum, coefficient) => (sum + coefficient) * inverseSquare, 0) / z.high;
  const series = plus(over(pair(1), times(z, pair(12))), pair(tail));
  const leading = plus(minus(times(minus(z, pair(0.5)), logOfPair(z)), z), halfLogOfTwoPi);
  return minus(plus(leading, series), plus(logOfPair(product), preciseLog(x)));
}

/** The logarithm of gamma's magnitude, by the reflection formula for a negative argument that is not whole. */
function logOfMagnitude(x: number): Pair {
  if (x > 0) return logGamma(x);
  if (x > -1e-100) return negated(preciseLog(-x));
  const angle = times(pi, pair(Math.abs(x - Math.round(x))));
  const sine = plus(preciseSine(angle.high), pair(angle.low * Math.cos(angle.high)));
  return minus(logOfPair(over(pi, times(sine, pair(-x)))), logGamma(-x));
}

const isPole = (x: number): boolean => x <= 0 && Math.floor(x) === x;

export function lgamma(x: number): number {
  if (isPole(x) || x === Infinity) return Infinity;
  if (x === 1 || x === 2) return 0;
  return x < 1e290 ? logOfMagnitude(x).high : x * (Math.log(x) - 1);
}

export function tgamma(x: number): number {
  if (x === 0) return 1 / x;
  if (isPole(x) || Number.isNaN(x)) return Number.NaN;
  if (x > 172) return Infinity;
  return preciseExp(logOfMagnitude(x), pair(x < 0 && Math.floor(x) % 2 !== 0 ? -1 : 1));
}
