/** Declaration specifiers (manual 7.1, 7.2). */

import { implicitInt, longFloat, longLong } from "../../dialect/rules/types.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { joinSpans, type Span } from "../../source/span.ts";
import { complexOf, errorType, voidType } from "../basic-types.ts";
import { isVariablyModified, unqualified } from "../classify.ts";
import { type Checker, type DeclaredType, noteSymbol, type Specified } from "../context.ts";
import { enforce, judge } from "../enforce.ts";
import { complexNotFloating } from "../messages/complex.ts";
import {
  assignmentOutsideFunction,
  invalidSpecifiers,
  invalidStorageClass,
  missingType,
} from "../messages/declarations.ts";
import { longFloatNotAnsi, longLongNotAnsi } from "../messages/types.ts";
import { typeName } from "../type-name.ts";
import type { CType, FloatingName, IntegerName } from "../types.ts";
import { acceptsBooleanName, reportUnknownType } from "../unknown-names.ts";
import { alignmentOperand, applyAttributes, refuseOnEnum, stricter } from "./attributes.ts";
import { enumType } from "./enums.ts";
import { inferredType } from "./inferred-type.ts";
import { applyQualifiers } from "./qualifiers.ts";
import { recordType } from "./records.ts";

type BasicName = IntegerName | FloatingName | "void" | "long float";

/** The valid combinations of type keywords, by the type that they name. The order of the words is free. */
const spellings: Readonly<Record<BasicName, readonly string[]>> = {
  void: [],
  _Bool: [],
  char: [],
  "signed char": [],
  "unsigned char": [],
  short: ["signed short", "short int", "signed short int"],
  "unsigned short": ["unsigned short int"],
  int: ["signed", "signed int"],
  "unsigned int": ["unsigned"],
  long: ["signed long", "long int", "signed long int"],
  "unsigned long": ["unsigned long int"],
  "long long": ["signed long long", "long long int", "signed long long int"],
  "unsigned long long": ["unsigned long long int"],
  float: [],
  double: [],
  "long float": [],
  "long double": [],
};

const combinationKey = (words: readonly string[]): string => words.toSorted().join(" ");

const combinations: ReadonlyMap<string, BasicName> = new Map(
  (Object.keys(spellings) as BasicName[]).flatMap((name) =>
    [name, ...spellings[name]].map((spelling) => [combinationKey(spelling.split(" ")), name] as const),
  ),
);

/** `standsAlone` is for `struct tag;`, which declares a new tag even if an outer scope has one. */
export function checkSpecifiers(checker: Checker, node: Syntax.Specifiers, standsAlone = false): Specified {
  const { type, lengths } = namedType(checker, node.types, standsAlone);
  let alignment = applyAttributes(checker, node.attributes);
  for (const operand of node.alignments) alignment = stricter(alignment, alignmentOperand(checker, operand));
  const storage = storageClass(checker, node.storage);
  const threadLocal = node.storage.find(({ word }) => word === "_Thread_local")?.span;
  return { node, type: applyQualifiers(checker, type, node.qualifiers), lengths, storage, threadLocal, alignment };
}

function storageClass({ reporter }: Checker, keywords: Syntax.Specifiers["storage"]): Specified["storage"] {
  let storage: Specified["storage"];
  for (const keyword of keywords) {
    const { word, span } = keyword;
    if (word === "_Thread_local") continue;
    if (storage)
      reporter.report(invalidStorageClass, { span, word, on: `a declaration that is already "${storage.word}"` });
    else storage = keyword;
  }
  return storage;
}

function namedType(checker: Checker, specifiers: readonly Syntax.TypeSpecifier[], standsAlone: boolean): DeclaredType {
  if (specifiers.every((specifier) => specifier.kind === "basic"))
    return { type: basicType(checker, specifiers), lengths: [] };
  const named = specifiers.flatMap((specifier) =>
    specifier.kind === "basic" ? [] : [otherType(checker, specifier, standsAlone)],
  );
  if (specifiers.length === 1) return named[0];
  if (named.every(({ type }) => type.kind !== "error")) reportCombination(checker, specifiers);
  return { type: errorType, lengths: [] };
}

const spanOfAll = (specifiers: readonly Syntax.TypeSpecifier[]): Span =>
  specifiers.map(({ span }) => span).reduce(joinSpans);

function reportCombination({ reporter }: Checker, specifiers: readonly Syntax.TypeSpecifier[]): void {
  const words = specifiers.map((part) =>
    part.kind === "basic" ? part.word : part.kind === "typedef-name" ? part.name : part.kind,
  );
  reporter.report(invalidSpecifiers, { span: spanOfAll(specifiers), word: words.join(" "), problem: "combination" });
}

function basicType(checker: Checker, keywords: readonly Syntax.BasicType[]): CType {
  if (keywords.length === 0) return checker.types.int;
  if (keywords.some(({ word }) => word === "_Complex")) return complexType(checker, keywords);
  const name = combinations.get(combinationKey(keywords.map(({ word }) => word)));
  if (!name) {
    reportCombination(checker, keywords);
    return errorType;
  }
  if (name === "long float") {
    enforce(checker, longFloat, '"long float"', longFloatNotAnsi, { span: spanOfAll(keywords) });
    return checker.types.double;
  }
  if (name.endsWith("long long") && !keywords[0].isSystem) {
    enforce(checker, longLong, `"${name}"`, longLongNotAnsi, { span: spanOfAll(keywords) });
  }
  return name === "void" ? voidType : checker.types[name];
}

/** As in GNU C, `_Complex` alone has parts of type `double`. */
function complexType(checker: Checker, keywords: readonly Syntax.BasicType[]): CType {
  const rest = keywords.filter(({ word }) => word !== "_Complex");
  const part = rest.length === 0 ? checker.types.double : basicType(checker, rest);
  if (part.kind === "floating") return complexOf(part);
  if (part.kind !== "error")
    checker.reporter.report(complexNotFloating, { span: spanOfAll(keywords), part: typeName(part) });
  return errorType;
}

function otherType(
  checker: Checker,
  specifier: Exclude<Syntax.TypeSpecifier, Syntax.BasicType>,
  standsAlone: boolean,
): DeclaredType {
  switch (specifier.kind) {
    case "struct":
    case "union":
      return { type: recordType(checker, specifier, standsAlone), lengths: [] };
    case "enum":
      refuseOnEnum(checker, specifier.attributes);
      return { type: enumType(checker, specifier), lengths: [] };
    case "typedef-name":
      return { type: typedefType(checker, specifier), lengths: [] };
    case "typeof":
      return typeOf(checker, specifier);
    case "inferred":
      return { type: inferredType(checker, specifier), lengths: [] };
    case "invalid":
      return { type: errorType, lengths: [] };
  }
}

function typedefType(checker: Checker, identifier: Syntax.Identifier): CType {
  const { name, span } = identifier;
  const symbol = checker.scopes.find(name);
  if (symbol?.kind === "typedef") {
    noteSymbol(checker, symbol, span, false);
    // A variable length is shown as it was written, which the typedef's name would hide.
    return isVariablyModified(symbol.type) ? symbol.type : { ...symbol.type, alias: name };
  }
  if (!symbol && name === "bool" && acceptsBooleanName(checker, identifier)) return checker.types._Bool;
  reportUnknownType(checker, identifier);
  return errorType;
}

function typeOf(checker: Checker, { operand, dropsQualifiers }: Syntax.TypeOf): DeclaredType {
  const { type, lengths } =
    operand.kind === "type-name" ? checker.typeName(operand) : { type: checker.expression(operand).type, lengths: [] };
  return { type: dropsQualifiers ? unqualified(type) : type, lengths };
}

/** For a name that is declared with no type, and so is an `int` (manual 7.9). `place` is where the word would go. */
export function noteImplicitInt(
  checker: Checker,
  { name, span }: Syntax.Identifier,
  place: Span | undefined,
  looksAssigned = false,
): void {
  const verdict = judge(checker, implicitInt, span, `Declaring "${name}" without a type`);
  const severity = verdict === "allowed" ? "remark" : verdict;
  if (looksAssigned) checker.reporter.report(assignmentOutsideFunction, { span, name }, severity);
  else checker.reporter.report(missingType, { span, name, place }, severity);
}
