/** Grades a class. Whatever goes wrong with one submission costs only its own row. */
import type { Exercise } from "../../work/exercise.ts";
import { tidyName } from "../../work/sheet.ts";
import { checkHeadings, type Marks, marksOf } from "./score.ts";
import type { Submission, Submitted } from "./submissions.ts";

export interface Row extends Marks {
  readonly name: string;
  readonly student?: string;
  /** Why it could not be graded. Its checks are then all shown as failed. */
  readonly problem?: string;
  readonly notes?: readonly string[];
}

export interface Grader {
  readonly mark: (submitted: Submitted) => Promise<Marks>;
  /** How many submissions are open at once. */
  readonly width: number;
  readonly onRow?: (row: Row, index: number) => void;
  /** Once it is aborted, no further submission is begun. */
  readonly stop?: AbortSignal;
}

async function rowOf(exercise: Exercise, { name: given, open }: Submission, grader: Grader): Promise<Row> {
  const name = tidyName(given, Number.POSITIVE_INFINITY);
  const failed = (problem: string): Marks & Pick<Row, "problem"> => {
    const checks = checkHeadings(exercise).map((check) => ({ ...check, passed: false }));
    return { ...marksOf(checks), problem };
  };
  let submitted: Submitted;
  try {
    submitted = await open();
  } catch (error) {
    return { name, ...failed(`It cannot be opened. ${(error as Error).message}`) };
  }
  const { student, notes } = submitted;
  const marks = await grader
    .mark(submitted)
    .catch((error: Error) => failed(`C Prism itself failed on it. ${error.message}`));
  return { name, ...(student && { student }), ...marks, ...(notes.length > 0 && { notes }) };
}

/** The rows are in the order of the submissions. */
export async function gradeAll(exercise: Exercise, submissions: readonly Submission[], grader: Grader): Promise<Row[]> {
  const rows: Row[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < submissions.length && !grader.stop?.aborted) {
      const index = next++;
      rows[index] = await rowOf(exercise, submissions[index], grader);
      grader.onRow?.(rows[index], index);
    }
  };
  await Promise.all(Array.from({ length: grader.width }, work));
  return rows;
}
