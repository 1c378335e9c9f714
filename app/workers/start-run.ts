import type { Console } from "./run-service.ts";

export const startRunWorker = (name: string): Worker =>
  new Worker(new URL("./run.worker.ts", import.meta.url), { type: "module", name });

/** For a run that nobody sees. */
export const silentConsole: Console = {
  write: async () => undefined,
  read: async () => undefined,
  follow: async () => undefined,
};
