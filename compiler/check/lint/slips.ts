/** Slips of the finger that leave valid C with another meaning. */
import type { Span } from "../../source/span.ts";
import { mayChangeUnseen } from "../classify.ts";
import { evaluateInteger, isComparison } from "../constant.ts";
import { calledFunction } from "../expressions/calls.ts";
import { isInvalid } from "../expressions/conversions.ts";
import {
  assignedComparison,
  commaDiscards,
  commaInNumber,
  exclusiveTests,
  flushOfInput,
} from "../messages/lint-slips.ts";
import { quoteSource } from "../quote.ts";
import type { Assignment, Call, Comma, Expression, Logical, Name } from "../tree.ts";
import { asWritten, isExpression, type Node, walk } from "../walk.ts";
import { findBetween, type Linter } from "./context.ts";

/** `price = 3,50;` and `limit = 1,000;`. Gives whether it was reported. */
function lintCommaInNumber({ reporter, textOf }: Linter, { left }: Comma): boolean {
  const { file, end } = left.span;
  if (!/^\d,\d/.test(textOf({ file, start: end - 1, end: end + 2 }))) return false;
  reporter.report(commaInNumber, { span: { file, start: end, end: end + 1 } });
  return true;
}

const effectKinds: ReadonlySet<string> = new Set(["assignment", "update", "call", "builtin", "statement-expression"]);

function hasEffect(expression: Expression): boolean {
  let isFound = expression.type.kind === "void";
  walk(expression, {
    enter: (node) => {
      isFound ||= !isExpression(node) || effectKinds.has(node.kind) || mayChangeUnseen(node.type) || isInvalid(node);
      return !isFound;
    },
  });
  return isFound;
}

/** `if (a < b, a < c)` and `grid[row, column]`. `outermost` is the whole list, and `parent` what holds it. */
export function lintCommas(linter: Linter, outermost: Comma, parent: Node | undefined): void {
  const isCondition = parent !== undefined && "condition" in parent && parent.condition === outermost;
  const isValueUsed = isCondition || (parent?.kind !== "expression" && parent?.kind !== "for");
  for (let comma: Expression = outermost; comma.kind === "comma"; comma = comma.left) {
    const dropped = comma.left.kind === "comma" ? comma.left.right : comma.left;
    const span = dropped.span.file === comma.right.span.file && findBetween(linter, dropped, comma.right, ",");
    if (!span || lintCommaInNumber(linter, comma) || hasEffect(dropped)) continue;
    // A comma between the arguments of a macro is not the one that its body holds.
    if (isInMacroCall(linter, span)) continue;
    const subject = quoteSource(linter, dropped.span, "The value before this comma");
    linter.reporter.report(commaDiscards, { span, subject, isCondition }, isValueUsed ? "warning" : "fussy");
  }
}

const isInMacroCall = ({ preprocessed }: Linter, { file, start }: Span): boolean =>
  preprocessed.expansions.some(({ span }) => span.file === file && span.start <= start && start < span.end);

export function lintFlush({ reporter, textOf, unit }: Linter, call: Call): void {
  const called = calledFunction(call);
  const [stream] = call.arguments;
  if (called?.name === "fflush" && !unit.definedFunctions.has(called) && stream && textOf(stream.span) === "stdin")
    reporter.report(flushOfInput, call);
}

/** `reply != 'y' || reply != 'n'` is always true, and `n == 1 && n == 2` never. */
export function lintExclusiveTests(linter: Linter, { operator, left, right }: Logical): void {
  const [first, second] = [left, right].map((side) => constantTest(side, operator === "||" ? "!=" : "=="));
  if (!first || !second || first.symbol !== second.symbol || first.value === second.value) return;
  // An operator that a macro supplied is not found, and may be right for other arguments.
  const span = findBetween(linter, left, right, operator);
  if (span) linter.reporter.report(exclusiveTests, { span, name: first.symbol.name, operator });
}

function constantTest(test: Expression, operator: "==" | "!="): { symbol: Name["symbol"]; value: bigint } | undefined {
  if (test.kind !== "binary" || test.operator !== operator) return undefined;
  const variable = asWritten(test.left);
  const value = evaluateInteger(test.right);
  if (variable.kind !== "name" || mayChangeUnseen(variable.type) || value === undefined) return undefined;
  return { symbol: variable.symbol, value };
}

/** `while (c = getchar() != EOF)`. Gives whether it was reported. */
export function lintAssignedComparison({ reporter, unit }: Linter, { span, target, value }: Assignment): boolean {
  const written = asWritten(value);
  if (written.kind !== "binary" || !isComparison(written.operator) || unit.parenthesized.has(written)) return false;
  const assignment = { ...span, start: target.span.start, end: written.left.span.end };
  reporter.report(assignedComparison, { span: written.operatorSpan, operator: written.operator, assignment });
  return true;
}
