/** What both editors colour C by. Each kind names a `--code-…` colour of tokens.css. */
const words = (text: string): string[] => text.split(/\s+/);

const keywords = words(`auto break case const continue default do else enum extern for goto if inline register restrict
  return sizeof static struct switch typedef union volatile while _Alignas _Alignof _Generic _Noreturn _Static_assert`);
const types = words("char double float int long short signed unsigned void _Bool bool _Complex FILE va_list \\w+_t");

const anyOf = (choices: readonly string[]): RegExp => new RegExp(`(?:${choices.join("|")})(?![\\w$])`);

/** Tried in order. None reaches past its line, and none has a capturing group. */
export const colourPatterns: readonly (readonly [pattern: RegExp, kind: string])[] = [
  [/\/\/.*/, "comment"],
  [/#[ \t]*include[ \t]*<[^>\n]*>|#[ \t]*\w*/, "macro"],
  [/L?"(?:[^"\\\n]|\\.)*"?|L?'(?:[^'\\\n]|\\.)*'?/, "string"],
  [/\.?\d(?:[eEpP][+-]|[\w.])*/, "number"],
  [anyOf(keywords), "keyword"],
  [anyOf(types), "type"],
  [/[A-Za-z_$][\w$]*/, ""],
];

export interface ColouredText {
  readonly start: number;
  readonly text: string;
  /** Empty for the plain colour. */
  readonly kind: string;
}

/** Cuts the text into pieces, alternately plain and coloured. */
export function colour(text: string): ColouredText[] {
  const patterns = [[/\/\*[\s\S]*?(?:\*\/|$)/, "comment"] as const, ...colourPatterns];
  const pieces: ColouredText[] = [];
  let start = 0;
  for (const match of text.matchAll(new RegExp(patterns.map(([{ source }]) => `(${source})`).join("|"), "g"))) {
    const [, kind] = patterns[match.indexOf(match[0], 1) - 1];
    if (kind === "") continue;
    if (match.index > start) pieces.push({ start, text: text.slice(start, match.index), kind: "" });
    pieces.push({ start: match.index, text: match[0], kind });
    start = match.index + match[0].length;
  }
  return [...pieces, { start, text: text.slice(start), kind: "" }];
}
