/** A program's input or output, cut to a size that can be read, with nothing in it left invisible. */

export interface Piece {
  readonly text: string;
  /** What is drawn for a text that cannot be seen. */
  readonly glyph?: string;
  /** This is the first difference. Its text is empty if that is the end. */
  readonly isMarked?: boolean;
}

export interface ShownText {
  readonly pieces: readonly Piece[];
  /** How many characters are left out on each side. */
  readonly before: number;
  readonly after: number;
}

const reach = { lines: 6, characters: 400 };

const glyphs: Readonly<Record<string, string>> = { " ": "·", "\t": "→", "\n": "↵", "\r": "\\r", "\0": "\\0" };

/** The accents are among them, because é can be written in two ways that look alike. */
const invisible = /([\p{Other}\p{Separator}\p{Default_Ignorable_Code_Point}]|[\u0300-\u036f])/u;

function glyphOf(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const digits = (length: number): string => code.toString(16).toUpperCase().padStart(length, "0");
  return glyphs[character] ?? (code < 0x80 ? `\\x${digits(2)}` : `U+${digits(4)}`);
}

const piecesOf = (text: string): Piece[] =>
  text
    .split(invisible)
    .flatMap((part, index) => (part === "" ? [] : { text: part, ...(index % 2 === 1 && { glyph: glyphOf(part) }) }));

/** `mark` is the offset of the first difference, around which a long text is cut. */
export function shownText(text: string, mark?: number): ShownText {
  const at = mark ?? 0;
  const lines = mark === undefined ? 2 * reach.lines : reach.lines;
  const head = text
    .slice(Math.max(0, at - reach.characters), at)
    .split("\n")
    .slice(-reach.lines)
    .join("\n")
    .replace(/^\p{Surrogate}/u, "");
  const tail = text
    .slice(at, at + reach.characters)
    .split(/(?<=\n)/)
    .slice(0, lines)
    .join("")
    .replace(/\p{Surrogate}$/u, "");
  const [marked = ""] = mark === undefined ? [] : tail;
  const difference =
    mark === undefined ? [] : [{ ...(piecesOf(marked).at(0) ?? { text: "", glyph: "end" }), isMarked: true }];
  return {
    pieces: [...piecesOf(head), ...difference, ...piecesOf(tail.slice(marked.length))],
    before: at - head.length,
    after: text.length - at - tail.length,
  };
}
