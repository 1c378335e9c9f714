/** Finds the threads that go round a loop in which nothing changes, and so only wait for another thread's store. */
import { type Instruction, instructionTable } from "../../isa/instructions.ts";
import { Fault } from "../../machine/fault.ts";
import { Interpreter } from "../../machine/interpret/interpreter.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Hook, Observer } from "../../machine/observer.ts";
import { Thread } from "../../machine/thread.ts";

export interface Spin {
  /** The thread's instruction count and `pc` when it was found to spin. */
  readonly instructions: number;
  readonly pc: number;
  /** The loop goes on for as long as these words hold these values. */
  readonly words: readonly Word[];
  /** The address that it reads with `ll`, if it waits for a lock or a counter in that way. */
  readonly atomic: number | undefined;
}

interface Word {
  readonly address: number;
  readonly value: number;
}

/** A trial ends after so many instructions, or so many rounds that each changed a register. */
const longestTrial = { instructions: 200, rounds: 3 };

/** Runs a copy of a thread a little way ahead. It leaves the memory as it was, and no other observer sees it. */
export class SpinFinder implements Observer {
  private interpreter: Interpreter | undefined;
  private readonly copy = new Thread({ top: 0, limit: 0, floor: 0 });
  private readonly lastRound = new Int32Array(this.copy.words.length);
  private words: Word[] = [];
  private atomic: number | undefined;
  private hasStored = false;

  constructor(private readonly machine: Machine) {}

  /** `known` is the last answer for this thread. */
  find(thread: Thread, known: Spin | undefined): Spin | undefined {
    if (known && this.stillHolds(known, thread)) return known;
    const { instructions, pc } = thread;
    return this.repeats(thread) ? { instructions, pc, words: this.words, atomic: this.atomic } : undefined;
  }

  watch({ mnemonic, operands: [, offset, base] }: Instruction): { before: Hook; after?: Hook } | undefined {
    const { access } = instructionTable[mnemonic];
    if (!access) return undefined;
    const { memory } = this.machine;
    let count = 0;
    const before: Hook = (thread) => {
      const first = thread.get(base) + offset;
      const start = (first & ~3) >>> 0;
      count = Math.ceil(((first & 3) + access.size) / 4);
      if (mnemonic === "ll" || mnemonic === "lld") this.atomic = start;
      for (let address = start; address < start + 4 * count; address += 4)
        this.words.push({ address, value: memory.loadWord(address) });
    };
    const undo: Hook = () => {
      for (const { address, value } of this.words.slice(-count)) {
        const index = memory.storeIndex(address, 4) >> 2;
        this.hasStored ||= memory.words[index] !== value;
        memory.words[index] = value;
      }
    };
    return { before, after: access.kind === "store" ? undo : undefined };
  }

  private stillHolds({ instructions, pc, words }: Spin, thread: Thread): boolean {
    if (instructions !== thread.instructions || pc !== thread.pc) return false;
    try {
      return words.every(({ address, value }) => this.machine.memory.loadWord(address) === value);
    } catch (error) {
      if (error instanceof Fault) return false;
      throw error;
    }
  }

  private repeats(thread: Thread): boolean {
    const { copy, lastRound } = this;
    copy.words.set(thread.words);
    copy.pc = thread.pc;
    copy.instructions = 0;
    this.words = [];
    this.atomic = undefined;
    this.hasStored = false;
    if (!this.reachJump()) return false;
    const start = copy.pc;
    for (let round = 0; round < longestTrial.rounds; round++) {
      lastRound.set(copy.words);
      do if (!this.reachJump()) return false;
      while (copy.pc !== start);
      if (lastRound.every((word, index) => word === copy.words[index])) return true;
    }
    return false;
  }

  private reachJump(): boolean {
    this.interpreter ??= new Interpreter(this.machine, [this]);
    const { reason } = this.interpreter.run(this.copy, longestTrial.instructions - this.copy.instructions, true);
    return reason === "paused" && !this.hasStored && this.copy.instructions < longestTrial.instructions;
  }
}
