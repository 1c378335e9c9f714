/** Which expressions designate objects, and which of those may be changed (manual 4.3). */
import type { Checker } from "../context.ts";
import { hasConstMember } from "../layout.ts";
import { isComplete } from "../measure.ts";
import { arrayAssignment, assignmentToConst, notAnLvalue } from "../messages/operators.ts";
import { incompleteType } from "../messages/types.ts";
import { quoteSource } from "../quote.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import { isInvalid } from "./conversions.ts";

export function isLvalue(expression: Expression): boolean {
  switch (expression.kind) {
    case "name":
    case "dereference":
      return expression.type.kind !== "function";
    case "string":
    case "subscript":
    case "compound-literal":
      return true;
    case "member":
      return expression.arrow || isLvalue(expression.object);
    default:
      return false;
  }
}

/** The variable that an lvalue is, or is a member or an element of, with no pointer between. */
export function enclosingVariable(lvalue: Expression): ObjectSymbol | undefined {
  if (lvalue.kind === "name") return lvalue.symbol.kind === "object" ? lvalue.symbol : undefined;
  if (lvalue.kind === "member") return lvalue.arrow ? undefined : enclosingVariable(lvalue.object);
  if (lvalue.kind !== "subscript" || lvalue.pointer.kind !== "conversion") return undefined;
  return lvalue.pointer.reason === "array-decay" ? enclosingVariable(lvalue.pointer.operand) : undefined;
}

/** Reports why, if `operator` cannot store into the target. */
export function requireModifiable(checker: Checker, target: Expression, operator: string): boolean {
  if (isInvalid(target)) return false;
  const { span, type } = target;
  const isConst = type.isConst || hasConstMember(type);
  if (isLvalue(target) && type.kind !== "array" && isComplete(type) && !isConst) return true;
  const { reporter } = checker;
  const subject = quoteSource(checker, span);
  if (type.kind === "array") reporter.report(arrayAssignment, { span, subject, type });
  else if (!isLvalue(target)) reporter.report(notAnLvalue, { span, subject, operator });
  else if (isConst) reporter.report(assignmentToConst, { span, subject, type, variable: enclosingVariable(target) });
  else reporter.report(incompleteType, { span, subject, type });
  return false;
}
