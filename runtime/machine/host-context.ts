import { abis } from "../isa/abi.ts";
import type { RegisterNumber } from "../isa/executable.ts";
import { firstFloatRegister } from "../isa/registers.ts";
import type { HostCallContext } from "./host-call.ts";
import type { Machine } from "./machine.ts";
import type { Memory } from "./memory.ts";
import { floatControlWord } from "./thread.ts";

export const resultRegister = 2;
export const firstArgument = 4;

/** Two views of registers that are laid out as a thread's. */
interface Registers {
  readonly words: Int32Array;
  readonly doubles: Float64Array;
}

/** The arguments of the `syscall` that a set of registers describes. */
export class CallArguments implements HostCallContext {
  readonly memory: Memory;
  private readonly hasWidePointers: boolean;

  constructor(
    private readonly machine: Machine,
    private readonly registers: Registers,
  ) {
    this.memory = machine.memory;
    this.hasWidePointers = abis[machine.executable.abi].pointerSize === 8;
  }

  integer(index: number): number {
    return this.registers.words[2 * (firstArgument + index)];
  }

  /** A `long`: as wide as a pointer, and signed. */
  long(index: number): number {
    return this.hasWidePointers
      ? this.high(firstArgument + index) * 2 ** 32 + (this.integer(index) >>> 0)
      : this.integer(index);
  }

  pointer(index: number): number {
    const low = this.integer(index) >>> 0;
    return this.hasWidePointers ? (this.high(firstArgument + index) >>> 0) * 2 ** 32 + low : low;
  }

  double(index: number): number {
    return this.registers.doubles[firstFloatRegister + 12 + 2 * index];
  }

  get floatControl(): number {
    return this.registers.words[floatControlWord];
  }

  set floatControl(bits: number) {
    this.registers.words[floatControlWord] = bits;
  }

  /** Does the call and leaves its result in the registers, if it is a host call. */
  tryHostCall(): boolean {
    const { words, doubles } = this.registers;
    const call = this.machine.hostCalls[words[2 * resultRegister]];
    if (call === undefined) return false;
    const result = call.compute(this);
    if (call.result === "double") {
      doubles[firstFloatRegister] = result;
    } else {
      words[2 * resultRegister] = result;
      words[2 * resultRegister + 1] = result >> 31;
    }
    return true;
  }

  private high(register: RegisterNumber): number {
    return this.registers.words[2 * register + 1];
  }
}
