/** C's conversions and operators, on values that have been read. */
import type { DebugType } from "../../isa/debug-info.ts";
import type { MemoryObject } from "../../observe/check/memory-view.ts";
import { type Scalar, wrap } from "../place.ts";
import { refuse } from "./problem.ts";

export interface Computed {
  readonly type: DebugType;
  readonly value: Scalar;
  /** What a pointer was made from, if that is known. */
  readonly object?: MemoryObject;
}

export const truth = (isTrue: boolean, type: DebugType): Computed => ({ type, value: BigInt(isTrue) });

export const isTrue = ({ value }: Computed): boolean => Number(value) !== 0;

export const escapes: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

export function convert(from: Computed, type: DebugType): Computed {
  const { value } = from;
  if (type.kind === "floating") return { type, value: type.size === 4 ? Math.fround(Number(value)) : Number(value) };
  if (type.kind !== "integer" && type.kind !== "pointer") refuse(`Nothing can be converted to ${type.name}.`);
  if (type.kind === "integer" && type.style === "boolean") return { type, value: BigInt(isTrue(from)) };
  if (typeof value === "bigint") return { type, value: wrap(value, type) };
  const whole = Number.isFinite(value) ? BigInt(Math.trunc(value)) : undefined;
  if (whole === undefined || wrap(whole, type) !== whole) refuse(`${value} does not fit in ${type.name}.`);
  return { type, value: whole };
}

const comparisons: Readonly<Record<string, (left: Scalar, right: Scalar) => boolean>> = {
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
};

const floatingOperations: Readonly<Record<string, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

const divisor = (value: bigint): bigint => (value === 0n ? refuse("This divides by zero.") : value);

const integerOperations: Readonly<Record<string, (left: bigint, right: bigint) => bigint>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / divisor(right),
  "%": (left, right) => left % divisor(right),
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
};

/** The operands have been converted as the operator needs, and `type` is that of the result. */
export function unaryOperation(operator: string, operand: Computed, type: DebugType): Computed {
  const { value } = operand;
  if (operator === "!") return truth(!isTrue(operand), type);
  return convert({ type, value: operator === "+" ? value : operator === "-" ? -value : ~value }, type);
}

export function binaryOperation(operator: string, left: Computed, right: Computed, type: DebugType): Computed {
  const [a, b] = [left.value, right.value];
  if (operator in comparisons) return truth(comparisons[operator](a, b), type);
  if (left.type.kind === "pointer") return pointerOperation(operator, left, left.type.target, right, type);
  if (operator === "<<" || operator === ">>") return shift(operator, BigInt(a), BigInt(b), type);
  if (type.kind === "integer") return convert({ type, value: integerOperations[operator](BigInt(a), BigInt(b)) }, type);
  return convert({ type, value: floatingOperations[operator](Number(a), Number(b)) }, type);
}

function shift(operator: string, value: bigint, count: bigint, type: DebugType): Computed {
  if (count < 0 || count >= 8 * type.size) refuse(`Shifting ${type.name} by ${count} is undefined.`);
  return { type, value: wrap(operator === "<<" ? value << count : value >> count, type) };
}

/** As in the program, `void` counts as one byte. */
function pointerOperation(
  operator: string,
  left: Computed,
  target: DebugType,
  right: Computed,
  type: DebugType,
): Computed {
  const size = BigInt(target.size || (target.kind === "void" ? 1 : refuse(`The size of ${target.name} is not known.`)));
  const [a, b] = [BigInt(left.value), BigInt(right.value)];
  if (right.type.kind === "pointer") return { type, value: wrap((a - b) / size, type) };
  return { ...left, value: wrap(operator === "+" ? a + b * size : a - b * size, left.type) };
}
