/** A worker that helps another to run the threads of a program. Between shifts it only waits for messages. */
import type { Executable } from "../../isa/executable.ts";
import { hostCalls } from "../../libc/host/host-calls.ts";
import { Memory } from "../../machine/memory.ts";
import { Thread } from "../../machine/thread.ts";
import { Translator } from "../../machine/translate/translator.ts";
import { Reporter } from "../threads/reporter.ts";
import { Board } from "./board.ts";
import { Shift, type Workplace } from "./shift.ts";

export interface Assignment {
  readonly executable: Executable;
  readonly memory: WebAssembly.Memory;
  readonly board: SharedArrayBuffer;
  readonly log: ArrayBufferLike | false;
  readonly cpus: number;
  readonly isEager: boolean;
  /** From 1. */
  readonly worker: number;
}

export type HelperMessage =
  | { readonly kind: "load"; readonly assignment: Assignment }
  /** The board is open, or was when this was sent. */
  | { readonly kind: "shift"; readonly resumesFaults: boolean }
  | { readonly kind: "unload" };

/** The host's workers that can help with a run, besides the one that has the process. Each passes its messages to a `Helper`. */
export interface WorkerPool {
  readonly size: number;
  /** The helpers are numbered from 0. One may be started only when it is first written to. */
  send(helper: number, message: HelperMessage): void;
}

const longestReason = 300;

export class Helper {
  private place: Omit<Workplace, "threads"> | undefined;
  private hasWorked = false;

  receive(message: HelperMessage): void {
    if (message.kind === "shift") {
      if (this.place) this.joinShift(this.place, message.resumesFaults);
      return;
    }
    this.hasWorked = false;
    this.place = message.kind === "load" ? prepare(message.assignment) : undefined;
    this.place?.board.add("helpersLoaded", 1);
  }

  private joinShift(place: Omit<Workplace, "threads">, resumesFaults: boolean): void {
    const { board, processor } = place;
    board.add("inside", 1);
    try {
      if (!board.isOpen) return;
      if (resumesFaults) processor.expectResumedFaults();
      const threads = Array.from(
        { length: board.get("slots") },
        (_, slot) => new Thread(board.stackOf(slot), board.field(slot, "id")),
      );
      const shift = new Shift({ ...place, threads });
      shift.work();
      if (shift.hasWorked && !this.hasWorked) board.add("helpersUsed", 1);
      this.hasWorked ||= shift.hasWorked;
    } catch (error) {
      board.closeWith({ kind: "failure", reason: String(error).slice(0, longestReason) });
    } finally {
      board.add("inside", -1);
      board.ring();
    }
  }
}

/** Nothing here may write to the memory: the run may be over, and the memory in use for the next. */
function prepare({ executable, memory, board, log, cpus, isEager, worker }: Assignment): Omit<Workplace, "threads"> {
  const machine = { executable, memory: new Memory(memory), hostCalls };
  return {
    board: new Board(board),
    machine,
    processor: new Translator(machine, { isEager, worker }),
    reporter: new Reporter(machine, { observers: [], log, isReplayable: false }),
    cpus,
  };
}
