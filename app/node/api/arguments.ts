/** Turns what a caller of the package gives into what a worker is sent, or throws. All is copied, as a job may have to wait. */
import { isUtf8 } from "node:buffer";
import { isUint8Array } from "node:util/types";
import { parseFlags } from "../../../compiler/options/flags.ts";
import { largestSeed, mostCpus } from "../../../runtime/os/run.ts";
import type { RunDescription } from "../../run/description.ts";
import { fileInput, type Input, preparedInput } from "../../run/input.ts";
import { defaultOutputBytes, defaultSeconds } from "../../run/limits.ts";
import { splitCharset } from "../../work/encodings.ts";
import { isUnit } from "../../work/names.ts";
import type { CompileSettings, ProgramSettings, RunSettings, Sources } from "./types.ts";

export type NamedSources = Exclude<Sources, string>;

/** The description of a run whose sources are not yet decoded, which for a large file is work for the worker. */
export interface Submission extends Omit<RunDescription, "files"> {
  readonly sources: NamedSources;
  /** Of the sources that are given as bytes. By default it is detected. */
  readonly encoding?: string;
}

const largestOutputLimit = 2 ** 28;

function contentsOf(what: string, data: string | Uint8Array): string | Uint8Array {
  if (typeof data === "string") return data;
  if (isUint8Array(data)) return Buffer.isBuffer(data) ? Buffer.from(data) : new Uint8Array(data);
  throw new TypeError(`${what} must be a string or a Uint8Array.`);
}

export function namedSourcesOf(sources: Sources): NamedSources {
  if (isUint8Array(sources)) throw new TypeError('Give the bytes a name, as in { "main.c": bytes }.');
  const named = Object.entries(typeof sources === "string" ? { "main.c": sources } : (sources ?? {}));
  if (!named.some(([name]) => name.endsWith(".c")))
    throw new TypeError('The name of at least one source must end in ".c".');
  return Object.fromEntries(named.map(([name, data]) => [name, contentsOf(`The source "${name}"`, data)]));
}

export function flagsOf(flags: readonly string[] = []): string[] {
  if (!Array.isArray(flags)) throw new TypeError('Options must be a list, as in ["-ansi", "-64"].');
  const { rest } = splitCharset(flags);
  const { problems, operands } = parseFlags(rest);
  if (problems.length > 0) throw new TypeError(problems.join(" "));
  if (operands.length > 0) throw new TypeError(`"${operands[0]}" is not an option: options start with a dash.`);
  return rest;
}

export function compilationOf(sources: Sources, { flags, main }: CompileSettings): Submission & { flags: string[] } {
  const named = namedSourcesOf(sources);
  requireChoice("main", main, Object.keys(named).filter(isUnit));
  return { sources: named, flags: flagsOf(flags), encoding: splitCharset(flags ?? []).encoding, main };
}

function requireWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}.`);
}

export function requireChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new RangeError(`${name} must be one of ${choices.map((choice) => `"${choice}"`).join(", ")}.`);
}

export function programOf(sources: Sources, settings: ProgramSettings): Submission {
  const { args = [], env = {}, stdin = "", files = {}, cpus, seed, timeLimit = defaultSeconds } = settings;
  requireWhole("cpus", cpus, 1, mostCpus);
  requireWhole("seed", seed, 0, largestSeed);
  if (!(timeLimit > 0)) throw new RangeError("timeLimit must be a number of seconds above 0.");
  if (typeof args === "string") throw new TypeError('args must be a list, as in ["-n", "3"].');
  return {
    ...compilationOf(sources, settings),
    binaryFiles: Object.entries(files).map(([name, data]) => {
      const contents = contentsOf(`The file "${name}"`, data);
      return { name, bytes: typeof contents === "string" ? Buffer.from(contents) : contents };
    }),
    args: [...args].map(String),
    env: Object.fromEntries(Object.entries(env).map(([name, value]) => [name, String(value)])),
    input: fileInput(contentsOf("stdin", stdin)),
    limits: { seconds: timeLimit },
    ...{ cpus, seed },
  };
}

export function runOf(sources: Sources, settings: RunSettings): Submission {
  const { stdin = "", check, simulate, preset, engine, terminal, outputLimit = defaultOutputBytes } = settings;
  requireWhole("outputLimit", outputLimit, 0, largestOutputLimit);
  requireChoice("engine", engine, ["interpreter", "translator"]);
  requireChoice("preset", preset, ["origin", "small"]);
  if (preset && !simulate) throw new TypeError("preset sets the sizes of the model, so it needs simulate.");
  const program = programOf(sources, settings);
  return {
    ...program,
    env: { ...program.env, ...(preset && { _DSM_SIZES: preset }) },
    limits: { ...program.limits, outputBytes: outputLimit },
    ...{ check: Boolean(check), simulate: Boolean(simulate), engine },
    ...(terminal && { input: terminalInput(Buffer.from(stdin)), isOutputTerminal: true }),
  };
}

/** Bytes that are no text cannot be typed in the page, so they are handed over in one piece. */
const terminalInput = (bytes: Buffer): Input =>
  isUtf8(bytes) ? preparedInput(bytes.toString()) : { ...fileInput(bytes), source: "terminal" };

/** The source that `explain` is to show. */
export function unitOf(sources: NamedSources, file: string | undefined): string {
  const names = Object.keys(sources);
  requireChoice("file", file, names);
  const units = file === undefined ? names.filter((name) => name.endsWith(".c")) : [file];
  if (units.length > 1)
    throw new TypeError(`Name one C file, as in { file: "${units[0]}" }: explain shows one at a time.`);
  return units[0];
}

/** A link holds its input as text. */
export function linkInputOf(stdin: string | Uint8Array = ""): string {
  if (typeof stdin === "string") return stdin;
  if (!isUtf8(stdin)) throw new TypeError("The stdin of a link must be text, in UTF-8.");
  return Buffer.from(stdin).toString();
}
