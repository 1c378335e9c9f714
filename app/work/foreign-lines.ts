/** The lines of a file that hold other bytes than ASCII. Only those depend on its encoding. */
import { joinBytes } from "./bytes.ts";

const isLineEnd = (byte: number): boolean => byte === 10 || byte === 13;

export function foreignLinesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0, end = 0; end <= bytes.length; end++) {
    if (end < bytes.length && !isLineEnd(bytes[end])) continue;
    const line = bytes.subarray(start, end);
    if (line.some((byte) => byte >= 0x80)) lines.push(line);
    start = end + 1;
  }
  return lines;
}

export const joinLines = (lines: readonly Uint8Array[]): Uint8Array =>
  joinBytes(lines.flatMap((line) => [line, Uint8Array.of(10)]));

const oddities = [
  /[\ufffd\u0080-\u009f\ue000-\uf8ff]/gu,
  // Parts of boxes, and rare signs, within a word.
  /\p{Letter}[\u2500-\u25ff¤¦¨¬¯¸¶±†‡‰ƒ]|[\u2500-\u25ff¤¦¨¬¯¸¶†‡‰ƒ]\p{Letter}/gu,
  // Two alphabets in one word. The letter of an escape or a format, as in \n and %d, is no part of the word.
  /(?<![\\%])[a-z][\u0370-\u04ff]|[\u0370-\u04ff][a-z]/gi,
  /(?=\P{ASCII}{2})\p{Lowercase_Letter}\p{Uppercase_Letter}/gu,
  // No language in Latin letters has so many accents or signs in a row.
  /[\u00a1-\u024f]{5}|([¢-¿])(?!\1)[¢-¿]/gu,
];

/** Whether text looks as if a person wrote it, and not like bytes that were read in the wrong encoding. */
export function isPlausible(text: string): boolean {
  const countOf = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return 16 * oddities.reduce((sum, pattern) => sum + countOf(pattern), 0) <= countOf(/\P{ASCII}/gu);
}
