/** The command's standard input as a program's. Nothing is read from it until the program asks. */
import type { RunHost } from "../../run/driver.ts";
import { fileInput, type Input } from "../../run/input.ts";
import { readWhole, reasonFor } from "../files.ts";
import { RealTerminal } from "./real-terminal.ts";
import { isTerminal, note, statusOf } from "./streams.ts";

type Read = NonNullable<RunHost["read"]>;

export interface HostInput {
  readonly input: Input;
  readonly read?: Read;
  /** If the input is typed. */
  readonly terminal?: RealTerminal;
}

/** A file that can seek is held in memory. A larger one is read as a pipe is. */
const largestSeekable = 64 * 2 ** 20;
const quietMilliseconds = 2000;

const fromHost = (source: Input["source"], read: Read): HostInput => ({
  input: { source, pieces: [], isComplete: false },
  read,
});

function fromKeyboard(): HostInput {
  const terminal = new RealTerminal();
  return { ...fromHost("terminal", terminal.read), terminal };
}

/** `prepared` is a project's input. It counts unless a pipe or a file brings some. */
export function inputForRun(prepared?: string): HostInput {
  const status = statusOf("stdin");
  if (isTerminal("stdin")) return prepared ? { input: fileInput(prepared) } : fromKeyboard();
  if (status?.isFile() && status.size <= largestSeekable)
    return fromHost(
      "file",
      orPrepared(async () => readWhole("-"), prepared),
    );
  return fromHost("pipe", orPrepared(pipeReader(), prepared));
}

/** Every run must get the same input, so it is read to its end, and never comes from the keyboard. */
export function inputForManyRuns(prepared?: string): HostInput {
  if (isTerminal("stdin")) return { input: fileInput(prepared ?? "") };
  let whole: Uint8Array | undefined;
  return fromHost("file", async () => {
    whole ??= readOrNothing();
    return whole.length > 0 ? whole : Buffer.from(prepared ?? "");
  });
}

function readOrNothing(): Uint8Array {
  try {
    return readWhole("-");
  } catch (error) {
    note(`Cannot read standard input, so it counts as empty: ${reasonFor(error)}.`);
    return new Uint8Array();
  }
}

function orPrepared(read: Read, prepared: string | undefined): Read {
  if (!prepared) return read;
  let isFirst = true;
  return async () => {
    if (!isFirst) return read();
    isFirst = false;
    const timer = setTimeout(
      () => note("Waiting for standard input. Close it, or redirect it from /dev/null, to use the project's own."),
      quietMilliseconds,
    );
    const piece = await read().finally(() => clearTimeout(timer));
    return piece?.length ? piece : Buffer.from(prepared);
  };
}

function pipeReader(): Read {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  return async () => {
    chunks ??= process.stdin[Symbol.asyncIterator]();
    const next = await chunks.next().catch(() => undefined);
    return next?.done === false ? next.value : undefined;
  };
}
