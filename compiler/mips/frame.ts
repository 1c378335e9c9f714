/**
 * The stack frame. From the top: a variadic function's argument registers, saved registers, large objects, small
 * objects and spilled values, and outgoing arguments. What is used most is thus within 16 bits of the stack pointer.
 */

import type { Abi } from "../../runtime/isa/abi.ts";
import type { FrameInfo, RegisterNumber } from "../../runtime/isa/executable.ts";
import { framePointer, returnAddress, stackPointer } from "../../runtime/isa/registers.ts";
import type { Span } from "../source/span.ts";
import { assemblerTemporary, wordTypeOf } from "./conventions.ts";
import {
  type FrameNeeds,
  isFloatRegister,
  type MachineInstruction,
  memoryInstructions,
  move,
  type Operation,
  operation,
  pointerInstructions,
} from "./machine-code.ts";
import { fitsSigned16, highHalf, lowHalf, roundUp } from "./numbers.ts";

const largestSmallObject = 256;
/** No stack is this large, so a frame that would be larger overflows it just the same. */
const largestFrame = 0x4000_0000;

export class Frame {
  readonly size: number;
  readonly saved: FrameInfo["saved"];

  /** Gives each of the objects its offset. */
  constructor(
    private readonly needs: FrameNeeds,
    calleeSaved: readonly RegisterNumber[],
    private readonly abi: Abi,
  ) {
    let depth = needs.variadicSize;
    const reserve = (size: number, alignment: number): number => {
      depth = Math.min(roundUp(depth + size, alignment), largestFrame);
      return -depth;
    };
    const linkage = [...(needs.makesCalls ? [returnAddress] : []), ...(needs.usesFramePointer ? [framePointer] : [])];
    this.saved = [...linkage, ...calleeSaved].map((register) => {
      const size = isFloatRegister(register) ? 8 : abi.registerSize;
      return { register, offset: reserve(size, size), size };
    });
    for (const placesLarge of [true, false]) {
      for (const object of needs.objects) {
        const isLarge = object.size > largestSmallObject;
        if (object.isUsed && isLarge === placesLarge)
          object.offset = reserve(Math.max(object.size, 1), object.alignment);
      }
    }
    const outgoingSize = Math.min(roundUp(needs.outgoingSize, abi.stackAlignment), largestFrame / 2);
    this.size = roundUp(depth, abi.stackAlignment) + outgoingSize;
    needs.aboveArguments.offset = outgoingSize - this.size;
  }

  prologue(span: Span): Operation[] {
    const code = [...this.moveStackPointer(-this.size, span), ...this.transferSaved("store", span)];
    return this.needs.usesFramePointer ? [...code, move("i32", framePointer, stackPointer, span)] : code;
  }

  /** All but the `jr`. */
  epilogue(span: Span): Operation[] {
    const code = [...this.transferSaved("load", span), ...this.moveStackPointer(this.size, span)];
    return this.needs.usesFramePointer ? [move("i32", stackPointer, framePointer, span), ...code] : code;
  }

  /** Fills in the offsets of frame objects, and splits every offset that is too large for its instruction. */
  resolve(instructions: readonly MachineInstruction[]): MachineInstruction[] {
    const resolved: MachineInstruction[] = [];
    for (const instruction of instructions) {
      if (instruction.mnemonic === "probe") resolved.push(instruction);
      else this.resolveOffset(instruction, resolved);
    }
    return resolved;
  }

  private resolveOffset(instruction: Operation, output: MachineInstruction[]): void {
    const { mnemonic, operands, roles, reference, span } = instruction;
    const isAddition = mnemonic === "addiu" || mnemonic === "daddiu";
    const isAccess = operands.length === 3 && roles[1] === 0;
    if (isAddition || isAccess) {
      const [offsetIndex, baseIndex] = isAddition ? [2, 1] : [1, 2];
      if (reference?.kind === "frame") operands[offsetIndex] += this.size + reference.object.offset;
      if (!fitsSigned16(operands[offsetIndex])) {
        const { add } = pointerInstructions[this.abi.pointerSize];
        output.push(operation("lui", [assemblerTemporary, highHalf(operands[offsetIndex])], span));
        output.push(operation(add, [assemblerTemporary, assemblerTemporary, operands[baseIndex]], span));
        operands[offsetIndex] = lowHalf(operands[offsetIndex]);
        operands[baseIndex] = assemblerTemporary;
      }
    }
    output.push(instruction);
  }

  private transferSaved(way: "load" | "store", span: Span): Operation[] {
    const code: Operation[] = [];
    for (const { register, offset } of this.saved) {
      const mnemonic = memoryInstructions[isFloatRegister(register) ? "f64" : wordTypeOf(this.abi)][way];
      this.resolveOffset(operation(mnemonic, [register, this.size + offset, stackPointer], span), code);
    }
    return code;
  }

  /** In one step, so that the unwinder never meets half a frame. */
  private moveStackPointer(distance: number, span: Span): Operation[] {
    const { add, addConstant } = pointerInstructions[this.abi.pointerSize];
    if (distance === 0) return [];
    if (fitsSigned16(distance)) return [operation(addConstant, [stackPointer, stackPointer, distance], span)];
    return [
      operation("lui", [assemblerTemporary, distance >>> 16], span),
      operation("ori", [assemblerTemporary, assemblerTemporary, distance & 0xffff], span),
      operation(add, [stackPointer, stackPointer, assemblerTemporary], span),
    ];
  }
}
