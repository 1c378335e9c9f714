/** Function definitions, in prototype form and in the old style (manual 9.1). */

import { floatParameter } from "../dialect/rules/types.ts";
import type * as Syntax from "../parse/syntax.ts";
import { joinSpans } from "../source/span.ts";
import { errorType } from "./basic-types.ts";
import { qualified, unqualified } from "./classify.ts";
import { type Checker, type FunctionState, noteSymbol } from "./context.ts";
import { passedAs } from "./declarations/agreement.ts";
import { applyAttributes, stricter } from "./declarations/attributes.ts";
import { declareFunction } from "./declarations/declaration.ts";
import {
  type DeclaredParameter,
  declaredType,
  declareParameter,
  declareParameters,
  functionReturning,
  parameterSymbol,
} from "./declarations/declarators.ts";
import { applyLinkAttributes } from "./declarations/link-attributes.ts";
import { declareUnlinked } from "./declarations/names.ts";
import { requireComplete } from "./declarations/objects.ts";
import { noteImplicitInt } from "./declarations/specifiers.ts";
import { noteGnuExtension } from "./enforce.ts";
import { isComplete } from "./measure.ts";
import { redeclaration } from "./messages/declarations.ts";
import { invalidParameterDeclaration } from "./messages/functions.ts";
import { incompleteType } from "./messages/types.ts";
import { declareNested } from "./nested-functions.ts";
import { checkGotos } from "./statements/labels.ts";
import type { FunctionSymbol, ObjectSymbol } from "./symbols.ts";
import type { CompoundStatement, FunctionDefinition } from "./tree.ts";
import type { CType, FunctionType } from "./types.ts";

/** With `<varargs.h>`, a last parameter of this name stands for all the remaining arguments. */
const varargsParameter = "va_alist";

type OwnDerivation = Syntax.PrototypeDerivation | Syntax.OldStyleDerivation;

/** What a definition says before its body. */
interface Head extends Pick<FunctionDefinition, "type" | "parameters" | "lengths"> {
  /** What the head tells callers, which is less than the body knows. */
  readonly published: Pick<FunctionSymbol, "type" | "oldStyleParameters">;
}

export function checkFunctionDefinition(
  checker: Checker,
  node: Syntax.FunctionDefinition,
): FunctionDefinition | undefined {
  const { declarator, span } = node;
  const { name: identifier, derivations } = declarator;
  const own = derivations.at(0);
  if (!identifier || (own?.kind !== "prototype" && own?.kind !== "old-style")) return undefined;
  const specified = checker.specifiers(node.specifiers);
  const alignment = stricter(specified.alignment, applyAttributes(checker, declarator.attributes));
  const isTypeless = node.specifiers.types.length === 0;
  if (isTypeless && !declarator.isDamaged) noteImplicitInt(checker, identifier, declarator.span);
  const written = declaredType(checker, specified, { ...declarator, derivations: derivations.slice(1) }).type;
  const result = resultType(checker, identifier, written);
  return checker.scopes.within("parameters", joinSpans(own.span, node.body.span), () => {
    const { published, ...head } = checkHead(checker, node, own, result);
    const symbol = (checker.function ? declareNested : declareFunction)(checker, specified, declarator, {
      name: identifier.name,
      span: identifier.span,
      ...published,
    });
    define(checker, symbol, identifier);
    applyLinkAttributes(checker, symbol, [...node.specifiers.attributes, ...declarator.attributes], alignment);
    if (isTypeless) checker.unit.typelessFunctions.add(symbol);
    const body = checkBody(checker, node, symbol, head.type);
    return { kind: "function", span, symbol, ...head, body, isInlineDefinition: false };
  });
}

function checkHead(checker: Checker, node: Syntax.FunctionDefinition, own: OwnDerivation, result: CType): Head {
  const isOldStyle = own.kind === "old-style";
  const declared = isOldStyle ? declareOldStyle(checker, node, own.names) : declarePrototyped(checker, node, own);
  const symbols = declared.map((parameter) => parameter.symbol ?? unnamedParameter(checker, parameter));
  for (const symbol of symbols) requireComplete(checker, symbol);
  const type = functionReturning(
    checker,
    result,
    own,
    isOldStyle ? undefined : symbols.map(({ name, type }) => ({ name, type })),
  );
  const takesVarargs = isOldStyle && symbols.at(-1)?.name === varargsParameter;
  const oldStyleParameters = isOldStyle && !takesVarargs ? symbols.map((symbol) => symbol.type) : undefined;
  return {
    type: takesVarargs ? { ...type, variadic: true } : type,
    parameters: (takesVarargs ? symbols.slice(0, -1) : symbols).map((symbol) => ({
      symbol,
      passedAs: unqualified(isOldStyle ? passedAs(checker, symbol.type) : symbol.type),
    })),
    lengths: declared.flatMap(({ lengths }) => lengths),
    published: node.declarator.isDamaged ? { type: errorType } : { type, oldStyleParameters },
  };
}

function resultType({ reporter }: Checker, { name, span }: Syntax.Identifier, type: CType): CType {
  if (type.kind !== "record" || isComplete(type)) return type;
  reporter.report(incompleteType, { span, subject: `The result of "${name}"`, type });
  return errorType;
}

function define({ unit, reporter }: Checker, symbol: FunctionSymbol, { name, span }: Syntax.Identifier): void {
  if (unit.definedFunctions.has(symbol))
    reporter.report(redeclaration, { span, name, other: symbol.span, problem: "defined" });
  else symbol.span = span;
  unit.definedFunctions.add(symbol);
}

function unnamedParameter(checker: Checker, { span, type }: DeclaredParameter): ObjectSymbol {
  if (type.kind !== "error") noteGnuExtension(checker, span, "A parameter without a name in a definition");
  return parameterSymbol("", span, type);
}

function declarePrototyped(
  checker: Checker,
  { parameterDeclarations }: Syntax.FunctionDefinition,
  derivation: Syntax.PrototypeDerivation,
): readonly DeclaredParameter[] {
  const span = parameterDeclarations.at(0)?.span;
  if (span) checker.reporter.report(invalidParameterDeclaration, { span, problem: "after-prototype" });
  return declareParameters(checker, derivation).declared;
}

function declareOldStyle(
  checker: Checker,
  node: Syntax.FunctionDefinition,
  names: readonly Syntax.Identifier[],
): DeclaredParameter[] {
  const typed = readParameterDeclarations(checker, node.parameterDeclarations, new Set(names.map(({ name }) => name)));
  return names.map((identifier) => {
    const { name, span } = identifier;
    const declared = typed.get(name);
    // A name that is listed twice is then declared twice, which is the mistake to report.
    typed.delete(name);
    if (declared?.symbol) {
      noteSymbol(checker, declared.symbol, span, true);
      return declared;
    }
    if (!node.isDamaged && !checker.scopes.current.symbols.has(name)) noteImplicitInt(checker, identifier, undefined);
    const symbol = parameterSymbol(name, span, checker.types.int);
    declareUnlinked(checker, symbol);
    return { name, span, type: symbol.type, lengths: [], symbol };
  });
}

function readParameterDeclarations(
  checker: Checker,
  declarations: readonly Syntax.Declaration[],
  listed: ReadonlySet<string>,
): Map<string, DeclaredParameter> {
  const typed = new Map<string, DeclaredParameter>();
  for (const { specifiers, declarators } of declarations) {
    const specified = checker.specifiers(specifiers);
    for (const { declarator, initializer, span } of declarators) {
      if (!declarator.name) continue;
      const { name } = declarator.name;
      if (specifiers.types.length === 0) noteImplicitInt(checker, declarator.name, declarator.span);
      typed.set(name, widenFloat(checker, declareParameter(checker, specified, declarator, span)));
      if (!listed.has(name) || initializer) {
        checker.reporter.report(invalidParameterDeclaration, {
          span,
          problem: listed.has(name) ? "initialized" : "unlisted",
        });
      }
    }
  }
  return typed;
}

function widenFloat({ dialect, types }: Checker, parameter: DeclaredParameter): DeclaredParameter {
  const { name, span, type, symbol } = parameter;
  if (!symbol || type.kind !== "floating" || type.name !== "float") return parameter;
  const reading = dialect.apply(floatParameter, span, (value) => `The parameter "${name}" is a ${value}.`);
  if (reading === "float") return parameter;
  symbol.type = qualified(types.double, type);
  return { ...parameter, type: symbol.type };
}

function checkBody(
  checker: Checker,
  node: Syntax.FunctionDefinition,
  symbol: FunctionSymbol,
  type: FunctionType,
): CompoundStatement {
  const errorsBefore = checker.reporter.errorCount;
  const state: FunctionState = {
    node,
    symbol,
    name: symbol.name,
    result: type.result,
    isVariadic: type.variadic,
    labels: new Map(),
    addressedLabels: new Map(),
    hasCleanups: false,
    localLabelCount: 0,
    loopDepth: 0,
    switch: undefined,
    variableScope: undefined,
  };
  const outer = checker.function;
  checker.function = state;
  const body = checker.scopes.within("body", node.body.span, () => checker.blockItems(node.body, state));
  checkGotos(checker, state);
  checker.pragmas.finishFunction(checker, body, !node.isDamaged && checker.reporter.errorCount === errorsBefore);
  checker.function = outer;
  if (node.isDamaged || checker.reporter.errorCount > errorsBefore) checker.unit.flawedFunctions.add(symbol);
  checker.unit.unknownNames.clear();
  return body;
}
