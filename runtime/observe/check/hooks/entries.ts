/** The table from which a stretch of instructions is checked. An entry knows only the common case of its hook. */
import type { Probe, ProbeValue } from "../../../isa/executable.ts";
import { type Instruction, instructionTable, registersRead, registersWritten } from "../../../isa/instructions.ts";
import { stackPointer } from "../../../isa/registers.ts";
import type { Hook } from "../../../machine/observer.ts";
import { cellsOf } from "../state/thread-shadow.ts";

/** In three groups, which the table's loop tells apart by their order. */
export const enum Action {
  /** `size` bytes at the register `base` plus `constant`. `target` is the shadow of the value. */
  Load,
  Store,
  /** From the shadows `left` and `right` to the shadow `target`. Only a sum or a copy keeps a tag. */
  Add,
  Compute,
  /** Its hook must see any operand that has a tag. */
  Inspect,
  Branch,
  /** Tests of the value in the register `left`, and that in `right` plus `constant`. */
  SumFits,
  DifferenceFits,
  ProductFits,
  IndexFits,
  /** The registers `left` and `right` have one tag. */
  SameTag,
  AskHook,
}

export interface Entry {
  readonly action: Action;
  readonly target: number;
  readonly left: number;
  readonly right: number;
  readonly base: number;
  readonly size: number;
  readonly constant: number;
  readonly hook: Hook;
}

const needsValues = /^(d?subu|and|n?or|d?s[lr][la]v|mov[znft](\.[sd])?|syscall)$/;
const adds = /^d?addi?u$/;
const alwaysNeedsHook = /^(mov[znft](\.[sd])?|syscall)$/;
const keepsTags = /^(d?subu|and|x?or|d?s[lr][la](32|v)?|mov\.[sd]|d?m[ft]c1)$/;
const isPlainAccess = /^(l[bh]u?|s[bh]|[ls]w|[ls]d(c1)?|swc1)$/;

const arithmeticActions: Readonly<Record<string, Action | undefined>> = {
  "+": Action.SumFits,
  "-": Action.DifferenceFits,
  "*": Action.ProductFits,
};

function entry(action: Action, hook: Hook, fields: Partial<Entry>): Entry {
  const { target = 0, left = 0, right = 0, base = 0, size = 0, constant = 0 } = fields;
  return { action, target, left, right, base, size, constant, hook };
}

export const hookEntry = (hook: Hook): Entry => entry(Action.AskHook, hook, {});

const isMove = ({ mnemonic, operands }: Instruction): boolean => mnemonic === "or" && operands[2] === 0;

/** Whether the instruction's hook needs no value but the stack pointer's, and so may run before those ahead of it have. */
export function canRunAhead(instruction: Instruction): boolean {
  const { access, flow } = instructionTable[instruction.mnemonic];
  if (access) return instruction.operands[2] === stackPointer;
  return flow !== "call" && (isMove(instruction) || !needsValues.test(instruction.mnemonic));
}

export function instructionEntries(instruction: Instruction, hook: Hook): Entry[] {
  const { mnemonic, operands } = instruction;
  const { access, flow } = instructionTable[mnemonic];
  if (access && !isPlainAccess.test(mnemonic)) return [hookEntry(hook)];
  if (access) {
    const [value, constant, base] = operands;
    const action = access.kind === "load" ? Action.Load : Action.Store;
    return [entry(action, hook, { target: cellsOf(value), base, size: access.size, constant })];
  }
  const sources = registersRead(instruction);
  if (sources.length > 2 || flow === "call" || alwaysNeedsHook.test(mnemonic)) return [hookEntry(hook)];
  const [left, right] = sources.map(cellsOf);
  if (flow) return [entry(Action.Branch, hook, { left, right })];
  const action =
    adds.test(mnemonic) || isMove(instruction)
      ? Action.Add
      : keepsTags.test(mnemonic)
        ? Action.Inspect
        : Action.Compute;
  return registersWritten(instruction).map((register) =>
    entry(action, hook, { target: cellsOf(register), left, right }),
  );
}

export function probeEntry({ note, values }: Probe, hook: Hook): Entry {
  if (note.kind === "pointer-pair") {
    const [left, right] = values.map(registerOf);
    return left === undefined || right === undefined ? hookEntry(hook) : entry(Action.SameTag, hook, { left, right });
  }
  const arithmetic = note.kind === "arithmetic" ? arithmeticActions[note.operator] : undefined;
  const action = note.kind === "index" ? Action.IndexFits : arithmetic;
  if (action === undefined) return hookEntry(hook);
  const [first, second] = values;
  const [left, right] = [registerOf(first), registerOf(second)];
  const constant = second.location.kind === "constant" ? Number(second.location.value) : undefined;
  const isWord = first.type === "i32" || action === Action.IndexFits;
  if (!isWord || left === undefined || (right ?? constant) === undefined) return hookEntry(hook);
  return entry(action, hook, { left, right, constant });
}

const registerOf = ({ location }: ProbeValue): number | undefined =>
  location.kind === "register" ? location.register : undefined;
