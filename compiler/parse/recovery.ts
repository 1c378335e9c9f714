/** Expecting punctuation, and finding the way back when it is not there. */
import { isWrittenInPlace } from "../preprocess/make-token.ts";
import type { Token } from "../preprocess/token.ts";
import { editableSpan } from "./layout.ts";
import { keywordAsName, macroAsName } from "./messages/declarations.ts";
import { missingPunctuation, missingSemicolon, unexpectedToken, wrongPunctuation } from "./messages/punctuation.ts";
import { maxLookahead, type Parser } from "./parser.ts";
import type { Identifier } from "./syntax.ts";

export const identifierOf = ({ text, span, isSystem }: Token): Identifier => ({ name: text, span, isSystem });

export const isOpening = (text: string): boolean => text === "(" || text === "[" || text === "{";
export const isClosing = (text: string): boolean => text === ")" || text === "]" || text === "}";

/** How far ahead the bracket is that closes the one at `distance`. */
export function findClosing(parser: Parser, distance: number): number | undefined {
  let depth = 0;
  for (let ahead = distance; ahead < distance + maxLookahead; ahead++) {
    const { text } = parser.peek(ahead);
    if (isOpening(text)) depth++;
    else if (isClosing(text) && --depth === 0) return ahead;
  }
  return undefined;
}

/** Passes over the current token or, at an opening bracket, the whole group. */
export function skipGroup(parser: Parser, pass: () => void = () => parser.skip()): void {
  // Braces are known to pair up, so they alone are counted once one is open.
  const open = parser.token.text;
  const close = open === "{" ? "}" : open === "(" ? ")" : "]";
  if (!isOpening(open) || (open !== "{" && findClosing(parser, 0) === undefined)) {
    pass();
    return;
  }
  let depth = 0;
  do {
    if (parser.at(open)) depth++;
    else if (parser.at(close)) depth--;
    pass();
  } while (depth > 0 && !parser.isAtEnd);
}

/** `wanted` starts a sentence: "An expression". */
export function unexpected(parser: Parser, wanted: string, why?: string): void {
  const found = parser.token;
  const span =
    found.startsLine && parser.index > 0 && (parser.isAtEnd || !";{}".includes(parser.previous.text))
      ? parser.previous.span
      : found.span;
  parser.fail(unexpectedToken, { span, wanted, found, why });
}

export function expectMark(parser: Parser, mark: string): void {
  if (!parser.accept(mark)) unexpected(parser, `A "${mark}"`);
}

/** Reports the current token as a slip for `meant`, or as surplus if that is empty, and passes over it. */
export function replaceMark(parser: Parser, meant: string, why?: string): void {
  const { token } = parser;
  parser.mend(wrongPunctuation, { span: token.span, editAt: editableSpan(token), found: token.spelling, meant, why });
  parser.advance();
}

export function supplyMark(parser: Parser, mark: string, where: string, certain = true): void {
  parser.mend(missingPunctuation, { ...parser.gap, mark, where, certain });
}

/** A name that is being declared or selected. A keyword or a macro in its place is reported, and passed over. */
export function expectName(parser: Parser, wanted: string): Identifier | undefined {
  const { token } = parser;
  if (token.kind === "identifier") return identifierOf(parser.advance());
  const macro = isWrittenInPlace(token) ? undefined : token.origin?.macro;
  if (token.kind === "keyword" && (!token.startsLine || parser.peek().kind === "punctuator")) {
    parser.mend(keywordAsName, token);
    parser.skippedNames.add(token.text);
    parser.advance();
  } else if (macro && !macro.parameters && token.kind !== "punctuator" && parser.previous.span !== token.span) {
    parser.mend(macroAsName, { span: token.span, name: macro.name, definedAt: macro.nameSpan });
    parser.misusedMacros.add(macro);
    parser.advance();
  } else unexpected(parser, wanted);
  return undefined;
}

/** How far ahead `close` is, unless the statement ends first. */
function findInStatement(parser: Parser, close: string): number | undefined {
  let depth = 0;
  for (let ahead = 0; ahead < maxLookahead; ahead++) {
    const { text, kind } = parser.peek(ahead);
    if (depth === 0 && text === close) return ahead;
    if (text === ";" || text === "{" || text === "}" || kind === "end") return undefined;
    if (isOpening(text)) depth++;
    else if (isClosing(text) && --depth < 0) return undefined;
  }
  return undefined;
}

/** Returns whether all was well. */
export function expectClosing(parser: Parser, close: ")" | "]"): boolean {
  if (parser.accept(close)) return true;

  const ahead = findInStatement(parser, close);
  if (ahead !== undefined) {
    unexpected(parser, `An operator or "${close}"`);
    for (let count = 0; count <= ahead; count++) parser.skip();
  } else if (parser.at(";") && parser.peek().text === close) {
    replaceMark(parser, "");
    parser.advance();
  } else if (parser.at(close === ")" ? "]" : ")") && !";{".includes(parser.peek().text)) {
    parser.fail(missingPunctuation, { ...parser.gap, mark: close, where: "after this", certain: false });
  } else if (parser.at(close === ")" ? "]" : ")")) replaceMark(parser, close);
  else {
    const where = `after this, to close the "${close === ")" ? "(" : "["}" before it`;
    parser.fail(missingPunctuation, { ...parser.gap, mark: close, where, certain: false });
  }
  return false;
}

// biome-ignore format: a table
const statementKeywords = new Set([
  "if", "else", "while", "do", "for", "switch", "case", "default", "break", "continue", "return", "goto",
]);

export const isStatementKeyword = ({ text }: Token): boolean => statementKeywords.has(text);

/** Whether a statement or declaration ends here, even if its semicolon is missing or mistyped. */
export const seemsEnded = (parser: Parser): boolean =>
  parser.at(";") || parser.at("}") || parser.token.startsLine || (parser.at(":") && parser.peek().startsLine);

/** Ends a statement or declaration, and with it any recovery. `what` names it for the message. */
export function expectSemicolon(parser: Parser, what: string): void {
  if (!parser.accept(";")) recoverSemicolon(parser, what);
  parser.isRecovering = false;
}

function recoverSemicolon(parser: Parser, what: string): void {
  const { token } = parser;
  const isLastOnLine = parser.peek().startsLine;
  if (!parser.isRecovering) {
    const startsAnother =
      token.kind === "identifier" && parser.previous.kind !== "identifier" && /^[(=]$/.test(parser.peek().text);
    if ((token.startsLine && !isOperator(token)) || token.text === "}" || isStatementKeyword(token) || startsAnother) {
      parser.mend(missingSemicolon, { ...parser.gap, after: what });
      return;
    }
    if (isLastOnLine && [":", ",", "."].includes(token.text)) {
      replaceMark(parser, ";");
      return;
    }
    if (token.text === ")" || token.text === "]") {
      const why = "It has no opening bracket to match.";
      parser.fail(wrongPunctuation, {
        span: token.span,
        editAt: editableSpan(token),
        found: token.text,
        meant: "",
        why,
      });
    } else unexpected(parser, what === "declaration" ? 'A ",", "=" or ";"' : 'An operator or ";"');
  }
  skipStatement(parser);
}

const isOperator = ({ kind, text }: Token): boolean =>
  kind === "punctuator" && !["{", "}", "(", "*", "++", "--"].includes(text);

/** Stops after a semicolon or a block, or before what surely starts something else. */
export function skipStatement(parser: Parser): void {
  while (!parser.isAtEnd && !parser.at("}") && !parser.accept(";")) {
    const { token, previous } = parser;
    if (token.startsLine && token.kind === "keyword" && previous.text !== "," && previous.text !== "(") return;
    skipGroup(parser);
    if (token.text === "{" && parser.token.startsLine) return;
  }
}
