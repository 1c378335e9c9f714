import type { RegisterNumber } from "../../isa/executable.ts";
import { firstFloatRegister, hiRegister } from "../../isa/registers.ts";
import type { Holding } from "./register-plan.ts";
import { has, membersOf, only, type RegisterSet } from "./register-set.ts";
import { type Code, f32, f64, getLocal, type IntegerType, i32, i64, setLocal, type ValueType } from "./wasm/code.ts";

/** Each translated function is given the room left on the host's stack, and the address that it was called for. */
export const parameters = { room: 0, address: 1 } as const;
const parameterCount = 2;

const accessors = { i32, i64, f32, f64 };

function isFloat(register: RegisterNumber): boolean {
  return register >= firstFloatRegister && register < hiRegister;
}

function typeOf(register: RegisterNumber, isNarrow: boolean): ValueType {
  if (isFloat(register)) return isNarrow ? "f32" : "f64";
  return isNarrow ? "i32" : "i64";
}

/** From one type that a register can be held in to the other. */
const conversions: Readonly<Record<ValueType, (value: Code) => Code>> = {
  i32: i32.wrap,
  i64: i64.extend,
  f32: (value) => f32.withBits(i32.wrap(i64.bitsOf(value))),
  f64: (value) => f64.withBits(i64.extendUnsigned(i32.bitsOf(value))),
};

/** The locals of a function that is being written, and how they hold the registers at the point reached. */
export class Locals {
  readonly types: ValueType[] = [];
  private readonly indexes = new Map<string | number, number>();
  private dirty: RegisterSet = 0n;
  private narrow: RegisterSet = 0n;

  /** `homes` is where the registers lie in memory. */
  constructor(private readonly homes: number) {}

  /** A local that is no register. */
  named(name: string, type: ValueType = "i32"): number {
    return this.indexFor(name, type);
  }

  assume({ dirty, narrow }: Holding): void {
    this.dirty = dirty;
    this.narrow = narrow;
  }

  isNarrow(register: RegisterNumber): boolean {
    return register === 0 || has(this.narrow, register);
  }

  /** The smaller type that holds all of these integer registers. */
  commonType(...registers: RegisterNumber[]): IntegerType {
    return registers.every((register) => this.isNarrow(register)) ? i32 : i64;
  }

  get({ type }: { readonly type: ValueType }, register: RegisterNumber): Code {
    if (register === 0) return (type === "i32" ? i32 : i64).constant(0);
    const heldAs = typeOf(register, this.isNarrow(register));
    const value = getLocal(this.localOf(register, heldAs));
    return heldAs === type ? value : conversions[type](value);
  }

  /** Build the value first: this changes how the register is read from here on. */
  set({ type }: { readonly type: ValueType }, register: RegisterNumber, value: Code): Code {
    if (register !== 0) this.dirty |= only(register);
    this.narrow = type === "i32" || type === "f32" ? this.narrow | only(register) : this.narrow & ~only(register);
    return setLocal(this.localOf(register, type), value);
  }

  /** Sends home those of the registers that are dirty. It is code for one way out, so it changes no record. */
  flush(registers: RegisterSet): Code[] {
    return membersOf(this.dirty & registers).map((register) => {
      const wide = isFloat(register) ? f64 : i64;
      return wide.store(i32.constant(0), this.get(wide, register), this.homeOf(register));
    });
  }

  /** Fills the locals from home, as a block expects them. */
  fetch({ cached, narrow }: Holding): Code[] {
    return membersOf(cached).map((register) => {
      const type = typeOf(register, has(narrow, register));
      return setLocal(this.localOf(register, type), accessors[type].load(i32.constant(0), this.homeOf(register)));
    });
  }

  /** Changes the locals from how they are to how a block expects them. */
  adapt(target: Holding, live: RegisterSet): Code[] {
    const converted = membersOf(target.cached & (target.narrow ^ this.narrow)).map((register) => {
      const type = typeOf(register, has(target.narrow, register));
      return setLocal(this.localOf(register, type), this.get({ type }, register));
    });
    return [...this.flush(live & ~target.dirty), ...converted];
  }

  homeOf(register: number): number {
    return this.homes + 8 * register;
  }

  private localOf(register: RegisterNumber, type: ValueType): number {
    return this.indexFor(2 * register + (type === "i32" || type === "f32" ? 0 : 1), type);
  }

  private indexFor(key: string | number, type: ValueType): number {
    const index = this.indexes.get(key) ?? parameterCount + this.types.push(type) - 1;
    this.indexes.set(key, index);
    return index;
  }
}
