/** `__attribute__((...))` and `[[...]]`. Their names are kept, and most arguments passed over. */
import { admitModern } from "../preprocess/extensions.ts";
import { isWord } from "../preprocess/make-token.ts";
import { parseConditional } from "./expressions.ts";
import { startsAttribute } from "./lookahead.ts";
import type { Parser } from "./parser.ts";
import { expectClosing, expectMark, skipGroup } from "./recovery.ts";
import type { Attribute, Expression } from "./syntax.ts";

const withOperand: ReadonlySet<string> = new Set(["aligned", "cleanup", "constructor", "destructor", "section"]);
const none: readonly Attribute[] = [];

export function parseAttributes(parser: Parser): readonly Attribute[] {
  if (!startsAttribute(parser)) return none;
  const attributes: Attribute[] = [];
  while (startsAttribute(parser)) {
    const isGnu = parser.at("__attribute__");
    admitModern(parser, parser.token, "An attribute", isGnu ? "GNU C" : "C23");
    if (isGnu) parser.advance();
    for (let count = 0; count < 2; count++) expectMark(parser, isGnu ? "(" : "[");
    do if (isWord(parser.token)) attributes.push(parseAttribute(parser));
    while (parser.accept(","));
    for (let count = 0; count < 2; count++) expectClosing(parser, isGnu ? ")" : "]");
  }
  return attributes;
}

/** attribute: [prefix ::] name [( arguments )] */
function parseAttribute(parser: Parser): Attribute {
  const first = parser.advance();
  const hasPrefix = parser.accept(":") && parser.accept(":") && isWord(parser.token);
  const name = (hasPrefix ? parser.advance() : first).spelling.replace(/^__(.+)__$/, "$1");
  const operands: Expression[] = [];
  if (withOperand.has(name) && parser.at("(") && parser.peek().text !== ")") {
    parser.advance();
    parser.nest();
    operands.push(parseConditional(parser));
    parser.unnest();
    expectClosing(parser, ")");
  } else if (parser.at("(")) skipGroup(parser, () => parser.advance());
  return { span: parser.spanFrom(first), name, arguments: operands };
}
