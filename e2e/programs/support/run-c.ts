import { loadHeaders, loadLibrary } from "../../../app/node/toolchain.ts";
import { type LocatedMessage, locateMessage } from "../../../app/run/locate-message.ts";
import { observersFor } from "../../../app/run/observers.ts";
import { type Compilation, compile } from "../../../compiler/compile.ts";
import type { Archive } from "../../../compiler/link/archive.ts";
import { parseFlags } from "../../../compiler/options/flags.ts";
import { Project } from "../../../compiler/project.ts";
import type { AbiName } from "../../../runtime/isa/executable.ts";
import { type Equipment, Process } from "../../../runtime/os/process.ts";
import type { Outcome, RunOptions } from "../../../runtime/os/run.ts";

/** One source, which becomes main.c, or several files by name. */
export type Sources = string | Readonly<Record<string, string>>;

export interface Setup extends Partial<RunOptions> {
  readonly flags?: readonly string[];
  readonly observe?: boolean;
  readonly describe?: boolean;
  readonly observers?: Equipment["observers"];
  readonly policy?: Equipment["policy"];
  readonly stdin?: string | Uint8Array;
  /** A run that takes more instructions than this fails the test instead of hanging it. */
  readonly limit?: number;
}

export interface Result {
  /** 1 after a compile error. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
  /** The compiler's, then the run's. */
  readonly messages: readonly LocatedMessage[];
  /** Absent after a compile error. */
  readonly outcome?: Outcome;
  readonly guest?: Process;
}

export const headers = loadHeaders();
let memory: Process["memory"] | undefined;
const libraries = new Map<AbiName, Archive>();

export function libraryFor(abi: AbiName): Archive {
  const library = libraries.get(abi) ?? loadLibrary(abi);
  libraries.set(abi, library);
  return library;
}

export const toolchain = { headers: async () => headers, library: async (abi: AbiName) => libraryFor(abi) };

export const filesOf = (sources: Sources) =>
  Object.entries(typeof sources === "string" ? { "main.c": sources } : sources).map(([name, text]) => ({ name, text }));

export const projectOf = (sources: Sources): Project => new Project({ files: filesOf(sources), headers });

export function compileC(
  sources: Sources,
  { flags = [], observe, describe }: Setup = {},
): Compilation & { project: Project; messages: LocatedMessage[] } {
  const { options, problems } = parseFlags(flags);
  if (problems.length > 0) throw new Error(problems.join(" "));
  const project = projectOf(sources);
  const compilation = compile(project, options, { library: libraryFor(options.abi), observe, describe });
  return { ...compilation, project, messages: compilation.diagnostics.map((each) => locateMessage(each, project)) };
}

/** As `cprism run --check`. That flag may stand among the compiler's. */
export function checkC(sources: Sources, setup: Setup = {}): Result {
  const flags = setup.flags?.filter((flag) => flag !== "--check");
  return runC(sources, { ...setup, flags, observe: true, observers: observersFor({ check: true }) });
}

/** Compiles and runs to the end. Sleeping takes no time: the clock jumps. */
export function runC(sources: Sources, setup: Setup = {}): Result {
  return runCompiled(compileC(sources, setup), setup);
}

export function runCompiled({ executable, project, messages }: ReturnType<typeof compileC>, setup: Setup = {}): Result {
  if (!executable) return { status: 1, stdout: "", stderr: "", messages };
  const { stdin = "", limit = 5e9, args = [] } = setup;
  const output = { stdout: [] as Uint8Array[], stderr: [] as Uint8Array[] };
  let slept = 0;
  const guest = new Process(
    executable,
    { env: {}, files: {}, terminal: { stdin: false, stdout: false }, ...setup, args: ["main", ...args] },
    {
      write: (stream, bytes) => output[stream].push(bytes),
      now: () => performance.timeOrigin + performance.now() + slept,
    },
    { memory, observers: setup.observers, policy: setup.policy },
  );
  memory = guest.memory;
  if (stdin.length > 0) guest.provideInput(Buffer.from(stdin));
  while (guest.instructions < limit) {
    const pause = guest.run(5_000_000);
    if (pause.state === "input") guest.endInput();
    if (pause.state === "sleeping") slept += pause.milliseconds;
    if (pause.state !== "ended") continue;
    // Otherwise a test of the translator could pass on the interpreter.
    if (guest.translationError) throw guest.translationError;
    const { outcome } = pause;
    return {
      status: outcome.status,
      stdout: Buffer.concat(output.stdout).toString(),
      stderr: Buffer.concat(output.stderr).toString(),
      messages: [...messages, ...outcome.messages.map((each) => locateMessage(each, project))],
      outcome,
      guest,
    };
  }
  throw new Error(`The program was still running after ${limit} instructions.`);
}
