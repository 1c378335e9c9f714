/** Slips of the finger that leave valid C with another meaning. */
import { isComparison } from "../constant.ts";
import { assignedComparison, commaInNumber, reversedAssignment } from "../messages/lint-slips.ts";
import type { Assignment, Expression } from "../tree.ts";
import type { Linter } from "./context.ts";
import { asWritten } from "./walk.ts";

/** `total =+ price`. Without the space after it, as in `n=-1`, the sign is meant. */
export function lintReversedAssignment({ reporter, textOf }: Linter, { target, value }: Assignment): void {
  const { file, end } = target.span;
  if (value.span.file !== file || value.span.start <= end) return;
  const [, lead, sign] = /^(\s+)=([+-])\s/.exec(textOf({ file, start: end, end: value.span.start + 2 })) ?? [];
  if (!sign) return;
  const start = end + lead.length;
  reporter.report(reversedAssignment, { span: { file, start, end: start + 2 }, sign });
}

/** `price = 3,50;` and `limit = 1,000;`. */
export function lintCommaInNumber({ reporter, textOf }: Linter, statement: Expression): void {
  if (statement.kind !== "comma" || statement.left.span.file !== statement.right.span.file) return;
  const { file, end } = statement.left.span;
  if (/^\d,\d/.test(textOf({ file, start: end - 1, end: end + 2 })))
    reporter.report(commaInNumber, { span: { file, start: end, end: end + 1 } });
}

/** `while (c = getchar() != EOF)`. Gives whether it was reported. */
export function lintAssignedComparison({ reporter, unit }: Linter, { span, target, value }: Assignment): boolean {
  const written = asWritten(value);
  if (written.kind !== "binary" || !isComparison(written.operator) || unit.parenthesized.has(written)) return false;
  const assignment = { ...span, start: target.span.start, end: written.left.span.end };
  reporter.report(assignedComparison, { span: written.operatorSpan, operator: written.operator, assignment });
  return true;
}
