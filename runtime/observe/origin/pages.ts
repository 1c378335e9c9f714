/** Which node each page lives on. */
import { nodeCountOf } from "./machine-model.ts";
import type { Settings } from "./settings.ts";

/** Where text and constants end, where the stacks begin, and where the address space ends. */
export interface Segments {
  readonly dataStart: number;
  stackStart: number;
  readonly end: number;
}

/** The storage of a reshaped array. Each portion comes from memory of its own node, however small it is. */
export interface Portions {
  readonly start: number;
  readonly stride: number;
  readonly nodes: readonly number[];
}

export interface Page {
  readonly start: number;
  readonly end: number;
}

export const noNode = 0xff;
const mostMoves = 4;

/** Homes are kept for frames of the smallest page size in use. A larger page is several frames. */
export const frameSizeOf = ({ pageSizes }: Settings): number => Math.min(...Object.values(pageSizes));

export function pageAt(address: number, { dataStart, stackStart, end }: Segments, { pageSizes }: Settings): Page {
  const within = (low: number, high: number, size: number): Page => {
    const start = address - (address % size);
    return { start: Math.max(start, low), end: Math.min(start + size, high) };
  };
  if (address < dataStart) return within(0, dataStart, pageSizes.text);
  return address < stackStart
    ? within(dataStart, stackStart, pageSizes.data)
    : within(stackStart, end, pageSizes.stack);
}

export class Pages {
  /** How many pages have been given a home by being used, and how many have changed theirs. */
  touched = 0;
  moved = 0;
  private readonly homes: Uint8Array;
  private readonly frameSize: number;
  /** Those that the default team fills, and any more that have touched a new page. */
  private nodesInUse: number;
  private snapshot: Uint8Array | undefined;
  private reshaped: readonly Portions[] = [];
  /** All by the start of the page. */
  private readonly explicit = new Set<number>();
  private readonly counters = new Map<number, { misses: Int32Array; moves: number }>();

  constructor(
    private readonly settings: Settings,
    readonly segments: Segments,
  ) {
    this.frameSize = frameSizeOf(settings);
    this.nodesInUse = Math.min(nodeCountOf(settings), Math.ceil(settings.teamSize / settings.threadsPerNode));
    this.homes = new Uint8Array(Math.ceil(segments.end / this.frameSize)).fill(noNode);
  }

  pageAt(address: number): Page {
    return pageAt(address, this.segments, this.settings);
  }

  /** For a miss of a CPU on `node`, which may place the page or draw it there for the next time. */
  homeFor(address: number, node: number): number {
    for (const { start, stride, nodes } of this.reshaped) {
      if (address >= start && address < start + stride * nodes.length)
        return nodes[Math.floor((address - start) / stride)];
    }
    const known = this.homes[Math.floor(address / this.frameSize)];
    const home = known === noNode ? this.touch(address, node) : known;
    if (this.settings.migration !== "OFF") this.countMiss(this.pageAt(address), node, home);
    return home;
  }

  /** Puts the page on the node, as a pragma asks. */
  place(page: Page, node: number): void {
    const home = this.homes[Math.floor(page.start / this.frameSize)];
    if (home !== noNode && home !== node) this.moved++;
    this.explicit.add(page.start);
    this.settle(page, node);
  }

  placePortions(portions: Portions): void {
    this.forgetPortions(portions.start, portions.start + portions.stride * portions.nodes.length);
    this.reshaped = [...this.reshaped, portions];
  }

  /** The addresses hold something else now. */
  forgetPortions(low: number, high: number): void {
    if (this.reshaped.length === 0) return;
    this.reshaped = this.reshaped.filter(
      ({ start, stride, nodes }) => start >= high || start + stride * nodes.length <= low,
    );
  }

  /** The homes by frame, and the portions, as they are now. Neither changes afterwards. */
  look(): { homes: Uint8Array; portions: readonly Portions[] } {
    this.snapshot ??= this.homes.slice();
    return { homes: this.snapshot, portions: this.reshaped };
  }

  private touch(address: number, node: number): number {
    this.nodesInUse = Math.max(this.nodesInUse, node + 1);
    const home = this.settings.placement === "ROUND_ROBIN" ? this.touched % this.nodesInUse : node;
    this.touched++;
    this.settle(this.pageAt(address), home);
    return home;
  }

  private countMiss(page: Page, node: number, home: number): void {
    const { settings, counters } = this;
    if (settings.migration === "ON" && this.explicit.has(page.start)) return;
    const counter = counters.get(page.start) ?? { misses: new Int32Array(nodeCountOf(settings)), moves: 0 };
    counters.set(page.start, counter);
    const lead = ++counter.misses[node] - counter.misses[home];
    if (lead < settings.migrationLead || counter.moves === mostMoves) return;
    counter.misses.fill(0);
    counter.moves++;
    this.moved++;
    this.settle(page, node);
  }

  private settle({ start, end }: Page, node: number): void {
    this.homes.fill(node, Math.floor(start / this.frameSize), Math.ceil(end / this.frameSize));
    this.snapshot = undefined;
  }
}
