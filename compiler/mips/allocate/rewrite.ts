/** Puts real registers in place of virtual ones, with the loads and stores of what lives in the frame. */
import type { RegisterNumber } from "../../../runtime/isa/executable.ts";
import { framePointer, stackPointer } from "../../../runtime/isa/registers.ts";
import { isFloat } from "../../ir/operands.ts";
import type { Span } from "../../source/span.ts";
import { floatScratch, integerScratch } from "../conventions.ts";
import {
  firstVirtual,
  isMove,
  isRead,
  isWritten,
  type MachineFunction,
  type MachineInstruction,
  type MachineRegister,
  memoryInstructions,
  type Operation,
  operation,
} from "../machine-code.ts";
import { type Allocation, spilled } from "./allocate.ts";

/** Probes keep their virtual registers, whose places are looked up when the frame is known. */
export function applyAllocation(code: MachineFunction, allocation: Allocation): void {
  const rewriter = new Rewriter(code, allocation);
  let number = 0;
  for (const block of code.blocks) {
    rewriter.output = [];
    for (const instruction of block.instructions) {
      if (instruction.mnemonic === "probe") rewriter.output.push(instruction);
      else rewriter.rewrite(instruction, allocation.savedAround.get(number));
      number++;
    }
    block.instructions = rewriter.output;
  }
}

class Rewriter {
  output: MachineInstruction[] = [];
  private readonly registers: Int32Array;

  constructor(
    private readonly code: MachineFunction,
    private readonly allocation: Allocation,
  ) {
    this.registers = allocation.registers;
  }

  rewrite(instruction: Operation, savedAround: readonly MachineRegister[] | undefined): void {
    const { span } = instruction;
    if (savedAround) for (const saved of savedAround) this.transfer("store", this.registers[saved], saved, span);
    if (isMove(instruction)) this.rewriteMove(instruction);
    else this.rewriteOperation(instruction);
    if (savedAround) for (const saved of savedAround) this.transfer("load", this.registers[saved], saved, span);
  }

  private rewriteMove(instruction: Operation): void {
    const { registers, allocation } = this;
    const [to, from] = instruction.operands;
    if (registers[to] === spilled && registers[from] === spilled) {
      if (allocation.homeOf(to) === allocation.homeOf(from)) return;
      const [scratch] = this.scratchFor(from);
      this.transfer("load", scratch, from, instruction.span);
      this.transfer("store", scratch, to, instruction.span);
    } else if (registers[to] === spilled) {
      this.transfer("store", registers[from], to, instruction.span);
    } else if (registers[from] === spilled) {
      this.transfer("load", registers[to], from, instruction.span);
    } else if (registers[to] !== registers[from]) {
      this.rewriteOperation(instruction);
    }
  }

  private rewriteOperation(instruction: Operation): void {
    const { operands, roles, span } = instruction;
    let loads = 0;
    let spilledResult: MachineRegister | undefined;
    for (let index = 0; index < operands.length; index++) {
      if (!roles[index]) continue;
      const register = operands[index];
      operands[index] = this.registers[register];
      if (operands[index] !== spilled) continue;
      // A result may share the first scratch register with an operand, which is read before it is written.
      operands[index] = this.scratchFor(register)[roles[index] & isRead ? loads++ : 0];
      if (roles[index] & isRead) this.transfer("load", operands[index], register, span);
      if (roles[index] & isWritten) spilledResult = register;
    }
    this.output.push(instruction);
    if (spilledResult !== undefined) this.transfer("store", this.scratchFor(spilledResult)[0], spilledResult, span);
  }

  private scratchFor(register: MachineRegister): readonly RegisterNumber[] {
    return isFloat(this.code.types[register - firstVirtual]) ? floatScratch : integerScratch;
  }

  private transfer(way: "load" | "store", real: RegisterNumber, register: MachineRegister, span: Span): void {
    const { types, needs } = this.code;
    const mnemonic = memoryInstructions[types[register - firstVirtual]][way];
    const base = needs.usesFramePointer ? framePointer : stackPointer;
    const object = this.allocation.homeOf(register);
    this.output.push(operation(mnemonic, [real, 0, base], span, { kind: "frame", object }));
  }
}
