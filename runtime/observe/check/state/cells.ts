/** Reading and writing the shadows of registers. `at`, `to` and `from` are what `cellsOf` gives. */

export function isUnset(cells: Int32Array, at: number): boolean {
  return (cells[at] | cells[at + 2]) !== 0;
}

/** The tag of whichever half has unset bits. */
export function originOf(cells: Int32Array, at: number): number {
  return cells[at] !== 0 ? cells[at + 1] : cells[at + 3];
}

export function setClean(cells: Int32Array, to: number, tag: number): void {
  cells[to] = 0;
  cells[to + 1] = tag;
  cells[to + 2] = 0;
  cells[to + 3] = 0;
}

/** For a 32-bit result, whose sign fills the high half. */
export function setExtended(cells: Int32Array, to: number, mask: number, tag: number): void {
  cells[to] = mask;
  cells[to + 1] = tag;
  cells[to + 2] = mask >> 31;
  cells[to + 3] = mask < 0 ? tag : 0;
}

/** For one half of a result that is no pointer. */
export function setHalf(cells: Int32Array, to: number, mask: number, origin: number): void {
  cells[to] = mask;
  cells[to + 1] = mask === 0 ? 0 : origin;
}

export function copyCells(cells: Int32Array, to: number, from: number): void {
  cells[to] = cells[from];
  cells[to + 1] = cells[from + 1];
  cells[to + 2] = cells[from + 2];
  cells[to + 3] = cells[from + 3];
}

/** `low` is where the page has the shadow of the low word. That of the high word is its neighbour. */
export function loadDoubleword(cells: Int32Array, to: number, page: Int32Array, low: number): void {
  const high = low ^ 2;
  cells[to] = page[low];
  cells[to + 1] = page[low + 1];
  cells[to + 2] = page[high];
  cells[to + 3] = page[high + 1];
}
