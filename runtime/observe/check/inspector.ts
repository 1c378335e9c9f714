import { abis } from "../../isa/abi.ts";
import { objectAt } from "../../machine/program.ts";
import type { Thread } from "../../machine/thread.ts";
import { isFollowed } from "./hooks/heap.ts";
import { leakedBlocks } from "./leaks.ts";
import type { CallFrame, MemoryObject, MemoryView } from "./memory-view.ts";
import type { CheckState } from "./state/check-state.ts";
import { fields } from "./state/object-table.ts";
import { cellsOf, frameFields } from "./state/thread-shadow.ts";

const holds = ({ address, size }: MemoryObject, byte: number): boolean => byte >= address && byte < address + size;

/** Answers questions about memory from the checker's state, and changes nothing. */
export class Inspector implements MemoryView {
  constructor(private readonly state: CheckState) {}

  depthOf(thread: Thread): number {
    return this.state.of(thread).progress.depth;
  }

  isRegisterUnset(thread: Thread, register: number): boolean {
    return this.state.of(thread).cells[cellsOf(register)] !== 0;
  }

  frameOf(thread: Thread, depth: number): CallFrame {
    const frames = this.state.of(thread);
    const info = this.state.machine.executable.functions[frames.frameWord(depth, frameFields.function)];
    return { info, top: frames.frameWord(depth, frameFields.top), depth };
  }

  variablesOf(thread: Thread, depth: number): MemoryObject[] {
    const { info, top } = this.frameOf(thread, depth);
    const { alignments } = this.state.probes.factsOf(info);
    const recorded = this.describeAll(this.recordsOf(thread, depth));
    const variables = info.slots.flatMap(({ offset, size, variable }, slot): MemoryObject[] => {
      if (!variable) return [];
      const known = recorded.filter(({ origin }) => origin.kind === "variable" && origin.variable === variable);
      if (known.length > 0 || variable.isIndirect) return known;
      const alignment = alignments.get(slot) ?? 1;
      const address = (top + offset + alignment - 1) & -alignment;
      const origin = { kind: "variable", variable, owner: info } as const;
      return [{ address, size, origin, type: variable.type, ending: undefined }];
    });
    return [...variables, ...recorded.filter(({ origin }) => origin.kind === "alloca")];
  }

  globals(): MemoryObject[] {
    return this.describeAll(this.state.statics.values()).filter(({ origin }) => origin.kind === "variable");
  }

  *heapBlocks(): Iterable<MemoryObject> {
    const { state } = this;
    const { objects } = state;
    const startOf = (id: number): number => objects.get(id, fields.start);
    const ids: number[] = [];
    for (let id = 1; id < objects.limit; id++) if (state.blockAt(startOf(id)) === id) ids.push(id);
    for (const id of ids.sort((left, right) => startOf(left) - startOf(right))) yield* this.describeAll([id]);
  }

  objectAt(address: number): MemoryObject | undefined {
    const { state } = this;
    const found = objectAt(state.machine.executable, address);
    if (found) return state.describe(state.statics.get(found.address) ?? 0);
    const block = state.describe(state.blockAt(address));
    const isInBlock = block !== undefined && (holds(block, address) || block.address === address);
    return this.variableAt(address) ?? (isInBlock ? block : undefined);
  }

  pointeeOf(address: number): MemoryObject | undefined {
    const { state } = this;
    const { executable, memory } = state.machine;
    const lowWord = memory.lowWordOf(address, abis[executable.abi].pointerSize);
    if (lowWord % 4 !== 0 || memory.rightsAt(lowWord) === 0 || state.shadow.maskAt(lowWord) !== 0) return undefined;
    const tag = state.shadow.tagAt(lowWord);
    return tag > 0 && !isFollowed(state, tag) ? state.describe(tag) : this.objectAt(memory.loadWord(lowWord));
  }

  unsetBitsAt(address: number): number {
    if (address < 0 || address >= this.state.machine.memory.size) return 0;
    return (this.state.shadow.maskAt(address) >>> this.state.shadow.shiftOf(address, 1)) & 0xff;
  }

  leakedBlocks(midStatement?: readonly Thread[]): MemoryObject[] {
    return this.describeAll(leakedBlocks(this.state, midStatement));
  }

  /** Frames lie in order of address, so the one that holds an address is the innermost whose top is above it. */
  private variableAt(address: number): MemoryObject | undefined {
    for (const [thread, frames] of this.state.threads) {
      const own = this.describeAll(frames.progress.threadLocals.values()).find((object) => holds(object, address));
      if (own) return own;
      if (address < thread.stack.limit || address >= thread.stack.top) continue;
      let above = 0;
      for (let end = frames.progress.depth; above < end; ) {
        const middle = (above + end) >> 1;
        if (frames.frameWord(middle, frameFields.top) > address) above = middle + 1;
        else end = middle;
      }
      if (above > 0) return this.variablesOf(thread, above - 1).find((variable) => holds(variable, address));
    }
    return undefined;
  }

  private *recordsOf(thread: Thread, depth: number): Iterable<number> {
    const frames = this.state.of(thread);
    for (const list of [frameFields.variables, frameFields.others]) {
      for (let id = frames.frameWord(depth, list); id !== 0; id = this.state.objects.get(id, fields.link)) yield id;
    }
  }

  private describeAll(ids: Iterable<number>): MemoryObject[] {
    return [...ids].flatMap((id) => this.state.describe(id) ?? []);
  }
}
