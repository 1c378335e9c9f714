import { shallow } from "zustand/shallow";
import type { RunMessage } from "../../../runtime/os/run.ts";
import type { Arrival } from "../../../runtime/os/terminal/tape.ts";
import type { RunResult } from "../../workers/run-service.ts";
import { changeSince, type RunRequest, type RunSettings } from "./run-settings.ts";
import type { Slice } from "./slice.ts";

/** A run that has ended or was stopped. Its description is the report's, so it repeats the run. */
export interface FinishedRun extends RunRequest, RunResult {
  /** How many workers besides the first were on offer. */
  readonly helpers: number;
}

export type RunState =
  | { readonly phase: "idle" | "building" | "running" | "reading" | "stopped" }
  /** The debugger holds the program at a step. */
  | { readonly phase: "paused" }
  /** The program has errors, which are among the diagnostics. */
  | { readonly phase: "refused" }
  | ({ readonly phase: "ended" } & FinishedRun)
  /** The fault is ours, not the program's. */
  | { readonly phase: "failed"; readonly reason: string };

export interface RunSlice {
  readonly run: RunState;
  /** Also if it was stopped. Absent while the next is under way. */
  readonly lastRun?: FinishedRun;
  /** What was last typed for this program, a piece for each read. An empty piece is an end of input. It outlives edits. */
  readonly typed: readonly string[];
  /** When each piece came, if the program read single keys or did not wait. */
  readonly arrivals?: readonly Arrival[];
  readonly setTyped: (pieces: readonly string[], arrivals?: readonly Arrival[]) => void;
}

export const createRunSlice: Slice<RunSlice> = (set) => ({
  run: { phase: "idle" },
  typed: [],
  setTyped: (typed, arrivals) =>
    set((state) =>
      shallow(state.typed, typed) && JSON.stringify(state.arrivals) === JSON.stringify(arrivals)
        ? state
        : { typed, arrivals },
    ),
});

export const selectIsRunning = ({ run: { phase } }: RunSlice): boolean =>
  phase === "building" || phase === "running" || phase === "reading" || phase === "paused";

const noFaults: readonly RunMessage[] = [];

/** What the last run reported, for as long as the program and its options are those that it ran with. */
export const selectFaults = (state: RunSlice & RunSettings): readonly RunMessage[] =>
  state.run.phase === "ended" && !changeSince(state.run, state) ? state.run.report.messages : noFaults;
