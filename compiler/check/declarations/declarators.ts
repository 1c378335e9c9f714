/** The types that declarators and type names give (manual 7.7, 7.8). */

import { gnuTypeExtensions } from "../../dialect/rules/types.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { limitExceeded } from "../../preprocess/messages/limits.ts";
import type { Span } from "../../source/span.ts";
import { errorType } from "../basic-types.ts";
import { isQualified } from "../classify.ts";
import { evaluateInteger } from "../constant.ts";
import type { Checker, DeclaredType, Specified } from "../context.ts";
import { judge, noteGnuExtension } from "../enforce.ts";
import { promote } from "../expressions/conversions.ts";
import { checkUnevaluatedOperands } from "../integer-constant.ts";
import { hasFlexibleMember } from "../layout.ts";
import { isComplete, sizeOf } from "../measure.ts";
import {
  type DeclaratorProblem,
  invalidArraySize,
  invalidDeclarator,
  invalidStorageClass,
  missingType,
  namesWithoutTypes,
  objectTooLarge,
} from "../messages/declarations.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { LengthBinding } from "../tree.ts";
import { isTooComplex } from "../type-limits.ts";
import type { ArrayType, CType, FunctionType, Parameter, VariableLength } from "../types.ts";
import { applyAttributes, noteUnusedAttribute } from "./attributes.ts";
import { asMemberSize } from "./member-sizes.ts";
import { declareUnlinked } from "./names.ts";
import { applyQualifiers } from "./qualifiers.ts";

type Shape = Pick<Syntax.Declarator, "derivations" | "isDamaged">;

export function declaredType(
  checker: Checker,
  base: DeclaredType,
  { derivations, isDamaged }: Shape,
  isParameter = false,
): DeclaredType {
  if (isDamaged) return { type: errorType, lengths: [] };
  const lengths: LengthBinding[] = [];
  let { type } = base;
  for (let index = derivations.length - 1; index >= 0; index--) {
    type = derive(checker, type, derivations[index], lengths, isParameter && index === 0);
  }
  if (derivations.length > 0 && isTooComplex(type)) {
    checker.reporter.report(limitExceeded, { span: derivations[0].span, limit: "type" });
    return { type: errorType, lengths: [] };
  }
  return { type, lengths: [...base.lengths, ...lengths.reverse()] };
}

export function checkTypeName(checker: Checker, { specifiers, declarator }: Syntax.TypeName): DeclaredType {
  const specified = checker.specifiers(specifiers);
  refuseStorage(checker, specified, "a type name");
  applyAttributes(checker, declarator.attributes);
  return declaredType(checker, specified, declarator);
}

/** Reports a storage class other than `allowed`, and any function specifier. */
export function refuseStorage(
  { reporter }: Checker,
  { storage, node }: Specified,
  on: string,
  allowed?: Syntax.StorageClass,
): void {
  const refused = storage && storage.word !== allowed ? storage : node.functionSpecifiers.at(0);
  if (refused) reporter.report(invalidStorageClass, { span: refused.span, word: refused.word, on });
}

function refuse({ reporter }: Checker, span: Span, problem: DeclaratorProblem): CType {
  reporter.report(invalidDeclarator, { span, problem });
  return errorType;
}

/** `isAdjusted` marks the outermost derivation of a parameter, where an array turns into a pointer. */
function derive(
  checker: Checker,
  inner: CType,
  derivation: Syntax.Derivation,
  lengths: LengthBinding[],
  isAdjusted: boolean,
): CType {
  switch (derivation.kind) {
    case "pointer":
      return inner.kind === "error"
        ? inner
        : applyQualifiers(checker, checker.types.pointerTo(inner), derivation.qualifiers);
    case "array":
      if (!isAdjusted && (derivation.isStatic || derivation.qualifiers.length > 0)) {
        return refuse(checker, derivation.span, "qualified-brackets");
      }
      return arrayOf(checker, inner, derivation, lengths);
    case "old-style":
      return withoutPrototype(checker, inner, derivation);
    case "prototype": {
      const { parameters } = checker.scopes.within("prototype", derivation.span, () =>
        declareParameters(checker, derivation),
      );
      return functionReturning(checker, inner, derivation, parameters);
    }
  }
}

function withoutPrototype(checker: Checker, result: CType, node: Syntax.OldStyleDerivation): CType {
  const first = node.names.at(0);
  if (first) {
    if (judge(checker, gnuTypeExtensions, first.span, "A list of names in a function's declaration") === "error")
      return refuse(checker, first.span, "names-without-types");
    checker.reporter.report(namesWithoutTypes, first);
  }
  return functionReturning(checker, result, node, undefined);
}

function arrayOf(checker: Checker, element: CType, node: Syntax.ArrayDerivation, lengths: LengthBinding[]): CType {
  const { span } = node;
  const length = arrayLength(checker, node, lengths);
  if (length === "invalid" || element.kind === "error") return errorType;
  if (element.kind === "function") return refuse(checker, span, "array-of-functions");
  if (!isComplete(element))
    return refuse(checker, span, element.kind === "array" ? "inner-size-missing" : "incomplete-element");
  if (hasFlexibleMember(element))
    noteGnuExtension(checker, span, "An array of structures that end in a flexible array");
  const type: ArrayType = { kind: "array", element, length };
  if (isMeasurable(checker, type)) return type;
  checker.reporter.report(objectTooLarge, { span });
  return errorType;
}

/** Under `-64` a type may be far larger than any object, as long as its size is exact and fits in a `ptrdiff_t`. */
function isMeasurable({ dialect }: Checker, type: ArrayType): boolean {
  const size = sizeOf(type);
  if (size === undefined || typeof type.length !== "number") return true;
  const isExact =
    Number.isSafeInteger(type.length) && BigInt(size) === BigInt(type.length) * BigInt(sizeOf(type.element) ?? 0);
  return isExact && size < 2 ** (dialect.abi.pointerSize * 8 - 1);
}

function arrayLength(
  checker: Checker,
  node: Syntax.ArrayDerivation,
  lengths: LengthBinding[],
): ArrayType["length"] | "invalid" {
  const variable = (text: string): VariableLength => ({ id: checker.unit.variableLengthCount++, text });
  if (node.isStar) {
    if (checker.scopes.current.kind === "prototype") return variable("*");
    refuse(checker, node.span, "star");
    return "invalid";
  }
  if (!node.length) return undefined;
  const size = asMemberSize(checker, checker.expression(node.length));
  const { span, type } = size;
  const value = type.kind === "integer" ? evaluateInteger(size) : undefined;
  if (type.kind !== "integer" || (value !== undefined && value < 0n)) {
    if (type.kind !== "error") checker.reporter.report(invalidArraySize, { span, type, value });
    return "invalid";
  }
  if (value === 0n) noteGnuExtension(checker, span, "An array of size 0");
  if (value !== undefined) {
    // In a block, such a length would merely be a variable one.
    if (checker.scopes.current.kind === "file") checkUnevaluatedOperands(checker, size);
    return Number(value);
  }
  const length = variable(checker.textOf(node.length.span));
  lengths.push({ length, value: promote(checker, size) });
  return length;
}

export function functionReturning(
  checker: Checker,
  written: CType,
  derivation: Syntax.PrototypeDerivation | Syntax.OldStyleDerivation,
  parameters: readonly Parameter[] | undefined,
): FunctionType {
  const { kind } = written;
  const result =
    kind === "array" || kind === "function" ? refuse(checker, derivation.span, `returns-${kind}`) : written;
  if (derivation.kind === "prototype") return { kind: "function", result, parameters, variadic: derivation.isVariadic };
  return { kind: "function", result, parameters, variadic: false, oldStyleList: derivation.span };
}

export interface DeclaredParameter extends Parameter, DeclaredType {
  readonly span: Span;
  /** Undefined if it has no name. */
  readonly symbol: ObjectSymbol | undefined;
}

/** Declares them in the current scope. */
export function declareParameters(
  checker: Checker,
  { parameters: nodes, isVariadic }: Syntax.PrototypeDerivation,
): { readonly parameters: readonly Parameter[]; readonly declared: readonly DeclaredParameter[] } {
  const declared: DeclaredParameter[] = [];
  for (const { specifiers, declarator, span } of nodes) {
    const specified = checker.specifiers(specifiers);
    const { type, storage } = specified;
    const isBare = !declarator.name && declarator.derivations.length === 0 && !storage && !isQualified(type);
    if (type.kind === "void" && isBare && nodes.length === 1 && !isVariadic) break;
    if (specifiers.types.length === 0 && declarator.name) {
      checker.reporter.report(missingType, {
        span: declarator.name.span,
        name: declarator.name.name,
        place: declarator.span,
      });
    }
    declared.push(declareParameter(checker, specified, declarator, span));
  }
  return { parameters: declared.map(({ name, type }) => ({ name, type })), declared };
}

export function declareParameter(
  checker: Checker,
  specified: Specified,
  declarator: Syntax.Declarator,
  whole: Span,
): DeclaredParameter {
  refuseStorage(checker, specified, "a parameter", "register");
  applyAttributes(checker, declarator.attributes);
  const { type: written, lengths } = declaredType(checker, specified, declarator, true);
  const name = declarator.name?.name;
  const span = declarator.name?.span ?? whole;
  const type =
    written.kind === "void" ? refuse(checker, span, "void-parameter") : adjusted(checker, written, declarator);
  if (name === undefined) return { name, span, type, lengths, symbol: undefined };
  const symbol: ObjectSymbol = {
    ...parameterSymbol(name, span, type),
    isRegister: specified.storage?.word === "register",
    isArrayParameter: written.kind === "array",
    writtenLength: written.kind === "array" ? written.length : undefined,
  };
  declareUnlinked(checker, symbol);
  noteUnusedAttribute(checker, symbol, specified.node, declarator);
  return { name, span, type, lengths, symbol };
}

export const parameterSymbol = (name: string, span: Span, type: CType): ObjectSymbol => ({
  kind: "object",
  name,
  span,
  type,
  storage: "automatic",
  linkage: "none",
  isParameter: true,
  isRegister: false,
});

/** A parameter that is written as an array or a function is a pointer. */
function adjusted(checker: Checker, type: CType, { derivations }: Syntax.Declarator): CType {
  if (type.kind === "function") return checker.types.pointerTo(type);
  if (type.kind !== "array") return type;
  const outermost = derivations.at(0);
  return applyQualifiers(
    checker,
    checker.types.pointerTo(type.element),
    outermost?.kind === "array" ? outermost.qualifiers : [],
  );
}
