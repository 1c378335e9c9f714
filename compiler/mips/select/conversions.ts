import type { Instruction, Operand, Register, ValueType } from "../../ir/ir.ts";
import { isRegister } from "../../ir/operands.ts";
import type { MachineRegister } from "../machine-code.ts";
import { splitConstant } from "../wide/halves.ts";
import { access, inFrame } from "./addresses.ts";
import type { Selector, Value } from "./selector.ts";
import { assign, bitsOf, inRegister, read } from "./values.ts";

export const formatOf = (type: ValueType): "s" | "d" => (type === "f32" ? "s" : "d");

export function selectConversion(code: Selector, { operator, result, value }: Instruction & { op: "convert" }): void {
  const target = code.register(result);
  const [from, to] = [code.typeOf(value), code.typeOf(result)];
  switch (operator) {
    case "sign-extend":
      // A 32-bit value is always kept sign-extended.
      assign(code, to, target, code.value(value));
      break;
    case "zero-extend":
      code.emit("dsrl32", [target, code.compute(to, "dsll32", read(code, value), 0), 0]);
      break;
    case "truncate":
      code.emit("sll", [target, read(code, value), 0]);
      break;
    case "int-to-float": {
      const bits = code.temporary(from === "i64" ? "f64" : "f32");
      code.emit(from === "i64" ? "dmtc1" : "mtc1", [read(code, value), bits]);
      code.emit(`cvt.${formatOf(to)}.${from === "i64" ? "l" : "w"}`, [target, bits]);
      break;
    }
    case "float-to-int": {
      const bits = code.temporary(to === "i64" ? "f64" : "f32");
      code.emit(`trunc.${to === "i64" ? "l" : "w"}.${formatOf(from)}`, [bits, read(code, value)]);
      code.emit(to === "i64" ? "dmfc1" : "mfc1", [target, bits]);
      break;
    }
    case "float-to-float":
      if (from === to) assign(code, to, target, code.value(value));
      else code.emit(to === "f32" ? "cvt.s.d" : "cvt.d.s", [target, read(code, value)]);
      break;
    case "bits":
      fromWords(code, result, toWords(code, value));
      break;
  }
}

/** The bits of a scalar as integer registers hold them: two words, high first, if one is too narrow. */
export function toWords(code: Selector, operand: Operand): Value[] {
  const { halves } = code.settings;
  const type = code.typeOf(operand);
  if (type === "i32" || (type === "i64" && !halves)) return [code.value(operand)];
  if (!isRegister(operand)) {
    const bits = type === "i64" ? operand : bitsOf(operand);
    return halves && bits.type === "i64" ? splitConstant(bits.value) : [bits];
  }
  if (type === "i64" && halves) return halves.ofRegister(operand).map((half) => code.register(half));
  const register = code.register(operand);
  if (type === "f32") return [code.compute("i32", "mfc1", register)];
  if (!halves) return [code.compute("i64", "dmfc1", register)];
  // Going through memory works whether the floating registers have 32 bits or 64.
  access(code, "sdc1", register, inFrame(code, code.transfer));
  return [0, 4].map((offset): MachineRegister => {
    const word = code.temporary("i32");
    access(code, "lw", word, inFrame(code, code.transfer, offset));
    return word;
  });
}

/** The reverse of `toWords`. */
export function fromWords(code: Selector, result: Register, words: readonly Value[]): void {
  const { halves } = code.settings;
  const type = code.typeOf(result);
  const target = code.register(result);
  if (type === "i64" && halves) {
    for (const [index, half] of halves.ofRegister(result).entries())
      assign(code, "i32", code.register(half), words[index]);
  } else if (type === "i32" || type === "i64") {
    assign(code, type, target, words[0]);
  } else if (words.length === 1) {
    code.emit(type === "f32" ? "mtc1" : "dmtc1", [inRegister(code, words[0]), target]);
  } else {
    for (const [index, word] of words.entries()) {
      access(code, "sw", inRegister(code, word), inFrame(code, code.transfer, 4 * index));
    }
    access(code, "ldc1", target, inFrame(code, code.transfer));
  }
}
