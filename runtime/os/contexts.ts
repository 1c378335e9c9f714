/** Registers saved in guest memory: the context that a signal handler is given, and `jmp_buf`. */
import type { RegisterNumber } from "../isa/executable.ts";
import { firstFloatRegister, registerCount, returnAddress, stackPointer } from "../isa/registers.ts";
import { firstArgument, resultRegister } from "../machine/host-context.ts";
import type { Machine } from "../machine/machine.ts";
import type { Memory } from "../machine/memory.ts";
import { hiddenRegisters, type Thread } from "../machine/thread.ts";
import { type Cursor, cursorAt, unwind } from "../machine/unwind.ts";
import { argumentHome } from "./loader.ts";

function range(first: number, end: number): RegisterNumber[] {
  return Array.from({ length: end - first }, (_, index) => first + index);
}

/** A saved state is doublewords: the program counter, which takes the place of `$0`, and then these. */
const contextRegisters = range(1, registerCount);
/** Those that any ABI has a function preserve. */
const jumpRegisters = [...range(16, 24), ...range(28, 31), ...range(firstFloatRegister + 20, firstFloatRegister + 32)];
const contextSize = registerCount * 8;
/** After the registers of a `jmp_buf`, to tell it from memory that `setjmp` never filled. */
const jumpMark = { offset: 8 * (jumpRegisters.length + 1), value: 0x6a6d_7062 };

function save(memory: Memory, address: number, { pc, words }: Cursor, registers: readonly RegisterNumber[]): void {
  memory.storeWord(memory.highWordOf(address), 0);
  memory.storeWord(memory.lowWordOf(address, 8), pc);
  registers.forEach((register, index) => {
    const saved = address + 8 * (index + 1);
    memory.storeWord(memory.highWordOf(saved), words[2 * register + 1]);
    memory.storeWord(memory.lowWordOf(saved, 8), words[2 * register]);
  });
}

function restore(memory: Memory, address: number, into: Cursor, registers: readonly RegisterNumber[]): void {
  registers.forEach((register, index) => {
    const saved = address + 8 * (index + 1);
    into.words[2 * register + 1] = memory.loadWord(memory.highWordOf(saved));
    into.words[2 * register] = memory.loadWord(memory.lowWordOf(saved, 8));
  });
  into.pc = memory.loadWord(memory.lowWordOf(address, 8)) >>> 0;
}

export interface HandlerCall {
  readonly handler: number;
  readonly trampoline: number;
  readonly signal: number;
  readonly code: number;
}

/** Calls a handler as if from the trampoline. False, with nothing changed, if the stack has no room. */
export function enterHandler(memory: Memory, thread: Thread, call: HandlerCall): boolean {
  const interrupted = cursorAt(thread.pc, thread.words);
  const context = (thread.get(stackPointer) - contextSize) & -16;
  if (context - argumentHome < thread.stack.limit || context + contextSize > thread.stack.top) return false;
  thread.set(stackPointer, context - argumentHome);
  thread.growStack(memory);
  save(memory, context, interrupted, contextRegisters);
  thread.set(firstArgument, call.signal);
  thread.set(firstArgument + 1, call.code);
  thread.set(firstArgument + 2, context);
  thread.set(returnAddress, call.trampoline);
  thread.set(hiddenRegisters.linkIndex, 0);
  thread.pc = call.handler;
  return true;
}

/** Moves a cursor that has returned from a handler into the trampoline to what the signal interrupted. */
export function leaveHandler(memory: Memory, cursor: Cursor): void {
  restore(memory, (cursor.words[2 * stackPointer] >>> 0) + argumentHome, cursor, contextRegisters);
}

/** For a thread that stands in the trampoline, or in a function that it called. False anywhere else. */
export function returnFromSignal(machine: Machine, thread: Thread, trampoline: number): boolean {
  const cursor = cursorAt(thread.pc, thread.words);
  for (let depth = 0; depth < 2 && unwind(machine, cursor); depth++) {
    if (cursor.pc !== trampoline) continue;
    leaveHandler(machine.memory, cursor);
    thread.words.set(cursor.words);
    thread.pc = cursor.pc;
    return true;
  }
  return false;
}

export function setJump(machine: Machine, thread: Thread, buffer: number): void {
  const caller = cursorAt(thread.pc, thread.words);
  unwind(machine, caller);
  save(machine.memory, buffer, caller, jumpRegisters);
  machine.memory.storeWord(buffer + jumpMark.offset, jumpMark.value);
}

/** False if the buffer is not one that `setjmp` filled. */
export function longJump(memory: Memory, thread: Thread, buffer: number, value: number): boolean {
  if (memory.loadWord(buffer + jumpMark.offset) !== jumpMark.value) return false;
  restore(memory, buffer, thread, jumpRegisters);
  thread.set(resultRegister, value === 0 ? 1 : value);
  return true;
}
