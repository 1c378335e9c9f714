import { type Span, spanContains } from "../source/span.ts";

interface Entry<Item> {
  readonly item: Item;
  readonly span: Span;
  /** The furthest end among this entry and those before it. */
  readonly reach: number;
}

/** Finds items by their place in the source without looking at them all. */
export class SpanIndex<Item> {
  private readonly byFile = new Map<string, Entry<Item>[]>();

  constructor(items: readonly Item[], spanOf: (item: Item) => Span) {
    for (const item of items.toSorted((a, b) => spanOf(a).start - spanOf(b).start)) {
      const span = spanOf(item);
      const entries = this.byFile.get(span.file) ?? [];
      entries.push({ item, span, reach: Math.max(span.end, entries.at(-1)?.reach ?? 0) });
      this.byFile.set(span.file, entries);
    }
  }

  within(span: Span): Item[] {
    const entries = this.byFile.get(span.file) ?? [];
    const starting = entries.slice(countBefore(entries, span.start), countBefore(entries, span.end + 1));
    return starting.filter((entry) => spanContains(span, entry.span)).map(({ item }) => item);
  }

  /** The items that contain the span and are as narrow as any that does. */
  closestAround(span: Span): Item[] {
    const entries = this.byFile.get(span.file) ?? [];
    const around: Entry<Item>[] = [];
    for (
      let index = countBefore(entries, span.start + 1) - 1;
      index >= 0 && entries[index].reach >= span.end;
      index--
    ) {
      if (entries[index].span.end >= span.end) around.push(entries[index]);
    }
    const widthOf = (entry: Entry<Item>): number => entry.span.end - entry.span.start;
    const narrowest = around.reduce((least, entry) => Math.min(least, widthOf(entry)), Number.POSITIVE_INFINITY);
    return around
      .filter((entry) => widthOf(entry) === narrowest)
      .map(({ item }) => item)
      .reverse();
  }
}

/** How many entries start before the offset. */
function countBefore(entries: readonly Entry<unknown>[], offset: number): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (entries[middle].span.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
