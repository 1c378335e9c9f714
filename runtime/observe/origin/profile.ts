/** What a simulated run leaves behind: plain data that can be posted from a worker. */
import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Dimension } from "../../isa/distribution.ts";
import type { ServiceName } from "./memory-system.ts";
import type { Segments } from "./pages.ts";
import type { Settings } from "./settings.ts";

export interface Profile {
  readonly settings: Settings;
  readonly segments: Segments;
  /** The latest clock of any thread. */
  readonly cycles: number;
  readonly instructions: number;
  /** The most that existed at once. A new thread takes the lowest number that is free, and runs on that number's CPU. */
  readonly threads: number;
  readonly pagesMoved: number;
  /** In the order in which each first began. */
  readonly phases: readonly Phase[];
  readonly arrays: readonly ProfiledArray[];
  readonly entries: readonly Entry[];
  /** Some blocks or elements were not followed, for lack of room. The totals are whole all the same. */
  readonly isCut: boolean;
}

/** All the runs of one parallel region, or of the serial code after it. `threads` is for pthreads. */
export interface Phase {
  readonly kind: "serial" | "region" | "threads";
  /** For serial code, that of the region before it; absent at the start. */
  readonly span: SourceSpan | undefined;
  readonly visits: number;
  readonly cycles: number;
  /** The cycles for which its threads were busy, added up. */
  readonly work: number;
  /** When it last ended: each frame's node, and the bytes on each node. */
  readonly homes: Uint8Array;
  readonly bytesOnNodes: readonly number[];
  /** The misses of node `a` that went to node `b`, at `a * nodes + b`. */
  readonly traffic: Float64Array;
}

/** What an array is made of, and where it comes from. A variable that is no array counts as one of one element. */
export interface ArrayOrigin {
  readonly name: string;
  readonly span: SourceSpan | undefined;
  readonly storage: "static" | "local" | "heap" | "reshaped";
  readonly elementSize: number;
  /** The extents after the first, as far as the type tells them. */
  readonly rowExtents: readonly number[];
}

export interface ProfiledArray extends ArrayOrigin {
  /** The portions of a reshaped array; otherwise the blocks from one place in the source that were alive together. */
  readonly pieces: readonly ProfiledPiece[];
  /** By phase. */
  readonly distributions: readonly (readonly Dimension[] | undefined)[];
}

export interface ProfiledPiece {
  readonly start: number;
  readonly size: number;
  /** By phase. */
  readonly uses: readonly (PieceUse | undefined)[];
}

export interface PieceUse {
  /** For each element 0, or 1 more than the first thread to use it, with `severalUsers` added if another did too. */
  readonly users: Uint8Array;
  /** For each cache line, from the one that the piece starts in: its remote misses, then its coherence misses. */
  readonly misses: Uint32Array;
}

export const severalUsers = 0x80;

export type ByService = Record<ServiceName, number>;

export interface Costs {
  readonly counts: ByService;
  readonly stalls: ByService;
}

/** The accesses of one instruction to one array in one phase. The library's count as those of the call that led there. */
export interface Entry extends Costs {
  readonly phase: number;
  readonly array: number | undefined;
  readonly span: SourceSpan | undefined;
  readonly isWrite: boolean;
  readonly inLibrary: boolean;
  readonly pagesTouched: number;
  /** How many misses of the first level lay as far from the one before as that from its own, and the last such step. */
  readonly evenSteps: number;
  readonly step: number;
}
