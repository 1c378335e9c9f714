/** Trigonometry on doubles, carried to some 70 bits and rounded once, so that every browser prints the same digits. */
import { minus, negated, over, pair, plus, productOf, rootOf, sumOf, times } from "./pair.ts";
import * as ratio from "./ratio.ts";
import { exponentOf, fromDouble, type Pair, powerOfTwo, roundTo, wide } from "./ratio.ts";
import { halfPi, sine, tabulate } from "./series.ts";

interface Direction {
  readonly sine: Pair;
  readonly cosine: Pair;
}

/** Pi over two, in three parts. */
const quarterTurn = [Math.PI / 2, 6.123233995736766e-17, -1.4973849048591698e-33] as const;

/** The table has this many entries to the radian. */
const steps = 128;
const directionOfStep = tabulate((step): Direction => {
  const angle = fromDouble(step / steps);
  return { sine: roundTo(wide, sine(angle)), cosine: roundTo(wide, sine(angle, 1n)) };
});

/** Below this, sin x, tan x and their inverses all round to x. */
const negligible = 1e-9;

function reduce(x: number): { readonly quadrant: number; readonly rest: Pair } {
  if (Math.abs(x) < 1e15) {
    const turns = Math.round(x / quarterTurn[0]);
    const first = productOf(turns, quarterTurn[0]);
    const second = minus(sumOf(x - first.high, -first.low), productOf(turns, quarterTurn[1]));
    return { quadrant: turns & 3, rest: minus(second, pair(turns * quarterTurn[2])) };
  }
  const exact = fromDouble(x);
  const quarter = halfPi(exact);
  const turns = ratio.nearestInteger(ratio.divide(exact, quarter));
  const rest = roundTo(wide, ratio.subtract(exact, ratio.multiply(quarter, ratio.whole(turns))));
  return { quadrant: Number(turns & 3n), rest };
}

/** The sine of a reduced angle plus some quarter turns. */
function turnedSine(rest: Pair, quadrant: number): Pair {
  const step = Math.round(rest.high * steps) | 0;
  const r = sumOf(rest.high - step / steps, rest.low);
  const square = r.high * r.high;
  const sineOfRest = pair(r.high, r.low - r.high * square * (1 / 6 - square * (1 / 120 - square / 5040)));
  const cosineLessOne = -square * (1 / 2 - square * (1 / 24 - square / 720)) - r.high * r.low;
  const table = directionOfStep(step);
  const value = quadrant & 1 ? table.cosine : table.sine;
  const slope = quadrant & 1 ? negated(table.sine) : table.cosine;
  const result = plus(plus(value, times(slope, sineOfRest)), pair(value.high * cosineLessOne));
  return quadrant & 2 ? negated(result) : result;
}

export function preciseSine(x: number, quarterTurns = 0): Pair {
  const { quadrant, rest } = reduce(x);
  return turnedSine(rest, quadrant + quarterTurns);
}

const isOrdinary = (x: number): boolean => Math.abs(x) > negligible && Math.abs(x) < Infinity;

export const sin = (x: number): number => (isOrdinary(x) ? preciseSine(x).high : Math.sin(x));
export const cos = (x: number): number => (isOrdinary(x) ? preciseSine(x, 1).high : Math.cos(x));
export const tan = (x: number): number => (isOrdinary(x) ? over(preciseSine(x), preciseSine(x, 1)).high : Math.tan(x));

/** JavaScript's estimate of the angle of a point, corrected by how far the point lies to the side of it. */
function angleOf(y: Pair, x: Pair): number {
  const estimate = Math.atan2(y.high, x.high);
  const { quadrant, rest } = reduce(estimate);
  const sine = turnedSine(rest, quadrant);
  const cosine = turnedSine(rest, quadrant + 1);
  return estimate + minus(times(y, cosine), times(x, sine)).high / (x.high * cosine.high + y.high * sine.high);
}

export function atan2(y: number, x: number): number {
  const slope = Math.abs(y / x);
  if (!(slope > 1e-200 && slope < 1e200)) return Math.atan2(y, x);
  const unit = powerOfTwo(exponentOf(Math.abs(x)));
  return angleOf(pair(y / unit), pair(x / unit));
}

const otherSide = (x: number): Pair => rootOf(times(sumOf(1, x), sumOf(1, -x)));

export const atan = (x: number): number => atan2(x, 1);
export const asin = (x: number): number =>
  isOrdinary(x) && Math.abs(x) < 1 ? angleOf(pair(x), otherSide(x)) : Math.asin(x);
export const acos = (x: number): number => (Math.abs(x) < 1 ? angleOf(otherSide(x), pair(x)) : Math.acos(x));
