/** Finds the blocks that no chain of pointers leads to. Any set word that could be a pointer counts as one. */
import type { Finding } from "../../machine/fault.ts";
import { functionAt, spanAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import { isFollowed } from "./hooks/heap.ts";
import type { CheckState } from "./state/check-state.ts";
import { fields } from "./state/object-table.ts";
import { cellsOf, frameFields, type ThreadShadow } from "./state/thread-shadow.ts";
import { explainLeak, type Leak } from "./wording/heap.ts";

/** The functions whose blocks the program must free. What the library allocates for itself is its own concern. */
const givesBlocks = /^(\w*alloc\w*|\w*memalign|strn?dup|wcsdup|getline|getdelim|v?asprintf|v?[fs]?w?scanf)$/;
/** They hold what an expression has computed so far while it calls a function. */
const calleeSaved = [16, 17, 18, 19, 20, 21, 22, 23, 30];
const everyRegister = Array.from({ length: 32 }, (_, register) => register);
const mostLeaksShown = 10;

function liveBlocks(state: CheckState): number[] {
  const { objects } = state;
  const blocks: number[] = [];
  for (let id = 1; id < objects.limit; id++) {
    const isLive = objects.get(id, fields.site) !== 0 && objects.get(id, fields.ending) === 0;
    if (isLive && state.siteOf(id).kind === "heap") blocks.push(id);
  }
  return blocks;
}

/** In order of address. A thread that is in the middle of a statement may hold a pointer in any register. */
export function leakedBlocks(state: CheckState, midStatement: readonly Thread[] = []): number[] {
  const blocks = liveBlocks(state);
  if (blocks.length === 0) return [];
  const search = new Search(state);
  const { data, end } = state.machine.executable;
  search.scan(data.address, end);
  for (const shadow of state.threads.values()) search.scanThread(shadow);
  for (const thread of midStatement) search.scanRegisters(state.of(thread), everyRegister);
  for (const id of blocks) {
    const site = state.siteOf(id);
    if (site.kind === "heap" && !givesBlocks.test(site.call.function)) search.reach(id);
  }
  search.finish();
  const startOf = (id: number): number => state.objects.get(id, fields.start);
  return blocks.filter((id) => !search.hasReached(id)).sort((left, right) => startOf(left) - startOf(right));
}

class Search {
  private readonly reached: Uint8Array;
  private readonly pending: number[] = [];

  constructor(private readonly state: CheckState) {
    this.reached = new Uint8Array(state.objects.limit);
  }

  hasReached(id: number): boolean {
    return this.reached[id] === 1;
  }

  reach(tag: number): void {
    if (tag <= 0) return;
    const { objects } = this.state;
    const id = objects.get(tag, fields.root);
    if (this.reached[id] === 1 || objects.get(id, fields.ending) !== 0) return;
    this.reached[id] = 1;
    if (this.state.siteOf(id).kind === "heap") this.pending.push(id);
  }

  scan(start: number, end: number): void {
    const { state } = this;
    const { shadow, machine } = state;
    const { memory } = machine;
    for (let address = (start + 3) & -4; address + 4 <= end; address += 4) {
      if (shadow.maskAt(address) !== 0) continue;
      const tag = shadow.tagAt(address);
      const isTrusted = tag > 0 && !isFollowed(state, tag);
      this.reach(isTrusted ? tag : this.blockHolding(memory.words[memory.indexOf(address, 4) >> 2]));
    }
  }

  scanThread(shadow: ThreadShadow): void {
    const { objects, machine } = this.state;
    const { depth, threadLocals } = shadow.progress;
    for (const id of threadLocals.values()) this.scanObject(id);
    if (depth > 0) this.scanRegisters(shadow, calleeSaved);
    for (let frame = 0; frame < depth; frame++) {
      const top = shadow.frameWord(frame, frameFields.top);
      const { size } = machine.executable.functions[shadow.frameWord(frame, frameFields.function)].frame;
      this.scan(Math.max(top - size, 0), top);
      for (const list of [frameFields.variables, frameFields.others]) {
        for (let id = shadow.frameWord(frame, list); id !== 0; id = objects.get(id, fields.link)) {
          if (objects.get(id, fields.start) < top - size) this.scanObject(id);
        }
      }
    }
  }

  scanRegisters({ cells }: ThreadShadow, registers: readonly number[]): void {
    for (const register of registers) this.reach(cells[cellsOf(register) + 1]);
  }

  finish(): void {
    for (let id = this.pending.pop(); id !== undefined; id = this.pending.pop()) this.scanObject(id);
  }

  /** The allocator's own pointers are to the headers between blocks. */
  private blockHolding(address: number): number {
    const { objects } = this.state;
    const id = this.state.blockAt(address);
    return id !== 0 && (address < objects.get(id, fields.end) || address === objects.get(id, fields.start)) ? id : 0;
  }

  private scanObject(id: number): void {
    this.scan(this.state.objects.get(id, fields.start), this.state.objects.get(id, fields.end));
  }
}

/** One finding for each call whose blocks were lost. */
export function findLeaks(state: CheckState): Finding[] {
  const { objects, machine } = state;
  const bySite = new Map<number, Leak>();
  for (const id of leakedBlocks(state)) {
    const site = state.siteOf(id);
    if (site.kind !== "heap") continue;
    const callAt = objects.get(id, fields.caller);
    const info = functionAt(machine.executable, callAt);
    const key = objects.get(id, fields.site);
    const leak = bySite.get(key) ?? {
      call: site.call,
      count: 0,
      bytes: 0,
      first: state.describe(id),
      caller: info && spanAt(info, callAt),
    };
    const size = objects.get(id, fields.end) - objects.get(id, fields.start);
    bySite.set(key, { ...leak, count: leak.count + 1, bytes: leak.bytes + size });
  }
  return [...bySite.values()].slice(0, mostLeaksShown).map(explainLeak);
}
