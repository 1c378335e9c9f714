import type { RegisterNumber } from "./executable.ts";
import type { OperandName } from "./operands.ts";

/** The first of MIPS I to IV that had the instruction. */
export type IsaLevel = 1 | 2 | 3 | 4;

export interface InstructionRow {
  /** The word with every operand zero. */
  readonly bits: number;
  /** In the order in which assembly writes them. */
  readonly operands: readonly OperandName[];
  readonly level: IsaLevel;
  readonly description: string;
  /** Registers that the instruction uses without naming them. */
  readonly alsoReads?: readonly RegisterNumber[];
  readonly alsoWrites?: readonly RegisterNumber[];
  /** Present if it has a delay slot. A "likely" branch runs its slot only when it is taken. */
  readonly flow?: "branch" | "likely" | "jump" | "call";
  readonly access?: { readonly kind: "load" | "store"; readonly size: 1 | 2 | 4 | 8 };
}

export function row(
  bits: number,
  operands: readonly OperandName[],
  level: IsaLevel,
  description: string,
  more: Partial<InstructionRow> = {},
): InstructionRow {
  return { bits: bits >>> 0, operands, level, description, ...more };
}

export function opcode(major: number): number {
  return major << 26;
}

export function loads(size: 1 | 2 | 4 | 8): Partial<InstructionRow> {
  return { access: { kind: "load", size } };
}

export function stores(size: 1 | 2 | 4 | 8): Partial<InstructionRow> {
  return { access: { kind: "store", size } };
}
