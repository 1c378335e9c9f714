/** The parenthesized parts of `if`, `while`, `switch` and `for`, and the slips that are common there. */
import { admitModern } from "../preprocess/extensions.ts";
import { isWrittenInPlace } from "../preprocess/make-token.ts";
import { cPlusPlus } from "../preprocess/messages/dialects.ts";
import { precedenceOf } from "../preprocess/precedence.ts";
import type { Token } from "../preprocess/token.ts";
import { spanEnd, spanStart } from "../source/span.ts";
import { parseDeclaration } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { invalid, spoiled } from "./literals.ts";
import { startsDeclaration } from "./lookahead.ts";
import { missingPunctuation } from "./messages/punctuation.ts";
import { forSeparators, missingParentheses, straySemicolon } from "./messages/statements.ts";
import { maxLookahead, type Parser } from "./parser.ts";
import {
  expectClosing,
  expectMark,
  findClosing,
  isClosing,
  isOpening,
  replaceMark,
  skipGroup,
  supplyMark,
  unexpected,
} from "./recovery.ts";
import type { Expression, For } from "./syntax.ts";

/** ( expression ) */
export function parseCondition(parser: Parser, keyword: Token): Expression {
  const { mistakes } = parser;
  const condition = parser.at("(") && !continuesAfterGroup(parser) ? parseEnclosed(parser) : parseBare(parser, keyword);
  const result = parser.mistakes > mistakes ? spoiled(parser, condition.span, [condition]) : condition;
  parser.isRecovering = false;
  return result;
}

/** As in `if (a) && (b)`. A sign or a star may just as well start the body. */
function continuesAfterGroup(parser: Parser): boolean {
  const close = findClosing(parser, 0);
  const after = close === undefined ? "" : parser.peek(close + 1).text;
  return precedenceOf(after) > 0 && !"+-*&".includes(after);
}

function parseEnclosed(parser: Parser): Expression {
  parser.advance();
  const condition = parseExpression(parser);
  expectClosing(parser, ")");
  if (parser.at(")")) replaceMark(parser, "", "It has no opening bracket to match.");
  else if (parser.at(":"))
    replaceMark(parser, "", "In C the body follows without a colon, and braces hold it together.");
  return condition;
}

function parseBare(parser: Parser, keyword: Token): Expression {
  const first = parser.token;
  const condition = parseExpression(parser);
  const { span } = condition;
  if (parser.at(")"))
    parser.mend(missingPunctuation, {
      span: first.span,
      insertAt: spanStart(first.span),
      mark: "(",
      where: "before this",
      certain: true,
    });
  else {
    const canEdit = isWrittenInPlace(keyword) && !parser.at(":");
    parser.mend(missingParentheses, {
      span,
      keyword: keyword.text,
      ends: canEdit ? [spanStart(span), spanEnd(span)] : undefined,
    });
  }
  if (!parser.accept(")")) parser.accept(":");
  return condition;
}

type ForHeader = Pick<For, "start" | "condition" | "step">;

/** ( [declaration | expression ;] [expression] ; [expression] ) */
export function parseForHeader(parser: Parser): ForHeader {
  const isBroken = parser.at("(") && !checkClauses(parser);
  if (isBroken) {
    skipGroup(parser);
    parser.isRecovering = false;
    return { start: undefined, condition: invalid(parser.previous.span), step: undefined };
  }
  expectMark(parser, "(");
  const { mistakes } = parser;
  const start = parseForStart(parser);
  const condition = parser.at(";") ? undefined : parseExpression(parser);

  expectClauseEnd(parser);
  const step = parser.at(")") ? undefined : parseExpression(parser);
  expectClosing(parser, ")");
  parser.isRecovering = false;
  if (parser.mistakes === mistakes) return { start, condition, step };
  return {
    start: start?.kind === "declaration" ? start : undefined,
    condition: invalid(parser.previous.span),
    step: undefined,
  };
}

/** Finds the clauses' two semicolons, or commas in their place. Returns whether the header is worth reading. */
function checkClauses(parser: Parser): boolean {
  const close = findClosing(parser, 0) ?? 0;
  const marks: number[] = [];
  let depth = 0;
  for (let ahead = 0; ahead < close; ahead++) {
    const { text } = parser.peek(ahead);
    if (isOpening(text)) depth++;
    else if (isClosing(text)) depth--;
    else if (depth === 1 && (text === ";" || text === "," || text === ":")) marks.push(ahead);
  }
  const texts = marks.map((ahead) => parser.peek(ahead).text);
  const semicolons = marks.filter((ahead) => parser.peek(ahead).text === ";");
  if (semicolons.length > 2) return mendSurplusClauses(parser, semicolons, close);
  if (close === 0 || semicolons.length === 2) return true;
  if (marks.length === 2) {
    const slips = marks.filter((ahead) => parser.peek(ahead).text !== ";");
    parser.mend(forSeparators, { span: parser.peek(slips[0]).span, slips: slips.map((ahead) => parser.peek(ahead)) });
    for (const ahead of slips) parser.reinterpret("punctuator", ";", ahead);
    return true;
  }
  if (texts.includes(";")) return true;
  const { span } = parser.previous;
  if (texts.join() === ":") {
    parser.fail(cPlusPlus, {
      span,
      evidence: "A loop over a range",
      instead: "In C, count through the indexes: for (i = 0; i < n; i++).",
    });
  } else parser.fail(forSeparators, { span, slips: [] });
  return false;
}

const isTest = (text: string): boolean => /^(?:[<>]=?|[=!]=|&&|\|\||!)$/.test(text);

/** If just one clause looks like a condition, the semicolons that do not touch it were meant as commas. */
function mendSurplusClauses(parser: Parser, semicolons: readonly number[], close: number): boolean {
  const ends = [0, ...semicolons, close];
  const clauses = ends
    .slice(1)
    .map((end, index) => Array.from({ length: end - ends[index] - 1 }, (_, at) => parser.peek(ends[index] + 1 + at)));
  const [, second, third] = semicolons;
  const { span } = parser.peek(third);
  // The parenthesis that was found may close something else, and this loop's own be missing.
  if (clauses.flat().some(({ text }) => text === "{" || text === "}")) return true;
  if (clauses[2].some(({ startsLine }, index) => startsLine && index > 0)) return true;
  // A semicolon after the step has a message of its own.
  if (third === close - 1 && third > second + 1) return true;
  const tests = clauses.flatMap((clause, index) => (clause.some(({ text }) => isTest(text)) ? [index] : []));
  const [test] = tests;
  const isClear =
    tests.length === 1 &&
    test > 0 &&
    test < clauses.length - 1 &&
    clauses.every((clause, index) => clause.length > 0 && (index === 0 || clause[0].kind !== "keyword")) &&
    (test === 1 || clauses[0][0].kind !== "keyword");
  const commas = isClear ? semicolons.filter((_, index) => index !== test - 1 && index !== test) : [];
  const facts = { span, slips: commas.map((ahead) => parser.peek(ahead)), count: clauses.length };
  if (isClear) parser.mend(forSeparators, facts);
  else parser.fail(forSeparators, facts);
  for (const ahead of commas) parser.reinterpret("punctuator", ",", ahead);
  return isClear;
}

function parseForStart(parser: Parser): For["start"] {
  const first = parser.token;
  if (parser.accept(";")) return undefined;
  if (startsDeclaration(parser, "block")) {
    admitModern(parser, first, "A declaration inside the parentheses of a for loop", "C99");
    return parseDeclaration(parser);
  }
  const expression = parseExpression(parser);
  expectClauseEnd(parser);
  return { kind: "expression", span: parser.spanFrom(first), expression };
}

function expectClauseEnd(parser: Parser): void {
  if (parser.accept(";")) return;
  if (!parser.at(")") && parser.token.kind === "punctuator" && !parser.at("++") && !parser.at("--"))
    unexpected(parser, 'A ";"');
  else supplyMark(parser, ";", "after this: a for loop has three clauses", !parser.at(")"));
  parser.isRecovering ||= parser.at(")");
}

/** Warns of `if (x);`, and of a loop's `;` when the layout shows that what follows was meant as its body. */
export function checkStraySemicolon(parser: Parser, keyword: Token): void {
  const { token, previous, layout } = parser;
  if (token.text !== ";" || token.startsLine || token.origin || previous.origin) return;
  if (layout.textOf({ ...token.span, start: previous.span.end, end: token.span.start }).trim() !== "") return;
  const facts = { span: token.span, keyword: keyword.text };
  const next = parser.peek();
  if (keyword.text === "if" && isElseStranded(parser)) {
    parser.mend(straySemicolon, facts);
    parser.advance();
    return;
  }
  if (next.text === "else") return;
  const isIndented = next.startsLine && next.text !== "}" && layout.indentOf(next) > layout.indentOf(keyword);
  if (keyword.text === "if" || next.text === "{" || isIndented) parser.reporter.report(straySemicolon, facts);
}

/** Whether one block or simple statement stands between this semicolon and an `else`, which then has no `if`. */
function isElseStranded(parser: Parser): boolean {
  if (parser.peek().text === "{") return parser.peek((findClosing(parser, 1) ?? 0) + 1).text === "else";
  for (let ahead = 1; ahead < maxLookahead; ahead++) {
    const { text } = parser.peek(ahead);
    if (text === ";") return parser.peek(ahead + 1).text === "else";
    if (["if", "else", "while", "{", "}"].includes(text)) return false;
  }
  return false;
}
