import type { Breakpoint, SourceLine } from "../../../runtime/debug/breakpoints.ts";
import type { Debugger, DebugView, Extent, Move } from "../../../runtime/debug/debugger.ts";
import type { ViewRequest } from "../../../runtime/debug/inspector.ts";
import type { Cell } from "../../../runtime/debug/picture/model.ts";
import type { RecordRequest, RecordView } from "../../../runtime/debug/records/records.ts";
import { finish, type Pausable } from "../../../runtime/debug/replay/position.ts";
import type { Recording } from "../../../runtime/debug/replay/replay.ts";
import type { SourceSpan } from "../../../runtime/isa/debug-info.ts";
import { processOptionsOf } from "../../run/description.ts";
import type { Program } from "../../run/driver.ts";
import { echoOfPiece } from "../../run/echo.ts";
import { noInput } from "../../run/input.ts";
import { taskQueue } from "../../workers/next-task.ts";
import { createDebugger } from "./create-debugger.ts";
import { OnDemandCompiler } from "./on-demand-compiler.ts";

/** What brings the terminal to the present step. */
export interface TerminalUpdate {
  /** Whether the screen must be cleared first. */
  readonly isFresh: boolean;
  readonly bytes: Uint8Array;
}

export interface Shown {
  readonly view: DebugView;
  readonly terminal: TerminalUpdate;
  readonly recording: Recording;
}

const sliceMilliseconds = 12;
const explorationMilliseconds = 120;
/** The terminal gets at most this many of the latest bytes, so that a seek stays quick. */
const longestUpdate = 1 << 15;
const cutNotice = "\n[The debugger keeps no more output than this.]\n";

/** One debugging session, in a worker. Requests are served in order, in slices, so that a pause gets through. */
export class DebugService {
  private session: Debugger | undefined;
  private compiler: OnDemandCompiler | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private isPausing = false;
  /** Counts the requests after which a record that is being made is of no use. */
  private turns = 0;
  /** How much of the output the terminal shows. */
  private shownLength = Infinity;
  private inputKind: DebugView["inputKind"] = "line";
  private readonly nextTask = taskQueue();

  /** Gives the lines that have a statement. */
  start({ description, executable }: Program, choices: Recording["choices"]): SourceLine[] {
    const { seed, input = noInput } = description;
    if (!executable || seed === undefined) throw new Error("The debugger needs a program that was built, and a seed.");
    this.compiler = new OnDemandCompiler(description);
    this.session = createDebugger(description, this.compiler, {
      executable,
      options: { ...processOptionsOf(description), seed },
      recording: { input: input.pieces, arrivals: input.arrivals, choices },
      isInputComplete: input.isComplete,
      echo: echoOfPiece,
    });
    return this.session.replay.steps.statementLines();
  }

  move(move: Move, breakpoints: readonly Breakpoint[], request: ViewRequest): Promise<Shown> {
    this.isPausing = false;
    this.turns++;
    return this.inTurn(async (session) => {
      if (request.watches.length > 0 || breakpoints.some(({ condition }) => condition)) await this.compiler?.load();
      // The terminal has shown the line as it was typed. Drawing it afresh would lose the lines pasted after it.
      const isLine = move.kind === "input" && move.piece.length > 0 && this.inputKind === "line";
      if (isLine) this.shownLength += echoOfPiece(move.piece).length;
      const isDone = await this.workUnless(session.move(move, breakpoints), () => this.isPausing);
      if (!isDone) finish(session.pause());
      return this.show(session, request);
    });
  }

  pause(): void {
    this.isPausing = true;
  }

  look(request: ViewRequest): Promise<Shown> {
    return this.inTurn(async (session) => {
      if (request.watches.length > 0) await this.compiler?.load();
      return this.show(session, request);
    });
  }

  peek(expression: string, span: SourceSpan, request: ViewRequest): Promise<Cell | undefined> {
    return this.inTurn(async (session) => {
      await this.compiler?.load();
      return finish(session.peek(expression, span, request));
    });
  }

  /** Undefined if a move, or the request for another record, has come meanwhile. */
  record(request: RecordRequest): Promise<RecordView | undefined> {
    const turn = ++this.turns;
    return this.inTurn(async (session) => {
      if (request.kind === "loop" && Object.values(request.added).flat().length > 0) await this.compiler?.load();
      let record: RecordView | undefined;
      const work = function* (): Pausable<void> {
        record = yield* session.record(request);
      };
      if (turn === this.turns) await this.workUnless(work(), () => turn !== this.turns);
      return record;
    });
  }

  /** Runs ahead for a moment, and gives way to any other request. */
  explore(): Promise<Extent> {
    return this.inTurn(async (session) => {
      const end = performance.now() + explorationMilliseconds;
      await this.workUnless(session.explore(), () => this.waiting > 0 || performance.now() > end);
      return session.extent;
    });
  }

  private inTurn<Result>(serve: (session: Debugger) => Result | Promise<Result>): Promise<Result> {
    this.waiting++;
    const result = this.queue.then(() => {
      this.waiting--;
      if (!this.session) throw new Error("The debugger has not been started.");
      return serve(this.session);
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Gives whether the work was finished. */
  private async workUnless(work: Pausable<void>, shouldStop: () => boolean): Promise<boolean> {
    for (let sliceEnd = performance.now() + sliceMilliseconds; !work.next().done; ) {
      if (performance.now() < sliceEnd) continue;
      await this.nextTask();
      if (shouldStop()) {
        work.return();
        return false;
      }
      sliceEnd = performance.now() + sliceMilliseconds;
    }
    return true;
  }

  private show(session: Debugger, request: ViewRequest): Shown {
    const view = finish(session.look(request));
    const { transcript, recording } = session.replay;
    const { length, keptLength } = transcript;
    const isCut = length > keptLength;
    const isFresh = isCut || length < this.shownLength || length - this.shownLength > longestUpdate;
    const kept = transcript.since(isFresh ? Math.max(0, keptLength - longestUpdate) : this.shownLength);
    const bytes = isCut ? new Uint8Array([...kept, ...new TextEncoder().encode(cutNotice)]) : kept;
    this.shownLength = length;
    this.inputKind = view.inputKind;
    return { view, terminal: { isFresh, bytes }, recording };
  }
}
