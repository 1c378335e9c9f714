/**
 * Follows the values that differ from thread to thread: its number, its thread-local data, the blocks that it
 * allocated, and what it read under a lock. Two iterations that meet in `partial[id]` do so only because one thread
 * ran both, so such values excuse an access from the check against the same thread's other work.
 */
import { type Instruction, instructionTable, registersRead, registersWritten } from "../../isa/instructions.ts";
import { firstFloatRegister, registerCount, stackPointer } from "../../isa/registers.ts";
import { firstArgument, resultRegister } from "../../machine/host-context.ts";
import type { Thread } from "../../machine/thread.ts";
import type { Actor } from "./actor.ts";
import { isAtomic, isCall } from "./code-facts.ts";
import { PagedTable } from "./paged-table.ts";

export type Propagation = (thread: Thread, actor: Actor) => void;

const threadOffsetRegister = 27;
const argumentCount = 8;
const firstFloatArgument = firstFloatRegister + 12;

export class Dependence {
  private readonly registers: Uint8Array[] = [];
  /**
   * For each word: its thread's number plus one if it holds such a value, or minus that if a share of work left it in
   * a frame, where it tells the thread's own code which work that was.
   */
  private readonly words: PagedTable;

  constructor(private readonly memorySize: number) {
    this.words = new PagedTable(memorySize >>> 2);
  }

  holds({ thread }: Actor, register: number): boolean {
    return this.registersOf(thread)[register] !== 0;
  }

  /** Whether any argument of a library call is such a value. Forgets them, since the call destroys them. */
  takeArguments({ thread }: Actor): boolean {
    const registers = this.registersOf(thread);
    const isAny = registers.subarray(firstArgument, firstArgument + argumentCount).includes(1);
    registers.fill(0, firstArgument, firstArgument + argumentCount);
    registers.fill(0, firstFloatArgument, firstFloatArgument + argumentCount);
    return isAny;
  }

  setResult({ thread }: Actor, isDependent: boolean): void {
    const registers = this.registersOf(thread);
    for (const register of [resultRegister, resultRegister + 1, firstFloatRegister]) {
      registers[register] = Number(isDependent);
    }
  }

  forget(start: number, end: number): void {
    const { words } = this;
    const limit = end >>> 2;
    for (let at = words.nextUsed(start >>> 2, limit); at < limit; at = words.nextUsed(at, limit)) words.set(at, 0);
  }

  /** What to do before the instruction runs. `isInFrame` says that it is an access through the frame's base. */
  propagationFor(instruction: Instruction, isInFrame: boolean): Propagation | undefined {
    const { access, flow } = instructionTable[instruction.mnemonic];
    if (access?.kind === "load") return this.load(instruction, isInFrame);
    if (access) return this.store(instruction, access.size, isInFrame);
    if (isCall(instruction)) return undefined;
    const sources = registersRead(instruction);
    const targets = registersWritten(instruction).filter((register) => register !== stackPointer);
    if (flow ? sources.length === 0 : targets.length === 0) return undefined;
    return (_thread, actor) => {
      const registers = this.registersOf(actor.thread);
      let mark = 0;
      for (let index = 0; index < sources.length; index++) mark |= registers[sources[index]];
      for (let index = 0; index < targets.length; index++) registers[targets[index]] = mark;
      if (flow && mark !== 0) actor.strand.knowsItsThread = true;
    };
  }

  private load(instruction: Instruction, isInFrame: boolean): Propagation {
    const [target, offset, base] = instruction.operands;
    const isLinked = isAtomic(instruction);
    return (thread, actor) => {
      const registers = this.registersOf(actor.thread);
      const owner = this.words.get((thread.get(base) + offset) >>> 2);
      const isOwn = owner === actor.thread + 1 || (-owner === actor.thread + 1 && actor.strand === actor.own);
      const dependsOnTurn = isLinked || (!isInFrame && actor.locksHeld > 0);
      registers[target] = isOwn || dependsOnTurn ? 1 : registers[base];
    };
  }

  private store(instruction: Instruction, size: number, isInFrame: boolean): Propagation {
    const [source, offset, base] = instruction.operands;
    const isConditional = isAtomic(instruction);
    return (thread, actor) => {
      const registers = this.registersOf(actor.thread);
      const address = (thread.get(base) + offset) >>> 0;
      const isLeftByShare = isInFrame && actor.strand === actor.share;
      const owner = (registers[source] !== 0 ? 1 : isLeftByShare ? -1 : 0) * (actor.thread + 1);
      if (isConditional) registers[source] = 0;
      // A narrow store leaves the rest of the word as it was.
      if (address >= this.memorySize || (size < 4 && this.words.get(address >>> 2) > 0)) return;
      this.words.set(address >>> 2, owner);
      if (size === 8) this.words.set((address >>> 2) + 1, owner);
    };
  }

  private registersOf(thread: number): Uint8Array {
    return this.registers[thread] ?? this.addThread(thread);
  }

  private addThread(thread: number): Uint8Array {
    this.registers[thread] = new Uint8Array(registerCount);
    this.registers[thread][threadOffsetRegister] = 1;
    return this.registers[thread];
  }
}
