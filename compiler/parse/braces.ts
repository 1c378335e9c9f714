/**
 * Mends a file whose braces do not pair up, before it is parsed. Counting finds such a mistake only at the end of the
 * file, and pairing blames the outermost brace. The indentation shows where it really is.
 */
import type { Reporter } from "../diagnostics/reporter.ts";
import { damaged, lexeme, makeToken } from "../preprocess/make-token.ts";
import type { Token } from "../preprocess/token.ts";
import { spanEnd } from "../source/span.ts";
import { editableSpan, gapBetween, type Layout } from "./layout.ts";
import { extraClosingBrace, missingClosingBrace, missingOpeningBrace } from "./messages/punctuation.ts";

/** Each repair takes a pass over the file. Past this many, the parser meets what is left. */
const maxRepairs = 12;

export function balanceBraces(tokens: readonly Token[], layout: Layout, reporter: Reporter): readonly Token[] {
  let current = tokens;
  for (let round = 0; round < maxRepairs && !isBalanced(current); round++) {
    current = new BraceRepair(current, layout, reporter).run();
  }
  return current;
}

function isBalanced(tokens: readonly Token[]): boolean {
  let depth = 0;
  for (const { text } of tokens) {
    if (text === "{") depth++;
    else if (text === "}" && --depth < 0) return false;
  }
  return depth === 0;
}

class BraceRepair {
  /** By index, for each token, the first token of its line. A line that continues parentheses is part of the one before. */
  private readonly lineStarts: number[] = [];
  /** By index, the brace that each one pairs with when only counting decides. */
  private readonly partners = new Map<number, number>();
  private readonly unclosed: number[] = [];
  private readonly indents = new Map<number, number>();
  private firstSurplus: number | undefined;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly layout: Layout,
    private readonly reporter: Reporter,
  ) {
    let lineStart = 0;
    let parentheses = 0;
    for (const [index, { text, startsLine }] of tokens.entries()) {
      if (text === "{" || text === "}") parentheses = 0;
      if (startsLine && (parentheses === 0 || tokens[index - 1].text === ";")) lineStart = index;
      this.lineStarts.push(lineStart);
      if (text === "(") parentheses++;
      else if (text === ")") parentheses = Math.max(0, parentheses - 1);
      else if (text === "{") this.unclosed.push(index);
      else if (text === "}") this.pair(index);
    }
  }

  private pair(close: number): void {
    const open = this.unclosed.pop();
    if (open === undefined) this.firstSurplus ??= close;
    else this.partners.set(open, close).set(close, open);
  }

  run(): Token[] {
    return this.firstSurplus === undefined ? this.closeBlock(this.unclosed[0]) : this.settleSurplus(this.firstSurplus);
  }

  private indentAt(index: number): number {
    const start = this.lineStarts[index];
    const indent = this.indents.get(start) ?? this.layout.indentOf(this.tokens[start]);
    this.indents.set(start, indent);
    return indent;
  }

  /** Whether the brace has a partner, and the layout agrees that they belong together. */
  private isWellPaired(brace: number): boolean {
    const partner = this.partners.get(brace);
    return partner !== undefined && this.indentAt(brace) === this.indentAt(partner);
  }

  /** Every block before `outermost` is closed, so the one that is not lies in it. */
  private closeBlock(outermost: number): Token[] {
    const { tokens } = this;
    const open = [outermost];
    for (let index = outermost + 1; index < tokens.length - 1; index++) {
      const innermost = open[open.length - 1];
      if (!this.isWellPaired(innermost) && this.endsBefore(innermost, index))
        return this.insertClosing(innermost, index, true);
      if (tokens[index].text === "{") open.push(index);
      else if (tokens[index].text === "}") open.pop();
    }
    const innermost = open[open.length - 1];
    return this.insertClosing(innermost, tokens.length - 1, open.length === 1 && this.isIndented(innermost));
  }

  private isIndented(open: number): boolean {
    let first = open + 1;
    while (!this.tokens[first].startsLine) first++;
    return this.indentAt(first) > this.indentAt(open);
  }

  private endsBefore(open: number, index: number): boolean {
    const { tokens } = this;
    const { text, kind } = tokens[index];
    if (text === ";") return this.opensList(open);
    if (this.lineStarts[index] !== index || !";{}".includes(tokens[index - 1].text) || kind === "pragma") return false;
    if (text === "}") return this.indentAt(index) < this.indentAt(open);
    if (text === "case" || text === "default" || tokens[index + 1].text === ":") return false;
    if (this.indentAt(index) > this.indentAt(open)) return false;
    return text === "else"
      ? tokens[index - 1].text !== "}" || this.isIndented(open)
      : this.isIndented(open) || this.startsFunction(index);
  }

  /** The braces of an initializer or an enumeration hold no semicolon. */
  private opensList(open: number): boolean {
    const [second, first] = [this.tokens[open - 2]?.text, this.tokens[open - 1]?.text];
    return first === "=" || first === "," || first === "enum" || second === "enum";
  }

  /** type name ( ... ) { */
  private startsFunction(start: number): boolean {
    const { tokens } = this;
    let index = start;
    while (tokens[index].kind === "keyword" || tokens[index].kind === "identifier" || tokens[index].text === "*")
      index++;
    if (index < start + 2 || tokens[index].text !== "(" || tokens[index - 1].kind !== "identifier") return false;
    while (!";{}".includes(tokens[index].text)) index++;
    return tokens[index].text === "{";
  }

  private insertClosing(open: number, index: number, certain: boolean): Token[] {
    const { tokens, layout } = this;
    const [last, next] = [tokens[index - 1], tokens[index]];
    // Text that a reported mistake has swallowed may well hold the brace.
    if (
      !tokens.slice(this.lineStarts[open], index + 1).some(({ isDamaged, kind }) => isDamaged && kind !== "punctuator")
    ) {
      const text = next.startsLine
        ? `${layout.lineEndingOf(last)}${layout.marginOf(tokens[this.lineStarts[open]])}}`
        : "}";
      const insertAt =
        gapBetween(last, next).insertAt && (next.startsLine ? layout.endOfLine(last) : spanEnd(last.span));
      this.reporter.report(missingClosingBrace, { span: tokens[open].span, insertAt, text, certain, end: last.span });
    }
    return this.insert(index, "}", tokens[this.lineStarts[open]]);
  }

  /** The new brace counts as standing in the line of `model`. */
  private insert(index: number, text: string, model: Token): Token[] {
    const span = spanEnd(this.tokens[index - 1].span);
    const brace = damaged(makeToken(lexeme("punctuator", text), span, false, text === "}"));
    this.layout.alignWith(brace, model);
    return this.tokens.toSpliced(index, 0, brace);
  }

  private settleSurplus(surplus: number): Token[] {
    const { tokens } = this;
    const close = this.firstMisalignedBefore(surplus);
    let header = close - 1;
    while (header > 0 && this.indentAt(header) > this.indentAt(close)) header--;
    if (header < 0 || !tokens[close].startsLine) return this.remove(close);
    const { text } = tokens[header];
    if (text === "}" && header < close - 1 && this.indentAt(header) === this.indentAt(close))
      return this.remove(header);
    const end = this.endOfHeader(header, close);
    if (end === undefined) return this.remove(close);
    const isExplained = tokens
      .slice(this.lineStarts[end], close)
      .some(({ isDamaged, kind }) => isDamaged && kind !== "punctuator");
    if (!isExplained)
      this.reporter.report(missingOpeningBrace, {
        ...gapBetween(tokens[end], tokens[end + 1]),
        closing: tokens[close].span,
      });
    return this.insert(end + 1, "{", tokens[this.lineStarts[end]]);
  }

  /** The last token of what seems to introduce the block that `close` ends. The search starts on the line of `from`. */
  private endOfHeader(from: number, close: number): number | undefined {
    const { tokens } = this;
    let index = from;
    // In unindented code, or among case labels, the header's line looks like the others.
    for (; index >= 0; index--) {
      const { text } = tokens[index];
      if (text === "{" || text === "}") return undefined;
      const endsLine = this.lineStarts[index + 1] === index + 1;
      if (endsLine && this.indentAt(index) <= this.indentAt(close) && text !== ";" && text !== ":" && text !== ",")
        return index;
      if (endsLine && text === ";" && index === from && from < close - 1) return undefined;
    }
    return undefined;
  }

  /** The first `}` since the last sound function that stands further right than the `{` that it closes. */
  private firstMisalignedBefore(surplus: number): number {
    let found = surplus;
    for (let index = surplus - 1; index >= 0; index--) {
      const open = this.partners.get(index);
      if (open === undefined || open > index) continue;
      if (this.isWellPaired(index) && this.indentAt(index) === 0) break;
      if (this.tokens[index].startsLine && this.indentAt(index) > this.indentAt(open)) found = index;
    }
    return found;
  }

  private remove(close: number): Token[] {
    const { tokens } = this;
    const brace = tokens[close];
    this.reporter.report(extraClosingBrace, { span: brace.span, editAt: editableSpan(brace) });
    const next = tokens[close + 1];
    return tokens.toSpliced(close, 2, { ...next, startsLine: next.startsLine || brace.startsLine });
  }
}
