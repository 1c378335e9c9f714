/** Finds work for the delay slot of a branch, a jump or a call. */
import { instructionTable, registersRead, registersWritten } from "../../runtime/isa/instructions.ts";
import { stackPointer } from "../../runtime/isa/registers.ts";
import { bitOf } from "./allocate/occupancy.ts";
import {
  countPredecessors,
  isFloatRegister,
  isHarmless,
  type MachineBlock,
  type Operation,
  operation,
} from "./machine-code.ts";
import { fitsSigned16 } from "./numbers.ts";

const farthestLookBack = 6;

/** These call, trap or order memory, so nothing moves across them. */
const barriers: ReadonlySet<string> = new Set([
  "jal",
  "jalr",
  "syscall",
  "break",
  "teq",
  "sync",
  "ll",
  "lld",
  "sc",
  "scd",
]);

/** Removes and gives an instruction, at `floor` or later, that can as well run after `transfer`, which comes next. */
export function takeForDelaySlot(code: Operation[], floor: number, transfer: Operation): Operation | undefined {
  const passed = [transfer];
  for (let index = code.length - 1; index >= floor && passed.length <= farthestLookBack; index--) {
    const candidate = code[index];
    if (barriers.has(candidate.mnemonic)) return undefined;
    const moved = movedPast(candidate, passed);
    if (moved) {
      code.splice(index, 1);
      return moved;
    }
    // What lies above a lowered stack pointer, or below a raised one, may be overwritten by a signal handler.
    if (registersWritten(candidate).includes(stackPointer)) return undefined;
    passed.unshift(candidate);
  }
  return undefined;
}

/** A branch with nothing to take from before it starts on one of its paths early, if the other cannot tell. */
export function borrowFromSuccessors(blocks: readonly MachineBlock[]): void {
  const predecessors = countPredecessors(blocks);
  for (const block of blocks) {
    if (block.exit.kind !== "branch") continue;
    const tail = block.instructions.slice(-farthestLookBack - 1).filter((each) => each.mnemonic !== "probe");
    if (takeForDelaySlot(tail.slice(0, -1), 0, tail[tail.length - 1])) continue;
    for (const [lender, other] of [block.successors, block.successors.toReversed()]) {
      const [first] = lender.instructions;
      if (predecessors[lender.index] !== 1 || !first || !isHarmless(first)) continue;
      const [result] = first.operands;
      if (isFloatRegister(result) || result === stackPointer || other.liveIn & bitOf(result)) continue;
      lender.instructions.shift();
      block.exit = { kind: "branch", delaySlot: first };
      break;
    }
  }
}

function movedPast(candidate: Operation, passed: readonly Operation[]): Operation | undefined {
  const [reads, writes] = [registersRead(candidate), registersWritten(candidate)];
  if (writes.includes(stackPointer) && passed.length > 1) return undefined;
  let moved: Operation | undefined = candidate;
  for (const other of passed) {
    const written = registersWritten(other);
    if (overlap(writes, written) || overlap(writes, registersRead(other))) return undefined;
    if (accessesMemory(candidate) && accessesMemory(other)) return undefined;
    if (overlap(reads, written)) moved = withBaseAdvanced(moved, other);
    if (!moved) return undefined;
  }
  return moved;
}

/** A load or a store can follow the addition that advances its base, if its offset makes up for that. */
function withBaseAdvanced(access: Operation, { mnemonic, operands, reference }: Operation): Operation | undefined {
  const [value, offset, base] = access.operands;
  const isAddition = (mnemonic === "addiu" || mnemonic === "daddiu") && !reference;
  if (!accessesMemory(access) || access.reference || !isAddition) return undefined;
  const advancesBase = operands[0] === base && operands[1] === base && value !== base;
  const newOffset = offset - operands[2];
  return advancesBase && fitsSigned16(newOffset)
    ? operation(access.mnemonic, [value, newOffset, base], access.span)
    : undefined;
}

const overlap = (first: readonly number[], second: readonly number[]): boolean =>
  first.some((register) => second.includes(register));

const accessesMemory = ({ mnemonic }: Operation): boolean => instructionTable[mnemonic].access !== undefined;
