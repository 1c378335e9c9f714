import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Thread } from "../../machine/thread.ts";
import { contains, isSameSpan } from "../expression/variables.ts";
import { Library } from "../picture/library.ts";
import type { Replay } from "../replay/replay.ts";
import type { Step } from "../replay/steps.ts";
import { type Column, type Reading, readColumn } from "./loop-columns.ts";
import type { Loop } from "./loops.ts";
import { Recorder } from "./recorder.ts";

/** From the run's coming to a loop until it leaves it. An inner loop has many visits. */
export interface Visit {
  readonly number: number;
  readonly thread: number;
  /** Of the call that it happens in. */
  readonly depth: number;
  /** The first step after it. */
  end?: number;
}

export interface RecordedRow {
  readonly visit: Visit;
  /** The number of the pass, or the state on entering the loop or after its test has failed. */
  readonly pass: number | "before" | "after";
  readonly start: number;
  /** The step at whose start the values were read. */
  end?: number;
  readings?: readonly Reading[];
  output?: string;
  /** The step at which each column that is declared in the body came to exist. */
  readonly reached: Map<Column, number>;
}

/** How far the output had got. */
interface OutputMark {
  readonly written: number;
  readonly unwritten: Uint8Array;
}

interface Progress {
  readonly visit: Visit;
  passes: number;
  /** The pass that is under way. */
  row: RecordedRow | undefined;
  isTesting: boolean;
  isRepeating: boolean;
  mark: OutputMark | undefined;
}

/** The first rows are always read, and later ones from so many steps before the present. */
const limits = { rows: 2000, stepsBefore: 5000, rowsAhead: 300, outputBytes: 200 };

/** The passes of one loop. Of a long loop it counts all, and keeps those near the present. */
export class LoopRecord extends Recorder {
  rows: RecordedRow[] = [];
  /** The rows that ended before this step are not kept. */
  from = 0;
  private library: Library | undefined;
  private visits = 0;
  private made = 0;
  /** For each thread, outermost call first. */
  private readonly open = new Map<number, Progress[]>();

  constructor(
    replay: Replay,
    readonly loop: Loop,
    readonly columns: readonly Column[],
  ) {
    super(replay);
  }

  protected get isFull(): boolean {
    const { rows } = this;
    return rows.length > limits.rowsAhead && rows[rows.length - limits.rowsAhead].start > this.present.step;
  }

  entering(thread: Thread): void {
    this.progressAt(thread, this.replay.checker.view.depthOf(thread) - 1);
  }

  leaving(thread: Thread): void {
    const progress = this.progressAt(thread, this.replay.checker.view.depthOf(thread) - 1);
    if (progress) this.leave(progress, thread, this.replay.steps.count + 1);
  }

  repeating(thread: Thread, span: SourceSpan): void {
    const progress = this.progressAt(thread, this.replay.checker.view.depthOf(thread) - 1);
    if (!progress || !contains(span, this.loop.span)) return;
    if (isSameSpan(span, this.loop.span)) progress.isRepeating = true;
    else this.leave(progress, thread, this.replay.steps.count + 1);
  }

  /** The values as they are now, in the call of a row. */
  read(thread: Thread, { visit, reached }: RecordedRow, now: number): Reading[] {
    const subject = this.replay.subjectFor(thread);
    const frame = subject.view.frameOf(thread, visit.depth);
    return this.columns.map((column) =>
      column.needs && (reached.get(column) ?? Infinity) > now
        ? { kind: "absent" }
        : readColumn(subject, { thread, frame, span: column.needs ?? this.loop.test }, column),
    );
  }

  protected step({ thread, number, site: { kind, span, address } }: Step): void {
    const { info, test, body, advance } = this.loop;
    const depth = this.replay.checker.view.depthOf(thread) - 1;
    let progress = this.progressAt(thread, depth);
    if (kind === "return" || address < info.address || address >= info.address + info.size) return;
    const [isTest, isBody] = [contains(test, span), contains(body, span)];
    if (!isTest && !isBody && !contains(advance, span)) {
      if (progress) this.leave(progress, thread, number);
      return;
    }
    const isNew = !progress;
    progress ??= this.enter(thread, depth, number);
    if (progress.isRepeating) this.endPass(progress, thread, number);
    progress.isRepeating = false;
    // A body without statements has no step, so its pass shows only in what follows the test.
    if (!progress.row && (progress.isTesting || isBody || (isNew && test.start > body.start)))
      progress.row = this.add(progress, ++progress.passes, number);
    if (isBody && progress.row) this.noteReached(progress.row, span, number);
    else this.endPass(progress, thread, number);
    progress.isTesting = isTest;
  }

  /** Ends the visits in deeper calls, which `longjmp` has left. */
  private progressAt(thread: Thread, depth: number): Progress | undefined {
    const stack = this.open.get(thread.id);
    let last = stack?.at(-1);
    for (; last && last.visit.depth > depth; last = stack?.at(-1)) {
      last.visit.end = this.replay.steps.count;
      if (last.row) last.row.end = last.visit.end;
      stack?.pop();
    }
    return last?.visit.depth === depth ? last : undefined;
  }

  private enter(thread: Thread, depth: number, step: number): Progress {
    const visit = { number: ++this.visits, thread: thread.id, depth };
    const progress = { visit, passes: 0, row: undefined, isTesting: false, isRepeating: false, mark: undefined };
    this.open
      .set(thread.id, this.open.get(thread.id) ?? [])
      .get(thread.id)
      ?.push(progress);
    this.close(progress, this.add(progress, "before", step), thread, step);
    return progress;
  }

  private leave(progress: Progress, thread: Thread, step: number): void {
    if (progress.isTesting) this.close(progress, this.add(progress, "after", step), thread, step);
    this.endPass(progress, thread, step);
    progress.visit.end = step;
    this.open.get(thread.id)?.pop();
  }

  private endPass(progress: Progress, thread: Thread, step: number): void {
    if (progress.row) this.close(progress, progress.row, thread, step);
    progress.row = undefined;
  }

  private noteReached({ reached }: RecordedRow, span: SourceSpan, step: number): void {
    for (const column of this.columns) {
      if (column.needs?.start === span.start && !reached.has(column)) reached.set(column, step);
    }
  }

  private add({ visit }: Progress, pass: RecordedRow["pass"], start: number): RecordedRow {
    const row = { visit, pass, start, reached: new Map() };
    this.made++;
    if (this.rows.push(row) > 2 * limits.rows) this.forget(this.rows[limits.rows].start);
    return row;
  }

  private close(progress: Progress, row: RecordedRow, thread: Thread, step: number): void {
    row.end = step;
    if (this.made > limits.rows && step < this.present.step - limits.stepsBefore) {
      progress.mark = undefined;
      this.forget(step + 1);
      return;
    }
    row.readings = this.read(thread, row, step);
    const { transcript, guest } = this.replay;
    guest.flushOutput();
    const before = progress.mark;
    this.library ??= new Library(this.replay.subjectFor(thread), guest);
    const unwritten = this.library.unwrittenBytes();
    progress.mark = { written: transcript.length, unwritten };
    if (before) row.output = this.outputSince(before, unwritten);
  }

  private forget(from: number): void {
    this.from = from;
    this.rows = this.rows.filter(({ end = Infinity }) => end >= from);
  }

  /** What waits in the buffer counts for the pass that printed it, not for the one that flushed it. */
  private outputSince(before: OutputMark, unwritten: Uint8Array): string {
    const most = before.unwritten.length + limits.outputBytes;
    const bytes = [...this.replay.transcript.since(before.written, most), ...unwritten.subarray(0, most)];
    const decode = (some: Iterable<number>): string => new TextDecoder().decode(Uint8Array.from(some));
    const text = decode(bytes.slice(0, most)).replace(decode(before.unwritten), "");
    return bytes.length >= most ? `${text}…` : text;
  }
}
