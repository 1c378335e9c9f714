/**
 * Register allocation by priority. Each value, the busiest first, takes a register that is free wherever it is live.
 * One that lives across calls wants a callee-saved register; failing that it takes another and is saved around the
 * calls, if that is cheaper than living in the frame.
 */

import type { Abi } from "../../../runtime/isa/abi.ts";
import type { RegisterNumber } from "../../../runtime/isa/executable.ts";
import { framePointer } from "../../../runtime/isa/registers.ts";
import { isFloat } from "../../ir/operands.ts";
import { conventions, scalarSize } from "../conventions.ts";
import {
  type FrameObject,
  firstVirtual,
  frameObject,
  isFloatRegister,
  type MachineFunction,
  type MachineRegister,
} from "../machine-code.ts";
import { coalesce } from "./coalesce.ts";
import { analyzeLiveness, type Liveness, type Ranges } from "./live-ranges.ts";
import { bitOf, Occupancy } from "./occupancy.ts";

export const spilled = -1;

export interface Allocation {
  /** By register: its real register, or `spilled`. */
  readonly registers: Int32Array;
  /** The room of a register that is spilled, or saved around calls. */
  homeOf(register: MachineRegister): FrameObject;
  /** The virtual registers to save around a call, by its instruction number. */
  readonly savedAround: ReadonlyMap<number, readonly MachineRegister[]>;
  readonly calleeSavedInUse: readonly RegisterNumber[];
}

/** The integer registers, or the floating ones. */
interface Bank {
  readonly occupancy: Occupancy;
  readonly callerSaved: readonly RegisterNumber[];
  readonly calleeSaved: readonly RegisterNumber[];
  readonly all: readonly RegisterNumber[];
}

export function allocateRegisters(code: MachineFunction, abi: Abi): Allocation {
  return new Allocator(code, abi).run();
}

class Allocator {
  private readonly liveness: Liveness;
  private readonly leaders: Int32Array;
  private readonly registers: Int32Array;
  private readonly integers: Bank;
  private readonly floats: Bank;
  /** The registers that each one is copied to or from, the most frequent first. */
  private readonly partners = new Map<MachineRegister, MachineRegister[]>();
  private readonly homes = new Map<MachineRegister, FrameObject>();
  private readonly savedAround = new Map<number, MachineRegister[]>();
  private readonly isInUse = new Uint8Array(firstVirtual);

  constructor(
    private readonly code: MachineFunction,
    abi: Abi,
  ) {
    this.liveness = analyzeLiveness(code);
    this.leaders = coalesce(this.liveness, code.types);
    this.registers = this.leaders.map((register) => (register < firstVirtual ? register : spilled));
    this.integers = this.openBank(abi, false);
    this.floats = this.openBank(abi, true);
    for (const { to, from } of this.liveness.copies) {
      append(this.partners, this.leaders[to], this.leaders[from]);
      append(this.partners, this.leaders[from], this.leaders[to]);
    }
  }

  run(): Allocation {
    for (const group of this.byPriority()) for (const register of group) this.allocate(register);
    this.recordLiveIn();
    const calleeSaved = [...this.integers.calleeSaved, ...this.floats.calleeSaved];
    return {
      registers: this.leaders.map((leader) => this.registers[leader]),
      homeOf: (register) => this.homeOf(this.leaders[register]),
      savedAround: this.savedAround,
      calleeSavedInUse: calleeSaved.filter((register) => this.isInUse[register]),
    };
  }

  private recordLiveIn(): void {
    let position = 0;
    for (const block of this.code.blocks) {
      if (block.instructions.length > 0) block.liveIn = this.integers.occupancy.takenIn([position, position + 1]);
      position += 2 * block.instructions.length;
    }
  }

  private openBank(abi: Abi, holdsFloats: boolean): Bank {
    const belongs = (register: RegisterNumber): boolean =>
      isFloatRegister(register) === holdsFloats && !(register === framePointer && this.code.needs.usesFramePointer);
    const callerSaved = conventions[abi.convention].callerSaved.filter(belongs);
    const calleeSaved = conventions[abi.convention].calleeSaved.filter(belongs);
    const occupancy = new Occupancy(2 * this.liveness.instructionCount);
    for (const register of callerSaved) {
      const ranges = this.liveness.ranges[register];
      if (ranges) occupancy.take(register, ranges);
    }
    return { occupancy, callerSaved, calleeSaved, all: [...callerSaved, ...calleeSaved] };
  }

  /** Values that are used often and live briefly come first. Coarse groups keep the order of the code, and save a sort. */
  private byPriority(): MachineRegister[][] {
    const { ranges, weights } = this.liveness;
    const groups = new Map<number, MachineRegister[]>();
    for (let register = firstVirtual; register < ranges.length; register++) {
      const own = ranges[register];
      if (!own) continue;
      let length = 0;
      for (let index = 0; index < own.length; index += 2) length += own[index + 1] - own[index];
      append(groups, Math.round(Math.log2((weights[register] * weights[register]) / length)), register);
    }
    return [...groups].sort(([a], [b]) => b - a).map(([, group]) => group);
  }

  private allocate(register: MachineRegister): void {
    const ranges = this.liveness.ranges[register] ?? [];
    const bank = isFloat(this.code.types[register - firstVirtual]) ? this.floats : this.integers;
    const taken = bank.occupancy.takenIn(ranges);
    const calls = this.callsDuring(ranges);
    let chosen = this.choose(register, calls > 0 ? bank.calleeSaved : bank.all, taken);
    if (chosen === undefined && calls > 0 && 2 * calls < this.liveness.weights[register]) {
      chosen = this.choose(register, bank.callerSaved, taken);
      if (chosen !== undefined) this.saveAroundCalls(register, ranges);
    }
    if (chosen === undefined) return;
    this.registers[register] = chosen;
    this.isInUse[chosen] = 1;
    bank.occupancy.take(chosen, ranges);
  }

  private choose(
    register: MachineRegister,
    from: readonly RegisterNumber[],
    taken: number,
  ): RegisterNumber | undefined {
    for (const partner of this.partners.get(register) ?? []) {
      const wanted = this.registers[partner];
      if (!(taken & bitOf(wanted)) && from.includes(wanted)) return wanted;
    }
    for (const candidate of from) if (!(taken & bitOf(candidate))) return candidate;
    return undefined;
  }

  /** How often a call is expected to run while the value is live. */
  private callsDuring(ranges: Ranges): number {
    const { callsBefore } = this.liveness;
    let calls = 0;
    for (let index = 0; index < ranges.length; index += 2) {
      calls += callsBefore[ranges[index + 1] >> 1] - callsBefore[ranges[index] >> 1];
    }
    return calls;
  }

  private saveAroundCalls(register: MachineRegister, ranges: Ranges): void {
    const { callsBefore } = this.liveness;
    for (let index = 0; index < ranges.length; index += 2) {
      for (let number = ranges[index] >> 1; number < ranges[index + 1] >> 1; number++) {
        if (callsBefore[number + 1] > callsBefore[number]) append(this.savedAround, number, register);
      }
    }
  }

  private homeOf(leader: MachineRegister): FrameObject {
    let home = this.homes.get(leader);
    if (!home) {
      const size = scalarSize(this.code.types[leader - firstVirtual]);
      home = { ...frameObject(size, size), isUsed: true };
      this.homes.set(leader, home);
      this.code.needs.objects.push(home);
    }
    return home;
  }
}

function append<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
