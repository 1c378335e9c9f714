import type { Span } from "../source/span.ts";
import type { MacroDefinition } from "./token.ts";

/** Finds the space in `#define SQUARE (x) x * x`, which turns the parameters into a part of the replacement. */
export function detachedParameters({ nameSpan, parameters, body }: MacroDefinition): { gap: Span } | undefined {
  if (parameters || !nameSpan || body.at(0)?.text !== "(") return undefined;
  const close = body.findIndex(({ text }) => text === ")");
  const list = body.slice(1, close);
  const rest = body.slice(close + 1);
  const isList = list.every(({ kind, text }, index) => (index % 2 === 0 ? kind === "identifier" : text === ","));
  // An operator after the parentheses makes an ordinary expression of them.
  const isOperatorNext = rest.at(0)?.kind === "punctuator" && !"({".includes(rest[0].text);
  if (close < 2 || !isList || isOperatorNext || !rest.some(({ text }) => text === list[0].text)) return undefined;
  return { gap: { file: nameSpan.file, start: nameSpan.end, end: body[0].spelledAt.start } };
}
