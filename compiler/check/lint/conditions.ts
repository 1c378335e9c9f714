/** Assignments that were meant as comparisons, and comparisons that were meant as assignments. */

import { evaluateConstant } from "../constant.ts";
import { assignmentInCondition, noEffect } from "../messages/lint-expressions.ts";
import type { Assignment, Expression } from "../tree.ts";
import { asWritten } from "../walk.ts";
import { findBetween, isSpelledAt, type Linter } from "./context.ts";
import { lintAssignedComparison } from "./slips.ts";

export function lintCondition(linter: Linter, condition: Expression, isLoop: boolean): void {
  if (condition.kind !== "assignment" || linter.unit.parenthesized.has(condition)) return;
  if (lintAssignedComparison(linter, condition)) return;
  const span = findBetween(linter, condition.target, condition.value, "=");
  if (span) linter.reporter.report(assignmentInCondition, { span }, isIdiom(condition, isLoop) ? "remark" : "warning");
}

/** `if (file = fopen(...))`, `while (p = p->next)` and `while (*to++ = *from++)` mean what they say. */
function isIdiom({ value, type }: Assignment, isLoop: boolean): boolean {
  const source = asWritten(value);
  if (evaluateConstant(value) || source.kind === "name") return false;
  return isLoop || type.kind === "pointer" || source.kind === "call" || source.kind === "dereference";
}

const inertKinds: ReadonlySet<Expression["kind"]> = new Set([
  "name",
  "binary",
  "member",
  "subscript",
  "pointer-offset",
]);

/** For an expression statement, and for the step of a `for`. */
export function lintDiscarded(linter: Linter, expression: Expression): void {
  const written = asWritten(expression.kind === "comma" ? expression.right : expression);
  const { span, type } = written;
  if (!inertKinds.has(written.kind) || type.isVolatile) return;
  if (written.kind === "binary") {
    const { operator, operatorSpan } = written;
    if (!isSpelledAt(linter, operatorSpan, operator)) return;
    linter.reporter.report(
      noEffect,
      operator === "==" ? { span: operatorSpan, slip: "comparison" } : { span },
      "warning",
    );
  } else if (type.kind === "function") {
    linter.reporter.report(noEffect, { span, slip: "call" }, "warning");
  } else {
    // In `printf("%d"), total;` the parenthesis was closed too early.
    linter.reporter.report(noEffect, { span }, expression.kind === "comma" ? "fussy" : "remark");
  }
}
