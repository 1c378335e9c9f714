import { evaluateInteger } from "./constant.ts";
import type { Checker } from "./context.ts";
import { notIntegerConstant } from "./messages/constants.ts";
import type { Expression } from "./tree.ts";

/** The value of an integral constant expression (manual 6.19). `role` names it in the message, if it is not one. */
export function requireInteger({ reporter }: Checker, expression: Expression, role: string): bigint | undefined {
  const { type } = expression;
  const value = type.kind === "integer" ? evaluateInteger(expression) : undefined;
  if (value === undefined && type.kind !== "error") reporter.report(notIntegerConstant, { expression, role });
  return value;
}
