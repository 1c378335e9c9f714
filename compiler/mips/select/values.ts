/** Getting values, constants above all, into registers. */
import type { Constant, Operand, ValueType } from "../../ir/ir.ts";
import { isFloat, isRegister } from "../../ir/operands.ts";
import { type MachineRegister, move, zero } from "../machine-code.ts";
import { fitsSigned16, fitsUnsigned16 } from "../numbers.ts";
import type { Selector, Value } from "./selector.ts";

/** An integer constant as a number, which is exact whenever it is small enough for an instruction. Otherwise NaN. */
export const immediateOf = (operand: Operand): number => (isRegister(operand) ? Number.NaN : Number(operand.value));

/** A register that holds the value. It must not be written to. */
export function inRegister(code: Selector, value: Value): MachineRegister {
  if (typeof value === "number") return value;
  if (!isFloat(value.type) && Number(value.value) === 0) return zero;
  const register = code.temporary(value.type);
  loadConstant(code, register, value);
  return register;
}

export const read = (code: Selector, operand: Operand): MachineRegister => inRegister(code, code.value(operand));

export function assign(code: Selector, type: ValueType, target: MachineRegister, value: Value): void {
  if (typeof value === "number") code.append(move(type, target, value, code.span));
  else loadConstant(code, target, value);
}

/** The integer of the same size and bits as a floating constant. */
export function bitsOf({ type, value }: Constant): Constant {
  const view = new DataView(new ArrayBuffer(8));
  if (type === "f32") view.setFloat32(0, value);
  else view.setFloat64(0, Number(value));
  return type === "f32" ? { type: "i32", value: view.getInt32(0) } : { type: "i64", value: view.getBigInt64(0) };
}

/** A 64-bit shift by a constant, which has one instruction for counts below 32 and another for the rest. */
export function shiftWide(
  code: Selector,
  mnemonic: "dsll" | "dsrl" | "dsra",
  target: MachineRegister,
  value: MachineRegister,
  count: number,
): void {
  code.emit(count < 32 ? mnemonic : (`${mnemonic}32` as const), [target, value, count % 32]);
}

function loadConstant(code: Selector, target: MachineRegister, constant: Constant): void {
  switch (constant.type) {
    case "i32":
      loadWord(code, target, constant.value);
      break;
    case "i64":
      loadDoubleword(code, target, constant.value);
      break;
    case "f32":
      code.emit("mtc1", [inRegister(code, bitsOf(constant)), target]);
      break;
    case "f64":
      loadDouble(code, target, BigInt(bitsOf(constant).value));
      break;
  }
}

function loadWord(code: Selector, target: MachineRegister, value: number): void {
  if (value === 0) code.emit("or", [target, zero, zero]);
  else if (fitsSigned16(value)) code.emit("addiu", [target, zero, value]);
  else if (fitsUnsigned16(value)) code.emit("ori", [target, zero, value]);
  else {
    code.emit("lui", [target, value >>> 16]);
    if (value & 0xffff) code.emit("ori", [target, target, value & 0xffff]);
  }
}

function loadDoubleword(code: Selector, target: MachineRegister, value: bigint): void {
  if (value === BigInt.asIntN(32, value)) {
    loadWord(code, target, Number(value));
  } else if (value > 0n && (value & (value + 1n)) === 0n) {
    loadWord(code, target, -1);
    shiftWide(code, "dsrl", target, target, 64 - value.toString(2).length);
  } else if (value & 0xffffn) {
    loadDoubleword(code, target, value & ~0xffffn);
    code.emit("ori", [target, target, Number(value & 0xffffn)]);
  } else {
    const trailingZeros = (value & -value).toString(2).length - 1;
    // Where one lui can give the upper word as it is, a reader will recognize it.
    const count = trailingZeros >= 48 ? 32 : trailingZeros;
    loadDoubleword(code, target, value >> BigInt(count));
    shiftWide(code, "dsll", target, target, count);
  }
}

/** A double with a short mantissa is built in an integer register; any other comes from memory. */
function loadDouble(code: Selector, target: MachineRegister, bits: bigint): void {
  if (code.wordType === "i64" && BigInt.asUintN(32, bits) === 0n) {
    code.emit("dmtc1", [inRegister(code, { type: "i64", value: bits }), target]);
    return;
  }
  const symbol = code.settings.pool.double(bits);
  const base = code.temporary(code.pointerType);
  code.emit("lui", [base, 0], { kind: "high", symbol, addend: 0 });
  code.emit("ldc1", [target, 0, base], { kind: "low", symbol, addend: 0 });
}
