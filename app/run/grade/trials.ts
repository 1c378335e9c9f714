/** The runs that an exercise asks for, each with all that it needs. */
import { withFlags } from "../../../compiler/options/flags.ts";
import { joinWords } from "../../../compiler/options/words.ts";
import { fromBase64 } from "../../work/base64.ts";
import {
  type Check,
  defaultInstructions,
  type Exercise,
  editableNames,
  type Files,
  type Setup,
  type ShownRun,
  type Trial,
} from "../../work/exercise.ts";
import { unusedName } from "../../work/names.ts";
import type { BinaryFile } from "../../work/work.ts";
import type { RunDescription } from "../description.ts";
import { fileInput } from "../input.ts";
import { defaultOutputBytes } from "../limits.ts";
import { hasMain } from "../project/outline.ts";

export interface PlannedTrial extends Trial {
  /** The names of the files that are the student's. By default all are. */
  readonly own?: readonly string[];
  readonly binaryFiles?: readonly BinaryFile[];
}

/** A check passes if all of its trials do: one for each configuration. */
export interface PlannedCheck {
  readonly name: string;
  readonly points: number;
  readonly hidden: boolean;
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

export const binaryFilesOf = ({ binaryFiles = {} }: Exercise): BinaryFile[] =>
  Object.entries(binaryFiles).map(([name, encoded]) => ({ name, bytes: fromBase64(encoded) ?? new Uint8Array() }));

/** The runs of the exercise's own program, whose results the student predicts. */
export const shownRuns = (exercise: Exercise): (ShownRun & PlannedTrial)[] =>
  (exercise.predict?.runs ?? []).map((run) => ({
    ...merged(setupOf(exercise), run),
    own: editableNames(exercise),
    binaryFiles: binaryFilesOf(exercise),
  }));

/** Its place among the checks of its own kind, so that the students' copy numbers the open ones as the teacher's does. */
function nameOf(check: Check, all: readonly Check[]): string {
  const place = all.filter(({ hidden = false }) => hidden === (check.hidden ?? false)).indexOf(check) + 1;
  return check.name ?? `${check.hidden ? "Hidden check" : "Check"} ${place}`;
}

/** The checks of an answer. Whatever it holds under the name of a read-only file, the exercise's own text is used. */
export function plannedChecks(exercise: Exercise, answer: Files): PlannedCheck[] {
  const { readOnly = [], binaryFiles: data = {}, task } = exercise;
  const isOwn = (name: string): boolean => !readOnly.includes(name) && !Object.hasOwn(data, name);
  const order = [...new Set([...Object.keys(exercise.files), ...Object.keys(answer)])];
  const own = order.filter((name) => isOwn(name) && Object.hasOwn(answer, name));
  const names = order.filter((name) => own.includes(name) || readOnly.includes(name));
  const files = Object.fromEntries(names.map((name) => [name, (isOwn(name) ? answer : exercise.files)[name]]));
  const base = { ...setupOf(exercise), files };
  const binaryFiles = binaryFilesOf(exercise);
  return task.checks.map((check) => {
    const { name, points = 1, hidden = false, under = task.under ?? [{}], ...trial } = check;
    const trials = under.map((configuration) => {
      const brought = { ...configuration.files, ...trial.files };
      const kept = own.filter((file) => !Object.hasOwn(brought, file));
      return { ...merged(merged(base, configuration), trial), own: kept, binaryFiles };
    });
    return { name: nameOf(check, task.checks), points, hidden, trials };
  });
}

/** Every check under every configuration, of a program that is meant to do the task. */
export const taskTrials = (exercise: Exercise, answer: Files): PlannedTrial[] =>
  plannedChecks(exercise, answer).flatMap(({ trials }) => trials);

const renamesMain = "-Dmain=students_main";

/** Where the teacher has a `main`, the student's steps aside. */
function programOf({
  files = {},
  own = Object.keys(files),
  flags = [],
  main,
}: PlannedTrial): Pick<RunDescription, "files" | "units" | "flags"> {
  const sources = Object.entries(files).map(([name, text]) => ({ name, text }));
  const units = sources.map(({ name }) => name).filter((name) => name.endsWith(".c"));
  if (main !== undefined) {
    // After the student's first file, it can use the types, macros and static functions that are there.
    const first = units.find((name) => own.includes(name));
    const text = `${first ? `#include "${first}"\n` : ""}#undef main\n${main}\n`;
    const name = unusedName("check.c", Object.keys(files));
    return {
      files: [...sources, { name, text }],
      units: [name, ...units.filter((unit) => unit !== first)],
      flags: [...flags, renamesMain],
    };
  }
  const mains = units.length > 1 ? sources.filter(hasMain) : [];
  const teachers = mains.filter(({ name }) => !own.includes(name));
  if (teachers.length === 0 || teachers.length === mains.length || flags.some((flag) => flag.startsWith("-Dmain")))
    return { files: sources, flags };
  return {
    files: sources.map((file) => (teachers.includes(file) ? { ...file, text: `#undef main\n${file.text}` } : file)),
    flags: [...flags, renamesMain],
  };
}

/** Over ten times what Check needs. It only ends a program that makes the host work hard for each instruction. */
const secondsFor = (instructions: number): number => 60 * Math.ceil(instructions / defaultInstructions);

/** A trial as a run. It has a seed, and its limit counts instructions, so it comes out the same on every computer. */
export function descriptionOf(trial: PlannedTrial): RunDescription {
  const { stdin = "", seed = 1, mostInstructions = defaultInstructions, args, env, cpus, check, simulate } = trial;
  return {
    ...programOf(trial),
    binaryFiles: trial.binaryFiles?.filter(({ name }) => !Object.hasOwn(trial.files ?? {}, name)),
    input: fileInput(stdin),
    limits: { instructions: mostInstructions, seconds: secondsFor(mostInstructions), outputBytes: defaultOutputBytes },
    ...{ args, env, cpus, seed, check, simulate, skipsSleep: true },
  };
}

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
