/** Puts comparisons in one form, and decides those that can be decided. */
import type { Condition } from "../ir.ts";
import { isFloat } from "../operands.ts";
import { holds } from "./fold.ts";
import type { Value } from "./graph.ts";
import { exponentOf, isConstant, type Maker } from "./maker.ts";
import { isCondition } from "./operators.ts";
import { rangeOf } from "./ranges.ts";

/** `negated` turns the answer round. No condition is the opposite of an ordering of floats, because of NaN. */
export interface Test {
  readonly condition: Condition;
  readonly left: Value;
  readonly right: Value;
  readonly negated: boolean;
}

export const opposite: Readonly<Record<Condition, Condition>> = {
  eq: "ne",
  ne: "eq",
  lt: "ge",
  le: "gt",
  gt: "le",
  ge: "lt",
  ult: "uge",
  ule: "ugt",
  ugt: "ule",
  uge: "ult",
};

export const mirrored: Readonly<Record<Condition, Condition>> = {
  eq: "eq",
  ne: "ne",
  lt: "gt",
  le: "ge",
  gt: "lt",
  ge: "le",
  ult: "ugt",
  ule: "uge",
  ugt: "ult",
  uge: "ule",
};

/** The answer, or the simplest test that gives it, with any constant on the right. */
export function simplifyTest(maker: Maker, condition: Condition, left: Value, right: Value): Test | boolean {
  if (left.op === "constant") {
    if (right.op === "constant") return holds(condition, left.type, left.detail, right.detail);
    return simplifyTest(maker, mirrored[condition], right, left);
  }
  if (isFloat(left.type)) return { condition, left, right, negated: false };
  if (left === right) return holds(condition, "i32", 0, 0);
  if (right.op !== "constant") return { condition, left, right, negated: false };
  if (isConstant(right, 0)) {
    if (condition === "ult" || condition === "uge") return condition === "uge";
    if (condition === "ugt" || condition === "ule") {
      return simplifyTest(maker, condition === "ugt" ? "ne" : "eq", left, right);
    }
  }
  const simpler =
    condition === "eq" || condition === "ne" ? simplifyEquality(maker, condition, left, right) : undefined;
  return simpler ?? decideByRange(condition, left, Number(right.detail)) ?? { condition, left, right, negated: false };
}

function simplifyEquality(maker: Maker, condition: "eq" | "ne", left: Value, right: Value): Test | boolean | undefined {
  const isZero = isConstant(right, 0);
  const [first, second] = left.inputs;
  if (isCondition(left.op) && (isZero || isConstant(right, 1))) {
    const negated = (condition === "eq") === isZero;
    if (isFloat(first.type)) return { condition: left.op, left: first, right: second, negated };
    return { condition: negated ? opposite[left.op] : left.op, left: first, right: second, negated: false };
  }
  if (!isZero) return undefined;
  if (left.op === "slot") return condition === "ne";
  if (left.op === "rem" && exponentOf(second) !== undefined) {
    // The sign of a remainder does not matter to whether it is zero.
    return simplifyTest(maker, condition, maker.make("urem", left.type, first, second), right);
  }
  if (left.op === "sign-extend" || left.op === "zero-extend") {
    return simplifyTest(maker, condition, first, maker.graph.constant("i32", 0));
  }
  return undefined;
}

function decideByRange(condition: Condition, left: Value, right: number): boolean | undefined {
  if (left.type !== "i32") return undefined;
  const { low, high } = rangeOf(left);
  if (condition === "eq" || condition === "ne") return right < low || right > high ? condition === "ne" : undefined;
  const isUnsigned = condition.startsWith("u");
  if (isUnsigned && low < 0) return undefined;
  const answer = holds(condition, "i32", low, right);
  return answer === holds(condition, "i32", high, right) ? answer : undefined;
}
