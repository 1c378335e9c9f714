/** GNU C's `&&label` and `goto *pointer`. */

import type * as Syntax from "../../parse/syntax.ts";
import { voidType } from "../basic-types.ts";
import type { Checker, FunctionState } from "../context.ts";
import { asValue, invalid, isInvalid } from "../expressions/conversions.ts";
import { invalidOperand } from "../messages/operators.ts";
import { misplacedStatement } from "../messages/statements.ts";
import type { Expression, Statement } from "../tree.ts";
import { labelState } from "./labels.ts";

const instructionSize = 4;

export function labelAddress(checker: Checker, { span, label: name }: Syntax.LabelAddress): Expression {
  const current = checker.function;
  if (!current) {
    checker.reporter.report(misplacedStatement, { span, word: "&&" });
    return invalid(span);
  }
  const state = labelState(checker, current, name, false);
  const { label } = state;
  const offset = current.addressedLabels.get(label) ?? current.addressedLabels.size * instructionSize;
  current.addressedLabels.set(label, offset);
  state.addressedAt ??= name.span;
  label.isAddressed = true;
  return { kind: "label-address", span, type: checker.types.pointerTo(voidType), label, owner: current.symbol, offset };
}

export function checkComputedGoto(checker: Checker, current: FunctionState, node: Syntax.ComputedGoto): Statement {
  const { span } = node;
  const target = asValue(checker, checker.expression(node.target));
  if (target.type.kind === "pointer")
    return { kind: "computed-goto", span, target, owner: current.symbol, labels: current.addressedLabels };
  if (!isInvalid(target))
    checker.reporter.report(invalidOperand, {
      span: target.span,
      operator: "goto *",
      needs: "a pointer",
      type: target.type,
    });
  return { kind: "expression", span, expression: invalid(span, target) };
}
