import { decodeCharacter, decodeUnits, encodingOf } from "../preprocess/literals/characters.ts";
import { decodeNumber } from "../preprocess/literals/numbers.ts";
import type { Encoding, Token } from "../preprocess/token.ts";
import type { Span } from "../source/span.ts";
import { unexpectedToken } from "./messages/punctuation.ts";
import type { Parser } from "./parser.ts";
import type { Expression, InvalidExpression, StringLiteral } from "./syntax.ts";

export const invalid = (span: Span, parts: readonly Expression[] = []): InvalidExpression => ({
  kind: "invalid",
  span,
  parts,
});

export const doubtful = (span: Span, parts: readonly Expression[]): InvalidExpression => ({
  ...invalid(span, parts),
  isDoubtful: true,
});

/** An expression with a mistake in it. Its parts are judged only if it is clear that they were read as meant. */
export const spoiled = (parser: Parser, span: Span, parts: readonly Expression[]): InvalidExpression =>
  (parser.isRecovering ? doubtful : invalid)(span, parts);

export function parseNumber(parser: Parser): Expression {
  const token = parser.advance();
  const { span, spelling, isSystem } = token;
  // Without <complex.h>, `2i` is a product that lacks its operator.
  const literal = decodeNumber(token, parser, parser.scopes.isDeclared("cimag"));
  if (!literal) {
    parser.noteMistake();
    return invalid(span);
  }
  return literal.kind === "integer"
    ? { kind: "integer", span, isSystem, spelling, value: literal.value, radix: literal.radix, suffix: literal.suffix }
    : {
        kind: "floating",
        span,
        isSystem,
        spelling,
        digits: literal.digits,
        radix: literal.radix,
        suffix: literal.suffix,
        imaginary: literal.imaginary,
      };
}

export function parseCharacter(parser: Parser): Expression {
  const token = parser.advance();
  const { span, spelling, isSystem } = token;
  const encoding = encodingOf(token, parser);
  const value = decodeCharacter(token, encoding, parser);
  return value === undefined ? invalid(span) : { kind: "character", span, isSystem, spelling, encoding, value };
}

/** Adjacent literals are one string, and a prefix on any of them holds for all (C99 6.4.5). */
export function parseString(parser: Parser): StringLiteral | InvalidExpression {
  const first = parser.token;
  const pieces: Token[] = [];
  let encoding: Encoding = "";
  while (parser.token.kind === "string") {
    const found = parser.token;
    const own = encodingOf(found, parser);
    if (own && encoding && own !== encoding) {
      parser.mend(unexpectedToken, {
        span: found.span,
        wanted: "A comma",
        found,
        why: "Strings with different prefixes cannot be joined.",
      });
    }
    encoding ||= own;
    pieces.push(parser.advance());
  }
  const span = parser.spanFrom(first);
  if (pieces.some(({ isDamaged }) => isDamaged)) return invalid(span);
  const units: number[] = [];
  for (const piece of pieces) decodeUnits(piece, encoding, units, parser);
  return { kind: "string", span, isSystem: first.isSystem, encoding, units };
}
