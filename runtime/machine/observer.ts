import type { Instruction } from "../isa/instructions.ts";
import type { Machine } from "./machine.ts";
import type { Thread } from "./thread.ts";

export type Hook = (thread: Thread) => void;

/**
 * Watches the interpreter. It is asked once about each instruction, when that is first about to run, so an
 * instruction that it gives no hooks for costs nothing more.
 */
export interface Observer {
  watch(instruction: Instruction, address: number, machine: Machine): { before?: Hook; after?: Hook } | undefined;
}
