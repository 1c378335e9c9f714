/**
 * GNU C lets a structure in a function have a member of variable length. A layout is fixed here, so the length may
 * depend only on variables that keep the constant with which they start.
 */

import { unsupportedFeature } from "../../parse/messages/statements.ts";
import { qualifiersOf } from "../classify.ts";
import { evaluateInteger } from "../constant.ts";
import type { Checker } from "../context.ts";
import { noteGnuExtension } from "../enforce.ts";
import { enclosingVariable } from "../expressions/lvalues.ts";
import { constObjects, isShallow, type KnownStores, withKnownValues } from "../known-values.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { Expression, TranslationUnit } from "../tree.ts";
import { type Node, walk } from "../walk.ts";

/** Gives the size as a constant, if it is that of such a member. */
export function asMemberSize(checker: Checker, size: Expression): Expression {
  const { unit, scopes } = checker;
  const isOfMember = checker.function && unit.openRecords.size > 0 && scopes.current.kind !== "prototype";
  if (!isOfMember || size.type.kind !== "integer" || evaluateInteger(size) !== undefined || !isShallow(size))
    return size;
  const assumed: ObjectSymbol[] = [];
  const known: KnownStores = (symbol) => {
    if (qualifiersOf(symbol.type).isConst) return constObjects(checker)(symbol);
    assumed.push(symbol);
    // Another file could change an external one.
    return symbol.linkage === "external" ? undefined : unit.initialValues.get(symbol);
  };
  const value = evaluateInteger(withKnownValues(checker, size, known));
  if (value === undefined) return size;
  const { span, type } = size;
  noteGnuExtension(checker, span, "A variable in the size of a member");
  for (const symbol of assumed) unit.assumedSizes.set(symbol, span);
  return { kind: "integer", span, type, value };
}

/** At the end of the unit, when it is known which variables it changes. */
export function checkAssumedSizes({ unit, reporter }: Checker, { items, objects }: TranslationUnit): void {
  if (unit.assumedSizes.size === 0) return;
  const leave = (node: Node): void => {
    const target =
      node.kind === "address"
        ? node.operand
        : node.kind === "assignment" || node.kind === "update"
          ? node.target
          : undefined;
    const symbol = target && enclosingVariable(target);
    const span = symbol && unit.assumedSizes.get(symbol);
    const instead = `"${symbol?.name}" may change, and a structure has one layout. Use a constant, or a pointer and malloc.`;
    if (span)
      reporter.report(unsupportedFeature, { span, what: "A member whose size is known only at run time", instead });
  };
  for (const item of items) if (item.kind === "function") walk(item.body, { leave });
  for (const { initializer } of objects) for (const { value } of initializer?.stores ?? []) walk(value, { leave });
}
