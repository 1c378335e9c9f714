/** The runs that the Compare and Promotions panels ask for. They outlive a panel, so that changing tabs loses nothing. */

import type { Remote } from "comlink";
import { useEffect } from "react";
import { createStore, useStore as useSlotStore } from "zustand";
import { shallow } from "zustand/shallow";
import type { RunDescription } from "../../run/description.ts";
import { typedInput } from "../../run/input.ts";
import type { CompareService } from "../../workers/compare-service.ts";
import { startCompilerWorker } from "../../workers/start-compiler.ts";
import { reasonOf, SupervisedWorker } from "../../workers/supervised-worker.ts";
import { describeRun, type RunSettings, settingsOf } from "../store/run-settings.ts";
import { type AppState, useStore } from "../store/store.ts";

export const compareWorker = new SupervisedWorker<CompareService>(() => startCompilerWorker("compare"));

/** These runs start from the files that the last Run left, and leave them alone. */
export const programOf = (state: AppState): Program => ({
  ...settingsOf(state),
  diskChanges: state.diskChanges,
  typed: state.typed,
  arrivals: state.arrivals,
});

type Program = RunSettings & Pick<AppState, "diskChanges" | "typed" | "arrivals">;

/** The input is the prepared one, or else what was last typed. */
export function descriptionOf(program: Program): RunDescription {
  const { stdin, typed, arrivals, diskChanges } = program;
  const description = describeRun(program, diskChanges);
  return stdin === ""
    ? { ...description, input: { ...typedInput(typed, arrivals), isComplete: typed.at(-1) === "" } }
    : description;
}

export type RunState<Result> =
  | { readonly state: "idle" | "running" }
  | { readonly state: "done"; readonly result: Result }
  | { readonly state: "failed"; readonly reason: string };

export type Run<Result> = RunState<Result> & {
  /** Runs the program as it is at that moment. Only a click may lead here: a shared link must not run by itself. */
  readonly start: () => void;
  readonly cancel: () => void;
};

interface Latest<Result> {
  readonly request?: { readonly program: Program; readonly settingsKey: string };
  readonly run: RunState<Result>;
}

const idle = { state: "idle" } as const;

type Ask<Settings, Result> = (
  service: Remote<CompareService>,
  description: RunDescription,
  settings: Settings,
) => Promise<Result>;

/** Holds the latest run of one kind. */
export class RunSlot<Settings, Result> {
  readonly store = createStore<Latest<Result>>(() => ({ run: idle }));

  constructor(private readonly ask: Ask<Settings, Result>) {}

  async start(settings: Settings): Promise<void> {
    this.cancel();
    const request = { program: programOf(useStore.getState()), settingsKey: JSON.stringify(settings) };
    this.store.setState({ request, run: { state: "running" } });
    const run = await compareWorker
      .call((service) => this.ask(service, descriptionOf(request.program), settings))
      .then(
        (result): RunState<Result> => ({ state: "done", result }),
        (error: unknown): RunState<Result> => ({ state: "failed", reason: reasonOf(error) }),
      );
    if (this.store.getState().request === request) this.store.setState({ run });
  }

  cancel(): void {
    if (this.store.getState().run.state === "running") compareWorker.end("The run was cancelled.");
    this.store.setState({ request: undefined, run: idle });
  }
}

/** A result is shown only for as long as the program and the settings stay the same. */
export function useRun<Settings, Result>(slot: RunSlot<Settings, Result>, settings: Settings): Run<Result> {
  const { request, run } = useSlotStore(slot.store);
  const isSameProgram = useStore((state) => shallow(request?.program, programOf(state)));
  const isCurrent = isSameProgram && request?.settingsKey === JSON.stringify(settings);
  const isOutdated = !isCurrent && run.state === "running";
  useEffect(() => {
    if (isOutdated) slot.cancel();
  }, [isOutdated, slot]);
  return { ...(isCurrent ? run : idle), start: () => void slot.start(settings), cancel: () => slot.cancel() };
}
