/**
 * The entry of every worker that holds the compiler; the worker's name says which service it gives. Workers with
 * entries of their own are bundled apart, and would each download a copy of the compiler.
 */

import { expose } from "comlink";
import { Assets } from "./assets.ts";
import { reportFailedDownload } from "./downloads.ts";
import { taskQueue } from "./next-task.ts";

const services = {
  analysis: async () => new (await import("./analysis-service.ts")).AnalysisService(),
  compare: async () => new (await import("./compare-service.ts")).CompareService(new Assets()),
  lessons: async () =>
    new (await import("../run/grade/judge.ts")).Judge(
      new Assets(),
      new (await import("../run/driver.ts")).Driver(taskQueue()),
    ),
  marking: async () => new (await import("./marking-service.ts")).MarkingService(new Assets()),
};

export type ServiceName = keyof typeof services;

/** Calls that arrive while the service is loading are held back, and delivered in order once it listens. */
async function serve(name: ServiceName): Promise<void> {
  const early: MessageEvent[] = [];
  self.onmessage = (event) => early.push(event);
  expose(await services[name]());
  self.onmessage = null;
  for (const { data } of early) self.dispatchEvent(new MessageEvent("message", { data }));
}

// The page hears of an error, but not of a rejected promise.
serve(self.name as ServiceName).catch(() => {
  reportFailedDownload();
  reportError(new Error("A part of the page could not be loaded."));
});
