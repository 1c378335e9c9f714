import type { RegisterNumber } from "../../isa/executable.ts";
import { registerCount } from "../../isa/registers.ts";

/** Bit `r` stands for register `r`. */
export type RegisterSet = bigint;

const singletons = Array.from({ length: registerCount }, (_, register) => 1n << BigInt(register));

/** All but `$0`. */
export const allRegisters: RegisterSet = (1n << BigInt(registerCount)) - 2n;

export function setOf(registers: readonly RegisterNumber[]): RegisterSet {
  return registers.reduce((set, register) => set | singletons[register], 0n);
}

export function only(register: RegisterNumber): RegisterSet {
  return singletons[register];
}

export function has(set: RegisterSet, register: RegisterNumber): boolean {
  return (set & singletons[register]) !== 0n;
}

export function membersOf(set: RegisterSet): RegisterNumber[] {
  const members: RegisterNumber[] = [];
  for (let first = 0, rest = set; rest !== 0n; first += 30, rest >>= 30n) {
    for (let bits = Number(rest & 0x3fff_ffffn); bits !== 0; bits &= bits - 1) {
      members.push(first + 31 - Math.clz32(bits & -bits));
    }
  }
  return members;
}
