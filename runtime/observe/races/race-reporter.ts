import { type Finding, stopWith } from "../../machine/fault.ts";
import type { Machine } from "../../machine/machine.ts";
import { functionAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import type { Outcome, RunMessage } from "../../os/run.ts";
import type { ThreadEvent } from "../../os/threads/events.ts";
import type { MemoryView } from "../check/memory-view.ts";
import type { Race } from "./access.ts";
import { belongsToProgram } from "./library-roles.ts";
import type { ReshapedArrays } from "./reshaped-arrays.ts";
import type { Family } from "./wording/advice.ts";
import { describeRace } from "./wording/describe-race.ts";
import { type Place, placeAt } from "./wording/place.ts";

/** The values that the line with this instruction uses, which will have changed by the time a held race is told. */
export type ValuesAt = (thread: Thread, address: number) => NonNullable<Finding["values"]>;

const forgottenAccesses: RunMessage = {
  id: "race-check-incomplete",
  severity: "warning",
  message: "The threads touched too much memory for Check to remember it all, so it may have missed a race.",
  why: "Check the program again with smaller arrays.",
};

/**
 * Decides which race ends the run. One between two threads is easier to believe than one between two iterations on one
 * thread, so the second kind is held back until the rest of the team has had its chance to show the first.
 */
export class RaceReporter {
  private readonly threads = new Set<Thread>();
  /** The outermost region that is running. */
  private region: { readonly number: number; readonly size: number; family: Family } | undefined;
  private held: Finding | undefined;

  constructor(
    private readonly machine: Machine,
    private readonly view: MemoryView,
    private readonly reshaped: ReshapedArrays,
    private readonly valuesAt: ValuesAt,
  ) {}

  hear(event: ThreadEvent, thread: Thread): void {
    const { region } = this;
    if (event.kind === "thread-end") this.threads.delete(thread);
    else this.threads.add(thread);
    if (event.kind === "region-fork") this.region ??= { number: event.region, size: event.size, family: "openmp" };
    if (event.kind === "member-begin" && event.region === region?.number) region.family = this.familyOf(event.site);
    if (event.kind === "region-join" && event.region === region?.number) this.region = undefined;
    if (this.held && (event.kind === "barrier-leave" || !this.region)) this.stop(this.held);
  }

  report(race: Race): void {
    const { machine, view, region } = this;
    const canWait = race.earlier.thread === race.later.thread && region !== undefined && region.size > 1;
    if (canWait && this.held) return;
    const object = view.objectAt(race.address);
    const element = object?.origin.kind === "variable" ? undefined : this.reshaped.elementAt(race.address);
    // What has no name is the compiler's or the library's, such as the copy of a task's context.
    if (element === undefined && !(object && belongsToProgram(object))) return;
    const scene = object && element === undefined ? { object, machine, view, threads: [...this.threads] } : undefined;
    const place: Place = scene ? placeAt(race.address, scene) : { title: `"${element}"`, shape: "element" };
    const finding = describeRace(
      race,
      { place, object: scene?.object },
      machine.executable,
      region?.family ?? "pthreads",
    );
    if (!canWait) this.stop(finding);
    const thread = [...this.threads].find(({ id }) => id === race.later.thread);
    this.held = { ...finding, values: thread ? this.valuesAt(thread, race.later.site) : [] };
  }

  /** A race that was held back came before whatever else ended the run. */
  conclude(outcome: Outcome, hasForgotten: boolean): Outcome {
    if (this.held) return { kind: "finding", status: 1, messages: [{ ...this.held, severity: "runtime error" }] };
    if (!hasForgotten || outcome.kind !== "exit") return outcome;
    return { ...outcome, messages: [...outcome.messages, forgottenAccesses] };
  }

  private stop(finding: Finding): never {
    this.held = undefined;
    stopWith(finding);
  }

  private familyOf(body: number): Family {
    return functionAt(this.machine.executable, body)?.name.includes(".sgi.") ? "sgi" : "openmp";
  }
}
