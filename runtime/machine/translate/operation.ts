/** An instruction with what the analyses need to know of it: above all, which halves of its registers matter. */
import { abis } from "../../isa/abi.ts";
import type { AbiName } from "../../isa/executable.ts";
import {
  type Instruction,
  instructionTable,
  type Mnemonic,
  registersRead,
  registersWritten,
} from "../../isa/instructions.ts";
import { stackPointer } from "../../isa/registers.ts";
import { has, only, type RegisterSet, setOf } from "./register-set.ts";

export interface Operation extends Instruction {
  readonly address: number;
  readonly isInSlot: boolean;
  /** What it adds to the instruction count. */
  readonly cost: number;
  readonly reads: RegisterSet;
  readonly writes: RegisterSet;
  /** The registers whose high halves it always needs. */
  readonly readsHigh: RegisterSet;
  readonly width: Width;
}

/**
 * A value is narrow if its low half says all: an integer that is its low half sign-extended, or a `float`.
 * - `word` reads low halves and gives narrow results.
 * - `narrowing` reads whole registers and gives a narrow result.
 * - `widening` reads low halves and gives a wide result.
 * - `bitwise` keeps the halves apart, and keeps narrow values narrow.
 * - `carrying` needs no high half to find the low half of its result.
 * - `choosing` reads whole registers and gives one of them.
 * - `doubleword` reads and gives whole registers.
 */
type Width = "word" | "narrowing" | "widening" | "bitwise" | "carrying" | "choosing" | "doubleword";

const widthLists: Readonly<Record<Exclude<Width, "doubleword">, string>> = {
  word: `addu subu addiu andi lui sll srl sra sllv srlv srav mult multu div divu lb lbu lh lhu lw sb sh sw lwl lwr swl
    swr ll sc pref jal bc1f bc1t bc1fl bc1tl add.s sub.s mul.s div.s sqrt.s abs.s mov.s neg.s madd.s msub.s trunc.w.s
    cvt.s.w c.un.s c.eq.s c.lt.s c.le.s movf.s movt.s mfc1 mtc1 lwc1 swc1`,
  narrowing: "slt sltu slti sltiu dsra32 scd jalr trunc.w.d cvt.s.d cvt.s.l c.un.d c.eq.d c.lt.d c.le.d movz.s movn.s",
  widening: "dsll32 lwu ld lld ldc1 trunc.l.s cvt.d.s cvt.d.w",
  bitwise: "and or xor nor ori xori mfhi mflo mthi mtlo mov.d",
  carrying: "daddu dsubu daddiu dsll dsllv",
  choosing: "movz movn movf movt",
};

const widths: ReadonlyMap<string, Width> = new Map(
  Object.entries(widthLists).flatMap(([width, list]) =>
    list.split(/\s+/).map((name) => [name, width as Width] as const),
  ),
);

const readingWhole: ReadonlySet<Width> = new Set(["narrowing", "choosing", "doubleword"]);
const constantAdditions: ReadonlySet<Mnemonic> = new Set(["addiu", "daddiu"]);

export function toOperation(instruction: Instruction, address: number, abi: AbiName, isInSlot = false): Operation {
  const { mnemonic, operands } = instruction;
  const width = widths.get(mnemonic) ?? "doubleword";
  const reads = setOf(registersRead(instruction));
  let readsHigh = readingWhole.has(width) ? reads : 0n;
  if (instructionTable[mnemonic].access) {
    const [value, , base] = operands;
    readsHigh = (readsHigh & only(value)) | (abis[abi].pointerSize === 8 ? reads & only(base) : 0n);
  }
  const writes = setOf(registersWritten(instruction));
  return { mnemonic, operands, address, isInSlot, cost: 1, reads, writes, readsHigh, width };
}

export function passesHighHalves({ width }: Operation): boolean {
  return width === "bitwise" || width === "carrying";
}

/** Which registers are narrow after the operation, given those that are before it. */
export function narrowAfter({ width, reads, writes }: Operation, narrow: RegisterSet): RegisterSet {
  const keepsNarrow = (width === "bitwise" || width === "choosing") && (reads & narrow) === reads;
  return width === "word" || width === "narrowing" || keepsNarrow ? narrow | writes : narrow & ~writes;
}

/** Translated code keeps `$sp` aligned and within the mapped stack. Raising it by a constant is taken to be safe. */
export function stackChange({ mnemonic, operands, writes }: Operation): "safe" | "lowers" | "unknown" {
  if (!has(writes, stackPointer)) return "safe";
  const [, source, amount] = operands;
  if (!constantAdditions.has(mnemonic) || source !== stackPointer || amount % 8 !== 0) return "unknown";
  return amount < 0 ? "lowers" : "safe";
}
