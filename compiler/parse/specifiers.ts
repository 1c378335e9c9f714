/** The words before the declarators: storage classes, types and qualifiers (manual 7.1, 7.2, 7.6). */

import { fortranKeyword } from "../dialect/rules/syntax.ts";
import { parseAttributes } from "./attributes.ts";
import { parseExpression } from "./expressions.ts";
import { takeKeyword } from "./keywords.ts";
import {
  classOf,
  correctSpecifier,
  isMeantAsType,
  isTypedefName,
  promoteSoftKeyword,
  softModifiers,
  softSpecifiers,
  startsAttribute,
  startsTypeName,
} from "./lookahead.ts";
import { fortranWord } from "./messages/declarations.ts";
import { unsupportedFeature } from "./messages/statements.ts";
import type { Parser, Position } from "./parser.ts";
import { expectClosing, expectMark } from "./recovery.ts";
import type { Expression, Specifiers, TypeKeyword, TypeName } from "./syntax.ts";
import { parseEnum, parseRecord } from "./tags.ts";

type Draft = { readonly [Key in Exclude<keyof Specifiers, "span">]: Specifiers[Key][number][] };

export function parseSpecifiers(parser: Parser, position: Position): Specifiers {
  const first = parser.token;
  const draft: Draft = {
    storage: [],
    qualifiers: [],
    functionSpecifiers: [],
    types: [],
    alignments: [],
    attributes: [],
  };
  parser.nest();
  while (!lacksSemicolon(parser, draft) && readSpecifier(parser, position, draft));
  parser.unnest();
  const { storage, qualifiers, functionSpecifiers, types, alignments, attributes } = draft;
  return { span: parser.spanFrom(first), storage, qualifiers, functionSpecifiers, types, alignments, attributes };
}

/** Whether a struct's closing brace is followed by what can only be the next declaration or statement. */
export function isAfterUnendedTag(parser: Parser): boolean {
  if (parser.previous.text !== "}") return false;
  const { token } = parser;
  const next = parser.peek();
  const group = classOf(token);
  if (token.kind === "identifier")
    return token.startsLine && !next.startsLine && (next.kind === "identifier" || next.text === "*");
  if (group === "basic" || group === "tag" || token.kind === "end" || token.text === "}") return true;
  if (!group) return token.kind === "keyword" && token.startsLine;
  return token.startsLine && group !== "other" && (classOf(next) !== undefined || isTypedefName(parser, next));
}

const lacksSemicolon = (parser: Parser, { types }: Draft): boolean => types.length > 0 && isAfterUnendedTag(parser);

/** Returns whether there was one. */
function readSpecifier(parser: Parser, position: Position, draft: Draft): boolean {
  if (parser.token.kind === "identifier") {
    promoteSoftKeyword(parser, draft.types.length > 0 ? softModifiers : softSpecifiers);
    correctSpecifier(parser, draft.types.length > 0);
  }
  if (parser.token.kind === "identifier") return readTypedefName(parser, position, draft);
  if (startsAttribute(parser)) {
    for (const attribute of parseAttributes(parser)) draft.attributes.push(attribute);
    return true;
  }
  const group = classOf(parser.token);
  if (!group || (draft.types.length > 0 && isMeantAsName(parser, position))) return false;
  if (parser.at("_Atomic") && parser.peek().text === "(") readTypeOf(parser, draft);
  else if (group === "storage") draft.storage.push(takeKeyword(parser));
  else if (group === "qualifier") draft.qualifiers.push(takeKeyword(parser));
  else if (group === "function") draft.functionSpecifiers.push(takeKeyword(parser));
  else if (group === "basic") {
    const { word, span, isSystem } = takeKeyword<TypeKeyword>(parser);
    draft.types.push({ kind: "basic", word, span, isSystem });
  } else if (group === "tag") draft.types.push(parser.at("enum") ? parseEnum(parser) : parseRecord(parser));
  else if (group === "typeof") readTypeOf(parser, draft);
  else readRareSpecifier(parser, draft);
  return true;
}

/** As in `int long = 5;`, `int register[8];` and `int double(int n)`. */
function isMeantAsName(parser: Parser, position: Position): boolean {
  const next = parser.peek().text;
  // A parameter or a type name may end in a keyword, but a member or a variable needs a name after it.
  const needsName = position !== "parameter" && position !== "type-name" && parser.previous.text !== "}";
  const isSized = next === "[" && !"[]".includes(parser.peek(2).text);
  if (needsName && (next === "," || next === ";" || isSized)) return true;
  if (next !== "(" || position !== "file") return next === "=";
  return classOf(parser.token) === "basic" && classOf(parser.peek(2)) === "basic";
}

function readTypedefName(parser: Parser, position: Position, { types, storage, qualifiers }: Draft): boolean {
  if (types.length > 0) return false;
  // After another specifier it is surely a declaration, but the name may be the one declared, with `int` left out.
  const setting = position === "block" || (position === "parameter" && storage.length > 0) ? "member" : position;
  const isQualifiedName = position === "parameter" && qualifiers.length > 0 && /^[,)]$/.test(parser.peek().text);
  if (!isTypedefName(parser, parser.token) && (isQualifiedName || !isMeantAsType(parser, setting))) return false;
  const { text: name, span, isSystem } = parser.advance();
  types.push({ kind: "typedef-name", name, span, isSystem });
  return true;
}

/** ( type-name ) | ( expression ) */
function parseOperand(parser: Parser): Expression | TypeName {
  expectMark(parser, "(");
  const operand = startsTypeName(parser, 0) ? parser.grammar.typeName(parser) : parseExpression(parser);
  expectClosing(parser, ")");
  return operand;
}

/** `_Atomic(type)` is read as `_Atomic typeof(type)`. */
function readTypeOf(parser: Parser, draft: Draft): void {
  const first = parser.token;
  const keyword = takeKeyword(parser);
  if (keyword.word === "_Atomic") draft.qualifiers.push({ ...keyword, word: "_Atomic" });
  const operand = parseOperand(parser);
  draft.types.push({
    kind: "typeof",
    span: parser.spanFrom(first),
    operand,
    dropsQualifiers: keyword.word === "typeof_unqual",
  });
}

function readRareSpecifier(parser: Parser, draft: Draft): void {
  const { token } = parser;
  takeKeyword(parser);
  if (token.text === "_Alignas") draft.alignments.push(parseOperand(parser));
  else if (token.text === "__auto_type") draft.types.push({ kind: "inferred", span: token.span });
  else if (token.text === "__int128") {
    const instead = "The widest integer here is long long, with 64 bits.";
    parser.mend(unsupportedFeature, { span: token.span, what: "An integer of 128 bits", instead });
    draft.types.push({ kind: "invalid", span: token.span });
  } else if (token.text !== "fortran") {
    const instead = "Use a complex type, such as double _Complex, with a real part of zero.";
    parser.mend(unsupportedFeature, { span: token.span, what: "A purely imaginary type", instead });
  } else if (parser.dialect.value(fortranKeyword) === "name") parser.mend(fortranWord, token);
}
