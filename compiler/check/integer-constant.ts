import { evaluateInteger } from "./constant.ts";
import type { Checker } from "./context.ts";
import { noteGnuExtension } from "./enforce.ts";
import { notIntegerConstant } from "./messages/constants.ts";
import type { Expression } from "./tree.ts";
import { holdsMistake, walk } from "./walk.ts";

/** The value of an integral constant expression (manual 6.19). `role` names it in the message, if it is not one. */
export function requireInteger(checker: Checker, expression: Expression, role: string): bigint | undefined {
  const { type } = expression;
  const value = type.kind === "integer" ? evaluateInteger(expression) : undefined;
  if (value !== undefined) checkUnevaluatedOperands(checker, expression);
  else if (type.kind !== "error" && !holdsMistake(expression))
    checker.reporter.report(notIntegerConstant, { expression, role });
  if (value === undefined || followsEnumerators(expression)) return value;
  return BigInt(checker.dialect.settle("integer", expression.span, `${value}`));
}

/** Such a constant can only differ between two builds because another did. */
function followsEnumerators(expression: Expression): boolean {
  let [hasEnumerator, hasSize] = [false, false];
  walk(expression, {
    enter: (node) => {
      hasEnumerator ||= node.kind === "integer" && node.enumerator !== undefined;
      hasSize ||= node.kind === "sizeof";
      return true;
    },
  });
  return hasEnumerator && !hasSize;
}

/** `1 || n` has a value, but every operand must be a constant, even one that is never evaluated. */
export function checkUnevaluatedOperands(checker: Checker, expression: Expression): void {
  let isFound = false;
  walk(expression, {
    enter: ({ kind, span }) => {
      if (isFound || kind === "sizeof") return false;
      isFound = kind === "name";
      if (isFound) noteGnuExtension(checker, span, "A variable or function in an integer constant expression");
      return true;
    },
  });
}
