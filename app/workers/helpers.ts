import { defaultCpus } from "../../runtime/os/run.ts";
import { watchDownloads } from "./downloads.ts";
import { startRunWorker } from "./start-run.ts";

/**
 * The page's pool of workers for a program's threads. The page starts them, not the run worker, since a worker that
 * is started by a busy one may never get going. They hold nothing between runs, and serve every run.
 */
export class Helpers {
  private readonly workers: Worker[] = [];

  /** Starts as many as a machine of so many processors can use. Without isolation no memory can be shared. */
  start(cpus = defaultCpus): readonly Worker[] {
    const wanted = crossOriginIsolated ? Math.min(cpus, navigator.hardwareConcurrency || 1) - 1 : 0;
    while (this.workers.length < wanted) this.workers.push(this.spawn());
    return this.workers.slice(0, wanted);
  }

  /** A port to each, to hand to the run worker. */
  connect(cpus: number | undefined): MessagePort[] {
    return this.start(cpus).map((worker) => {
      const { port1, port2 } = new MessageChannel();
      worker.postMessage(undefined, [port1]);
      return port2;
    });
  }

  /** One that fails never reports for work, so the run goes on without it, and the next starts another. */
  private spawn(): Worker {
    const worker = startRunWorker("helper");
    worker.addEventListener("error", () => this.discard(worker), { once: true });
    return watchDownloads(worker);
  }

  private discard(worker: Worker): void {
    worker.terminate();
    this.workers.splice(this.workers.indexOf(worker), 1);
  }
}
