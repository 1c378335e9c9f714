import type { Instruction } from "../../isa/instructions.ts";
import { stopWith } from "../../machine/fault.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Observer } from "../../machine/observer.ts";
import type { Thread } from "../../machine/thread.ts";
import { withoutSignal } from "../../os/crash/crash.ts";
import type { Outcome } from "../../os/run.ts";
import type { RunObserver } from "../../os/run-observer.ts";
import type { ThreadEvent } from "../../os/threads/events.ts";
import { hooksFor } from "./hooks/watch.ts";
import { Inspector } from "./inspector.ts";
import { findLeaks } from "./leaks.ts";
import type { MemoryView } from "./memory-view.ts";
import { type CheckSnapshot, CheckState, type Report } from "./state/check-state.ts";
import { addArguments, addStatics } from "./state/statics.ts";

export type { CheckSnapshot };

interface CheckSettings {
  /** If given, it hears of each mistake, the run goes on, and its outcome is left as it is. */
  readonly onFinding?: Report;
}

/** The signals that the machine raises for an instruction that it refuses. */
const faultSignals: ReadonlySet<string | undefined> = new Set(["SIGSEGV", "SIGBUS", "SIGTRAP", "SIGILL"]);

/** Stops a run at its first undefined behaviour, and reports leaks at exit. One checker serves one run. */
export class Checker implements RunObserver {
  private started: CheckState | undefined;

  constructor(private readonly settings: CheckSettings = {}) {}

  get view(): MemoryView {
    return new Inspector(this.state);
  }

  start(machine: Machine, thread: Thread): void {
    const { onFinding = (explain) => stopWith(explain()) } = this.settings;
    this.started = new CheckState(machine, onFinding);
    addStatics(this.started);
    addArguments(this.started, thread);
  }

  watch(instruction: Instruction, address: number): ReturnType<Observer["watch"]> {
    return hooksFor(instruction, address, this.state);
  }

  hostWrites(address: number, length: number): void {
    this.state.shadow.markSet(address, length);
  }

  /** A crash that no hook foresaw, such as a stack overflow, is a finding like any other. */
  conclude(outcome: Outcome): Outcome {
    if (this.settings.onFinding) return outcome;
    const { kind, signal, messages } = outcome;
    if (kind === "exit") {
      const leaks = findLeaks(this.state).map((leak) => ({ ...leak, severity: "runtime error" as const }));
      return leaks.length === 0 ? outcome : { kind: "finding", status: 1, messages: [...messages, ...leaks] };
    }
    const isFault = faultSignals.has(signal) && messages.some(({ id }) => id !== "signal");
    if (!isFault) return outcome;
    return { kind: "finding", status: 1, messages: messages.map(withoutSignal) };
  }

  /** A thread may end without returning from its functions. */
  threadEvent({ kind }: ThreadEvent, thread: Thread): void {
    if (kind === "thread-end") this.state.forget(thread);
  }

  /** It shares its pages with the run and with other snapshots, and may be restored any number of times. */
  snapshot(): CheckSnapshot {
    return this.state.snapshot();
  }

  restore(snapshot: CheckSnapshot): void {
    this.state.restore(snapshot);
  }

  private get state(): CheckState {
    if (!this.started) throw new Error("The checker has not been given a process yet.");
    return this.started;
  }
}
