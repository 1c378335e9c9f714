/** From the files that were handed in to a score. */

import type { SourceFile } from "../../../compiler/source/span.ts";
import { type Exercise, editableNames, type Files } from "../../work/exercise.ts";
import { baseName } from "../../work/names.ts";
import type { BinaryFile } from "../../work/work.ts";
import { hasMain } from "../project/outline.ts";
import { quoteMessage } from "./expectations.ts";
import type { Judge, Verdict } from "./judge.ts";
import { type CheckMark, type Marks, marksOf } from "./score.ts";
import type { Submitted } from "./submissions.ts";
import { labelOf, type PlannedCheck, plannedChecks } from "./trials.ts";

const isUnit = (name: string): boolean => name.endsWith(".c");

/**
 * Gives a submission's files the exercise's names, and adds the starter files that it left out. If it lacks the first
 * file, its one C file that the exercise does not know stands for that.
 */
export function answerFrom(exercise: Exercise, submitted: readonly SourceFile[], isLoneFile = false): Files {
  const names = Object.keys(exercise.files);
  const editable = editableNames(exercise);
  const first = editable.find(isUnit) ?? editable[0];
  if (isLoneFile) return { ...exercise.files, [first]: submitted[0].text };
  const given = new Map(submitted.map(({ name, text }) => [name, text]));
  const rename = (from: string, to: string): void => {
    given.set(to, given.get(from) ?? "").delete(from);
  };
  const strangers = (): string[] => [...given.keys()].filter((name) => !names.includes(name));
  // Folders and capitals change on the way through a course site.
  for (const wanted of names) {
    const likes = strangers().filter((name) => baseName(name).toLowerCase() === baseName(wanted).toLowerCase());
    if (likes.length > 0 && !given.has(wanted)) rename(likes[0], wanted);
  }
  const units = strangers().filter(isUnit);
  const mains = units.filter((name) => hasMain({ name, text: given.get(name) ?? "" }));
  const standIns = units.length === 1 ? units : mains;
  if (!given.has(first) && standIns.length === 1) rename(standIns[0], first);
  // Where the student has laid the program out anew, a starter file would define things twice.
  const isRearranged = !given.has(first) && units.length > 0;
  const starters = editable
    .filter((name) => !(isRearranged && isUnit(name)))
    .map((name) => [name, exercise.files[name]]);
  // Another program in the same folder is not part of the answer.
  if (given.has(first)) for (const name of mains) given.delete(name);
  return Object.fromEntries([...starters, ...given]);
}

/** `verdicts` are those of the check's trials, in order, at least up to the first that failed. */
export function markOf({ name, points, hidden, trials }: PlannedCheck, verdicts: readonly Verdict[]): CheckMark {
  const trial = verdicts.findIndex(({ shortfall }) => shortfall);
  const remarks = [...new Set(verdicts.flatMap(({ observed }) => observed.remarks ?? []).map(quoteMessage))];
  const mark = { name, passed: trial < 0, points, hidden, ...(remarks.length > 0 && { remarks }) };
  if (trial < 0) return mark;
  const { shortfall: reason, unmet } = verdicts[trial];
  return { ...mark, reason, unmet, configuration: labelOf(trials[trial]), trial };
}

/** Runs every check, hidden ones too. */
export async function mark(
  judge: Pick<Judge, "judge">,
  exercise: Exercise,
  answer: Files,
  ownData?: readonly BinaryFile[],
): Promise<Marks> {
  const checks: CheckMark[] = [];
  for (const check of plannedChecks(exercise, answer, ownData)) {
    const verdicts: Verdict[] = [];
    for (const trial of check.trials) if (!verdicts.at(-1)?.shortfall) verdicts.push(await judge.judge(trial));
    checks.push(markOf(check, verdicts));
  }
  return marksOf(checks);
}

/** The part of grading that a worker does. */
export const markSubmitted = (
  judge: Judge,
  exercise: Exercise,
  { files, binaryFiles, isLoneFile }: Submitted,
): Promise<Marks> => mark(judge, exercise, answerFrom(exercise, files, isLoneFile), binaryFiles);
