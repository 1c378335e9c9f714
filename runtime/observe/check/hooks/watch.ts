/** Chooses the hooks for each instruction. */
import type { FunctionInfo } from "../../../isa/executable.ts";
import { type Instruction, instructionTable, registersWritten } from "../../../isa/instructions.ts";
import { returnAddress, stackPointer } from "../../../isa/registers.ts";
import type { Hook, Observer } from "../../../machine/observer.ts";
import { functionAt, instructionAt } from "../../../machine/program.ts";
import { probeHooks } from "../probes/probe-hooks.ts";
import type { CheckState } from "../state/check-state.ts";
import { watchAccess } from "./accesses.ts";
import { enterFunction, leaveFunction, resumeAfterSetjmp, watchBranch, watchCall, watchSystemCall } from "./control.ts";
import { enterAllocator, leaveAllocator } from "./heap.ts";
import { propagate } from "./propagation.ts";

const returnsTwice = /^_*(sig)?setjmp$/;

export function hooksFor(instruction: Instruction, address: number, state: CheckState): ReturnType<Observer["watch"]> {
  const { executable } = state.machine;
  const info = functionAt(executable, address);
  if (!info) return { before: watchData(instruction, true, state) };
  const isFirst = address === info.address;
  const before = inSequence([
    isFirst ? enterFunction(info, state) : undefined,
    isFirst ? enterAllocator(info, state) : undefined,
    followsSetjmp(address, info, state) ? resumeAfterSetjmp(info, state) : undefined,
    ...probeHooks(info, address, state),
    watchInstruction(instruction, address, info, state),
  ]);
  const endsFunction = !isFirst && isReturn(instructionAt(executable, address - 4));
  const after = endsFunction ? (info.inLibrary ? leaveAllocator(info, state) : leaveFunction(state)) : undefined;
  return before || after ? { before, after } : undefined;
}

function watchInstruction(
  instruction: Instruction,
  at: number,
  info: FunctionInfo,
  state: CheckState,
): Hook | undefined {
  const { flow } = instructionTable[instruction.mnemonic];
  if (flow === "branch" || flow === "likely") return watchBranch(instruction, info, state);
  if (flow === "call") return watchCall(instruction, at, info.inLibrary, state);
  if (instruction.mnemonic === "syscall") return watchSystemCall(state);
  return watchData(instruction, info.inLibrary, state);
}

/** The stack pointer is always set, and belongs to no object. */
function watchData(instruction: Instruction, inLibrary: boolean, state: CheckState): Hook | undefined {
  if (registersWritten(instruction).includes(stackPointer)) return undefined;
  const isAccess = instructionTable[instruction.mnemonic].access !== undefined;
  return isAccess ? watchAccess(instruction, inLibrary, state) : propagate(instruction, state);
}

const isReturn = (instruction: Instruction | undefined): boolean =>
  instruction?.mnemonic === "jr" && instruction.operands[0] === returnAddress;

function followsSetjmp(address: number, info: FunctionInfo, { machine: { executable } }: CheckState): boolean {
  const call = info.inLibrary ? undefined : instructionAt(executable, address - 8);
  return call?.mnemonic === "jal" && returnsTwice.test(functionAt(executable, call.operands[0])?.name ?? "");
}

function inSequence(candidates: readonly (Hook | undefined)[]): Hook | undefined {
  const hooks = candidates.filter((hook) => hook !== undefined);
  if (hooks.length <= 1) return hooks[0];
  return (thread) => {
    for (let index = 0; index < hooks.length; index++) hooks[index](thread);
  };
}
