import type { SourceSpan } from "../isa/debug-info.ts";
import type { Thread } from "../machine/thread.ts";
import type { InputKind } from "../os/terminal/state.ts";
import { type Breakpoint, BreakpointSet } from "./breakpoints.ts";
import { type ExpressionCompiler, WatchEvaluator } from "./expression/watches.ts";
import { Inspector, type Sight, type ViewRequest } from "./inspector.ts";
import {
  outsideCalls,
  outsideThisCall,
  returnFromCallAt,
  runBackToChange,
  runBackUntil,
  runUntil,
  stepInstruction,
  stepInstructionBack,
  stepInstructionsUntil,
} from "./moves.ts";
import type { Cell } from "./picture/model.ts";
import type { Place } from "./place.ts";
import { type RecordRequest, Records, type RecordView } from "./records/records.ts";
import { endOfRun, isBefore, type Pausable, type Position, startOfStep } from "./replay/position.ts";
import { type Halt, Replay, type ReplaySetup } from "./replay/replay.ts";
import type { StepTest } from "./replay/steps.ts";
import { callOfStep } from "./stack.ts";

export type Move =
  | { readonly kind: "into" | "over" | "out" | "continue" }
  | { readonly kind: "instruction" | "instruction-over" }
  | { readonly kind: "back" | "back-over" | "back-continue" | "back-instruction" }
  | { readonly kind: "seek"; readonly position: Position }
  | { readonly kind: "last-change"; readonly place: Place }
  | { readonly kind: "choose"; readonly thread: number | undefined }
  /** Goes on with the move that had to wait for this. */
  | { readonly kind: "input"; readonly piece: Uint8Array }
  /** Typed while the program only looks for input. It finds this the next time. */
  | { readonly kind: "press"; readonly piece: Uint8Array };

/** How much of the run is known. */
export interface Extent {
  readonly steps: number;
  /** Absent if the run goes on. */
  readonly halt?: "input" | "ended";
  /** The steps in which the program makes a mistake. */
  readonly mistakes: readonly number[];
}

export interface DebugView extends Sight {
  readonly extent: Extent;
  readonly needsInput: boolean;
  /** Whether the program looks for input without waiting for it. */
  readonly isLooking: boolean;
  readonly inputKind: InputKind;
  /** What the last move has to report. */
  readonly remark?: string;
}

/** A run that a student walks through, forwards and back. */
export class Debugger {
  readonly replay: Replay;
  private readonly inspector: Inspector;
  private readonly records: Records;
  /** Where the student is. The replay may be elsewhere, exploring. */
  private position: Position;
  private focus: Thread;
  private remark: string | undefined;
  /** The latest forward move, which can be taken up again. */
  private advance: (() => Pausable<Halt>) | undefined;

  constructor(
    setup: ReplaySetup,
    private readonly compiler: ExpressionCompiler,
  ) {
    this.replay = new Replay(setup);
    this.inspector = new Inspector(this.replay, compiler, setup.lineOf);
    this.records = new Records(this.replay, compiler, setup.lineOf);
    this.position = this.replay.position;
    this.focus = this.replay.guest.threads()[0].thread;
  }

  get extent(): Extent {
    const { frontier, mistakes } = this.replay;
    return { steps: frontier.position.step, halt: frontier.halt, mistakes: mistakes.steps() };
  }

  *move(move: Move, breakpoints: readonly Breakpoint[] = []): Pausable<void> {
    yield* this.comeBack();
    const { replay, compiler } = this;
    const stops = new BreakpointSet(
      breakpoints,
      replay.steps.statementLines(),
      (step) => new WatchEvaluator(replay.subjectFor(step.thread), compiler, callOfStep(replay.checker.view, step)),
    );
    this.remark = undefined;
    if (move.kind !== "input") this.advance = undefined;
    if (move.kind === "choose" || move.kind === "press") this.records.forget();
    yield* this.perform(move, stops.stopsAt);
    this.remark ??= stops.problems.get(replay.position.step);
    this.settle(move.kind === "choose");
  }

  /** Follows a move that was dropped. One that was going forwards ends at the step that it had reached. */
  *pause(): Pausable<void> {
    if (!this.advance) return;
    const reached = startOfStep(this.replay.position.step);
    yield* this.replay.seek(isBefore(this.position, reached) ? reached : this.position);
    this.settle(false);
  }

  /** Runs ahead to learn how long the run is. The student's position stays. */
  *explore(): Pausable<void> {
    if (!this.replay.frontier.halt) yield* this.replay.seek(endOfRun);
  }

  *look(request: ViewRequest): Pausable<DebugView> {
    yield* this.comeBack();
    const { frontier, isLooking, guest } = this.replay;
    const needsInput = frontier.halt === "input" && !isBefore(this.position, frontier.position);
    return {
      ...this.inspector.look(this.focus, request),
      extent: this.extent,
      needsInput,
      isLooking,
      inputKind: guest.terminalMode.kind,
      remark: this.remark,
    };
  }

  /** The tree of calls or the table of a loop, as it stands at the present step. */
  *record(request: RecordRequest): Pausable<RecordView> {
    yield* this.comeBack();
    return yield* this.records.show(request, this.focus.id, () => this.comeBack());
  }

  /** The value of an expression that stands in the source, if its variables exist now. */
  *peek(expression: string, span: SourceSpan, request: ViewRequest): Pausable<Cell | undefined> {
    yield* this.comeBack();
    return this.inspector.peek(this.focus, expression, span, request);
  }

  private *perform(move: Move, atBreakpoint: StepTest): Pausable<unknown> {
    const { replay, focus } = this;
    const orBreakpoint =
      (test: StepTest): StepTest =>
      (step) =>
        test(step) || atBreakpoint(step);
    const forwardsTo = (test: StepTest): Pausable<Halt> => this.goForwards(() => runUntil(replay, test));
    switch (move.kind) {
      case "into":
        return yield* forwardsTo(() => true);
      case "over":
        return yield* forwardsTo(orBreakpoint(outsideCalls(replay, focus)));
      case "out":
        return yield* forwardsTo(orBreakpoint(outsideThisCall(replay, focus)));
      case "continue":
        return yield* forwardsTo(atBreakpoint);
      case "instruction":
        return yield* this.goForwards(() => stepInstruction(replay));
      case "instruction-over":
        return yield* this.stepOverInstruction(atBreakpoint);
      case "back":
        return yield* runBackUntil(replay, () => true);
      case "back-over":
        return yield* runBackUntil(
          replay,
          this.isInUserCode() ? orBreakpoint(outsideCalls(replay, focus)) : () => true,
        );
      case "back-continue":
        return yield* runBackUntil(replay, atBreakpoint);
      case "back-instruction":
        return yield* stepInstructionBack(replay);
      case "seek":
        return yield* this.goForwards(() => replay.seek({ ...move.position, step: Math.max(move.position.step, 1) }));
      case "choose":
        return yield* replay.choose(move.thread);
      case "last-change":
        if (!(yield* runBackToChange(replay, move.place)))
          this.remark = "Nothing has changed this since the program started.";
        return undefined;
      case "press":
        this.remark = "The program will find what you typed when it next looks for input.";
        return yield* replay.press(move.piece);
      case "input":
        replay.addInput(move.piece);
        return yield* this.advance?.() ?? forwardsTo(() => true);
    }
  }

  private stepOverInstruction(atBreakpoint: StepTest): Pausable<Halt> {
    const { replay, focus } = this;
    const isBack = returnFromCallAt(replay, focus);
    return this.goForwards(() =>
      isBack ? stepInstructionsUntil(replay, isBack, atBreakpoint) : stepInstruction(replay),
    );
  }

  private goForwards(advance: () => Pausable<Halt>): Pausable<Halt> {
    this.advance = advance;
    return advance();
  }

  private isInUserCode(): boolean {
    return this.replay.checker.view.depthOf(this.focus) > 0;
  }

  private *comeBack(): Pausable<void> {
    const { position } = this.replay;
    if (isBefore(position, this.position) || isBefore(this.position, position)) yield* this.replay.seek(this.position);
  }

  /** Takes the replay's position as the student's, and turns to the thread that matters there. */
  private settle(hasChosen: boolean): void {
    const { guest, steps, isAtStep, chosenThread, position } = this.replay;
    const threads = guest.threads();
    const chosen = threads.find(({ id, isWaiting }) => id === chosenThread && (hasChosen || !isWaiting))?.thread;
    const candidates = [chosen, isAtStep ? steps.newest()?.thread : guest.currentThread, this.focus];
    const isAlive = (candidate: Thread | undefined): boolean => threads.some(({ thread }) => thread === candidate);
    this.focus = candidates.find(isAlive) ?? threads.at(0)?.thread ?? this.focus;
    this.position = position;
  }
}
