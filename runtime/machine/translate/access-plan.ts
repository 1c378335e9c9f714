/** Finds the loads and stores of a block that need no check of their own. */
import { abis } from "../../isa/abi.ts";
import { type Executable, type FunctionInfo, pageSize } from "../../isa/executable.ts";
import { instructionTable, type Mnemonic } from "../../isa/instructions.ts";
import { stackPointer } from "../../isa/registers.ts";
import type { Operation } from "./operation.ts";
import { membersOf } from "./register-set.ts";

/** Accesses through one value of a register, which the first of them checks together. */
export interface AccessGroup {
  readonly kind: "group";
  readonly members: Operation[];
  /** The offsets that they lie between. */
  start: number;
  end: number;
  /** The size of the largest. */
  alignment: number;
  stores: boolean;
}

/** An access is safe if it lies in the frame, or at a known address among the static objects. */
export type AccessPlan = { readonly kind: "frame" | "static" } | AccessGroup;

const partialAccesses: ReadonlySet<Mnemonic> = new Set(["lwl", "lwr", "swl", "swr"]);
const linkedAccesses: ReadonlySet<Mnemonic> = new Set(["ll", "lld", "sc", "scd"]);
/** With room for rounding, so that a group lies in two pages at most. */
const widestGroup = pageSize - 16;

export const mayBeMisaligned = ({ mnemonic }: Operation, { abi }: Executable): boolean =>
  abis[abi].allowsMisaligned && !linkedAccesses.has(mnemonic);

/** A group has one rule for alignment, which the access must be content with. */
function suitsPlan(operation: Operation, size: number, executable: Executable): boolean {
  if (partialAccesses.has(operation.mnemonic)) return false;
  return abis[executable.abi].allowsMisaligned
    ? mayBeMisaligned(operation, executable)
    : operation.operands[1] % size === 0;
}

/** An access that is left out, or is the only one of its group, is checked by itself. */
export function planAccesses(
  operations: readonly Operation[],
  info: FunctionInfo,
  executable: Executable,
): Map<Operation, AccessPlan> {
  const plans = new Map<Operation, AccessPlan>();
  const constants = new Map<number, number>();
  const groups = new Map<number, AccessGroup>();
  for (const operation of operations) {
    const { access } = instructionTable[operation.mnemonic];
    const [target, offset, base] = operation.operands;
    if (access && suitsPlan(operation, access.size, executable)) {
      const stores = access.kind === "store";
      const address = (constants.get(base) ?? Number.NaN) + offset;
      const lowest = (stores ? executable.data : executable.readOnly).address;
      if (base === stackPointer && offset >= 0 && offset + access.size <= info.frame.size) {
        plans.set(operation, { kind: "frame" });
      } else if (address >= lowest && address + access.size <= executable.end && address % access.size === 0) {
        plans.set(operation, { kind: "static" });
      } else {
        plans.set(operation, join(groups, operation, access.size, stores));
      }
    }
    const constant = constantResult(operation, constants);
    for (const register of membersOf(operation.writes)) {
      constants.delete(register);
      groups.delete(register);
    }
    if (constant !== undefined && target !== 0) constants.set(target, constant);
  }
  return plans;
}

function join(groups: Map<number, AccessGroup>, operation: Operation, size: number, stores: boolean): AccessGroup {
  const [, offset, base] = operation.operands;
  const open = groups.get(base);
  const fits = open && Math.max(open.end, offset + size) - Math.min(open.start, offset) <= widestGroup;
  const group: AccessGroup = fits
    ? open
    : { kind: "group", members: [], start: offset, end: offset, alignment: size, stores };
  group.members.push(operation);
  group.start = Math.min(group.start, offset);
  group.end = Math.max(group.end, offset + size);
  group.alignment = Math.max(group.alignment, size);
  group.stores ||= stores;
  groups.set(base, group);
  return group;
}

/** The address of a static object is made by `lui`, and perhaps an addition. */
function constantResult({ mnemonic, operands }: Operation, constants: ReadonlyMap<number, number>): number | undefined {
  if (mnemonic === "lui") return operands[1] << 16;
  const source = mnemonic === "addiu" || mnemonic === "daddiu" ? constants.get(operands[1]) : undefined;
  return source === undefined ? undefined : source + operands[2];
}
