/** Identities. Those of integers hold under wrapping; those of floats leave every bit of the result as it was. */
import type { ValueType } from "../ir.ts";
import { isFloat } from "../operands.ts";
import { simplifyTest } from "./conditions.ts";
import { fold, widthOf } from "./fold.ts";
import type { Value } from "./graph.ts";
import { exponentOf, isConstant, type Maker } from "./maker.ts";
import { isCommutative, isCondition, type Operator } from "./operators.ts";
import { isNonNegative, narrowRanges, rangeOf } from "./ranges.ts";

/** A simpler value that equals the operation, if there is one. */
export function simplifyOperation(
  maker: Maker,
  op: Operator,
  type: ValueType,
  left: Value,
  right: Value | undefined,
): Value | undefined {
  const isByMinusOne = (op === "div" || op === "rem") && !isFloat(type) && right && isConstant(right, -1);
  if (isByMinusOne && maker.graph.abi.trapsDivisionOverflow) return undefined;
  if (left.op === "constant" && (!right || right.op === "constant")) {
    const result = fold(op, left.type, type, left.detail, right?.detail ?? 0);
    return result === undefined ? undefined : maker.graph.constant(type, result);
  }
  if (!right) return simplifyUnary(maker, op, type, left);
  if (isCondition(op)) {
    const test = simplifyTest(maker, op, left, right);
    if (typeof test === "boolean") return maker.graph.constant("i32", test ? 1 : 0);
    if (test.negated || (test.condition === op && test.left === left)) return undefined;
    return maker.make(test.condition, "i32", test.left, test.right);
  }
  if (isFloat(type)) return op === "div" ? multiplyByReciprocal(maker, left, right) : undefined;
  if (left.op === "constant" && isCommutative(op)) return maker.make(op, type, right, left);
  if (right.op === "constant") return applyIdentity(maker, op, left, right) ?? combine(maker, op, left, right);
  return simplifyVariables(maker, op, left, right);
}

function multiplyByReciprocal(maker: Maker, left: Value, right: Value): Value | undefined {
  if (right.op !== "constant") return undefined;
  const divisor = Number(right.detail);
  const exponent = Math.round(Math.log2(Math.abs(divisor)));
  if (!(exponent >= 0 && exponent <= 52) || Number(1n << BigInt(exponent)) !== Math.abs(divisor)) return undefined;
  return maker.make("mul", left.type, left, maker.graph.constant(left.type, 1 / divisor));
}

function simplifyUnary(maker: Maker, op: Operator, type: ValueType, value: Value): Value | undefined {
  const inner = value.inputs[0];
  const narrow = narrowRanges[op];
  if (narrow) {
    const { low, high } = rangeOf(value);
    if (low >= narrow.low && high <= narrow.high) return value;
    const wider = narrowRanges[value.op];
    return wider && wider.high - wider.low >= narrow.high - narrow.low ? maker.make(op, type, inner) : undefined;
  }
  switch (op) {
    case "not":
    case "bits":
      return value.op === op ? inner : undefined;
    case "neg":
      if (isFloat(type)) return undefined;
      if (value.op === "sub") return maker.make("sub", type, value.inputs[1], inner);
      return value.op === "neg" ? inner : undefined;
    case "truncate":
      return value.op === "sign-extend" || value.op === "zero-extend" ? inner : undefined;
    case "zero-extend":
      // A register holds an `i32` sign-extended already, so that extension is free.
      return isNonNegative(value) ? maker.make("sign-extend", type, value) : undefined;
    default:
      return undefined;
  }
}

/** For the constants 0, 1 and -1, which leave little to compute. */
function applyIdentity(maker: Maker, op: Operator, left: Value, right: Value): Value | undefined {
  const { type } = left;
  if (isConstant(right, 0)) {
    if (op === "mul" || op === "and") return right;
    if (op === "add" || op === "sub" || op === "or" || op === "xor" || isShift(op)) return left;
  } else if (isConstant(right, 1)) {
    if (op === "mul" || op === "div" || op === "udiv") return left;
    if (op === "rem" || op === "urem") return maker.graph.constant(type, 0);
  } else if (isConstant(right, -1)) {
    if (op === "and") return left;
    if (op === "or") return right;
    if (op === "xor") return maker.make("not", type, left);
    if (op === "mul" || op === "div") return maker.make("neg", type, left);
    if (op === "rem") return maker.graph.constant(type, 0);
  }
  return undefined;
}

const isShift = (op: string): boolean => op === "shl" || op === "shr" || op === "sar";

/** For a constant on the right: merges it with one in the left operand, or finds a cheaper operator. */
function combine(maker: Maker, op: Operator, left: Value, right: Value): Value | undefined {
  const { type } = left;
  const [inner, innerConstant] = left.inputs;
  if (left.op === op && isCommutative(op) && innerConstant.op === "constant") {
    return maker.make(op, type, inner, maker.make(op, type, innerConstant, right));
  }
  switch (op) {
    case "sub":
      return maker.make("add", type, left, maker.make("neg", type, right));
    case "shl":
    case "shr":
    case "sar":
      return combineShift(maker, op, left, right);
    case "and":
      return isMaskIdle(left, right) ? left : undefined;
    case "div":
    case "rem":
      if (!isNonNegative(left) || right.op !== "constant" || right.detail <= 0) return undefined;
      return maker.make(op === "div" ? "udiv" : "urem", type, left, right);
    case "mul":
    case "udiv":
    case "urem": {
      const exponent = exponentOf(right);
      if (exponent === undefined) return undefined;
      if (op === "urem") return maker.make("and", type, left, maker.graph.constant(type, 2n ** BigInt(exponent) - 1n));
      return maker.make(op === "mul" ? "shl" : "shr", type, left, maker.graph.constant("i32", exponent));
    }
    default:
      return undefined;
  }
}

function combineShift(maker: Maker, op: "shl" | "shr" | "sar", left: Value, right: Value): Value | undefined {
  const { graph } = maker;
  const { type } = left;
  const width = widthOf(type);
  const count = Number(right.detail);
  if (count < 0 || count >= width) return maker.make(op, type, left, graph.constant("i32", count & (width - 1)));
  const [inner, innerConstant] = left.inputs;
  if (innerConstant?.op !== "constant") return undefined;
  if (op === "shl" && left.op === "mul") {
    return maker.make("mul", type, inner, maker.make("shl", type, innerConstant, right));
  }
  if (left.op !== op) return undefined;
  const total = count + (Number(innerConstant.detail) & (width - 1));
  if (total >= width && op !== "sar") return graph.constant(type, 0);
  return maker.make(op, type, inner, graph.constant("i32", Math.min(total, width - 1)));
}

function isMaskIdle(value: Value, mask: Value): boolean {
  if (value.type !== "i32") return false;
  const { low, high } = rangeOf(value);
  const possibleBits = 2 ** (32 - Math.clz32(high)) - 1;
  return low >= 0 && (Number(mask.detail) & possibleBits) === possibleBits;
}

function simplifyVariables(maker: Maker, op: Operator, left: Value, right: Value): Value | undefined {
  const { type } = left;
  if (left === right) {
    if (op === "and" || op === "or") return left;
    if (op === "sub" || op === "xor") return maker.graph.constant(type, 0);
  }
  if (op === "add") {
    if (right.op === "neg") return maker.make("sub", type, left, right.inputs[0]);
    if (left.op === "sub" && left.inputs[1] === right) return left.inputs[0];
  } else if (op === "sub") {
    if (isConstant(left, 0)) return maker.make("neg", type, right);
    if (right.op === "neg") return maker.make("add", type, left, right.inputs[0]);
    if (left.op === "add" && left.inputs.includes(right)) return left.inputs[left.inputs[0] === right ? 1 : 0];
  } else if (isShift(op) && right.op === "and" && isConstant(right.inputs[1], widthOf(type) - 1)) {
    return maker.make(op, type, left, right.inputs[0]);
  }
  return undefined;
}
