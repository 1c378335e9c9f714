/** The expressions in clauses. */
import type { Checker } from "../../check/context.ts";
import { asCondition, asValue, invalid, isInvalid } from "../../check/expressions/conversions.ts";
import { quoteSource } from "../../check/quote.ts";
import type { Expression } from "../../check/tree.ts";
import type * as Syntax from "../../parse/syntax.ts";
import type { Span } from "../../source/span.ts";
import { type ItemProblem, invalidListItem } from "../messages/data.ts";
import { invalidClauseValue } from "../messages/syntax.ts";

export function checkInteger(checker: Checker, node: Syntax.Expression, clause: string): Expression {
  const value = asValue(checker, checker.expression(node));
  if (value.type.kind === "integer" || isInvalid(value)) return value;
  checker.reporter.report(invalidClauseValue, { span: value.span, name: clause, needs: "an integer here" });
  return invalid(value.span, value);
}

export const checkCondition = (
  checker: Checker,
  clause?: { readonly value: Syntax.Expression },
): Expression | undefined => clause && asCondition(checker, checker.expression(clause.value));

/** In a `_Pragma` every token has the span of the whole, so a name is better than a quotation. */
export const subjectOf = (checker: Checker, item: Expression): string =>
  item.kind === "name" ? `"${item.symbol.name}"` : quoteSource(checker, item.span, "This item");

export function refuseItem(checker: Checker, item: Expression, clause: string, problem: ItemProblem): void {
  const span: Span = item.span;
  if (!isInvalid(item))
    checker.reporter.report(invalidListItem, { span, subject: subjectOf(checker, item), clause, problem });
}
