import { proxy } from "comlink";
import { createStore } from "zustand";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import type { Unfolded } from "../../../../runtime/debug/picture/model.ts";
import type { RunMessage } from "../../../../runtime/os/run.ts";
import { askAnalysis } from "../../../page/analysis/analysis.ts";
import type { FinishedRun } from "../../../page/store/run-slice.ts";
import { useStore } from "../../../page/store/store.ts";
import { buildKindOf, settled } from "../../../run/description.ts";
import type { RunReport } from "../../../run/report.ts";
import type { RunService } from "../../../workers/run-service.ts";
import { silentConsole, startRunWorker } from "../../../workers/start-run.ts";
import { reasonOf, SupervisedWorker } from "../../../workers/supervised-worker.ts";
import type { DebugService } from "../service.ts";
import { startDebugWorker } from "../start-worker.ts";

/** A run of Check, and the message with which it ended. */
export interface Cause {
  readonly report: RunReport;
  readonly message: RunMessage;
}

/** The moment of the fault, or with `time` the one after the statement that was running then. */
export interface Wanted {
  readonly time: number | undefined;
  readonly unfolded: Unfolded;
}

export interface ReplayState {
  readonly cause?: Cause;
  readonly shown?: Wanted & { readonly view: DebugView };
  /** Why there will be no picture. */
  readonly obstacle?: string;
}

function causeIn(report: RunReport): Cause | undefined {
  const message = report.messages.find(({ severity }) => severity === "runtime error");
  return message && { report, message };
}

/** Repeats a failed run in workers of its own, unseen by the terminal, to draw its memory. It ends with that run. */
export class FaultReplay {
  private static latest: FaultReplay | undefined;
  readonly store = createStore<ReplayState>(() => ({}));
  private readonly checker = new SupervisedWorker<RunService>(() => startRunWorker("cause"));
  private readonly replayer = new SupervisedWorker<DebugService>(startDebugWorker);
  private work: Promise<void> | undefined;
  private wanted: Wanted | undefined;
  private isOver = false;

  private constructor(private readonly run: FinishedRun) {
    if (run.description.check) this.store.setState({ cause: causeIn(run.report) });
  }

  /** The same one for as long as the run is the same, so that changing tabs loses nothing. */
  static of(run: FinishedRun): FaultReplay {
    if (FaultReplay.latest?.run !== run) FaultReplay.latest = new FaultReplay(run);
    return FaultReplay.latest;
  }

  /** Of several wishes that are waiting, only the last is served. */
  show(wanted: Wanted): void {
    this.wanted = wanted;
    this.work = (this.work ?? this.start())
      .then(() => (this.wanted === wanted ? this.draw(wanted) : undefined))
      .catch((error: unknown) => this.end(`Memory could not be drawn. ${reasonOf(error)}`));
  }

  end(obstacle: string): void {
    if (this.isOver) return;
    this.isOver = true;
    this.checker.end(obstacle);
    this.replayer.end(obstacle);
    this.store.setState({ obstacle });
  }

  private async start(): Promise<void> {
    const unsubscribe = useStore.subscribe(({ run }) => {
      if (run === this.run) return;
      unsubscribe();
      this.end("The run is over.");
    });
    this.replayer.start();
    const description = settled({ ...this.run.description, check: true });
    const { files, flags, main } = this.run.settings;
    const built = await askAnalysis((service) => service.buildAside({ files, flags, main }, buildKindOf(description)));
    if (this.isOver) return;
    let { cause } = this.store.getState();
    if (!cause) {
      const program = { ...built, description };
      const { report } = await this.checker.call((service) => service.run(program, proxy(silentConsole), []));
      this.checker.end("The run is over.");
      cause = causeIn(report);
    }
    if (!cause) return this.end("Repeated under Check, the program did not go wrong, so there is no moment to show.");
    this.store.setState({ cause });
    const program = { ...built, description: cause.report.description };
    if (!this.isOver) await this.replayer.call((service) => service.start(program, []));
  }

  private async draw(wanted: Wanted): Promise<void> {
    const { cause } = this.store.getState();
    if (this.isOver || !cause) return;
    const request = { watches: [], unfolded: wanted.unfolded, address: cause.message.object?.address };
    const position = { step: 0, time: wanted.time ?? cause.report.instructions };
    const { view } = await this.replayer.call(async (service) => {
      const reached = await service.move({ kind: "seek", position }, [], request);
      return wanted.time === undefined ? reached : service.move({ kind: "into" }, [], request);
    });
    this.store.setState({ shown: { ...wanted, view } });
  }
}
