import type { Scalar } from "./scalar.ts";

/** The values that one expression took in a run, in order. */
export interface Series {
  /** When each value that was kept was computed. */
  readonly times: readonly number[];
  /** How often the expression was computed. */
  readonly count: number;
  valueAt(index: number): Scalar;
}

/** Undefined for an expression that was never computed. */
export type Observed = (site: string, step: number) => Series | undefined;

/**
 * Which value of a part went into one evaluation of the whole; undefined if that evaluation skipped the part. Under
 * recursion, as in `n * f(n - 1)`, the part's values wait on a stack, and each whole takes the latest.
 */
export function indexWithin(part: Series, whole: Series, evaluation: number): number | undefined {
  const waiting: number[] = [];
  let taken: number | undefined;
  for (let index = 0, next = 0; index <= evaluation; index++) {
    while (next < part.times.length && part.times[next] <= whole.times[index]) waiting.push(next++);
    taken = waiting.pop();
  }
  return taken;
}
