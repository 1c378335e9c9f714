/**
 * Exercises while they are being set. The draft's own program is the solution of one of them, so that the teacher writes,
 * runs and debugs it as any other.
 */
import * as v from "valibot";
import { answeredFiles } from "../../run/grade/trials.ts";
import { toBase64 } from "../../work/base64.ts";
import { type Exercise, type Files, type Flaw, toExercise } from "../../work/exercise.ts";
import { binaryFilesOf } from "../../work/sheet.ts";
import { normalizeText } from "../../work/text.ts";
import type { Work } from "../../work/work.ts";

/** It has the types of an exercise, but may break its rules. */
export type Unfinished = Exercise;

export interface DraftSheet {
  readonly exercises: readonly Unfinished[];
  /** The one that is in the editor. */
  readonly at: number;
}

const text = v.optional(v.string());
const words = v.optional(v.array(v.string()));
const number = v.optional(v.number());
const files = v.record(v.string(), v.string());
const trial = v.looseObject({
  ...{ flags: words, args: words, uses: words, avoids: words, keeps: words },
  ...{ stdin: text, stdout: text, main: text, note: text, seed: number, cpus: number, mostInstructions: number },
  ...{ files: v.optional(files), writes: v.optional(files), env: v.optional(files) },
});
const under = v.optional(v.array(trial));

/** Only the types that the form relies on. Other fields pass through untouched. */
const unfinished = v.looseObject({
  ...trial.entries,
  ...{ title: v.string(), files, readOnly: words, solution: v.optional(files), binaryFiles: v.optional(files) },
  predict: v.optional(v.looseObject({ question: v.string(), runs: v.array(trial), decoys: v.array(v.string()) })),
  explanation: text,
  task: v.looseObject({
    ...{ text: v.string(), hint: text, under },
    checks: v.array(v.looseObject({ ...trial.entries, name: text, points: number, under })),
  }),
});

/** A field that becomes undefined is left out. */
export const patched = <Value extends object>(value: Value, changes: Partial<Value>): Value =>
  Object.fromEntries(Object.entries({ ...value, ...changes }).filter(([, field]) => field !== undefined)) as Value;

export const unlessEmpty = <Value extends object | string>(value: Value): Value | undefined =>
  (typeof value === "string" ? value : Object.keys(value)).length > 0 ? value : undefined;

export const textIn = (all: Files | undefined, name: string): string | undefined =>
  all && Object.hasOwn(all, name) ? all[name] : undefined;

export const byName = (sources: Work["files"]): Files =>
  Object.fromEntries(sources.map(({ name, text }) => [name, text]));

/** Undefined if its edits no longer fit the starter. */
function modelAnswer(exercise: Unfinished): Files | undefined {
  try {
    return answeredFiles(exercise);
  } catch {
    return undefined;
  }
}

/** The files that the editor shows for an exercise. */
export function solutionOf(exercise: Unfinished): Files {
  const fixed = Object.entries(exercise.files).filter(([name]) => exercise.readOnly?.includes(name));
  return { ...(modelAnswer(exercise) ?? exercise.files), ...Object.fromEntries(fixed) };
}

type Program = Pick<Work, "files" | "binaryFiles" | "flags">;

export const programOf = (exercise: Unfinished): Program => ({
  files: Object.entries(solutionOf(exercise)).map(([name, text]) => ({ name, text })),
  binaryFiles: binaryFilesOf(exercise),
  flags: exercise.flags,
});

/** Takes the solution, the read-only files and the options from the editor. */
export function withProgram(
  exercise: Unfinished,
  { files: sources, binaryFiles = [], flags = [] }: Program,
): Unfinished {
  const written = byName(sources);
  // The editor changes line endings, which is no edit.
  const isSame = (given: string | undefined, shown: string): boolean =>
    given !== undefined && normalizeText(given) === shown;
  const starter = Object.fromEntries(
    Object.entries(exercise.files).map(([name, given]) => {
      const shown = exercise.readOnly?.includes(name) ? textIn(written, name) : undefined;
      return [name, shown === undefined || isSame(given, shown) ? given : shown];
    }),
  );
  const differing = (from: Files): Files =>
    byName(sources.filter((file) => !isSame(textIn(from, file.name), file.text)));
  const answer = modelAnswer({ ...exercise, files: starter, solution: undefined });
  const needsSolution = !answer || unlessEmpty(differing(answer)) !== undefined;
  return patched(exercise, {
    files: starter,
    solution: needsSolution ? differing(starter) : undefined,
    flags: unlessEmpty([...flags]),
    binaryFiles: unlessEmpty(Object.fromEntries(binaryFiles.map(({ name, bytes }) => [name, toBase64(bytes)]))),
  });
}

/** Undefined if the work has no exercises, or they are damaged. */
export function draftSheetIn(work: Program & Pick<Work, "authoring">): DraftSheet | undefined {
  if (!work.authoring) return undefined;
  const { exercises: stored, at } = work.authoring;
  if (at >= stored.length || !stored.every((each) => v.is(unfinished, each))) return undefined;
  const exercises = stored as unknown as Unfinished[];
  return { exercises: exercises.with(at, withProgram(exercises[at], work)), at };
}

export interface SheetFlaw extends Flaw {
  /** Which exercise has it. */
  readonly at: number;
}

export function finished(drafts: readonly Unfinished[]): { exercises: Exercise[] } | { flaw: SheetFlaw } {
  const exercises: Exercise[] = [];
  for (const [at, result] of drafts.map(toExercise).entries()) {
    if ("flaw" in result) return { flaw: { ...result.flaw, at } };
    exercises.push(result.exercise);
  }
  return { exercises };
}

/** Checks can be run before any prose is written, and a change to the prose outdates no result. */
export function withoutProse(exercise: Unfinished): Unfinished {
  const { task, predict } = exercise;
  return patched(exercise, {
    ...{ title: "-", explanation: undefined, task: patched(task, { text: "-", hint: undefined }) },
    predict: predict && { ...predict, question: "-", decoys: [] },
  });
}

export const nameOf = ({ title }: Unfinished): string => title.trim() || "Untitled exercise";
