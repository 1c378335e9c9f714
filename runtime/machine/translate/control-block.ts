/** The data that translated code shares with its host, in the system area of the memory. */
import { type FunctionInfo, textAddress } from "../../isa/executable.ts";
import { type Memory, systemArea } from "../memory.ts";
import { registerFileSize } from "../thread.ts";
import { numberCases } from "./flow-graph.ts";

export const controlBlockSize = 1024;

/** Offsets in a worker's block. The running thread's registers come first. */
export const controlFields = {
  /** How many more instructions may run. */
  fuel: registerFileSize,
  stackFloor: registerFileSize + 4,
  stackTop: registerFileSize + 8,
  /** Where the thread goes on, and one of `outcomes`; written together as a doubleword. */
  pc: registerFileSize + 16,
  outcome: registerFileSize + 20,
} as const;

export const outcomes = {
  /** A function returned to an address that no translated caller expected. That address is the result. */
  returned: 0,
  paused: 1,
  /** The interpreter must run the next instruction. */
  deferred: 2,
} as const;

/** Offsets in an instruction's entry of the code map. Both are 0 where they do not apply. */
export const codeMapFields = {
  /** At the start of a function, its slot in the table of functions. */
  slot: 0,
  /** At a target of a jump table, its number among those of its function, from 1. */
  caseNumber: 2,
} as const;

export function mapFunction({ halves }: Memory, info: FunctionInfo, slot: number): void {
  const entryOf = (address: number): number => systemArea.codeMap + address - textAddress;
  halves[(entryOf(info.address) + codeMapFields.slot) / 2] = slot;
  for (const [address, number] of numberCases(info)) halves[(entryOf(address) + codeMapFields.caseNumber) / 2] = number;
}
