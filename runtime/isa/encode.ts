import { type Instruction, instructionTable } from "./instructions.ts";
import { type OperandField, operandFields } from "./operands.ts";

/** The word for an instruction placed at `address`. Throws if an operand does not fit its field. */
export function encode({ mnemonic, operands }: Instruction, address = 0): number {
  const row = instructionTable[mnemonic];
  if (operands.length !== row.operands.length) throw new RangeError(`${mnemonic} takes ${row.operands.join(", ")}.`);
  let word = row.bits;
  for (let index = 0; index < operands.length; index++) {
    const field = operandFields[row.operands[index]];
    const value = fieldValue(field, operands[index], address);
    const range = 1 << field.width;
    const lowest = field.kind === "signed" || field.kind === "branch" ? -range / 2 : 0;
    if (!Number.isInteger(value) || value < lowest || value >= lowest + range) {
      throw new RangeError(`${operands[index]} does not fit the ${row.operands[index]} field of ${mnemonic}.`);
    }
    word |= (value & (range - 1)) << field.shift;
  }
  return word >>> 0;
}

function fieldValue(field: OperandField, operand: number, address: number): number {
  switch (field.kind) {
    case "register":
      return operand - field.first;
    case "branch":
      return (operand - (address + 4)) / 4;
    case "jump":
      return (operand - ((address + 4) & 0xf000_0000)) / 4;
    default:
      return operand;
  }
}
