import type { Token } from "../../preprocess/token.ts";
import type { Layout } from "../layout.ts";

/** How the braces of a file pair up when only counting decides, beside what its layout says. All is by token index. */
export class Pairing {
  readonly unclosed: number[] = [];
  /** The first `}` that has nothing to close. */
  surplus: number | undefined;
  private readonly lineStarts: number[] = [];
  private readonly partners = new Map<number, number>();
  private readonly indents = new Map<number, number>();

  constructor(
    readonly tokens: readonly Token[],
    private readonly layout: Layout,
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
    if (open === undefined) this.surplus ??= close;
    else this.partners.set(open, close).set(close, open);
  }

  partnerOf(brace: number): number | undefined {
    return this.partners.get(brace);
  }

  /** A line that continues inside parentheses counts as part of the one before. */
  lineStartOf(index: number): number {
    return this.lineStarts[index];
  }

  startsLine(index: number): boolean {
    return this.lineStarts[index] === index;
  }

  textAt(index: number): string {
    return this.tokens[index]?.text ?? "";
  }

  /** Of the token's line. */
  indentAt(index: number): number {
    const start = this.lineStarts[index];
    const indent = this.indents.get(start) ?? this.layout.indentOf(this.tokens[start]);
    this.indents.set(start, indent);
    return indent;
  }

  /** Whether the brace has a partner, and the layout agrees that they belong together. */
  isWellPaired(brace: number): boolean {
    const partner = this.partners.get(brace);
    return partner !== undefined && this.indentAt(brace) === this.indentAt(partner);
  }

  /** The braces of an initializer or an enumeration, which hold no semicolon. */
  opensList(open: number): boolean {
    const before = this.textAt(open - 1);
    if (before === ")")
      return (
        ["number", "string", "character"].includes(this.tokens[open + 1].kind) || /^[-.]$/.test(this.textAt(open + 1))
      );
    return before === "=" || before === "," || before === "enum" || this.textAt(open - 2) === "enum";
  }
}
