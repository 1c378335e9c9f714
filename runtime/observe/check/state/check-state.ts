import type { DebugType, DebugVariable } from "../../../isa/debug-info.ts";
import type { FunctionInfo } from "../../../isa/executable.ts";
import type { Finding } from "../../../machine/fault.ts";
import type { Machine } from "../../../machine/machine.ts";
import { functionAt, spanAt } from "../../../machine/program.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { Ending, LibraryCall, MemoryObject } from "../memory-view.ts";
import { fields, type ObjectsSnapshot, ObjectTable } from "./object-table.ts";
import { PagedWords, type PagesSnapshot } from "./paged-words.ts";
import { ProbeIndex } from "./probe-index.ts";
import { ShadowMemory } from "./shadow-memory.ts";
import { isObjectOrigin, Registry, type Site } from "./sites.ts";
import { frameFields, ThreadShadow, type ThreadSnapshot } from "./thread-shadow.ts";

/** The words are put together only if they are wanted. It need not return. */
export type Report = (explain: () => Finding, thread: Thread) => void;

export interface CheckSnapshot {
  readonly shadow: PagesSnapshot;
  readonly blocks: PagesSnapshot;
  readonly objects: ObjectsSnapshot;
  readonly threads: ReadonlyMap<Thread, ThreadSnapshot>;
}

/** Blocks start at multiples of 16 bytes, so no two share such a granule. */
export const granuleShift = 4;

/** All that the checker remembers about a run. */
export class CheckState {
  readonly probes: ProbeIndex;
  readonly shadow: ShadowMemory;
  /** For each granule, the block that was last given it. */
  readonly blocks: PagedWords;
  readonly objects = new ObjectTable((marks) => this.markTags(marks));
  readonly threads = new Map<Thread, ThreadShadow>();
  readonly sites = new Registry<Site>();
  readonly endings = new Registry<Ending>();
  readonly types = new Registry<DebugType>();
  readonly byReturn = this.endings.numberOf("return", () => ({ kind: "return" }));
  readonly byScope = this.endings.numberOf("scope", () => ({ kind: "scope" }));
  /** The ids of the objects with static storage, by address. */
  readonly statics = new Map<number, number>();
  private running: Thread | undefined;
  private runningShadow = new ThreadShadow();

  constructor(
    readonly machine: Machine,
    readonly report: Report,
  ) {
    this.probes = new ProbeIndex(machine.executable);
    this.shadow = new ShadowMemory(machine.memory.size, machine.memory.byteOrder);
    this.blocks = new PagedWords(machine.memory.size >> granuleShift);
  }

  of(thread: Thread): ThreadShadow {
    return thread === this.running ? this.runningShadow : this.switchTo(thread);
  }

  siteOf(id: number): Site {
    return this.sites.at(this.objects.get(id, fields.site));
  }

  siteOfVariable(variable: DebugVariable, owner?: FunctionInfo): number {
    return this.sites.numberOf(variable, () => ({ kind: "variable", variable, owner }));
  }

  /** The whole object that a tag names, if that is storage of the program's. */
  describe(tag: number): MemoryObject | undefined {
    if (tag <= 0) return undefined;
    const id = this.objects.get(tag, fields.root);
    const origin = this.siteOf(id);
    if (!isObjectOrigin(origin)) return undefined;
    const field = (name: keyof typeof fields): number => this.objects.get(id, fields[name]);
    return {
      address: field("start"),
      size: field("end") - field("start"),
      origin,
      type: origin.kind === "variable" ? origin.variable.type : this.types.at(field("type")),
      ending: this.endings.at(field("ending")),
      ...(origin.kind === "heap" && {
        allocatedAt: this.objects.timeOf(id, "allocated"),
        freedAt: field("ending") === 0 ? undefined : this.objects.timeOf(id, "freed"),
      }),
    };
  }

  /** The block, live or freed, that was last given the address or the padding that it lies in. 0 if none. */
  blockAt(address: number): number {
    return address >= 0 && address < this.machine.memory.size ? this.blocks.get(address >> granuleShift) : 0;
  }

  /** The call that the user's code has in progress, for a thread that is inside the library. */
  libraryCall(thread: Thread): LibraryCall {
    const { executable } = this.machine;
    const { callAt, callee } = this.of(thread).progress;
    const caller = functionAt(executable, callAt);
    return { function: functionAt(executable, callee)?.name ?? "", span: caller && spanAt(caller, callAt) };
  }

  /** Ends the calls whose frames lie at or below `top`: the one that returns, or those that `longjmp` has left. */
  leaveFrames(shadow: ThreadShadow, top: number): void {
    while (shadow.progress.depth > 0 && shadow.get(frameFields.top) <= top) {
      this.endAll(shadow.get(frameFields.variables));
      this.endAll(shadow.get(frameFields.others));
      shadow.pop();
    }
  }

  forget(thread: Thread): void {
    this.leaveFrames(this.of(thread), Infinity);
    this.threads.delete(thread);
    this.running = undefined;
  }

  snapshot(): CheckSnapshot {
    return {
      shadow: this.shadow.words.snapshot(),
      blocks: this.blocks.snapshot(),
      objects: this.objects.snapshot(),
      threads: new Map([...this.threads].map(([thread, shadow]) => [thread, shadow.snapshot()])),
    };
  }

  restore(snapshot: CheckSnapshot): void {
    this.shadow.words.restore(snapshot.shadow);
    this.blocks.restore(snapshot.blocks);
    this.objects.restore(snapshot.objects);
    this.threads.clear();
    this.running = undefined;
    for (const [thread, saved] of snapshot.threads) this.of(thread).restore(saved);
  }

  private endAll(first: number): void {
    for (let id = first; id !== 0; id = this.objects.get(id, fields.link)) {
      this.objects.set(id, fields.ending, this.byReturn);
    }
  }

  private switchTo(thread: Thread): ThreadShadow {
    const shadow = this.threads.get(thread) ?? new ThreadShadow();
    this.threads.set(thread, shadow);
    this.running = thread;
    this.runningShadow = shadow;
    return shadow;
  }

  private markTags(marks: Uint8Array): number {
    let work = 0;
    const mark = (words: Int32Array, first: number, stride: number): void => {
      for (let index = first; index < words.length; index += stride) if (words[index] > 0) marks[words[index]] = 1;
      work += words.length;
    };
    for (const page of this.shadow.words.distinctPages()) mark(page, 1, 2);
    for (const page of this.blocks.distinctPages()) mark(page, 0, 1);
    for (const { cells } of this.threads.values()) mark(cells, 1, 2);
    return work;
  }
}
