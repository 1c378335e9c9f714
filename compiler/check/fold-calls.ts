/** The calls of library functions that GCC works out while it compiles, when their arguments are constants. */

import { isSystemFile } from "../source/span.ts";
import { wrapInteger } from "./arithmetic.ts";
import { type Constant, evaluateConstant } from "./constant.ts";
import { calledFunction } from "./expressions/calls.ts";
import type { Call, Expression } from "./tree.ts";
import type { CType } from "./types.ts";

// biome-ignore format: a table
const floatingFunctions = [
  "acos", "asin", "atan", "atan2", "cbrt", "ceil", "cos", "cosh", "exp", "floor", "hypot", "log", "log10", "log2",
  "pow", "sin", "sinh", "sqrt", "tan", "tanh", "trunc",
] as const;

const overReals = new Map<string, (...operands: number[]) => number>([
  ...floatingFunctions.map((name) => [name, Math[name]] as const),
  ["fabs", Math.abs],
]);

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
const ones = (digits: string): number => digits.replaceAll("0", "").length;
const leading = (digits: string, digit: string): number => (digits + (digit === "0" ? "1" : "0")).search(`[^${digit}]`);
const trailingZeros = (digits: string): number => digits.length - 1 - digits.lastIndexOf("1");

/** Each is given the binary digits of its operand. */
const overBits = new Map<string, (digits: string) => number | string>([
  ["popcount", ones],
  ["parity", (digits) => ones(digits) % 2],
  ["clz", (digits) => leading(digits, "0")],
  ["clrsb", (digits) => leading(digits, digits[0]) - 1],
  ["ctz", trailingZeros],
  ["ffs", (digits) => (digits.includes("1") ? trailingZeros(digits) + 1 : 0)],
  ["bswap", (digits) => `0b${digits.match(/.{8}/g)?.reverse().join("")}`],
]);

/** Undefined unless the callee is one of them, and is declared by the library. */
export function foldCall(call: Call): Expression | undefined {
  const { span, type } = call;
  const callee = calledFunction(call);
  if (!callee || !isSystemFile(callee.span.file) || call.arguments.length === 0) return undefined;
  const operands = call.arguments.map(evaluateConstant);
  if (type.kind === "integer") {
    const value = integerResult(callee.name, operands[0], call.arguments[0].type);
    return value === undefined ? undefined : { kind: "integer", span, type, value: wrapInteger(value, type) };
  }
  if (type.kind !== "floating" || type.name === "long double") return undefined;
  const reals = operands.flatMap((operand) => (operand?.kind === "floating" ? [operand.value] : []));
  const compute = overReals.get(type.name === "float" ? callee.name.slice(0, -1) : callee.name);
  const exact = compute && reals.length === operands.length ? compute(...reals) : Number.NaN;
  const value = type.name === "float" ? Math.fround(exact) : exact;
  // Any other result would set errno.
  return Number.isFinite(value) ? { kind: "floating", span, type, value, low: 0 } : undefined;
}

function integerResult(name: string, operand: Constant | undefined, type: CType): bigint | undefined {
  if (name === "strlen" && operand?.kind === "address" && operand.base.kind === "string") {
    const end = operand.offset < 0 ? -1 : operand.base.bytes.indexOf(0, operand.offset);
    return end < 0 ? undefined : BigInt(end - operand.offset);
  }
  if (operand?.kind !== "integer" || type.kind !== "integer") return undefined;
  if (/^l{0,2}abs$/.test(name)) return magnitude(operand.value);
  const compute = overBits.get(/^__(.+?)(l{0,2}|\d+)$/.exec(name)?.[1] ?? "");
  return compute && BigInt(compute(operand.value.toString(2).padStart(type.size * 8, "0")));
}
