/** GNU C's functions inside functions: their names, and what they need of the variables around them. */

import { unsupportedFeature } from "../parse/messages/statements.ts";
import type * as Syntax from "../parse/syntax.ts";
import type { Span } from "../source/span.ts";
import { compositeType } from "./compatibility.ts";
import { type Checker, noteSymbol, type Specified } from "./context.ts";
import { functionsAgree } from "./declarations/agreement.ts";
import { hasAttribute, noteUnusedAttribute } from "./declarations/attributes.ts";
import { reportClash } from "./declarations/names.ts";
import { hasVariableSize } from "./measure.ts";
import { conflictingTypes } from "./messages/declarations.ts";
import { nestedAfterUse, nestedFunctionAddress } from "./messages/gnu.ts";
import { bindingsOf, outerLengths } from "./outer-lengths.ts";
import type { FunctionSymbol, Nesting } from "./symbols.ts";
import type { FunctionDefinition, Name } from "./tree.ts";
import { type Node, walk } from "./walk.ts";

/** For a definition, which is declared from inside the scope of its parameters, or for a declaration with `auto`. */
export function declareNested(
  checker: Checker,
  { node }: Specified,
  declarator: Syntax.Declarator,
  known: Pick<FunctionSymbol, "name" | "span" | "type" | "oldStyleParameters">,
): FunctionSymbol {
  const { current } = checker.scopes;
  const scope = current.kind === "parameters" ? (current.parent ?? current) : current;
  const attributes = [...node.attributes, ...declarator.attributes];
  const neverReturns =
    hasAttribute(attributes, "noreturn") || node.functionSpecifiers.some(({ word }) => word === "_Noreturn");
  const nesting: Nesting = { serial: ++checker.unit.nestedCount, variables: new Set(), lengths: new Set() };
  const later: FunctionSymbol = { kind: "function", ...known, linkage: "internal", neverReturns, nesting };
  const earlier = scope.symbols.get(known.name);
  const isRepeated = earlier?.kind === "function" && earlier.nesting !== undefined;
  const agrees = isRepeated && functionsAgree(checker, earlier, later);
  if (agrees) earlier.type = compositeType(earlier.type, later.type);
  else if (isRepeated) checker.reporter.report(conflictingTypes, { earlier, later });
  else if (earlier?.kind === "function") checker.reporter.report(nestedAfterUse, { ...known, other: earlier.span });
  else if (earlier) reportClash(checker, earlier, later);
  if (earlier && !isRepeated) checker.unit.implicitCalls.delete(known.name);
  const symbol = agrees ? earlier : later;
  scope.symbols.set(known.name, symbol);
  noteSymbol(checker, symbol, known.span, true);
  noteUnusedAttribute(checker, symbol, node, declarator);
  return symbol;
}

/** For a function at file scope that has just been checked: those inside it, and then itself. */
export function withNestedFunctions(checker: Checker, outermost: FunctionDefinition | undefined): FunctionDefinition[] {
  const nested = checker.unit.nestedDefinitions.splice(0);
  const all = outermost ? [...nested, outermost] : nested;
  if (nested.length === 0) return all;
  findCaptures(nested.map((definition) => usesOf(checker, definition)));
  for (const definition of all) refuseAddresses(checker, definition);
  return all;
}

interface Uses {
  readonly nesting: Nesting | undefined;
  /** The variables and the array sizes that the function makes itself. */
  readonly own: ReadonlySet<unknown>;
  readonly callees: readonly Nesting[];
}

const rootsOf = ({ lengths, body }: FunctionDefinition): Node[] => [...lengths.map(({ value }) => value), body];

const isEvaluated = (node: Node): boolean => node.kind !== "sizeof" || hasVariableSize(node.measured);

/** Also notes what the function's own text takes from outside. */
function usesOf({ reporter }: Checker, definition: FunctionDefinition): Uses {
  const { nesting } = definition.symbol;
  const own = new Set<unknown>([
    ...definition.parameters.map(({ symbol }) => symbol),
    ...definition.lengths.map(({ length }) => length),
  ]);
  const callees: Nesting[] = [];
  const use = (symbol: Name["symbol"], span: Span): void => {
    if (symbol.kind === "function") {
      if (symbol.nesting) callees.push(symbol.nesting);
    } else if (symbol.storage === "automatic" && !own.has(symbol)) {
      nesting?.variables.add(symbol);
      symbol.isCaptured = true;
      const instead = "Define the function at file scope, and pass it the array.";
      if (symbol.placement?.kind === "reshaped")
        reporter.report(unsupportedFeature, { span, what: "A reshaped array of an enclosing function", instead });
    }
  };
  const enter = (node: Node): boolean => {
    if (node.kind === "name") use(node.symbol, node.span);
    else if (node.kind === "directive") for (const { symbol, span } of node.data) use(symbol, span);
    else if (node.kind === "declaration") for (const { symbol } of node.declarators) own.add(symbol);
    for (const { length } of bindingsOf(node)) own.add(length);
    return isEvaluated(node);
  };
  for (const root of rootsOf(definition)) walk(root, { enter });
  for (const length of outerLengths(rootsOf(definition))) if (!own.has(length)) nesting?.lengths.add(length);
  return { nesting, own, callees };
}

/** A function must hand on whatever its callees need, and they may call it back. */
function findCaptures(functions: readonly Uses[]): void {
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const { nesting, own, callees } of functions) {
      const inherit = <Item>(needed: Set<Item> | undefined, items: ReadonlySet<Item>): void => {
        const before = needed?.size;
        for (const item of items) if (!own.has(item)) needed?.add(item);
        hasGrown ||= needed?.size !== before;
      };
      for (const { variables, lengths } of callees) {
        inherit(nesting?.variables, variables);
        inherit(nesting?.lengths, lengths);
      }
    }
  }
}

/** A pointer has no room to say where the captured variables are. */
function refuseAddresses({ reporter }: Checker, definition: FunctionDefinition): void {
  const enter = (node: Node, ancestors: readonly Node[]): boolean => {
    const nesting = node.kind === "name" && node.symbol.kind === "function" ? node.symbol.nesting : undefined;
    if (node.kind !== "name" || !nesting || nesting.variables.size + nesting.lengths.size === 0)
      return isEvaluated(node);
    const [user, decay] = ancestors.slice(-2);
    const isCalled =
      user?.kind === "call" && user.callee === decay && decay.kind === "conversion" && decay.reason !== "cast";
    const [variable] = nesting.variables;
    if (!isCalled && !ancestors.some(({ kind }) => kind === "invalid"))
      reporter.report(nestedFunctionAddress, { span: node.span, name: node.symbol.name, variable });
    return true;
  };
  for (const root of rootsOf(definition)) walk(root, { enter });
}
