/** Repeats a run, unseen, on each number of CPUs. */

import { proxy } from "comlink";
import { sumOf } from "../../../runtime/observe/origin/costs.ts";
import { askAnalysis } from "../../page/analysis/analysis.ts";
import { buildKindOf } from "../../run/description.ts";
import type { Program } from "../../run/driver.ts";
import type { RunService } from "../../workers/run-service.ts";
import { silentConsole, startRunWorker } from "../../workers/start-run.ts";
import { reasonOf, SupervisedWorker } from "../../workers/supervised-worker.ts";
import { cpuCounts, type Measurement, type SimulatedRun, type Sweep, usePlacement } from "./placement-store.ts";

const worker = new SupervisedWorker<RunService>(() => startRunWorker("speed-up"));

async function measure(program: Program, cpus: number): Promise<Measurement> {
  const description = { ...program.description, cpus };
  const { report } = await worker.call((service) => service.run({ ...program, description }, proxy(silentConsole)));
  const { profile, outcome, messages } = report;
  if (!profile || outcome !== "exit") {
    throw new Error(`With ${cpus} CPUs the program did not reach its end. ${messages[0]?.message ?? ""}`);
  }
  const parallelCycles = sumOf(profile.phases, ({ kind, cycles }) => (kind === "serial" ? 0 : cycles));
  return { cpus, threads: profile.threads, cycles: profile.cycles, parallelCycles };
}

export async function sweep(run: SimulatedRun): Promise<void> {
  stopSweep();
  let mine: Sweep = { run: run.number, measurements: [], state: { kind: "running" } };
  usePlacement.setState({ sweep: mine });
  const isCurrent = (): boolean => usePlacement.getState().sweep === mine;
  const update = (change: Partial<Sweep>): void => {
    if (!isCurrent()) return;
    mine = { ...mine, ...change };
    usePlacement.setState({ sweep: mine });
  };
  // Opening another program forgets the sweep, whose run must not go on.
  const unsubscribe = usePlacement.subscribe(({ sweep: now }) => now || stopSweep());
  try {
    const { settings, description } = run.request;
    const sources = { files: settings.files, flags: settings.flags, main: settings.main };
    const built = await askAnalysis((service) => service.buildAside(sources, buildKindOf(description)));
    for (const cpus of cpuCounts) {
      if (isCurrent()) update({ measurements: [...mine.measurements, await measure({ ...built, description }, cpus)] });
    }
    if (isCurrent()) stopSweep();
  } catch (error) {
    update({ state: { kind: "failed", reason: reasonOf(error) } });
  } finally {
    unsubscribe();
  }
}

/** Keeps what has been measured, and gives the worker's memory back. */
export function stopSweep(): void {
  const { sweep: going } = usePlacement.getState();
  if (going?.state.kind === "running") usePlacement.setState({ sweep: { ...going, state: { kind: "ended" } } });
  worker.end("It was stopped.");
}
