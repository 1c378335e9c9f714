import type { Remote } from "comlink";
import type { MarkingService } from "../../workers/marking-service.ts";
import { startCompilerWorker } from "../../workers/start-compiler.ts";
import { reasonOf, SupervisedWorker } from "../../workers/supervised-worker.ts";

export type MarkingWorker = SupervisedWorker<MarkingService>;

export const newWorker = (): MarkingWorker => new SupervisedWorker(() => startCompilerWorker("marking"));

const pingInterval = 10_000;
const patience = 120_000;

/** The call may take as long as it needs while the worker still answers. After any failure the next gets a new worker. */
export async function ask<Result>(
  worker: MarkingWorker,
  call: (service: Remote<MarkingService>) => Promise<Result>,
): Promise<Result> {
  const ping = (): void => void worker.call((service) => service.ping(), patience).catch(() => undefined);
  const timer = setInterval(ping, pingInterval);
  try {
    return await worker.call(call);
  } catch (error) {
    worker.end(reasonOf(error));
    throw error;
  } finally {
    clearInterval(timer);
  }
}

/** For a single call, after which the worker's memory is given back. */
export async function askOnce<Result>(
  call: (service: Remote<MarkingService>) => Promise<Result>,
  cancel?: AbortSignal,
): Promise<Result> {
  cancel?.throwIfAborted();
  const worker = newWorker();
  const end = (): void => worker.end("It was stopped.");
  cancel?.addEventListener("abort", end);
  return ask(worker, call).finally(end);
}
