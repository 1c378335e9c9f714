/** Which virtual registers are live at the end of each block, found by walking back from each use to the definitions. */
import { firstVirtual, isRead, isWritten, type MachineFunction, type MachineRegister } from "../machine-code.ts";

interface LiveOut {
  /** By block. */
  readonly registers: readonly (readonly MachineRegister[])[];
  /** Those that were not followed to the end, and must count as live everywhere. */
  readonly everywhere: readonly MachineRegister[];
}

/**
 * Exact answers can take time quadratic in the size of a function. Once there have been this many steps for each block,
 * far more values are live than there are registers, so a value is followed only a short way.
 */
const stepsPerBlock = 100;
const shortWalk = 64;

export function findLiveOut(code: MachineFunction): LiveOut {
  const { blocks } = code;
  const predecessors = blocks.map((): number[] => []);
  for (const { index, successors } of blocks) {
    for (const successor of successors) {
      if (predecessors[successor.index].at(-1) !== index) predecessors[successor.index].push(index);
    }
  }
  const { readers, writers } = findAccesses(code);
  const registers = blocks.map((): MachineRegister[] => []);
  const everywhere: MachineRegister[] = [];
  // Each holds, by block, the last register of which it was true.
  const [writtenIn, liveIn, liveOut] = [0, 1, 2].map(() => new Int32Array(blocks.length));
  let budget = stepsPerBlock * blocks.length;

  for (const [register, pending] of readers) {
    for (const block of writers.blocksOf(register)) writtenIn[block] = register;
    for (const block of pending) liveIn[block] = register;
    const allowed = Math.max(budget, shortWalk + pending.length);
    let steps = 0;
    for (let next = 0; next < pending.length && steps <= allowed; next++) {
      for (const block of predecessors[pending[next]]) {
        steps++;
        if (liveOut[block] === register) continue;
        liveOut[block] = register;
        registers[block].push(register);
        if (writtenIn[block] === register || liveIn[block] === register) continue;
        liveIn[block] = register;
        pending.push(block);
      }
    }
    budget -= steps;
    if (steps > allowed) everywhere.push(register);
  }
  return { registers, everywhere };
}

/** For each virtual register a list of blocks, linked through flat arrays because most lists are never read. */
class BlockLists {
  private readonly heads: Int32Array;
  private readonly blocks = [-1];
  private readonly links = [0];

  constructor(registerCount: number) {
    this.heads = new Int32Array(registerCount);
  }

  latest(register: MachineRegister): number {
    return this.blocks[this.heads[register]];
  }

  add(register: MachineRegister, block: number): void {
    if (this.latest(register) === block) return;
    this.links.push(this.heads[register]);
    this.heads[register] = this.blocks.push(block) - 1;
  }

  blocksOf(register: MachineRegister): number[] {
    const found: number[] = [];
    for (let at = this.heads[register]; at !== 0; at = this.links[at]) found.push(this.blocks[at]);
    return found;
  }
}

/** A register's readers are the blocks that read it before they write it. */
function findAccesses({ blocks, types }: MachineFunction): {
  readers: Map<MachineRegister, number[]>;
  writers: BlockLists;
} {
  const readers = new Map<MachineRegister, number[]>();
  const writers = new BlockLists(firstVirtual + types.length);
  for (const { index: block, instructions } of blocks) {
    for (const { operands, roles } of instructions) {
      // A result comes before any operand that could be the same register, so going backward sees the reads first.
      for (let index = operands.length - 1; index >= 0; index--) {
        const register = operands[index];
        if (register < firstVirtual) continue;
        if (roles[index] & isRead && writers.latest(register) !== block) {
          const found = readers.get(register);
          if (!found) readers.set(register, [block]);
          else if (found.at(-1) !== block) found.push(block);
        }
        if (roles[index] & isWritten) writers.add(register, block);
      }
    }
  }
  return { readers, writers };
}
