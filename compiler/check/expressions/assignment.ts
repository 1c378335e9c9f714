/** Assignment, compound assignment, `++` and `--` (manual 6.17, 6.3.5, 6.4.4). */
import type { Span } from "../../source/span.ts";
import { isNumber, isScalar, unqualified } from "../classify.ts";
import type { Checker } from "../context.ts";
import { invalidOperand, invalidOperands } from "../messages/operators.ts";
import type { ArithmeticOperator, CurrentValue, Expression, Update } from "../tree.ts";
import { convertForAssignment } from "./assignability.ts";
import { binaryOperation, type Operation } from "./binary.ts";
import { asValue, bitFieldOf, invalid, isInvalid } from "./conversions.ts";
import { requireModifiable } from "./lvalues.ts";

export function assignment(checker: Checker, target: Expression, source: Expression, span: Span): Expression {
  if (!requireModifiable(checker, target, "=")) return invalid(span, target, source);
  const value = convertForAssignment(checker, source, target.type, { reason: "assignment" });
  return { kind: "assignment", span, type: unqualified(target.type), target, value };
}

export function compoundAssignment(checker: Checker, operation: Operation<ArithmeticOperator>): Expression {
  const { operatorSpan, span, left: target } = operation;
  const operator: Update["operator"] = `${operation.operator}=`;
  if (!requireModifiable(checker, target, operator)) return invalid(span, target, operation.right);
  const right = asValue(checker, operation.right);
  if (right.type.kind === "pointer") {
    checker.reporter.report(invalidOperands, { span: operatorSpan, operator, left: target.type, right: right.type });
    return invalid(span, target, right);
  }
  return update(checker, { ...operation, right }, operator, false);
}

export function increment(
  checker: Checker,
  operator: "++" | "--",
  postfix: boolean,
  target: Expression,
  span: Span,
): Expression {
  if (!requireModifiable(checker, target, operator)) return invalid(span, target);
  if (!isScalar(target.type) && !isNumber(target.type)) {
    const needs = "a number or a pointer";
    checker.reporter.report(invalidOperand, { span: target.span, operator, needs, type: target.type });
    return invalid(span, target);
  }
  const one: Expression = { kind: "integer", span, type: checker.types.int, value: 1n };
  const step = operator === "++" ? "+" : "-";
  return update(checker, { operator: step, operatorSpan: span, span, left: target, right: one }, operator, postfix);
}

function update(
  checker: Checker,
  operation: Operation<ArithmeticOperator>,
  operator: Update["operator"],
  postfix: boolean,
): Expression {
  const { span, left: target } = operation;
  const type = unqualified(target.type);
  const current: CurrentValue = { kind: "current", span: target.span, type, bits: bitFieldOf(target) };
  const result = binaryOperation(checker, { ...operation, left: current });
  if (isInvalid(result)) return invalid(span, target, operation.right);
  const value = convertForAssignment(checker, result, type, { reason: "assignment" });
  return { kind: "update", span, type, operator, postfix, target, value };
}
