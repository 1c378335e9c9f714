/** Runs a trial of an exercise, and says how it falls short. Lessons, "Test my answer" and grading all ask this judge. */
import { findingsOf } from "../../../runtime/observe/origin/findings.ts";
import type { Timeline } from "../../../runtime/observe/timeline/timeline.ts";
import { normalize } from "../../../runtime/os/file-system.ts";
import type { Expectation } from "../../work/exercise.ts";
import { type Behaviour, behaviourOf } from "../compare/behaviour.ts";
import { buildKindOf, type RunDescription } from "../description.ts";
import type { Driver, RunHost } from "../driver.ts";
import { locateMessage } from "../locate-message.ts";
import { type Prepared, prepare } from "../prepare.ts";
import type { RunReport } from "../report.ts";
import type { Toolchain } from "../toolchain.ts";
import { type Observed, shortfallOf } from "./expectations.ts";
import { unmetIn } from "./requirements.ts";
import { descriptionOf } from "./trial-run.ts";
import type { PlannedTrial } from "./trials.ts";

export interface Verdict {
  readonly observed: Observed;
  /** Absent if the run was as expected. */
  readonly shortfall?: string;
  /** The expectation that the shortfall is about. */
  readonly unmet?: keyof Expectation;
}

/** Enough for the checks of one answer, which take turns among a few configurations. */
const keptBuilds = 6;

/** Most runs end within this many instructions. */
const firstTry = 3_000_000;

function threadsOfLongestLoop({ loops, chunks }: Timeline): number {
  const most = loops.reduce((longest, { iterations }) => Math.max(longest, iterations), 0);
  const threadsOf = (first: number, limit: number): number =>
    new Set(chunks.threads.subarray(first, limit).filter((_, index) => chunks.counts[first + index] > 0)).size;
  return loops
    .filter(({ iterations }) => iterations === most)
    .reduce((count, { firstChunk, chunkLimit }) => Math.max(count, threadsOf(firstChunk, chunkLimit)), 0);
}

function filesLeft({ writes = {}, files = {} }: PlannedTrial, behaviour: Behaviour): Record<string, string> {
  const left = Object.keys(writes).flatMap((name): [string, string][] => {
    const change = behaviour.report.diskChanges.find((each) => each.name === normalize(name));
    if (change) return change.bytes ? [[name, behaviour.files[change.name]]] : [];
    return Object.hasOwn(files, name) ? [[name, files[name]]] : [];
  });
  return Object.fromEntries(left);
}

const onlyLeaks = ({ outcome, messages }: RunReport): boolean =>
  outcome === "finding" && messages.every(({ id, severity }) => id === "leak" || severity !== "runtime error");

export class Judge {
  private readonly builds = new Map<string, Prepared>();

  constructor(
    private readonly toolchain: Toolchain,
    private readonly driver: Driver,
  ) {}

  async judge(trial: PlannedTrial): Promise<Verdict> {
    const observed = await this.observe(trial);
    const shortfall = shortfallOf(trial, observed);
    return { observed, shortfall: shortfall?.sentence, unmet: shortfall?.kind };
  }

  private async build(description: RunDescription): Promise<Prepared> {
    const { files, units, flags } = description;
    const key = JSON.stringify([files, units, flags, buildKindOf(description)]);
    const built = this.builds.get(key) ?? (await prepare(description, this.toolchain));
    this.builds.delete(key);
    this.builds.set(key, built);
    for (const oldest of this.builds.keys()) if (this.builds.size > keptBuilds) this.builds.delete(oldest);
    return { ...built, description };
  }

  /** A short run is over before a translation would pay, so each is first tried briefly in the interpreter. */
  private async run(prepared: Prepared, { finding = "none" }: PlannedTrial, host: RunHost): Promise<RunReport> {
    const { description } = prepared;
    const { check, simulate, limits, engine } = description;
    if (simulate || (limits?.instructions ?? 0) <= firstTry) return this.driver.run(prepared, host);
    const changed = (change: Partial<RunDescription>) => ({ ...prepared, description: { ...description, ...change } });
    const brief = await this.driver.run(
      changed({ engine: "interpreter", limits: { ...limits, instructions: firstTry } }),
      host,
    );
    if (brief.outcome !== "instruction-limit")
      return { ...brief, description: { ...brief.description, limits, engine } };
    if (!check || finding !== "none") return this.driver.run(prepared, host);
    // Check needs seconds to reach the limit. A lone thread that never ends without Check cannot pass with it.
    const plain = await this.driver.run(changed({ check: false }));
    const isEndless =
      plain.threads === 1 && (plain.outcome === "instruction-limit" || plain.outcome === "output-limit");
    return isEndless ? { ...plain, description: { ...plain.description, check } } : this.driver.run(prepared, host);
  }

  private async observe(trial: PlannedTrial): Promise<Observed> {
    const prepared = await this.build(descriptionOf(trial));
    const locate = (messages: RunReport["messages"] | RunReport["diagnostics"]) =>
      messages.map((each) => locateMessage(each, prepared.project));
    const diagnostics = locate(prepared.diagnostics.filter(({ severity }) => severity !== "remark"));
    if (!prepared.executable) return { diagnostics, findings: [] };

    let sharedBy: number | undefined;
    const onTimeline = (make: () => Timeline): void => {
      sharedBy = threadsOfLongestLoop(make());
    };
    const checked = await this.run(prepared, trial, trial.sharedBy ? { onTimeline } : {});
    const forgives = trial.leaks === "remark" && trial.finding !== "leak" && onlyLeaks(checked);
    // Check puts its own status in place of the program's, which a run without it gives back.
    const unchecked = { ...prepared, description: { ...prepared.description, check: false } };
    const report = forgives ? await this.driver.run(unchecked) : checked;
    const behaviour = behaviourOf(report);
    return {
      diagnostics,
      findings: behaviour.hasEnded ? locate(report.messages) : [],
      remarks: forgives ? locate(checked.messages) : [],
      behaviour,
      slowdowns: report.profile && findingsOf(report.profile),
      unmet: unmetIn(prepared, trial.own ?? Object.keys(trial.files ?? {}), trial),
      files: filesLeft(trial, behaviour),
      sharedBy,
    };
  }
}
