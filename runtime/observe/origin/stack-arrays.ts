/** Follows the arrays and structures in the frames of the program's own functions. */
import type { DebugVariable } from "../../isa/debug-info.ts";
import type { FunctionInfo } from "../../isa/executable.ts";
import type { Instruction } from "../../isa/instructions.ts";
import { returnAddress, stackPointer } from "../../isa/registers.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Hook } from "../../machine/observer.ts";
import { instructionAt, spanAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import { type ArrayTable, elementsOf, elementsOfVariable, type Piece, type TrackedArray } from "./array-table.ts";
import { arraySiteAt } from "./heap-arrays.ts";
import type { Pages } from "./pages.ts";

interface Frame {
  readonly top: number;
  readonly pieces: Set<Piece>;
}

interface Local {
  readonly array: TrackedArray;
  readonly offset: number;
  readonly size: number;
  readonly alignment: number;
}

const isAggregate = ({ type, isIndirect }: DebugVariable): boolean =>
  !isIndirect && (type.kind === "array" || type.kind === "struct" || type.kind === "union");

export class StackArrays {
  private readonly frames = new WeakMap<Thread, Frame[]>();

  constructor(
    private readonly machine: Machine,
    private readonly arrays: ArrayTable,
    private readonly pages: Pages,
  ) {}

  hookFor(info: FunctionInfo, { mnemonic, operands }: Instruction, address: number): Hook | undefined {
    if (!info.frame.usesFramePointer && !info.slots.some(({ variable }) => variable && isAggregate(variable))) {
      return undefined;
    }
    if (address === info.address) {
      const locals = this.localsOf(info);
      return (thread) => this.enter(thread, locals);
    }
    if (mnemonic === "jr" && operands[0] === returnAddress) return (thread) => this.leave(thread);
    return mnemonic === "and" && operands[0] === stackPointer
      ? this.allocationHook(info, operands, address)
      : undefined;
  }

  private localsOf({ slots }: FunctionInfo): Local[] {
    return slots.flatMap(({ offset, size, variable }) => {
      if (!variable || !isAggregate(variable)) return [];
      const { name, span, type } = variable;
      const array = this.arrays.arrayFor(variable, () => ({
        name,
        span,
        storage: "local",
        ...elementsOfVariable(type),
      }));
      // A slot is larger than its variable by as much as aligning that more strictly than the stack can take.
      return {
        array,
        offset,
        size: type.size,
        alignment: 2 ** Math.ceil(Math.log2(Math.max(size - type.size, 0) + 1)),
      };
    });
  }

  private enter(thread: Thread, locals: readonly Local[]): void {
    const top = thread.get(stackPointer);
    const frames = this.frames.get(thread) ?? [];
    this.frames.set(thread, frames);
    // Those that `longjmp` has left.
    while (frames.length > 0 && frames[frames.length - 1].top <= top) this.leave(thread);
    frames.push({ top, pieces: new Set() });
    for (const { array, offset, size, alignment } of locals) {
      this.claim(thread, array, Math.ceil((top + offset) / alignment) * alignment, size);
    }
  }

  private leave(thread: Thread): void {
    const frame = this.frames.get(thread)?.pop();
    if (frame === undefined) return;
    for (const piece of frame.pieces) this.arrays.release(piece);
    this.pages.forgetPortions(thread.stack.limit, frame.top);
  }

  /**
   * Room for a variable length array is made by `and $sp, lowered, mask`. The array starts above the outgoing
   * arguments, at the offset that the next instruction adds to `$sp`.
   */
  private allocationHook(info: FunctionInfo, [, lowered, mask]: readonly number[], address: number): Hook | undefined {
    const site = arraySiteAt(this.machine, spanAt(info, address));
    if (site === undefined) return undefined;
    const { name, span, target } = site;
    const array = this.arrays.arrayFor(site, () => ({ name, span, storage: "local", ...elementsOf(target) }));
    const next = instructionAt(this.machine.executable, address + 4);
    const offset = next?.mnemonic.endsWith("addiu") && next.operands[1] === stackPointer ? next.operands[2] : 0;
    return (thread) => {
      const bottom = thread.get(lowered);
      this.claim(thread, array, (bottom & thread.get(mask)) + offset, thread.get(stackPointer) - bottom);
    };
  }

  private claim(thread: Thread, array: TrackedArray, start: number, size: number): void {
    // The program is about to overflow its stack.
    if (start < thread.stack.limit) return;
    const piece = this.arrays.claim(array, start, size);
    if (piece) this.frames.get(thread)?.at(-1)?.pieces.add(piece);
  }
}
