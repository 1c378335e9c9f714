/** Which array each address belongs to, as blocks come and go. */
import type { DebugType } from "../../isa/debug-info.ts";
import type { Dimension } from "../../isa/distribution.ts";
import { lineSize } from "./machine-model.ts";
import type { ArrayOrigin, PieceUse, ProfiledArray } from "./profile.ts";

const mostPieces = 16_384;
const mostPiecesOfOneArray = 4096;
const mostRecordedBytes = 128 * 2 ** 20;
/** What the host needs for a record, beside its contents. */
const recordOverhead = 400;

export interface TrackedArray extends ArrayOrigin {
  readonly index: number;
  readonly pieces: Piece[];
  readonly distributions: (readonly Dimension[] | undefined)[];
  distribution: readonly Dimension[] | undefined;
  /** Its pieces that have been given back. A new block of the same size continues the record of one. */
  readonly spare: Set<Piece>;
}

export interface Piece {
  readonly array: TrackedArray;
  start: number;
  readonly size: number;
  isLive: boolean;
  readonly uses: (PieceUse | undefined)[];
}

/** A piece, or the addresses between two. */
export interface Stretch {
  readonly low: number;
  readonly high: number;
  readonly piece: Piece | undefined;
}

/** For an array of this type, or of what a pointer to this type points into. */
export function elementsOf(type: DebugType): Pick<ArrayOrigin, "elementSize" | "rowExtents"> {
  const extents: (number | undefined)[] = [];
  let element = type;
  for (; element.kind === "array"; element = element.element) extents.push(element.length);
  const known = extents.slice(extents.findLastIndex((extent) => !extent) + 1);
  return { elementSize: Math.max(element.size, 1), rowExtents: known.map(Number) };
}

export const elementsOfVariable = (type: DebugType): ReturnType<typeof elementsOf> =>
  elementsOf(type.kind === "array" ? type.element : type);

export class ArrayTable {
  /** Changes whenever an answer of `stretchAt` or `recordOf` may have. */
  version = 0;
  isCut = false;
  private readonly arrays = new Map<unknown, TrackedArray>();
  /** In order of address. A dead piece stays until its room is taken, as the same array often comes back to it. */
  private readonly placed: Piece[] = [];
  private pieceCount = 0;
  private recordedBytes = 0;

  /** The same key gives the same array. */
  arrayFor(key: unknown, describe: () => ArrayOrigin): TrackedArray {
    const { arrays } = this;
    const array = arrays.get(key) ?? {
      ...describe(),
      index: arrays.size,
      pieces: [],
      distributions: [],
      distribution: undefined,
      spare: new Set(),
    };
    arrays.set(key, array);
    return array;
  }

  /** Gives the addresses to the array. Gives no piece if there is no room to follow another. */
  claim(array: TrackedArray, start: number, size: number): Piece | undefined {
    const present = this.stretchAt(start).piece;
    const isSame = present?.array === array && present.start === start && present.size === size;
    const piece = isSame ? present : this.install(array, start, size);
    if (piece === undefined) return undefined;
    piece.isLive = true;
    array.spare.delete(piece);
    return piece;
  }

  release(piece: Piece): void {
    piece.isLive = false;
    piece.array.spare.add(piece);
  }

  /** Drops a live piece with its record. */
  forget(piece: Piece): void {
    const { pieces } = piece.array;
    piece.isLive = false;
    pieces.splice(pieces.indexOf(piece), 1);
    this.placed.splice(this.firstEndingAfter(piece.start), 1);
    this.pieceCount--;
    this.version++;
  }

  stretchAt(address: number): Stretch {
    const index = this.firstEndingAfter(address);
    const before = index > 0 ? this.placed[index - 1] : undefined;
    const piece = this.placed.at(index);
    if (piece && piece.start <= address) return { low: piece.start, high: piece.start + piece.size, piece };
    return { low: before ? before.start + before.size : 0, high: piece?.start ?? 2 ** 30, piece: undefined };
  }

  liveAt(start: number): Piece | undefined {
    const { piece } = this.stretchAt(start);
    return piece?.isLive && piece.start === start ? piece : undefined;
  }

  /** Where to note what happens to the piece in a phase, if there is room. */
  recordOf(piece: Piece, phase: number): PieceUse | undefined {
    const { array, size, uses } = piece;
    array.distributions[phase] = array.distribution;
    if (uses[phase]) return uses[phase];
    const [elements, counters] = [Math.ceil(size / array.elementSize), 2 * (Math.ceil(size / lineSize) + 1)];
    const bytes = elements + counters * Uint32Array.BYTES_PER_ELEMENT + recordOverhead;
    if (this.recordedBytes + bytes > mostRecordedBytes) {
      this.isCut = true;
      return undefined;
    }
    this.recordedBytes += bytes;
    uses[phase] = { users: new Uint8Array(elements), misses: new Uint32Array(counters) };
    return uses[phase];
  }

  profiled(): ProfiledArray[] {
    return [...this.arrays.values()].map(({ index, distribution, spare, pieces, ...rest }) => ({
      ...rest,
      pieces: pieces.map(({ start, size, uses }) => ({ start, size, uses })),
    }));
  }

  private install(array: TrackedArray, start: number, size: number): Piece | undefined {
    const { placed } = this;
    const first = this.firstEndingAfter(start);
    let end = first;
    while (end < placed.length && placed[end].start < start + size) end++;
    if (end > first) this.version++;
    for (const evicted of placed.splice(first, end - first)) this.release(evicted);
    const piece = size > 0 ? (this.takeSpare(array, size) ?? this.newPiece(array, size)) : undefined;
    if (piece === undefined) return undefined;
    piece.start = start;
    placed.splice(this.firstEndingAfter(start), 0, piece);
    this.version++;
    return piece;
  }

  private takeSpare({ spare }: TrackedArray, size: number): Piece | undefined {
    for (const piece of spare) {
      if (piece.size !== size) continue;
      const index = this.firstEndingAfter(piece.start);
      if (this.placed[index] === piece) this.placed.splice(index, 1);
      return piece;
    }
    return undefined;
  }

  private newPiece(array: TrackedArray, size: number): Piece | undefined {
    if (this.pieceCount === mostPieces || array.pieces.length === mostPiecesOfOneArray) {
      this.isCut = true;
      return undefined;
    }
    this.pieceCount++;
    const piece: Piece = { array, start: 0, size, isLive: true, uses: [] };
    array.pieces.push(piece);
    return piece;
  }

  private firstEndingAfter(address: number): number {
    const { placed } = this;
    let low = 0;
    for (let high = placed.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (placed[middle].start + placed[middle].size > address) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
