import type { ServiceName } from "./compiler.worker.ts";

export const startCompilerWorker = (name: ServiceName): Worker =>
  new Worker(new URL("./compiler.worker.ts", import.meta.url), { type: "module", name });
