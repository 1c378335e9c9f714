import { parseRangeEnd } from "./designators.ts";
import { parseConditional } from "./expressions.ts";
import type { Parser } from "./parser.ts";
import { identifierOf, replaceMark, supplyMark, unexpected } from "./recovery.ts";
import type { Label } from "./syntax.ts";

export function startsLabel(parser: Parser): boolean {
  const { kind, text } = parser.token;
  const next = parser.peek().text;
  return kind === "identifier" ? next === ":" : (text === "case" || text === "default") && next !== "=";
}

/** label: name : | case constant : | default : */
export function parseLabel(parser: Parser): Label {
  const first = parser.advance();
  const value = first.text === "case" ? parseConditional(parser) : undefined;
  const last = value && parseRangeEnd(parser, parseConditional);
  expectColon(parser);
  const span = parser.spanFrom(first);
  if (value) return { kind: "case", span, value, last };
  return first.kind === "keyword" ? { kind: "default", span } : { kind: "named", span, name: identifierOf(first) };
}

function expectColon(parser: Parser): void {
  if (parser.at(";")) replaceMark(parser, ":", "A label ends in a colon.");
  else if (!parser.at(":") && parser.token.kind === "punctuator" && !parser.token.startsLine && !parser.at("{")) {
    unexpected(parser, 'A ":"', "Each value needs a label of its own, as in case 1: case 2:.");
    while (!parser.token.startsLine && !";{}".includes(parser.token.text) && !parser.accept(":")) parser.skip();
  } else if (!parser.accept(":")) supplyMark(parser, ":", "at the end of this label");
  parser.isRecovering = false;
}
