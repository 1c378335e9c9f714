/**
 * Where each register holds a value that is still needed. Instructions are numbered in the order of the code; number n
 * reads its operands at position 2n and writes its result at 2n + 1.
 */
import {
  firstVirtual,
  isCall,
  isMove,
  isRead,
  isWritten,
  type MachineBlock,
  type MachineFunction,
  type MachineRegister,
} from "../machine-code.ts";
import { findLiveOut } from "./live-out.ts";

/** Start, end, start, end and so on, in rising order. Each end is exclusive. */
export type Ranges = readonly number[];

export interface Copy {
  readonly to: MachineRegister;
  readonly from: MachineRegister;
  readonly frequency: number;
}

export interface Liveness {
  /** By register, real ones included. Undefined for one that never appears. */
  readonly ranges: (Ranges | undefined)[];
  /** By register: how often it is expected to be read or written. */
  readonly weights: Float64Array;
  /** The most frequent first. */
  readonly copies: readonly Copy[];
  /** By instruction number: how often the calls before it are expected to run, all together. */
  readonly callsBefore: Float64Array;
  readonly instructionCount: number;
}

const iterationsPerLoop = 8;
const deepestLoop = 7;

export function analyzeLiveness(code: MachineFunction): Liveness {
  const instructionCount = code.blocks.reduce((count, { instructions }) => count + instructions.length, 0);
  const weights = new Float64Array(firstVirtual + code.types.length);
  const callsBefore = new Float64Array(instructionCount + 1);
  const copies: Copy[] = [];
  const frequencies = estimateFrequencies(code.blocks);
  let number = 0;
  for (const { index: block, instructions } of code.blocks) {
    const frequency = frequencies[block];
    for (const instruction of instructions) {
      const { operands, roles } = instruction;
      for (let index = 0; index < operands.length; index++) if (roles[index]) weights[operands[index]] += frequency;
      if (isMove(instruction)) copies.push({ to: operands[0], from: operands[1], frequency });
      callsBefore[number + 1] = callsBefore[number] + (isCall(instruction) ? frequency : 0);
      number++;
    }
  }
  copies.sort((a, b) => b.frequency - a.frequency);
  return { ranges: buildRanges(code, instructionCount), weights, copies, callsBefore, instructionCount };
}

/** A loop is taken to reach from a block to the last one that jumps back to it. */
function estimateFrequencies(blocks: readonly MachineBlock[]): number[] {
  const loopEnds = new Int32Array(blocks.length).fill(-1);
  for (const { index, successors } of blocks) {
    for (const successor of successors) if (successor.index <= index) loopEnds[successor.index] = index;
  }
  const endingAt = new Int32Array(blocks.length);
  let depth = 0;
  return blocks.map(({ index }) => {
    if (loopEnds[index] >= 0) {
      depth++;
      endingAt[loopEnds[index]]++;
    }
    const frequency = iterationsPerLoop ** Math.min(depth, deepestLoop);
    depth -= endingAt[index];
    return frequency;
  });
}

function buildRanges(code: MachineFunction, instructionCount: number): (Ranges | undefined)[] {
  const liveOut = findLiveOut(code);
  const builder = new RangeBuilder(firstVirtual + code.types.length);
  let position = 2 * instructionCount;
  for (const { index: block, instructions } of code.blocks.toReversed()) {
    for (const register of liveOut.registers[block]) builder.need(register, position);
    for (let at = instructions.length - 1; at >= 0; at--, position -= 2) {
      const instruction = instructions[at];
      const { operands, roles } = instruction;
      const implied = instruction.mnemonic === "probe" ? undefined : instruction.implied;
      for (let index = 0; index < operands.length; index++) {
        if (roles[index] & isWritten) builder.define(operands[index], position - 1);
      }
      if (implied) for (const register of implied.writes) builder.define(register, position - 1);
      for (let index = 0; index < operands.length; index++) {
        if (roles[index] & isRead) builder.need(operands[index], position - 1);
      }
      if (implied) for (const register of implied.reads) builder.need(register, position - 1);
    }
    builder.startBlock(position);
  }
  const ranges = builder.finish();
  for (const register of liveOut.everywhere) ranges[register] = [0, 2 * instructionCount];
  return ranges;
}

/** Collects ranges while the code is read backward. */
class RangeBuilder {
  private readonly falling: (number[] | undefined)[];
  /** By register: the end of the range whose start has not been reached yet, or 0. */
  private readonly openEnds: Int32Array;
  private readonly opened: MachineRegister[] = [];

  constructor(registerCount: number) {
    this.falling = new Array(registerCount).fill(undefined);
    this.openEnds = new Int32Array(registerCount);
  }

  need(register: MachineRegister, until: number): void {
    if (this.openEnds[register] !== 0) return;
    this.openEnds[register] = until;
    this.opened.push(register);
  }

  /** A result that nothing reads still takes its register for a moment. */
  define(register: MachineRegister, position: number): void {
    this.close(register, position, this.openEnds[register] || position + 1);
  }

  startBlock(position: number): void {
    for (const register of this.opened) this.close(register, position, this.openEnds[register]);
    this.opened.length = 0;
  }

  finish(): (Ranges | undefined)[] {
    for (const ranges of this.falling) ranges?.reverse();
    return this.falling;
  }

  private close(register: MachineRegister, start: number, end: number): void {
    this.openEnds[register] = 0;
    if (end <= start) return;
    const ranges = this.falling[register];
    if (!ranges) this.falling[register] = [end, start];
    else if (ranges[ranges.length - 1] <= end) ranges[ranges.length - 1] = start;
    else ranges.push(end, start);
  }
}
