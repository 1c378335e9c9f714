const pageShift = 12;
const pageLength = 1 << pageShift;
export const pageMask = pageLength - 1;

/** The pages that were not blank, by number. They are never written again. */
export type PagesSnapshot = ReadonlyMap<number, Int32Array>;

/**
 * A huge array of 32-bit words, all zero at first. A page takes memory once it is written, and is shared with
 * snapshots, and with other pages filled alike, until it is written again.
 */
export class PagedWords {
  private readonly blank = new Int32Array(pageLength);
  private readonly readable: Int32Array[];
  /** Only the pages that nothing else shares. */
  private readonly writable: (Int32Array | undefined)[];
  private readonly inUse = new Map<number, Int32Array>();

  /** A word past `length` must be written before it is read. */
  constructor(length = 0) {
    const pages = Math.ceil(length / pageLength) + 1;
    this.readable = new Array(pages).fill(this.blank);
    this.writable = new Array(pages).fill(undefined);
  }

  get(index: number): number {
    return this.readable[index >> pageShift][index & pageMask];
  }

  set(index: number, value: number): void {
    this.pageToWrite(index)[index & pageMask] = value;
  }

  /** Sets an even index and the one after it. A shared page that already holds the values stays shared. */
  setPair(index: number, first: number, second: number): void {
    let page = this.writable[index >> pageShift];
    if (page === undefined) {
      if (this.get(index) === first && this.get(index + 1) === second) return;
      page = this.own(index >> pageShift);
    }
    page[index & pageMask] = first;
    page[(index & pageMask) + 1] = second;
  }

  pageToRead(index: number): Int32Array {
    return this.readable[index >> pageShift];
  }

  pageToWrite(index: number): Int32Array {
    return this.writable[index >> pageShift] ?? this.own(index >> pageShift);
  }

  /** Gives the even indexes from `start` up to `end` one value, and the odd ones another. */
  fill(start: number, end: number, even: number, odd: number): void {
    let uniform: Int32Array | undefined = (even | odd) === 0 ? this.blank : undefined;
    for (let from = start; from < end; from = (from | pageMask) + 1) {
      const count = Math.min(end, (from | pageMask) + 1) - from;
      if (count === pageLength) {
        uniform ??= fillPage(new Int32Array(pageLength), 0, pageLength, even, odd);
        this.share(from >> pageShift, uniform);
      } else {
        fillPage(this.pageToWrite(from), from & pageMask, count, even, odd);
      }
    }
  }

  /** Each page that may hold something, once however often it is shared. */
  distinctPages(): Set<Int32Array> {
    return new Set(this.inUse.values());
  }

  snapshot(): PagesSnapshot {
    for (const number of this.inUse.keys()) this.writable[number] = undefined;
    return new Map(this.inUse);
  }

  restore(pages: PagesSnapshot): void {
    for (const number of this.inUse.keys()) this.share(number, this.blank);
    for (const [number, page] of pages) this.share(number, page);
  }

  private own(number: number): Int32Array {
    this.reach(number);
    const page = this.readable[number].slice();
    this.share(number, page);
    this.writable[number] = page;
    return page;
  }

  private share(number: number, page: Int32Array): void {
    this.reach(number);
    this.readable[number] = page;
    this.writable[number] = undefined;
    if (page === this.blank) this.inUse.delete(number);
    else this.inUse.set(number, page);
  }

  private reach(number: number): void {
    while (this.readable.length <= number) {
      this.readable.push(this.blank);
      this.writable.push(undefined);
    }
  }
}

function fillPage(page: Int32Array, start: number, count: number, even: number, odd: number): Int32Array {
  for (let index = start; index < start + count; index++) page[index] = index & 1 ? odd : even;
  return page;
}
