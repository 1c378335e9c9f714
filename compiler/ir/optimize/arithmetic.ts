/**
 * Multiplication and division by constants, in cheaper operations. A 64-bit division by anything but a power of two
 * stays: the upper half of a 64-bit product takes longer than a division does, in WebAssembly and under o32.
 */
import { isFloat } from "../operands.ts";
import { isDivision } from "./effects.ts";
import { widthOf } from "./fold.ts";
import type { Graph, Value } from "./graph.ts";
import { exponentOf, type Maker } from "./maker.ts";
import type { Operator } from "./operators.ts";

/** Whether `expandArithmetic` could find anything to do. */
export const hasProducts = ({ blocks }: Graph): boolean =>
  blocks.some(({ values }) => values.some((value) => value.op === "mul" || isDivision(value)));

export function expandArithmetic(maker: Maker, op: Operator, left: Value, right: Value | undefined): Value | undefined {
  if (right?.op !== "constant" || isFloat(left.type) || Number(right.detail) === 0) return undefined;
  switch (op) {
    case "mul":
      return multiply(maker, left, BigInt(right.detail));
    case "div":
      return divideSigned(maker, left, BigInt(right.detail));
    case "udiv":
      return divideUnsigned(maker, left, BigInt.asUintN(32, BigInt(right.detail)));
    case "rem":
    case "urem": {
      const quotient = expandArithmetic(maker, op === "rem" ? "div" : "udiv", left, right);
      return quotient && maker.make("sub", left.type, left, maker.make("mul", left.type, quotient, right));
    }
    default:
      return undefined;
  }
}

const shift = (maker: Maker, op: "shl" | "shr" | "sar", value: Value, count: number): Value =>
  maker.make(op, value.type, value, maker.graph.constant("i32", count));

function multiply(maker: Maker, value: Value, factor: bigint): Value | undefined {
  const { type } = value;
  const below = exponentOf(maker.graph.constant(type, factor - 1n));
  if (below !== undefined) return maker.make("add", type, shift(maker, "shl", value, below), value);
  const above = exponentOf(maker.graph.constant(type, factor + 1n));
  return above === undefined ? undefined : maker.make("sub", type, shift(maker, "shl", value, above), value);
}

function divideSigned(maker: Maker, value: Value, divisor: bigint): Value | undefined {
  const { type } = value;
  const width = widthOf(type);
  if (divisor < 2n) return undefined;
  const exponent = exponentOf(maker.graph.constant(type, divisor));
  if (exponent !== undefined) {
    // A shift rounds down, so a negative value is first raised by one less than the divisor.
    const signs = exponent === 1 ? value : shift(maker, "sar", value, width - 1);
    return shift(maker, "sar", maker.make("add", type, value, shift(maker, "shr", signs, width - exponent)), exponent);
  }
  if (type !== "i32") return undefined;
  const { multiplier, extraShift } = reciprocal(divisor, 31);
  const high = maker.make("mulhs", type, value, maker.graph.constant(type, multiplier));
  const product = multiplier < 1n << 31n ? high : maker.make("add", type, high, value);
  return maker.make("sub", type, shift(maker, "sar", product, extraShift), shift(maker, "sar", value, 31));
}

function divideUnsigned(maker: Maker, value: Value, divisor: bigint): Value | undefined {
  if (value.type !== "i32" || divisor < 2n) return undefined;
  const { multiplier, extraShift } = reciprocal(divisor, 32);
  const high = maker.make("mulhu", "i32", value, maker.graph.constant("i32", multiplier));
  if (multiplier < 1n << 32n) return shift(maker, "shr", high, extraShift);
  // The multiplier has 33 bits. Its top one adds the value, and halving first keeps the sum from overflowing.
  const half = shift(maker, "shr", maker.make("sub", "i32", value, high), 1);
  return shift(maker, "shr", maker.make("add", "i32", half, high), extraShift - 1);
}

/**
 * The least multiplier for which `n * multiplier >> 32 + extraShift` is `n / divisor` for every `n` of so many bits
 * (Granlund and Montgomery, "Division by invariant integers using multiplication").
 */
function reciprocal(divisor: bigint, bits: number): { multiplier: bigint; extraShift: number } {
  for (let extraShift = 0; ; extraShift++) {
    const scale = 1n << BigInt(32 + extraShift);
    const multiplier = scale / divisor + 1n;
    if (multiplier * divisor - scale <= scale >> BigInt(bits)) return { multiplier, extraShift };
  }
}
