import type { Executable } from "../isa/executable.ts";
import { hostCalls } from "../libc/host/host-calls.ts";
import { Fault } from "../machine/fault.ts";
import { Interpreter } from "../machine/interpret/interpreter.ts";
import type { Machine, Processor } from "../machine/machine.ts";
import { Memory } from "../machine/memory.ts";
import { Thread } from "../machine/thread.ts";
import { canTranslate, Translator } from "../machine/translate/translator.ts";
import { createClock, instructionsUntil } from "./clock.ts";
import { createFileSystem, fileContents } from "./file-system.ts";
import { type Kernel, type KernelState, type Task, timeOf, type Wait } from "./kernel.ts";
import { emptyHeap, load, mainStack } from "./loader.ts";
import { HostConnection } from "./outside.ts";
import type { Host, Pause, RunOptions } from "./run.ts";
import type { RunObserver } from "./run-observer.ts";
import { signals } from "./signal-table.ts";
import { deliverFault, deliverPendingSignals, sendSignal } from "./signals.ts";
import { performSystemCall } from "./system-calls.ts";

export interface Equipment {
  /** The `memory` of a process that will not run again, to be cleared and used instead of a new one. */
  readonly memory?: Memory;
  /** With any, the run is interpreted. */
  readonly observers?: readonly RunObserver[];
}

/** A slice also ends after this much work in the system, counted in bytes moved, so that output cannot pile up. */
const systemWorkPerSlice = 1 << 16;
const workPerEntry = 32;
/** A program that waits for a signal is looked at again after this many microseconds. */
const longestSleep = 1e6;

/** A running program. The host calls `run` again and again, and does what each pause asks for. */
export class Process {
  readonly memory: Memory;
  private readonly connection: HostConnection;
  private readonly kernel: Kernel;
  private readonly task: Task;
  private readonly observers: readonly RunObserver[];

  constructor(executable: Executable, options: RunOptions, host: Host, equipment: Equipment = {}) {
    this.memory = Memory.obtain(options.memorySize, equipment.memory);
    this.connection = new HostConnection(host, options.terminal.stdin);
    this.task = { thread: new Thread(mainStack(this.memory)), wait: undefined };
    const machine: Machine = { executable, memory: this.memory, hostCalls };
    const state: KernelState = {
      fileSystem: createFileSystem(options.files),
      heap: emptyHeap(machine),
      clock: createClock(this.connection, options.seed),
      handlers: new Map(),
      pendingSignals: new Set(),
      trampoline: 0,
      alarmAt: undefined,
      outcome: load(machine, this.task.thread, options),
    };
    const processor = chooseProcessor(machine, options, equipment);
    this.kernel = { machine, processor, state, outside: this.connection, terminal: options.terminal };
    this.observers = equipment.observers ?? [];
    if (state.outcome === undefined) attach(this.observers, machine, this.task.thread);
  }

  get instructions(): number {
    return this.task.thread.instructions;
  }

  /** Runs a slice of about so many instructions. */
  run(instructions: number): Pause {
    try {
      return this.runUntil(this.instructions + instructions);
    } finally {
      this.connection.flush();
    }
  }

  provideInput(bytes: Uint8Array): void {
    this.connection.provideInput(bytes);
  }

  /** On a terminal this is Ctrl+D, which ends one read; otherwise the end is final. */
  endInput(): void {
    this.connection.endInput();
  }

  /** Sends SIGINT, as Ctrl+C does. It arrives in the next slice. */
  interrupt(): void {
    sendSignal(this.kernel.state, signals.INT);
  }

  files(): Record<string, Uint8Array> {
    return fileContents(this.kernel.state.fileSystem);
  }

  private runUntil(end: number): Pause {
    const { kernel, task } = this;
    const { state } = kernel;
    if (state.outcome) return { state: "ended", outcome: state.outcome };
    for (let work = 0; state.outcome === undefined; work += workPerEntry) {
      if (this.instructions >= end || work >= systemWorkPerSlice) return { state: "running" };
      this.checkAlarm();
      work += task.wait ? this.enterSystem() : this.advance(end);
      if (task.wait) return this.pauseFor(task.wait);
    }
    for (const observer of this.observers) state.outcome = observer.conclude?.(state.outcome) ?? state.outcome;
    return { state: "ended", outcome: state.outcome };
  }

  /** Runs the thread until it needs the system or reaches the count `end`. Gives the bytes that the system moved. */
  private advance(end: number): number {
    const { kernel } = this;
    const { state, processor } = kernel;
    const { thread } = this.task;
    deliverPendingSignals(kernel, thread);
    if (state.outcome) return 0;
    const untilAlarm = instructionsUntil(state.clock, state.alarmAt ?? Infinity, thread.instructions);
    const budget = end - thread.instructions;
    // In a replayable run, an alarm must ring at the same instruction however the host cuts the slices.
    const stop =
      untilAlarm === Infinity
        ? processor.run(thread, budget)
        : processor.runExactly(thread, Math.min(budget, untilAlarm));
    if (stop.reason === "fault") deliverFault(kernel, thread, stop);
    return stop.reason === "system-call" ? this.enterSystem() : 0;
  }

  private enterSystem(): number {
    const { kernel, task } = this;
    try {
      return performSystemCall(kernel, task);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const { pc } = task.thread;
      task.wait = undefined;
      deliverFault(kernel, task.thread, { reason: "fault", cause: error.cause, at: pc, next: pc + 4 });
      return 0;
    }
  }

  private checkAlarm(): void {
    const { state } = this.kernel;
    if (state.alarmAt === undefined || timeOf(this.kernel, this.task.thread) < state.alarmAt) return;
    state.alarmAt = undefined;
    sendSignal(state, signals.ALRM);
  }

  private pauseFor(wait: Wait): Pause {
    const { alarmAt = Infinity, clock } = this.kernel.state;
    if (wait.for === "input" && (alarmAt === Infinity || clock.kind === "counted")) return { state: "input" };
    const now = timeOf(this.kernel, this.task.thread);
    if (wait.for === "input") return { state: "input", milliseconds: Math.ceil(Math.max(alarmAt - now, 0) / 1e3) };
    const until = Math.min(wait.until, alarmAt);
    const duration = until === Infinity ? longestSleep : Math.max(until - now, 0);
    if (clock.kind === "counted") clock.slept += duration;
    return { state: "sleeping", milliseconds: duration / 1e3 };
  }
}

function attach(observers: readonly RunObserver[], machine: Machine, thread: Thread): void {
  for (const observer of observers) observer.start?.(machine, thread);
  if (!observers.some((observer) => observer.hostWrites)) return;
  machine.memory.onHostWrite = (address, length) => {
    for (const observer of observers) observer.hostWrites?.(address, length);
  };
}

function chooseProcessor(machine: Machine, { engine }: RunOptions, { observers = [] }: Equipment): Processor {
  if (observers.length > 0 || engine === "interpreter" || !canTranslate(machine))
    return new Interpreter(machine, observers);
  return new Translator(machine, { isEager: engine === "translator", worker: 0 });
}
