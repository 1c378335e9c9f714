import type { FrontEndContext } from "../preprocess/context.ts";
import { admitLoose } from "../preprocess/extensions.ts";
import { Abandoned } from "../preprocess/limits.ts";
import { cPlusPlus } from "../preprocess/messages/dialects.ts";
import type { Preprocessed, Token } from "../preprocess/token.ts";
import { parseStaticAssertion } from "./assertions.ts";
import { balanceBraces } from "./braces/balance.ts";
import { findCPlusPlus } from "./c-plus-plus.ts";
import { parseExternalDeclaration } from "./declarations.ts";
import { parseTypeName } from "./declarators.ts";
import { parseInitializerList } from "./initializers.ts";
import { refuseAssembly } from "./keywords.ts";
import { type AwaitedValues, noteAwaitedValues, startsLateInitializer } from "./late-initializers.ts";
import { Layout } from "./layout.ts";
import { correctSpecifier, startsDeclaration } from "./lookahead.ts";
import { dropMacroSlips } from "./macro-slips.ts";
import { statementOutsideFunction } from "./messages/statements.ts";
import { type Grammar, Parser } from "./parser.ts";
import { findClosing, isStatementKeyword, skipGroup, skipStatement, unexpected } from "./recovery.ts";
import { parseSpecifiers } from "./specifiers.ts";
import { parseBlock, takePragmaItems } from "./statements.ts";
import type { ExternalItem, SyntaxTree } from "./syntax.ts";

const grammar: Grammar = {
  specifiers: parseSpecifiers,
  typeName: parseTypeName,
  initializerList: parseInitializerList,
  block: parseBlock,
};

/** Returns a tree whatever the tokens are. It is empty if they are C++, and cut short at a limit. */
export function parse(preprocessed: Preprocessed, context: FrontEndContext): SyntaxTree {
  const { file, sources } = preprocessed;
  const items: ExternalItem[] = [];
  const foreign = findCPlusPlus(preprocessed.tokens);
  if (foreign) {
    context.reporter.report(cPlusPlus, foreign);
    return { file: file.name, items, skippedNames: new Set() };
  }
  const layout = new Layout(sources);
  const written = dropMacroSlips(preprocessed, context.reporter);
  const tokens = balanceBraces(written, layout, context.reporter);
  const parser = new Parser(tokens, context, layout, grammar);
  parser.hasGuessedBraces = tokens !== written;
  try {
    parseItems(parser, items);
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
    while (!parser.isAtEnd) parser.skip();
  }
  return { file: file.name, items, skippedNames: parser.skippedNames, hasEarlyOperators: parser.hasEarlyOperators };
}

/** A parser for tokens that stand apart from the program's, as those of a pragma do. The last must be of kind `end`. */
export const fragmentParser = (tokens: readonly Token[], { sources }: Preprocessed, context: FrontEndContext): Parser =>
  new Parser(tokens, context, new Layout(sources), grammar);

/** translation-unit: any number of declarations and function definitions (manual, chapter 9) */
function parseItems(parser: Parser, items: ExternalItem[]): void {
  /** Once something is out of place, what follows it is likely to be so for the same reason. */
  let isAdrift = false;
  const awaited: AwaitedValues = new Map();
  for (;;) {
    for (const pragma of takePragmaItems(parser) ?? []) items.push(pragma);
    if (parser.isAtEnd) return;
    parser.isRecovering = false;
    correctSpecifier(parser);
    if (parser.at(";")) admitLoose(parser, parser.advance(), "an extra semicolon outside a function");
    else if (
      startsDeclaration(parser, "file") ||
      startsImplicitInt(parser, isAdrift) ||
      (!isAdrift && startsLateInitializer(parser, awaited))
    ) {
      const item = parseExternalDeclaration(parser);
      items.push(item);
      if (item.kind === "function") isAdrift = parser.hasGuessedBraces;
      else if (item.kind === "declaration") noteAwaitedValues(awaited, item);
    } else if (parser.at("_Static_assert")) items.push(parseStaticAssertion(parser));
    else if (parser.at("asm")) refuseAssembly(parser);
    else {
      parser.isRecovering = isAdrift;
      skipStray(parser);
      isAdrift = true;
    }
  }
}

/** Whether this is a declarator with no type before it, as in `main()`, and not a statement that has lost its function. */
function startsImplicitInt(parser: Parser, isAdrift: boolean): boolean {
  const { kind, text } = parser.token;
  if (kind !== "identifier") return !isAdrift && (text === "*" || text === "(");
  const next = parser.peek().text;
  const isKnown = isAdrift || parser.scopes.isDeclared(text);
  if (parser.peek().kind === "number") return !isKnown && parser.peek(2).text === ";";
  if (next !== "(") return !isKnown && ["=", ",", ";", "["].includes(next);
  const close = findClosing(parser, 1);
  if (close !== undefined && parser.peek(close + 1).text !== ";") return true;
  const argument = parser.peek(2);
  if (argument.kind === "identifier") return parser.scopes.isType(argument.text) || !isKnown;
  return argument.kind === "keyword" || (argument.text === ")" && !isAdrift);
}

function skipStray(parser: Parser): void {
  const { token } = parser;
  const isStatement = isStatementKeyword(token) || (token.kind === "identifier" && parser.peek().kind === "punctuator");
  if (isStatement) parser.fail(statementOutsideFunction, token);
  else unexpected(parser, token.text === "{" ? "The name and parameters of a function" : "A declaration or a function");
  skipGroup(parser);
  if (token.text !== "{") skipStatement(parser);
}
