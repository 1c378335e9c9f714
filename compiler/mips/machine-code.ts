/** MIPS instructions on their way from selection to assembly: over virtual registers at first, and with no frame yet. */
import type { ProbeNote } from "../../runtime/isa/debug-info.ts";
import type { ProbeValue, RegisterNumber, ValueType } from "../../runtime/isa/executable.ts";
import { instructionTable, type Mnemonic, mnemonics } from "../../runtime/isa/instructions.ts";
import { operandFields } from "../../runtime/isa/operands.ts";
import { firstFloatRegister, registerCount } from "../../runtime/isa/registers.ts";
import type { Condition, MemoryType, Operand } from "../ir/ir.ts";
import type { Span } from "../source/span.ts";

/** A real register, or from `firstVirtual` on, one that has yet to be given a real one. */
export type MachineRegister = number;
export const firstVirtual = registerCount;
export const zero = 0;

/** What a `compare` and a `branch` of the IR have in common. */
export interface Comparison {
  readonly condition: Condition;
  readonly left: Operand;
  readonly right: Operand;
}

/** Room in the frame. `offset` counts from the frame's top, and is known once the frame is laid out. */
export interface FrameObject {
  readonly size: number;
  alignment: number;
  offset: number;
  isUsed: boolean;
}

export const frameObject = (size: number, alignment: number): FrameObject => ({
  size,
  alignment,
  offset: 0,
  isUsed: false,
});

/** What is still to be added to an instruction's constant. */
export type Reference =
  | { readonly kind: "jump" | "high" | "low"; readonly symbol: string; readonly addend: number }
  | { readonly kind: "frame"; readonly object: FrameObject };

/** What an instruction does with an operand, as bits. A constant has neither. */
export const isRead = 1;
export const isWritten = 2;

/** The real registers that a call, a system call or a return uses by convention. */
export interface Implied {
  readonly reads: readonly RegisterNumber[];
  readonly writes: readonly RegisterNumber[];
}

export interface Operation {
  readonly mnemonic: Mnemonic;
  /** As in the instruction table, but the offset of a load, a store or an address may still exceed 16 bits. */
  readonly operands: number[];
  readonly roles: readonly number[];
  readonly span: Span;
  readonly reference: Reference | undefined;
  readonly implied: Implied | undefined;
}

/** Reads the registers that its values are in, and emits nothing. */
export interface ProbePoint {
  readonly mnemonic: "probe";
  readonly operands: MachineRegister[];
  readonly roles: readonly number[];
  readonly span: Span;
  readonly note: ProbeNote;
  readonly values: readonly ProbeValue[];
}

export type MachineInstruction = Operation | ProbePoint;

/** Except for `jump`, the block's last instruction is the one that leaves it. A branch goes to its first successor. */
export type Exit =
  | { readonly kind: "jump"; readonly span: Span }
  | { readonly kind: "branch"; readonly delaySlot?: Operation }
  | { readonly kind: "return" }
  | { readonly kind: "table"; readonly symbol: string };

export interface MachineBlock {
  /** Its place in the function's `blocks`. */
  index: number;
  instructions: MachineInstruction[];
  exit: Exit;
  successors: MachineBlock[];
  /** As bits, the integer registers whose values may be needed on entry. All of them, until they are allocated. */
  liveIn: number;
}

export const emptyBlock = (index = -1): MachineBlock => ({
  index,
  instructions: [],
  exit: { kind: "return" },
  successors: [],
  liveIn: -1,
});

/** By block, the edges that lead to it. */
export function countPredecessors(blocks: readonly MachineBlock[]): Int32Array {
  const counts = new Int32Array(blocks.length);
  for (const { successors } of blocks) for (const { index } of successors) counts[index]++;
  return counts;
}

export interface MachineFunction {
  readonly blocks: MachineBlock[];
  /** By virtual register, from `firstVirtual` on. */
  readonly types: ValueType[];
  readonly needs: FrameNeeds;
}

/** What the code asks of its frame. */
export interface FrameNeeds {
  /** The IR's slots first, in their order. */
  readonly objects: FrameObject[];
  /** Stand for the frame's top, and for the end of the room for outgoing arguments. */
  readonly top: FrameObject;
  readonly aboveArguments: FrameObject;
  readonly usesFramePointer: boolean;
  makesCalls: boolean;
  outgoingSize: number;
  /** Room at the very top, where a variadic function stores its argument registers. */
  variadicSize: number;
}

const rolesByMnemonic: ReadonlyMap<Mnemonic, readonly number[]> = new Map(
  mnemonics.map((mnemonic) => [
    mnemonic,
    instructionTable[mnemonic].operands.map((name) => {
      const field = operandFields[name];
      return field.kind === "register" ? (field.reads ? isRead : 0) | (field.writes ? isWritten : 0) : 0;
    }),
  ]),
);

export function operation(
  mnemonic: Mnemonic,
  operands: number[],
  span: Span,
  reference?: Reference,
  implied?: Implied,
): Operation {
  return { mnemonic, operands, roles: rolesByMnemonic.get(mnemonic) ?? [], span, reference, implied };
}

export const noOperation = (span: Span): Operation => operation("sll", [zero, zero, 0], span);

export function move(type: ValueType, to: MachineRegister, from: MachineRegister, span: Span): Operation {
  if (type === "f32" || type === "f64") return operation(type === "f32" ? "mov.s" : "mov.d", [to, from], span);
  return operation("or", [to, from, zero], span);
}

/** A move's first operand is its destination, and its second the source. */
export const isMove = ({ mnemonic, operands }: MachineInstruction): boolean =>
  mnemonic === "or" ? operands[2] === zero : mnemonic === "mov.d" || mnemonic === "mov.s";

export const isCall = ({ mnemonic }: MachineInstruction): boolean => mnemonic === "jal" || mnemonic === "jalr";

/** Whether it only computes its first operand from the others, so that running it in vain would do no harm. */
export function isHarmless(instruction: MachineInstruction): instruction is Operation {
  if (instruction.mnemonic === "probe" || instruction.roles[0] !== isWritten) return false;
  const { access, alsoReads } = instructionTable[instruction.mnemonic];
  return !access && !alsoReads;
}

/** Of a real integer or floating register. */
export const isFloatRegister = (register: RegisterNumber): boolean => register >= firstFloatRegister;

export const memoryInstructions: Readonly<Record<MemoryType, { readonly load: Mnemonic; readonly store: Mnemonic }>> = {
  i8: { load: "lb", store: "sb" },
  u8: { load: "lbu", store: "sb" },
  i16: { load: "lh", store: "sh" },
  u16: { load: "lhu", store: "sh" },
  i32: { load: "lw", store: "sw" },
  i64: { load: "ld", store: "sd" },
  f32: { load: "lwc1", store: "swc1" },
  f64: { load: "ldc1", store: "sdc1" },
};

/** The instructions for arithmetic on addresses, by the size of a pointer. */
export const pointerInstructions = {
  4: { add: "addu", addConstant: "addiu", subtract: "subu" },
  8: { add: "daddu", addConstant: "daddiu", subtract: "dsubu" },
} as const;
