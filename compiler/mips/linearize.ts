/** Turns blocks into one run of instructions: with delay slots, without jumps to the next block, and within reach. */
import type { Mnemonic } from "../../runtime/isa/instructions.ts";
import type { Span } from "../source/span.ts";
import { takeForDelaySlot } from "./delay-slots.ts";
import {
  isCall,
  type MachineBlock,
  noOperation,
  type Operation,
  operation,
  type ProbePoint,
  zero,
} from "./machine-code.ts";

/** All offsets are in bytes. The last operand of a branch or of a `j` is the offset of its target. */
export interface LinearCode {
  readonly operations: readonly Operation[];
  readonly probes: readonly { readonly offset: number; readonly probe: ProbePoint }[];
  readonly tables: readonly { readonly offset: number; readonly symbol: string; readonly targets: readonly number[] }[];
}

const opposites: Readonly<Partial<Record<Mnemonic, Mnemonic>>> = {
  beq: "bne",
  bne: "beq",
  blez: "bgtz",
  bgtz: "blez",
  bltz: "bgez",
  bgez: "bltz",
  bc1t: "bc1f",
  bc1f: "bc1t",
};

/** In instructions. */
const branchReach = 0x7ff0;
const longestExit = 8;

export function linearize(
  prologue: readonly Operation[],
  blocks: readonly MachineBlock[],
  fillsSlots: boolean,
): LinearCode {
  return new Linearizer(prologue, blocks, fillsSlots).run();
}

/** The probes after which a call, or a variable in it, exists or has ceased to. */
const notesOnFrames: readonly string[] = ["entry", "declaration", "scope"];

class Linearizer {
  private readonly operations: Operation[];
  private readonly probes: { offset: number; probe: ProbePoint }[] = [];
  private readonly tables: { offset: number; symbol: string; targets: readonly MachineBlock[] }[] = [];
  private readonly branches: { branch: Operation; target: MachineBlock }[] = [];
  /** By block: its offset, and a bound on the instructions before it that is known in advance. */
  private readonly offsets: number[] = [];
  private readonly bounds = [0];
  /** By block: whether anything but the block before it leads to it. */
  private readonly isTarget: Uint8Array;
  /** Instructions before this index stay where they are. */
  private floor: number;

  constructor(
    prologue: readonly Operation[],
    private readonly blocks: readonly MachineBlock[],
    private readonly fillsSlots: boolean,
  ) {
    this.operations = [...prologue];
    this.floor = prologue.length;
    this.isTarget = new Uint8Array(blocks.length);
    for (const { index, instructions, successors, exit } of blocks) {
      this.bounds.push(this.bounds[index] + 2 * instructions.length + longestExit);
      for (const successor of successors) {
        if (exit.kind !== "jump" || successor.index !== index + 1) this.isTarget[successor.index] = 1;
      }
    }
  }

  run(): LinearCode {
    for (const block of this.blocks) this.placeBlock(block);
    const offsetOf = ({ index }: MachineBlock): number => this.offsets[index];
    for (const { branch, target } of this.branches) branch.operands[branch.operands.length - 1] = offsetOf(target);
    const tables = this.tables.map((table) => ({ ...table, targets: table.targets.map(offsetOf) }));
    return { operations: this.operations, probes: this.probes, tables };
  }

  private get offset(): number {
    return 4 * this.operations.length;
  }

  private placeBlock(block: MachineBlock): void {
    const { index, instructions, exit, successors } = block;
    if (this.isTarget[index]) this.placeLabel();
    this.offsets.push(this.offset);
    const last = exit.kind === "jump" ? undefined : instructions.at(-1);
    for (const instruction of instructions) {
      if (instruction.mnemonic === "probe") this.placeProbe(instruction);
      else if (instruction === last && exit.kind === "branch") this.placeBranch(block, instruction, exit.delaySlot);
      else if (instruction === last || isCall(instruction)) this.placeTransfer(instruction);
      else this.operations.push(instruction);
    }
    if (exit.kind === "jump") this.placeJump(block, successors[0], exit.span);
    if (exit.kind === "table") this.tables.push({ offset: this.offset - 8, symbol: exit.symbol, targets: successors });
  }

  /** A probe just before a label would also fire on the other paths to that label. */
  private placeLabel(): void {
    const latest = this.probes.at(-1);
    if (latest?.offset === this.offset) this.operations.push(noOperation(latest.probe.span));
    this.floor = this.operations.length;
  }

  /** A debugger stops before any probe of a statement's instruction, so what it must see by then needs an earlier one. */
  private placeProbe(probe: ProbePoint): void {
    if (probe.note.kind === "statement" && this.hasPendingNote()) this.operations.push(noOperation(probe.span));
    this.probes.push({ offset: this.offset, probe });
    this.floor = this.operations.length;
  }

  private hasPendingNote(): boolean {
    const { probes, offset } = this;
    for (let index = probes.length - 1; probes[index]?.offset === offset; index--) {
      if (notesOnFrames.includes(probes[index].probe.note.kind)) return true;
    }
    return false;
  }

  private placeTransfer(transfer: Operation, delaySlot?: Operation): void {
    const filler = delaySlot ?? (this.fillsSlots ? takeForDelaySlot(this.operations, this.floor, transfer) : undefined);
    this.operations.push(transfer, filler ?? noOperation(transfer.span));
    this.floor = this.operations.length;
  }

  private placeJump(from: MachineBlock, target: MachineBlock, span: Span): void {
    if (target.index === from.index + 1) return;
    const jump = this.reaches(from, target) ? operation("beq", [zero, zero, 0], span) : operation("j", [0], span);
    this.placeTransfer(jump);
    this.branches.push({ branch: jump, target });
  }

  private placeBranch(from: MachineBlock, test: Operation, delaySlot: Operation | undefined): void {
    const [whenTrue, whenFalse] = from.successors;
    const opposite = operation(opposites[test.mnemonic] ?? test.mnemonic, [...test.operands], test.span);
    const fallsIntoTrue = whenTrue.index === from.index + 1;
    const [branch, skip] = fallsIntoTrue ? [opposite, test] : [test, opposite];
    const [target, otherwise] = fallsIntoTrue ? [whenFalse, whenTrue] : [whenTrue, whenFalse];
    if (this.reaches(from, target)) {
      this.placeTransfer(branch, delaySlot);
      this.branches.push({ branch, target });
    } else {
      this.placeTransfer(skip, delaySlot);
      this.placeJump(from, target, test.span);
      skip.operands[skip.operands.length - 1] = this.offset;
    }
    this.placeJump(from, otherwise, test.span);
  }

  private reaches(from: MachineBlock, target: MachineBlock): boolean {
    return Math.abs(this.bounds[from.index + 1] - this.bounds[target.index]) + longestExit < branchReach;
  }
}
