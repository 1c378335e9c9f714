import { proxy, type Remote, transfer } from "comlink";
import { parseFlags, withAbi } from "../../../compiler/options/flags.ts";
import type { Timeline } from "../../../runtime/observe/timeline/timeline.ts";
import { makesThreads } from "../../../runtime/os/threads/linked.ts";
import { buildKindOf, type RunKind, settled } from "../../run/description.ts";
import type { Program } from "../../run/driver.ts";
import type { Input } from "../../run/input.ts";
import { hasEnded } from "../../run/report.ts";
import { Helpers } from "../../workers/helpers.ts";
import type { Console, RunResult, RunService } from "../../workers/run-service.ts";
import type { Sources } from "../../workers/sources.ts";
import { silentConsole, startRunWorker } from "../../workers/start-run.ts";
import { reasonOf, SupervisedWorker } from "../../workers/supervised-worker.ts";
import { askAnalysis } from "../analysis/analysis.ts";
import { publish } from "../analysis/keep-diagnostics.ts";
import { isLoneSource, settlePlan } from "../analysis/keep-plan.ts";
import type { Screen } from "../screen/screen.ts";
import { obstacleOf } from "../store/program-slice.ts";
import { describeRun, type RunRequest, settingsOf } from "../store/run-settings.ts";
import { selectIsRunning } from "../store/run-slice.ts";
import { useStore } from "../store/store.ts";

/** How long a stopped program has to hand over its files before its worker is replaced. */
const stopPatience = 1500;

const rehearsal = '#include <stdio.h>\nint main(void) { printf("%d %s %f\\n", 1, "", 1.0); return 0; }\n';

interface Attendance extends Pick<RunRequest, "settings"> {
  readonly screen: Screen;
  readonly keepsFiles: boolean;
}

/** Takes a program from Run to its end at the page's terminal, and keeps the store's run state. */
class Runner {
  private readonly worker = new SupervisedWorker<RunService>(() => startRunWorker("run"));
  private readonly helpers = new Helpers();
  private loadingScreen: Promise<Screen> | undefined;
  private warming: Promise<unknown> | undefined;
  /** Belongs to the latest run, and is aborted when that is stopped or over. */
  private current = new AbortController();
  /** Settles when the worker is free again, and the files of its run are in the store. */
  private free: Promise<unknown> = Promise.resolve();

  screen(): Promise<Screen> {
    this.loadingScreen ??= import("../screen/screen.ts").then(({ Screen }) => new Screen(() => this.interrupt()));
    this.loadingScreen.catch(() => (this.loadingScreen = undefined));
    return this.loadingScreen;
  }

  /** Resolves when all that Run needs is loaded and warm. If that fails, the first real run says why. */
  warmUp(): Promise<unknown> {
    this.warming ??= Promise.allSettled([this.screen(), this.rehearse()]).then(() => this.helpers.start());
    return this.warming;
  }

  /** The program in the store, with the files that the last run leaves, also if that is only now being stopped. */
  async request(kind: RunKind): Promise<RunRequest> {
    if (!isLoneSource(useStore.getState())) await settlePlan();
    const settings = settingsOf(useStore.getState());
    await this.free;
    const description = describeRun(settings, useStore.getState().diskChanges);
    return { settings, description: { ...description, check: kind === "check", simulate: kind === "simulate" } };
  }

  /** Starts afresh, also when a program is running. What it writes is there for the next run. */
  run(kind: RunKind = "run"): Promise<void> {
    return this.start(() => this.request(kind), true);
  }

  /** Runs a variation of an earlier run, from the files that that one saw. What it writes is thrown away. */
  repeat(request: RunRequest): Promise<void> {
    return this.start(async () => request, false);
  }

  /** Builds a request's program, and shows its messages if it is the one in the editor. */
  async build({ settings, description, isAside }: RunRequest): Promise<Program> {
    if (isAside) return askAnalysis((service) => service.buildDescribed(description));
    const { files, flags, main } = settings;
    if (obstacleOf(useStore.getState())) {
      publish(settings, []);
      return { diagnostics: [], description };
    }
    const built = await askAnalysis((service) => service.build({ files, flags, main }, buildKindOf(description)));
    publish(settings, built.diagnostics);
    return { ...built, description };
  }

  /** The page stops listening at once. The worker follows within a slice, and is replaced if it does not. */
  stop(): void {
    if (!selectIsRunning(useStore.getState())) return;
    this.current.abort();
    useStore.setState({ run: { phase: "stopped" } });
    const timer = setTimeout(() => this.worker.end("The program did not stop."), stopPatience);
    void this.free.finally(() => clearTimeout(timer));
    this.tell((service) => service.stop());
  }

  /** That of the store's `lastRun`. */
  timeline(): Promise<Timeline | undefined> {
    return this.worker.call((service) => service.timeline());
  }

  instructionsSoFar(): Promise<number> {
    return this.worker.call((service) => service.instructionsSoFar());
  }

  /** Ctrl+C. */
  private interrupt(): void {
    const { phase } = useStore.getState().run;
    if (phase === "building") this.stop();
    if (phase === "running" || phase === "reading") this.tell((service) => service.interrupt());
  }

  /** If the worker has died, the run itself reports that. */
  private tell(message: (service: Remote<RunService>) => Promise<void>): void {
    this.worker.call(message).catch(() => undefined);
  }

  /** Leaves nothing of the last run, for when another program is opened. */
  async reset(): Promise<void> {
    useStore.getState().setTyped([]);
    if (useStore.getState().run.phase === "idle") return;
    this.stop();
    this.current = new AbortController();
    useStore.setState({ run: { phase: "idle" }, lastRun: undefined });
    const screen = await this.screen();
    screen.begin();
    screen.end();
  }

  /** Runs a small program of our own, unseen. */
  private async rehearse(): Promise<void> {
    const description: Sources = {
      files: [{ name: "main.c", text: rehearsal }],
      flags: withAbi([], parseFlags(useStore.getState().flags).options.abi),
    };
    this.worker.start();
    const built = await askAnalysis((service) => service.buildAside(description));
    if (useStore.getState().run.phase !== "idle") return;
    const running = this.execute({ ...built, description }, silentConsole, []);
    this.free = running.catch(() => undefined);
    await running;
  }

  private async start(makeRequest: () => Promise<RunRequest>, keepsFiles: boolean): Promise<void> {
    this.stop();
    const attempt = new AbortController();
    const stopped = attempt.signal;
    this.current = attempt;
    useStore.setState({ run: { phase: "building" }, lastRun: undefined, area: "terminal" });
    try {
      const building = makeRequest().then(async (request) => ({ ...request, program: await this.build(request) }));
      const [{ settings, program }, screen] = await Promise.all([building, this.clearScreen(stopped), this.free]);
      if (stopped.aborted) return;
      useStore.setState({ run: { phase: program.executable ? "running" : "refused" } });
      if (!program.executable) return;
      const running = this.attend(program, { settings, screen, keepsFiles }, stopped);
      this.free = running.catch(() => undefined);
      await running;
    } catch (error) {
      if (!stopped.aborted) useStore.setState({ run: { phase: "failed", reason: reasonOf(error) } });
    } finally {
      attempt.abort();
    }
  }

  private async clearScreen(stopped: AbortSignal): Promise<Screen> {
    const screen = await this.screen();
    if (!stopped.aborted) screen.begin();
    stopped.addEventListener("abort", () => screen.end());
    return screen;
  }

  private async attend(
    program: Program,
    { settings, screen, keepsFiles }: Attendance,
    stopped: AbortSignal,
  ): Promise<void> {
    const { opening } = useStore.getState();
    const description = settled({ window: screen.size(), ...program.description });
    const canSpread = description.seed === undefined && program.executable && makesThreads(program.executable);
    const helpers = canSpread ? this.helpers.connect(description.cpus) : [];
    const result = await this.execute({ ...program, description }, consoleOn(screen, stopped), helpers);
    const { report } = result;
    const lastRun = { ...result, settings, description: report.description, helpers: helpers.length };
    if (keepsFiles && useStore.getState().opening === opening) useStore.getState().changeDisk(report.diskChanges);
    if (useStore.getState().opening === opening) keepTyped(report.description.input);
    if (stopped === this.current.signal) useStore.setState({ lastRun });
    if (stopped.aborted) return;
    const isWhole = hasEnded(report) && report.signal !== "SIGINT";
    useStore.setState({ run: isWhole ? { phase: "ended", ...lastRun } : { phase: "stopped" } });
  }

  private execute(program: Program, console: Console, helpers: MessagePort[]): Promise<RunResult> {
    return this.worker.call((service) => service.run(program, proxy(console), transfer(helpers, helpers)));
  }
}

/** A run in which nothing was typed leaves what an earlier one was given. */
function keepTyped(input: Input | undefined): void {
  if (!input || input.isComplete || input.pieces.every((piece) => piece.length === 0)) return;
  useStore.getState().setTyped(
    input.pieces.map((piece) => new TextDecoder().decode(piece)),
    input.arrivals,
  );
}

/** Goes dead when the run is stopped or over, so that nothing of it reaches the next one. */
function consoleOn(screen: Screen, stopped: AbortSignal): Console {
  const enter = (phase: "running" | "reading"): void => {
    if (!stopped.aborted && useStore.getState().run.phase !== phase) useStore.setState({ run: { phase } });
  };
  return {
    write: async (bytes) => {
      if (!stopped.aborted) await screen.write(bytes);
    },
    read: async () => {
      if (stopped.aborted) return undefined;
      const bytes = await screen.read();
      enter("running");
      return bytes;
    },
    follow: async (news) => {
      if (stopped.aborted) return;
      enter(news.isWaiting ? "reading" : "running");
      screen.follow(news);
    },
  };
}

export const runner = new Runner();
