/** What the look of the text says about its author's intent. Only recovery and warnings ask. */
import { isWrittenInPlace } from "../preprocess/make-token.ts";
import type { Token } from "../preprocess/token.ts";
import { type SourceFile, type Span, spanEnd } from "../source/span.ts";
import type { Gap } from "./messages/punctuation.ts";

const usualTabWidth = 4;

/** How many columns the white space at the start of a line takes. */
export function widthOf(margin: string, tabWidth: number): number {
  let column = 0;
  for (const blank of margin) column += blank === "\t" ? tabWidth - (column % tabWidth) : 1;
  return column;
}

export class Layout {
  private readonly models = new Map<Token, Token>();

  constructor(private readonly sources: ReadonlyMap<string, SourceFile>) {}

  textOf({ file, start, end }: Span): string {
    return this.sources.get(file)?.text.slice(start, end) ?? "";
  }

  /** Gives a token that is written nowhere the indentation of another. */
  alignWith(token: Token, model: Token): void {
    this.models.set(token, this.models.get(model) ?? model);
  }

  /** The white space at the start of the token's line. */
  marginOf(token: Token): string {
    const { span } = this.models.get(token) ?? token;
    const text = this.sources.get(span.file)?.text ?? "";
    let start = span.start;
    while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
    return /^[ \t\xa0]*/.exec(text.slice(start, span.start))?.[0] ?? "";
  }

  indentOf(token: Token): number {
    return widthOf(this.marginOf(token), usualTabWidth);
  }

  /** After the last token of a line, and after a `//` comment that follows it. */
  endOfLine({ span }: Token): Span {
    const rest = this.sources.get(span.file)?.text.slice(span.end) ?? "";
    const end = span.end + (/^[ \t]*(?:\/\/.*|\/\*.*\*\/)/.exec(rest)?.[0].length ?? 0);
    return { file: span.file, start: end, end };
  }

  lineEndingOf({ span }: Token): string {
    return /\r\n?|\n/.exec(this.sources.get(span.file)?.text ?? "")?.[0] ?? "\n";
  }
}

/** The token's span, if an edit there would change that token alone. */
export const editableSpan = (token: Token): Span | undefined => (isWrittenInPlace(token) ? token.span : undefined);

/** The place between two tokens. Text can go there unless both come from one use of a macro. */
export function gapBetween(before: Token, after: Token): Gap {
  const isInsideMacro = before.origin !== undefined && after.origin !== undefined && !after.startsLine;
  const endsArgument = before.origin !== undefined && isWrittenInPlace(before);
  return { span: before.span, insertAt: isInsideMacro || endsArgument ? undefined : spanEnd(before.span) };
}
