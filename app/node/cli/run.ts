import { availableParallelism } from "node:os";
import { mostCpus } from "../../../runtime/os/run.ts";
import type { RunDescription } from "../../run/description.ts";
import type { RunHost } from "../../run/driver.ts";
import { untriedText } from "../../run/finding-text.ts";
import { prepare } from "../../run/prepare.ts";
import { publicReport, type RunReport, untriedBy } from "../../run/report.ts";
import { simulationReport, summaryOf } from "../../run/simulation-report.ts";
import { nodeDriver } from "../driver.ts";
import { ThreadPool } from "../thread-pool.ts";
import { type Command, type Invocation, UsageError } from "./command.ts";
import { writeText } from "./files.ts";
import { Interrupts } from "./interrupts.ts";
import { writeLoopReports } from "./loop-reports.ts";
import { describeProgram, programOptions } from "./program.ts";
import { ProgressLine } from "./progress-line.ts";
import type { Sources } from "./source-set.ts";
import { openSources, printMessages } from "./sources.ts";
import { inputForRun } from "./standard-input.ts";
import { flushOutput, isTerminal, windowSize, write } from "./streams.ts";

export const run: Command = {
  usage: "[options] FILE... [-- ARG...]",
  description: "Compiles, links and runs a program on the emulated machine.",
  compiles: true,
  options: [
    ...programOptions,
    { name: "--engine", value: "NAME", help: "interpreter or translator. Default: the fastest that can do the job." },
    { name: "--check", help: "Stop at the first undefined behaviour, race or deadlock, and report leaks at exit." },
    { name: "--simulate", help: "Run on a model of the Origin's caches and memory, and report cycles and misses." },
    { name: "--preset", value: "NAME", help: "The model's sizes: origin (the default), or small pages and caches." },
    {
      name: "--workers",
      value: "N",
      help: "How many of the host's threads may run the program's. Default: one for each core.",
    },
    { name: "--time-limit", value: "SECONDS", help: "End the run after this long, with status 124." },
    { name: "--report", value: "FILE", help: "Write the outcome, the messages and the instruction count as JSON." },
  ],
  execute,
};

async function execute(invocation: Invocation): Promise<number> {
  const sources = await openSources(invocation.words);
  const { input, read, terminal } = inputForRun(sources.work?.stdin);
  const prepared = await prepare({ ...describeRun(invocation, sources), input }, sources.toolchain);
  const { description, project, diagnostics, executable, analyses } = prepared;
  printMessages(diagnostics, project);
  if (executable) write("stderr", writeLoopReports(analyses, { ...sources, project }));

  const progress = description.simulate ? new ProgressLine() : undefined;
  const interrupts = new Interrupts();
  const host = {
    ...hostFor(description, read, progress),
    onInterrupt: interrupts.passTo,
    onTerminal: terminal?.follow,
  };
  const report = await nodeDriver().run(prepared, host).finally(terminal?.restore);
  flushOutput();
  await interrupts.stopPassing(report);
  progress?.erase();
  printMessages(report.messages, project);
  write("stderr", howToRepeat(report));
  const untried = untriedBy(report);
  if (untried) write("stderr", `Check found no faults in this run. ${untriedText(untried)}\n`);
  if (report.profile) write("stderr", summaryOf(simulationReport(report.profile, project)));
  const reportPath = invocation.text("--report");
  if (reportPath) writeText(reportPath, `${JSON.stringify(publicReport(report, project), undefined, 2)}\n`);
  interrupts.dieIfUncaught();
  return report.status;
}

function describeRun(invocation: Invocation, sources: Sources): RunDescription {
  const program = describeProgram(invocation, sources);
  const simulate = invocation.has("--simulate");
  const preset = invocation.choice("--preset", ["origin", "small"]);
  if (preset && !simulate) throw new UsageError("--preset sets the sizes of the model, so it needs --simulate.");
  return {
    ...program,
    env: { ...program.env, ...(preset && { _DSM_SIZES: preset }) },
    check: invocation.has("--check"),
    simulate,
    isOutputTerminal: isTerminal("stdout"),
    isErrorTerminal: isTerminal("stderr"),
    window: windowSize(),
    engine: invocation.choice("--engine", ["interpreter", "translator"]),
    workers: invocation.integer("--workers", 1, mostCpus),
    limits: { seconds: invocation.seconds("--time-limit") },
  };
}

function hostFor(
  { workers = availableParallelism() }: RunDescription,
  read: RunHost["read"],
  progress: ProgressLine | undefined,
): RunHost {
  return {
    write: (stream, bytes) => {
      progress?.erase();
      write(stream, bytes);
    },
    read: async () => {
      progress?.erase();
      flushOutput();
      return read?.();
    },
    progress: (instructions) => progress?.show(instructions),
    pool: new ThreadPool(workers - 1),
  };
}

/** Indented, as a part of the finding above it. */
function howToRepeat({ description: { check, seed }, messages }: RunReport): string {
  const hasFinding = check && messages.some(({ severity }) => severity === "runtime error");
  return hasFinding ? `    To repeat this run, give the same input and --seed=${seed}.\n` : "";
}
