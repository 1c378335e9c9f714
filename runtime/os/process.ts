import { abis } from "../isa/abi.ts";
import type { Executable } from "../isa/executable.ts";
import { hostCallsFor } from "../libc/host/careful-calls.ts";
import { Interpreter } from "../machine/interpret/interpreter.ts";
import type { Machine, Processor } from "../machine/machine.ts";
import { Memory } from "../machine/memory.ts";
import { Thread } from "../machine/thread.ts";
import { canTranslate, Translator } from "../machine/translate/translator.ts";
import { type Clock, createClock } from "./clock.ts";
import { createFileSystem, fileContents, namesReadFirst } from "./file-system.ts";
import type { Kernel, KernelState } from "./kernel.ts";
import { emptyHeap, load, mainStack } from "./loader.ts";
import { HostConnection } from "./outside.ts";
import type { WorkerPool } from "./pool/helper.ts";
import { helpersFor, ParallelScheduler } from "./pool/parallel-scheduler.ts";
import { defaultCpus, type Host, type Outcome, type Pause, type RunOptions } from "./run.ts";
import type { RunObserver } from "./run-observer.ts";
import { signals } from "./signal-table.ts";
import { sendSignal } from "./signals.ts";
import { runSlice } from "./slice.ts";
import { type KernelSnapshot, restoreKernel, snapshotKernel } from "./snapshot.ts";
import { createTerminal, modeOf, type TerminalMode } from "./terminal/state.ts";
import type { EventLog } from "./threads/event-log.ts";
import { newTask } from "./threads/lifecycle.ts";
import type { SchedulingPolicy } from "./threads/policy.ts";
import { Reporter } from "./threads/reporter.ts";
import { createSchedule, currentTask, endTurn, latestCycle } from "./threads/scheduler.ts";
import { SpinFinder } from "./threads/spin.ts";

export interface Equipment {
  /** The `memory` of a process that will not run again, to be cleared and used instead of a new one. */
  readonly memory?: Memory;
  /** With any, the run is interpreted. */
  readonly observers?: readonly RunObserver[];
  readonly policy?: SchedulingPolicy;
  /** Without one, or with observers or a policy, all threads run on the calling worker. */
  readonly pool?: WorkerPool;
}

/** Everything but the memory and its rights. */
export interface ProcessSnapshot extends KernelSnapshot {
  readonly input: readonly Uint8Array[];
  readonly inputPosition: number;
}

/** A running program. The host calls `run` again and again, and does what each pause asks for. */
export class Process {
  readonly memory: Memory;
  private readonly connection: HostConnection;
  private readonly kernel: Kernel;
  private readonly parallel: ParallelScheduler | undefined;
  private readonly observers: readonly RunObserver[];

  constructor(executable: Executable, options: RunOptions, host: Host, equipment: Equipment = {}) {
    const { observers = [], policy = {} } = equipment;
    const pool = observers.length > 0 || equipment.policy ? undefined : equipment.pool;
    const helpers = helpersFor(executable, options, pool);
    this.memory = Memory.obtain(abis[executable.abi].byteOrder, options.memorySize, equipment.memory, helpers > 0);
    this.connection = new HostConnection(host, options);
    this.observers = observers;
    const machine: Machine = { executable, memory: this.memory, hostCalls: hostCallsFor(executable) };
    const thread = new Thread(mainStack(this.memory));
    const clock = createClock(this.connection, options, policy.cyclesPerMicrosecond);
    const state = { ...initialState(machine, options, clock), outcome: load(machine, thread, options) };
    const audience = { observers, log: options.recordsEvents ?? false, isReplayable: options.seed !== undefined };
    this.kernel = {
      machine,
      processor: chooseProcessor(machine, options, observers),
      state,
      tasks: [newTask(thread)],
      pastThreads: observers.length > 0 ? new Map() : undefined,
      policy,
      spinFinder: new SpinFinder(machine),
      reporter: new Reporter(machine, audience),
      outside: this.connection,
      terminal: options.terminal,
      cpus: options.cpus ?? defaultCpus,
    };
    this.parallel =
      pool && helpers > 0 && this.memory.isShared
        ? new ParallelScheduler(this.kernel, pool, { helpers, isEager: options.engine === "translator" })
        : undefined;
    if (state.outcome === undefined) attach(observers, machine, thread);
  }

  /** Of all threads together. */
  get instructions(): number {
    return this.kernel.state.schedule.instructions;
  }

  /** The latest time on any thread's clock. */
  get cycles(): number {
    return latestCycle(this.kernel);
  }

  /** Those that have ended included. */
  get threadsCreated(): number {
    return this.kernel.state.schedule.threadsCreated;
  }

  /** How many of the host's workers have run threads. */
  get workersUsed(): number {
    return this.parallel?.workersUsed ?? 1;
  }

  /** Why some code had to be left to the interpreter, if any had. It changes only the speed. */
  get translationError(): unknown {
    return this.kernel.processor.translationError;
  }

  get terminalMode(): TerminalMode {
    return modeOf(this.kernel.state.terminal);
  }

  /** Whose turn it is; undefined between turns. */
  get currentThread(): Thread | undefined {
    return currentTask(this.kernel)?.thread;
  }

  /** Runs a slice of about so many instructions. With a seed, how the slices are cut never changes the run. */
  run(instructions: number): Pause {
    const { state } = this.kernel;
    if (state.outcome) return { state: "ended", outcome: state.outcome };
    try {
      const pause = runSlice(this.kernel, this.instructions + instructions, this.parallel);
      if (pause.state !== "ended") return pause;
      let outcome: Outcome = { ...pause.outcome, messages: [...state.warnings, ...pause.outcome.messages] };
      const threads = this.kernel.tasks.map(({ thread }) => thread);
      for (const observer of this.observers) outcome = observer.conclude?.(outcome, threads) ?? outcome;
      state.outcome = outcome;
      return { state: "ended", outcome };
    } finally {
      this.connection.flush();
    }
  }

  /** Hands the host what has been written, without waiting for the end of the slice. */
  flushOutput(): void {
    this.connection.flush();
  }

  /** For when the process has ended or is stopped: lets the pool's workers forget it. */
  release(): void {
    this.parallel?.dismiss();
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
    if (currentTask(this.kernel)?.wait === undefined) endTurn(this.kernel);
  }

  /** To be looked at, and not changed. */
  get fileSystem(): KernelState["fileSystem"] {
    return this.kernel.state.fileSystem;
  }

  files(): Record<string, Uint8Array> {
    return fileContents(this.kernel.state.fileSystem);
  }

  /** The files that it has read before it had written to them. */
  filesRead(): string[] {
    return namesReadFirst(this.kernel.state.fileSystem);
  }

  /** What the threads have done so far, if `recordsEvents` was set and there was anything to record. */
  events(): EventLog | undefined {
    const { reporter } = this.kernel;
    return reporter.hasRecorded ? reporter.recorder?.log() : undefined;
  }

  /** Those that have not ended. `awaited` is the address of the word that one sleeps on. */
  threads(): readonly { id: number; thread: Thread; isWaiting: boolean; awaited: number | undefined }[] {
    return this.kernel.tasks.map(({ thread, wait }) => ({
      id: thread.id,
      thread,
      isWaiting: wait !== undefined,
      awaited: wait?.for === "word" ? wait.address : undefined,
    }));
  }

  /** Ends the turn. From now on this thread gets every turn that it can use. */
  prefer(id: number | undefined): void {
    this.kernel.state.schedule.preferred = id;
    if (currentTask(this.kernel)?.wait === undefined) endTurn(this.kernel);
  }

  snapshot(): ProcessSnapshot {
    return {
      ...snapshotKernel(this.kernel),
      input: [...this.connection.input],
      inputPosition: this.connection.position,
    };
  }

  restore(snapshot: ProcessSnapshot): void {
    restoreKernel(this.kernel, snapshot);
    this.connection.input = [...snapshot.input];
    this.connection.position = snapshot.inputPosition;
  }
}

function initialState(machine: Machine, options: RunOptions, clock: Clock): Omit<KernelState, "outcome"> {
  return {
    fileSystem: createFileSystem(options.files),
    heap: emptyHeap(machine),
    freeStacks: [],
    clock,
    terminal: createTerminal(options.window),
    schedule: createSchedule(options.seed ?? clock.origin),
    handlers: new Map(),
    pendingSignals: new Set(),
    trampoline: 0,
    alarmAt: undefined,
    warnings: [],
  };
}

function attach(observers: readonly RunObserver[], machine: Machine, thread: Thread): void {
  for (const observer of observers) observer.start?.(machine, thread);
  if (!observers.some((observer) => observer.hostWrites)) return;
  machine.memory.onHostWrite = (address, length) => {
    for (const observer of observers) observer.hostWrites?.(address, length);
  };
}

function chooseProcessor(machine: Machine, { engine }: RunOptions, observers: readonly RunObserver[]): Processor {
  if (observers.length > 0 || engine === "interpreter" || !canTranslate(machine))
    return new Interpreter(machine, observers);
  return new Translator(machine, { isEager: engine === "translator", worker: 0 });
}
