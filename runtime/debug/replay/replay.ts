import { abis } from "../../isa/abi.ts";
import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Executable } from "../../isa/executable.ts";
import { hostCallsFor } from "../../libc/host/careful-calls.ts";
import type { Machine } from "../../machine/machine.ts";
import { Memory } from "../../machine/memory.ts";
import type { Thread } from "../../machine/thread.ts";
import { Checker, type CheckSnapshot } from "../../observe/check/checker.ts";
import { Process, type ProcessSnapshot } from "../../os/process.ts";
import type { Outcome, RunOptions } from "../../os/run.ts";
import type { InputKind } from "../../os/terminal/state.ts";
import {
  type Arrival,
  arrivalAt,
  arrivalOf,
  madeUpKey,
  type Played,
  play,
  playIfDue,
  type TapePosition,
  worthKeeping,
} from "../../os/terminal/tape.ts";
import { FindingDetails } from "../findings/finding-details.ts";
import type { Subject } from "../place.ts";
import { type CheckpointLimits, Checkpoints, defaultLimits } from "./checkpoints.ts";
import { FlowHooks } from "./flow-hooks.ts";
import { Mistakes } from "./mistakes.ts";
import { MemoryHistory, type MemoryImage } from "./pages.ts";
import { isBefore, type Pausable, type Position } from "./position.ts";
import { StepCounter, type StepSnapshot, type StepTest } from "./steps.ts";
import { Transcript } from "./transcript.ts";

/** From `position` on, the thread with this id runs whenever it can. Without one, the scheduler decides again. */
export interface ThreadChoice {
  readonly position: Position;
  readonly thread?: number;
}

/** With the program and its options, all that decides how a run goes. */
export interface Recording {
  /** A piece for each time that the program waited for input. An empty one is an end of input. */
  readonly input: readonly Uint8Array[];
  readonly arrivals?: readonly Arrival[];
  readonly choices: readonly ThreadChoice[];
}

export interface ReplaySetup {
  readonly executable: Executable;
  readonly options: RunOptions & { readonly seed: number };
  readonly lineOf: (span: SourceSpan) => number;
  readonly recording?: Recording;
  /** Whether input ends after what is recorded. Otherwise the run halts there, and waits for more. */
  readonly isInputComplete?: boolean;
  /** How the terminal shows a piece of input. */
  readonly echo?: (piece: Uint8Array) => Uint8Array;
  /** Of a run that is over, to be used again. */
  readonly memory?: Memory;
  readonly limits?: CheckpointLimits;
}

export type Halt = "arrived" | "test" | "input" | "ended";

/** How far the run has got through what is recorded, and where that has left it. */
interface Progress extends TapePosition {
  choicesMade: number;
  /** Whether a step has begun and none of it has run. */
  isAtStep: boolean;
  outcome: Outcome | undefined;
}

interface Checkpoint {
  readonly position: Position;
  readonly memory: MemoryImage;
  readonly process: ProcessSnapshot;
  readonly checker: CheckSnapshot;
  readonly steps: StepSnapshot;
  readonly progress: Readonly<Progress>;
  readonly outputLength: number;
}

const largestSlice = 100_000;

/** A run that can be put back to any of its moments, by restoring a checkpoint and running on from there. */
export class Replay {
  readonly machine: Machine;
  readonly guest: Process;
  readonly checker: Checker;
  readonly steps: StepCounter;
  readonly flow: FlowHooks;
  readonly history: MemoryHistory;
  readonly transcript = new Transcript();
  readonly mistakes = new Mistakes();
  /** The latest moment that has been reached, and what the run came to there, if it cannot go on. */
  frontier: { readonly position: Position; readonly halt?: "input" | "ended" };
  private readonly tape: { pieces: Uint8Array[]; arrivals: Arrival[] };
  /** The time at which a key was last pressed. Several that are pressed then come one after the other. */
  private pressedAt: number | undefined;
  private choices: ThreadChoice[];
  private progress: Progress = { taken: 0, misses: 0, choicesMade: 0, isAtStep: false, outcome: undefined };
  private readonly checkpoints: Checkpoints<Checkpoint>;

  constructor(private readonly setup: ReplaySetup) {
    const { executable, options, recording } = setup;
    const memory = Memory.obtain(abis[executable.abi].byteOrder, options.memorySize, setup.memory);
    this.machine = { executable, memory, hostCalls: hostCallsFor(executable) };
    const pieces = [...(recording?.input ?? [])];
    const given = { pieces, arrivals: recording?.arrivals };
    this.tape = { pieces, arrivals: pieces.map((_, index) => arrivalOf(given, index)) };
    this.choices = [...(recording?.choices ?? [])];
    this.steps = new StepCounter(executable, setup.lineOf);
    this.flow = new FlowHooks(executable);
    this.history = new MemoryHistory(memory);
    this.checker = new Checker({
      onFinding: (explain, thread) => {
        const step = this.steps.stepOf(thread);
        if (step) this.mistakes.note(explain, step);
      },
    });
    // The last observer's hooks run first, so a suspension comes before any other has seen the instruction.
    const observers = [this.checker, new FindingDetails(this.checker), this.history, this.flow, this.steps];
    const host = {
      write: (_stream: string, bytes: Uint8Array) => this.transcript.add(bytes),
      now: () => 0,
      look: (kind: InputKind) => this.look(kind),
    };
    this.guest = new Process(executable, { ...options, memorySize: memory.size }, host, { memory, observers });
    const loaded = this.guest.run(0);
    if (loaded.state === "ended") throw new Error(loaded.outcome.messages.map(({ message }) => message).join(" "));
    this.frontier = { position: this.position };
    this.checkpoints = new Checkpoints(this.save(), setup.limits ?? defaultLimits);
  }

  get position(): Position {
    return { step: this.steps.count + (this.outcome ? 1 : 0), time: this.guest.instructions };
  }

  get outcome(): Outcome | undefined {
    return this.progress.outcome;
  }

  get isAtStep(): boolean {
    return this.progress.isAtStep;
  }

  get recording(): Recording {
    return { input: this.tape.pieces, arrivals: worthKeeping(this.tape.arrivals), choices: this.choices };
  }

  /** The thread that the student has chosen to run from the present moment on. */
  get chosenThread(): number | undefined {
    return this.choices.findLast(({ position }) => !isBefore(this.position, position))?.thread;
  }

  subjectFor(thread: Thread): Subject {
    return { ...this.machine, view: this.checker.view, thread };
  }

  addInput(piece: Uint8Array): void {
    this.tape.pieces.push(piece);
    this.tape.arrivals.push(arrivalAt(this.progress, this.guest.terminalMode.kind));
    if (this.frontier.halt === "input") this.frontier = { position: this.frontier.position };
  }

  /** Whether the program has been looking for input without waiting, so that a key could be pressed now. */
  get isLooking(): boolean {
    return this.progress.misses > 0 && !this.outcome && !this.setup.isInputComplete;
  }

  /** Gives the run another future, in which the program's next look finds this piece. */
  *press(piece: Uint8Array): Pausable<void> {
    const { tape, progress } = this;
    const isWaitingAlready = tape.pieces.length > progress.taken && this.pressedAt === this.position.time;
    const kept = isWaitingAlready ? tape.pieces.length : progress.taken;
    tape.pieces.splice(kept, Infinity, piece);
    const misses = isWaitingAlready ? 0 : progress.misses;
    tape.arrivals.splice(kept, Infinity, arrivalAt({ ...progress, misses }, this.guest.terminalMode.kind));
    this.pressedAt = this.position.time;
    yield* this.branch();
  }

  /** Gives the run another future, in which a thread has the right of way. */
  *choose(thread: number | undefined): Pausable<void> {
    const { position } = this;
    this.choices = [...this.choices.filter((choice) => isBefore(choice.position, position)), { position, thread }];
    yield* this.branch();
  }

  /** Forgets all that was known of the run after the present moment. */
  private *branch(): Pausable<void> {
    const { position } = this;
    this.checkpoints.discardFrom(position);
    this.mistakes.forgetFrom(this.isAtStep ? position.step : position.step + 1);
    this.frontier = { position };
    this.rewindBefore(position);
    yield* this.runTo(position);
  }

  /** Goes to the first moment that is not before `goal`, or as far as the run goes. */
  *seek(goal: Position): Pausable<Halt> {
    const { position } = this;
    const isOnTheWay = isBefore(position, goal) && !isBefore(position, this.checkpoints.before(goal).position);
    if (!isOnTheWay) this.rewindBefore(goal);
    return yield* this.runTo(goal);
  }

  /** Restores the last checkpoint before `goal`. */
  rewindBefore(goal: Position): void {
    const checkpoint = this.checkpoints.before(goal);
    this.history.restore(checkpoint.memory);
    this.guest.restore(checkpoint.process);
    this.checker.restore(checkpoint.checker);
    this.steps.restore(checkpoint.steps);
    this.progress = { ...checkpoint.progress };
    this.transcript.length = checkpoint.outputLength;
  }

  /** Runs forwards to `goal`, or to the first step that passes the test. */
  *runTo(goal: Position, test?: StepTest): Pausable<Halt> {
    while (isBefore(this.position, goal)) {
      const halt = this.outcome ? "ended" : this.runSlice(goal, test);
      this.extendRecord(halt);
      if (halt) return halt;
      if (isBefore(this.position, goal)) yield;
    }
    return "arrived";
  }

  private runSlice(goal: Position, test: StepTest | undefined): Halt | undefined {
    const { steps, progress } = this;
    const { step, time } = this.position;
    const stops = [goal, ...this.makeDueChoices()];
    steps.stopNumber = Math.min(...stops.map((stop) => (stop.step > step ? stop.step : Infinity)));
    steps.stopTest = test;
    steps.stoppedBy = undefined;
    const times = stops.map((stop) => (stop.step > step ? Infinity : stop.time));
    const pause = this.guest.run(
      Math.max(1, Math.min(largestSlice, Math.min(...times, this.checkpoints.nextTime) - time)),
    );
    progress.isAtStep = steps.stoppedBy !== undefined;
    if (pause.state === "input") return this.giveInput() ? undefined : "input";
    if (pause.state === "ended") progress.outcome = pause.outcome;
    return progress.outcome ? "ended" : steps.stoppedBy === "test" ? "test" : undefined;
  }

  /** Gives the position of the next choice, if there is one. */
  private makeDueChoices(): Position[] {
    const { progress, choices } = this;
    for (; progress.choicesMade < choices.length; progress.choicesMade++) {
      const { position, thread } = choices[progress.choicesMade];
      if (isBefore(this.position, position)) return [position];
      this.guest.prefer(thread);
    }
    return [];
  }

  private giveInput(): boolean {
    const { kind } = this.guest.terminalMode;
    const played = play(this.tape, this.progress, kind);
    if (!played && !this.setup.isInputComplete) return false;
    const piece = played ? this.echoed(played) : kind === "any-key" ? madeUpKey.piece : undefined;
    if (piece?.length) this.guest.provideInput(piece);
    else this.guest.endInput();
    return true;
  }

  private look(kind: InputKind): Uint8Array | undefined {
    if (this.setup.isInputComplete && this.progress.taken === this.tape.pieces.length) return new Uint8Array();
    const played = playIfDue(this.tape, this.progress, kind);
    return played && this.echoed(played);
  }

  private echoed({ piece, isEchoed }: Played): Uint8Array {
    if (isEchoed) this.transcript.add(this.setup.echo?.(piece) ?? new Uint8Array());
    return piece;
  }

  private extendRecord(halt: Halt | undefined): void {
    const { position } = this;
    if (halt === "input" || halt === "ended") this.frontier = { position, halt };
    else if (isBefore(this.frontier.position, position)) this.frontier = { position };
    if (position.time >= this.checkpoints.nextTime && !this.outcome) this.checkpoints.add(this.save());
  }

  private save(): Checkpoint {
    return {
      position: this.position,
      memory: this.history.capture(),
      process: this.guest.snapshot(),
      checker: this.checker.snapshot(),
      steps: this.steps.snapshot(),
      progress: { ...this.progress },
      outputLength: this.transcript.length,
    };
  }
}
