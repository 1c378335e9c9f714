/** What can be told of an integer from the operations that made it. */
import type { Value } from "./graph.ts";
import { isCondition } from "./operators.ts";

interface Range {
  readonly low: number;
  readonly high: number;
}

const anyInteger: Range = { low: -(2 ** 31), high: 2 ** 31 - 1 };
const truthValue: Range = { low: 0, high: 1 };

/** By the operator that extends to it, and by the type of the load that does. */
export const narrowRanges: Readonly<Partial<Record<string, Range>>> = {
  sext8: { low: -0x80, high: 0x7f },
  i8: { low: -0x80, high: 0x7f },
  zext8: { low: 0, high: 0xff },
  u8: { low: 0, high: 0xff },
  sext16: { low: -0x8000, high: 0x7fff },
  i16: { low: -0x8000, high: 0x7fff },
  zext16: { low: 0, high: 0xffff },
  u16: { low: 0, high: 0xffff },
};

const deepestSearch = 3;

/** The signed bounds of an `i32`. */
export function rangeOf(value: Value, depth = 0): Range {
  if (value.op === "constant") return { low: Number(value.detail), high: Number(value.detail) };
  if (value.op === "load") return narrowRanges[value.detail.type] ?? anyInteger;
  if (isCondition(value.op)) return truthValue;
  if (value.inputs.length !== 2 || depth === deepestSearch) return narrowRanges[value.op] ?? anyInteger;
  const [left, right] = value.inputs;
  switch (value.op) {
    case "and": {
      const high = Math.min(unsignedBound(left, depth + 1), unsignedBound(right, depth + 1));
      return upTo(high);
    }
    case "or":
    case "xor": {
      const high = Math.max(unsignedBound(left, depth + 1), unsignedBound(right, depth + 1));
      return upTo(2 ** (32 - Math.clz32(high)) - 1);
    }
    case "shr":
    case "sar": {
      const high = unsignedBound(left, depth + 1);
      if (right.op !== "constant" || (value.op === "sar" && high > anyInteger.high)) return anyInteger;
      return upTo(high >>> Number(right.detail));
    }
    case "urem":
      return right.op === "constant" && right.detail > 0 ? upTo(Number(right.detail) - 1) : anyInteger;
    default:
      return anyInteger;
  }
}

const upTo = (high: number): Range => (high > anyInteger.high ? anyInteger : { low: 0, high });

function unsignedBound(value: Value, depth: number): number {
  const { low, high } = rangeOf(value, depth);
  return low < 0 ? 2 ** 32 - 1 : high;
}

export const isNonNegative = (value: Value): boolean =>
  value.type === "i32" ? rangeOf(value).low >= 0 : value.op === "zero-extend";
