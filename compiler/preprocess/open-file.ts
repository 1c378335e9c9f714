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

  get lines(): LineMap {
    this.lineMap ??= new LineMap(this.scanned.source.text);
    return this.lineMap;
  }

  takeDirective(): Directive {
    const start = this.index++;
    while (!this.isSpent && !this.tokens[this.index].startsLine) this.index++;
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
