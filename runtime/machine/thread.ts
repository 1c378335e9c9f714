import type { RegisterNumber } from "../isa/executable.ts";
import { registerCount, stackPointer } from "../isa/registers.ts";
import { Fault } from "./fault.ts";
import { type Memory, rights } from "./memory.ts";

/** State that no instruction names, kept with the registers so that copying them copies it too. */
export const hiddenRegisters = {
  /** Takes what is written to `$0`. */
  discard: registerCount,
  /** The index in memory that `ll` watches, or 0, and the value that it saw there. */
  linkIndex: registerCount + 1,
  linkValue: registerCount + 2,
  /** The address of the latest `jr` or `jalr` that could have gone astray. */
  lastJump: registerCount + 3,
  /** The direction of rounding and the flags of <fenv.h>. */
  floatControl: registerCount + 4,
} as const;

export const floatControlWord = 2 * hiddenRegisters.floatControl;

export const registerFileSize = (registerCount + Object.keys(hiddenRegisters).length) * 8;

/** A stack is mapped in steps of this size as `$sp` goes down, so that the next run has little to clear. */
const stackStep = 1 << 18;

export interface Stack {
  readonly top: number;
  /** The lowest address that it may ever use. */
  readonly limit: number;
  /** The lowest address that is mapped so far. */
  floor: number;
  /** Another thread's stack may lie below, where a large frame would land without a fault. */
  hasNeighbour?: boolean;
}

/** All the state of one thread of execution, apart from memory. */
export class Thread {
  /** Register `r` is the words `2r` (low half) and `2r + 1`. A `float` is a low half, under a high half of zero. */
  readonly words = new Int32Array(registerFileSize / 4);
  readonly floats = new Float32Array(this.words.buffer);
  readonly doubles = new Float64Array(this.words.buffer);
  /** Never a delay slot: a branch and its slot run as one. */
  pc = 0;
  instructions = 0;
  /** For hooks: the other threads' instructions so far, and its own that `instructions` does not count yet. */
  othersInstructions = 0;
  uncounted = 0;

  /** The first thread is number 0. Any other has its thread-local data at the top of its stack, from `stack.top` on. */
  constructor(
    readonly stack: Stack,
    readonly id = 0,
  ) {}

  /** In a hook that runs before an instruction: how many the whole process has run. */
  get time(): number {
    return this.othersInstructions + this.instructions + this.uncounted;
  }

  /** A register's low half, signed. */
  get(register: RegisterNumber): number {
    return this.words[2 * register];
  }

  /** Sets a register to a 32-bit value, extending its sign. */
  set(register: RegisterNumber, value: number): void {
    this.words[2 * register] = value;
    this.words[2 * register + 1] = value >> 31;
  }

  /** Maps the stack down to `$sp`, unless that has left the stack. */
  growStack(memory: Memory): void {
    const pointer = this.get(stackPointer);
    const { stack } = this;
    if (pointer < stack.limit && stack.hasNeighbour) throw new Fault({ kind: "stack-overflow" });
    if (pointer >= stack.floor || pointer < stack.limit) return;
    const floor = Math.max(stack.limit, pointer - (pointer % stackStep));
    memory.protect(floor, stack.floor, rights.read | rights.write);
    stack.floor = floor;
  }
}
