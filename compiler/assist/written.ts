/** A file as it was typed: the tokens of every line, also of directives and of lines that `#if` leaves out. */
import { Dialect } from "../dialect/dialect.ts";
import type { CompileOptions } from "../options/options.ts";
import type { Comment } from "../preprocess/lexer.ts";
import { OpenFile } from "../preprocess/open-file.ts";
import { scanFile } from "../preprocess/scan.ts";
import type { Token } from "../preprocess/token.ts";
import { Vocabulary } from "../preprocess/vocabulary.ts";
import type { SourceFile } from "../source/span.ts";

export interface Written {
  readonly tokens: readonly Token[];
  readonly comments: readonly Comment[];
  /** The tokens outside directives. */
  readonly code: readonly Token[];
  /** The tokens of each directive, from its `#` on. */
  readonly directives: readonly (readonly Token[])[];
}

export const vocabularyOf = (options: CompileOptions): Vocabulary => new Vocabulary(new Dialect(options));

export function readWritten(file: SourceFile, options: CompileOptions): Written {
  const scanned = scanFile(file, new Dialect(options), vocabularyOf(options));
  const { tokens, comments } = scanned;
  const code: Token[] = [];
  const directives: Token[][] = [];
  for (const reading = new OpenFile(scanned); !reading.isSpent; ) {
    const start = reading.index;
    if (reading.isAtDirective) {
      reading.takeDirective();
      directives.push(tokens.slice(start, reading.index));
    } else code.push(tokens[reading.index++]);
  }
  return { tokens, comments, code, directives };
}

export const opens = (token: Token | undefined): boolean => ["(", "[", "{"].includes(token?.text ?? "");

export const closes = (token: Token | undefined): boolean => [")", "]", "}"].includes(token?.text ?? "");

export const selectsMember = (token: Token | undefined): boolean => token?.text === "." || token?.text === "->";

export const introducesTag = (token: Token | undefined): boolean =>
  ["struct", "union", "enum"].includes(token?.text ?? "");

/** The index of the innermost bracket that is still open before `index`, or -1. */
export function enclosingBracket(tokens: readonly Token[], index: number): number {
  let depth = 0;
  for (let at = index - 1; at >= 0; at--) {
    if (closes(tokens[at])) depth++;
    else if (opens(tokens[at]) && depth-- === 0) return at;
  }
  return -1;
}

/** The index of the bracket that closes the one at `index`, or of the last token if none does. */
export function closingBracket(tokens: readonly Token[], index: number): number {
  let depth = 0;
  for (let at = index; at < tokens.length; at++) {
    if (opens(tokens[at])) depth++;
    else if (closes(tokens[at]) && --depth === 0) return at;
  }
  return tokens.length - 1;
}
