/** The attribute `cleanup`, which gives a function the address of a local variable when its scope ends. */

import type * as Syntax from "../../parse/syntax.ts";
import type { Checker } from "../context.ts";
import { call } from "../expressions/calls.ts";
import { isInvalid } from "../expressions/conversions.ts";
import { addressOf } from "../expressions/unary.ts";
import { invalidAttribute } from "../messages/gnu.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";

export function cleanupCall(
  checker: Checker,
  symbol: ObjectSymbol,
  attributes: readonly Syntax.Attribute[],
): Expression | undefined {
  const attribute = attributes.findLast(({ name }) => name === "cleanup");
  if (!attribute) return undefined;
  const { name, span } = attribute;
  const refuse = (needs: string): undefined => void checker.reporter.report(invalidAttribute, { span, name, needs });
  if (!checker.function || symbol.storage !== "automatic") return refuse("a local variable that is not static");
  const [operand] = attribute.arguments;
  const callee = operand && checker.expression(operand);
  if (callee && isInvalid(callee)) return undefined;
  if (callee?.kind !== "name" || callee.symbol.kind !== "function") return refuse("the name of a function");
  symbol.hasCleanup = checker.function.hasCleanups = true;
  checker.unit.markedUnused.add(symbol);
  const variable: Expression = { kind: "name", span: symbol.span, type: symbol.type, symbol };
  return call(checker, callee, [addressOf(checker, variable, span)], span);
}
