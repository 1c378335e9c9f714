/** Which thread owns which element of a distributed array, and where a reshaped array keeps it. */
import type { SourceSpan } from "./debug-info.ts";

/** In the order of the numbers that the library uses. */
export const spreadKinds = ["star", "block", "cyclic"] as const;

/** How a pragma spreads one dimension. `chunk` is the k of `cyclic(k)`, and 1 for the other kinds. */
export interface Spread {
  readonly kind: (typeof spreadKinds)[number];
  readonly chunk: number;
}

/** A dimension of `extent` elements, spread over so many positions of the processor grid. */
export interface Dimension extends Spread {
  readonly extent: number;
  readonly positions: number;
}

/** An entry for each dimension that is not `*`. */
export type Onto = readonly (number | "*")[];

/** A `distribute`, `distribute_reshape` or `redistribute` pragma. What only a run can tell is undefined. */
export interface DeclaredDistribution {
  readonly name: string;
  readonly span: SourceSpan;
  readonly isReshaped: boolean;
  readonly elementSize: number;
  readonly dimensions: readonly {
    readonly kind: Spread["kind"];
    readonly chunk: number | undefined;
    readonly extent: number | undefined;
  }[];
  readonly onto: Onto | undefined;
}

export const productOf = (factors: readonly number[]): number => factors.reduce((all, each) => all * each, 1);

/** How many neighbouring elements go to one position. Every kind is a cyclic one with this chunk. */
export function chunkOf({ kind, chunk, extent, positions }: Dimension): number {
  return Math.max(1, kind === "cyclic" ? chunk : Math.ceil(extent / positions));
}

export function positionOf(dimension: Dimension, index: number): number {
  return Math.floor(index / chunkOf(dimension)) % dimension.positions;
}

/** The element's index within its position's portion. */
export function placeOf(dimension: Dimension, index: number): number {
  const chunk = chunkOf(dimension);
  return Math.floor(index / (chunk * dimension.positions)) * chunk + (index % chunk);
}

export function portionExtentOf(dimension: Dimension): number {
  const chunk = chunkOf(dimension);
  return Math.ceil(dimension.extent / (chunk * dimension.positions)) * chunk;
}

/** For the element that C's row-major order gives this number: its thread, and its number in that thread's portion. */
export function locate(dimensions: readonly Dimension[], element: number): { thread: number; place: number } {
  const found = { thread: 0, place: 0 };
  let rest = element;
  let threadStep = 1;
  let placeStep = 1;
  for (let axis = dimensions.length - 1; axis >= 0; axis--) {
    const dimension = dimensions[axis];
    const index = rest % dimension.extent;
    found.thread += threadStep * positionOf(dimension, index);
    found.place += placeStep * placeOf(dimension, index);
    rest = Math.floor(rest / dimension.extent);
    threadStep *= dimension.positions;
    placeStep *= portionExtentOf(dimension);
  }
  return found;
}

/** The reverse of `locate`, as subscripts. */
export function elementAt(dimensions: readonly Dimension[], thread: number, place: number): number[] {
  return dimensions.map((dimension, axis) => {
    const inner = dimensions.slice(axis + 1);
    const position = Math.floor(thread / productOf(inner.map(({ positions }) => positions))) % dimension.positions;
    const offset = Math.floor(place / productOf(inner.map(portionExtentOf))) % portionExtentOf(dimension);
    const chunk = chunkOf(dimension);
    return (Math.floor(offset / chunk) * dimension.positions + position) * chunk + (offset % chunk);
  });
}

/** Lays the dimensions out on the processor grid for so many threads. */
export function spreadOver(
  dimensions: readonly (Spread & { readonly extent: number })[],
  threads: number,
  onto?: Onto,
): Dimension[] {
  const grid = processorGrid(threads, dimensions.filter(({ kind }) => kind !== "star").length, onto);
  let next = 0;
  return dimensions.map((dimension) => ({ ...dimension, positions: dimension.kind === "star" ? 1 : grid[next++] }));
}

/** The number of positions along each of `rank` axes. */
export function processorGrid(threads: number, rank: number, onto: Onto = []): number[] {
  const counts = onto.filter((entry) => entry !== "*");
  if (counts.length === onto.length) return closestGrid(threads, rank, counts);
  const rest = threads / productOf(counts);
  return Number.isInteger(rest) ? onto.map((entry) => (entry === "*" ? rest : entry)) : closestGrid(threads, rank, []);
}

/** The factors that are most nearly in these proportions; of equally good ones, those that start with the larger. */
function closestGrid(threads: number, rank: number, proportions: readonly number[]): number[] {
  const weightOf = (axis: number): number => proportions[axis] ?? 1;
  const scale = productOf(proportions);
  let best = { factors: [] as number[], most: Infinity, least: 1 };
  for (const factors of factorizations(threads, rank)) {
    // Whole numbers, so that a tie is exact.
    const shares = factors.map((factor, axis) => factor * (scale / weightOf(axis)));
    const [most, least] = [Math.max(...shares), Math.min(...shares)];
    if (most * best.least < best.most * least) best = { factors, most, least };
  }
  return best.factors;
}

function* factorizations(whole: number, count: number): Generator<number[]> {
  if (count === 1) yield [whole];
  for (let factor = whole; count > 1 && factor >= 1; factor--) {
    if (whole % factor === 0) for (const rest of factorizations(whole / factor, count - 1)) yield [factor, ...rest];
  }
}
