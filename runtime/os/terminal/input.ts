/** Reading standard input: by lines or by keys, with or without waiting. */
import type { CallArguments } from "../../machine/host-context.ts";
import { second } from "../clock.ts";
import { failures } from "../errors.ts";
import { type Kernel, type Task, timeOf, type Wait } from "../kernel.ts";
import { startLine } from "./cursor.ts";
import { writeToStream } from "./output.ts";
import { characterIndexes, hasLocalFlag, type InputKind, inputFlags, kindBySettings } from "./state.ts";

/** A wait with a time-out looks for input this often, in microseconds, and so is recorded as any other looking is. */
const lookInterval = 10_000;
/** The unit of VTIME. */
const tenth = second / 10;
const [newline, carriageReturn] = [10, 13];

type Interruption = Wait | typeof failures.EINTR;

const waitForInput = ({ state }: Kernel): Interruption =>
  state.pendingSignals.size > 0 ? failures.EINTR : { for: "input" };

/** Whether there is input, or its end, within so many microseconds. */
function awaitInput(kernel: Kernel, task: Task, kind: InputKind, patience: number): boolean | Interruption {
  const { state, outside } = kernel;
  if (outside.hasInput) return true;
  // Not sooner: a program that found a key may read it with lines turned on again, and still wants keys.
  state.terminal.lastAsked = kind;
  if (patience === Infinity) return waitForInput(kernel);
  outside.look(kind);
  if (outside.hasInput || patience === 0) return outside.hasInput;
  const now = timeOf(kernel, task);
  const givesUpAt = (task.wait?.for === "time" ? task.wait.givesUpAt : undefined) ?? now + patience;
  if (now >= givesUpAt) return false;
  if (state.pendingSignals.size > 0) return failures.EINTR;
  return { for: "time", until: Math.min(now + lookInterval, givesUpAt), givesUpAt };
}

/** The bytes that `read` gives, a failure, or what to wait for. */
export function readStandardInput(kernel: Kernel, task: Task, size: number): Uint8Array | number | Wait {
  const { state, outside } = kernel;
  const { terminal } = state;
  const kind = kernel.terminal.stdin ? kindBySettings(terminal) : "line";
  const { characters } = terminal.settings;
  const least = kind === "key" ? Math.min(characters[characterIndexes.VMIN], size) : 1;
  const time = characters[characterIndexes.VTIME] * tenth;
  const isThere = awaitInput(kernel, task, kind, terminal.isNonblocking ? 0 : least === 0 ? time : Infinity);
  if (isThere === false) return terminal.isNonblocking ? failures.EAGAIN : 0;
  if (isThere !== true) return isThere;
  const wanted = time === 0 && !terminal.isNonblocking ? least : 1;
  if (outside.unread < wanted && !outside.hasEnd) return waitForInput(kernel);
  const bytes: number[] = [];
  let piece = take(kernel, size);
  if (piece.length >= wanted || piece.length === 0) return piece;
  for (bytes.push(...piece); bytes.length < wanted && outside.unread > 0; bytes.push(...piece))
    piece = take(kernel, size - bytes.length);
  return Uint8Array.from(bytes);
}

function take(kernel: Kernel, size: number): Uint8Array {
  const { terminal } = kernel.state;
  const taken = kernel.outside.read(size) ?? new Uint8Array();
  if (!kernel.terminal.stdin) return taken;
  const isEnter = taken.length === 1 && taken[0] === carriageReturn;
  const bytes = isEnter && terminal.settings.inputFlags & inputFlags.ICRNL ? Uint8Array.of(newline) : taken;
  if (!hasLocalFlag(terminal, "ECHO")) return bytes;
  // The host has shown a line as it was typed.
  if (hasLocalFlag(terminal, "ICANON")) {
    if (bytes.at(-1) === newline) startLine(terminal.cursor, terminal.window);
  } else if (kernel.terminal.stdout) writeToStream(kernel, "stdout", asEchoed(bytes));
  return bytes;
}

/** Control characters are shown as ^C is. */
function asEchoed(bytes: Uint8Array): Uint8Array {
  const isControl = (byte: number): boolean => (byte < 0x20 && byte !== newline && byte !== 9) || byte === 0x7f;
  return Uint8Array.from([...bytes].flatMap((byte) => (isControl(byte) ? [0x5e, byte ^ 0x40] : [byte])));
}

/** The system call `awaitInput`. */
export function tellOfInput(call: CallArguments, kernel: Kernel, task: Task): number | Wait {
  const patience = call.integer(0) < 0 ? Infinity : call.integer(0) * second + call.integer(1);
  const kind = call.integer(2) === 0 ? kindBySettings(kernel.state.terminal) : "key";
  const isThere = awaitInput(kernel, task, kind, patience);
  return isThere === true ? 1 + kernel.outside.unread : isThere || 0;
}

/** The system call `readKey`. */
export function readKey(call: CallArguments, kernel: Kernel, task: Task): number | Wait {
  const isThere = awaitInput(kernel, task, call.integer(2) === 0 ? "key" : "any-key", Infinity);
  if (isThere !== true) return isThere || 0;
  const bytes = kernel.outside.read(call.integer(1)) ?? new Uint8Array();
  call.memory.write(call.pointer(0), bytes);
  return bytes.length;
}
