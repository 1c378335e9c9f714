/** Code reaches a thread-local object in its own way, so the files must agree on which those are. */
import { threadLocalMismatch, unknownThreadLocal } from "./messages.ts";
import type { Symbols } from "./symbols.ts";
import { type LinkContext, siteOf } from "./unit.ts";

export function checkThreadLocals({ units, globals }: Symbols, { dialect, reporter }: LinkContext): void {
  for (const { object } of units) {
    for (const [name, span] of object.imports) {
      const item = globals.get(name);
      if (item?.definition.kind !== "data") continue;
      const isThreadLocal = item.definition.isThreadLocal === true;
      if (isThreadLocal !== (object.threadLocals?.has(name) ?? false))
        reporter.report(threadLocalMismatch, { name, span, isThreadLocal, definition: siteOf(item) });
    }
  }
  for (const name of dialect.options.threadLocalNames) {
    const isKnown = units.some(({ object }) => object.threadLocals?.has(name));
    if (!isKnown) reporter.report(unknownThreadLocal, { name, file: units[0]?.object.file ?? "" });
  }
}
