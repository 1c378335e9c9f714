/** A declaration at file scope or in a block (manual 7). */

import { blockStaticFunction } from "../../dialect/rules/linkage.ts";
import { emptyDeclaration } from "../../dialect/rules/types.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { errorType } from "../basic-types.ts";
import { isVariablyModified } from "../classify.ts";
import type { Checker, Specified } from "../context.ts";
import { enforce } from "../enforce.ts";
import { isComplete } from "../measure.ts";
import {
  declaresNothing,
  ignoredFeature,
  invalidStorageClass,
  misplacedVariableLength,
} from "../messages/declarations.ts";
import { cannotInitialize } from "../messages/initializers.ts";
import type { FunctionSymbol, OrdinarySymbol, TypedefSymbol } from "../symbols.ts";
import type { Declaration, Declarator } from "../tree.ts";
import type { CType } from "../types.ts";
import { applyAttributes, hasAttribute, noteUnusedAttribute, stricter } from "./attributes.ts";
import { declaredType, refuseStorage } from "./declarators.ts";
import { declareLinked } from "./linkage.ts";
import { declareUnlinked } from "./names.ts";
import { declareVariable } from "./objects.ts";
import { checkSpecifiers, noteImplicitInt } from "./specifiers.ts";
import { refuseThreadLocal } from "./thread-local.ts";

export function checkDeclaration(checker: Checker, node: Syntax.Declaration): Declaration {
  const { span, specifiers, isDamaged } = node;
  const standsAlone = node.declarators.length === 0 && !isDamaged;
  const written = checkSpecifiers(checker, specifiers, standsAlone);
  // In `struct x y {`, the unknown tag is a part of the mistake that the parser has reported.
  const isGuess = isDamaged && written.type.kind === "record" && !isComplete(written.type);
  const specified = isGuess ? { ...written, type: errorType } : written;
  if (standsAlone && !declaresTag(specified)) {
    enforce(checker, emptyDeclaration, "This empty declaration", declaresNothing, { span });
  }
  const first = node.declarators.at(0)?.declarator;
  if (specifiers.types.length === 0 && first?.name && !isDamaged) noteImplicitInt(checker, first.name, first.span);
  const declarators = node.declarators.flatMap((declarator, index) => {
    // The sizes in the specifiers are evaluated once, with the first declarator.
    return checkDeclarator(checker, index === 0 ? specified : { ...specified, lengths: [] }, declarator);
  });
  return { kind: "declaration", span, base: specified.type, declarators };
}

const declaresTag = ({ node, type }: Specified): boolean =>
  type.kind === "error" ||
  node.types.some((part) => part.kind === "enum" || ("members" in part && part.tag !== undefined));

function checkDeclarator(checker: Checker, specified: Specified, node: Syntax.InitDeclarator): Declarator[] {
  const { declarator, span } = node;
  const identifier = declarator.name;
  if (!identifier) return [];
  const { type, lengths } = declaredType(checker, specified, declarator);
  const { storage } = specified;
  const alignment = stricter(specified.alignment, applyAttributes(checker, declarator.attributes));
  const isTypedef = storage?.word === "typedef";
  if (isTypedef || type.kind === "function") {
    refuseThreadLocal(checker, specified.threadLocal, isTypedef ? "a typedef" : "a function");
    const symbol = isTypedef
      ? declareTypedef(checker, { ...specified, alignment }, identifier, type)
      : declareFunction(checker, specified, declarator, { name: identifier.name, span: identifier.span, type });
    if (node.initializer) {
      checker.reporter.report(cannotInitialize, {
        span: node.initializer.span,
        name: symbol.name,
        problem: symbol.kind,
      });
    }
    noteVariableScope(checker, symbol);
    return [{ span, symbol, lengths, initializer: undefined }];
  }
  if (type.kind !== "error") refuseStorage(checker, specified, "a variable", storage?.word);
  const { symbol, initializer } = declareVariable(checker, {
    identifier,
    type,
    storage,
    threadLocal: specified.threadLocal,
    alignment,
    initializer: node.initializer,
  });
  noteVariableScope(checker, symbol);
  noteUnusedAttribute(checker, symbol, specified.node, declarator);
  return [{ span, symbol, lengths, initializer }];
}

function noteVariableScope({ function: current }: Checker, symbol: OrdinarySymbol): void {
  if (current && isVariablyModified(symbol.type)) current.variableScope = { symbol, outer: current.variableScope };
}

function declareTypedef(
  checker: Checker,
  specified: Specified,
  { name, span }: Syntax.Identifier,
  type: CType,
): TypedefSymbol {
  const { reporter, scopes } = checker;
  refuseStorage(checker, specified, "a typedef", "typedef");
  if (specified.alignment) {
    reporter.report(ignoredFeature, {
      span,
      feature: "An alignment on a typedef",
      consequence: "the type keeps its own",
    });
  }
  const isMisplaced = scopes.current.kind === "file" && isVariablyModified(type);
  if (isMisplaced) reporter.report(misplacedVariableLength, { span, name, isAtFileScope: true });
  const symbol: TypedefSymbol = { kind: "typedef", name, span, type: isMisplaced ? errorType : type };
  declareUnlinked(checker, symbol);
  return symbol;
}

/** `known` has `oldStyleParameters` only for a definition, which is declared at file scope from inside its own. */
export function declareFunction(
  checker: Checker,
  { storage, node }: Specified,
  declarator: Syntax.Declarator,
  known: Pick<FunctionSymbol, "name" | "span" | "type" | "oldStyleParameters">,
): FunctionSymbol {
  const { current, file } = checker.scopes;
  const scope = current.kind === "parameters" ? file : current;
  const word = storage?.word;
  if (storage && word !== "extern" && !(word === "static" && (scope === file || allowsBlockStatic(checker, known)))) {
    const on = word === "static" ? "a function that is declared inside a block" : "a function";
    checker.reporter.report(invalidStorageClass, { span: storage.span, word: storage.word, on });
  }
  const has = (specifier: Syntax.FunctionSpecifier): boolean =>
    node.functionSpecifiers.some((keyword) => keyword.word === specifier);
  const specifier = known.name === "main" ? node.functionSpecifiers.at(0) : undefined;
  if (specifier) checker.reporter.report(invalidStorageClass, { ...specifier, on: '"main"' }, "warning");
  const neverReturns =
    has("_Noreturn") || hasAttribute(node.attributes, "noreturn") || hasAttribute(declarator.attributes, "noreturn");
  const declared: FunctionSymbol = {
    kind: "function",
    ...known,
    linkage: word === "static" ? "internal" : "external",
    neverReturns,
  };
  const symbol = declareLinked(checker, { symbol: declared, inheritsLinkage: word !== "static", scope });
  if (scope === file && (!has("inline") || word === "extern" || known.name === "main"))
    checker.unit.notOnlyInline.add(symbol);
  noteUnusedAttribute(checker, symbol, node, declarator);
  return symbol;
}

function allowsBlockStatic({ dialect }: Checker, { name, span }: Pick<FunctionSymbol, "name" | "span">): boolean {
  const reading = dialect.apply(blockStaticFunction, span, (value) => {
    return `"${name}" ${value === "error" ? "cannot be declared static here" : "is a function of this file"}.`;
  });
  return reading !== "error";
}
