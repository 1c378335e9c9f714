/** A declaration at file scope or in a block (manual 7). */

import { blockStaticFunction, inlineDefinitions } from "../../dialect/rules/linkage.ts";
import { relaxedSyntax } from "../../dialect/rules/syntax.ts";
import { emptyDeclaration } from "../../dialect/rules/types.ts";
import { unsupportedFeature } from "../../parse/messages/statements.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { errorType } from "../basic-types.ts";
import { isVariablyModified } from "../classify.ts";
import type { Checker, Specified } from "../context.ts";
import { enforce } from "../enforce.ts";
import { alignmentOf, isComplete } from "../measure.ts";
import { declaresNothing, invalidStorageClass, misplacedVariableLength } from "../messages/declarations.ts";
import { cannotInitialize } from "../messages/initializers.ts";
import { declareNested } from "../nested-functions.ts";
import type { FunctionSymbol, OrdinarySymbol, TypedefSymbol } from "../symbols.ts";
import type { Declaration, Declarator } from "../tree.ts";
import type { CType } from "../types.ts";
import { applyAttributes, hasAttribute, noteUnusedAttribute, stricter, warnOfStrayPacking } from "./attributes.ts";
import { cleanupCall } from "./cleanup.ts";
import { declaredType, refuseStorage } from "./declarators.ts";
import { checkAhead } from "./inferred-type.ts";
import { applyLinkAttributes } from "./link-attributes.ts";
import { declareLinked } from "./linkage.ts";
import { declareUnlinked } from "./names.ts";
import { declareVariable } from "./objects.ts";
import { checkSpecifiers, noteImplicitInt } from "./specifiers.ts";
import { refuseThreadLocal } from "./thread-local.ts";

export function checkDeclaration(checker: Checker, node: Syntax.Declaration): Declaration {
  const { span, specifiers, isDamaged } = node;
  const standsAlone = node.declarators.length === 0 && !isDamaged;
  checkAhead(checker, node);
  warnOfStrayPacking(checker, node);
  const written = checkSpecifiers(checker, specifiers, standsAlone);
  // In `struct x y {`, the unknown tag is a part of the mistake that the parser has reported.
  const isGuess = isDamaged && written.type.kind === "record" && !isComplete(written.type);
  const specified = isGuess ? { ...written, type: errorType } : written;
  if (standsAlone && !declaresTag(specified)) {
    enforce(checker, emptyDeclaration, "This empty declaration", declaresNothing, { span });
  }
  const first = node.declarators.at(0)?.declarator;
  if (specifiers.types.length === 0 && first?.name && !isDamaged)
    noteImplicitInt(checker, first.name, first.span, looksAssigned(checker, node, first.name));
  const declarators = node.declarators.flatMap((declarator, index) => {
    // The sizes in the specifiers are evaluated once, with the first declarator.
    return checkDeclarator(checker, index === 0 ? specified : { ...specified, lengths: [] }, declarator);
  });
  return { kind: "declaration", span, base: specified.type, declarators };
}

/** As the second line of `int top; top = -1;` does outside a function. */
function looksAssigned(
  { scopes }: Checker,
  { specifiers, declarators: [first] }: Syntax.Declaration,
  { name }: Syntax.Identifier,
): boolean {
  const isBare = specifiers.storage.length + specifiers.qualifiers.length + first.declarator.derivations.length === 0;
  return isBare && first.initializer !== undefined && scopes.current.symbols.has(name);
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
  const attributes = [...specified.node.attributes, ...declarator.attributes];
  const isTypedef = storage?.word === "typedef";
  if (isTypedef || type.kind === "function") {
    refuseThreadLocal(checker, specified.threadLocal, isTypedef ? "a typedef" : "a function");
    const symbol = isTypedef
      ? declareTypedef(checker, { ...specified, alignment }, identifier, type)
      : (checker.function && storage?.word === "auto" && checker.dialect.value(relaxedSyntax) !== "error"
          ? declareNested
          : declareFunction)(checker, specified, declarator, { name: identifier.name, span: identifier.span, type });
    if (node.initializer) {
      checker.reporter.report(cannotInitialize, {
        span: node.initializer.span,
        name: symbol.name,
        problem: symbol.kind,
      });
    }
    if (symbol.kind === "function") applyLinkAttributes(checker, symbol, attributes, alignment);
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
  applyLinkAttributes(checker, symbol, attributes);
  const cleanup = cleanupCall(checker, symbol, attributes);
  return [{ span, symbol, lengths, initializer, ...(cleanup && { cleanup }) }];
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
  const { alignment } = specified;
  if (alignment && alignment < alignmentOf(type)) {
    const instead = "Put the value in a packed structure, or copy it with memcpy.";
    reporter.report(unsupportedFeature, { span, what: "A typedef that lowers an alignment", instead });
  }
  const aligned = alignment ? { ...type, requestedAlignment: alignment } : type;
  const isMisplaced = scopes.current.kind === "file" && isVariablyModified(type);
  if (isMisplaced) reporter.report(misplacedVariableLength, { span, name, isAtFileScope: true });
  const symbol: TypedefSymbol = { kind: "typedef", name, span, type: isMisplaced ? errorType : aligned };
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
  const givesWay =
    has("inline") &&
    word !== "static" &&
    (word === "extern") === (checker.dialect.apply(inlineDefinitions, known.span) === "with extern");
  if (scope === file && (!givesWay || known.name === "main")) checker.unit.notOnlyInline.add(symbol);
  noteUnusedAttribute(checker, symbol, node, declarator);
  return symbol;
}

function allowsBlockStatic({ dialect }: Checker, { name, span }: Pick<FunctionSymbol, "name" | "span">): boolean {
  const reading = dialect.apply(blockStaticFunction, span, (value) => {
    return `"${name}" ${value === "error" ? "cannot be declared static here" : "is a function of this file"}.`;
  });
  return reading !== "error";
}
