import { type Instruction, instructionTable, type Mnemonic, registersWritten } from "../../isa/instructions.ts";
import { operandFields } from "../../isa/operands.ts";
import { stackPointer } from "../../isa/registers.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import { hiddenRegisters } from "../thread.ts";
import { controlSteps } from "./control-steps.ts";
import { floatSteps } from "./float-steps.ts";
import { integerSteps } from "./integer-steps.ts";
import { memorySteps } from "./memory-steps.ts";
import { doNothing, type Step, type StepMaker } from "./step.ts";

const stepMakers: Readonly<Record<Mnemonic, StepMaker>> = {
  ...integerSteps,
  ...memorySteps,
  ...controlSteps,
  ...floatSteps,
};

export function makeStep(
  instruction: Instruction,
  address: number,
  machine: Machine,
  observers: readonly Observer[],
): Step {
  const { mnemonic } = instruction;
  const operands = stepOperands(instruction);
  let step =
    mnemonic === "sll" && instruction.operands[0] === 0
      ? doNothing
      : stepMakers[mnemonic](operands, { ...machine, address });
  if (machine.executable.abi === "64" && instructionTable[mnemonic].access) {
    step = checkingUpperHalf(step, mnemonic, operands, machine);
  }
  if (registersWritten(instruction).includes(stackPointer)) step = growingStack(step, machine);
  for (const observer of observers) step = withHooks(step, observer.watch(instruction, address, machine));
  return step;
}

function stepOperands({ mnemonic, operands }: Instruction): number[] {
  return instructionTable[mnemonic].operands.map((name, index) => {
    const field = operandFields[name];
    if (field.kind !== "register") return operands[index];
    return 2 * (field.writes && operands[index] === 0 ? hiddenRegisters.discard : operands[index]);
  });
}

/** Under the 32-bit ABIs the processor forms addresses from the low halves alone. */
function checkingUpperHalf(
  step: Step,
  mnemonic: Mnemonic,
  [, offset, base]: readonly number[],
  { memory }: Machine,
): Step {
  const { kind = "load", size = 1 } = instructionTable[mnemonic].access ?? {};
  return (words, thread) => {
    if (words[base + 1] === 0) return step(words, thread);
    throw memory.refusal((words[base + 1] >>> 0) * 2 ** 32 + (words[base] >>> 0) + offset, size, kind);
  };
}

function growingStack(step: Step, { memory }: Machine): Step {
  return (words, thread) => {
    const flow = step(words, thread);
    if (words[2 * stackPointer] < thread.stack.floor) thread.growStack(memory);
    return flow;
  };
}

function withHooks(step: Step, hooks: ReturnType<Observer["watch"]>): Step {
  if (hooks === undefined) return step;
  const { before, after } = hooks;
  return (words, thread) => {
    before?.(thread);
    const flow = step(words, thread);
    after?.(thread);
    return flow;
  };
}
