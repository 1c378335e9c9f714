/** The one table of MIPS IV instructions. It feeds the encoder, the decoder, the disassembler and the hover text. */
import type { RegisterNumber } from "./executable.ts";
import { floatRows } from "./float-rows.ts";
import { integerRows } from "./integer-rows.ts";
import { operandFields } from "./operands.ts";
import type { InstructionRow } from "./row.ts";

export type Mnemonic = keyof typeof integerRows | keyof typeof floatRows;

export const instructionTable: Readonly<Record<Mnemonic, InstructionRow>> = { ...integerRows, ...floatRows };

export const mnemonics = Object.keys(instructionTable) as readonly Mnemonic[];

export interface Instruction {
  readonly mnemonic: Mnemonic;
  /** In the row's order: register numbers (see registers.ts), constants, and the address of a branch's target. */
  readonly operands: readonly number[];
}

/** Neither list holds `$0`, which never changes, nor what a call or a system call uses by convention. */
export function registersRead(instruction: Instruction): RegisterNumber[] {
  return registersOf(instruction, "reads", instructionTable[instruction.mnemonic].alsoReads);
}

export function registersWritten(instruction: Instruction): RegisterNumber[] {
  return registersOf(instruction, "writes", instructionTable[instruction.mnemonic].alsoWrites);
}

function registersOf(
  { mnemonic, operands }: Instruction,
  role: "reads" | "writes",
  unnamed: readonly RegisterNumber[] | undefined,
): RegisterNumber[] {
  const names = instructionTable[mnemonic].operands;
  const named = operands.filter((operand, index) => {
    const field = operandFields[names[index]];
    return field.kind === "register" && field[role] && operand !== 0;
  });
  return unnamed ? named.concat(unnamed) : named;
}

/** The codes with which `break` and `teq` tell of a division that has no result. */
export const trapCodes = { divisionOverflow: 6, divisionByZero: 7 } as const;
