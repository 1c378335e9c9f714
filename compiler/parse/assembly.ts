/** An `asm` statement with no instructions, which programs use to hold the optimizer back. */

import { admitModern } from "../preprocess/extensions.ts";
import { parseExpression } from "./expressions.ts";
import { parseString } from "./literals.ts";
import type { Parser } from "./parser.ts";
import { expectClosing, expectMark, expectSemicolon, skipGroup, unexpected } from "./recovery.ts";
import type { AssemblyOperand, Statement } from "./syntax.ts";

const qualifiers: ReadonlySet<string> = new Set(["volatile", "inline"]);

/** For when the current token is `asm`. */
export function startsEmptyAssembly(parser: Parser): boolean {
  let ahead = 1;
  while (qualifiers.has(parser.peek(ahead).text)) ahead++;
  if (parser.peek(ahead++).text !== "(") return false;
  const first = ahead;
  while (/^"(\s|\\[nt])*"$/.test(parser.peek(ahead).spelling)) ahead++;
  return ahead > first && /^[:)]$/.test(parser.peek(ahead).text);
}

/** asm qualifiers ( string [: outputs [: inputs [: clobbers]]] ) ; */
export function parseEmptyAssembly(parser: Parser): Statement {
  const { mistakes } = parser;
  const keyword = parser.advance();
  admitModern(parser, keyword, "An asm statement", "GNU C");
  while (!parser.accept("(")) parser.advance();
  parseString(parser);
  const outputs = parseSection(parser, parseOperand);
  const inputs = parseSection(parser, parseOperand);
  parseSection(parser, parseText);
  expectClosing(parser, ")");
  expectSemicolon(parser, "statement");
  const span = parser.spanFrom(keyword);
  return parser.mistakes === mistakes ? { kind: "assembly", span, outputs, inputs } : { kind: "invalid", span };
}

function parseSection<Item>(parser: Parser, parseItem: (parser: Parser) => Item): Item[] {
  const items: Item[] = [];
  if (!parser.accept(":") || parser.at(":") || parser.at(")")) return items;
  do items.push(parseItem(parser));
  while (parser.accept(","));
  return items;
}

/** operand: [[ name ]] string ( expression ) */
function parseOperand(parser: Parser): AssemblyOperand {
  if (parser.at("[")) skipGroup(parser, () => parser.advance());
  const constraint = parseText(parser);
  expectMark(parser, "(");
  const value = parseExpression(parser);
  expectClosing(parser, ")");
  return { constraint, value };
}

function parseText(parser: Parser): string {
  if (parser.token.kind === "string") return parser.advance().spelling.slice(1, -1);
  unexpected(parser, "Text in double quotes");
  return "";
}
