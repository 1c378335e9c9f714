import { mostRivalAccesses } from "../../../isa/debug-info.ts";
import type { FunctionInfo } from "../../../isa/executable.ts";
import { registerCount } from "../../../isa/registers.ts";
import { PagedWords, type PagesSnapshot, pageMask } from "./paged-words.ts";

/** A register's shadow is four cells: the mask and the tag of its low half, then those of its high half. */
export const cellsOf = (register: number): number => 4 * register;

/** The words of a frame's record. */
export const frameFields = {
  /** The function's index in the executable. */
  function: 0,
  top: 1,
  /** The thread's `callAt` and `callee` on entry. */
  callAt: 2,
  callee: 3,
  /** The first records of two lists: variables whose address is taken, and what lasts until the return regardless. */
  variables: 4,
  others: 5,
  /** The first argument register on entry: where a result that is returned in memory goes. */
  resultAt: 6,
} as const;
const frameLength = 8;

/** A call of the allocator that has not returned. */
export interface HeapRequest {
  readonly info: FunctionInfo;
  readonly size: number;
  /** The block that is being resized, or 0. */
  readonly old: number;
  /** Where the result is stored, if it is not returned. */
  readonly resultAt: number | undefined;
}

interface Progress {
  depth: number;
  /** Where the latest call of any kind returns to. */
  returnTo: number;
  /** The latest call that the innermost of the user's functions has made, and where it went. */
  callAt: number;
  callee: number;
  /** When the user's code last made a call. */
  callTime: number;
  request: HeapRequest | undefined;
  /** The ids of its copies of thread-local variables, by the ids of the first thread's. */
  threadLocals: ReadonlyMap<number, number>;
}

export interface ThreadSnapshot {
  readonly cells: Int32Array;
  readonly frames: PagesSnapshot;
  readonly accesses: PagesSnapshot;
  readonly progress: Readonly<Progress>;
}

/** What the checker knows of one thread: its registers' shadows, and the user's calls that are in progress. */
export class ThreadShadow {
  readonly cells = new Int32Array(cellsOf(registerCount));
  readonly progress: Progress = {
    depth: 0,
    returnTo: 0,
    callAt: 0,
    callee: 0,
    callTime: 0,
    request: undefined,
    threadLocals: new Map(),
  };
  private readonly frames = new PagedWords();
  /** For each call, the addresses of the rival accesses that its present statement has made. */
  private readonly accesses = new PagedWords();

  accessAt(index: number): number {
    return this.accesses.get(this.progress.depth * mostRivalAccesses + index);
  }

  setAccess(index: number, address: number): void {
    this.accesses.set(this.progress.depth * mostRivalAccesses + index, address);
  }

  frameWord(depth: number, field: number): number {
    return this.frames.get(depth * frameLength + field);
  }

  /** Of the innermost frame. */
  get(field: number): number {
    return this.frameWord(this.progress.depth - 1, field);
  }

  set(field: number, value: number): void {
    this.frames.set((this.progress.depth - 1) * frameLength + field, value);
  }

  push(functionIndex: number, top: number, resultAt: number): void {
    const { progress } = this;
    const first = progress.depth++ * frameLength;
    const page = this.frames.pageToWrite(first);
    const at = first & pageMask;
    page[at + frameFields.function] = functionIndex;
    page[at + frameFields.top] = top;
    page[at + frameFields.callAt] = progress.callAt;
    page[at + frameFields.callee] = progress.callee;
    page[at + frameFields.variables] = 0;
    page[at + frameFields.others] = 0;
    page[at + frameFields.resultAt] = resultAt;
  }

  pop(): void {
    const { progress } = this;
    progress.callAt = this.get(frameFields.callAt);
    progress.callee = this.get(frameFields.callee);
    progress.depth--;
  }

  snapshot(): ThreadSnapshot {
    return {
      cells: this.cells.slice(),
      frames: this.frames.snapshot(),
      accesses: this.accesses.snapshot(),
      progress: { ...this.progress },
    };
  }

  restore({ cells, frames, accesses, progress }: ThreadSnapshot): void {
    this.cells.set(cells);
    this.frames.restore(frames);
    this.accesses.restore(accesses);
    Object.assign(this.progress, progress);
  }
}
