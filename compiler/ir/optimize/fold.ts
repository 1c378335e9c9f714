/** Computes operators on constants exactly as the machine does. */
import type { Condition, ValueType } from "../ir.ts";
import { isFloat } from "../operands.ts";
import { isCondition, type Operator } from "./operators.ts";

type Numeric = number | bigint;

export const widthOf = (type: ValueType): 32 | 64 => (type === "i32" || type === "f32" ? 32 : 64);

/**
 * `from` is the type of the left or only operand. The result is still to be wrapped or rounded to `to`.
 * Undefined leaves the work to the machine: a trap, or a NaN, whose bits are the machine's to choose.
 */
export function fold(op: Operator, from: ValueType, to: ValueType, left: Numeric, right: Numeric): Numeric | undefined {
  if (isCondition(op)) return holds(op, from, left, right) ? 1 : 0;
  const result = isFloat(from)
    ? foldFloat(op, from, to, Number(left), Number(right))
    : foldInteger(op, widthOf(from), to, BigInt(left), BigInt(right));
  return Number.isNaN(result) ? undefined : result;
}

export function holds(condition: Condition, type: ValueType, left: Numeric, right: Numeric): boolean {
  const unsigned = (value: Numeric): bigint => BigInt.asUintN(widthOf(type), BigInt(value));
  switch (condition) {
    case "eq":
      return left === right;
    case "ne":
      return left !== right;
    case "lt":
      return left < right;
    case "le":
      return left <= right;
    case "gt":
      return left > right;
    case "ge":
      return left >= right;
    case "ult":
      return unsigned(left) < unsigned(right);
    case "ule":
      return unsigned(left) <= unsigned(right);
    case "ugt":
      return unsigned(left) > unsigned(right);
    case "uge":
      return unsigned(left) >= unsigned(right);
  }
}

function foldInteger(op: Operator, width: 32 | 64, to: ValueType, left: bigint, right: bigint): Numeric | undefined {
  const unsigned = (value: bigint): bigint => BigInt.asUintN(width, value);
  const count = (): bigint => right & BigInt(width - 1);
  switch (op) {
    case "add":
      return left + right;
    case "sub":
      return left - right;
    case "mul":
      return left * right;
    case "div":
      return right === 0n ? undefined : left / right;
    case "rem":
      return right === 0n ? undefined : left % right;
    case "udiv":
      return right === 0n ? undefined : unsigned(left) / unsigned(right);
    case "urem":
      return right === 0n ? undefined : unsigned(left) % unsigned(right);
    case "mulhs":
      return (left * right) >> BigInt(width);
    case "mulhu":
      return (unsigned(left) * unsigned(right)) >> BigInt(width);
    case "and":
      return left & right;
    case "or":
      return left | right;
    case "xor":
      return left ^ right;
    case "shl":
      return left << count();
    case "shr":
      return unsigned(left) >> count();
    case "sar":
      return left >> count();
    case "neg":
      return -left;
    case "not":
      return ~left;
    case "sext8":
      return BigInt.asIntN(8, left);
    case "sext16":
      return BigInt.asIntN(16, left);
    case "zext8":
      return left & 0xffn;
    case "zext16":
      return left & 0xffffn;
    case "sign-extend":
    case "truncate":
      return left;
    case "zero-extend":
      return unsigned(left);
    case "int-to-float":
      // Going to a float by way of an inexact double would round twice.
      return to === "f64" || BigInt(Number(left)) === left ? Number(left) : undefined;
    case "bits":
      return width === 32
        ? new Float32Array(Int32Array.of(Number(left)).buffer)[0]
        : new Float64Array(BigInt64Array.of(left).buffer)[0];
    default:
      return undefined;
  }
}

/** A double holds enough digits that rounding its sum, product, quotient or root to a float rounds correctly. */
function foldFloat(op: Operator, from: ValueType, to: ValueType, left: number, right: number): Numeric | undefined {
  switch (op) {
    case "add":
      return left + right;
    case "sub":
      return left - right;
    case "mul":
      return left * right;
    case "div":
      return left / right;
    case "neg":
      return -left;
    case "abs":
      return Math.abs(left);
    case "sqrt":
      return Math.sqrt(left);
    case "float-to-float":
      return left;
    case "float-to-int": {
      const limit = 2 ** (widthOf(to) - 1);
      const whole = Math.trunc(left);
      return whole >= -limit && whole < limit ? BigInt(whole) : BigInt(limit) - 1n;
    }
    case "bits":
      if (Number.isNaN(left)) return undefined;
      return from === "f32"
        ? new Int32Array(Float32Array.of(left).buffer)[0]
        : new BigInt64Array(Float64Array.of(left).buffer)[0];
    default:
      return undefined;
  }
}
