import type { FunctionInfo } from "../isa/executable.ts";
import { registersWritten } from "../isa/instructions.ts";
import { firstFloatRegister, framePointer, returnAddress, stackPointer } from "../isa/registers.ts";
import type { Machine } from "./machine.ts";
import { rights } from "./memory.ts";
import { functionAt, instructionAt } from "./program.ts";

/** A place in a thread's call stack. Of the registers, `$sp` and the callee-saved ones are right. */
export interface Cursor {
  pc: number;
  /** Laid out as a thread's. */
  readonly words: Int32Array;
}

export function cursorAt(pc: number, words: Int32Array): Cursor {
  return { pc, words: words.slice() };
}

/** An instruction, with what it takes to unwind a call that is at it. */
export interface Site {
  readonly info: FunctionInfo;
  readonly at: number;
  /** While a frame is "unsaved", the caller's registers are still in place. */
  readonly phase: "no-frame" | "unsaved" | "body";
}

export function siteAt(machine: Machine, at: number): Site | undefined {
  const info = functionAt(machine.executable, at);
  return info && { info, at, phase: phaseAt(machine, info, at) };
}

/** Moves the cursor to the state that its function will return to. False if the stack makes no sense there. */
export function unwind(machine: Machine, cursor: Cursor, site = siteAt(machine, cursor.pc)): boolean {
  if (site === undefined) return false;
  const { words } = cursor;
  const { info, phase } = site;
  const base = words[2 * (phase === "body" && info.frame.usesFramePointer ? framePointer : stackPointer)];
  const top = phase === "no-frame" ? base : base + info.frame.size;
  if (phase === "body" && !restoreSaved(machine, info, top, words)) return false;
  words[2 * stackPointer] = top;
  words[2 * stackPointer + 1] = 0;
  cursor.pc = words[2 * returnAddress] >>> 0;
  return true;
}

function phaseAt({ executable }: Machine, info: FunctionInfo, at: number): Site["phase"] {
  const movesStack = (address: number): boolean => {
    const instruction = instructionAt(executable, address);
    return instruction !== undefined && registersWritten(instruction).includes(stackPointer);
  };
  if (at < info.address + info.frame.prologueSize) {
    for (let address = info.address; address < at; address += 4) if (movesStack(address)) return "unsaved";
    return "no-frame";
  }
  const current = instructionAt(executable, at);
  const isLeaving = current?.mnemonic === "jr" && current.operands[0] === returnAddress;
  if (!isLeaving) return "body";
  return movesStack(at + 4) ? "unsaved" : "no-frame";
}

function restoreSaved({ memory }: Machine, { frame }: FunctionInfo, top: number, words: Int32Array): boolean {
  for (const { register, offset, size } of frame.saved) {
    const address = top + offset;
    if ((address & (size - 1)) !== 0 || memory.rightsAt(address) === rights.none) return false;
    const low = memory.loadWord(memory.lowWordOf(address, size));
    const extension = register >= firstFloatRegister ? 0 : low >> 31;
    words[2 * register] = low;
    words[2 * register + 1] = size === 8 ? memory.loadWord(memory.highWordOf(address)) : extension;
  }
  return true;
}
