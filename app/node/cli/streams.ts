import { fstatSync, type Stats, writeSync } from "node:fs";
import type { WindowSize } from "../../../runtime/os/terminal/state.ts";
import { OutputDecoder } from "../../run/terminal/output-decoder.ts";
import { reasonFor, whenReady } from "../files.ts";
import { usageStatus } from "./command.ts";
import { ConsoleWriter } from "./console-writer.ts";

const descriptors = { stdin: 0, stdout: 1, stderr: 2 } as const;
const statusAfterSigpipe = 141;

type StreamName = keyof typeof descriptors;
type OutputName = Exclude<StreamName, "stdin">;

export function statusOf(stream: StreamName): Stats | undefined {
  try {
    return fstatSync(descriptors[stream]);
  } catch {
    return undefined;
  }
}

/** Loading `node:tty` takes milliseconds, so pipes and files are ruled out first. */
export function isTerminal(stream: StreamName): boolean {
  const status = statusOf(stream);
  if (status?.isFile() || status?.isFIFO() || status?.isSocket()) return false;
  return process.getBuiltinModule("node:tty").isatty(descriptors[stream]);
}

/** Undefined without a terminal, or if it does not know its size. */
export function windowSize(): WindowSize | undefined {
  const stream = (["stdout", "stderr"] as const).find(isTerminal);
  const { rows, columns } = stream ? process[stream] : { rows: 0, columns: 0 };
  return rows > 0 && columns > 0 ? { rows, columns } : undefined;
}

/** A terminal that shows Unicode, and would drop the bytes that are not UTF-8. */
interface Display {
  readonly decoder: OutputDecoder;
  readonly windowsConsole: ConsoleWriter | undefined;
}

const displays = new Map<OutputName, Display | undefined>();

function displayOf(stream: OutputName): Display | undefined {
  if (!displays.has(stream)) displays.set(stream, isTerminal(stream) ? newDisplay(stream) : undefined);
  return displays.get(stream);
}

/** A locale such as ru_RU.KOI8-R says that the terminal has a character set of its own. */
function newDisplay(stream: OutputName): Display | undefined {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  const isWindows = process.platform === "win32";
  if (!isWindows && /\.(?!utf-?8)/i.test(LC_ALL || LC_CTYPE || LANG || "")) return undefined;
  return { decoder: new OutputDecoder(), windowsConsole: isWindows ? new ConsoleWriter(process[stream]) : undefined };
}

function show(stream: OutputName, { windowsConsole }: Display, text: string): void {
  if (text === "") return;
  if (windowsConsole) windowsConsole.write(text);
  else writeToDescriptor(stream, Buffer.from(text));
}

/** Writes at once and in full, so that a slow reader holds the program back and the two streams stay in order. */
export function write(stream: OutputName, data: string | Uint8Array): void {
  const display = displayOf(stream);
  if (!display) writeToDescriptor(stream, typeof data === "string" ? Buffer.from(data) : data);
  else show(stream, display, typeof data === "string" ? display.decoder.flush() + data : display.decoder.decode(data));
}

/** Shows the last bytes that a terminal was given, which might have been the start of a character. */
export function flushOutput(): void {
  for (const [stream, display] of displays) if (display) show(stream, display, display.decoder.flush());
}

function writeToDescriptor(stream: OutputName, bytes: Uint8Array): void {
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptors[stream], bytes, done));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EPIPE" || code === "ECONNRESET") process.exit(statusAfterSigpipe);
    // There is nowhere to report that messages are lost, and the output may still be good.
    if (stream === "stderr") return;
    note(`Cannot write to standard output: ${reasonFor(error)}.`);
    process.exit(usageStatus);
  }
}

/** A word from the command itself, as against the compiler or the program. */
export const note = (sentence: string): void => write("stderr", `cprism: ${sentence}\n`);

/** For before the command ends. */
export async function finishOutput(): Promise<void> {
  flushOutput();
  for (const display of displays.values()) await display?.windowsConsole?.finish();
}
