/** Expressions (manual, chapter 6), from the loosest operator to the tightest. */

import { relaxedSyntax, unaryPlus } from "../dialect/rules/syntax.ts";
import { admitModern } from "../preprocess/extensions.ts";
import { linksPerLevel } from "../preprocess/limits.ts";
import { cPlusPlus, notTraditional } from "../preprocess/messages/dialects.ts";
import { precedenceOf } from "../preprocess/precedence.ts";
import type { Token } from "../preprocess/token.ts";
import { joinSpans } from "../source/span.ts";
import { correctReversedOperator, leadingUnary, spacingOfReversal } from "./early-spellings.ts";
import { editableSpan } from "./layout.ts";
import { doubtful, invalid, parseCharacter, parseNumber, parseString, spoiled } from "./literals.ts";
import { classOf, isTypedefName, promoteSoftKeyword, startsTypeName } from "./lookahead.ts";
import { keywordAsName, misplacedList } from "./messages/declarations.ts";
import { wrongPunctuation } from "./messages/punctuation.ts";
import { unsupportedFeature } from "./messages/statements.ts";
import { maxLookahead, type Parser } from "./parser.ts";
import {
  expectClosing,
  expectName,
  isStatementKeyword,
  replaceMark,
  skipGroup,
  supplyMark,
  unexpected,
} from "./recovery.ts";
import {
  parseGeneric,
  parseLabelAddress,
  parseOffsetOf,
  parseTypesCompatible,
  parseVaArg,
  startsLabelAddress,
} from "./special-forms.ts";
import type { Assignment, BinaryOperator, Expression, TypeName, Unary } from "./syntax.ts";

const assignmentOperators = new Set(["=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>="]);
const prefixOperators = new Set(["+", "-", "~", "!", "*", "&", "++", "--", "__real__", "__imag__"]);

export const startsExpression = ({ kind, text }: Token): boolean =>
  kind === "punctuator"
    ? text === "(" || prefixOperators.has(text)
    : kind !== "end" && (kind !== "keyword" || text === "sizeof" || prefixOperators.has(text));

function binary(left: Expression, operator: Token, right: Expression): Expression {
  const span = joinSpans(left.span, right.span);
  return { kind: "binary", span, operator: operator.text as BinaryOperator, operatorSpan: operator.span, left, right };
}

/** expression: assignment | expression , assignment */
export function parseExpression(parser: Parser): Expression {
  const outer = parser.startChain();
  let left = parseAssignment(parser);
  while (parser.at(",") && !correctFinalComma(parser)) {
    left = binary(left, parser.advance(), parseAssignment(parser));
    parser.addLink();
  }
  parser.endChain(outer);
  return left;
}

/** Reads a comma before the next statement as the semicolon that it should be. */
function correctFinalComma(parser: Parser): boolean {
  const { token } = parser;
  if (!isStatementKeyword(parser.peek()) && parser.peek().text !== "}") return false;
  parser.mend(wrongPunctuation, { span: token.span, editAt: editableSpan(token), found: ",", meant: ";" });
  parser.reinterpret("punctuator", ";");
  return true;
}

/** assignment: conditional | conditional assignment-operator assignment. The checker asks for an lvalue. */
export function parseAssignment(parser: Parser): Expression {
  const target = parseConditional(parser);
  const first = parser.token;
  if (first.kind !== "punctuator" || !assignmentOperators.has(first.text)) return target;
  if (first.text === "=") correctReversedOperator(parser);
  const spacing = spacingOfReversal(parser);
  const last = parser.advance();
  const value = nested(parser, parseAssignment);
  const span = joinSpans(target.span, value.span);
  if (value.kind === "invalid") return invalid(span, [target, value]);
  const operator = last.text as Assignment["operator"];
  const operatorSpan = last === first ? first.span : joinSpans(first.span, last.span);
  const node: Assignment = { kind: "assignment", span, operator, operatorSpan, target, value };
  const prefix = spacing && leadingUnary(value);
  return prefix ? { ...node, reversal: { ...spacing, prefix } } : node;
}

function nested(parser: Parser, parse: (parser: Parser) => Expression): Expression {
  parser.nest();
  const expression = parse(parser);
  parser.unnest();
  return expression;
}

/** conditional: binary | binary ? expression : conditional */
export function parseConditional(parser: Parser): Expression {
  const condition = parseBinary(parser, 1);
  if (!parser.accept("?")) return condition;
  if (parser.at(":")) admitModern(parser, parser.token, 'A "?:" without its middle operand', "GNU C", relaxedSyntax);
  const whenTrue = parser.at(":") ? undefined : nested(parser, parseExpression);
  if (!parser.accept(":") && whenTrue) {
    unexpected(parser, 'A ":" with a second value', 'The operator "?" chooses between two values: test ? this : that.');
    return invalid(joinSpans(condition.span, whenTrue.span), [condition, whenTrue]);
  }
  const whenFalse = nested(parser, parseConditional);
  return { kind: "conditional", span: joinSpans(condition.span, whenFalse.span), condition, whenTrue, whenFalse };
}

/** Operators of precedence `lowest` and above, by precedence climbing. */
function parseBinary(parser: Parser, lowest: number): Expression {
  const outer = parser.startChain();
  let left = parseCast(parser);
  for (;;) {
    correctOperator(parser);
    const precedence = precedenceOf(parser.token.text);
    if (precedence < lowest) break;
    left = binary(left, parser.advance(), parseBinary(parser, precedence + 1));
    parser.addLink();
  }
  parser.endChain(outer);
  return left;
}

/** Operators of other languages, and those of C written backwards or with a space inside. */
// biome-ignore format: a table
const operatorSlips: ReadonlyMap<string, string> = new Map([
  ["= <", "<="], ["= >", ">="], ["< >", "!="], ["< =", "<="], ["> =", ">="], ["= =", "=="], ["! =", "!="],
  ["== =", "=="], ["!= =", "!="], ["+ =", "+="], ["- =", "-="], ["* =", "*="], ["/ =", "/="], ["| |", "||"],
]);
const wordOperators: ReadonlyMap<string, string> = new Map([
  ["and", "&&"],
  ["or", "||"],
  ["mod", "%"],
]);

function correctOperator(parser: Parser): void {
  const { token } = parser;
  const next = parser.peek();
  if (token.kind === "identifier") {
    const meant = wordOperators.get(token.text);
    if (!meant || parser.scopes.isDeclared(token.text)) return;
    parser.mend(wrongPunctuation, { span: token.span, editAt: editableSpan(token), found: token.text, meant });
    parser.reinterpret("punctuator", meant);
  } else if (next.text === "=" || next.text === "<" || next.text === ">" || next.text === "|") {
    const meant = operatorSlips.get(`${token.text} ${next.text}`);
    if (!meant || !editableSpan(token) || !editableSpan(next)) return;
    const span = joinSpans(token.span, next.span);
    parser.mend(wrongPunctuation, {
      span,
      editAt: span,
      found: `${token.text}${next.followsSpace ? " " : ""}${next.text}`,
      meant,
    });
    parser.advance();
    parser.reinterpret("punctuator", meant);
  }
}

/** cast: unary | ( type-name ) cast */
function parseCast(parser: Parser): Expression {
  const open = parser.token;
  if (open.text !== "(" || !startsTypeName(parser, 1)) return parseUnary(parser);
  const type = parseEnclosedType(parser);
  if (parser.at("{")) return parseCompoundLiteral(parser, open, type);
  const operand = nested(parser, parseCast);
  return { kind: "cast", span: parser.spanFrom(open), type, operand };
}

function parseEnclosedType(parser: Parser): TypeName {
  parser.advance();
  const type = parser.grammar.typeName(parser);
  expectClosing(parser, ")");
  return type;
}

function parseCompoundLiteral(parser: Parser, open: Token, type: TypeName): Expression {
  admitModern(parser, { span: parser.spanFrom(open), isSystem: open.isSystem }, "A compound literal", "C99");
  const initializer = parser.grammar.initializerList(parser);
  return parsePostfix(parser, { kind: "compound-literal", span: parser.spanFrom(open), type, initializer });
}

/** unary: postfix | prefix-operator cast | sizeof unary | sizeof ( type-name ) */
function parseUnary(parser: Parser): Expression {
  if (parser.at("alignof")) promoteSoftKeyword(parser, ["_Alignof"]);
  const { token } = parser;
  const { kind, text, span, isSystem } = token;
  if (kind === "keyword" && (text === "sizeof" || text === "_Alignof")) return nested(parser, parseMeasure);
  if ((kind !== "punctuator" && kind !== "keyword") || !prefixOperators.has(text))
    return parsePostfix(parser, parsePrimary(parser));
  if (text === "+" && !isSystem && parser.dialect.apply(unaryPlus, span) === "error") {
    parser.reporter.report(notTraditional, { span, what: "unary plus", surplus: editableSpan(token) });
  }
  parser.advance();
  const operand = nested(parser, parseCast);
  return {
    kind: "unary",
    span: parser.spanFrom(token),
    operator: text as Unary["operator"],
    operatorSpan: span,
    operand,
  };
}

function parseMeasure(parser: Parser): Expression {
  const keyword = parser.advance();
  const kind = keyword.text === "sizeof" ? "sizeof" : "alignof";
  if (kind === "alignof" && !keyword.spelling.startsWith("__")) admitModern(parser, keyword, keyword.spelling, "C11");
  const open = parser.token;
  let operand: Expression | TypeName;
  if (open.text === "(" && startsTypeName(parser, 1)) {
    const type = parseEnclosedType(parser);
    operand = parser.at("{") ? parseCompoundLiteral(parser, open, type) : type;
  } else if (classOf(open) || isTypedefName(parser, open)) {
    unexpected(parser, 'A "("', "The size of a type is written with parentheses, as in sizeof(int).");
    operand = parser.grammar.typeName(parser);
  } else operand = parseUnary(parser);
  return { kind, span: parser.spanFrom(keyword), operand };
}

/** postfix: primary, then any of [ expression ], ( arguments ), . name, -> name, ++ and -- */
function parsePostfix(parser: Parser, primary: Expression): Expression {
  let expression = primary;
  for (let next = parseSuffix(parser, primary); next; next = parseSuffix(parser, expression)) {
    expression = next;
    parser.addLink(linksPerLevel);
  }
  return expression;
}

function parseSuffix(parser: Parser, operand: Expression): Expression | undefined {
  const { text, span: operatorSpan } = parser.token;
  switch (text) {
    case "(":
      return parseCall(parser, operand);
    case "[": {
      parser.advance();
      const index = nested(parser, parseExpression);
      const isWhole = expectClosing(parser, "]");
      const span = joinSpans(operand.span, parser.previous.span);
      return isWhole ? { kind: "subscript", span, array: operand, index } : doubtful(span, [operand, index]);
    }
    case ".":
    case "->": {
      parser.advance();
      const member = expectName(parser, "The name of a member");
      const span = joinSpans(operand.span, parser.previous.span);
      return member
        ? { kind: "member", span, object: operand, arrow: text === "->", operatorSpan, member }
        : invalid(span, [operand]);
    }
    case "++":
    case "--":
      // At the start of a line and before a name, it begins the next statement: a semicolon is missing.
      if (parser.token.startsLine && parser.peek().kind === "identifier") return undefined;
      parser.advance();
      return { kind: "postfix", span: joinSpans(operand.span, operatorSpan), operator: text, operatorSpan, operand };
    default:
      return undefined;
  }
}

function parseCall(parser: Parser, callee: Expression): Expression {
  const { mistakes } = parser;
  const operands: Expression[] = [];
  parser.advance();
  if (!parser.at(")")) {
    do operands.push(nested(parser, parseAssignment));
    while (acceptArgumentComma(parser));
  }
  expectClosing(parser, ")");
  const span = joinSpans(callee.span, parser.previous.span);
  if (parser.mistakes === mistakes) return { kind: "call", span, callee, arguments: operands };
  if (callee.kind === "name") parser.skippedNames.add(callee.name);
  return spoiled(parser, span, [callee, ...operands]);
}

function acceptArgumentComma(parser: Parser): boolean {
  if (parser.accept(",")) return true;
  if (parser.at(")") || parser.isRecovering) return false;

  const { token, previous } = parser;
  if (token.text === ";" && isInsideArguments(parser)) {
    replaceMark(parser, ",", "Arguments have commas between them.");
    return true;
  }
  if (previous.kind !== "string" || token.startsLine || !startsExpression(token)) return false;
  if (parser.peek().kind === "string") {
    unexpected(parser, "A comma", 'If the quote before it is part of the text, write it as \\".');
    return false;
  }
  supplyMark(parser, ",", "between these two arguments");
  return true;
}

/** Whether more arguments follow this semicolon, and then the call's ")". */
function isInsideArguments(parser: Parser): boolean {
  let depth = 0;
  for (let ahead = 1; ahead < maxLookahead && !";{}".includes(parser.peek(ahead).text); ahead++) {
    const { text } = parser.peek(ahead);
    if (text === "(") depth++;
    else if (text === ")" && --depth < 0) return ahead > 1 && parser.peek(ahead + 1).text === ";";
  }
  return false;
}

/** primary: name | constant | string | ( expression ) */
function parsePrimary(parser: Parser): Expression {
  const { token } = parser;
  if (token.kind === "string") return parseString(parser);
  if (token.kind === "number" && token.origin && parser.misusedMacros.has(token.origin.macro))
    return invalid(parser.advance().span);
  if (token.isDamaged && token.kind !== "punctuator" && token.kind !== "keyword") return invalid(parser.advance().span);
  if (token.kind === "identifier") return parseName(parser);
  if (token.kind === "number") return parseNumber(parser);
  if (token.kind === "character") return parseCharacter(parser);
  if (token.text === "(") return nested(parser, parseParenthesized);
  if (token.text === "_Generic") return nested(parser, () => parseGeneric(parser, parseAssignment));
  if (token.text === "__builtin_types_compatible_p") return nested(parser, parseTypesCompatible);
  if (token.text === "__builtin_va_arg") return nested(parser, () => parseVaArg(parser, parseAssignment));
  if (token.text === "__builtin_offsetof") return nested(parser, () => parseOffsetOf(parser, parseConditional));
  if (startsLabelAddress(parser)) return parseLabelAddress(parser);
  return parseMissingOperand(parser);
}

function parseName(parser: Parser): Expression {
  const { token } = parser;
  const { text: name, span, isSystem } = token;
  const next = parser.peek();
  if (name === "constexpr" && classOf(next))
    refuseFeature(parser, "The keyword constexpr", "Use const, an enum or #define.");
  if (name === "not" && (next.kind === "identifier" || next.text === "(") && !parser.scopes.isDeclared(name)) {
    parser.mend(wrongPunctuation, { span, editAt: editableSpan(token), found: name, meant: "!" });
    parser.reinterpret("punctuator", "!");
    return parseUnary(parser);
  }
  if ((name === "nullptr" || name === "new") && !parser.scopes.isDeclared(name)) {
    if (name === "nullptr") {
      admitModern(parser, parser.advance(), "nullptr", "C23");
      return { kind: "nullptr", span };
    }
    if (next.kind === "identifier" || classOf(next)) {
      const instead = "In C, get memory with malloc from <stdlib.h>, and give it back with free.";
      parser.fail(cPlusPlus, { span, evidence: 'The operator "new"', instead });
      parser.advance();
      parser.skip();
      return invalid(span);
    }
  }
  parser.advance();
  return { kind: "name", span, isSystem, name };
}

function parseParenthesized(parser: Parser): Expression {
  const open = parser.advance();
  if (parser.at("{")) {
    admitModern(parser, open, "A block inside an expression", "GNU C", relaxedSyntax);
    const body = parser.grammar.block(parser);
    expectClosing(parser, ")");
    return { kind: "statement-expression", span: parser.spanFrom(open), body };
  }
  const inner = parseExpression(parser);
  const isWhole = expectClosing(parser, ")");
  const span = parser.spanFrom(open);
  return isWhole ? { kind: "parenthesized", span, inner } : spoiled(parser, span, [inner]);
}

function refuseFeature(parser: Parser, what: string, instead: string): void {
  parser.fail(unsupportedFeature, { span: parser.token.span, what, instead });
}

function parseMissingOperand(parser: Parser): Expression {
  const { token, previous } = parser;
  const next = parser.peek();

  if (token.text === "{" && ["=", "return", "(", ","].includes(previous.text)) {
    parser.fail(misplacedList, token);
    skipGroup(parser);
  } else if (token.kind === "keyword" && parser.skippedNames.has(token.text)) {
    // It was declared as a name, and that has been reported.
    parser.mistakes++;
    parser.advance();
  } else if (classOf(token) && !token.startsLine && (next.kind !== "punctuator" || next.text === "(")) {
    unexpected(
      parser,
      "A value",
      "A type cannot stand here. A call names its arguments without their types, and a cast is written (int)x.",
    );
  } else if (
    token.kind === "keyword" &&
    (!token.startsLine || next.text === "=") &&
    next.kind === "punctuator" &&
    next.text !== "{"
  ) {
    if (next.text === "=") parser.mend(keywordAsName, token);
    else unexpected(parser, "A value");
    parser.advance();
  } else unexpected(parser, "A value", likelySlip(previous, token));
  return invalid(parser.spanFrom(token));
}

/** Why a value may be missing between these two tokens. */
function likelySlip(previous: Token, { text, startsLine, followsSpace }: Token): string | undefined {
  if (previous.text === "," && startsLine && text !== ")")
    return "If the statement ends here, the comma should be a semicolon.";
  if (previous.text === "=" && text === "[") return "The values of an array go in braces, as in {1, 2, 3}.";
  const joined = followsSpace ? "" : previous.text + text;
  if (joined === "*/") return 'This "*/" ends no comment. Comments do not nest: the first "*/" ends them all.';
  return joined === ":=" ? 'C assigns with "=" alone.' : undefined;
}
