/** Creating and ending threads. Their stacks lie below the first thread's, each under its thread-local data. */

import { pageSize } from "../../isa/executable.ts";
import { stackPointer } from "../../isa/registers.ts";
import { firstArgument } from "../../machine/host-context.ts";
import { rights } from "../../machine/memory.ts";
import { floatControlWord, type Stack, Thread } from "../../machine/thread.ts";
import { failures } from "../errors.ts";
import { cyclesOf, type Kernel, type KernelState, type Task } from "../kernel.ts";
import { argumentHome, guardSize, mappedEnd } from "../loader.ts";
import { codeOf } from "./events.ts";
import { admit, endTurn } from "./scheduler.ts";

export const mostThreads = 1024;
const threadOffsetRegister = 27;
const megabyte = 1 << 20;
const smallestStack = 1 << 16;
/** Never mapped, between one thread's stack and the next one's data. */
const gap = 1 << 16;

/** The words of the library's `struct thread_request`, by their offsets. */
const request = { entry: 0, argument: 4, stackSize: 8, template: 12, templateSize: 16, dataOffset: 20 };

export function newTask(thread: Thread): Task {
  return { thread, wait: undefined, waitSite: 0, idle: 0, joinedAt: 0, spin: undefined };
}

/** Starts `entry(argument, number)` in a new thread, and gives that number. */
export function createThread(kernel: Kernel, creator: Task, address: number): number {
  const { machine, state, tasks, reporter } = kernel;
  const { memory, executable } = machine;
  const field = (name: keyof typeof request): number => memory.loadWord(address + request[name]);
  const template = memory.read(field("template"), field("templateSize"));
  const stack =
    tasks.length < mostThreads ? obtainStack(kernel, field("stackSize") || defaultStackSize(tasks.length)) : undefined;
  if (stack === undefined) return failures.EAGAIN;
  for (const { thread } of tasks) thread.stack.hasNeighbour = true;

  const thread = freshThread(kernel, stack, state.schedule.threadsCreated++);
  const dataOffset = stack.top - (executable.threadData?.address ?? 0);
  memory.protect(stack.top, stack.top + dataSize(kernel), rights.read | rights.write);
  memory.write(stack.top, template);
  memory.storeWord(address + request.dataOffset, dataOffset);
  thread.pc = field("entry");
  thread.words[floatControlWord] = creator.thread.words[floatControlWord];
  thread.set(firstArgument, field("argument"));
  thread.set(firstArgument + 1, thread.id);
  thread.set(threadOffsetRegister, dataOffset);
  thread.set(stackPointer, stack.top - argumentHome);
  thread.growStack(memory);

  const task = newTask(thread);
  const stamp = { thread: creator.thread.id, time: cyclesOf(kernel, creator), site: reporter.siteOf(creator.thread) };
  reporter.send({ ...stamp, code: codeOf("thread-create"), first: thread.id, second: 0 }, creator.thread);
  tasks.push(task);
  admit(kernel, task, stamp.time);
  const start = { ...stamp, thread: thread.id, time: cyclesOf(kernel, task) };
  reporter.send({ ...start, code: codeOf("thread-start"), first: 0, second: 0 }, thread);
  return thread.id;
}

/** The first thread's stack stays, as it holds the arguments and the environment. */
export function endThread(kernel: Kernel, task: Task): void {
  const { machine, state, tasks } = kernel;
  const { id, stack } = task.thread;
  endTurn(kernel);
  state.schedule.idleUntil = Math.max(state.schedule.idleUntil, cyclesOf(kernel, task));
  tasks.splice(tasks.indexOf(task), 1);
  if (tasks.length === 0) state.outcome = { kind: "exit", status: 0, messages: [] };
  if (id === 0) return;
  const end = stack.top + dataSize(kernel);
  machine.memory.zero(stack.floor, end);
  machine.memory.protect(stack.floor, end, rights.none);
  state.freeStacks.push({ start: stack.limit, end });
}

/** The more threads there are, the less each new one gets, so that a thousand fit and leave room for the heap. */
function defaultStackSize(threads: number): number {
  if (threads <= 8) return 8 * megabyte;
  return threads <= 64 ? megabyte : megabyte / 8;
}

function dataSize({ machine }: Kernel): number {
  return mappedEnd(machine.executable.threadData?.size ?? 0);
}

/** Smaller than wanted if the address space is nearly full. */
function obtainStack(kernel: Kernel, wanted: number): Stack | undefined {
  const data = dataSize(kernel);
  const rounded = (size: number): number => Math.ceil(size / pageSize) * pageSize;
  for (let size = Math.max(wanted, smallestStack); size >= smallestStack; size /= 2) {
    const start = obtainAddresses(kernel.state, rounded(size) + data);
    if (start === undefined) continue;
    const top = start + rounded(size);
    return { top, limit: start, floor: top, hasNeighbour: true };
  }
  return undefined;
}

function obtainAddresses({ freeStacks, heap }: KernelState, size: number): number | undefined {
  const index = freeStacks.findLastIndex(({ start, end }) => end - start === size);
  if (index >= 0) return freeStacks.splice(index, 1)[0].start;
  if (heap.limit - size - gap < heap.end) return undefined;
  heap.limit -= size + gap;
  return heap.limit + guardSize;
}

function freshThread({ pastThreads }: Kernel, stack: Stack, id: number): Thread {
  const past = pastThreads?.get(id);
  const thread = past?.stack.top === stack.top && past.stack.limit === stack.limit ? past : new Thread(stack, id);
  thread.words.fill(0);
  thread.instructions = 0;
  thread.stack.floor = stack.floor;
  pastThreads?.set(id, thread);
  return thread;
}
