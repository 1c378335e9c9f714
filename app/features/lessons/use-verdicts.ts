import { useEffect, useRef, useState } from "react";
import type { Judge, Verdict } from "../../run/grade/judge.ts";
import type { PlannedTrial as Trial } from "../../run/grade/trials.ts";
import { startCompilerWorker } from "../../workers/start-compiler.ts";
import { reasonOf, SupervisedWorker } from "../../workers/supervised-worker.ts";

const worker = new SupervisedWorker<Judge>(() => startCompilerWorker("lessons"));

const patience = 60_000;

export interface Judged extends Verdict {
  readonly trial: Trial;
}

export type Judging =
  | { readonly state: "idle" | "running" }
  | { readonly state: "done"; readonly verdicts: readonly Judged[] }
  | { readonly state: "failed"; readonly reason: string };

/** Runs trials one after another. `judge` gives undefined if it failed, or the component has gone. */
export function useVerdicts(): [Judging, (trials: readonly Trial[]) => Promise<readonly Judged[] | undefined>] {
  const [judging, setJudging] = useState<Judging>({ state: "idle" });
  const isMounted = useRef(false);
  useEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
    };
  }, []);

  const judge = async (trials: readonly Trial[]): Promise<readonly Judged[] | undefined> => {
    setJudging({ state: "running" });
    const verdicts: Judged[] = [];
    try {
      for (const trial of trials) {
        if (!isMounted.current) return undefined;
        verdicts.push({ trial, ...(await worker.call((service) => service.judge(trial), patience)) });
      }
    } catch (error) {
      setJudging({ state: "failed", reason: reasonOf(error) });
      return undefined;
    }
    setJudging({ state: "done", verdicts });
    return verdicts;
  };
  return [judging, judge];
}
