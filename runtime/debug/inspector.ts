import type { SourceSpan } from "../isa/debug-info.ts";
import type { Finding } from "../machine/fault.ts";
import { functionAt } from "../machine/program.ts";
import type { Thread } from "../machine/thread.ts";
import type { Outcome } from "../os/run.ts";
import { attempt, ExpressionError } from "./expression/problem.ts";
import { type ExpressionCompiler, WatchEvaluator } from "./expression/watches.ts";
import { FaultyLine } from "./findings/faulty-line.ts";
import { CellReader } from "./picture/cells.ts";
import type { Changes } from "./picture/elements.ts";
import { Library } from "./picture/library.ts";
import { type Cell, cellsOf, cellsWithin, type Picture, type Unfolded } from "./picture/model.ts";
import { drawPicture, shownDepths } from "./picture/picture.ts";
import { type ProcessorView, viewProcessor } from "./processor-view.ts";
import type { MemoryImage } from "./replay/pages.ts";
import { isBefore, type Position } from "./replay/position.ts";
import type { Replay, ThreadChoice } from "./replay/replay.ts";
import { returnedTo } from "./returned.ts";
import { type Call, callsOf, isInScope } from "./stack.ts";

/** What the student wants to see. */
export interface ViewRequest {
  readonly watches: readonly string[];
  readonly unfolded: Unfolded;
  /** The depth of the call in which watches are computed; the innermost if absent. */
  readonly depth?: number;
  /** What lies at this address is in the picture, however much is folded. */
  readonly address?: number;
}

export type Watched = { readonly expression: string } & ({ readonly cell: Cell } | { readonly problem: string });

export interface ThreadView {
  readonly id: number;
  readonly isWaiting: boolean;
  /** Where its innermost call of the user's stands, if it is in one. */
  readonly span?: SourceSpan;
  readonly line?: number;
  /** If that is at one declarator of a declaration, the type that the declaration starts with. */
  readonly specifiers?: SourceSpan;
}

/** All that is shown of one moment. */
export interface Sight {
  readonly position: Position;
  /** How the thread in focus stands: before a statement, just back from a call, or in the middle of a step. */
  readonly stance: "statement" | "return" | "within" | "library";
  /** The call that the thread is just back from. */
  readonly returned?: { readonly function: string; readonly result?: Cell };
  readonly focus: number;
  readonly chosenThread: ThreadChoice["thread"];
  readonly threads: readonly ThreadView[];
  readonly picture: Picture;
  readonly watches: readonly Watched[];
  readonly processor: ProcessorView;
  /** What goes wrong in this step. */
  readonly mistake?: Finding;
  /** Present at the last step. */
  readonly outcome?: Outcome;
}

/** What is kept of a moment that was shown, to tell what has changed since. */
interface Seen {
  readonly position: Position;
  readonly memory: MemoryImage;
  readonly cells: Map<string, Cell>;
  readonly registers: ReadonlyMap<Thread, Int32Array>;
}

/** Describes the moment at which a replay stands. */
export class Inspector {
  private earlier: Seen | undefined;
  private present: Seen | undefined;

  constructor(
    private readonly replay: Replay,
    private readonly compiler: ExpressionCompiler,
    private readonly lineOf: (span: SourceSpan) => number,
  ) {}

  look(focus: Thread, { watches, unfolded, depth, address }: ViewRequest): Sight {
    const { replay, lineOf } = this;
    const { position, outcome, chosenThread } = replay;
    const subject = this.replay.subjectFor(focus);
    const present = this.notePresent();
    const changes = this.changesUpTo(present);
    const stacks = replay.guest
      .threads()
      .map(({ id, thread, isWaiting }) => ({ thread: id, isWaiting, calls: this.calls(thread, unfolded) }));
    const library = new Library(subject, replay.guest);
    const picture = drawPicture(subject, {
      stacks: stacks.filter(({ calls }) => calls.length > 0),
      midStatement: replay.guest
        .threads()
        .flatMap(({ thread, isWaiting }) =>
          outcome || isWaiting || this.stanceOf(thread) === "statement" ? [] : thread,
        ),
      unfolded,
      changes,
      lineOf,
      library,
      address,
    });
    for (const cell of cellsOf(picture).flatMap(cellsWithin)) present.cells.set(cell.key, cell);

    const calls = stacks.find(({ thread }) => thread === focus.id)?.calls ?? [];
    const evaluator = new WatchEvaluator(
      subject,
      this.compiler,
      calls.find(({ frame }) => frame.depth === depth) ?? calls.at(-1),
    );
    const reader = new CellReader(subject, { unfolded, changes, library });
    const threads = stacks.map(({ thread: id, isWaiting, calls }) => {
      const span = calls.at(-1)?.span;
      return { id, isWaiting, span, line: span && lineOf(span), specifiers: specifiersAt(calls.at(-1)) };
    });
    const stance = this.stanceOf(focus);
    const returned = stance === "return" ? returnedTo(subject) : undefined;
    return {
      ...{ position, outcome, chosenThread, threads, picture },
      stance,
      returned: returned && { ...returned, result: returned.result && reader.ofValue("result", returned.result) },
      focus: focus.id,
      watches: watches.map((expression) => watch(expression, evaluator, reader)),
      processor: viewProcessor(subject.executable, focus, this.earlier?.registers.get(focus)),
      mistake: this.mistakeIn(calls.at(-1)),
    };
  }

  /** The expression starts with a name, which means the variable that the source means by it at `span`. */
  peek(
    focus: Thread,
    expression: string,
    span: SourceSpan,
    { unfolded, depth = Infinity }: ViewRequest,
  ): Cell | undefined {
    const subject = this.replay.subjectFor(focus);
    const name = /\w+/.exec(expression)?.[0] ?? "";
    const owner = subject.executable.functions.find(({ slots }) =>
      slots.some(
        ({ variable }) =>
          variable?.name === name &&
          (isInScope(variable, span) || (variable.span.file === span.file && variable.span.start === span.start)),
      ),
    );
    const calls = this.calls(focus, unfolded).filter(({ frame }) => !owner || frame.info === owner);
    const call = calls.findLast(({ frame }) => frame.depth <= depth) ?? calls.at(-1);
    const evaluator = new WatchEvaluator(subject, this.compiler, call && { ...call, span });
    if ((owner && !call) || !evaluator.isVariable(name)) return undefined;
    const library = new Library(subject, this.replay.guest);
    const watched = watch(expression, evaluator, new CellReader(subject, { unfolded: {}, library }));
    return "cell" in watched ? watched.cell : undefined;
  }

  /** Before its step has run, with the values that its line is about to use. */
  private mistakeIn(call: Call | undefined): Finding | undefined {
    const { mistakes, position, steps } = this.replay;
    const mistake = mistakes.at(position.step);
    const step = call && steps.stepOf(call.thread);
    if (!mistake || !call || step?.number !== position.step || step.site.address !== call.thread.pc) return mistake;
    const line = new FaultyLine(this.replay.subjectFor(call.thread), call, step.site.address, step.site.span);
    return { ...mistake, values: line.values() };
  }

  private calls(thread: Thread, unfolded: Unfolded): Call[] {
    const { view } = this.replay.checker;
    const depths = shownDepths(thread.id, view.depthOf(thread), unfolded);
    return callsOf(this.replay.machine, view, { thread, site: this.replay.steps.stepOf(thread)?.site }, depths);
  }

  private stanceOf(thread: Thread): Sight["stance"] {
    const site = this.replay.steps.stepOf(thread)?.site;
    if (site?.address === thread.pc) return site.kind;
    return functionAt(this.replay.machine.executable, thread.pc)?.inLibrary ? "library" : "within";
  }

  private notePresent(): Seen {
    const { position, history, guest } = this.replay;
    const { present } = this;
    if (present && !isBefore(position, present.position) && !isBefore(present.position, position)) return present;
    const registers = new Map(guest.threads().map(({ thread }) => [thread, thread.words.slice()]));
    this.earlier = present;
    this.present = { position, memory: history.capture(), cells: new Map(), registers };
    return this.present;
  }

  private changesUpTo(present: Seen): Changes | undefined {
    const { earlier, replay } = this;
    return (
      earlier && {
        firstIn: (start, end) => replay.history.firstDifference(earlier.memory, present.memory, start, end),
        earlier: (key) => earlier.cells.get(key),
      }
    );
  }
}

function specifiersAt(call: Call | undefined): SourceSpan | undefined {
  const { start, end } = call?.span ?? {};
  const probe = call?.frame.info.probes.find(
    ({ note, span }) => note.kind === "statement" && span.start === start && span.end === end,
  );
  return probe?.note.kind === "statement" ? probe.note.specifiers : undefined;
}

function watch(expression: string, evaluator: WatchEvaluator, reader: CellReader): Watched {
  const result = attempt(() => evaluator.evaluate(expression));
  return result instanceof ExpressionError
    ? { expression, problem: result.message }
    : { expression, cell: reader.ofValue(expression, result) };
}
