/** Follows the allocator from outside: what each of its functions is asked on entry, and what it gives on return. */
import { abis } from "../../../isa/abi.ts";
import type { FunctionInfo } from "../../../isa/executable.ts";
import { CallArguments, firstArgument, resultRegister } from "../../../machine/host-context.ts";
import type { Hook } from "../../../machine/observer.ts";
import type { Thread } from "../../../machine/thread.ts";
import { setClean } from "../state/cells.ts";
import { type CheckState, granuleShift } from "../state/check-state.ts";
import { fields } from "../state/object-table.ts";
import { cellsOf, frameFields, type HeapRequest } from "../state/thread-shadow.ts";
import { explainBadRelease } from "../wording/heap.ts";

interface Allocator {
  /** The arguments whose product is the size. None for a function that only frees. */
  readonly factors: readonly number[];
  /** What its first argument is, if a pointer. */
  readonly first?: "block" | "result";
  readonly clears?: boolean;
}

const allocators: ReadonlyMap<string, Allocator> = new Map([
  ["malloc", { factors: [0] }],
  ["calloc", { factors: [0, 1], clears: true }],
  ["realloc", { factors: [1], first: "block" }],
  ["reallocarray", { factors: [1, 2], first: "block" }],
  ["aligned_alloc", { factors: [1] }],
  ["memalign", { factors: [1] }],
  ["posix_memalign", { factors: [2], first: "result" }],
  ["free", { factors: [], first: "block" }],
  ["cfree", { factors: [], first: "block" }],
]);

const allocatorOf = (info: FunctionInfo): Allocator | undefined =>
  info.inLibrary ? allocators.get(info.name) : undefined;

export function enterAllocator(info: FunctionInfo, state: CheckState): Hook | undefined {
  const allocator = allocatorOf(info);
  if (!allocator) return undefined;
  const { factors, first } = allocator;
  return (thread) => {
    const { progress } = state.of(thread);
    if (progress.request) return;
    const call = new CallArguments(state.machine, thread);
    const old = first === "block" ? takeBlock(state, thread, call.pointer(0)) : 0;
    if (factors.length === 0 && old !== 0) release(state, thread, old);
    const size = factors.reduce((product, index) => product * call.pointer(index), 1);
    progress.request = { info, size, old, resultAt: first === "result" ? call.pointer(0) : undefined };
  };
}

/** Runs after the delay slot of the function's return. */
export function leaveAllocator(info: FunctionInfo, state: CheckState): Hook | undefined {
  const allocator = allocatorOf(info);
  if (!allocator) return undefined;
  const { memory, executable } = state.machine;
  return (thread) => {
    const { progress, cells } = state.of(thread);
    const { request } = progress;
    if (request?.info !== info) return;
    progress.request = undefined;
    const result = thread.get(resultRegister);
    if (request.resultAt !== undefined) {
      const at = memory.lowWordOf(request.resultAt, abis[executable.abi].pointerSize);
      if (result !== 0) return;
      state.shadow.setWord(at, 0, addBlock(state, thread, memory.loadWord(at), request, allocator));
    } else if (allocator.factors.length > 0 && result !== 0) {
      setClean(cells, cellsOf(resultRegister), addBlock(state, thread, result, request, allocator));
    } else if (allocator.factors.length > 0 && request.size === 0 && request.old !== 0) {
      // On a PC, realloc(block, 0) frees it.
      release(state, thread, request.old);
    }
  };
}

/** The live block that the first argument must be the start of, or 0. The allocator gets the pointer without its tag. */
function takeBlock(state: CheckState, thread: Thread, address: number): number {
  const { objects } = state;
  const { cells } = state.of(thread);
  const tag = cells[cellsOf(firstArgument) + 1];
  setClean(cells, cellsOf(firstArgument), 0);
  if (address === 0) return 0;
  const id = tag > 0 && !isFollowed(state, tag) ? objects.get(tag, fields.root) : state.blockAt(address);
  const isBlock = id !== 0 && state.siteOf(id).kind === "heap" && objects.get(id, fields.start) === address;
  if (isBlock && objects.get(id, fields.ending) === 0) return id;
  state.report(() => explainBadRelease(state, thread, id, address), thread);
  return 0;
}

/** Tells one call in the user's code, and what it called, from any other. */
function keyOfCall(state: CheckState, thread: Thread): number {
  const { callAt, callee } = state.of(thread).progress;
  return callAt * 2 ** 24 + callee / 4;
}

function release(state: CheckState, thread: Thread, id: number): void {
  const key = keyOfCall(state, thread);
  const ending = state.endings.numberOf(key, () => ({ kind: "freed", call: state.libraryCall(thread) }));
  state.objects.set(id, fields.ending, ending);
  state.objects.setTime(id, "freed", state.of(thread).progress.callTime);
}

/** `realloc` ends the old block even if the new one starts where that did (C99 7.20.3.4). */
function addBlock(
  state: CheckState,
  thread: Thread,
  start: number,
  request: HeapRequest,
  allocator: Allocator,
): number {
  const { objects, shadow } = state;
  const { size, old } = request;
  const site = state.sites.numberOf(keyOfCall(state, thread), () => ({
    kind: "heap",
    call: state.libraryCall(thread),
  }));
  const id = objects.create(start, start + size, site);
  const frames = state.of(thread);
  objects.setTime(id, "allocated", frames.progress.callTime);
  if (frames.progress.depth > 0) objects.set(id, fields.caller, frames.get(frameFields.callAt));
  const kept = old === 0 ? 0 : Math.min(size, objects.get(old, fields.end) - objects.get(old, fields.start));
  if (old !== 0) {
    objects.set(id, fields.type, objects.get(old, fields.type));
    release(state, thread, old);
  }
  state.blocks.fill(start >> granuleShift, ((start + Math.max(size, 1) - 1) >> granuleShift) + 1, id, id);
  if (allocator.clears) shadow.markSet(start, size);
  else shadow.markUnset(start + kept, size - kept, site);
  return id;
}

/**
 * A program that compares or subtracts the pointers from before and after `realloc` is repairing its other pointers
 * into the block, or has seen that they need no repair. From then on those are judged by their values alone.
 */
export function notePointersMet(state: CheckState, left: number, right: number): void {
  if (left <= 0 || right <= 0 || left === right) return;
  follow(state, state.objects.get(left, fields.root));
  follow(state, state.objects.get(right, fields.root));
}

function follow({ objects, endings }: CheckState, id: number): void {
  const number = objects.get(id, fields.ending);
  const ending = number > 0 ? endings.at(number) : undefined;
  if (ending?.kind === "freed" && ending.call.function.startsWith("realloc")) objects.set(id, fields.link, 1);
}

export function isFollowed(state: CheckState, tag: number): boolean {
  const root = state.objects.get(tag, fields.root);
  return state.siteOf(root).kind === "heap" && state.objects.get(root, fields.link) !== 0;
}
