/** What is true of a variable throughout a function. */
import { calledFunction } from "../../check/expressions/calls.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Expression, FunctionDefinition, TranslationUnit } from "../../check/tree.ts";
import { type Node, walk } from "../../check/walk.ts";
import { isSystemFile } from "../../source/span.ts";
import { storedVariable, variableOf } from "../patterns.ts";

/** The variables of the unit whose address is taken somewhere, or that a nested function shares. */
export function addressedVariables({ items, objects }: TranslationUnit): Set<ObjectSymbol> {
  const addressed = new Set<ObjectSymbol>();
  const leave = (node: Node): void => {
    const variable = node.kind === "address" ? variableOf(node.operand) : undefined;
    if (variable) addressed.add(variable);
    if (node.kind === "name" && node.symbol.kind === "object" && node.symbol.isCaptured) addressed.add(node.symbol);
  };
  for (const item of items) if (item.kind === "function") walk(item.body, { leave });
  for (const { initializer } of objects) for (const { value } of initializer?.stores ?? []) walk(value, { leave });
  return addressed;
}

/** Each value that the code gives to each variable. An update's value is the update itself. */
export function valuesStoredIn(root: Node): Map<ObjectSymbol, Expression[]> {
  const stored = new Map<ObjectSymbol, Expression[]>();
  const note = (variable: ObjectSymbol, value: Expression): void => {
    const values = stored.get(variable) ?? [];
    stored.set(variable, values);
    values.push(value);
  };
  walk(root, {
    leave: (node) => {
      const variable = storedVariable(node);
      if (variable && node.kind === "assignment") note(variable, node.value);
      if (variable && node.kind === "update") note(variable, node);
      if (node.kind !== "declaration") return;
      for (const { symbol, initializer } of node.declarators) {
        if (symbol.kind === "object" && symbol.storage === "automatic" && initializer?.stores.length === 1)
          note(symbol, initializer.stores[0].value);
      }
    },
  });
  return stored;
}

export class FunctionFacts {
  private readonly stored: ReadonlyMap<ObjectSymbol, readonly Expression[]>;

  constructor(
    readonly definition: FunctionDefinition,
    private readonly addressed: ReadonlySet<ObjectSymbol>,
  ) {
    this.stored = valuesStoredIn(definition.body);
  }

  /** Whether a pointer, or a called function, could reach the scalar. */
  isExposed(variable: ObjectSymbol): boolean {
    return variable.linkage === "external" || this.addressed.has(variable);
  }

  /** Whether the pointer only ever holds blocks that were allocated for it alone. */
  ownsItsBlock(pointer: ObjectSymbol): boolean {
    const isLocal = pointer.storage === "automatic" && !pointer.isParameter && !this.addressed.has(pointer);
    return isLocal && (this.stored.get(pointer)?.every(isAllocation) ?? false);
  }

  /** Whether the pointer still holds what the caller gave, and so cannot have been made from another. */
  isAsPassed(pointer: ObjectSymbol): boolean {
    return pointer.isParameter && !this.addressed.has(pointer) && !this.stored.has(pointer);
  }
}

function isAllocation(value: Expression): boolean {
  if (value.kind === "conversion") return isAllocation(value.operand);
  if (value.kind === "integer") return value.value === 0n;
  const callee = value.kind === "call" ? calledFunction(value) : undefined;
  return callee !== undefined && /^(malloc|calloc)$/.test(callee.name) && isSystemFile(callee.span.file);
}
