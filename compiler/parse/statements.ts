/** Statements (manual, chapter 8). */

import { relaxedSyntax } from "../dialect/rules/syntax.ts";
import { admitModern } from "../preprocess/extensions.ts";
import type { Token } from "../preprocess/token.ts";
import { joinSpans, spanEnd } from "../source/span.ts";
import { parseEmptyAssembly, startsEmptyAssembly } from "./assembly.ts";
import { parseStaticAssertion } from "./assertions.ts";
import { parseAttributes } from "./attributes.ts";
import { checkStraySemicolon, parseCondition, parseForHeader } from "./control.ts";
import { parseBlockDeclaration } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { refuseAssembly } from "./keywords.ts";
import { parseLabel, startsLabel } from "./labels.ts";
import { editableSpan } from "./layout.ts";
import { doubtful, invalid } from "./literals.ts";
import {
  correctElse,
  correctSpecifier,
  correctStatementKeyword,
  startsAttribute,
  startsDeclaration,
  startsTypeName,
} from "./lookahead.ts";
import { declarationAsBody, elseWithCondition, elseWithoutIf } from "./messages/statements.ts";
import type { Parser } from "./parser.ts";
import {
  expectName,
  expectSemicolon,
  findClosing,
  isStatementKeyword,
  replaceMark,
  seemsEnded,
  skipStatement,
  unexpected,
} from "./recovery.ts";
import type { CompoundStatement, Expression, Label, PragmaItem, Statement } from "./syntax.ts";

export const takePragmaItems = (parser: Parser): PragmaItem[] | undefined =>
  parser.takePragmas()?.map((pragma) => ({ kind: "pragma", span: pragma.span, pragma }));

/** block: { items } */
export function parseBlock(parser: Parser): CompoundStatement {
  const open = parser.token;
  if (!parser.accept("{")) {
    unexpected(parser, 'A "{"');
    return { kind: "block", span: parser.spanFrom(open), items: [] };
  }
  parser.isRecovering = false;
  parser.nest();
  const scope = parser.scopes.enter();
  const items = parseItems(parser);
  parser.scopes.leave(scope);
  parser.unnest();
  if (!parser.accept("}")) unexpected(parser, 'A "}"');
  return { kind: "block", span: parser.spanFrom(open), items };
}

function parseItems(parser: Parser): Statement[] {
  const items: Statement[] = [];
  let followsStatement = false;
  for (;;) {
    for (const pragma of takePragmaItems(parser) ?? []) items.push(pragma);
    if (parser.at("}") || parser.isAtEnd) return items;
    const first = parser.token;
    const item = parseItem(parser);
    if (item.kind === "declaration" && followsStatement && !item.isDamaged) {
      admitModern(
        parser,
        { span: item.specifiers.span, isSystem: first.isSystem },
        "A declaration after a statement",
        "C99",
      );
    }
    followsStatement ||= !["declaration", "function", "local-labels", "static-assertion", "invalid"].includes(
      item.kind,
    );
    items.push(item);
  }
}

/** item: declaration | statement */
export function parseItem(parser: Parser): Statement {
  if (!startsBlockDeclaration(parser)) return parseStatement(parser, "item");
  return parser.at("_Static_assert") ? parseStaticAssertion(parser) : parseBlockDeclaration(parser);
}

function startsBlockDeclaration(parser: Parser): boolean {
  if (parser.token.kind === "identifier") {
    correctStatementKeyword(parser);
    correctSpecifier(parser);
  }
  if (startsAttribute(parser)) {
    const after = parser.peek((findClosing(parser, parser.at("[") ? 0 : 1) ?? 0) + 1);
    return after.text !== ";" && after.text !== "{" && !isStatementKeyword(after);
  }
  return startsDeclaration(parser, "block") || parser.at("_Static_assert");
}

/** Where the grammar wants exactly one statement. It is a scope of its own (C99 6.8.4). */
function parseBody(parser: Parser): Statement {
  const pragmas = takePragmaItems(parser);
  // A block counts itself, so that `if (x) {` is one level.
  const isBlock = parser.at("{");
  if (!isBlock) parser.nest();
  const isDeclaration = startsBlockDeclaration(parser);
  if (isDeclaration) parser.mend(declarationAsBody, parser.token);
  const body = isDeclaration ? parseItem(parser) : parseStatement(parser, "body");
  if (!isBlock) parser.unnest();
  if (!pragmas && !isDeclaration) return body;
  if (body.kind === "declaration")
    for (const { declarator } of body.declarators) parser.skippedNames.add(declarator.name?.name ?? "");
  const items = [...(pragmas ?? []), body];
  return { kind: "block", span: joinSpans(items[0].span, body.span), items };
}

function parseStatement(parser: Parser, role: "item" | "body"): Statement {
  const first = parser.token;
  const attributes = parseAttributes(parser);
  if (parser.accept(";")) return { kind: "empty", span: parser.spanFrom(first), attributes };
  if (parser.at("{")) return parseBlock(parser);
  if (startsLabel(parser)) return parseLabeled(parser, role);
  const statement = parser.token.kind === "keyword" ? parseKeywordStatement(parser) : undefined;
  if (statement) return statement;
  const { mistakes, index } = parser;
  const expression = parseExpression(parser);
  if (parser.index === index && !parser.at("}")) {
    parser.skip();
    skipStatement(parser);
    parser.isRecovering = false;
    return { kind: "invalid", span: parser.spanFrom(first) };
  }
  const whole = endExpression(parser, expression, mistakes);
  return { kind: "expression", span: parser.spanFrom(first), expression: whole };
}

/** Reads the semicolon. An expression that it does not follow on its line may be only a part of what was meant. */
function endExpression(parser: Parser, expression: Expression, mistakes: number): Expression {
  const isWhole = (parser.mistakes === mistakes || expression.kind === "invalid") && seemsEnded(parser);
  expectSemicolon(parser, "statement");
  return isWhole ? expression : doubtful(expression.span, [expression]);
}

function parseKeywordStatement(parser: Parser): Statement | undefined {
  // `break = 1;` uses a keyword as a name, which the parser of expressions reports.
  if (parser.peek().text === "=") return undefined;
  const keyword = parser.token;
  switch (keyword.text) {
    case "if":
      return scoped(parser, parseIf);
    case "while":
    case "switch":
      return scoped(parser, parseWhileOrSwitch);
    case "do":
      return scoped(parser, parseDo);
    case "for":
      return scoped(parser, parseFor);
    case "goto":
      return parseGoto(parser);
    case "return":
      return parseReturn(parser);
    case "break":
    case "continue":
      parser.advance();
      expectSemicolon(parser, "statement");
      return { kind: keyword.text, span: parser.spanFrom(keyword) };
    case "else":
      if (parser.hasGuessedBraces) parser.noteMistake();
      else parser.mend(elseWithoutIf, keyword);
      parser.advance();
      return parseBody(parser);
    case "__label__":
      return parseLocalLabels(parser);
    case "asm":
      if (startsEmptyAssembly(parser)) return parseEmptyAssembly(parser);
      refuseAssembly(parser);
      parser.accept(";");
      return { kind: "invalid", span: parser.spanFrom(keyword) };
    default:
      return undefined;
  }
}

function scoped(parser: Parser, parse: (parser: Parser) => Statement): Statement {
  const scope = parser.scopes.enter();
  const statement = parse(parser);
  parser.scopes.leave(scope);
  return statement;
}

/** labeled: labels statement */
function parseLabeled(parser: Parser, role: "item" | "body"): Statement {
  const first = parser.token;
  const labels: Label[] = [];
  while (startsLabel(parser)) labels.push(parseLabel(parser));
  const { span } = labels[labels.length - 1];
  if (role === "body" || !(parser.at("}") || startsBlockDeclaration(parser))) {
    const body = parseBody(parser);
    return { kind: "labeled", span: parser.spanFrom(first), labels, body };
  }
  const what = parser.at("}") ? "A label at the end of a block" : "A label before a declaration";
  admitModern(parser, { span, isSystem: first.isSystem }, what, "C23", relaxedSyntax);
  return {
    kind: "labeled",
    span: parser.spanFrom(first),
    labels,
    body: { kind: "empty", span: spanEnd(span), attributes: [] },
  };
}

/** if ( expression ) statement [else statement]. A chain of `else if` is read by a loop, since it may be long. */
function parseIf(parser: Parser): Statement {
  const outer = parser.startChain();
  const branches: { keyword: Token; condition: Expression; consequent: Statement }[] = [];
  let alternative: Statement | undefined;
  for (let next: Continuation = "else if"; next === "else if"; ) {
    const keyword = parser.advance();
    const condition = parseCondition(parser, keyword);
    checkStraySemicolon(parser, keyword);
    branches.push({ keyword, condition, consequent: parseBody(parser) });
    next = readElse(parser);
    if (next === "else") alternative = parseBody(parser);
    parser.addLink();
  }
  parser.endChain(outer);
  let statement: Statement = alternative ?? branches[0].consequent;
  for (const { keyword, condition, consequent } of branches.reverse()) {
    statement = { kind: "if", span: parser.spanFrom(keyword), condition, consequent, alternative };
    alternative = statement;
  }
  return statement;
}

/** After `else if`, the current token is the one that stands for `if`. */
type Continuation = "none" | "else" | "else if";

function readElse(parser: Parser): Continuation {
  if (parser.at(";") && parser.peek().text === "else") {
    const cause = parser.previous.origin ? "The macro before it is a whole statement already, so it" : "It";
    replaceMark(parser, "", `${cause} ends the "if", and cuts off the "else".`);
  }
  if (correctElse(parser)) return "else if";
  if (!parser.at("else")) return "none";
  const close = parser.peek().text === "(" ? findClosing(parser, 1) : undefined;
  if (close !== undefined && parser.peek(close + 1).text === "{" && !startsTypeName(parser, 2)) {
    const { span } = parser.token;
    parser.mend(elseWithCondition, { span, insertAt: editableSpan(parser.token) && spanEnd(span) });
    return "else if";
  }
  const keyword = parser.advance();
  checkStraySemicolon(parser, keyword);
  return parser.at("if") && !parser.hasPragmas ? "else if" : "else";
}

/** while ( expression ) statement | switch ( expression ) statement */
function parseWhileOrSwitch(parser: Parser): Statement {
  const keyword = parser.advance();
  const condition = parseCondition(parser, keyword);
  if (keyword.text === "switch" && parser.at(";") && parser.peek().text === "{") {
    replaceMark(parser, "", 'It ends the "switch" before its cases.');
  }
  checkStraySemicolon(parser, keyword);
  const body = parseBody(parser);
  const span = parser.spanFrom(keyword);
  return keyword.text === "while"
    ? { kind: "while", span, condition, body }
    : { kind: "switch", span, subject: condition, body };
}

/** do statement while ( expression ) ; */
function parseDo(parser: Parser): Statement {
  const keyword = parser.advance();
  const body = parseBody(parser);
  if (parser.at(";") && parser.peek().text === "while") replaceMark(parser, "");
  if (!parser.at("while")) {
    parser.isRecovering ||= parser.hasGuessedBraces;
    unexpected(parser, 'A "while" with a condition', 'A "do" loop ends in while (...);');
    if (!parser.token.startsLine) skipStatement(parser);
    parser.isRecovering = false;
    return { kind: "do", span: parser.spanFrom(keyword), body, condition: invalid(parser.previous.span) };
  }
  const condition = parseCondition(parser, parser.advance());
  expectSemicolon(parser, "do loop");
  return { kind: "do", span: parser.spanFrom(keyword), body, condition };
}

function parseFor(parser: Parser): Statement {
  const keyword = parser.advance();
  const { start, condition, step } = parseForHeader(parser);
  checkStraySemicolon(parser, keyword);
  const body = parseBody(parser);
  return { kind: "for", span: parser.spanFrom(keyword), start, condition, step, body };
}

/** __label__ names ; */
function parseLocalLabels(parser: Parser): Statement {
  const keyword = parser.advance();
  admitModern(parser, keyword, "A local label", "GNU C", relaxedSyntax);
  const names = [];
  do names.push(expectName(parser, "The name of a label"));
  while (parser.accept(","));
  expectSemicolon(parser, "declaration");
  return { kind: "local-labels", span: parser.spanFrom(keyword), names: names.filter((name) => name !== undefined) };
}

function parseGoto(parser: Parser): Statement {
  const { mistakes } = parser;
  const keyword = parser.advance();
  if (parser.at("*")) {
    admitModern(parser, parser.advance(), "A goto through a pointer", "GNU C", relaxedSyntax);
    const target = endExpression(parser, parseExpression(parser), mistakes);
    return { kind: "computed-goto", span: parser.spanFrom(keyword), target };
  }
  const label = expectName(parser, "The name of a label");
  expectSemicolon(parser, "statement");
  const span = parser.spanFrom(keyword);
  return label ? { kind: "goto", span, label } : { kind: "invalid", span };
}

function parseReturn(parser: Parser): Statement {
  const { mistakes } = parser;
  const keyword = parser.advance();
  const isBare = parser.at(";") || parser.at("}") || (parser.token.startsLine && isStatementKeyword(parser.token));
  if (isBare) expectSemicolon(parser, "statement");
  const value = isBare ? undefined : endExpression(parser, parseExpression(parser), mistakes);
  return { kind: "return", span: parser.spanFrom(keyword), value };
}
