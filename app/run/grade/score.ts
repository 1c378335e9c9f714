/** Marks as data, and their sums. */
import type { Exercise, Expectation } from "../../work/exercise.ts";

export interface CheckHeading {
  readonly name: string;
  /** What the check is worth. */
  readonly points: number;
  readonly hidden: boolean;
}

/** Hidden checks are numbered apart, so that the students' copy numbers the open ones as the teacher's does. */
export function checkHeadings({ task }: Exercise): CheckHeading[] {
  const counts = { Check: 0, "Hidden check": 0 };
  return task.checks.map(({ name, points = 1, hidden = false }) => {
    const kind = hidden ? "Hidden check" : "Check";
    counts[kind]++;
    return { name: name ?? `${kind} ${counts[kind]}`, points, hidden };
  });
}

export interface CheckMark extends CheckHeading {
  readonly passed: boolean;
  /** The rest is about the first configuration that failed. */
  readonly reason?: string;
  /** The field of the check that was not met. A program that does not compile fails `error`. */
  readonly unmet?: keyof Expectation;
  readonly configuration?: string;
  /** An index into the check's trials. */
  readonly trial?: number;
  /** Faults that cost no points. */
  readonly remarks?: readonly string[];
}

export interface Marks {
  readonly score: number;
  readonly maxScore: number;
  readonly checks: readonly CheckMark[];
}

/** Sums of tenths should not end in 0.30000000000000004. */
const totalOf = (checks: readonly { readonly points: number }[]): number =>
  Number(checks.reduce((sum, { points }) => sum + points, 0).toPrecision(12));

export const marksOf = (checks: readonly CheckMark[]): Marks => ({
  score: totalOf(checks.filter(({ passed }) => passed)),
  maxScore: totalOf(checks),
  checks,
});
