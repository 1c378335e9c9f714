/** Declarations and function definitions (manual, chapters 7 and 9). */
import { relaxedSyntax } from "../dialect/rules/syntax.ts";
import type { Token } from "../preprocess/token.ts";
import { joinSpans } from "../source/span.ts";
import { parseDeclarator } from "./declarators.ts";
import { acceptBareInitializer } from "./early-spellings.ts";
import { parseInitializer } from "./initializers.ts";
import { acceptDeclaratorComma } from "./lists.ts";
import { doubtful } from "./literals.ts";
import { startsDeclaration } from "./lookahead.ts";
import { nestedFunction } from "./messages/declarations.ts";
import { maxLookahead, type Parser, type Position } from "./parser.ts";
import { expectSemicolon, replaceMark, seemsEnded, supplyMark } from "./recovery.ts";
import { isAfterUnendedTag, parseSpecifiers } from "./specifiers.ts";
import type { Declaration, Declarator, FunctionDefinition, Identifier, InitDeclarator, Specifiers } from "./syntax.ts";

/** What a declaration and a function definition have in common. */
interface Head {
  readonly first: Token;
  readonly position: Position;
  /** How many the parser had met before. */
  readonly mistakes: number;
  readonly specifiers: Specifiers;
  readonly declarator: Declarator | undefined;
}

function parseHead(parser: Parser, position: Position): Head {
  const { token: first, mistakes } = parser;
  const specifiers = parseSpecifiers(parser, position);
  const hasDeclarator = !parser.at(";") && !(specifiers.types.length > 0 && isAfterUnendedTag(parser));
  return {
    first,
    position,
    mistakes,
    specifiers,
    declarator: hasDeclarator ? parseDeclarator(parser, "named") : undefined,
  };
}

/** declaration: specifiers [init-declarators] ; */
export const parseDeclaration = (parser: Parser): Declaration => finishDeclaration(parser, parseHead(parser, "block"));

/** Among the items of a block, GNU C lets a function be defined too. */
export function parseBlockDeclaration(parser: Parser): Declaration | FunctionDefinition {
  const head = parseHead(parser, "block");
  const { declarator } = head;
  if (!declarator?.name || !isFunction(declarator)) return finishDeclaration(parser, head);
  if (!parser.at("{") && !startsParameterDeclarations(parser, declarator)) return finishDeclaration(parser, head);
  const { name } = declarator;
  // A brace in the wrong place is the likelier reason for these.
  const isMisplaced =
    name.name === "main" || parser.hasGuessedBraces || head.specifiers.storage.some(({ word }) => word !== "auto");
  const verdict = parser.dialect.apply(
    relaxedSyntax,
    name.span,
    (value) => `A function inside another is ${value === "error" ? "refused" : "accepted"}.`,
  );
  if (!isMisplaced && verdict !== "error") {
    if (verdict === "warning") parser.reporter.report(nestedFunction, name, verdict);
    // The checker needs about as much stack for it as for two blocks.
    parser.nest();
    const definition = finishFunction(parser, head, declarator);
    parser.unnest();
    return definition;
  }
  parser.mend(nestedFunction, name);
  const { span, specifiers } = finishFunction(parser, head, declarator);
  const declarators = [{ span: declarator.span, declarator, initializer: undefined }];
  return { kind: "declaration", span, specifiers: { ...specifiers, storage: [] }, declarators, isDamaged: true };
}

export function parseExternalDeclaration(parser: Parser): Declaration | FunctionDefinition {
  const head = parseHead(parser, "file");
  const { declarator } = head;
  if (!declarator?.name) return finishDeclaration(parser, head);
  if (isFunction(declarator) && startsBody(parser, declarator)) return finishFunction(parser, head, declarator);
  if (declarator.name.name !== "main" || !parser.at("{")) return finishDeclaration(parser, head);
  supplyMark(parser, "(void)", "after the name of this function");
  return finishFunction(parser, head, {
    ...declarator,
    derivations: [{ kind: "old-style", span: declarator.span, names: [] }],
  });
}

function isFunction({ derivations }: Declarator): boolean {
  const kind = derivations.at(0)?.kind;
  return kind === "prototype" || kind === "old-style";
}

function startsBody(parser: Parser, declarator: Declarator): boolean {
  if ((parser.at(";") || parser.at(":") || parser.at(")")) && parser.peek().text === "{") {
    replaceMark(parser, "", "The body of a function comes right after its parameters.");
  }
  return parser.at("{") || startsParameterDeclarations(parser, declarator);
}

function startsParameterDeclarations(parser: Parser, { derivations: [own] }: Declarator): boolean {
  return own.kind === "old-style" && own.names.length > 0 && startsDeclaration(parser, "member") && isBodyAhead(parser);
}

/** Old-style parameter declarations end in `; {`. Without that, this is a declaration that lacks its semicolon. */
function isBodyAhead(parser: Parser): boolean {
  for (let ahead = 1; ahead < 10 * maxLookahead; ahead++) {
    const { text, kind } = parser.peek(ahead);
    if (kind === "end" || text === "=") return false;
    if (text === "{") return parser.peek(ahead - 1).text !== ")";
  }
  return false;
}

function finishDeclaration(parser: Parser, { first, position, mistakes, specifiers, declarator }: Head): Declaration {
  const meaning = specifiers.storage.some(({ word }) => word === "typedef") ? "type" : "other";
  const declarators: InitDeclarator[] = [];
  for (
    let next = declarator;
    next;
    next = acceptDeclaratorComma(parser) ? parseDeclarator(parser, "named") : undefined
  ) {
    // A name's scope starts at the end of its declarator, before its initializer.
    if (next.name) parser.scopes.declare(next.name.name, meaning);
    declarators.push(finishDeclarator(parser, next, position));
  }
  expectSemicolon(parser, declarator ? "declaration" : "definition");
  return {
    kind: "declaration",
    span: parser.spanFrom(first),
    specifiers,
    declarators,
    isDamaged: parser.mistakes > mistakes,
  };
}

/** Unless it ends cleanly, what was read may be only a part of what was meant, and is not to be judged. */
function finishDeclarator(parser: Parser, declarator: Declarator, position: Position): InitDeclarator {
  const { mistakes } = parser;
  const hasValue = acceptEquals(parser, declarator, position);
  const endsEarly = (): boolean => !parser.at(",") && !seemsEnded(parser);
  const isDamaged = declarator.isDamaged || parser.mistakes > mistakes || (!hasValue && endsEarly());
  const value = hasValue ? parseInitializer(parser) : undefined;
  const isValueSound = !isDamaged && !endsEarly() && !parser.isRecovering && !parser.previous.isDamaged;
  return {
    span: value ? joinSpans(declarator.span, value.span) : declarator.span,
    declarator: isDamaged ? { ...declarator, isDamaged } : declarator,
    initializer:
      value && (isValueSound ? value : doubtful(value.span, value.kind === "initializer-list" ? [] : [value])),
  };
}

function acceptEquals(parser: Parser, declarator: Declarator, position: Position): boolean {
  if (parser.accept("=")) return true;
  if (!parser.at("==")) return acceptBareInitializer(parser, declarator, position);
  if (!declarator.name || parser.token.startsLine || parser.isRecovering) return false;
  replaceMark(parser, "=", 'One "=" gives a value, and two compare.');
  return true;
}

/** function-definition: specifiers declarator [declarations] block */
function finishFunction(
  parser: Parser,
  { first, mistakes, specifiers }: Head,
  declarator: Declarator,
): FunctionDefinition {
  const { scopes } = parser;
  if (declarator.name) scopes.declare(declarator.name.name, "other");
  const scope = scopes.enter();
  for (const { name } of parameterNames(declarator)) scopes.declare(name, "other");
  const parameterDeclarations: Declaration[] = [];
  while (!parser.at("{") && startsDeclaration(parser, "member")) {
    parameterDeclarations.push(finishDeclaration(parser, parseHead(parser, "member")));
  }
  const body = parser.grammar.block(parser);
  scopes.leave(scope);
  const isDamaged = parser.mistakes > mistakes;
  return {
    kind: "function",
    span: parser.spanFrom(first),
    specifiers,
    declarator,
    parameterDeclarations,
    body,
    isDamaged,
  };
}

function parameterNames({ derivations: [own] }: Declarator): readonly Identifier[] {
  if (own.kind === "prototype") return own.parameters.flatMap(({ declarator }) => declarator.name ?? []);
  return own.kind === "old-style" ? own.names : [];
}
