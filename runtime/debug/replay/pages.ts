import { type Instruction, instructionTable } from "../../isa/instructions.ts";
import { type Memory, pageShift, systemArea } from "../../machine/memory.ts";
import type { Hook } from "../../machine/observer.ts";
import type { Thread } from "../../machine/thread.ts";
import type { RunObserver } from "../../os/run-observer.ts";

/** Smaller than the machine's pages, because most programs keep writing to a few scattered places. */
const chunkShift = 12;
const chunkSize = 1 << chunkShift;
const zeros = new Uint8Array(chunkSize);

/** Guest memory at one moment. Images share the chunks in which they agree. */
export interface MemoryImage {
  /** In the order in which they were first written. Those beyond the end were still as the loader left them. */
  readonly chunks: readonly Uint8Array[];
  readonly pageTable: Uint8Array;
}

/** Hears of a write just before it happens. The system's writes have no thread. */
export type WriteListener = (address: number, length: number, thread?: Thread) => void;

/** Notes where a program writes, so that saving or restoring its memory costs only what has changed. */
export class MemoryHistory implements RunObserver {
  onWrite: WriteListener | undefined;
  private readonly isDirty: Uint8Array;
  private dirtySlots: number[] = [];
  /** A chunk's slot is its index in an image. */
  private readonly slots = new Map<number, number>();
  private readonly originals: { readonly chunk: number; readonly bytes: Uint8Array }[] = [];
  /** What memory holds, apart from the dirty chunks. */
  private current: MemoryImage = { chunks: [], pageTable: new Uint8Array() };

  constructor(private readonly memory: Memory) {
    this.isDirty = new Uint8Array(memory.size >> chunkShift);
  }

  watch({ mnemonic, operands: [, offset, base] }: Instruction): { before: Hook } | undefined {
    const { access } = instructionTable[mnemonic];
    if (access?.kind !== "store") return undefined;
    const { isDirty } = this;
    return {
      before: (thread) => {
        const address = (thread.words[2 * base] + offset) >>> 0;
        if (isDirty[address >>> chunkShift] === 0) this.markDirty(address >>> chunkShift);
        // A misaligned store may reach into the next chunk.
        const last = (address + access.size - 1) >>> chunkShift;
        if (isDirty[last] === 0) this.markDirty(last);
        this.onWrite?.(address, access.size, thread);
      },
    };
  }

  hostWrites(address: number, length: number): void {
    for (let chunk = address >>> chunkShift; chunk * chunkSize < address + length; chunk++) {
      if (this.isDirty[chunk] === 0) this.markDirty(chunk);
    }
    this.onWrite?.(address, length);
  }

  capture(): MemoryImage {
    const chunks = this.originals.map((_, slot) => this.contents(this.current, slot));
    for (const slot of this.takeDirtySlots()) chunks[slot] = copyUnlessSame(this.live(slot), chunks[slot]);
    this.current = { chunks, pageTable: copyUnlessSame(this.livePageTable(), this.current.pageTable) };
    return this.current;
  }

  restore(image: MemoryImage): void {
    const dirty = new Set(this.takeDirtySlots());
    for (let slot = 0; slot < this.originals.length; slot++) {
      const wanted = this.contents(image, slot);
      if (dirty.has(slot) || wanted !== this.contents(this.current, slot)) this.live(slot).set(wanted);
    }
    this.livePageTable().set(image.pageTable);
    this.current = image;
  }

  /** The lowest address from `start` up to `end` at which two images differ. */
  firstDifference(one: MemoryImage, other: MemoryImage, start: number, end: number): number | undefined {
    for (let chunk = start >>> chunkShift; chunk * chunkSize < end; chunk++) {
      const slot = this.slots.get(chunk);
      if (slot === undefined) continue;
      const [left, right] = [this.contents(one, slot), this.contents(other, slot)];
      if (left === right) continue;
      const limit = (chunk + 1) * chunkSize;
      const first = this.memory.indexOf(limit - chunkSize, chunkSize);
      for (let address = Math.max(start, limit - chunkSize); address < Math.min(end, limit); address++) {
        const index = this.memory.indexOf(address, 1) - first;
        if (left[index] !== right[index]) return address;
      }
    }
    return undefined;
  }

  private markDirty(chunk: number): void {
    let slot = this.slots.get(chunk);
    if (slot === undefined) {
      slot = this.originals.length;
      this.slots.set(chunk, slot);
      this.originals.push({ chunk, bytes: copyUnlessSame(this.bytesOf(chunk), zeros) });
    }
    this.isDirty[chunk] = 1;
    this.dirtySlots.push(slot);
  }

  private takeDirtySlots(): number[] {
    const slots = this.dirtySlots;
    this.dirtySlots = [];
    for (const slot of slots) this.isDirty[this.originals[slot].chunk] = 0;
    return slots;
  }

  private contents({ chunks }: MemoryImage, slot: number): Uint8Array {
    return slot < chunks.length ? chunks[slot] : this.originals[slot].bytes;
  }

  private live(slot: number): Uint8Array {
    return this.bytesOf(this.originals[slot].chunk);
  }

  private bytesOf(chunk: number): Uint8Array {
    return this.memory.stored(chunk * chunkSize, (chunk + 1) * chunkSize);
  }

  private livePageTable(): Uint8Array {
    const { bytes, top } = this.memory;
    return bytes.subarray(systemArea.pageTable, systemArea.pageTable + (top >> pageShift) + 1);
  }
}

function copyUnlessSame(live: Uint8Array, known: Uint8Array): Uint8Array {
  if (live.length !== known.length) return live.slice();
  for (let index = 0; index < live.length; index++) if (live[index] !== known[index]) return live.slice();
  return known;
}
