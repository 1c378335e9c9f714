import { type Mnemonic, trapCodes } from "../../../runtime/isa/instructions.ts";
import type { BinaryOperator, Instruction, Operand } from "../../ir/ir.ts";
import { constant, isFloat, isRegister } from "../../ir/operands.ts";
import { type MachineRegister, zero } from "../machine-code.ts";
import { fitsSigned16, fitsUnsigned16 } from "../numbers.ts";
import { formatOf } from "./conversions.ts";
import type { Selector } from "./selector.ts";
import { immediateOf, read, shiftWide } from "./values.ts";

const commutative: ReadonlySet<BinaryOperator> = new Set(["add", "mul", "and", "or", "xor"]);

const shifts = { shl: "sll", shr: "srl", sar: "sra" } as const;

/** The operations that leave their result in `hi` or `lo`. Each has a 64-bit form with a `d` in front. */
const throughHiLo = {
  mul: { start: "mult", fetch: "mflo", divides: false },
  mulhs: { start: "mult", fetch: "mfhi", divides: false },
  mulhu: { start: "multu", fetch: "mfhi", divides: false },
  div: { start: "div", fetch: "mflo", divides: true },
  udiv: { start: "divu", fetch: "mflo", divides: true },
  rem: { start: "div", fetch: "mfhi", divides: true },
  urem: { start: "divu", fetch: "mfhi", divides: true },
} as const;

export function selectUnary(code: Selector, { operator, result, value }: Instruction & { op: "unary" }): void {
  const type = code.typeOf(result);
  const [target, operand] = [code.register(result), read(code, value)];
  switch (operator) {
    case "neg":
      if (isFloat(type)) code.emit(`neg.${formatOf(type)}`, [target, operand]);
      else code.emit(type === "i64" ? "dsubu" : "subu", [target, zero, operand]);
      break;
    case "not":
      code.emit("nor", [target, operand, zero]);
      break;
    case "abs":
    case "sqrt":
      code.emit(`${operator}.${formatOf(type)}`, [target, operand]);
      break;
    case "zext8":
    case "zext16":
      code.emit("andi", [target, operand, operator === "zext8" ? 0xff : 0xffff]);
      break;
    case "sext8":
    case "sext16": {
      const count = operator === "sext8" ? 24 : 16;
      code.emit("sra", [target, code.compute("i32", "sll", operand, count), count]);
      break;
    }
  }
}

export function selectBinary(code: Selector, instruction: Instruction & { op: "binary" }): void {
  const { operator, result } = instruction;
  const type = code.typeOf(result);
  const target = code.register(result);
  if (!isFloat(type)) {
    const swaps = commutative.has(operator) && !isRegister(instruction.left);
    const [left, right] = swaps ? [instruction.right, instruction.left] : [instruction.left, instruction.right];
    selectInteger(code, operator, type === "i64", target, read(code, left), right);
  } else if (operator === "add" || operator === "sub" || operator === "mul" || operator === "div") {
    code.emit(`${operator}.${formatOf(type)}`, [target, read(code, instruction.left), read(code, instruction.right)]);
  } else {
    throw new Error(`There is no floating "${operator}".`);
  }
}

export function selectInteger(
  code: Selector,
  operator: BinaryOperator,
  isWide: boolean,
  target: MachineRegister,
  left: MachineRegister,
  right: Operand,
): void {
  const immediate = immediateOf(right);
  const onRegisters = (mnemonic: Mnemonic): void => code.emit(mnemonic, [target, left, read(code, right)]);
  switch (operator) {
    case "add":
    case "sub": {
      const addend = operator === "add" ? immediate : 0 - immediate;
      if (fitsSigned16(addend)) code.emit(isWide ? "daddiu" : "addiu", [target, left, addend]);
      else if (operator === "add") onRegisters(isWide ? "daddu" : "addu");
      else onRegisters(isWide ? "dsubu" : "subu");
      break;
    }
    case "and":
    case "or":
    case "xor":
      if (fitsUnsigned16(immediate)) code.emit(`${operator}i`, [target, left, immediate]);
      else onRegisters(operator);
      break;
    case "shl":
    case "shr":
    case "sar": {
      const shift = shifts[operator];
      if (isRegister(right)) onRegisters(isWide ? `d${shift}v` : `${shift}v`);
      else if (isWide) shiftWide(code, `d${shift}`, target, left, immediate & 63);
      else code.emit(shift, [target, left, immediate & 31]);
      break;
    }
    default:
      if (operator === "mul" && isSmallPowerOfTwo(immediate)) {
        selectInteger(code, "shl", isWide, target, left, constant("i32", 31 - Math.clz32(immediate)));
      } else {
        const { start, fetch, divides } = throughHiLo[operator];
        const second = read(code, right);
        if (divides && (isRegister(right) || immediate === 0)) trapIfZero(code, second, trapCodes.divisionByZero);
        const mayOverflow = (operator === "div" || operator === "rem") && (isRegister(right) || immediate === -1);
        if (mayOverflow && code.abi.trapsDivisionOverflow) checkQuotient(code, isWide, left, second);
        code.emit(isWide ? `d${start}` : start, [left, second]);
        code.emit(fetch, [target]);
      }
  }
}

const isSmallPowerOfTwo = (value: number): boolean => value > 1 && value <= 2 ** 30 && (value & (value - 1)) === 0;

/** Only the least integer divided by -1 overflows. */
function checkQuotient(code: Selector, isWide: boolean, dividend: MachineRegister, divisor: MachineRegister): void {
  const type = isWide ? "i64" : "i32";
  const least = read(code, constant(type, -(2n ** (isWide ? 63n : 31n))));
  const unlikeLeast = code.compute(type, "xor", dividend, least);
  const unlikeMinusOne = code.compute(type, "nor", divisor, zero);
  trapIfZero(code, code.compute(type, "or", unlikeLeast, unlikeMinusOne), trapCodes.divisionOverflow);
}

/** Optimized code raises the same trap without a branch. */
function trapIfZero(code: Selector, value: MachineRegister, trapCode: number): void {
  if (code.settings.level > 0) code.emit("teq", [value, zero, trapCode]);
  else code.unless("bne", [value, zero], () => code.emit("break", [trapCode]));
}
