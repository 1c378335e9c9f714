import type { Machine, Processor } from "../machine/machine.ts";
import type { Thread } from "../machine/thread.ts";
import { type Clock, elapsedTime } from "./clock.ts";
import type { FileSystem } from "./file-system.ts";
import type { Outside } from "./outside.ts";
import type { Outcome, RunOptions } from "./run.ts";

/** All that the operating system remembers about a process. It is plain data: `structuredClone` copies it. */
export interface KernelState {
  readonly fileSystem: FileSystem;
  readonly heap: { readonly start: number; readonly limit: number; end: number };
  readonly clock: Clock;
  /** By signal number; one that is absent has its default action. */
  readonly handlers: Map<number, number>;
  readonly pendingSignals: Set<number>;
  /** The library function that handlers return into. */
  trampoline: number;
  /** On the run's own clock. */
  alarmAt: number | undefined;
  outcome: Outcome | undefined;
}

/** What a system call waits for. It is tried again until it has a result. */
export type Wait = { readonly for: "input" } | { readonly for: "time"; readonly until: number };

/** A thread as the operating system sees it. */
export interface Task {
  readonly thread: Thread;
  wait: Wait | undefined;
}

/** What a system call can reach. */
export interface Kernel {
  readonly machine: Machine;
  readonly processor: Processor;
  readonly state: KernelState;
  readonly outside: Outside;
  readonly terminal: RunOptions["terminal"];
}

/** Microseconds on the run's own clock. */
export function timeOf({ state, outside }: Kernel, thread: Thread): number {
  return elapsedTime(state.clock, outside, thread.instructions);
}
