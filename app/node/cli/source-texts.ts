/** The text of sources that are named one by one, and of what they include. */
import type { SourceFile } from "../../../compiler/source/span.ts";
import { decodeText, evidentEncodingOf, westernEncoding } from "../../work/decode.ts";
import { howToOverrule, notesOnGuesses } from "../../work/encodings.ts";
import { guessAmongNeighbours, readSources } from "../../work/readings.ts";
import type { BinaryFile, Reading } from "../../work/work.ts";
import { detectEncoding, loadDetector } from "../detector.ts";
import { readIncluded } from "./files.ts";
import { note } from "./streams.ts";

export interface SourceTexts {
  readonly files: readonly SourceFile[];
  readonly readIncluded: (path: string) => string | undefined;
}

export async function readTexts(raw: readonly BinaryFile[], chosen: string | undefined): Promise<SourceTexts> {
  const { files, readings } = await readSources(raw, { loadDetector, encoding: chosen });
  const mentioned = new Set([westernEncoding, chosen]);
  const tellOf = (guesses: readonly Pick<Reading, "name" | "encoding">[]): void => {
    const news = guesses.filter(({ encoding }) => !mentioned.has(encoding));
    for (const { text } of notesOnGuesses(news)) note(`${text} ${howToOverrule}`);
    for (const { encoding } of news) mentioned.add(encoding);
  };
  tellOf(readings);
  const included = (name: string): string | undefined => {
    const bytes = readIncluded(name);
    if (!bytes) return undefined;
    const evident = evidentEncodingOf(bytes, chosen);
    const encoding = evident ?? guessAmongNeighbours(bytes, readings.at(0)?.encoding, detectEncoding);
    if (!evident) tellOf([{ name, encoding }]);
    return decodeText(bytes, encoding);
  };
  return { files, readIncluded: included };
}
