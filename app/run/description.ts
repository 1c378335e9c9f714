/** A run as data. The page, the command line and the package all make one of these, and nothing else starts a program. */
import type { BuildSettings } from "../../compiler/compile.ts";
import type { SourceFile } from "../../compiler/source/span.ts";
import { simulationSeed, withFullTeams } from "../../runtime/observe/origin/settings.ts";
import { normalize } from "../../runtime/os/file-system.ts";
import type { Engine, RunOptions } from "../../runtime/os/run.ts";
import type { WindowSize } from "../../runtime/os/terminal/state.ts";
import { changed, type Disk, diskOf } from "../work/disk.ts";
import { baseName, folderOf } from "../work/names.ts";
import type { BinaryFile, DiskChange } from "../work/work.ts";
import { type Input, noInput } from "./input.ts";

export interface Limits {
  /** By the host's clock. Compiling does not count. */
  readonly seconds?: number;
  /** Unlike the time, this is the same on every computer. */
  readonly instructions?: number;
  /** Of both streams together. */
  readonly outputBytes?: number;
}

export interface RunDescription {
  /** Sources, headers and text data. The program can open each of them. */
  readonly files: readonly SourceFile[];
  /** The names of the files to compile. By default, those of the `.c` files that make up the program. */
  readonly units?: readonly string[];
  /** The source whose program is meant, where several define `main`. */
  readonly main?: string;
  readonly binaryFiles?: readonly BinaryFile[];
  /** What the program finds in place of those files, or beside them. */
  readonly diskChanges?: readonly DiskChange[];
  readonly flags?: readonly string[];
  /** Readings of single dialect rules that override the mode's, by rule id. */
  readonly ruleValues?: Readonly<Record<string, string>>;

  /** Stops at the first undefined behaviour, race or deadlock. */
  readonly check?: boolean;
  /** Runs on the model of the Origin. */
  readonly simulate?: boolean;
  /** Builds with probes, for an observer of the caller's. `check` implies it. */
  readonly observe?: boolean;

  /** Without the program's name. */
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly input?: Input;
  /** The library buffers a terminal's output by lines. */
  readonly isOutputTerminal?: boolean;
  /** By default, standard error goes where the output goes. */
  readonly isErrorTerminal?: boolean;
  /** The size of the terminal. By default, 24 rows of 80 columns. */
  readonly window?: WindowSize;

  readonly cpus?: number;
  /** Decides the schedule of the threads, and makes the clocks count instructions. */
  readonly seed?: number;
  /** With a seed: where the calendar starts, in milliseconds since 1970, unless the seed is to decide that. */
  readonly calendar?: number;
  /** With a seed: the host does not wait while the program sleeps. The program cannot tell. */
  readonly skipsSleep?: boolean;
  readonly engine?: Engine;
  readonly workers?: number;
  readonly limits?: Limits;
}

export type RunKind = "run" | "check" | "simulate";

export const kindOf = ({ check, simulate }: RunDescription): RunKind =>
  simulate ? "simulate" : check ? "check" : "run";

/** All of a description that decides the executable, beside its files and flags. */
export type BuildKind = Required<Pick<BuildSettings, "observe" | "describe">>;

export const buildKindOf = ({
  check = false,
  observe = false,
  simulate = false,
}: Pick<RunDescription, "check" | "observe" | "simulate">): BuildKind => ({
  observe: check || observe,
  describe: simulate,
});

/** Small enough to read out and type in. */
const seedCount = 1_000_000;

export const freshSeed = (): number => Math.floor(Math.random() * seedCount);

/**
 * Makes the choices that a description leaves open, so that the result describes one run. A checked or simulated run
 * always has a seed. Any other notes the date, so that `srand(time(0))` gives the same numbers in a repeat with a seed.
 */
export function settled(description: RunDescription): RunDescription {
  if (description.seed !== undefined) return description;
  if (description.simulate) return { ...description, seed: simulationSeed };
  return description.check ? { ...description, seed: freshSeed() } : { ...description, calendar: Date.now() };
}

/** The chosen source or else the first that is compiled gives it, without folder and `.c`. */
function programNameOf({ files, units, main }: RunDescription): string {
  const first = main ?? units?.[0] ?? files.find(({ name }) => name.endsWith(".c"))?.name ?? "main";
  return baseName(first.replaceAll("\\", "/")).replace(/\.c$/, "");
}

/**
 * The files that the program starts with, by the names under which it will leave them. A program that was chosen within
 * a folder was written to be run there, so it also finds that folder's files by their own names.
 */
export function startingDiskOf({ files, binaryFiles, diskChanges = [], main = "" }: RunDescription): Disk {
  const own = diskOf({ files, binaryFiles });
  const folder = folderOf(main);
  const beside = Object.entries(own).flatMap(([name, bytes]) =>
    folder !== "" && name.startsWith(folder) ? [[name.slice(folder.length), bytes]] : [],
  );
  const entries = Object.entries(changed({ ...Object.fromEntries(beside), ...own }, diskChanges));
  return Object.fromEntries(entries.map(([name, bytes]) => [normalize(name), bytes]));
}

/** What the machine is given, by the driver and by the debugger's replay alike. */
export function processOptionsOf(description: RunDescription): RunOptions {
  const { args = [], env = {}, input = noInput, isOutputTerminal = false } = description;
  const { cpus, seed, calendar, engine, workers, window } = description;
  return {
    args: [programNameOf(description), ...args],
    env: description.simulate ? withFullTeams({ env, cpus }) : env,
    files: startingDiskOf(description),
    terminal: { stdin: input.source === "terminal", stdout: isOutputTerminal, stderr: description.isErrorTerminal },
    isInputFile: input.source === "file",
    ...{ cpus, seed, calendar, engine, workers, window },
  };
}
