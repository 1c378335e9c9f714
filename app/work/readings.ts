/** Sources are kept as Unicode text. What it takes to read one again in another encoding is kept beside them. */
import type { SourceFile } from "../../compiler/source/span.ts";
import { joinBytes } from "./bytes.ts";
import { type Detector, decodeText, evidentEncodingOf } from "./decode.ts";
import { encodingNamed, encodingTitles } from "./encodings.ts";
import { foreignLinesOf, isPlausible, joinLines } from "./foreign-lines.ts";
import type { BinaryFile, Reading } from "./work.ts";

export interface ReadSettings {
  /** Called only if some file needs it. */
  readonly loadDetector: () => Promise<Detector>;
  /** The user's choice. */
  readonly encoding?: string;
}

export interface ReadSources {
  readonly files: SourceFile[];
  readonly readings: Reading[];
}

/** With fewer bytes than this outside ASCII, a file's neighbours tell more than it does. */
const enoughToJudge = 60;

export async function readSources(raw: readonly BinaryFile[], settings: ReadSettings): Promise<ReadSources> {
  const evident = raw.map(({ bytes }) => evidentEncodingOf(bytes, settings.encoding));
  const unknown = raw.filter((_, index) => !evident[index]).map(({ bytes }) => bytes);
  const guess = unknown.length > 0 ? guesserAmong(unknown, await settings.loadDetector()) : undefined;
  const read = raw.map((file, index) => ({ ...file, encoding: evident[index] ?? guess?.(file.bytes) }));
  return {
    files: read.map(({ name, bytes, encoding }) => ({ name, text: decodeText(bytes, encoding) })),
    readings: read.flatMap(({ name, bytes, encoding }) => {
      const lines = encoding && !encoding.startsWith("utf-") ? foreignLinesOf(bytes) : [];
      return encoding && lines.length > 0 ? [{ name, encoding, bytes: joinLines(lines) }] : [];
    }),
  };
}

function guesserAmong(all: readonly Uint8Array[], detect: Detector): Detector {
  const common = detect(joinBytes(all.map((bytes) => joinLines(foreignLinesOf(bytes)))));
  return all.length === 1 ? () => common : (bytes) => guessAmongNeighbours(bytes, common, detect);
}

/** `common` is the encoding of the project's other sources. */
export function guessAmongNeighbours(bytes: Uint8Array, common: string | undefined, detect: Detector): string {
  const isShort = bytes.filter((byte) => byte >= 0x80).length < enoughToJudge;
  return common && isShort && isPlausible(decodeText(bytes, common)) ? common : detect(bytes);
}

export interface Reread {
  readonly text: string;
  /** How many lines stay as they are, because they have been edited since the file was read. */
  readonly editedLines: number;
}

/** The text as it would be had the file been read in another encoding. Edits are kept. */
export function reread(text: string, reading: Reading, encoding: string): Reread {
  const originals = foreignLinesOf(reading.bytes);
  // The editor's Undo may have brought back the lines of an earlier choice.
  const tables = [...Object.keys(encodingTitles), encodingNamed(reading.encoding) ?? "utf-8"].map((earlier) => {
    // Where an encoding has no character for some bytes, different lines may have come out alike.
    const table = new Map<string, string[]>();
    for (const line of originals) {
      const old = decodeText(line, earlier).trim();
      table.set(old, [...(table.get(old) ?? []), decodeText(line, encoding).trim()]);
    }
    return [...table];
  });
  const versions = new Map(tables.flat());
  let editedLines = 0;
  const lines = text.split("\n").map((line) => {
    const waiting = versions.get(line.trim());
    const next = waiting && (waiting.length > 1 ? waiting.shift() : waiting[0]);
    if (next === undefined && /\P{ASCII}/u.test(line)) editedLines++;
    return next === undefined ? line : line.replace(line.trim(), () => next);
  });
  return { text: lines.join("\n"), editedLines };
}
