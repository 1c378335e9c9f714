/** The expressions that look like calls but take a type among their operands. */
import { admitModern } from "../preprocess/extensions.ts";
import { type ParseOperand, parseDesignators } from "./designators.ts";
import { invalid } from "./literals.ts";
import type { Parser } from "./parser.ts";
import { expectClosing, expectMark, expectName } from "./recovery.ts";
import type { Designator, Expression, GenericAssociation } from "./syntax.ts";

/** _Generic ( assignment , type-name : assignment , default : assignment ) */
export function parseGeneric(parser: Parser, parseOperand: ParseOperand): Expression {
  const { mistakes } = parser;
  const keyword = parser.advance();
  admitModern(parser, keyword, "_Generic", "C11");
  expectMark(parser, "(");
  const subject = parseOperand(parser);
  const associations: GenericAssociation[] = [];
  expectMark(parser, ",");
  do {
    const first = parser.token;
    const type = parser.accept("default") ? undefined : parser.grammar.typeName(parser);
    expectMark(parser, ":");
    const value = parseOperand(parser);
    associations.push({ span: parser.spanFrom(first), type, value });
  } while (parser.accept(","));
  expectClosing(parser, ")");
  const span = parser.spanFrom(keyword);
  return parser.mistakes === mistakes ? { kind: "generic", span, subject, associations } : invalid(span, [subject]);
}

/** __builtin_va_arg ( assignment , type-name ) */
export function parseVaArg(parser: Parser, parseOperand: ParseOperand): Expression {
  const { mistakes } = parser;
  const keyword = parser.advance();
  expectMark(parser, "(");
  const list = parseOperand(parser);
  expectMark(parser, ",");
  const type = parser.grammar.typeName(parser);
  expectClosing(parser, ")");
  const span = parser.spanFrom(keyword);
  return parser.mistakes === mistakes ? { kind: "va-arg", span, list, type } : invalid(span, [list]);
}

/** __builtin_offsetof ( type-name , name designators ) */
export function parseOffsetOf(parser: Parser, parseIndex: ParseOperand): Expression {
  const { mistakes } = parser;
  const keyword = parser.advance();
  expectMark(parser, "(");
  const type = parser.grammar.typeName(parser);
  expectMark(parser, ",");
  const member = expectName(parser, "The name of a member");
  const path: Designator[] = member
    ? [{ kind: "member", span: member.span, member }, ...parseDesignators(parser, parseIndex)]
    : [];
  expectClosing(parser, ")");
  const span = parser.spanFrom(keyword);
  return parser.mistakes === mistakes ? { kind: "offsetof", span, type, path } : invalid(span);
}
