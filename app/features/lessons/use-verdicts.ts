import { useEffect, useState } from "react";
import type { Judge, Verdict } from "../../run/grade/judge.ts";
import type { PlannedTrial } from "../../run/grade/trials.ts";
import { startCompilerWorker } from "../../workers/start-compiler.ts";
import { reasonOf, SupervisedWorker } from "../../workers/supervised-worker.ts";

const worker = new SupervisedWorker<Judge>(() => startCompilerWorker("lessons"));

/** A group for each check that is over. It ends with the first trial that failed. */
type Verdicts = readonly (readonly Verdict[])[];

export interface Judging {
  readonly state: "idle" | "running" | "done" | "stopped" | "failed";
  readonly verdicts: Verdicts;
  /** Why it failed. */
  readonly reason?: string;
}

interface Judgement {
  readonly judging: Judging;
  /** Gives undefined if it failed or was stopped. */
  readonly judge: (groups: readonly (readonly PlannedTrial[])[]) => Promise<Verdicts | undefined>;
  readonly stop: () => void;
}

/** The attempt that has the worker. */
let current: AbortController | undefined;

/** Runs trials one after another, until they are done or stopped, or the component has gone. */
export function useVerdicts(): Judgement {
  const [judging, setJudging] = useState<Judging>({ state: "idle", verdicts: [] });
  const [attempt, setAttempt] = useState<AbortController>();
  useEffect(() => () => attempt?.abort(), [attempt]);

  const judge: Judgement["judge"] = async (groups) => {
    current?.abort();
    current = new AbortController();
    setAttempt(current);
    const { signal } = current;
    const end = (): void => worker.end("It was stopped.");
    signal.addEventListener("abort", end);
    let verdicts: Verdicts = [];
    try {
      for (const trials of groups) {
        setJudging({ state: "running", verdicts });
        const group: Verdict[] = [];
        for (const trial of trials)
          if (!group.at(-1)?.shortfall) group.push(await worker.call((service) => service.judge(trial)));
        verdicts = [...verdicts, group];
      }
      setJudging({ state: "done", verdicts });
      return verdicts;
    } catch (error) {
      setJudging({ state: signal.aborted ? "stopped" : "failed", verdicts, reason: reasonOf(error) });
      return undefined;
    } finally {
      signal.removeEventListener("abort", end);
    }
  };
  return { judging, judge, stop: () => attempt?.abort() };
}
