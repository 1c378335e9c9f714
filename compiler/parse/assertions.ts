import { parseConditional } from "./expressions.ts";
import { takeKeyword } from "./keywords.ts";
import { parseString } from "./literals.ts";
import type { Parser } from "./parser.ts";
import { expectClosing, expectMark, expectSemicolon, unexpected } from "./recovery.ts";
import type { StaticAssertion, StringLiteral } from "./syntax.ts";

/** _Static_assert ( constant [, string] ) ; */
export function parseStaticAssertion(parser: Parser): StaticAssertion {
  const first = parser.token;
  takeKeyword(parser);
  expectMark(parser, "(");
  const condition = parseConditional(parser);
  const message = parser.accept(",") ? parseMessage(parser) : undefined;
  expectClosing(parser, ")");
  expectSemicolon(parser, "assertion");
  return { kind: "static-assertion", span: parser.spanFrom(first), condition, message };
}

function parseMessage(parser: Parser): StringLiteral | undefined {
  if (parser.token.kind !== "string") unexpected(parser, "A message in double quotes");
  const message = parseString(parser);
  return message.kind === "string" ? message : undefined;
}
