/** Moves the constant part of an address into its load or store, so that `a[i]` and `a[i + 1]` share the rest. */

import type { MemoryValue, Value } from "./graph.ts";
import type { Maker } from "./maker.ts";

/** The offset field of a load or a store has 16 bits, and a value of two words needs room for its second. */
const largestOffset = 0x7ff0;
const largestObjectOffset = 0x1000_0000;
const deepestSearch = 4;

export function foldAddress(maker: Maker, access: MemoryValue): void {
  const address = access.inputs[0];
  if (address.op !== "add") return;
  const [object, displacement] = address.inputs;
  const isInObject = (object.op === "slot" || object.op === "symbol") && displacement.op === "constant";
  const part = constantPart(address, 0);
  const offset = access.detail.offset + part;
  if (part === 0 || !(Math.abs(offset) <= (isInObject ? largestObjectOffset : largestOffset))) return;
  access.inputs[0] = variablePart(maker, address, 0);
  access.detail = { ...access.detail, offset };
}

/** NaN if it is too large to be worked out exactly. */
function constantPart(value: Value, depth: number): number {
  if (value.op === "constant") return exactly(Number(value.detail));
  if (depth === deepestSearch) return 0;
  const [left, right] = value.inputs;
  switch (value.op) {
    case "add":
      return constantPart(left, depth + 1) + constantPart(right, depth + 1);
    case "shl":
      return right.op === "constant" ? exactly(constantPart(left, depth + 1) * 2 ** Number(right.detail)) : 0;
    case "mul":
      return right.op === "constant" ? exactly(constantPart(left, depth + 1) * Number(right.detail)) : 0;
    case "sign-extend":
      // The sum differs only if it overflows, and then the index is 2 GB out of bounds either way.
      return left.op === "add" && left.inputs[1].op === "constant" ? constantPart(left.inputs[1], depth) : 0;
    default:
      return 0;
  }
}

const exactly = (part: number): number => (Math.abs(part) <= largestObjectOffset ? part : Number.NaN);

function variablePart(maker: Maker, value: Value, depth: number): Value {
  if (constantPart(value, depth) === 0) return value;
  const [left, right] = value.inputs;
  switch (value.op) {
    case "add":
      return maker.make("add", value.type, variablePart(maker, left, depth + 1), variablePart(maker, right, depth + 1));
    case "shl":
    case "mul":
      return maker.make(value.op, value.type, variablePart(maker, left, depth + 1), right);
    case "sign-extend":
      return maker.make(value.op, value.type, left.inputs[0]);
    default:
      return maker.graph.constant(value.type, 0);
  }
}
