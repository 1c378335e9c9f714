import { abis } from "../isa/abi.ts";
import { pageSize, textAddress } from "../isa/executable.ts";
import { stackPointer } from "../isa/registers.ts";
import { firstArgument } from "../machine/host-context.ts";
import type { Machine } from "../machine/machine.ts";
import { type Memory, rights } from "../machine/memory.ts";
import type { Stack, Thread } from "../machine/thread.ts";
import type { KernelState } from "./kernel.ts";
import type { Outcome, RunOptions } from "./run.ts";

/** The stack gets this share of the address space. */
const stackShare = 1 / 16;
/** Never mapped, so that a stack that overflows does not run into the heap. */
export const guardSize = 1 << 20;
/** Under o32 a function may store its argument registers in its caller's frame. */
export const argumentHome = 16;

/**
 * Where the mapping of a region ends, given the end of what is in use. The spare page lets translated code check
 * neighbouring accesses together without ever raising a false alarm.
 */
export function mappedEnd(end: number): number {
  return (Math.ceil(end / pageSize) + 1) * pageSize;
}

export function mainStack({ size }: Memory): Stack {
  const top = size - pageSize;
  return { top, limit: size - size * stackShare, floor: top };
}

export function emptyHeap({ executable, memory }: Machine): KernelState["heap"] {
  return { start: executable.end, end: executable.end, limit: mainStack(memory).limit - guardSize };
}

/** Makes the program ready to start in `thread`. If it does not fit, gives the outcome of the run instead. */
export function load(machine: Machine, thread: Thread, options: RunOptions): Outcome | undefined {
  const { start, limit } = emptyHeap(machine);
  if (start > limit) {
    const [needed, room] = [start, limit].map((address) => Math.round((address - textAddress) / 2 ** 20));
    return tooBig(
      `The program's code and static variables take ${needed} MB, and the machine has room for ${room} MB.`,
    );
  }
  loadProgram(machine);
  machine.memory.protect(thread.stack.top, mappedEnd(thread.stack.top), rights.read | rights.write);
  return passArguments(machine, thread, options) ? undefined : tooBig("The arguments do not fit on the stack.");
}

function tooBig(message: string): Outcome {
  return { kind: "finding", status: 1, messages: [{ id: "out-of-memory", severity: "runtime error", message }] };
}

function loadProgram({ executable, memory }: Machine): void {
  const { text, readOnly, data, end } = executable;
  for (let index = 0; index < text.length; index++)
    memory.words[memory.indexOf(textAddress + 4 * index, 4) >> 2] = text[index];
  memory.place(readOnly.address, readOnly.bytes);
  memory.place(data.address, data.bytes);
  memory.protect(textAddress, data.address, rights.read);
  memory.protect(data.address, mappedEnd(end), rights.read | rights.write);
}

/** Gives `__start` its `argc`, `argv` and `envp`. False if the strings do not fit on the stack. */
function passArguments({ executable, memory }: Machine, thread: Thread, { args, env }: RunOptions): boolean {
  const encoder = new TextEncoder();
  const variables = Object.entries(env).map(([name, value]) => `${name}=${value}`);
  const strings = [...args, ...variables].map((text) => encoder.encode(`${text}\0`));
  const { pointerSize } = abis[executable.abi];
  let nextString = strings.reduce((address, bytes) => address - bytes.length, thread.stack.top);
  const argv = (nextString - (strings.length + 2) * pointerSize) & -16;
  if (argv - argumentHome < thread.stack.limit) return false;
  thread.set(stackPointer, argv - argumentHome);
  thread.growStack(memory);
  strings.forEach((bytes, index) => {
    const slot = index < args.length ? index : index + 1;
    memory.storeWord(memory.lowWordOf(argv + slot * pointerSize, pointerSize), nextString);
    memory.write(nextString, bytes);
    nextString += bytes.length;
  });
  thread.set(firstArgument, args.length);
  thread.set(firstArgument + 1, argv);
  thread.set(firstArgument + 2, argv + (args.length + 1) * pointerSize);
  thread.pc = executable.entry;
  return true;
}
