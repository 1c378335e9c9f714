/** The code generator: selects instructions, allocates registers, lays out the frame, and encodes. */

import type { Abi } from "../../runtime/isa/abi.ts";
import { encode } from "../../runtime/isa/encode.ts";
import type { FunctionLayout, Probe, ValueLocation } from "../../runtime/isa/executable.ts";
import type { IrData, IrFunction, IrModule } from "../ir/ir.ts";
import type { OptimizationLevel } from "../options/options.ts";
import type { Span } from "../source/span.ts";
import { type Allocation, allocateRegisters, spilled } from "./allocate/allocate.ts";
import { applyAllocation } from "./allocate/rewrite.ts";
import { convertShortBranches } from "./conditional-moves.ts";
import { addEpilogues, arrangeBlocks } from "./control-flow.ts";
import { Frame } from "./frame.ts";
import { type LinearCode, linearize } from "./linearize.ts";
import type { Operation } from "./machine-code.ts";
import type { DataDefinition, FunctionDefinition, ObjectFile, Relocation } from "./object-file.ts";
import { select } from "./select/select.ts";
import { UnitPool } from "./unit-pool.ts";
import { splitWideIntegers } from "./wide/split.ts";

export interface GenerateSettings {
  readonly abi: Abi;
  readonly level: OptimizationLevel;
}

export function generate(module: IrModule, settings: GenerateSettings): ObjectFile {
  const pool = new UnitPool(settings.abi.byteOrder);
  const functions = module.functions.map((source) => generateFunction(source, pool, settings));
  const data = module.data.map((object) => defineData(object, settings.abi));
  const { file, imports, required, threadLocals } = module;
  return { file, definitions: [...functions, ...data, ...pool.definitions], imports, required, threadLocals };
}

function defineData({ pointers, ...data }: IrData, abi: Abi): DataDefinition {
  const kind = abi.pointerSize === 8 ? "doubleword" : "word";
  return { kind: "data", ...data, relocations: pointers.map((pointer) => ({ kind, ...pointer })) };
}

function generateFunction(source: IrFunction, pool: UnitPool, { abi, level }: GenerateSettings): FunctionDefinition {
  const { name, binding, span, alignment } = source;
  const isObserved = describesItself(source);
  const wide = abi.registerSize === 4 ? splitWideIntegers(source) : undefined;
  const code = select(wide?.split ?? source, { abi, level, pool, isObserved, halves: wide?.halves });
  if (level > 1 && abi.isaLevel >= 4) convertShortBranches(code);
  const allocation = allocateRegisters(code, abi);
  applyAllocation(code, allocation);

  const { needs } = code;
  const frame = new Frame(needs, allocation.calleeSavedInUse, abi);
  for (const block of code.blocks) block.instructions = frame.resolve(block.instructions);
  addEpilogues(code.blocks, frame, level > 0);
  const prologue = frame.prologue(span);
  const linear = linearize(prologue, arrangeBlocks(code.blocks, level > 0), level > 0);
  for (const { symbol, targets } of linear.tables) pool.defineTable(symbol, name, targets);

  const { size, saved } = frame;
  const describedSlots = isObserved ? source.slots : [];
  const layout: FunctionLayout = {
    frame: { size, saved, usesFramePointer: needs.usesFramePointer, prologueSize: 4 * prologue.length },
    jumpTables: linear.tables.map(({ offset, targets }) => ({ offset, targets: [...new Set(targets)] })),
    lines: linesOf(linear.operations),
    probes: locateProbes(linear, allocation),
    slots: describedSlots.map(({ size, variable }, slot) => ({ offset: needs.objects[slot].offset, size, variable })),
  };
  return { kind: "function", name, binding, span, alignment, layout, ...encodeAll(name, linear.operations) };
}

const describesItself = ({ slots, blocks }: IrFunction): boolean =>
  slots.some(({ variable }) => variable) ||
  blocks.some(({ instructions }) => instructions.some(({ op }) => op === "probe"));

function encodeAll(name: string, operations: readonly Operation[]): Pick<FunctionDefinition, "words" | "relocations"> {
  const words = new Uint32Array(operations.length);
  const relocations: Relocation[] = [];
  for (let index = 0; index < operations.length; index++) {
    const offset = 4 * index;
    const { mnemonic, operands, reference } = operations[index];
    const isFarJump = mnemonic === "j";
    words[index] = encode(isFarJump ? { mnemonic, operands: [0] } : operations[index], offset);
    if (isFarJump) relocations.push({ offset, kind: "jump", symbol: name, addend: operands[0] });
    else if (reference && reference.kind !== "frame") relocations.push({ offset, ...reference });
  }
  return { words, relocations };
}

function linesOf(operations: readonly Operation[]): FunctionLayout["lines"] {
  const lines: { offset: number; span: Span }[] = [];
  for (let index = 0; index < operations.length; index++) {
    const { span } = operations[index];
    if (index === 0 || span !== operations[index - 1].span) lines.push({ offset: 4 * index, span });
  }
  return lines;
}

function locateProbes({ probes }: LinearCode, allocation: Allocation): Probe[] {
  const place = (location: ValueLocation): ValueLocation => {
    if (location.kind === "pair") return { kind: "pair", high: place(location.high), low: place(location.low) };
    if (location.kind !== "register") return location;
    const register = allocation.registers[location.register];
    if (register !== spilled) return { kind: "register", register };
    return { kind: "frame", offset: allocation.homeOf(location.register).offset };
  };
  return probes.map(({ offset, probe: { note, span, values } }) => ({
    offset,
    note,
    span,
    values: values.map(({ type, location }) => ({ type, location: place(location) })),
  }));
}
