/** The ways in which an output can be held against the expected one. */
import type { Match } from "../../work/exercise.ts";

/** Offsets into the two texts. One that equals the length of its text means that the text ended too soon. */
export interface Difference {
  readonly expected: number;
  readonly actual: number;
}

/** A piece of a text that counts, in the form in which it is compared. */
interface Piece {
  readonly at: number;
  readonly value: string;
}

function firstUnequal(wanted: readonly Piece[], given: readonly Piece[], ends: Difference): Difference | undefined {
  let index = 0;
  while (index < wanted.length && wanted[index].value === given.at(index)?.value) index++;
  if (index === wanted.length && index === given.length) return undefined;
  return { expected: wanted.at(index)?.at ?? ends.expected, actual: given.at(index)?.at ?? ends.actual };
}

const piecesOf = (text: string, pattern: RegExp, normal: (piece: string) => string): Piece[] =>
  Array.from(text.matchAll(pattern), (found) => ({ at: found.index, value: normal(found[0]) }));

/** Every character but spacing. Digits stay together, so that "1 23" is not "12 3". */
const letters = (text: string): Piece[] => piecesOf(text, /\d+|\S/gu, (piece) => piece.toLowerCase());

/** One spelling for each value, with every digit kept: 3.50, +3.5 and 35e-1 are alike. */
function normalNumber(written: string): string {
  const [, sign, whole, fraction = "", exponent = "0"] = /^([-+]?)(\d*)(?:\.(\d+))?(?:e(.+))?$/i.exec(written) ?? [];
  const digits = (whole + fraction).replace(/^0+/, "");
  let length = digits.length;
  while (digits[length - 1] === "0") length--;
  const scale = Number(exponent) - fraction.length + digits.length - length;
  return length === 0 ? "0" : `${sign === "-" ? "-" : ""}${digits.slice(0, length)}e${scale}`;
}

/** A dash or a point that follows a word, a number or its like is no part of the next number, as in "1-3" and "No.5". */
const number = /(?:(?<![\p{L}\d)\-+])[-+])?(?:\d+(?:\.\d+)?|(?<![\p{L}\d.])\.\d+)(?:[eE][-+]?\d+)?/gu;

const numbers = (text: string): Piece[] => piecesOf(text, number, normalNumber);

function exactly(expected: string, actual: string): Difference | undefined {
  const [wanted, given] = [expected.trimEnd(), actual.trimEnd()];
  if (wanted === given) return undefined;
  let at = 0;
  while (at < expected.length && expected[at] === actual[at]) at++;
  // The mark never falls inside a character.
  if (/[\ud800-\udbff]/.test(expected[at - 1] ?? "")) at--;
  return { expected: at, actual: at };
}

/** Points at the end of the longest beginning of the text that the output does hold. */
function containing(expected: string, actual: string): Difference | undefined {
  const wanted = expected.trim();
  if (actual.includes(wanted)) return undefined;
  let [found, missing] = [0, wanted.length];
  while (missing - found > 1) {
    const middle = (found + missing) >> 1;
    if (actual.includes(wanted.slice(0, middle))) found = middle;
    else missing = middle;
  }
  const start = found === 0 ? actual.length : actual.indexOf(wanted.slice(0, found));
  return { expected: expected.indexOf(wanted) + found, actual: start + found };
}

/** Undefined if the output will do. */
export function firstDifference(expected: string, actual: string, match: Match = "exact"): Difference | undefined {
  const ends = { expected: expected.length, actual: actual.length };
  switch (match) {
    case "exact":
      return exactly(expected, actual);
    case "contains":
      return containing(expected, actual);
    case "words":
      return firstUnequal(letters(expected), letters(actual), ends);
    case "numbers": {
      const [wanted, given] = [numbers(expected), numbers(actual)];
      return firstUnequal(wanted, given.slice(Math.max(given.length - wanted.length, 0)), ends);
    }
  }
}
