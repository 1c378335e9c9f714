/** Whether an access in one iteration can touch what an access in a later iteration touches. */
import type { Access, PathStep } from "./accesses.ts";
import { type AliasRules, mayOverlap } from "./aliasing.ts";
import { missesZeroByDivisibility, missesZeroByRange, type Range } from "./never-zero.ts";
import {
  add,
  coefficientOf,
  constant,
  constantOf,
  contains,
  type Polynomial,
  scale,
  substitute,
  subtract,
  unknown,
} from "./polynomial.ts";

/**
 * `assumed` could not be ruled out. The other two are proven: `distance` joins iterations that lie a constant apart,
 * and `same-address` is one address that every iteration uses.
 */
export type Dependence = "assumed" | "distance" | "same-address";

const index = "index0";
const laterIndex = "later-index0";

/** The same polynomial in the later iteration, where every index may have another value. */
const inLater = (value: Polynomial): Polynomial =>
  substitute(value, (name) => (name.startsWith("index") ? unknown(`later-${name}`) : undefined));

/** `stride` is what each iteration adds to the index. */
export function dependenceBetween(
  earlier: Access,
  later: Access,
  stride: bigint,
  rules: AliasRules,
): Dependence | undefined {
  const isSameBase =
    earlier.base.kind === later.base.kind &&
    earlier.base.kind !== "anywhere" &&
    earlier.base.symbol === later.base.symbol;
  if (!isSameBase) return mayOverlap(earlier, later, rules) ? "assumed" : undefined;

  const gaps: (Polynomial | undefined)[] = [];
  const ranges = rangesOfBoth(earlier.ranges, later.ranges, stride);
  for (const [depth, step] of earlier.path.slice(0, later.path.length).entries()) {
    const other = later.path[depth];
    if (step.kind === "member" && other.kind === "member") {
      if (step.member !== other.member) return undefined;
      continue;
    }
    if (step.kind !== "element" || other.kind !== "element") return "assumed";
    const gap = gapBetween(step, other);
    if (gap && (missesZeroByDivisibility(byIterations(gap, stride)) || missesZeroByRange(gap, ranges)))
      return undefined;
    gaps.push(gap);
  }
  return kindOf(gaps, stride);
}

type Element = PathStep & { kind: "element" };

/** A permutation gives equal elements only for equal subscripts, so its subscripts stand in for its elements. */
const gapBetween = (earlier: Element, later: Element): Polynomial | undefined =>
  earlier.at && later.at && earlier.through === later.through ? subtract(earlier.at, inLater(later.at)) : undefined;

/** With the later index written as the earlier one, some number of iterations on. */
const byIterations = (gap: Polynomial, stride: bigint): Polynomial =>
  substitute(gap, (name) =>
    name === laterIndex ? add(unknown(index), scale(unknown("iterations"), stride)) : undefined,
  );

function rangesOfBoth([own, ...inner]: readonly Range[], later: readonly Range[], stride: bigint): Range[] {
  const next = add(unknown(index), constant(stride));
  const beforeLast = (limit: Polynomial | undefined): Polynomial | undefined =>
    limit && subtract(limit, constant(stride));
  const outer: Range[] =
    stride > 0n
      ? [
          { ...own, most: beforeLast(own.most) },
          { name: laterIndex, least: next, most: own.most },
        ]
      : [
          { ...own, least: beforeLast(own.least) },
          { name: laterIndex, least: own.least, most: next },
        ];
  const renamed = later.slice(1).map(({ name, least, most }) => ({
    name: `later-${name}`,
    least: least && inLater(least),
    most: most && inLater(most),
  }));
  return [...outer, ...inner, ...renamed];
}

function kindOf(gaps: readonly (Polynomial | undefined)[], stride: bigint): Dependence {
  if (!gaps.every((gap) => gap !== undefined)) return "assumed";
  if (gaps.every((gap) => gap.size === 0)) return "same-address";
  const isFixed = (gap: Polynomial): boolean => {
    const spaced = byIterations(gap, stride);
    if (!contains(gap, index) && !contains(gap, laterIndex))
      return [...gap.keys()].every((term) => term === "" || term.includes("index"));
    const perIteration = coefficientOf(spaced, "iterations");
    return (
      perIteration !== undefined &&
      constantOf(perIteration) !== undefined &&
      [...spaced.keys()].every((term) => term === "" || term === "iterations")
    );
  };
  return gaps.every(isFixed) ? "distance" : "assumed";
}
