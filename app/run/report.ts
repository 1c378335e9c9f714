/** What comes back from a run, and the form in which programs read it. */
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.ts";
import type { Project } from "../../compiler/project.ts";
import type { Profile } from "../../runtime/observe/origin/profile.ts";
import type { Outcome, RunMessage } from "../../runtime/os/run.ts";
import type { DiskChange } from "../work/work.ts";
import type { RunDescription } from "./description.ts";
import type { LimitName } from "./limits.ts";
import { type LocatedMessage, locateMessage } from "./locate-message.ts";
import { type SimulationReport, simulationReport } from "./simulation-report.ts";

export interface RunReport {
  /** Repeats this run: it has the seed that was chosen, and the input that was read. */
  readonly description: RunDescription;
  readonly outcome: Outcome["kind"] | LimitName | "compile-error" | "stopped";
  /** As `cprism run` exits. */
  readonly status: number;
  /** Such as "SIGSEGV". */
  readonly signal?: string;
  /** The compiler's and the linker's. */
  readonly diagnostics: readonly Diagnostic[];
  /** The run's. */
  readonly messages: readonly RunMessage[];
  /** These are empty if the host took the output as it came. */
  readonly stdout: Uint8Array;
  readonly stderr: Uint8Array;
  /** What this run did to the files that it started with. */
  readonly diskChanges: readonly DiskChange[];
  /** Whether the program wanted input that nobody was there to give, and so was told that the input had ended. */
  readonly lackedInput: boolean;
  /** How much input the program was handed. Absent if it never asked for any. */
  readonly inputBytes?: number;
  readonly instructions: number;
  readonly cycles: number;
  /** Those that have ended included. */
  readonly threads: number;
  /** How many of the host's workers ran threads. */
  readonly workers: number;
  /** Of a simulated run. */
  readonly profile?: Profile;
}

/** Whether the program came to an end of its own, good or bad. */
export const hasEnded = ({ outcome }: RunReport): boolean =>
  outcome === "exit" || outcome === "signal" || outcome === "finding";

export type Untried = "input" | "schedules";

/** What a run of Check that ended without a fault says nothing about. Undefined for any other run. */
export function untriedBy({ description, outcome, messages, threads }: RunReport): Untried[] | undefined {
  if (!description.check || outcome !== "exit" || messages.some(({ severity }) => severity === "runtime error"))
    return undefined;
  return threads > 1 ? ["input", "schedules"] : ["input"];
}

/** The JSON of `cprism run --report`, which the package's results extend. */
export interface PublicReport
  extends Pick<RunReport, "outcome" | "status" | "signal" | "instructions">,
    Partial<SimulationReport> {
  /** The compiler's, then the run's. */
  readonly messages: readonly LocatedMessage[];
  readonly workers?: number;
  readonly seed?: number;
  /** Present when Check found no fault. */
  readonly untried?: readonly Untried[];
}

export function publicReport(report: RunReport, sources: Pick<Project, "lines">): PublicReport {
  const { outcome, status, signal, instructions, workers, profile, description } = report;
  const messages = [...report.diagnostics, ...report.messages].map((each) => locateMessage(each, sources));
  const untried = untriedBy(report);
  return {
    ...{ outcome, status, signal, messages, instructions },
    ...(outcome !== "compile-error" && { workers, seed: description.seed }),
    ...(untried && { untried }),
    ...(profile && simulationReport(profile, sources)),
  };
}
