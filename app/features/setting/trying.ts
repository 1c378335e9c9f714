/** Runs an exercise for its author: to test it, and to record what its checks expect. */
import { quoteMessage } from "../../run/grade/expectations.ts";
import type { Judge, Verdict } from "../../run/grade/judge.ts";
import { labelOf, type PlannedCheck, type PlannedTrial, plannedChecks, shownRuns } from "../../run/grade/trials.ts";
import type { Exercise, Files, Trial } from "../../work/exercise.ts";
import { isForCompiler, listed } from "../../work/names.ts";
import { patched, solutionOf } from "./draft-sheet.ts";

export type JudgeTrial = Judge["judge"];

export interface TriedCheck {
  readonly check: PlannedCheck;
  /** Up to the first that fell short. */
  readonly verdicts: readonly Verdict[];
  readonly shortfall?: string;
}

export interface Tried {
  /** Absent if the solution is no different from the starter. */
  readonly solution?: readonly TriedCheck[];
  readonly starter: readonly TriedCheck[];
  /** How each run of the prediction step differs from what it is said to do. */
  readonly predictions: readonly (string | undefined)[];
  /** Data files that the solution could read and a student's program cannot. */
  readonly missingData: readonly string[];
}

async function tryAnswer(judge: JudgeTrial, exercise: Exercise, answer: Files): Promise<TriedCheck[]> {
  const tried: TriedCheck[] = [];
  for (const check of plannedChecks(exercise, answer)) {
    const verdicts: Verdict[] = [];
    for (const trial of check.trials) if (!verdicts.at(-1)?.shortfall) verdicts.push(await judge(trial));
    tried.push({ check, verdicts, shortfall: verdicts.at(-1)?.shortfall });
  }
  return tried;
}

export async function tryExercise(judge: JudgeTrial, exercise: Exercise): Promise<Tried> {
  const answer = solutionOf(exercise);
  const hasSolution = Object.entries(answer).some(([name, text]) => exercise.files[name] !== text);
  const solution = hasSolution ? await tryAnswer(judge, exercise, answer) : undefined;
  const starter = await tryAnswer(judge, exercise, exercise.files);
  const predictions: (string | undefined)[] = [];
  for (const run of shownRuns(exercise)) {
    // "It prints nothing" must be true, though an empty text passes the looser ways of matching.
    predictions.push((await judge(run.stdout === "" ? { ...run, match: "exact" } : run)).shortfall);
  }
  const missingData = Object.keys(answer).filter(
    (name) => !isForCompiler(name) && !Object.hasOwn(exercise.files, name),
  );
  return { solution, starter, predictions, missingData };
}

const passes = ({ shortfall }: TriedCheck): boolean => shortfall === undefined;

function starterWarning({ solution, starter }: Tried): string | undefined {
  const open = starter.filter(({ check }) => !check.hidden);
  if (starter.every(passes))
    return "The starter passes every check. Either it gives the solution away, or the checks ask too little.";
  if (open.length === 0) return "Every check is hidden, so students have nothing to test their answers with.";
  if (open.every(passes)) return "The starter passes every check that students can see.";
  return solution ? undefined : "The solution is the same as the starter, so nothing shows that the task can be done.";
}

/** Sentences in Markdown. There are none if the solution passes and the starter does not. */
export function warningsOf(tried: Tried): string[] {
  const failed = tried.solution?.filter((check) => !passes(check)) ?? [];
  const more = failed.length > 1 ? ` and ${failed.length - 1} more` : "";
  return [
    failed.length > 0 && `Your solution fails “${failed[0].check.name}”${more}. ${failed[0].shortfall}`,
    starterWarning(tried),
    tried.missingData.length > 0 &&
      `Your solution was run with ${listed(tried.missingData)}, which students do not get.`,
    ...tried.predictions.map(
      (fault, index) => fault && `Run ${index + 1} of the prediction is not as stated. ${fault}`,
    ),
  ].filter((warning) => typeof warning === "string");
}

export type Recording = { readonly expected: Partial<Trial> } | { readonly problem: string };

/** What a run printed, wrote and returned. A run that went wrong is nothing to hold students to. */
export async function record(judge: JudgeTrial, trial: PlannedTrial): Promise<Recording> {
  if (trial.error) return { problem: "It expects an error, so there is no output." };
  const { behaviour, diagnostics, findings, files = {} } = (await judge(trial)).observed;
  if (!behaviour) {
    const error = diagnostics.find(({ severity }) => severity === "error");
    return { problem: `It does not compile with ${labelOf(trial)}. ${error ? quoteMessage(error) : ""}` };
  }
  if (!behaviour.hasEnded) return { problem: behaviour.report.messages.at(-1)?.message ?? "It was stopped." };
  const fault = findings.find(({ severity }) => severity === "runtime error");
  if (fault && (trial.finding ?? "none") === "none") return { problem: quoteMessage(fault) };
  const { status } = behaviour.report;
  const keepsStatus = fault !== undefined || trial.status === "any" || status === (trial.status ?? 0);
  return {
    expected: {
      stdout: behaviour.stdout,
      ...(!keepsStatus && { status }),
      ...(trial.writes && { writes: { ...trial.writes, ...files } }),
    },
  };
}

/** The exercise as it is run for a recording, which an output that is about to be replaced must not hinder. */
export const withoutOutputs = (exercise: Exercise): Exercise => ({
  ...exercise,
  task: { ...exercise.task, checks: exercise.task.checks.map((check) => patched(check, { stdout: undefined })) },
});
