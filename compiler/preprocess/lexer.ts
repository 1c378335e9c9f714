/** Translation phase 3: text becomes tokens. The lexer reports nothing, since the text may yet be skipped by `#if`. */
import { isSystemFile, type Span } from "../source/span.ts";
import { EditedText } from "./edited-text.ts";
import { damaged, type Lexeme, lexeme, makeToken } from "./make-token.ts";
import type { Token } from "./token.ts";
import { punctuatorsByStart, type Vocabulary } from "./vocabulary.ts";

export interface Comment {
  /** `ambiguous` is a `//*` that divides in C89 and starts a comment in C99. */
  readonly kind: "block" | "line" | "unclosed" | "ambiguous";
  readonly span: Span;
  /** The index of the token that follows. */
  readonly nextToken: number;
}

export interface Lexed {
  /** A literal that lacks its closing quote is marked as damaged. */
  readonly tokens: readonly Token[];
  /** Not kept for system headers. */
  readonly comments: readonly Comment[];
}

export const lex = (source: EditedText, vocabulary: Vocabulary): Lexed => new Lexer(source, vocabulary).run();

/** For text that the preprocessor has put together. The caller gives the tokens their places. */
export const lexFragment = (text: string, vocabulary: Vocabulary): readonly Token[] =>
  lex(new EditedText("", text), vocabulary).tokens;

const [
  tab,
  lineFeed,
  carriageReturn,
  space,
  doubleQuote,
  dollar,
  singleQuote,
  star,
  plus,
  minus,
  dot,
  slash,
  backslash,
  underscore,
] = Array.from("\t\n\r \"$'*+-./\\_", (character) => character.charCodeAt(0));

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isLetter = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === underscore || code === dollar;
const isLineEnd = (code: number): boolean => code === lineFeed || code === carriageReturn;
const isExponentMark = (code: number): boolean => (code | 0x20) === 0x65 || (code | 0x20) === 0x70;

const longLine = 400;

const literalPrefixes = new Set(["L", "u", "U", "u8"]);

class Lexer {
  private readonly text: string;
  private readonly isSystem: boolean;
  private readonly tokens: Token[] = [];
  private readonly comments: Comment[] = [];
  /** Letters beyond ASCII, written as they are or as universal character names (C99 6.4.3). */
  private readonly extendedLetters =
    /(?:[\p{ID_Continue}$]|\\u(?!00[0-9]|[dD][89a-fA-F])\p{AHex}{4}|\\U000(?!000[0-9])\p{AHex}{5})+/uy;
  private at = 0;
  private startsLine = true;
  private followsSpace = false;

  constructor(
    private readonly source: EditedText,
    private readonly vocabulary: Vocabulary,
  ) {
    this.text = source.text;
    this.isSystem = isSystemFile(source.file);
  }

  run(): Lexed {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === space || (code >= tab && code <= carriageReturn)) {
        if (isLineEnd(code)) this.startsLine = true;
        this.followsSpace = true;
        this.at++;
      } else if (isLetter(code)) this.word();
      else if (isDigit(code) || (code === dot && isDigit(this.codeAt(this.at + 1)))) this.number();
      else if (code === doubleQuote || code === singleQuote) this.literal(this.at);
      else if (code !== slash || !this.comment()) this.punctuator(code);
    }
    return { tokens: this.tokens, comments: this.comments };
  }

  /** Zero past the end, where `charCodeAt` would leave the engine's fast path. */
  private codeAt(index: number): number {
    return index < this.text.length ? this.text.charCodeAt(index) : 0;
  }

  private add(found: Lexeme, end: number): void {
    const span = this.source.spanOf(this.at, end);
    this.tokens.push(makeToken(found, span, this.isSystem, this.startsLine, this.followsSpace));
    this.startsLine = false;
    this.followsSpace = false;
    this.at = end;
  }

  private word(): void {
    let end = this.at;
    let code = this.codeAt(end);
    while (isLetter(code) || isDigit(code)) code = this.codeAt(++end);
    if (code > 0x7f || code === backslash) end = this.endOfExtendedLetters(end);
    const spelling = this.text.slice(this.at, end);
    if ((code === doubleQuote || code === singleQuote) && literalPrefixes.has(spelling)) this.literal(end);
    else this.add(this.vocabulary.word(spelling), end);
  }

  private endOfExtendedLetters(start: number): number {
    this.extendedLetters.lastIndex = start;
    return this.extendedLetters.test(this.text) ? this.extendedLetters.lastIndex : start;
  }

  private number(): void {
    let end = this.at + 1;
    for (; ; end++) {
      const code = this.codeAt(end);
      if (isDigit(code) || isLetter(code) || code === dot) continue;
      if ((code === plus || code === minus) && isExponentMark(this.codeAt(end - 1))) continue;
      if (code !== singleQuote || !this.isDigitSeparator(end)) break;
    }
    this.add(lexeme("number", this.text.slice(this.at, end)), end);
  }

  private isDigitSeparator(index: number): boolean {
    return /^'[\da-f](?!')/i.test(this.text.slice(index, index + 3));
  }

  private literal(open: number): void {
    const mark = this.codeAt(open);
    const kind = mark === doubleQuote ? "string" : "character";
    let end = open + 1;
    for (; end < this.text.length; end++) {
      const code = this.text.charCodeAt(end);
      if (code === mark || isLineEnd(code)) break;
      if (code === backslash && end + 1 < this.text.length && !isLineEnd(this.codeAt(end + 1))) end++;
    }
    const isClosed = this.codeAt(end) === mark;
    end = isClosed ? end + 1 : this.likelyEndOfLiteral(open, end);
    this.add(lexeme(kind, this.text.slice(this.at, end)), end);
    if (!isClosed) this.tokens.push(...this.tokens.splice(-1).map(damaged));
  }

  /** Leaves the `);` of `puts("hello);` to the parser, and keeps a string that runs on to the next line in one piece. */
  private likelyEndOfLiteral(open: number, lineEnd: number): number {
    const line = this.text.slice(open, lineEnd);
    const comment = line.search(/[\s;]\/[*/]/);
    const code = (comment < 0 ? line : line.slice(0, comment + 1)).trimEnd();
    if (/[;{]$/.test(code)) {
      let end = code.length - 1;
      while (code[end - 1] === ")" || code[end - 1] === " ") end--;
      return open + end;
    }
    const nextLine = this.text.slice(lineEnd, this.endOfLine(lineEnd + 2));
    const runsOn = line[0] === '"' && nextLine.split('"').length === 2 && !nextLine.trimStart().startsWith("#");
    return runsOn ? lineEnd + nextLine.indexOf('"') + 1 : open + code.length;
  }

  private endOfLine(start: number): number {
    let end = start;
    while (end < this.text.length && !isLineEnd(this.text.charCodeAt(end))) end++;
    return end;
  }

  private comment(): boolean {
    const second = this.codeAt(this.at + 1);
    if (second === star) {
      const close = this.text.indexOf("*/", this.at + 2);
      if (close < 0) this.skipComment("unclosed", this.text.length);
      else this.skipComment("block", close + 2);
      return true;
    }
    if (second !== slash) return false;
    const isAmbiguous = this.couldDivide();
    if (isAmbiguous && !this.vocabulary.hasLineComments) {
      this.noteComment("ambiguous", this.at + 2);
      return false;
    }
    this.skipComment(isAmbiguous ? "ambiguous" : "line", this.endOfLine(this.at));
    return true;
  }

  /** Whether the `//` here can be read as a division sign and the start of a comment that closes on this line. */
  private couldDivide(): boolean {
    const previous = this.tokens.at(-1);
    if (this.codeAt(this.at + 2) !== star || !previous || previous.kind === "keyword") return false;
    if (previous.kind === "punctuator" && ![")", "]", "++", "--"].includes(previous.text)) return false;
    return /^.*?\*\//.test(this.text.slice(this.at + 3, this.at + longLine));
  }

  private noteComment(kind: Comment["kind"], end: number): void {
    if (this.isSystem) return;
    this.comments.push({ kind, span: this.source.spanOf(this.at, end), nextToken: this.tokens.length });
  }

  private skipComment(kind: Comment["kind"], end: number): void {
    this.noteComment(kind, end);
    this.followsSpace = true;
    this.at = end;
  }

  private punctuator(code: number): void {
    if (code < punctuatorsByStart.length) {
      for (const candidate of punctuatorsByStart[code]) {
        const { spelling } = candidate;
        if (spelling.length > 1 && !this.continuesAs(spelling)) continue;
        this.add(candidate, this.at + spelling.length);
        return;
      }
    }
    if (this.endOfExtendedLetters(this.at) > this.at) {
      this.word();
      return;
    }
    const character = String.fromCodePoint(this.text.codePointAt(this.at) ?? code);
    this.add(lexeme("stray", character), this.at + character.length);
  }

  private continuesAs(spelling: string): boolean {
    for (let index = 1; index < spelling.length; index++) {
      if (this.codeAt(this.at + index) !== spelling.charCodeAt(index)) return false;
    }
    return true;
  }
}
