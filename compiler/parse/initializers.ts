/** Initializers (manual 7.11). */

import { relaxedSyntax } from "../dialect/rules/syntax.ts";
import { admitModern } from "../preprocess/extensions.ts";
import { parseDesignators } from "./designators.ts";
import { parseAssignment, parseConditional, startsExpression } from "./expressions.ts";
import type { Parser } from "./parser.ts";
import { expectMark, identifierOf, replaceMark, skipGroup, supplyMark, unexpected } from "./recovery.ts";
import type { Initializer, InitializerItem, InitializerList } from "./syntax.ts";

/** initializer: assignment | { items } */
export const parseInitializer = (parser: Parser): Initializer =>
  parser.at("{") ? parseInitializerList(parser) : parseAssignment(parser);

export function parseInitializerList(parser: Parser): InitializerList {
  const { mistakes } = parser;
  const open = parser.advance();
  const items: InitializerItem[] = [];
  if (parser.at("}")) admitModern(parser, open, "An initializer with empty braces", "C23", relaxedSyntax);
  parser.nest();
  while (!parser.at("}") && !parser.isAtEnd) {
    items.push(parseItem(parser));
    expectListComma(parser, "these two values");
  }
  parser.unnest();
  parser.advance();
  return { kind: "initializer-list", span: parser.spanFrom(open), items, isDamaged: parser.mistakes > mistakes };
}

/** item: initializer | designators = initializer | name : initializer */
function parseItem(parser: Parser): InitializerItem {
  const first = parser.token;
  if (first.kind === "identifier" && parser.peek().text === ":") {
    admitModern(parser, first, 'A designator of the form "name:"', "GNU C", relaxedSyntax);
    const member = identifierOf(parser.advance());
    parser.advance();
    return { designators: [{ kind: "member", span: first.span, member }], value: parseInitializer(parser) };
  }
  const designators = parseDesignators(parser, parseConditional);
  if (designators.length > 0) {
    admitModern(parser, { span: parser.spanFrom(first), isSystem: first.isSystem }, "A designated initializer", "C99");
    expectMark(parser, "=");
  }
  return { designators, value: parseInitializer(parser) };
}

/** After an item of a list in braces. It leaves the parser at the next item or at the closing brace. */
export function expectListComma(parser: Parser, between: string): void {
  if (parser.accept(",") || parser.at("}")) return;
  if (!parser.isRecovering && parser.at(";")) {
    replaceMark(
      parser,
      parser.peek().text === "}" ? "" : ",",
      "The items of a list in braces have commas between them.",
    );
  } else if (!parser.isRecovering && (parser.at("{") || startsExpression(parser.token))) {
    supplyMark(parser, ",", `between ${between}`);
  } else {
    unexpected(parser, 'A "," or "}"');
    while (!parser.at("}") && !parser.isAtEnd && !parser.accept(",")) skipGroup(parser);
  }
}
