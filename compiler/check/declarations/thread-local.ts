/** Variables of which each thread has its own: by `_Thread_local` (C11 6.7.1), or by `-Xlocal` (manual, chapter 11). */
import type { Span } from "../../source/span.ts";
import type { Checker } from "../context.ts";
import { initializedThreadLocal, invalidStorageClass } from "../messages/declarations.ts";
import type { ObjectSymbol } from "../symbols.ts";

export function refuseThreadLocal({ reporter }: Checker, keyword: Span | undefined, on: string): void {
  if (keyword) reporter.report(invalidStorageClass, { span: keyword, word: "_Thread_local", on });
}

export function noteThreadLocal(
  checker: Checker,
  symbol: ObjectSymbol,
  keyword: Span | undefined,
  initializer: Span | undefined,
): void {
  const { name } = symbol;
  if (symbol.storage === "automatic") {
    refuseThreadLocal(checker, keyword, 'a variable in a block that is neither "static" nor "extern"');
  } else if (keyword) {
    symbol.threadLocal = "declared";
  } else if (symbol.linkage !== "none" && checker.dialect.options.threadLocalNames.includes(name)) {
    symbol.threadLocal ??= "linked";
    if (initializer) checker.reporter.report(initializedThreadLocal, { span: initializer, name });
  }
}
