/** What each worker does while the board is open. Threads wait, wake and report events without the run's own worker. */
import { Fault } from "../../machine/fault.ts";
import { CallArguments, resultRegister } from "../../machine/host-context.ts";
import type { Machine, Processor } from "../../machine/machine.ts";
import type { Thread } from "../../machine/thread.ts";
import { systemCalls } from "../call-numbers.ts";
import type { WordWait } from "../kernel.ts";
import { waitReasons } from "../threads/events.ts";
import type { Reporter } from "../threads/reporter.ts";
import { timeWithoutProcessor, wordWaitOf } from "../threads/scheduler.ts";
import { type Board, statuses } from "./board.ts";

/** What only the run's own worker can do. */
export interface Desk {
  /** Makes the system call at which the thread stands, and says whether the thread now waits. */
  serve(slot: number, idle: number): boolean;
  /** Whether a sleep or an alarm is due, which ends the shift. */
  isDue(): boolean;
}

export interface Workplace {
  readonly board: Board;
  readonly machine: Machine;
  readonly processor: Processor;
  readonly reporter: Reporter;
  readonly cpus: number;
  /** This worker's own objects for the threads, by slot. */
  readonly threads: readonly Thread[];
  readonly desk?: Desk;
}

/** Some tens of microseconds: the longest that a thread at the desk, or the end of a shift, has to wait. */
const turnLength = 100_000;
/** A system call takes as long as thousands of instructions, so a shift ends after so many by one worker. */
const mostCalls = 1 << 14;
/** In milliseconds. A helper that hears nothing for this long leaves, as the run's own worker may have been ended. */
const patience = { desk: 1, helper: 250 };

/** These change the set of threads or what the workers must look out for, so they are made between shifts. */
const betweenShifts: readonly number[] = [
  systemCalls.threadCreate,
  systemCalls.threadExit,
  systemCalls.signal,
  systemCalls.alarm,
  systemCalls.wait,
  systemCalls.rouse,
];

export class Shift {
  hasWorked = false;
  /** The cycles on the running thread's clock that it did not spend running. */
  private idle = 0;
  private calls = 0;

  constructor(private readonly place: Workplace) {}

  work(): void {
    const { processor } = this.place;
    processor.aroundStall = (work) => this.stall(work);
    try {
      this.takeThreads();
    } finally {
      processor.aroundStall = undefined;
    }
  }

  /** The shift cannot end before this worker is back, so meanwhile the others go on without fuel. */
  private stall(work: () => void): void {
    const { board } = this.place;
    board.add("stalled", 1);
    try {
      work();
    } finally {
      board.add("stalled", -1);
      if (board.get("fuel") <= 0) board.close();
    }
  }

  private takeThreads(): void {
    const { board, desk } = this.place;
    for (let heard = board.get("bell"); board.isOpen; heard = board.get("bell")) {
      const asking = desk ? board.takeAny(statuses.asking) : -1;
      const slot = asking >= 0 ? asking : board.takeAny(statuses.ready);
      if (slot >= 0) this.runThread(slot);
      else if (!board.listen(heard, desk ? patience.desk : patience.helper) && !desk) return;
      if (desk?.isDue()) board.close();
    }
  }

  private runThread(slot: number): void {
    const { board, threads, cpus } = this.place;
    const thread = threads[slot];
    this.hasWorked = true;
    this.idle = board.load(slot, thread);
    for (let isKept = true; isKept; ) {
      const start = thread.instructions;
      isKept = this.runTurn(slot, thread);
      const used = thread.instructions - start;
      if (board.add("fuel", -used) <= 0 && board.get("stalled") === 0) board.close();
      if (!isKept) return;
      this.idle += timeWithoutProcessor(used, board.get("busy"), cpus);
      isKept = this.mayKeep(thread);
    }
    this.putBack(slot, statuses.ready);
  }

  private mayKeep(thread: Thread): boolean {
    const { board, desk } = this.place;
    if (!board.isOpen || (desk && (board.find(statuses.asking) >= 0 || desk.isDue()))) return false;
    const rival = board.find(statuses.ready);
    return rival < 0 || board.times[rival] >= this.timeOf(thread);
  }

  /** False if the thread has been put back. */
  private runTurn(slot: number, thread: Thread): boolean {
    const { board, processor } = this.place;
    const end = thread.instructions + turnLength;
    while (thread.instructions < end && board.isOpen) {
      const stop = processor.run(thread, end - thread.instructions);
      if (stop.reason === "fault") board.closeWith({ kind: "stop", slot, stop });
      if (stop.reason === "system-call" && !this.call(slot, thread)) return false;
    }
    return true;
  }

  /** False if the thread has been put back. */
  private call(slot: number, thread: Thread): boolean {
    const { board, desk } = this.place;
    const number = thread.get(resultRegister);
    if (++this.calls === mostCalls) board.set("fuel", 0);
    const isKept = this.tryHere(slot, thread, number);
    if (isKept !== undefined) return isKept;
    if (betweenShifts.includes(number)) {
      board.closeWith({ kind: "stop", slot, stop: { reason: "system-call" } });
      return true;
    }
    if (desk && !desk.serve(slot, this.idle)) return true;
    this.putBack(slot, desk ? statuses.parked : statuses.asking);
    return false;
  }

  /** Undefined if the call is not one that any worker can make, or has a bad pointer. */
  private tryHere(slot: number, thread: Thread, number: number): boolean | undefined {
    const call = new CallArguments(this.place.machine, thread);
    try {
      switch (number) {
        case systemCalls.event:
          return finishCall(thread, this.place.reporter.fromLibrary(call, thread, this.timeOf(thread)));
        case systemCalls.wake:
          return this.wake(thread, call.pointer(0), call.integer(1));
        case systemCalls.wait:
          return this.wait(slot, wordWaitOf(call), call.integer(1));
        case systemCalls.yield:
          return this.giveWay(slot, thread);
        default:
          return undefined;
      }
    } catch (error) {
      if (error instanceof Fault) return undefined;
      throw error;
    }
  }

  private wait(slot: number, wait: WordWait | undefined, value: number): boolean | undefined {
    const { board, machine, reporter, threads } = this.place;
    const thread = threads[slot];
    if (wait === undefined) return finishCall(thread, 0);
    if (wait.until < Infinity) return undefined;
    const { address, reason } = wait;
    const index = machine.memory.loadIndex(address, 4) >> 2;
    const site = reporter.siteOf(thread);
    reporter.wait("wait-begin", thread, { address, reason, site, time: this.timeOf(thread) });
    finishCall(thread, 0);
    board.setField(slot, "reason", waitReasons.indexOf(reason));
    board.setField(slot, "site", site);
    board.save(slot, thread, this.timeOf(thread));
    board.setStatus(slot, address);
    // Whoever changed the word since it was tested may have looked for sleepers too early.
    if (Atomics.load(machine.memory.words, index) !== value && board.take(slot, address)) this.admit(slot, address, 0);
    board.add("waits", 1);
    if (board.add("busy", -1) === 0) board.close();
    return false;
  }

  private wake(waker: Thread, address: number, count: number): boolean {
    const { board } = this.place;
    const woken: number[] = [];
    while (address > 0 && woken.length < count) {
      const slot = board.takeAny(address);
      if (slot < 0) break;
      this.idle += Math.max(0, board.times[slot] - this.timeOf(waker));
      woken.push(slot);
    }
    // None goes on before the last of them began to wait.
    for (const slot of woken) this.admit(slot, address, this.timeOf(waker));
    return finishCall(waker, 0);
  }

  private admit(slot: number, address: number, earliest: number): void {
    const { board, reporter, threads } = this.place;
    const time = Math.max(board.times[slot], earliest);
    const [reason, site] = [waitReasons[board.field(slot, "reason")], board.field(slot, "site")];
    board.times[slot] = time;
    reporter.wait("wait-end", threads[slot], { address, reason, site, time });
    board.add("busy", 1);
    board.setStatus(slot, statuses.ready);
    board.ring();
  }

  private giveWay(slot: number, thread: Thread): boolean {
    const { board } = this.place;
    const rival = board.find(statuses.ready);
    finishCall(thread, 0);
    if (rival < 0) return true;
    this.idle += Math.max(0, board.times[rival] + 1 - this.timeOf(thread));
    this.putBack(slot, statuses.ready);
    return false;
  }

  private putBack(slot: number, status: number): void {
    const { board, threads } = this.place;
    board.save(slot, threads[slot], this.timeOf(threads[slot]));
    board.setStatus(slot, status);
    board.ring();
  }

  private timeOf(thread: Thread): number {
    return thread.instructions + this.idle;
  }
}

/** Moves the thread past its system call. It stays with this worker. */
function finishCall(thread: Thread, result: number): true {
  thread.set(resultRegister, result);
  thread.pc += 4;
  thread.instructions += 1;
  return true;
}
