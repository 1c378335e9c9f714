/** The conditional operator (manual 6.16). */

import type { Span } from "../../source/span.ts";
import { errorType, voidType } from "../basic-types.ts";
import { isArithmetic, qualified, qualifiersOf, unqualified } from "../classify.ts";
import { areCompatibleUnqualified, compositeType } from "../compatibility.ts";
import { evaluateConstant } from "../constant.ts";
import type { Checker } from "../context.ts";
import { noteGnuExtension } from "../enforce.ts";
import { mismatchedPointers } from "../messages/conversions.ts";
import { invalidOperands } from "../messages/operators.ts";
import type { Expression } from "../tree.ts";
import type { CType } from "../types.ts";
import { mixingSeverity, pointersMix } from "./assignability.ts";
import { balanceComplex, meetAsComplex } from "./complex.ts";
import {
  asCondition,
  asEffect,
  type Balanced,
  balance,
  bitFieldOf,
  convert,
  invalid,
  isInvalid,
  isNullPointerConstant,
} from "./conversions.ts";

export function conditional(
  checker: Checker,
  test: Expression,
  first: Expression,
  second: Expression,
  span: Span,
): Expression {
  const condition = asCondition(checker, test);
  const { left, right, type } = matchBranches(checker, asEffect(checker, first), asEffect(checker, second), span);
  if (isInvalid(condition) || type.kind === "error") return invalid(span, condition, left, right);
  return { kind: "conditional", span, type, condition, whenTrue: left, whenFalse: right };
}

/** GNU C's `a ?: b`. */
export function shortConditional(checker: Checker, test: Expression, second: Expression, span: Span): Expression {
  const value = asCondition(checker, test);
  if (isInvalid(value)) return invalid(span, value, second);
  // A constant may as well be worked out twice, and the whole can then be one.
  if (evaluateConstant(value)) return conditional(checker, value, { ...value }, second, span);
  const tested: Expression = {
    kind: "tested",
    span: value.span,
    type: unqualified(value.type),
    bits: bitFieldOf(value),
  };
  const result = conditional(checker, value, tested, second, span);
  return result.kind === "conditional" ? { ...result, reusesCondition: true } : result;
}

function matchBranches(checker: Checker, left: Expression, right: Expression, span: Span): Balanced {
  if (isInvalid(left) || isInvalid(right)) return { left, right, type: errorType };
  if (isArithmetic(left.type) && isArithmetic(right.type)) return balance(checker, left, right, span);
  if (meetAsComplex(left, right)) return balanceComplex(checker, left, right);
  const type = resultType(checker, left, right, span);
  if (!type) checker.reporter.report(invalidOperands, { span, operator: "?:", left: left.type, right: right.type });
  if (!type) return { left, right, type: errorType };
  const reason = type.kind === "void" ? "cast" : "pointer-match";
  return { left: convert(checker, left, type, reason), right: convert(checker, right, type, reason), type };
}

function resultType(checker: Checker, left: Expression, right: Expression, span: Span): CType | undefined {
  const kinds = [left.type.kind, right.type.kind];
  if (kinds.includes("void")) {
    if (kinds[0] !== kinds[1]) noteGnuExtension(checker, span, 'A "?:" with only one void branch');
    return voidType;
  }
  if (kinds.every((kind) => kind === "pointer" || kind === "integer")) return pointerResult(checker, left, right, span);
  return areCompatibleUnqualified(left.type, right.type) ? unqualified(left.type) : undefined;
}

function pointerResult(checker: Checker, left: Expression, right: Expression, span: Span): CType {
  const [first, second] = [left.type, right.type];
  if (first.kind === "pointer" && isNullPointerConstant(right)) return unqualified(first);
  if (second.kind === "pointer" && isNullPointerConstant(left)) return unqualified(second);
  if (first.kind === "pointer" && second.kind === "pointer" && pointersMix(checker, first, second, span)) {
    const hasVoid = first.target.kind === "void" || second.target.kind === "void";
    const target = hasVoid ? voidType : compositeType(first.target, second.target);
    return checker.types.pointerTo(
      qualified(qualified(target, qualifiersOf(first.target)), qualifiersOf(second.target)),
    );
  }
  const facts = { span, action: "chooses between", left, right };
  checker.reporter.report(mismatchedPointers, facts, mixingSeverity(checker, first, second, span));
  return first.kind === second.kind
    ? checker.types.pointerTo(voidType)
    : unqualified(first.kind === "pointer" ? first : second);
}
