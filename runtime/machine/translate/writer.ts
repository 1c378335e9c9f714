import type { FunctionInfo } from "../../isa/executable.ts";
import type { Machine } from "../machine.ts";
import type { AccessPlan } from "./access-plan.ts";
import { controlFields, outcomes } from "./control-block.ts";
import { Locals } from "./locals.ts";
import type { Operation } from "./operation.ts";
import { allRegisters, type RegisterSet } from "./register-set.ts";
import { type Code, getLocal, i32, i64, setLocal } from "./wasm/code.ts";
import { type Label, Scopes } from "./wasm/scopes.ts";

/** What translated code is made for. */
export interface Target extends Machine {
  /** The index in memory of this worker's control block. */
  readonly controlBlock: number;
  /** Whether the program can go on after a memory fault. If not, few registers need be right at one. */
  readonly resumesFaults: boolean;
}

type Field = keyof typeof controlFields;

/** Gives the code for one instruction. That of a branch or jump leaves its decision in the writer's `decision`. */
export type Translation = (operands: readonly number[], writer: Writer, operation: Operation) => Code;

/** The state of writing one function, and the ways out of it. */
export class Writer {
  readonly locals: Locals;
  readonly scopes = new Scopes();
  /** Takes the doubleword for `controlFields.pc`. */
  readonly wayOut: Label = {};
  readonly fuel: number;
  readonly decision: number;
  /** Instructions that have run by this point and are not yet taken from the fuel. */
  unpaid = 0;
  /** Those of the block that is being written. */
  accesses: ReadonlyMap<Operation, AccessPlan> = new Map();

  constructor(
    readonly target: Target,
    readonly info: FunctionInfo,
  ) {
    this.locals = new Locals(target.controlBlock);
    this.fuel = this.locals.named("fuel");
    this.decision = this.locals.named("decision");
  }

  getField(field: Field): Code {
    return i32.load(i32.constant(0), this.target.controlBlock + controlFields[field]);
  }

  setField(field: Field, value: Code, type: typeof i32 | typeof i64 = i32): Code {
    return type.store(i32.constant(0), value, this.target.controlBlock + controlFields[field]);
  }

  fuelAfter(instructions: number): Code {
    return instructions === 0 ? getLocal(this.fuel) : i32.subtract(getLocal(this.fuel), i32.constant(instructions));
  }

  pay(instructions: number): Code[] {
    return instructions === 0 ? [] : [setLocal(this.fuel, this.fuelAfter(instructions))];
  }

  /** Leaves translated code, to go on at an address that is known or computed. */
  leave(
    outcome: keyof typeof outcomes,
    pc: number | { readonly computed: Code },
    keep: RegisterSet,
    unpaid = this.unpaid,
  ): Code {
    const tag = outcomes[outcome] * 2 ** 32;
    const word =
      typeof pc === "number" ? i64.constant(tag + pc) : i64.or(i64.constant(tag), i64.extendUnsigned(pc.computed));
    return [this.locals.flush(keep), this.pay(unpaid), word, this.scopes.branch(this.wayOut)];
  }

  /** Has the interpreter run an operation instead, from its branch if it is in a delay slot. */
  defer({ address, isInSlot }: Operation): Code {
    return isInSlot
      ? this.leave("deferred", address - 4, allRegisters, this.unpaid - 1)
      : this.leave("deferred", address, allRegisters);
  }
}
