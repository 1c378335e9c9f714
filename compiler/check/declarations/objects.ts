/** Declarations of variables (manual 7.1, 9.2). */

import { blockStaticObject, repeatedStatic } from "../../dialect/rules/linkage.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { errorType } from "../basic-types.ts";
import { isVariablyModified } from "../classify.ts";
import type { Checker, Specified } from "../context.ts";
import { enforce, noteGnuExtension } from "../enforce.ts";
import { noteInitialValue } from "../known-values.ts";
import {
  alignmentOf,
  hasVariableSize,
  isComplete,
  largestObjectSize,
  requestedAlignmentOf,
  sizeOf,
} from "../measure.ts";
import {
  incompleteVariable,
  invalidStorageClass,
  misplacedVariableLength,
  objectTooLarge,
  redeclaration,
} from "../messages/declarations.ts";
import { cannotInitialize } from "../messages/initializers.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { Initializer } from "../tree.ts";
import type { CType } from "../types.ts";
import { stricter } from "./attributes.ts";
import { checkInitializer } from "./initializer.ts";
import { declareLinked } from "./linkage.ts";
import { declareUnlinked } from "./names.ts";
import { noteThreadLocal } from "./thread-local.ts";

export interface VariableDeclaration {
  readonly identifier: Syntax.Identifier;
  readonly type: CType;
  readonly storage: Specified["storage"];
  readonly threadLocal: Specified["threadLocal"];
  readonly alignment: number | undefined;
  readonly initializer: Syntax.Initializer | undefined;
}

export function declareVariable(
  checker: Checker,
  declaration: VariableDeclaration,
): { readonly symbol: ObjectSymbol; readonly initializer: Initializer | undefined } {
  const { identifier, storage } = declaration;
  const alignment = stricter(declaration.alignment, requestedAlignmentOf(declaration.type));
  const symbol = enter(checker, declaration);
  noteThreadLocal(checker, symbol, declaration.threadLocal, declaration.initializer?.span);
  if (alignment && alignment > alignmentOf(symbol.type)) symbol.alignment = stricter(symbol.alignment, alignment);
  const initializer = declaration.initializer && initialize(checker, symbol, declaration, declaration.initializer);
  const isDefinition = initializer !== undefined || storage?.word !== "extern";
  const { objects } = checker.unit;
  if (isDefinition && symbol.storage === "static" && !objects.get(symbol)) {
    if (initializer || !objects.has(symbol)) symbol.span = identifier.span;
    objects.set(symbol, initializer);
  }
  if (isDefinition && (sizeOf(symbol.type) ?? 0) > largestObjectSize)
    checker.reporter.report(objectTooLarge, identifier);
  // An object with linkage may still be completed by a later declaration.
  if (symbol.linkage === "none" || (isDefinition && symbol.type.kind === "void")) requireComplete(checker, symbol);
  else if (symbol.type.kind === "void") noteGnuExtension(checker, identifier.span, "An extern variable of type void");
  return { symbol, initializer };
}

export function requireComplete({ reporter }: Checker, symbol: ObjectSymbol): void {
  if (isComplete(symbol.type)) return;
  reporter.report(incompleteVariable, symbol);
  symbol.type = errorType;
}

function enter(checker: Checker, declaration: VariableDeclaration): ObjectSymbol {
  const { identifier, storage } = declaration;
  const { name, span } = identifier;
  const scope = checker.scopes.current;
  const word = storage?.word;
  const isAtFileScope = scope.kind === "file";
  if (storage && isAtFileScope && (word === "auto" || word === "register")) {
    checker.reporter.report(invalidStorageClass, { span: storage.span, word, on: "a variable outside a function" });
  }
  const hasLinkage = isAtFileScope || word === "extern" || (word === "static" && joinsFileStatic(checker, identifier));
  const isStatic = hasLinkage || word === "static";
  const isMisplaced = hasLinkage ? isVariablyModified(declaration.type) : isStatic && hasVariableSize(declaration.type);
  if (isMisplaced) checker.reporter.report(misplacedVariableLength, { span, name, isAtFileScope });
  const symbol: ObjectSymbol = {
    kind: "object",
    name,
    span,
    type: isMisplaced ? errorType : declaration.type,
    storage: isStatic ? "static" : "automatic",
    linkage: !hasLinkage ? "none" : word === "static" ? "internal" : "external",
    isParameter: false,
    isRegister: word === "register" && !isAtFileScope,
  };
  if (!hasLinkage) {
    declareUnlinked(checker, symbol);
    return symbol;
  }
  const earlier = scope.symbols.get(name);
  if (isAtFileScope && word === "static" && earlier?.kind === "object" && earlier.linkage === "internal") {
    const facts = { span, name, other: earlier.span, problem: "static" } as const;
    enforce(checker, repeatedStatic, `A second declaration of "${name}"`, redeclaration, facts);
  }
  return declareLinked(checker, { symbol, inheritsLinkage: word === "extern", scope });
}

/** Whether a `static` variable in a block is the one of that name at file scope (manual 4.1.4). */
function joinsFileStatic({ scopes, dialect }: Checker, { name, span }: Syntax.Identifier): boolean {
  const outer = scopes.file.symbols.get(name);
  if (outer?.kind !== "object" || outer.linkage !== "internal") return false;
  const reading = dialect.apply(blockStaticObject, span, (value) => {
    return `This "${name}" is ${value}${value === "a new variable" ? ", which hides" : " as"} the one at file scope.`;
  });
  return reading === "the same variable";
}

function initialize(
  checker: Checker,
  symbol: ObjectSymbol,
  { identifier: { name, span }, storage }: VariableDeclaration,
  node: Syntax.Initializer,
): Initializer {
  const { reporter, unit } = checker;
  const isBlockExtern = storage?.word === "extern" && checker.scopes.current.kind !== "file";
  if (isBlockExtern || hasVariableSize(symbol.type)) {
    reporter.report(cannotInitialize, { span: node.span, name, problem: isBlockExtern ? "extern" : "variable" });
    return checkInitializer(checker, { ...symbol, type: errorType }, node).initializer;
  }
  if (unit.objects.get(symbol)) reporter.report(redeclaration, { span, name, other: symbol.span, problem: "defined" });
  if (symbol.type.kind !== "array") requireComplete(checker, symbol);
  const { type, initializer } = checkInitializer(checker, symbol, node);
  symbol.type = type;
  noteInitialValue(checker, symbol, initializer.stores);
  return initializer;
}
