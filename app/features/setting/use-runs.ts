import { useEffect, useState } from "react";
import type { Judge } from "../../run/grade/judge.ts";
import { plannedChecks, shownRuns } from "../../run/grade/trials.ts";
import { type Exercise, toExercise } from "../../work/exercise.ts";
import { startCompilerWorker } from "../../workers/start-compiler.ts";
import { reasonOf, SupervisedWorker } from "../../workers/supervised-worker.ts";
import { type DraftSheet, patched, solutionOf, type Unfinished, withoutProse } from "./draft-sheet.ts";
import { currentSheet, editExercise } from "./open-sheet.ts";
import { type JudgeTrial, record, type Tried, tryExercise, withoutOutputs } from "./trying.ts";

const worker = new SupervisedWorker<Judge>(() => startCompilerWorker("lessons"));
const judge: JudgeTrial = (trial) => worker.call((service) => service.judge(trial));
const stop = (): void => worker.end("It was stopped.");

/** A result belongs to exactly what was run. */
const keyOf = (exercise: Unfinished): string =>
  JSON.stringify(withoutProse(exercise), (name, value) =>
    // The order of files matters, and that of fields does not.
    name === "" ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value,
  );

function runnable(exercise: Unfinished): Exercise {
  const result = toExercise(withoutProse(exercise));
  if ("flaw" in result) throw new Error(result.flaw.message);
  return result.exercise;
}

export interface Recorded {
  readonly count: number;
  readonly before: DraftSheet;
}

export interface Runs {
  /** What is under way. */
  readonly activity: string | undefined;
  /** Why the last job did not end as it should. */
  readonly problem: string | undefined;
  readonly hasTested: boolean;
  readonly resultOf: (exercise: Unfinished) => Tried | undefined;
  readonly test: (exercises: readonly Unfinished[]) => Promise<void>;
  readonly recordChecks: (exercise: Unfinished, indexes: readonly number[]) => Promise<Recorded | undefined>;
  readonly recordPrediction: (exercise: Unfinished, index: number) => Promise<Recorded | undefined>;
  readonly stop: () => void;
  readonly dismiss: () => void;
}

export function useRuns(): Runs {
  const [activity, setActivity] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const [results, setResults] = useState<ReadonlyMap<string, Tried>>(new Map());
  useEffect(() => stop, []);

  async function perform(doing: string, failure: string, job: () => Promise<void>): Promise<void> {
    if (activity) return;
    setActivity(doing);
    setProblem(undefined);
    await job().catch((error: unknown) => setProblem(`${failure} ${reasonOf(error)}`));
    setActivity(undefined);
  }

  const test: Runs["test"] = (exercises) =>
    perform("Testing…", "The test did not finish.", async () => {
      // Every run can be repeated exactly, so a result holds for as long as its exercise is unchanged.
      for (const exercise of exercises.filter((each) => !results.has(keyOf(each)))) {
        const tried = await tryExercise(judge, runnable(exercise));
        const wanted = currentSheet()?.exercises.map(keyOf) ?? [];
        setResults((old) => new Map([...old].filter(([key]) => wanted.includes(key))).set(keyOf(exercise), tried));
      }
    });

  function keep(recordedFrom: Unfinished, change: (exercise: Unfinished) => Unfinished): DraftSheet {
    const sheet = currentSheet();
    if (!sheet || keyOf(sheet.exercises[sheet.at]) !== keyOf(recordedFrom))
      throw new Error("The exercise changed while it ran.");
    editExercise(change);
    return sheet;
  }

  const recordChecks: Runs["recordChecks"] = async (exercise, indexes) => {
    let recorded: Recorded | undefined;
    await perform("Recording…", "Nothing was recorded.", async () => {
      const planned = plannedChecks(runnable(withoutOutputs(exercise)), solutionOf(exercise));
      const checks = [...exercise.task.checks];
      const faults: string[] = [];
      for (const index of indexes) {
        const recording = await record(judge, planned[index].trials[0]);
        if ("expected" in recording) checks[index] = patched(checks[index], recording.expected);
        else faults.push(`“${planned[index].name}” was not recorded. ${recording.problem}`);
      }
      const before = keep(exercise, (now) => ({ ...now, task: { ...now.task, checks } }));
      const count = indexes.filter((index) => checks[index] !== exercise.task.checks[index]).length;
      if (count > 0) recorded = { count, before };
      if (faults.length > 0) setProblem(faults[0] + (faults.length > 1 ? ` Nor were ${faults.length - 1} more.` : ""));
    });
    return recorded;
  };

  const recordPrediction: Runs["recordPrediction"] = async (exercise, index) => {
    let recorded: Recorded | undefined;
    await perform("Recording…", "Nothing was recorded.", async () => {
      const recording = await record(judge, shownRuns(runnable(withoutOutputs(exercise)))[index]);
      if ("problem" in recording) throw new Error(recording.problem);
      const before = keep(exercise, ({ predict, ...now }) => ({
        ...now,
        predict: predict && {
          ...predict,
          runs: predict.runs.with(index, patched(predict.runs[index], recording.expected)),
        },
      }));
      recorded = { count: 1, before };
    });
    return recorded;
  };

  return {
    ...{ activity, problem, test, recordChecks, recordPrediction, stop },
    hasTested: results.size > 0,
    resultOf: (exercise) => results.get(keyOf(exercise)),
    dismiss: () => setProblem(undefined),
  };
}
