import { abis } from "../../isa/abi.ts";
import { decode } from "../../isa/decode.ts";
import { type Instruction, instructionTable, type Mnemonic, registersWritten } from "../../isa/instructions.ts";
import { operandFields } from "../../isa/operands.ts";
import { stackPointer } from "../../isa/registers.ts";
import { Fault } from "../fault.ts";
import { raisableFlags } from "../float-care.ts";
import type { Machine } from "../machine.ts";
import { rights } from "../memory.ts";
import type { Hook, Observer } from "../observer.ts";
import { hiddenRegisters } from "../thread.ts";
import { carefulStep } from "./careful-steps.ts";
import { controlSteps } from "./control-steps.ts";
import { Extra, Operation } from "./execute.ts";
import { floatSteps } from "./float-steps.ts";
import { integerSteps } from "./integer-steps.ts";
import { memorySteps } from "./memory-steps.ts";
import { misalignedSteps } from "./misaligned-steps.ts";
import { isOperation, operations } from "./operations.ts";
import { Flow, type Step, type StepMaker } from "./step.ts";

const stepMakers: Readonly<Record<Exclude<Mnemonic, keyof typeof operations>, StepMaker>> = {
  ...integerSteps,
  ...memorySteps,
  ...controlSteps,
  ...floatSteps,
};

const noStep: Step = () => Flow.proceed;
const noHook: Hook = () => {};

/** A stretch of instructions, each decoded when it is first reached. */
export class DecodedCode {
  /** Four numbers for each instruction: its operation with its extras, then its operands in the table's order. */
  readonly fields: Int32Array;
  readonly steps: Step[];
  readonly before: Hook[];
  readonly after: Hook[];

  constructor(
    readonly machine: Machine,
    private readonly observers: readonly Observer[],
    readonly address: number,
    readonly length: number,
  ) {
    // One more for the delay slot of a branch at the end, and one that is never decoded.
    const room = length + 2;
    this.fields = new Int32Array(4 * room);
    this.steps = new Array(room).fill(noStep);
    this.before = new Array(observers.length > 0 ? room : 0).fill(noHook);
    this.after = [...this.before];
  }

  holds(address: number): boolean {
    return (address & 3) === 0 && (address - this.address) >>> 2 < this.length;
  }

  decode(index: number): void {
    const { machine } = this;
    const address = this.address + 4 * index;
    const instruction = fetch(machine, address);
    const { mnemonic } = instruction;
    const operands = operandsOf(instruction);
    const { pointerSize, allowsMisaligned } = abis[machine.executable.abi];
    const { access } = instructionTable[mnemonic];
    const misaligned = allowsMisaligned ? misalignedSteps[mnemonic] : undefined;
    const raisable = raisableFlags(machine.executable, mnemonic, address);
    const careful = raisable === undefined ? undefined : carefulStep(mnemonic, raisable);
    const makeStep = careful ?? misaligned ?? (isOperation(mnemonic) ? undefined : stepMakers[mnemonic]);
    if (makeStep) this.steps[index] = makeStep(operands, { ...machine, address });
    let operation: number = isOperation(mnemonic) && !careful ? operations[mnemonic] : Operation.step;
    if (access && misaligned) operation |= (access.size - 1) << Extra.misalignmentShift;
    // Under the 32-bit ABIs the processor forms addresses from the low halves alone.
    if (pointerSize === 8 && access) operation |= Extra.wideAddress;
    if (registersWritten(instruction).includes(stackPointer)) operation |= Extra.movesStack;
    this.fields.set([operation | this.attachHooks(instruction, index), ...operands.slice(0, 3)], 4 * index);
  }

  /** The fault of a load or store whose address, with this upper half, is far outside the address space. */
  refuseWideAddress(index: number, high: number, low: number): Fault {
    const { mnemonic } = fetch(this.machine, this.address + 4 * index);
    const { kind = "load", size = 1 } = instructionTable[mnemonic].access ?? {};
    return this.machine.memory.refusal((high >>> 0) * 2 ** 32 + (low >>> 0) + this.fields[4 * index + 2], size, kind);
  }

  /** A later observer's hooks enclose an earlier one's. Gives the extras that say which hooks there are. */
  private attachHooks(instruction: Instruction, index: number): number {
    const hooks = this.observers.map((observer) => observer.watch(instruction, this.address + 4 * index, this.machine));
    const before = hooks.flatMap((each) => each?.before ?? []).reverse();
    const after = hooks.flatMap((each) => each?.after ?? []);
    if (before.length > 0) this.before[index] = before.reduce(inTurn);
    if (after.length > 0) this.after[index] = after.reduce(inTurn);
    return (before.length > 0 ? Extra.hookBefore : 0) | (after.length > 0 ? Extra.hookAfter : 0);
  }
}

function inTurn(first: Hook, second: Hook): Hook {
  return (thread) => {
    first(thread);
    second(thread);
  };
}

function fetch({ memory }: Machine, address: number): Instruction {
  if (address % 4 !== 0 || memory.rightsAt(address) === rights.none) throw memory.refusal(address, 4, "fetch");
  const instruction = decode(memory.loadWord(address), address);
  if (instruction === undefined) throw new Fault({ kind: "illegal-instruction" });
  return instruction;
}

/** A register becomes the index of its low half among the thread's words. */
function operandsOf({ mnemonic, operands }: Instruction): number[] {
  return instructionTable[mnemonic].operands.map((name, index) => {
    const field = operandFields[name];
    if (field.kind !== "register") return operands[index];
    return 2 * (field.writes && operands[index] === 0 ? hiddenRegisters.discard : operands[index]);
  });
}
