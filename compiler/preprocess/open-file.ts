import { LineMap } from "../source/line-map.ts";
import type { Span } from "../source/span.ts";
import type { ScannedFile } from "./scan.ts";
import type { Token } from "./token.ts";

/** One line that starts with `#`. */
export interface Directive {
  readonly hash: Token;
  /** Empty for a `#` alone. */
  readonly name: string;
  /** Of the `#` and the name. */
  readonly span: Span;
  readonly operands: readonly Token[];
}

/** An `#if` whose `#endif` has not been reached. */
export interface Conditional {
  readonly opening: Directive;
  /** The directive that started the present group of lines. */
  latest: Directive;
  wasTaken: boolean;
  hasElse: boolean;
}

/** A file that is being read. */
export class OpenFile {
  index = 0;
  readonly tokens: readonly Token[];
  readonly conditionals: Conditional[] = [];
  readonly skipped: Span[] = [];
  /** What `__FILE__` shows; `#line` can change it. */
  presumedName: string;
  private lineShift = 0;
  private lineMap: LineMap | undefined;

  constructor(readonly scanned: ScannedFile) {
    this.tokens = scanned.tokens;
    this.presumedName = scanned.source.name;
  }

  get isSpent(): boolean {
    return this.index >= this.tokens.length;
  }

  get isAtDirective(): boolean {
    const { startsLine, text } = this.tokens[this.index];
    return startsLine && text === "#";
  }

  /** Whether the line starts like `include <stdio.h>` or `define SIZE 8`, neither of which can be C. */
  get isAtDirectiveWithoutHash(): boolean {
    const { startsLine, text } = this.tokens[this.index];
    if (!startsLine || (text !== "include" && text !== "define")) return false;
    const { text: source } = this.scanned.source;
    const { start } = this.tokens[this.index].span;
    return /^(include[ \t]*(<[\w/]+\.h>|"[\w/]+\.h")|define[ \t]+\w+[ \t]+[\d"'])/.test(
      source.slice(start, start + 200),
    );
  }

  takeDirectiveWithoutHash(): Directive {
    const start = this.index;
    this.skipLine();
    const word = this.tokens[start];
    return { hash: word, name: word.text, span: word.span, operands: this.tokens.slice(start + 1, this.index) };
  }

  private skipLine(): void {
    do this.index++;
    while (!this.isSpent && !this.tokens[this.index].startsLine);
  }

  get lines(): LineMap {
    this.lineMap ??= new LineMap(this.scanned.source.text);
    return this.lineMap;
  }

  takeDirective(): Directive {
    const start = this.index;
    this.skipLine();
    const hash = this.tokens[start];
    const word = this.index > start + 1 ? this.tokens[start + 1] : undefined;
    // In `# 12 "file"`, as preprocessors write it, the number is already an operand.
    const isMarker = word?.kind === "number";
    const span = { file: hash.span.file, start: hash.span.start, end: (word ?? hash).span.end };
    const operands = this.tokens.slice(start + (isMarker ? 1 : 2), this.index);
    return { hash, name: isMarker ? "line" : (word?.spelling ?? ""), span, operands };
  }

  /** The line on which the token that was taken last ends. */
  get lastLine(): number {
    return this.lines.lineOf(this.tokens[this.index - 1].span.end);
  }

  presumedLineOf(offset: number): number {
    return this.lines.lineOf(offset) + this.lineShift;
  }

  numberNextLine(line: number): void {
    this.lineShift = line - (this.lastLine + 1);
  }
}
