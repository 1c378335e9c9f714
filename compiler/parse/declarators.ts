/** Declarators, parameter lists and type names (manual 7.7, 7.8). */
import { admitModern } from "../preprocess/extensions.ts";
import { maxNesting } from "../preprocess/limits.ts";
import { cPlusPlus } from "../preprocess/messages/dialects.ts";
import { spanEnd, spanStart } from "../source/span.ts";
import { parseAttributes } from "./attributes.ts";
import { parseAssignment } from "./expressions.ts";
import { refuseAssembly, takeKeyword } from "./keywords.ts";
import { editableSpan } from "./layout.ts";
import { classOf, isTypedefName, promoteSoftKeyword, startsAttribute, startsDeclaration } from "./lookahead.ts";
import { misplacedBrackets, parameterWithoutType } from "./messages/declarations.ts";
import type { Parser } from "./parser.ts";
import {
  expectClosing,
  expectName,
  findClosing,
  identifierOf,
  replaceMark,
  supplyMark,
  unexpected,
} from "./recovery.ts";
import type {
  ArrayDerivation,
  Attribute,
  Declarator,
  Derivation,
  Identifier,
  Keyword,
  Parameter,
  Qualifier,
  TypeName,
} from "./syntax.ts";

type Naming = "named" | "optional" | "abstract";

/** A declarator while it is being read. */
interface Draft {
  name: Identifier | undefined;
  readonly derivations: Derivation[];
  readonly attributes: Attribute[];
}

export function parseDeclarator(parser: Parser, naming: Naming): Declarator {
  const { token: first, mistakes } = parser;
  const draft: Draft = { name: undefined, derivations: [], attributes: [] };
  readDeclarator(parser, naming, draft);
  const span = parser.spanFrom(first);
  if (parser.at("asm")) refuseAssembly(parser);
  readAttributes(parser, draft);
  const { name, derivations, attributes } = draft;
  return { span, name, derivations, attributes, isDamaged: parser.mistakes > mistakes };
}

function readAttributes(parser: Parser, draft: Draft): void {
  for (const attribute of parseAttributes(parser)) draft.attributes.push(attribute);
}

function derive(parser: Parser, draft: Draft, derivation: Derivation): void {
  if (draft.derivations.push(derivation) > maxNesting) parser.refuse("nesting");
}

/** declarator: * qualifiers declarator | direct-declarator, then any of [ length ] and ( parameters ) */
function readDeclarator(parser: Parser, naming: Naming, draft: Draft): void {
  parser.nest();
  readAttributes(parser, draft);
  if (parser.at("&") && naming !== "abstract") {
    const instead = "In C, declare a pointer with *, and pass the address of the variable with &.";
    parser.mend(cPlusPlus, { span: parser.advance().span, evidence: 'A reference, declared with "&",', instead });
  }
  const star = parser.token;
  if (parser.accept("*")) {
    const qualifiers = parseQualifiers(parser, draft);
    const span = parser.spanFrom(star);
    readDeclarator(parser, naming, draft);
    derive(parser, draft, { kind: "pointer", span, qualifiers });
  } else {
    readCore(parser, naming, draft);
    readSuffixes(parser, draft);
  }
  parser.unnest();
}

function parseQualifiers(parser: Parser, draft: Draft): Keyword<Qualifier>[] {
  const qualifiers: Keyword<Qualifier>[] = [];
  for (;;) {
    promoteSoftKeyword(parser, ["restrict"]);
    if (classOf(parser.token) === "qualifier") qualifiers.push(takeKeyword(parser));
    else if (parser.at("__attribute__")) readAttributes(parser, draft);
    else return qualifiers;
  }
}

/** direct-declarator: name | ( declarator ) */
function readCore(parser: Parser, naming: Naming, draft: Draft): void {
  if (parser.at("(") && (naming === "named" || opensDeclarator(parser, naming))) {
    parser.advance();
    readDeclarator(parser, naming, draft);
    expectClosing(parser, ")");
  } else if (naming !== "abstract" && parser.at("[") && isNameAfterBrackets(parser))
    readMisplacedBrackets(parser, draft);
  else if (naming === "named" || (naming === "optional" && isMeantAsName(parser)))
    draft.name = expectName(parser, "A name");
}

function isMeantAsName(parser: Parser): boolean {
  const { kind, origin } = parser.token;
  return (
    kind === "identifier" ||
    (kind === "number" && origin !== undefined) ||
    (kind === "keyword" && /^[,)]$/.test(parser.peek().text))
  );
}

/** Where the name may be left out, a `(` can also start a list of parameters (C89 3.5.4.3). */
function opensDeclarator(parser: Parser, naming: Naming): boolean {
  const distance = parser.peek().text === "__attribute__" ? (findClosing(parser, 2) ?? 0) + 1 : 1;
  const next = parser.peek(distance);
  if (next.kind === "identifier") return naming === "optional" && !isTypedefName(parser, next);
  return next.text === "*" || next.text === "(" || next.text === "[";
}

function isNameAfterBrackets(parser: Parser): boolean {
  let ahead = 0;
  while (parser.peek(ahead).text === "[") {
    const close = findClosing(parser, ahead);
    if (close === undefined) return false;
    ahead = close + 1;
  }
  return parser.peek(ahead).kind === "identifier" && !parser.peek(ahead).startsLine;
}

/** Java's `int[] marks`. */
function readMisplacedBrackets(parser: Parser, draft: Draft): void {
  const first = parser.token;
  readSuffixes(parser, draft);
  const span = parser.spanFrom(first);
  const name = editableSpan(first) && parser.token.followsSpace ? editableSpan(parser.token) : undefined;
  parser.mend(misplacedBrackets, { span, brackets: parser.layout.textOf(span), insertAt: name && spanEnd(name) });
  draft.name = expectName(parser, "A name");
}

function readSuffixes(parser: Parser, draft: Draft): void {
  for (;;) {
    if (parser.at("(")) derive(parser, draft, parseParameterList(parser));
    else if (!parser.at("[")) return;
    else if (startsAttribute(parser)) readAttributes(parser, draft);
    else derive(parser, draft, parseArray(parser, draft));
  }
}

/** [ static qualifiers length ] | [ * ] */
function parseArray(parser: Parser, draft: Draft): ArrayDerivation {
  const open = parser.advance();
  const first = parser.token;
  const startsStatic = parser.accept("static");
  const qualifiers = parseQualifiers(parser, draft);
  const isStatic = startsStatic || parser.accept("static");
  if (isStatic || qualifiers.some(({ word }) => word !== "restrict")) {
    admitModern(parser, first, "A keyword inside the brackets of an array", "C99");
  }
  const isStar = parser.peek().text === "]" && parser.accept("*");
  const length = parser.at("]") && !isStatic ? undefined : parseAssignment(parser);
  expectClosing(parser, "]");
  return { kind: "array", span: parser.spanFrom(open), length, qualifiers, isStatic, isStar };
}

/** ( ) | ( names ) | ( parameters ) | ( parameters , ... ) */
function parseParameterList(parser: Parser): Derivation {
  const open = parser.advance();
  if (isNameList(parser)) {
    const names: Identifier[] = [];
    while (parser.token.kind === "identifier") {
      names.push(identifierOf(parser.advance()));
      parser.accept(",");
    }
    expectClosing(parser, ")");
    return { kind: "old-style", span: parser.spanFrom(open), names };
  }
  const scope = parser.scopes.enter();
  const parameters: Parameter[] = [];
  let isVariadic = false;
  do {
    isVariadic = parameters.length > 0 && parser.accept("...");
    const parameter = isVariadic ? undefined : parseParameter(parser, parameters.at(-1));
    if (!parameter) break;
    parameters.push(parameter);
  } while (acceptParameterComma(parser));
  parser.scopes.leave(scope);
  expectClosing(parser, ")");
  return { kind: "prototype", span: parser.spanFrom(open), parameters, isVariadic };
}

function isNameList(parser: Parser): boolean {
  if (parser.at(")") || parser.at("{")) return true;
  for (let ahead = 0; ; ahead += 2) {
    const token = parser.peek(ahead);
    if (token.kind !== "identifier" || isTypedefName(parser, token)) return false;
    const { text } = parser.peek(ahead + 1);
    if (text !== ",") return text === ")";
  }
}

function acceptParameterComma(parser: Parser): boolean {
  if (parser.accept(",")) return true;
  if (parser.at(")") || parser.isRecovering) return false;
  if (parser.at("=")) {
    const instead = "In C, every call passes every argument.";
    parser.mend(cPlusPlus, { span: parser.advance().span, evidence: "A default value for a parameter", instead });
    parseAssignment(parser);
    return parser.accept(",");
  }
  const next = parser.at(";") ? parser.peek() : parser.token;
  if (next.startsLine || !(classOf(next) || isTypedefName(parser, next))) return false;
  if (parser.at(";")) replaceMark(parser, ",", "Parameters have commas between them.");
  else supplyMark(parser, ",", "between these two parameters");
  return true;
}

function parseParameter(parser: Parser, previous: Parameter | undefined): Parameter | undefined {
  const first = parser.token;
  if (!startsDeclaration(parser, "parameter")) {
    unexpected(parser, "The type of a parameter");
    return undefined;
  }
  const isBareName = first.kind === "identifier" && !isTypedefName(parser, first) && /^[,)]$/.test(parser.peek().text);
  const specifiers =
    isBareName && previous?.declarator.name
      ? borrowType(parser, previous)
      : parser.grammar.specifiers(parser, "parameter");
  const declarator = parseDeclarator(parser, "optional");
  if (declarator.name) parser.scopes.declare(declarator.name.name, "other");
  return { span: parser.spanFrom(first), specifiers, declarator };
}

/** For the `b` of `(int a, b)`. */
function borrowType(parser: Parser, { specifiers }: Parameter): Parameter["specifiers"] {
  const { token } = parser;
  const type = parser.layout.textOf(specifiers.span).replace(/\s+/g, " ");
  parser.mend(parameterWithoutType, {
    span: token.span,
    name: token.text,
    type,
    insertAt: editableSpan(token) && spanStart(token.span),
  });
  return specifiers;
}

/** type-name: specifiers abstract-declarator */
export function parseTypeName(parser: Parser): TypeName {
  const first = parser.token;
  if (!startsDeclaration(parser, "type-name")) unexpected(parser, "A type");
  const specifiers = parser.grammar.specifiers(parser, "type-name");
  const declarator = parseDeclarator(parser, "abstract");
  return { kind: "type-name", span: parser.spanFrom(first), specifiers, declarator };
}
