/** The comments that speak to the compiler (manual, appendix B), found by what they stand before. */
import type { LintComment } from "../../preprocess/token.ts";
import type { Span } from "../../source/span.ts";
import type { OrdinarySymbol } from "../symbols.ts";
import type { TranslationUnit } from "../tree.ts";

type CommentName = LintComment["name"];

export class LintComments {
  private readonly byStart = new Map<number, LintComment[]>();
  private readonly bySymbol = new Map<OrdinarySymbol, LintComment[]>();

  constructor(comments: readonly LintComment[], { items }: TranslationUnit) {
    for (const comment of comments) {
      this.byStart.set(comment.before.start, [...(this.byStart.get(comment.before.start) ?? []), comment]);
    }
    for (const item of items) {
      const found = this.allBefore(item.span);
      if (found.length === 0) continue;
      for (const { symbol } of item.kind === "function" ? [item] : item.declarators) {
        this.bySymbol.set(symbol, [...(this.bySymbol.get(symbol) ?? []), ...found]);
      }
    }
  }

  /** The comment just before the first token of a span. */
  before(span: Span, name: CommentName): LintComment | undefined {
    return this.allBefore(span).find((comment) => comment.name === name);
  }

  /** The comment just before the closing brace of a block. */
  atEndOf(block: Span, name: CommentName): LintComment | undefined {
    return this.before({ ...block, start: block.end - 1 }, name);
  }

  /** The comment before any declaration of a symbol at file scope. */
  on(symbol: OrdinarySymbol, name: CommentName): LintComment | undefined {
    return this.bySymbol.get(symbol)?.find((comment) => comment.name === name);
  }

  private allBefore({ file, start }: Span): LintComment[] {
    return this.byStart.get(start)?.filter(({ before }) => before.file === file) ?? [];
  }
}
