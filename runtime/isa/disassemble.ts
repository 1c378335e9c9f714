import type { AbiName } from "./executable.ts";
import { type Instruction, instructionTable, type Mnemonic } from "./instructions.ts";
import { type OperandName, operandFields } from "./operands.ts";
import { firstConditionRegister, registerName } from "./registers.ts";

export interface DisassemblyStyle {
  /** Names the integer registers as this ABI does; without it they go by number. */
  readonly abi?: AbiName;
  /** Written in place of the constant or target, such as `.L3` or `%lo(total)`. */
  readonly symbol?: string;
}

/** Without a first operand of `$0`, GNU `as` takes these for macros that add checks of their own. */
const divisions: ReadonlySet<Mnemonic> = new Set(["div", "divu", "ddiv", "ddivu"]);

/** The instruction in the syntax of GNU `as`, with a tab after the mnemonic. */
export function disassemble({ mnemonic, operands }: Instruction, style: DisassemblyStyle = {}): string {
  if (mnemonic === "sll" && operands.every((operand) => operand === 0)) return "nop";
  const row = instructionTable[mnemonic];
  const parts = divisions.has(mnemonic) ? [registerName(0, style.abi)] : [];
  row.operands.forEach((name, index) => {
    const text = operandText(name, operands[index], style);
    // Before MIPS IV there was one condition code, which was not written.
    const isImplied =
      row.level < 4 && operandFields[name].kind === "register" && operands[index] === firstConditionRegister;
    if (name === "base") parts.push(`${parts.pop()}(${text})`);
    else if (!isImplied) parts.push(text);
  });
  return parts.length === 0 ? mnemonic : `${mnemonic}\t${parts.join(",")}`;
}

function operandText(name: OperandName, operand: number, { abi, symbol }: DisassemblyStyle): string {
  if (operandFields[name].kind === "register") return registerName(operand, abi);
  if (name === "signed") return symbol ?? String(operand);
  if (name === "unsigned" || name === "branch" || name === "jump") return symbol ?? `0x${operand.toString(16)}`;
  return String(operand);
}
