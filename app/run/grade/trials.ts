/** The runs that an exercise asks for, each with all that it needs. */

import { withFlags } from "../../../compiler/options/flags.ts";
import { joinWords } from "../../../compiler/options/words.ts";
import {
  type Exercise,
  editableNames,
  type Files,
  type Setup,
  type ShownRun,
  type Trial,
} from "../../work/exercise.ts";
import { binaryFilesOf } from "../../work/sheet.ts";
import type { BinaryFile } from "../../work/work.ts";
import { type CheckHeading, checkHeadings } from "./score.ts";

export interface PlannedTrial extends Trial {
  /** The names of the files that are the student's. By default all are. */
  readonly own?: readonly string[];
  readonly binaryFiles?: readonly BinaryFile[];
}

/** A check passes if all of its trials do: one for each configuration. */
export interface PlannedCheck extends CheckHeading {
  readonly trials: readonly PlannedTrial[];
}

const bothOf = (base?: readonly string[], extra?: readonly string[]): string[] | undefined =>
  (base ?? extra) && [...(base ?? []), ...(extra ?? [])];

const merged = <Extra extends Trial>(base: Trial, extra: Extra): Extra => ({
  ...base,
  ...(Object.fromEntries(Object.entries(extra).filter(([, value]) => value !== undefined)) as Extra),
  flags: withFlags(base.flags ?? [], extra.flags ?? []),
  env: { ...base.env, ...extra.env },
  files: { ...base.files, ...extra.files },
  uses: bothOf(base.uses, extra.uses),
  avoids: bothOf(base.avoids, extra.avoids),
  keeps: bothOf(base.keeps, extra.keeps),
});

function setupOf(exercise: Exercise): Setup {
  const { flags, args, stdin, env, files, seed, cpus, check, simulate, main, mostInstructions, match, leaks } =
    exercise;
  return { flags, args, stdin, env, files, seed, cpus, check, simulate, main, mostInstructions, match, leaks };
}

/** The runs of the exercise's own program, whose results the student predicts. */
export const shownRuns = (exercise: Exercise): (ShownRun & PlannedTrial)[] =>
  (exercise.predict?.runs ?? []).map((run) => ({
    ...merged(setupOf(exercise), run),
    own: editableNames(exercise),
    binaryFiles: binaryFilesOf(exercise),
  }));

/** The checks of an answer. Whatever it holds under the name of a read-only file, the exercise's own text is used. */
export function plannedChecks(exercise: Exercise, answer: Files, ownData: readonly BinaryFile[] = []): PlannedCheck[] {
  const { readOnly = [], binaryFiles: data = {}, task } = exercise;
  const isOwn = (name: string): boolean => !readOnly.includes(name) && !Object.hasOwn(data, name);
  const order = [...new Set([...Object.keys(exercise.files), ...Object.keys(answer)])];
  const own = order.filter((name) => isOwn(name) && Object.hasOwn(answer, name));
  const names = order.filter((name) => own.includes(name) || readOnly.includes(name));
  const files = Object.fromEntries(names.map((name) => [name, (isOwn(name) ? answer : exercise.files)[name]]));
  const base = { ...setupOf(exercise), files };
  const binaryFiles = [...binaryFilesOf(exercise), ...ownData.filter(({ name }) => isOwn(name))];
  const headings = checkHeadings(exercise);
  return task.checks.map((check, index) => {
    const { name, points, hidden, under = task.under ?? [{}], ...trial } = check;
    const trials = under.map((configuration) => {
      const brought = { ...configuration.files, ...trial.files };
      const kept = own.filter((file) => !Object.hasOwn(brought, file));
      return { ...merged(merged(base, configuration), trial), own: kept, binaryFiles };
    });
    return { ...headings[index], trials };
  });
}

/** Every check under every configuration, of a program that is meant to do the task. */
export const taskTrials = (exercise: Exercise, answer: Files): PlannedTrial[] =>
  plannedChecks(exercise, answer).flatMap(({ trials }) => trials);

/** The configuration in the words of the command line. */
export function labelOf({ flags = [], env = {}, seed, cpus, check, simulate }: Setup): string {
  const settings = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const options = [
    check && "--check",
    simulate && "--simulate",
    cpus !== undefined && `--cpus=${cpus}`,
    seed !== undefined && `--seed=${seed}`,
  ];
  return (
    joinWords([...settings, ...flags, ...options.filter((option) => typeof option === "string")]) || "default options"
  );
}

/** The choice that is right for a run. It is made of what the run is tested for, so the two cannot drift apart. */
export function rightChoice({ answer, error, finding, stdout = "" }: ShownRun): string {
  if (answer) return answer;
  if (error) return "It does not compile.";
  return finding && finding !== "none" ? `It is reported as ${finding}.` : stdout.trimEnd() || "It prints nothing.";
}

/** In an order that gives nothing away. */
export const choicesOf = ({ predict }: Exercise): string[] =>
  [...new Set([...(predict?.runs ?? []).map(rightChoice), ...(predict?.decoys ?? [])])].sort((a, b) =>
    a.localeCompare(b, "en", { numeric: true }),
  );

/** The teacher's solution: the files that it replaces, or else the edits of the model answer. */
export function answeredFiles({ files, solution, task }: Pick<Exercise, "files" | "solution" | "task">): Files {
  const answered = { ...files, ...solution };
  for (const edit of solution ? [] : (task.answer ?? [])) {
    const name = Object.keys(answered).find((candidate) => answered[candidate].includes(edit.replace));
    if (!name) throw new Error(`The answer replaces "${edit.replace}", which is in none of the exercise's files.`);
    answered[name] = answered[name].replace(edit.replace, () => edit.with);
  }
  return answered;
}
