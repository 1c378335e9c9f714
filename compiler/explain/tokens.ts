import { macroChain, type Token, type TokenKind } from "../preprocess/token.ts";
import type { Position } from "../source/line-map.ts";
import { isSystemFile, type Span } from "../source/span.ts";
import type { ViewContext } from "./context.ts";

interface TokenEntry extends Position {
  readonly kind: TokenKind;
  readonly spelling: string;
  readonly span: Span;
  /** The macros that it came through, outermost first. */
  readonly macros?: readonly string[];
}

/** A run of tokens from the library's headers, which would bury the program's own. */
interface FoldedHeader extends Position {
  readonly kind: "header";
  /** With its angle brackets. */
  readonly spelling: string;
  /** Of the name in the `#include`. */
  readonly span: Span;
  readonly count: number;
}

export interface TokensView {
  /** What the parser reads, after preprocessing. */
  readonly tokens: readonly (TokenEntry | FoldedHeader)[];
}

export function tokensView({ analysis: { preprocessed }, project }: ViewContext): TokensView {
  const place = (span: Span): Position & { span: Span } => ({
    span,
    ...project.lines(span.file).positionOf(span.start),
  });
  const includes = preprocessed.includes.filter(
    ({ span, path }) => path && isSystemFile(path) && !isSystemFile(span.file),
  );
  const isFolded = ({ span }: Token): boolean => isSystemFile(span.file) && span.file !== preprocessed.file.name;
  const tokens: (TokenEntry | FoldedHeader)[] = [];
  let run: Token[] = [];
  for (const token of preprocessed.tokens) {
    if (token.kind !== "end" && isFolded(token)) {
      run.push(token);
      continue;
    }
    if (run.length > 0) {
      // Headers that are included one after another make one run.
      const files = new Set(run.map(({ span }) => span.file));
      const named = includes.filter(({ path = "" }) => files.has(path));
      const spelling = [...new Set(named.map(({ name }) => `<${name}>`))].join(" ") || run[0].span.file;
      tokens.push({ kind: "header", spelling, ...place(named[0]?.span ?? run[0].span), count: run.length });
      run = [];
    }
    if (token.kind === "end") break;
    const macros = token.origin && macroChain(token);
    tokens.push({ kind: token.kind, spelling: spellingOf(token), ...place(token.span), macros });
  }
  return { tokens };
}

const spellingOf = ({ spelling, pragma }: Token): string =>
  pragma ? ["#pragma", ...pragma.tokens.map((token) => token.spelling)].join(" ") : spelling;
