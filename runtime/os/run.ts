/** What a host gives to a run, and what it hears back. The page, the command line and the tests all use these. */
import type { SourceSpan } from "../isa/debug-info.ts";
import type { Finding, NamedValue } from "../machine/fault.ts";
import type { InputKind, WindowSize } from "./terminal/state.ts";

export type Engine = "interpreter" | "translator";

export const defaultCpus = 8;
export const mostCpus = 64;
export const largestSeed = 2 ** 32 - 1;

export interface RunOptions {
  /** With the program's name first. */
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  /** What the in-memory file system starts with. */
  readonly files: Readonly<Record<string, Uint8Array>>;
  /** Absent means the fastest that can do the job. */
  readonly engine?: Engine;
  /** Which of the standard streams is a terminal; the library buffers by it. `stderr` defaults to `stdout`. */
  readonly terminal: { readonly stdin: boolean; readonly stdout: boolean; readonly stderr?: boolean };
  /** The size of the terminal, for the whole run. */
  readonly window?: WindowSize;
  /** Standard input is a file, in which the program can seek. The host gives all of it as one piece. */
  readonly isInputFile?: boolean;
  /** Makes the run replayable: the clocks follow the instruction count instead of the host's. */
  readonly seed?: number;
  /** With a seed: where the calendar starts, in milliseconds since 1970. */
  readonly calendar?: number;
  /** How many processors the program sees: 1 to `mostCpus`, and `defaultCpus` unless given. */
  readonly cpus?: number;
  /** At most so many of the host's workers run its threads. With a seed, an observer or no pool there is only one. */
  readonly workers?: number;
  /** Keeps a log of what the threads do, for `Process.events`. */
  readonly recordsEvents?: boolean;
  /** The size of the address space in bytes: 512 MB unless given, and less if the host refuses that much. */
  readonly memorySize?: number;
}

export interface Host {
  /** The bytes are the host's to keep. */
  write(stream: "stdout" | "stderr", bytes: Uint8Array): void;
  /** Milliseconds since 1970, with a fraction. */
  now(): number;
  /** For a program that will not wait: the next piece of input if it has come. An empty one is an end of input. */
  look?(kind: InputKind): Uint8Array | undefined;
  /** The program wants nothing of what has been typed so far. */
  discardInput?(): void;
}

export interface StackFrame {
  readonly function: string;
  /** Absent inside the library. */
  readonly span?: SourceSpan;
  /** How many frames like this one stand here in a row, when recursion made more than one. */
  readonly repeats?: number;
  /** Present if it is no frame, but stands for so many that are left out. */
  readonly omitted?: number;
  /** Under Check: what its parameters hold now. Of several frames, the innermost's. */
  readonly arguments?: readonly NamedValue[];
  /** Of several frames, the outermost's. */
  readonly firstArguments?: readonly NamedValue[];
}

/** Something that went wrong while the program ran. The span is in the user's code, even for a fault in the library. */
export interface RunMessage extends Finding {
  readonly severity: "runtime error" | "warning";
  /** Whose stack it is, once the program has created a thread. */
  readonly thread?: number;
  /** Innermost first. */
  readonly stack?: readonly StackFrame[];
}

export interface Outcome {
  /** How the run ended: the program exited, a signal killed it, or an observer or a deadlock stopped it. */
  readonly kind: "exit" | "signal" | "finding";
  /** As a shell would report it: the program's own, 128 plus the signal, or 1 after a finding. */
  readonly status: number;
  /** Such as "SIGSEGV". */
  readonly signal?: string;
  readonly messages: readonly RunMessage[];
}

/** Why a slice of the run came to an end. */
export type Pause =
  /** The slice is used up, or much output is waiting to be shown. */
  | { readonly state: "running" }
  /** The program reads standard input and there is none. With `milliseconds`, it has other things to do by then. */
  | { readonly state: "input"; readonly milliseconds?: number }
  | { readonly state: "sleeping"; readonly milliseconds: number }
  | { readonly state: "ended"; readonly outcome: Outcome };
