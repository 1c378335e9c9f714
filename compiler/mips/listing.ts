/** Assembly text for GNU `as`. It is read back from the object file, so it shows exactly the words that would run. */
import { decode } from "../../runtime/isa/decode.ts";
import { disassemble } from "../../runtime/isa/disassemble.ts";
import type { AbiName } from "../../runtime/isa/executable.ts";
import { type Instruction, instructionTable } from "../../runtime/isa/instructions.ts";
import { registerName } from "../../runtime/isa/registers.ts";
import type { IrModule } from "../ir/ir.ts";
import { dataLines, directive, openingLines, withAddend } from "./data-listing.ts";
import { type GenerateSettings, generate } from "./generate.ts";
import type { ListingLine } from "./listing-line.ts";
import { zero } from "./machine-code.ts";
import type { FunctionDefinition, Relocation } from "./object-file.ts";

/** By function, the name of each offset that something jumps to. */
type Labels = ReadonlyMap<string, ReadonlyMap<number, string>>;

export function listing(module: IrModule, settings: GenerateSettings): ListingLine[] {
  const { definitions } = generate(module, settings);
  const functions = definitions.filter((definition) => definition.kind === "function");
  const labels = nameLabels(functions);
  const nameOf = (relocation: Relocation): string => symbolText(relocation, labels);
  const opening = [`.set\tmips${settings.abi.isaLevel}`, ".set\tnoreorder", ".set\tnoat", ".text"];
  return [
    ...opening.map((text) => directive(text)),
    ...functions.flatMap((definition) => functionLines(definition, labels, settings.abi.name)),
    ...dataLines(
      definitions.filter((definition) => definition.kind === "data"),
      nameOf,
      settings.abi.byteOrder,
    ),
  ];
}

export const listingText = (lines: readonly ListingLine[]): string => lines.map(({ text }) => `${text}\n`).join("");

const symbolText = ({ symbol, addend }: Relocation, labels: Labels): string =>
  (addend > 0 && labels.get(symbol)?.get(addend)) || withAddend(symbol, addend);

function instructionAt({ words }: FunctionDefinition, offset: number): Instruction {
  const instruction = decode(words[offset / 4], offset);
  if (!instruction) throw new Error("The code generator made a word that is not an instruction.");
  return instruction;
}

const branchTarget = ({ mnemonic, operands }: Instruction): number | undefined =>
  instructionTable[mnemonic].flow === "branch" ? operands.at(-1) : undefined;

function nameLabels(functions: readonly FunctionDefinition[]): Labels {
  let count = 0;
  const labelsOf = (definition: FunctionDefinition): Map<number, string> => {
    const { name, words, relocations, layout } = definition;
    const offsets = [
      ...Array.from(words, (_, index) => branchTarget(instructionAt(definition, 4 * index)) ?? []).flat(),
      ...layout.jumpTables.flatMap(({ targets }) => targets),
      ...relocations
        .filter(({ kind, symbol, addend }) => kind === "jump" && symbol === name && addend > 0)
        .map(({ addend }) => addend),
    ];
    return new Map([...new Set(offsets)].sort((a, b) => a - b).map((offset) => [offset, `.L${++count}`]));
  };
  return new Map(functions.map((definition) => [definition.name, labelsOf(definition)]));
}

function functionLines(definition: FunctionDefinition, labels: Labels, abi: AbiName): ListingLine[] {
  const { name, words, layout } = definition;
  const ownLabels = labels.get(name);
  const relocations = new Map(definition.relocations.map((relocation) => [relocation.offset, relocation]));
  const spans = new Map(layout.lines.map(({ offset, span }) => [offset, span]));
  const lines = openingLines(definition, Math.max(4, definition.alignment ?? 4));
  let { span } = definition;
  let inDelaySlot = false;
  for (const [index, word] of words.entries()) {
    const offset = 4 * index;
    const instruction = instructionAt(definition, offset);
    const label = ownLabels?.get(offset);
    const relocation = relocations.get(offset);
    const symbol = relocation ? operandText(relocation, labels) : ownLabels?.get(branchTarget(instruction) ?? -1);
    const text = `\t${shorthand(instruction, symbol, abi) ?? disassemble(instruction, { abi, symbol })}`;
    span = spans.get(offset) ?? span;
    if (label) lines.push({ kind: "label", text: `${label}:` });
    lines.push({ kind: "instruction", text, span, mnemonic: instruction.mnemonic, word, offset, inDelaySlot });
    inDelaySlot = instructionTable[instruction.mnemonic].flow !== undefined;
  }
  return lines;
}

function operandText(relocation: Relocation, labels: Labels): string {
  const text = symbolText(relocation, labels);
  if (relocation.kind === "jump") return text;
  return relocation.kind === "high" ? `%hi(${text})` : `%lo(${text})`;
}

/** The names by which MIPS programmers know the commonest uses of `$zero`. Each assembles to the same word. */
function shorthand({ mnemonic, operands }: Instruction, symbol: string | undefined, abi: AbiName): string | undefined {
  const [first, second, third] = operands;
  const name = (register: number): string => registerName(register, abi);
  if (mnemonic === "or" && third === zero) return `move\t${name(first)},${name(second)}`;
  if (mnemonic === "addiu" && second === zero && !symbol) return `li\t${name(first)},${third}`;
  if (mnemonic === "beq" && first === zero && second === zero) return `b\t${symbol}`;
  if ((mnemonic === "beq" || mnemonic === "bne") && second === zero) return `${mnemonic}z\t${name(first)},${symbol}`;
  return undefined;
}
