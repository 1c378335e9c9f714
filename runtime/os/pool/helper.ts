/** A worker that helps another to run the threads of a program. Between rounds it only waits for messages. */
import { abis } from "../../isa/abi.ts";
import type { Executable } from "../../isa/executable.ts";
import { hostCallsFor } from "../../libc/host/careful-calls.ts";
import { Memory } from "../../machine/memory.ts";
import { Thread } from "../../machine/thread.ts";
import { Translator } from "../../machine/translate/translator.ts";
import { Reporter } from "../threads/reporter.ts";
import { ThreadTable } from "./thread-table.ts";
import { type WorkerContext, WorkerLoop } from "./worker-loop.ts";

export interface Assignment {
  readonly executable: Executable;
  readonly memory: Memory["storage"];
  readonly table: SharedArrayBuffer;
  readonly log: ArrayBufferLike | false;
  readonly cpus: number;
  readonly isEager: boolean;
  /** From 1. */
  readonly worker: number;
}

export type HelperMessage =
  | { readonly kind: "load"; readonly assignment: Assignment }
  /** The table is open, or was when this was sent. */
  | { readonly kind: "round"; readonly resumesFaults: boolean }
  | { readonly kind: "unload" };

/** The host's workers that can help with a run, besides the one that has the process. Each passes its messages to a `Helper`. */
export interface WorkerPool {
  readonly size: number;
  /** The helpers are numbered from 0. One may be started only when it is first written to. */
  send(helper: number, message: HelperMessage): void;
}

const longestReason = 300;

export class Helper {
  private context: Omit<WorkerContext, "threads"> | undefined;
  private hasWorked = false;

  receive(message: HelperMessage): void {
    if (message.kind === "round") {
      if (this.context) this.joinRound(this.context, message.resumesFaults);
      return;
    }
    this.hasWorked = false;
    this.context = message.kind === "load" ? prepare(message.assignment) : undefined;
    this.context?.table.add("helpersLoaded", 1);
  }

  private joinRound(context: Omit<WorkerContext, "threads">, resumesFaults: boolean): void {
    const { table, processor } = context;
    table.add("inside", 1);
    try {
      if (!table.isOpen) return;
      if (resumesFaults) processor.expectResumedFaults();
      const threads = Array.from(
        { length: table.get("slots") },
        (_, slot) => new Thread(table.stackOf(slot), table.field(slot, "id")),
      );
      const loop = new WorkerLoop({ ...context, threads });
      loop.work();
      if (loop.hasWorked && !this.hasWorked) table.add("helpersUsed", 1);
      this.hasWorked ||= loop.hasWorked;
    } catch (error) {
      table.closeWith({ kind: "failure", reason: String(error).slice(0, longestReason) });
    } finally {
      table.add("inside", -1);
      table.ring();
    }
  }
}

/** Nothing here may write to the memory: the run may be over, and the memory in use for the next. */
function prepare({
  executable,
  memory,
  table,
  log,
  cpus,
  isEager,
  worker,
}: Assignment): Omit<WorkerContext, "threads"> {
  const machine = {
    executable,
    memory: new Memory(memory, abis[executable.abi].byteOrder),
    hostCalls: hostCallsFor(executable),
  };
  return {
    table: new ThreadTable(table),
    machine,
    processor: new Translator(machine, { isEager, worker }),
    reporter: new Reporter(machine, { observers: [], log, isReplayable: false }),
    cpus,
  };
}
