/** From an executable to a report. It needs no compiler, so that a worker which only runs programs stays small. */

import type { Compilation } from "../../compiler/compile.ts";
import type { Executable } from "../../runtime/isa/executable.ts";
import type { Memory } from "../../runtime/machine/memory.ts";
import { readSettings } from "../../runtime/observe/origin/settings.ts";
import { keepRecord } from "../../runtime/observe/timeline/record.ts";
import type { Timeline } from "../../runtime/observe/timeline/timeline.ts";
import type { WorkerPool } from "../../runtime/os/pool/helper.ts";
import { Process } from "../../runtime/os/process.ts";
import type { Host, Outcome } from "../../runtime/os/run.ts";
import type { RunObserver } from "../../runtime/os/run-observer.ts";
import { looksForInput } from "../../runtime/os/threads/linked.ts";
import { changesBetween } from "../work/disk.ts";
import { processOptionsOf, type RunDescription, settled } from "./description.ts";
import { drive, type Surroundings } from "./drive.ts";
import { InputFeed, type InputHost } from "./feed.ts";
import { foreignFileWarnings } from "./foreign-files.ts";
import { noInput } from "./input.ts";
import { type LimitName, limitMessage, limitStatus } from "./limits.ts";
import { Output } from "./output.ts";
import type { RunReport } from "./report.ts";

/** A description, and what the compiler made of it. */
export interface Program extends Pick<Compilation, "diagnostics" | "executable"> {
  readonly description: RunDescription;
}

/** Whoever attends a run. A run that nobody attends needs none of this. */
export interface RunHost extends InputHost, Pick<Surroundings, "stop" | "onInterrupt"> {
  /** Takes the output as it comes. Without it, the report holds the output. */
  readonly write?: Host["write"];
  /** Hears between slices how many instructions have run. The run waits for it. */
  readonly progress?: (instructions: number) => void | Promise<void>;
  /** Workers that may help with the program's threads. */
  readonly pool?: WorkerPool;
  readonly observers?: readonly RunObserver[];
  /** Asks for a record of the threads. If there were any, it is given the means to make their timeline. */
  readonly onTimeline?: (makeTimeline: () => Timeline) => void;
}

/** As a shell reports a program that was killed. */
const stoppedStatus = 137;

export const instrumentsFor = async ({ check, simulate }: RunDescription) =>
  check || simulate ? import("./instruments.ts") : undefined;

/** Runs programs. One driver serves any number of runs, also at the same time. */
export class Driver {
  /** That of a run which is over. Clearing a memory is cheaper than making one. */
  private spareMemory: Memory | undefined;

  /** `nextTask` lets the host's other events through. `memorySize` is for a host that cannot spare the usual size. */
  constructor(
    private readonly nextTask: () => Promise<unknown>,
    private readonly memorySize?: number,
  ) {}

  async run({ description, diagnostics, executable }: Program, host: RunHost = {}): Promise<RunReport> {
    if (executable) return { ...(await this.execute(settled(description), executable, host)), diagnostics };
    const nothing = { stdout: new Uint8Array(), stderr: new Uint8Array(), messages: [], diskChanges: [] };
    const counts = { instructions: 0, cycles: 0, threads: 0, workers: 0 };
    return { description, outcome: "compile-error", status: 1, diagnostics, lackedInput: false, ...nothing, ...counts };
  }

  private async execute(
    description: RunDescription,
    executable: Executable,
    host: RunHost,
  ): Promise<Omit<RunReport, "diagnostics">> {
    const { check = false, simulate, limits, seed } = description;
    const options = {
      ...processOptionsOf(description),
      memorySize: this.memorySize,
      recordsEvents: host.onTimeline !== undefined,
    };
    const instruments = await instrumentsFor(description);
    const simulation = simulate && instruments ? new instruments.Simulation(options) : undefined;
    const observers = [
      ...(simulation ? [simulation] : []),
      ...(instruments?.observersFor({ check }) ?? []),
      ...(host.observers ?? []),
    ];
    const input: InputFeed = new InputFeed(description.input ?? noInput, host, () => guest.terminalMode);
    const output = new Output(limits?.outputBytes, host.write);
    const memory = this.spareMemory;
    this.spareMemory = undefined;
    const guest: Process = new Process(
      executable,
      options,
      {
        write: (stream, bytes) => {
          // Keys that answer a prompt at once must not be echoed by a terminal that is not yet raw.
          if (guest.terminalMode.kind !== "line") input.tellHost();
          output.write(stream, bytes);
        },
        now: () => performance.timeOrigin + performance.now(),
        look: (kind) => input.look(kind),
        discardInput: () => input.discard(),
      },
      { memory, observers, policy: simulation, pool: host.pool },
    );

    if (looksForInput(executable)) await input.fetchAhead();
    const ending = await drive(guest, {
      input: () => input.next(),
      breathe: async () => {
        input.tellHost();
        await host.progress?.(guest.instructions);
        await this.nextTask();
      },
      stop: host.stop,
      onInterrupt: host.onInterrupt,
      limits,
      hasWrittenTooMuch: () => output.isOverLimit,
      skipsSleep: description.skipsSleep && seed !== undefined,
    });
    this.spareMemory = guest.memory;

    const unit = simulation ? "cycles" : "instructions";
    const makeTimeline = host.onTimeline && keepRecord(guest, executable, { unit, cpus: options.cpus });
    if (makeTimeline) host.onTimeline?.(makeTimeline);
    const { messages, ...result } = resultOf(ending, description);
    // A simulation reports these itself.
    const misspelt = executable.isParallel && !simulation ? readSettings(options).warnings : [];
    return {
      description: { ...description, input: input.record },
      ...result,
      messages: [...misspelt, ...messages, ...foreignFileWarnings(executable, description, guest.filesRead())],
      stdout: output.bytes("stdout"),
      stderr: output.bytes("stderr"),
      diskChanges: changesBetween(options.files, guest.files()),
      lackedInput: input.ranDry,
      inputBytes: input.bytesGiven,
      instructions: guest.instructions,
      cycles: guest.cycles,
      threads: guest.threadsCreated,
      workers: guest.workersUsed,
      profile: simulation?.profileOf(guest),
    };
  }
}

function resultOf(
  ending: Outcome | LimitName | "stopped",
  { limits = {} }: RunDescription,
): Pick<RunReport, "outcome" | "status" | "signal" | "messages"> {
  if (ending === "stopped") return { outcome: ending, status: stoppedStatus, messages: [] };
  if (typeof ending === "string")
    return { outcome: ending, status: limitStatus, messages: [limitMessage(ending, limits)] };
  const { kind, status, signal, messages } = ending;
  return { outcome: kind, status, signal, messages };
}
