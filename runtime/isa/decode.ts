import { type Instruction, instructionTable, type Mnemonic, mnemonics } from "./instructions.ts";
import { type OperandField, operandFields } from "./operands.ts";

interface Pattern {
  readonly mnemonic: Mnemonic;
  /** The bits that no operand occupies, and what they must be. */
  readonly mask: number;
  readonly bits: number;
}

/** The major opcode, joined by the function field in the groups that have one. */
function groupOf(word: number): number {
  const major = word >>> 26;
  const hasFunction = major === 0 || (major === 0x11 && (word & (1 << 25)) !== 0);
  return hasFunction ? 0x1000 | (major << 6) | (word & 0x3f) : major;
}

function groupPatterns(): ReadonlyMap<number, readonly Pattern[]> {
  const groups = new Map<number, Pattern[]>();
  for (const mnemonic of mnemonics) {
    const { bits, operands } = instructionTable[mnemonic];
    const fields = operands.map((name) => operandFields[name]);
    const mask = fields.reduce((rest, { width, shift }) => rest & ~(((1 << width) - 1) << shift), -1);
    groups.set(groupOf(bits), [...(groups.get(groupOf(bits)) ?? []), { mnemonic, mask, bits: bits | 0 }]);
  }
  return groups;
}

const patterns = groupPatterns();

/** The instruction that `word` stands for at `address`, if it is one. */
export function decode(word: number, address = 0): Instruction | undefined {
  const mnemonic = patterns.get(groupOf(word))?.find(({ mask, bits }) => (word & mask) === bits)?.mnemonic;
  if (mnemonic === undefined) return undefined;
  const operands = instructionTable[mnemonic].operands.map((name) => operandOf(operandFields[name], word, address));
  return { mnemonic, operands };
}

function operandOf(field: OperandField, word: number, address: number): number {
  const value = (word >>> field.shift) & ((1 << field.width) - 1);
  switch (field.kind) {
    case "register":
      return field.first + value;
    case "unsigned":
      return value;
    case "signed":
      return (value << 16) >> 16;
    case "branch":
      return address + 4 + ((value << 16) >> 14);
    case "jump":
      return ((address + 4) & 0xf000_0000) + value * 4;
  }
}
