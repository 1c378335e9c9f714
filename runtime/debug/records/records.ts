import type { SourceSpan } from "../../isa/debug-info.ts";
import { contains } from "../expression/variables.ts";
import type { ExpressionCompiler } from "../expression/watches.ts";
import { type Pausable, type Position, startOfStep } from "../replay/position.ts";
import type { Replay } from "../replay/replay.ts";
import { callsOf } from "../stack.ts";
import { CallRecord } from "./call-record.ts";
import { type CallTree, callTree } from "./call-tree.ts";
import { columnsOf } from "./loop-columns.ts";
import { LoopRecord } from "./loop-record.ts";
import { type LoopChoice, type LoopTable, loopTable } from "./loop-table.ts";
import { type Loop, loopsOf } from "./loops.ts";

export type RecordRequest = { readonly looksAhead: boolean } & (
  | { readonly kind: "calls" }
  | {
      readonly kind: "loop";
      /** The loop around the present step if absent. */
      readonly loop?: number;
      /** The expressions that were typed, by loop. */
      readonly added: Readonly<Record<number, readonly string[]>>;
    }
);

export type RecordView = CallTree | LoopTable;

/** A record of calls that is full by the present is begun afresh, so many steps before it. */
const stepsBefore = 5000;
/** So many of the innermost calls are searched for a loop. */
const searchedCalls = 50;

/** The tree of calls and the table of a loop. Nothing is recorded until one of them is asked for. */
export class Records {
  private calls: CallRecord | undefined;
  private passes: { readonly key: string; readonly record: LoopRecord } | undefined;
  private loops: readonly Loop[] | undefined;

  constructor(
    private readonly replay: Replay,
    private readonly compiler: ExpressionCompiler,
    private readonly lineOf: (span: SourceSpan) => number,
  ) {}

  /** For when the run has been given another future. */
  forget(): void {
    this.calls = undefined;
    this.passes = undefined;
  }

  /** The replay stands at the present, and `comeBack` takes it there again. */
  *show(request: RecordRequest, focus: number, comeBack: () => Pausable<void>): Pausable<RecordView> {
    const { replay, compiler } = this;
    const present = replay.position;
    if (request.kind === "calls") {
      const record = yield* this.recordCalls(present);
      yield* comeBack();
      return callTree(record, replay, focus, request.looksAhead);
    }
    this.loops ??= loopsOf(replay.machine.executable);
    const loops = this.loops.map((each) => this.choiceOf(each));
    const loop = this.loops[request.loop ?? -1] ?? this.loopAtPresent(this.loops, focus);
    if (!loop) return { kind: "loop", loops, columns: [], rows: [], hasOutput: false };
    const added = request.added[loop.id] ?? [];
    const key = JSON.stringify([loop.id, added]);
    if (this.passes?.key !== key || present.step <= this.passes.record.from)
      this.passes = { key, record: new LoopRecord(replay, loop, columnsOf(loop, this.loops, added, compiler)) };
    const { record } = this.passes;
    yield* record.extend(present);
    yield* comeBack();
    return { kind: "loop", loops, ...loopTable(record, replay, focus, request.looksAhead) };
  }

  private *recordCalls(present: Position): Pausable<CallRecord> {
    const { replay } = this;
    if (!this.calls || present.step <= this.calls.from) this.calls = new CallRecord(replay);
    yield* this.calls.extend(present);
    if (!this.calls.isFull || present.step < this.calls.reach.step) return this.calls;
    yield* replay.seek(startOfStep(Math.max(1, present.step - stepsBefore)));
    this.calls = new CallRecord(replay, replay.position);
    yield* this.calls.extend(present);
    return this.calls;
  }

  /** An inner loop stays on show while the loop around it goes round, and any loop until the run comes to another. */
  private loopAtPresent(loops: readonly Loop[], focus: number): Loop | undefined {
    const { machine, checker, steps, guest } = this.replay;
    const shown = this.passes?.record.loop;
    const thread = guest.threads().find(({ id }) => id === focus)?.thread;
    if (!thread) return shown ?? loops.at(0);
    const depth = checker.view.depthOf(thread);
    const depths = Array.from({ length: Math.min(depth, searchedCalls) }, (_, outwards) => depth - 1 - outwards);
    const calls = callsOf(machine, checker.view, { thread, site: steps.stepOf(thread)?.site }, depths);
    const around = calls.flatMap(({ span }) => loops.findLast((loop) => contains(loop.span, span)) ?? []).at(0);
    if (around) return shown && contains(around.span, shown.span) ? shown : around;
    const [{ frame, span } = { frame: undefined, span: undefined }] = calls;
    return (
      shown ?? loops.find((loop) => loop.info === frame?.info && loop.span.start > (span?.start ?? 0)) ?? loops.at(0)
    );
  }

  private choiceOf({ id, info, span, body, test }: Loop): LoopChoice {
    const header = test.start < body.start ? { ...span, end: body.start } : { ...span, start: body.end };
    return { id, function: info.name, header, line: this.lineOf(span) };
  }
}
