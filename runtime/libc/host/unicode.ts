/** The classes, cases and widths of characters beyond ASCII, by the rules of glibc's locales over the host's Unicode. */

const matching =
  (pattern: RegExp) =>
  (character: string): number =>
    Number(pattern.test(character));

/** C keeps `iswdigit` for 0 to 9, so the digits of other scripts count as letters. */
const isLetter = matching(/[\p{Alphabetic}\p{Nd}]/u);
const isPrintable = matching(/[^\p{Cc}\p{Cn}\p{Cs}\p{Zl}\p{Zp}]/u);
/** The spaces that do not break a line are no spaces. */
const isSpace = matching(/(?![\u00a0\u2007\u202f])\p{Z}/u);
const isGraphic = (character: string): number => isPrintable(character) && 1 - isSpace(character);
const codeOf = (text: string): number => text.codePointAt(0) ?? 0;

function toLower(character: string): number {
  // The dotted capital I is the only one that becomes two characters, of which the first is the answer.
  return codeOf(character.toLowerCase());
}

function toUpper(character: string): number {
  const [upper, ...rest] = character.toUpperCase();
  if (rest.length === 0) return codeOf(upper);
  // A Greek letter with an iota below has a capital of one character, a little further on.
  const capital = [8, 9]
    .map((step) => codeOf(character) + step)
    .find((code) => String.fromCodePoint(code).toLowerCase() === character);
  return capital ?? codeOf(character);
}

const takesNoRoom =
  /(?![\u00ad\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u{110bd}\u{110cd}])[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u;
const takesTwoColumns =
  /(?!\p{Regional_Indicator})[\p{Emoji_Presentation}\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}\u{20000}-\u{3ffff}]/u;

function width(character: string): number {
  if (!isPrintable(character)) return -1;
  return takesNoRoom.test(character) ? 0 : takesTwoColumns.test(character) ? 2 : 1;
}

/** In the order of `enum question` in src/wide/classes.c, from 1. */
const questions: Readonly<Record<string, (character: string) => number>> = {
  alnum: isLetter,
  alpha: isLetter,
  blank: (character) => isSpace(character) && isPrintable(character),
  cntrl: matching(/[\p{Cc}\p{Zl}\p{Zp}]/u),
  digit: () => 0,
  graph: isGraphic,
  lower: (character) => Number(/\p{Lowercase}/u.test(character) || toUpper(character) !== codeOf(character)),
  print: isPrintable,
  punct: (character) => isGraphic(character) && 1 - isLetter(character),
  space: isSpace,
  upper: (character) => Number(/\p{Uppercase}/u.test(character) || toLower(character) !== codeOf(character)),
  xdigit: () => 0,
  toLower,
  toUpper,
  width,
};

const answers = Object.values(questions);

export function askUnicode(question: number, code: number): number {
  const answer = answers[question - 1];
  if (code >= 0 && code <= 0x10ffff) return answer(String.fromCodePoint(code));
  return answer === width ? -1 : answer === toLower || answer === toUpper ? code : 0;
}
