const pageShift = 12;
const pageLength = 1 << pageShift;

/** A huge array of integers, nearly all zero. */
export class PagedTable {
  private readonly pages: (Int32Array | undefined)[];

  constructor(length: number) {
    this.pages = new Array(Math.ceil(length / pageLength)).fill(undefined);
  }

  get(index: number): number {
    const page = this.pages[index >>> pageShift];
    return page === undefined ? 0 : page[index & (pageLength - 1)];
  }

  set(index: number, value: number): void {
    let page = this.pages[index >>> pageShift];
    if (page === undefined) {
      if (value === 0) return;
      page = new Int32Array(pageLength);
      this.pages[index >>> pageShift] = page;
    }
    page[index & (pageLength - 1)] = value;
  }

  /** The first index from `start` on whose entry is not zero, or `end`. */
  nextUsed(start: number, end: number): number {
    for (let index = start; index < end; index++) {
      const page = this.pages[index >>> pageShift];
      if (page === undefined) index |= pageLength - 1;
      else if (page[index & (pageLength - 1)] !== 0) return index;
    }
    return end;
  }

  clear(): void {
    this.pages.fill(undefined);
  }
}
