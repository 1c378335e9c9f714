/** Two ways to prove that a polynomial is never 0. Failing to prove it is always safe. */
import {
  add,
  coefficientOf,
  constant,
  constantOf,
  type Polynomial,
  scale,
  substitute,
  subtract,
} from "./polynomial.ts";

/** The inclusive limits of an unknown. They may mention the unknowns of ranges that come earlier in a list. */
export interface Range {
  readonly name: string;
  readonly least: Polynomial | undefined;
  readonly most: Polynomial | undefined;
}

const greatestDivisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : greatestDivisor(b, a % b));

/** The GCD test: `2x - 2y + 1` is odd for all integers. */
export function missesZeroByDivisibility(value: Polynomial): boolean {
  const divisor = [...value].reduce(
    (found, [term, factor]) => (term === "" ? found : greatestDivisor(factor, found)),
    0n,
  );
  const rest = value.get("") ?? 0n;
  return divisor === 0n ? rest !== 0n : rest % divisor !== 0n;
}

/** Banerjee's test, with limits that may be symbolic: the value stays on one side of 0. */
export const missesZeroByRange = (value: Polynomial, ranges: readonly Range[]): boolean =>
  [1n, -1n].some((sign) => isAlwaysPositive(scale(value, sign), ranges));

/** Puts in, for one unknown after another, the limit that makes the value least. */
function isAlwaysPositive(value: Polynomial, ranges: readonly Range[]): boolean {
  // An access that happens lies in loops that ran, so none of their ranges is empty.
  const facts = ranges.flatMap(({ least, most }) => (least && most ? [subtract(most, least)] : []));
  let lowest = value;
  for (const { name, least, most } of ranges.toReversed()) {
    const coefficient = coefficientOf(lowest, name);
    if (!coefficient) return false;
    if (coefficient.size === 0) continue;
    const rises = isNeverNegative(coefficient, facts);
    const limit = rises ? least : isNeverNegative(scale(coefficient, -1n), facts) ? most : undefined;
    if (!limit) return false;
    lowest = substitute(lowest, (each) => (each === name ? limit : undefined));
  }
  return isNeverNegative(add(lowest, constant(-1n)), facts);
}

/** True if the value is a multiple of a fact, which is never negative, plus a constant that is not negative. */
function isNeverNegative(value: Polynomial, facts: readonly Polynomial[]): boolean {
  const [term, coefficient] = [...value].find(([each]) => each !== "") ?? [];
  if (term === undefined || coefficient === undefined) return (constantOf(value) ?? -1n) >= 0n;
  return facts.some((fact) => {
    const times = coefficient / (fact.get(term) ?? -coefficient);
    return times > 0n && (constantOf(subtract(value, scale(fact, times))) ?? -1n) >= 0n;
  });
}
