/** Guesses an encoding. Its models are as large as the rest of the site's first load, so it is only loaded on demand. */
import { detectAll } from "jschardet";
import { decodeText, westernEncoding } from "./decode.ts";
import { encodingNamed } from "./encodings.ts";
import { foreignLinesOf, isPlausible, joinLines } from "./foreign-lines.ts";

// biome-ignore format: a table
const candidates = [
  "windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "koi8-r", "cp866",
  "gb18030", "big5hkscs", "cp932", "euc-jis-2004", "cp949",
];

const mostLines = 200;
const mostVotes = 25;

/** Only the lines with other bytes than ASCII count: the code around them would pass for English. */
export function detectEncoding(bytes: Uint8Array): string {
  const lines = foreignLinesOf(bytes).slice(0, mostLines);
  const sample = joinLines(lines);
  const japanese = ["shift_jis", "euc-jp"].find((encoding) => isRichInKana(decodeText(sample, encoding)));
  if (japanese) return japanese;
  const ranked = rankingOf(sample);
  const best = firstPlausible(ranked, sample) ?? mostVoted(lines) ?? ranked.at(0) ?? westernEncoding;
  // German reads the same in three code pages.
  return decodeText(sample, best) === decodeText(sample, westernEncoding) ? westernEncoding : best;
}

/** The models mistake a few words of Japanese for Russian, though no other text comes out as so much kana. */
function isRichInKana(text: string): boolean {
  const kana = new Set(text.match(/[ぁ-ヶ]/g)).size;
  return kana >= 3 && 3 * kana >= new Set(text.match(/\P{ASCII}/gu)).size && isPlausible(text);
}

const rankingOf = (sample: Uint8Array): string[] =>
  detectAll(sample, { detectEncodings: candidates, minimumThreshold: 0 }).flatMap(
    ({ encoding }) => encodingNamed(encoding ?? "") ?? [],
  );

const firstPlausible = (ranked: readonly string[], sample: Uint8Array): string | undefined =>
  ranked.find((encoding) => isPlausible(decodeText(sample, encoding)));

/** One character that an editor has cut in half rules the right encoding out for the whole, but not for the other lines. */
function mostVoted(lines: readonly Uint8Array[]): string | undefined {
  const votes = lines.slice(0, mostVotes).flatMap((line) => firstPlausible(rankingOf(line), line) ?? []);
  const countOf = (encoding: string): number => votes.filter((vote) => vote === encoding).length;
  return votes.toSorted((a, b) => countOf(b) - countOf(a)).at(0);
}
