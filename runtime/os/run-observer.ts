import type { Machine } from "../machine/machine.ts";
import type { Observer } from "../machine/observer.ts";
import type { Thread } from "../machine/thread.ts";
import type { Outcome } from "./run.ts";
import type { ThreadEvent } from "./threads/events.ts";

/** An observer that also hears what happens outside the instructions. To end the run, a hook calls `stopWith`. */
export interface RunObserver extends Observer {
  /** The program is loaded, and its first thread has yet to run. */
  start?(machine: Machine, thread: Thread): void;
  /** The system or a host call is about to write to the program's memory. */
  hostWrites?(address: number, length: number): void;
  /** Hears each event as it happens. `thread` is the one that the event names. */
  threadEvent?(event: ThreadEvent, thread: Thread): void;
  /** Has the last word on how the run ended. The threads are those that were still alive. */
  conclude?(outcome: Outcome, threads: readonly Thread[]): Outcome;
}
