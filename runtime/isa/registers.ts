import { abis } from "./abi.ts";
import type { AbiName, RegisterNumber } from "./executable.ts";

/** `$fN` is register `firstFloatRegister + N`. The numbers after the floating registers name the remaining state. */
export const firstFloatRegister = 32;
export const hiRegister = 64;
export const loRegister = 65;
/** The eight floating condition codes, `$fcc0` first. */
export const firstConditionRegister = 66;
export const registerCount = 74;

export const stackPointer = 29;
export const framePointer = 30;
export const returnAddress = 31;

const namesBelow8 = "zero at v0 v1 a0 a1 a2 a3";
const namesFrom16 = "s0 s1 s2 s3 s4 s5 s6 s7 t8 t9 k0 k1 gp sp fp ra";
const oldNames = `${namesBelow8} t0 t1 t2 t3 t4 t5 t6 t7 ${namesFrom16}`.split(" ");
const newNames = `${namesBelow8} a4 a5 a6 a7 t0 t1 t2 t3 ${namesFrom16}`.split(" ");

/** The name that GNU `as` accepts under this ABI; with no ABI, an integer register goes by its number. */
export function registerName(register: RegisterNumber, abi?: AbiName): string {
  if (register >= firstConditionRegister) return `$fcc${register - firstConditionRegister}`;
  if (register >= hiRegister) return register === hiRegister ? "hi" : "lo";
  if (register >= firstFloatRegister) return `$f${register - firstFloatRegister}`;
  if (abi === undefined) return `$${register}`;
  return `$${(abis[abi].convention === "o32" ? oldNames : newNames)[register]}`;
}
