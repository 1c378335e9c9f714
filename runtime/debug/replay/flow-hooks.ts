import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Executable, FunctionInfo } from "../../isa/executable.ts";
import type { Instruction } from "../../isa/instructions.ts";
import { returnAddress } from "../../isa/registers.ts";
import type { Hook, Observer } from "../../machine/observer.ts";
import { functionAt, instructionAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";

export interface FlowListener {
  /** At the first instruction of one of the user's functions, before the checker has its frame. */
  entering(thread: Thread, info: FunctionInfo): void;
  /** At its jump back, while its variables still exist. */
  leaving(thread: Thread): void;
  /** After that jump's delay slot, when the result is in its register. */
  left?(thread: Thread): void;
  /** At the jump back to the top of a `for` or a `while`. */
  repeating?(thread: Thread, loop: SourceSpan): void;
}

export const isReturn = (instruction: Instruction | undefined): boolean =>
  instruction?.mnemonic === "jr" && instruction.operands[0] === returnAddress;

/** Tells of what steps do not show: a function that the library calls returns to no step, and `while (1)` has none. */
export class FlowHooks implements Observer {
  listener: FlowListener | undefined;
  private readonly repeats = new Map<number, SourceSpan>();

  constructor(private readonly executable: Executable) {
    for (const { address, probes } of executable.functions) {
      for (const { note, offset, span } of probes) if (note.kind === "repeat") this.repeats.set(address + offset, span);
    }
  }

  watch(instruction: Instruction, address: number): { before?: Hook; after?: Hook } | undefined {
    const info = functionAt(this.executable, address);
    if (!info || info.inLibrary) return undefined;
    if (address === info.address) return { before: (thread) => this.listener?.entering(thread, info) };
    const loop = this.repeats.get(address);
    if (loop) return { before: (thread) => this.listener?.repeating?.(thread, loop) };
    if (isReturn(instruction)) return { before: (thread) => this.listener?.leaving(thread) };
    const isLast = isReturn(instructionAt(this.executable, address - 4));
    return isLast ? { after: (thread) => this.listener?.left?.(thread) } : undefined;
  }
}
