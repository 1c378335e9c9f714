export const startDebugWorker = (): Worker =>
  new Worker(new URL("./debug.worker.ts", import.meta.url), { type: "module", name: "debug" });
