import type { Instruction } from "../../isa/instructions.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Thread } from "../../machine/thread.ts";
import type { Outcome } from "../../os/run.ts";
import type { RunObserver } from "../../os/run-observer.ts";
import type { ThreadEvent } from "../../os/threads/events.ts";
import type { MemoryView } from "../check/memory-view.ts";
import { canStartThreads } from "./library-roles.ts";
import { RaceReporter, type ValuesAt } from "./race-reporter.ts";
import { Recorder } from "./recorder.ts";
import { ReshapedArrays } from "./reshaped-arrays.ts";
import { Watcher } from "./watcher.ts";

interface Parts {
  readonly recorder: Recorder;
  readonly watcher: Watcher;
  readonly reporter: RaceReporter;
}

/**
 * Stops a run at its first data race. It changes nothing that the program can see, so a replay or a debugger's
 * snapshot can do without it. For a program that cannot start a thread, it watches nothing.
 */
export class RaceDetector implements RunObserver {
  private parts: Parts | undefined;
  private hasLooked = false;

  /** The checker knows the objects, once the run has started. */
  constructor(
    private readonly checker: { readonly view: MemoryView },
    private readonly valuesAt: ValuesAt,
  ) {}

  watch(instruction: Instruction, address: number, machine: Machine): ReturnType<RunObserver["watch"]> {
    if (!this.hasLooked && canStartThreads(machine.executable))
      this.parts = assemble(machine, this.checker.view, this.valuesAt);
    this.hasLooked = true;
    return this.parts?.watcher.watch(instruction, address);
  }

  threadEvent(event: ThreadEvent, thread: Thread): void {
    this.parts?.reporter.hear(event, thread);
    this.parts?.recorder.hear(event, thread);
  }

  hostWrites(address: number, length: number): void {
    this.parts?.watcher.hostWrites(address, length);
  }

  conclude(outcome: Outcome): Outcome {
    return this.parts?.reporter.conclude(outcome, this.parts.recorder.history.hasForgotten) ?? outcome;
  }
}

function assemble(machine: Machine, view: MemoryView, valuesAt: ValuesAt): Parts {
  const reshaped = new ReshapedArrays(machine);
  const reporter = new RaceReporter(machine, view, reshaped, valuesAt);
  const recorder = new Recorder(machine, (race) => reporter.report(race));
  return { recorder, reporter, watcher: new Watcher(machine, view, recorder, reshaped) };
}
