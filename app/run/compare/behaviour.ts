import type { Stream } from "../output.ts";
import { hasEnded, type RunReport } from "../report.ts";
import { decodeOutput } from "../terminal/output-decoder.ts";

/** All that can be seen of a run from outside, as text. */
export interface Behaviour {
  readonly report: RunReport;
  /** False if the run was stopped at a limit. */
  readonly hasEnded: boolean;
  readonly stdout: string;
  readonly stderr: string;
  /** The files that it made, changed or removed, by name. */
  readonly files: Readonly<Record<string, string>>;
}

/** Stands for the contents of a file that the program removed. */
const removed = "(removed)";

export function behaviourOf(report: RunReport): Behaviour {
  const files = report.diskChanges.map(({ name, bytes }) => [name, bytes ? textOf(bytes) : removed]);
  const [stdout, stderr] = [report.stdout, report.stderr].map(decodeOutput);
  return { report, hasEnded: hasEnded(report), stdout, stderr, files: Object.fromEntries(files) };
}

/** Bytes that are not UTF-8 are spelled out, so that two files that differ never read the same. */
function textOf(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    const spell = (byte: number): string => (byte < 0x80 ? String.fromCharCode(byte) : `\\x${byte.toString(16)}`);
    return Array.from(bytes, spell).join("");
  }
}

/** A run that is still going after this many instructions does not behave like one that has ended. */
export const patienceAfter = ({ report }: Behaviour): number => 20 * report.instructions + 10_000_000;

const outlasts = (run: Behaviour, other: Behaviour): boolean =>
  other.hasEnded && run.report.instructions >= patienceAfter(other);

export const endAlike = ({ report: a }: Behaviour, { report: b }: Behaviour): boolean =>
  a.status === b.status && a.outcome === b.outcome;

const streams: readonly Stream[] = ["stdout", "stderr"];

/** By the bytes, since different ones can be shown alike. */
function couldBecome(from: Behaviour, to: Behaviour, stream: Stream): boolean {
  const [start, whole] = [from.report[stream], to.report[stream]];
  return (!from.hasEnded || start.length === whole.length) && start.every((byte, index) => byte === whole[index]);
}

/** "undecided" when a run was stopped at a limit, and nothing had differed until then. */
export function likenessOf(a: Behaviour, b: Behaviour): "same" | "different" | "undecided" {
  if (a.hasEnded && b.hasEnded) {
    const sameFiles = Object.keys({ ...a.files, ...b.files }).every((name) => a.files[name] === b.files[name]);
    return endAlike(a, b) && sameFiles && streams.every((stream) => couldBecome(a, b, stream)) ? "same" : "different";
  }
  if (outlasts(a, b) || outlasts(b, a)) return "different";
  const agrees = (stream: Stream): boolean => couldBecome(a, b, stream) || couldBecome(b, a, stream);
  return streams.every(agrees) ? "undecided" : "different";
}
