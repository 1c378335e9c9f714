/** Carries out the placement pragmas, of which the library tells by host calls: see src/dsm/model.h there. */
import type { SourceSpan } from "../../isa/debug-info.ts";
import { type Dimension, locate, portionExtentOf, productOf, spreadKinds } from "../../isa/distribution.ts";
import type { GuestMemory } from "../../machine/host-call.ts";
import type { CallArguments } from "../../machine/host-context.ts";
import type { ArrayTable, TrackedArray } from "./array-table.ts";
import { nodeOfThread } from "./machine-model.ts";
import type { Pages } from "./pages.ts";
import type { Settings } from "./settings.ts";

export interface DistributionNote {
  readonly address: number;
  readonly name: string;
  readonly elementSize: number;
  readonly portionStride: number;
  readonly dimensions: readonly Dimension[];
}

export function readNote(memory: GuestMemory, at: number): DistributionNote {
  const words = (first: number, length: number): number[] =>
    Array.from({ length }, (_, index) => memory.loadWord(at + 4 * (first + index)));
  const [address, name, elementSize, portionStride, rank] = words(0, 5);
  const dimensions = Array.from({ length: rank }, (_, axis) => {
    const [spread, chunk, extent, positions] = words(5 + 4 * axis, 4);
    return { kind: spreadKinds[spread], chunk, extent, positions };
  });
  return { address, name: memory.readString(name), elementSize, portionStride, dimensions };
}

export class PlacementNotes {
  constructor(
    private readonly settings: Settings,
    private readonly arrays: ArrayTable,
    private readonly pages: Pages,
  ) {}

  /** `span` is that of the pragma, if it is known. */
  distribute(call: CallArguments, span: SourceSpan | undefined): void {
    const note = readNote(call.memory, call.pointer(0));
    const array = note.portionStride === 0 ? this.spreadPages(note, span) : this.spreadPortions(note, span);
    array.distribution = note.dimensions;
    this.arrays.version++;
  }

  placePages(call: CallArguments): void {
    this.place(call.pointer(0), call.long(1), () => call.integer(2));
  }

  /** Each page goes to the owner of the array's first byte in it. */
  private spreadPages(note: DistributionNote, span: SourceSpan | undefined): TrackedArray {
    const { address, elementSize, dimensions } = note;
    const size = elementSize * productOf(dimensions.map(({ extent }) => extent));
    this.place(address, size, (offset) => locate(dimensions, Math.floor(offset / elementSize)).thread);
    const known = this.arrays.liveAt(address);
    if (known?.size === size && known.array.elementSize === elementSize) return known.array;
    const array = this.arrayOf(note, span, known?.array.storage ?? "heap");
    this.arrays.claim(array, address, size);
    return array;
  }

  private spreadPortions(note: DistributionNote, span: SourceSpan | undefined): TrackedArray {
    const { address: start, portionStride: stride, elementSize, dimensions } = note;
    const threads = productOf(dimensions.map(({ positions }) => positions));
    const nodes = Array.from({ length: threads }, (_, thread) => nodeOfThread(this.settings, thread));
    const size = elementSize * productOf(dimensions.map(portionExtentOf));
    const array = this.arrayOf(note, span, "reshaped");
    // A local array is made anew at each call. Given back in this order, its pieces stay in the order of the threads.
    array.spare.clear();
    for (const piece of array.pieces) this.arrays.release(piece);
    for (let thread = 0; thread < threads; thread++) this.arrays.claim(array, start + thread * stride, size);
    if (this.settings.honoursPragmas) this.pages.placePortions({ start, stride, nodes });
    return array;
  }

  private arrayOf(
    note: DistributionNote,
    span: SourceSpan | undefined,
    storage: TrackedArray["storage"],
  ): TrackedArray {
    const { name, elementSize, dimensions } = note;
    const rowExtents = dimensions.slice(1).map(({ extent }) => extent);
    const key = JSON.stringify([name, span, storage, elementSize, dimensions]);
    return this.arrays.arrayFor(key, () => ({ name, span, storage, elementSize, rowExtents }));
  }

  private place(start: number, size: number, threadAt: (offset: number) => number): void {
    const { pages, settings } = this;
    if (!settings.honoursPragmas) return;
    const end = Math.min(start + size, pages.segments.end);
    for (let address = start; address < end; ) {
      const page = pages.pageAt(address);
      pages.place(page, nodeOfThread(settings, threadAt(address - start)));
      address = page.end;
    }
  }
}
