import type { Constant, Operand, Register, ValueType } from "../../ir/ir.ts";
import { constant, isRegister } from "../../ir/operands.ts";

/** A 64-bit integer as two `i32`s. */
export type Pair<Half = Operand> = [high: Half, low: Half];

export const splitConstant = (value: bigint): Pair<Constant> => [constant("i32", value >> 32n), constant("i32", value)];

/** The two `i32` registers that stand for each `i64` register of a function. */
export class Halves {
  private readonly pairs = new Map<Register, Pair<Register>>();

  /** Adds the new registers to `registers`. */
  constructor(registers: ValueType[]) {
    for (let register = registers.length - 1; register >= 0; register--) {
      if (registers[register] !== "i64") continue;
      const count = registers.push("i32", "i32");
      this.pairs.set(register, [count - 2, count - 1]);
    }
  }

  ofRegister(register: Register): Pair<Register> {
    const pair = this.pairs.get(register);
    if (!pair) throw new Error(`Register ${register} is not a 64-bit integer.`);
    return pair;
  }

  of(operand: Operand): Pair {
    return isRegister(operand) ? this.ofRegister(operand) : splitConstant(BigInt(operand.value));
  }
}
