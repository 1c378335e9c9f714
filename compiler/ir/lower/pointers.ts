/** Sizes and pointer arithmetic (manual 6.7). */
import { sizeOf } from "../../check/measure.ts";
import type { Expression, LengthBinding, PointerDifference } from "../../check/tree.ts";
import type { CType } from "../../check/types.ts";
import type { Operand } from "../ir.ts";
import { constant, isRegister } from "../operands.ts";
import type { Builder } from "./builder.ts";
import { probe, probePointerPair } from "./check-probes.ts";
import type { Lowering } from "./context.ts";
import { resize, toPointerWidth } from "./conversions.ts";
import { hasVariableSize } from "./representation.ts";

export function bindLengths(lowering: Lowering, lengths: readonly LengthBinding[]): void {
  const { code, frame } = lowering;
  for (const { length, value } of lengths) {
    const count = toPointerWidth(code, lowering.scalar(value), value.type);
    probe(lowering, () => ({ kind: "length" }), [count], value.span);
    code.store(frame.lengthOf(length), count);
  }
}

/** As wide as a pointer. As in GNU C, `void` and functions count as one byte. */
export function byteSize(lowering: Lowering, type: CType): Operand {
  const { code, frame } = lowering;
  if (type.kind !== "array" || !hasVariableSize(type)) return constant(code.pointerType, sizeOf(type) ?? 1);
  const count =
    typeof type.length === "object"
      ? code.load(frame.lengthOf(type.length))
      : constant(code.pointerType, type.length ?? 0);
  return scale(code, count, byteSize(lowering, type.element));
}

const strideOf = (lowering: Lowering, pointer: CType): Operand =>
  byteSize(lowering, pointer.kind === "pointer" ? pointer.target : pointer);

/** The power of two that a constant size is, if it is one. */
function exponentOf(size: Operand): number | undefined {
  const exponent = isRegister(size) ? Number.NaN : Math.log2(Number(size.value));
  return Number.isInteger(exponent) ? exponent : undefined;
}

function scale(code: Builder, count: Operand, size: Operand): Operand {
  if (!isRegister(count) && !isRegister(size)) return constant(count.type, BigInt(count.value) * BigInt(size.value));
  const exponent = exponentOf(size);
  return exponent === undefined ? code.binary("mul", count, size) : code.withNumber("shl", count, exponent);
}

/** The distance in bytes that an index stands for. */
export function byteOffset(
  lowering: Lowering,
  pointer: CType,
  index: Expression,
  onCount?: (count: Operand) => void,
): Operand {
  const count = toPointerWidth(lowering.code, lowering.scalar(index), index.type);
  onCount?.(count);
  return scale(lowering.code, count, strideOf(lowering, pointer));
}

export function lowerPointerDifference(lowering: Lowering, { left, right, type }: PointerDifference): Operand {
  const { code, abi } = lowering;
  const [first, second] = [lowering.scalar(left), lowering.scalar(right)];
  probePointerPair(lowering, "-", first, second);
  const bytes = code.binary("sub", first, second);
  const stride = strideOf(lowering, left.type);
  const exponent = exponentOf(stride);
  const count = exponent === undefined ? code.binary("div", bytes, stride) : code.withNumber("sar", bytes, exponent);
  return fromPointerWidth(code, count, abi.pointerSize, type);
}

/** Traditional C keeps sizes and differences in 32 bits even where pointers have 64. */
export const fromPointerWidth = (code: Builder, value: Operand, size: 4 | 8, to: CType): Operand =>
  to.kind === "integer" ? resize(code, value, { size, signed: to.signed }, to) : value;
