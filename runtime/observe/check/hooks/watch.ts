/** Chooses the hooks for each instruction. */
import type { FunctionInfo } from "../../../isa/executable.ts";
import { type Instruction, instructionTable, registersWritten } from "../../../isa/instructions.ts";
import { returnAddress, stackPointer } from "../../../isa/registers.ts";
import type { Hook, Observer } from "../../../machine/observer.ts";
import { functionAt, instructionAt } from "../../../machine/program.ts";
import { probeHooks } from "../probes/probe-hooks.ts";
import type { CheckState } from "../state/check-state.ts";
import { isConditionalStore } from "../state/probe-index.ts";
import { finishConditionalStore, watchAccess } from "./accesses.ts";
import { enterFunction, leaveFunction, resumeAfterSetjmp, watchBranch, watchCall, watchSystemCall } from "./control.ts";
import { canRunAhead, hookEntry, instructionEntries, probeEntry } from "./entries.ts";
import { enterAllocator, leaveAllocator } from "./heap.ts";
import { propagate } from "./propagation.ts";
import { stretchHook } from "./stretch.ts";

const returnsTwice = /^_*(sig)?setjmp$/;

export function hooksFor(instruction: Instruction, address: number, state: CheckState): ReturnType<Observer["watch"]> {
  const { executable } = state.machine;
  const info = functionAt(executable, address);
  if (!info) return { before: watchData(instruction, true, state) };
  const before = joinsStretch(address, info, state) ? undefined : hookOfStretch(address, info, state);
  if (isConditionalStore(instruction))
    return { before, after: finishConditionalStore(instruction, info.inLibrary, state) };
  const endsFunction = address > info.address && isReturn(instructionAt(executable, address - 4));
  const after = endsFunction ? (info.inLibrary ? leaveAllocator(info, state) : leaveFunction(state)) : undefined;
  return before || after ? { before, after } : undefined;
}

/** Whether the work for an instruction is done by the hook of one before it. */
function joinsStretch(address: number, info: FunctionInfo, state: CheckState): boolean {
  const { executable } = state.machine;
  if (address >= info.address + info.size || state.probes.factsOf(info).boundaries.has(address)) return false;
  const instruction = instructionAt(executable, address);
  return instruction !== undefined && canRunAhead(instruction);
}

function hookOfStretch(address: number, info: FunctionInfo, state: CheckState): Hook | undefined {
  const isEntry = address === info.address;
  const hooks = [
    isEntry ? enterFunction(info, state) : undefined,
    isEntry ? enterAllocator(info, state) : undefined,
    followsSetjmp(address, info, state) ? resumeAfterSetjmp(info, state) : undefined,
  ];
  const entries = [
    ...hooks.filter((hook) => hook !== undefined).map(hookEntry),
    ...probeHooks(info, address, state).map(({ probe, hook }) => probeEntry(probe, hook)),
  ];
  for (let at = address; at === address || joinsStretch(at, info, state); at += 4) {
    const instruction = instructionAt(state.machine.executable, at);
    const hook = instruction && watchInstruction(instruction, at, info, state);
    if (instruction && hook) entries.push(...instructionEntries(instruction, hook));
  }
  return entries.length === 0 ? undefined : stretchHook(entries, info.inLibrary, state);
}

function watchInstruction(
  instruction: Instruction,
  at: number,
  info: FunctionInfo,
  state: CheckState,
): Hook | undefined {
  const { flow } = instructionTable[instruction.mnemonic];
  if (flow === "branch" || flow === "likely") return watchBranch(instruction, at, info, state);
  if (flow === "call") return watchCall(instruction, at, info.inLibrary, state);
  if (instruction.mnemonic === "syscall") return watchSystemCall(state);
  if (isConditionalStore(instruction)) return undefined;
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
