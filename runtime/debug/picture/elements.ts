/** Chooses which elements of a long array are shown. */
import type { DebugType } from "../../isa/debug-info.ts";
import { hasUnsetBits, type Place, readScalar, type Subject } from "../place.ts";
import type { Indexing } from "./markers.ts";
import type { Cell, Marker, Unfolded } from "./model.ts";

/** How memory differs from the moment that was shown before. */
export interface Changes {
  /** The first address from `start` up to `end` that holds something else now. */
  firstIn(start: number, end: number): number | undefined;
  /** The cell with this key as it was shown then. */
  earlier(key: string): Cell | undefined;
}

export interface Interests {
  readonly unfolded: Unfolded;
  readonly changes?: Changes;
  /** Addresses that pointers hold. An element at one is never folded away. */
  readonly aimedAt?: readonly number[];
  readonly indexings?: readonly Indexing[];
  /** The elements that matter in some row, by the key of the rows' fold. All those rows show them, to make a grid. */
  readonly columns?: ReadonlyMap<string, ReadonlySet<number>>;
}

export interface ArrayInMemory {
  readonly place: Place;
  readonly element: DebugType;
  readonly length: number;
}

const shownElements = { inFull: 32, inFullOfRow: 16, ofLongArray: 8, ofLongRow: 5, characters: 24, whenCrowded: 2 };
const mostChangesFollowed = 3;
const sparseTable = { longest: 2048, shown: 12 };

/** Each time that a fold is opened, four times as much is shown. */
export const widened = (count: number, key: string, unfolded: Unfolded): number =>
  count * 4 ** Math.min(unfolded[key] ?? 0, 4);

/** `matrix` is the array of which this one is a row. */
export function markersOn(
  { place, element, length }: ArrayInMemory,
  { indexings = [] }: Interests,
  matrix?: ArrayInMemory,
): Marker[] {
  const holds = ({ address, size }: Place, byte: number): boolean => byte >= address && byte < address + size;
  const markers = indexings.flatMap(({ base, element: { kind, size }, label, value, isFromPointer }): Marker[] => {
    const index = (base - place.address) / element.size + Number(value);
    if (kind !== element.kind || size !== element.size || !Number.isInteger(index)) return [];
    const address = base + Number(value) * size;
    const staysInMatrix = isFromPointer && matrix && holds(matrix.place, base) && holds(matrix.place, address);
    if (!holds(place, staysInMatrix ? address : base)) return [];
    return [{ label, value: `${value}`, index, isOutside: index < 0 || index >= length }];
  });
  return [...new Map(markers.map((marker) => [`${marker.label} ${marker.index}`, marker])).values()];
}

/** How many elements an array shows from its start. */
export function leadingCount(
  { element, length }: ArrayInMemory,
  { isRow, isCrowded, stringLength }: { isRow: boolean; isCrowded: boolean; stringLength: number | undefined },
): number {
  const { inFull, inFullOfRow, ofLongArray, ofLongRow, characters, whenCrowded } = shownElements;
  if (isCrowded) return whenCrowded;
  if (stringLength && length > ofLongArray) return Math.min(stringLength + 1, characters);
  if ("members" in element) return length <= inFullOfRow ? length : ofLongArray;
  const isMatrix = isRow || element.kind === "array" || element.kind === "pointer";
  if (length <= (isMatrix ? inFullOfRow : inFull)) return length;
  return isMatrix ? ofLongRow : ofLongArray;
}

/** The elements after the leading ones that are indexed, are pointed to or have just changed. */
export function notableIndexes(
  { place: { address }, element, length }: ArrayInMemory,
  leading: number,
  markers: readonly Marker[],
  { changes, aimedAt = [] }: Pick<Interests, "changes" | "aimedAt">,
): number[] {
  const indexAt = (inside: number): number => Math.floor((inside - address) / element.size);
  const indexes = [...markers.map(({ index }) => index), ...aimedAt.map(indexAt)];
  const end = address + length * element.size;
  let from = address + leading * element.size;
  for (let count = 0; count < mostChangesFollowed && from < end; count++) {
    const changed = changes?.firstIn(from, end);
    if (changed === undefined) break;
    indexes.push(indexAt(changed));
    from = address + (indexAt(changed) + 1) * element.size;
  }
  return indexes.filter((index) => index >= leading && index < length);
}

/** In a table of pointers of which some are null, such as buckets or the branches of a trie, the first others. */
export function occupiedIndexes(
  subject: Subject,
  { place, element, length }: ArrayInMemory,
  leading: number,
): number[] {
  if (element.kind !== "pointer" || length <= leading || length > sparseTable.longest) return [];
  const pointers = Array.from({ length }, (_, index) => {
    const own = { address: place.address + index * element.size, size: element.size };
    return hasUnsetBits(subject, own) ? undefined : readScalar(subject.memory, own, element);
  });
  if (!pointers.includes(0n)) return [];
  return pointers.flatMap((pointer, index) => (pointer && index >= leading ? index : [])).slice(0, sparseTable.shown);
}
