import { relaxedSyntax } from "../dialect/rules/syntax.ts";
import { admitModern } from "../preprocess/extensions.ts";
import { maxNesting } from "../preprocess/limits.ts";
import type { Parser } from "./parser.ts";
import { expectClosing, expectName } from "./recovery.ts";
import type { Designator, Expression } from "./syntax.ts";

export type ParseOperand = (parser: Parser) => Expression;

/** designators: any number of . name and [ constant ] */
export function parseDesignators(parser: Parser, parseIndex: ParseOperand): Designator[] {
  const designators: Designator[] = [];
  while (parser.at(".") || parser.at("[")) {
    if (designators.length > maxNesting) parser.refuse("nesting");
    const first = parser.advance();
    if (first.text === ".") {
      const member = expectName(parser, "The name of a member");
      if (member) designators.push({ kind: "member", span: parser.spanFrom(first), member });
    } else {
      const index = parseIndex(parser);
      const last = parseRangeEnd(parser, parseIndex);
      expectClosing(parser, "]");
      designators.push({ kind: "index", span: parser.spanFrom(first), index, last });
    }
  }
  return designators;
}

/** The `... 9` of a range of indexes or case labels. */
export function parseRangeEnd(parser: Parser, parseConstant: ParseOperand): Expression | undefined {
  if (!parser.at("...")) return undefined;
  admitModern(parser, parser.advance(), "A range of values", "GNU C", relaxedSyntax);
  return parseConstant(parser);
}
