/** The expressions that look like calls but take a type among their operands, and the address of a label. */
import { relaxedSyntax } from "../dialect/rules/syntax.ts";
import { admitModern } from "../preprocess/extensions.ts";
import { type ParseOperand, parseDesignators } from "./designators.ts";
import { invalid } from "./literals.ts";
import type { Parser } from "./parser.ts";
import { expectClosing, expectMark, expectName, identifierOf } from "./recovery.ts";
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

/** __builtin_types_compatible_p ( type-name , type-name ) */
export function parseTypesCompatible(parser: Parser): Expression {
  const { mistakes } = parser;
  const keyword = parser.advance();
  expectMark(parser, "(");
  const first = parser.grammar.typeName(parser);
  expectMark(parser, ",");
  const second = parser.grammar.typeName(parser);
  expectClosing(parser, ")");
  const span = parser.spanFrom(keyword);
  return parser.mistakes === mistakes ? { kind: "types-compatible", span, types: [first, second] } : invalid(span);
}

/** After most operators, or at the start of a statement, `&&` is far more likely a slip. */
export function startsLabelAddress(parser: Parser): boolean {
  if (!parser.at("&&") || parser.peek().kind !== "identifier") return false;
  const { text } = parser.previous;
  return /^([={,()?:*+-]|[=!]=|return)$/.test(text);
}

/** && name */
export function parseLabelAddress(parser: Parser): Expression {
  const first = parser.advance();
  const label = identifierOf(parser.advance());
  const span = parser.spanFrom(first);
  admitModern(parser, { span, isSystem: first.isSystem }, "The address of a label", "GNU C", relaxedSyntax);
  return { kind: "label-address", span, label };
}
