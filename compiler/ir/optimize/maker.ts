/** What rewrite rules build on. */
import type { ValueType } from "../ir.ts";
import { widthOf } from "./fold.ts";
import type { Graph, Value } from "./graph.ts";
import type { Operator } from "./operators.ts";

/** Makes values at the place being worked on. */
export interface Maker {
  readonly graph: Graph;
  make(op: Operator, type: ValueType, left: Value, right?: Value): Value;
}

/** The exponent, if the constant is a power of two when read as unsigned. */
export function exponentOf(value: Value): number | undefined {
  if (value.op !== "constant") return undefined;
  const bits = BigInt.asUintN(widthOf(value.type), BigInt(value.detail));
  return bits !== 0n && (bits & (bits - 1n)) === 0n ? Math.round(Math.log2(Number(bits))) : undefined;
}

export const isConstant = (value: Value, number: number): boolean =>
  value.op === "constant" && Number(value.detail) === number;
