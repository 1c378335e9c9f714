/** Follows the blocks that the program allocates, and names each after the pointer that it is assigned to. */
import { abis } from "../../isa/abi.ts";
import type { SourceSpan } from "../../isa/debug-info.ts";
import type { ArraySite, FunctionInfo } from "../../isa/executable.ts";
import { returnAddress } from "../../isa/registers.ts";
import { CallArguments, resultRegister } from "../../machine/host-context.ts";
import type { Machine } from "../../machine/machine.ts";
import type { Hook } from "../../machine/observer.ts";
import { functionAt, spanAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import { cursorAt, siteAt, unwind } from "../../machine/unwind.ts";
import { type ArrayTable, elementsOf, type TrackedArray } from "./array-table.ts";
import { lineSize } from "./machine-model.ts";
import type { Pages } from "./pages.ts";
import type { ArrayOrigin } from "./profile.ts";

interface Request {
  readonly size: number;
  /** The block that the new one replaces. */
  readonly old?: number;
  /** Where the address is stored, if it is not returned. */
  readonly resultAt?: number;
}

const requests: Readonly<Record<string, (call: CallArguments) => Request>> = {
  malloc: (call) => ({ size: call.pointer(0) }),
  calloc: (call) => ({ size: call.pointer(0) * call.pointer(1) }),
  realloc: (call) => ({ size: call.pointer(1), old: call.pointer(0) }),
  reallocarray: (call) => ({ size: call.pointer(1) * call.pointer(2), old: call.pointer(0) }),
  memalign: (call) => ({ size: call.pointer(1) }),
  aligned_alloc: (call) => ({ size: call.pointer(1) }),
  posix_memalign: (call) => ({ size: call.pointer(2), resultAt: call.pointer(0) }),
};

/** How many functions may lie between an allocation and the assignment that names it. */
const deepestWrapper = 3;
/** A call that makes more than so many is building a list or a tree, whose nodes are too many to be worth following. */
const mostSmallBlocks = 256;

export function arraySiteAt({ executable }: Machine, span: SourceSpan | undefined): ArraySite | undefined {
  return executable.arraySites?.findLast(
    (site) => site.span.file === span?.file && site.span.start <= span.start && span.end <= site.span.end,
  );
}

export class HeapArrays {
  private readonly pending = new Map<Thread, Request & { array: TrackedArray }>();
  /** By the return address of the call that made them. */
  private readonly smallBlocks = new Map<number, number>();

  constructor(
    private readonly machine: Machine,
    private readonly arrays: ArrayTable,
    private readonly pages: Pages,
  ) {}

  /** For the first instruction of a function of the library. */
  hookOnEntry({ name }: FunctionInfo): Hook | undefined {
    if (name === "free") return (thread) => this.free(new CallArguments(this.machine, thread).pointer(0));
    return Object.hasOwn(requests, name) ? (thread) => this.begin(thread, name) : undefined;
  }

  /** For each instruction of the program's own that a call returns to. */
  readonly onReturn: Hook = (thread) => {
    const request = this.pending.size === 0 ? undefined : this.pending.get(thread);
    if (request === undefined) return;
    this.pending.delete(thread);
    const address = this.addressGiven(thread, request);
    if (address === 0) return;
    const old = request.old ? this.arrays.liveAt(request.old) : undefined;
    // An array that grows step by step is one array, of its latest size.
    if (old?.array === request.array) this.arrays.forget(old);
    else if (old) this.arrays.release(old);
    this.arrays.claim(request.array, address, request.size);
  };

  private begin(thread: Thread, allocator: string): void {
    const from = thread.get(returnAddress);
    if (functionAt(this.machine.executable, from)?.inLibrary !== false) return;
    const request = requests[allocator](new CallArguments(this.machine, thread));
    if (request.size < lineSize && !request.old && !this.admitSmallBlock(from)) return;
    const calls = this.callsOf(thread);
    const key = calls.map(({ file, start }) => `${start} ${file}`).join();
    const array = this.arrays.arrayFor(key, () => this.describe(calls, allocator));
    this.pending.set(thread, { ...request, array });
  }

  private admitSmallBlock(from: number): boolean {
    const count = this.smallBlocks.get(from) ?? 0;
    if (count < mostSmallBlocks) this.smallBlocks.set(from, count + 1);
    else this.arrays.isCut = true;
    return count < mostSmallBlocks;
  }

  private addressGiven(thread: Thread, { resultAt }: Request): number {
    const result = thread.get(resultRegister);
    if (resultAt === undefined) return result;
    const { memory, executable } = this.machine;
    return result === 0 ? memory.loadWord(memory.lowWordOf(resultAt, abis[executable.abi].pointerSize)) : 0;
  }

  private free(address: number): void {
    const piece = this.arrays.liveAt(address);
    if (piece) this.arrays.release(piece);
    this.pages.forgetPortions(address, address + 1);
  }

  /** The call of the allocator, and those around it as far as the outermost whose result is assigned. */
  private callsOf(thread: Thread): SourceSpan[] {
    const { machine } = this;
    const cursor = cursorAt(thread.get(returnAddress), thread.words);
    const calls: SourceSpan[] = [];
    while (calls.length <= deepestWrapper) {
      const site = siteAt(machine, cursor.pc - 8);
      if (site === undefined || site.info.inLibrary) break;
      for (let span = spanAt(site.info, site.at); span; span = span.inlined?.callSite) calls.push(span);
      if (!unwind(machine, cursor, site)) break;
    }
    const outermost = calls.findLastIndex((span) => arraySiteAt(machine, span));
    return calls.slice(0, Math.max(outermost, 0) + 1);
  }

  /** In `a = make()`, a block that `make` assigns to `m->rows[i]` is called `a->rows[]`. */
  private describe(calls: readonly SourceSpan[], allocator: string): ArrayOrigin {
    const sites = calls.flatMap((span) => arraySiteAt(this.machine, span) ?? []);
    const path = sites.reduce((inner, { name }) => name + inner.replace(/^\w+/, ""), "");
    const typed = sites.find(({ target }) => target.kind !== "void");
    return {
      name: path || `${allocator}()`,
      span: calls.at(-1),
      storage: "heap",
      ...(typed ? elementsOf(typed.target) : { elementSize: 1, rowExtents: [] }),
    };
  }
}
