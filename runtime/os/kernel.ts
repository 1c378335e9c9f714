import type { Machine, Processor } from "../machine/machine.ts";
import type { Thread } from "../machine/thread.ts";
import { type Clock, elapsedTime } from "./clock.ts";
import type { FileSystem } from "./file-system.ts";
import type { Outside } from "./outside.ts";
import type { Outcome, RunMessage, RunOptions } from "./run.ts";
import type { TerminalState } from "./terminal/state.ts";
import type { WaitReason } from "./threads/events.ts";
import type { SchedulingPolicy } from "./threads/policy.ts";
import type { Reporter } from "./threads/reporter.ts";
import type { Spin, SpinFinder } from "./threads/spin.ts";

/** All that the operating system remembers about a process. It is plain data: `structuredClone` copies it. */
export interface KernelState {
  readonly fileSystem: FileSystem;
  /** The limit comes down as the stacks of threads take the room above it. */
  readonly heap: { readonly start: number; limit: number; end: number };
  /** The stretches of addresses that ended threads have left. */
  readonly freeStacks: { readonly start: number; readonly end: number }[];
  readonly clock: Clock;
  readonly terminal: TerminalState;
  readonly schedule: Schedule;
  /** By signal number; one that is absent has its default action. */
  readonly handlers: Map<number, number>;
  readonly pendingSignals: Set<number>;
  /** The library function that handlers return into. */
  trampoline: number;
  /** On the run's own clock. */
  alarmAt: number | undefined;
  /** From the library. They go before the messages of the outcome. */
  readonly warnings: RunMessage[];
  outcome: Outcome | undefined;
}

export interface Schedule {
  /** Of all threads together. */
  instructions: number;
  threadsCreated: number;
  random: number;
  /** Whose turn it is, from and to which of its own instruction counts, and how many threads could run at its start. */
  turn: { readonly thread: number; readonly start: number; readonly end: number; readonly rivals: number } | undefined;
  /** How many instructions' worth of very short turns the run can still afford. */
  credit: number;
  /** How many instructions have run while another thread could have. */
  contended: number;
  /** The time in cycles up to which the whole machine has been idle. */
  idleUntil: number;
  /** A thread that gets every turn that it can use. */
  preferred: number | undefined;
}

/** A thread sleeps until another wakes it by the address of a word, or until a time on the run's own clock. */
export interface WordWait {
  readonly for: "word";
  readonly address: number;
  readonly reason: WaitReason;
  readonly until: number;
}

/** A wait for input that has a time-out is a row of short sleeps, which ends at `givesUpAt`. */
interface TimeWait {
  readonly for: "time";
  readonly until: number;
  readonly givesUpAt?: number;
}

/** What a thread waits for. A system call that waits for input or time is tried again until it has a result. */
export type Wait = { readonly for: "input" } | TimeWait | WordWait;

/** A thread as the operating system sees it. */
export interface Task {
  readonly thread: Thread;
  wait: Wait | undefined;
  /** Where in the program's code it began to wait, if anybody listens. */
  waitSite: number;
  /** The cycles on its clock that it did not spend running. */
  idle: number;
  /** Its instruction count when it last joined the others. */
  joinedAt: number;
  /** The latest loop in which it was found to wait, which it may have left since. */
  spin: Spin | undefined;
}

/** What a system call can reach. */
export interface Kernel {
  readonly machine: Machine;
  readonly processor: Processor;
  readonly state: KernelState;
  /** The threads that have not ended, in order of creation. */
  readonly tasks: Task[];
  /** In an observed run, every thread so far by its number, so that a replay can give observers the same objects. */
  readonly pastThreads: Map<number, Thread> | undefined;
  readonly policy: SchedulingPolicy;
  readonly spinFinder: SpinFinder;
  readonly reporter: Reporter;
  readonly outside: Outside;
  readonly terminal: RunOptions["terminal"];
  readonly cpus: number;
}

/** The time on a thread's own clock. It runs as if the thread had a processor to itself, whatever the host has. */
export function cyclesOf({ policy }: Kernel, { thread, idle }: Task): number {
  return idle + (policy.busyCycles ? policy.busyCycles(thread) : thread.instructions);
}

/** Microseconds on the run's own clock, as the thread sees it. */
export function timeOf(kernel: Kernel, task: Task): number {
  return elapsedTime(kernel.state.clock, kernel.outside, cyclesOf(kernel, task));
}
