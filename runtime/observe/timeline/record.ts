import type { Executable } from "../../isa/executable.ts";
import type { Process } from "../../os/process.ts";
import { defaultCpus } from "../../os/run.ts";
import { eventsOf } from "../../os/threads/event-log.ts";
import { spanOfSite } from "../../os/threads/site.ts";
import { buildTimeline } from "./build-timeline.ts";
import type { Timeline, TimeUnit } from "./timeline.ts";

/**
 * For a process that was run with `recordsEvents` and is over. Gives nothing if it had no threads to speak of, and
 * otherwise a function, because a long record takes a while to work through and may never be looked at.
 */
export function keepRecord(
  guest: Process,
  executable: Executable,
  { unit, cpus = defaultCpus }: { readonly unit: TimeUnit; readonly cpus?: number },
): (() => Timeline) | undefined {
  const log = guest.events();
  if (!log) return undefined;
  const main = executable.functions.find(({ name }) => name === "main")?.address ?? 0;
  const facts = { unit, cpus, main, workers: guest.workersUsed, duration: guest.cycles, cuts: log.cuts };
  return () => buildTimeline({ ...facts, events: eventsOf(log), spanOf: (site) => spanOfSite(executable, site) });
}
