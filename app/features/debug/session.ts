import type { Span } from "../../../compiler/source/span.ts";
import type { Move } from "../../../runtime/debug/debugger.ts";
import type { ViewRequest } from "../../../runtime/debug/inspector.ts";
import type { Cell } from "../../../runtime/debug/picture/model.ts";
import type { RecordRequest, RecordView } from "../../../runtime/debug/records/records.ts";
import { startOfStep } from "../../../runtime/debug/replay/position.ts";
import { runner } from "../../page/running/runner.ts";
import type { Screen } from "../../page/screen/screen.ts";
import { changeSince, type RunRequest } from "../../page/store/run-settings.ts";
import { type AppState, useStore } from "../../page/store/store.ts";
import { settled } from "../../run/description.ts";
import { typedInput } from "../../run/input.ts";
import type { Moment } from "../../work/moment.ts";
import { reasonOf, SupervisedWorker } from "../../workers/supervised-worker.ts";
import { type DebugState, type LinkedMoment, noSession, selectCurrentSpan, useDebug } from "./debug-store.ts";
import type { DebugService, Shown } from "./service.ts";
import { startDebugWorker } from "./start-worker.ts";

/** A move that takes longer than this many milliseconds can be paused. */
const patience = 200;
/** A program may never end, so running ahead unasked stops at one of these. */
const exploration = { steps: 20_000_000, rounds: 250 };
/** In steps or instructions. */
const longWay = 1_000_000;
/** A key that is held down must not pile up moves. */
const mostQueued = 4;

const viewRequestOf = ({ watches, unfolded, depth, finding }: DebugState): ViewRequest => ({
  watches,
  unfolded,
  depth,
  address: finding?.message.object?.address,
});

/** Where a session starts. */
type Goal = Pick<Moment, "position" | "choices">;

/** One run under the debugger, from Debug until Stop. It keeps the stores and the terminal at the present step. */
class Session {
  private readonly worker = new SupervisedWorker<DebugService>(startDebugWorker);
  private readonly subscriptions: (() => void)[] = [];
  /** Absent until the last run has handed over its files. */
  private request: RunRequest | undefined;
  private screen: Screen | undefined;
  private moves: Promise<void> = Promise.resolve();
  private readonly queued: Move[] = [];
  private isExploring = false;
  private isOver = false;

  constructor(private readonly goal: Goal) {}

  open(request: Promise<RunRequest>): Promise<void> {
    useStore.setState({ run: { phase: "building" }, lastRun: undefined });
    this.subscriptions.push(
      useStore.subscribe((state) => this.followPage(state)),
      useDebug.subscribe((state, before) => this.followRequest(state, before)),
    );
    return this.guarded(async () => this.begin(await request));
  }

  /** Moves happen in order. Of several seeks that are waiting, only the last matters. */
  move(move: Move): Promise<void> {
    const { queued } = this;
    if (move.kind === "seek" && queued.at(-1)?.kind === "seek") queued.pop();
    if (queued.length < mostQueued || "piece" in move) queued.push(move);
    this.moves = this.moves.then(() => this.guarded(() => this.makeNextMove()));
    return this.moves;
  }

  pause(): void {
    this.queued.length = 0;
    void this.guarded(() => this.worker.call((service) => service.pause()));
  }

  async peek(expression: string, span: Span): Promise<Cell | undefined> {
    const state = useDebug.getState();
    if (this.isOver || !state.view || state.isStale) return undefined;
    return this.worker
      .call<Cell | undefined>((service) => service.peek(expression, span, viewRequestOf(state)))
      .catch(() => undefined);
  }

  async record(request: RecordRequest): Promise<RecordView | undefined> {
    let record: RecordView | undefined;
    await this.guarded(async () => {
      record = await this.worker.call<RecordView | undefined>((service) => service.record(request));
    });
    return record;
  }

  private async begin(given: RunRequest): Promise<void> {
    if (this.isOver) return;
    const { position, choices = [] } = this.goal;
    const request = { ...given, description: settled(given.description) };
    this.request = request;
    this.worker.start();
    const [program, screen] = await Promise.all([runner.build(request), runner.screen()]);
    if (this.isOver) return;
    this.screen = screen;
    screen.begin();
    if (!program.executable) {
      useStore.setState({ run: { phase: "refused" }, area: "terminal" });
      return;
    }
    this.noteChanges(useStore.getState());
    useDebug.setState({ statements: await this.worker.call((service) => service.start(program, choices)) });
    useStore.getState().openPanel("memory");
    // The controls appear with the first step, and a long way must be one that can be paused.
    if (position.step + position.time > longWay) await this.move({ kind: "seek", position: startOfStep(1) });
    await this.move({ kind: "seek", position });
  }

  private async makeNextMove(): Promise<void> {
    const move = this.queued.shift();
    if (!move) return;
    const state = useDebug.getState();
    const timer = setTimeout(() => this.isOver || this.announceLongMove(), patience);
    const request = { ...viewRequestOf(state), depth: undefined };
    const shown = await this.worker
      .call((service) => service.move(move, state.breakpoints, request))
      .finally(() => clearTimeout(timer));
    this.show(shown, { isRunning: false, depth: undefined });
    if ("piece" in move) this.keepTyped();
    if (shown.view.needsInput) this.turnToTerminal();
    else if (move.kind === "input") useStore.getState().showArea("explain");
    void this.guarded(() => this.explore());
  }

  private turnToTerminal(): void {
    useStore.getState().showArea("terminal");
    this.screen?.focus();
  }

  private announceLongMove(): void {
    useDebug.setState({ isRunning: true });
    useStore.setState({ run: { phase: "running" } });
  }

  private show({ view, terminal, recording }: Shown, changes: Partial<DebugState> = {}): void {
    const { screen, request } = this;
    if (this.isOver || !screen || !request) return;
    const { seed, calendar, diskChanges, window, input } = request.description;
    const typed = input?.isComplete ? [] : recording.input.map((piece) => new TextDecoder().decode(piece));
    const arrivals = input?.isComplete ? undefined : recording.arrivals?.slice();
    if (terminal.isFresh) screen.begin();
    void screen.write(terminal.bytes);
    screen.end();
    const moment = {
      position: view.position,
      seed,
      calendar,
      diskChanges,
      window,
      input: typed,
      arrivals,
      choices: [...recording.choices],
    };
    // A link holds the editor's settings, and so cannot lead back to a run that has others.
    useDebug.setState({ ...changes, view, moment: request.isAside ? undefined : moment });
    useStore.setState({ run: { phase: view.needsInput ? "reading" : "paused" } });
    const file = selectCurrentSpan(useDebug.getState())?.file;
    if (file) useStore.getState().openFile(file);
    if (!view.needsInput && !(view.isLooking && view.inputKind === "key")) return;
    const kind = view.needsInput ? "input" : "press";
    screen.follow({ kind: view.inputKind, hasSignals: true, isWaiting: view.needsInput }, { isStepped: true });
    void screen.read().then((piece = new Uint8Array()) => {
      // The worker's record follows, but Stop may come before it.
      if (!this.isOver && !request.isAside)
        useStore.getState().setTyped([...typed, new TextDecoder().decode(piece)], arrivals);
      return this.move({ kind, piece });
    });
  }

  private keepTyped(): void {
    const { moment } = useDebug.getState();
    if (!this.isOver && moment?.input) useStore.getState().setTyped(moment.input, moment.arrivals);
  }

  /** Finds out how long the run is while the student looks at a step. */
  private async explore(): Promise<void> {
    if (this.isExploring) return;
    this.isExploring = true;
    for (let round = 0; round < exploration.rounds && !this.isOver && this.queued.length === 0; round++) {
      const known = useDebug.getState().view?.extent;
      if (!known || known.halt || known.steps >= exploration.steps) break;
      const extent = await this.worker.call((service) => service.explore());
      useDebug.setState(({ view }) => ({ view: view && { ...view, extent } }));
    }
    this.isExploring = false;
  }

  /** The session ends when anything else takes the terminal over: Stop, Run, Check, or another program. */
  private followPage(state: AppState): void {
    if (["idle", "stopped", "refused", "failed"].includes(state.run.phase)) this.close();
    else this.noteChanges(state);
  }

  private noteChanges(state: AppState): void {
    const change = this.request && changeSince(this.request, state);
    const [isStale, hasOtherOptions] = [change === "text", change === "options"];
    const shown = useDebug.getState();
    if (isStale !== shown.isStale || hasOtherOptions !== shown.hasOtherOptions)
      useDebug.setState({ isStale, hasOtherOptions });
  }

  private followRequest(state: DebugState, before: DebugState): void {
    const isNewRequest =
      state.watches !== before.watches || state.unfolded !== before.unfolded || state.depth !== before.depth;
    if (!isNewRequest || state.view !== before.view || !state.view) return;
    void this.guarded(async () => this.show(await this.worker.call((service) => service.look(viewRequestOf(state)))));
  }

  private async guarded(work: () => Promise<void>): Promise<void> {
    try {
      if (!this.isOver) await work();
    } catch (error) {
      if (!this.isOver) useStore.setState({ run: { phase: "failed", reason: reasonOf(error) }, area: "terminal" });
    }
  }

  private close(): void {
    this.isOver = true;
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.worker.end("The debugger was stopped.");
    this.screen?.end();
    useDebug.setState(noSession);
  }
}

function atMoment({ settings, description }: RunRequest, moment: LinkedMoment): RunRequest {
  const { seed = description.seed, calendar, diskChanges = description.diskChanges, window } = moment;
  const input = description.input?.isComplete ? description.input : typedInput(moment.input, moment.arrivals);
  return { settings, description: { ...description, seed, calendar, diskChanges, input, window } };
}

/** The page's debugger: the session that is open, if there is one. */
class Debugging {
  private session: Session | undefined;
  /** How to restart the open session, if the editor's settings do not describe its run. */
  private again: (() => Promise<void>) | undefined;

  /** Starts afresh on the program in the editor: at the first step, or at the moment of a link. */
  start(moment: LinkedMoment = { position: startOfStep(1) }): Promise<void> {
    useDebug.setState(({ watches }) => ({ watches: moment.watches ?? watches }));
    return this.open(moment, async () => atMoment(await runner.request("check"), moment));
  }

  /** Starts at the first step again, and answers the program with what has been typed in this session. */
  restart(): Promise<void> {
    if (this.again) return this.again();
    const { input, arrivals } = useDebug.getState().moment ?? {};
    return this.start({ position: startOfStep(1), input, arrivals });
  }

  /** Repeats a run of Check, whatever the editor holds by now, up to its fault or to the step of an earlier time. */
  async openFinding(run: RunRequest, finding: NonNullable<DebugState["finding"]>, earlier?: number): Promise<void> {
    const opening = this.open({ position: { step: 0, time: earlier ?? finding.time } }, async () => run);
    useDebug.setState({ finding });
    const { session } = this;
    await opening;
    if (earlier !== undefined) await session?.move({ kind: "back" });
  }

  /** Goes to the start of the step in which this many instructions had run. */
  async goToStepAt(time: number): Promise<void> {
    await Promise.all([this.move({ kind: "seek", position: { step: 0, time } }), this.move({ kind: "back" })]);
  }

  /** Steps through a run that the editor's settings do not describe, such as a check of an exercise. */
  repeat(run: RunRequest, again: () => Promise<void>): Promise<void> {
    const opening = this.open({ position: startOfStep(1) }, async () => run);
    this.again = again;
    return opening;
  }

  private open(goal: Goal, makeRequest: () => Promise<RunRequest>): Promise<void> {
    runner.stop();
    this.again = undefined;
    useDebug.setState({ finding: undefined, offer: undefined });
    this.session = new Session(goal);
    return this.session.open(makeRequest());
  }

  async move(move: Move): Promise<void> {
    await this.session?.move(move);
  }

  pause(): void {
    this.session?.pause();
  }

  async peek(expression: string, span: Span): Promise<Cell | undefined> {
    return this.session?.peek(expression, span);
  }

  async record(request: RecordRequest): Promise<RecordView | undefined> {
    return this.session?.record(request);
  }
}

export const debugging = new Debugging();
