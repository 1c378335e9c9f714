import fc from "fast-check";
import { expect, test } from "vitest";
import { type Span, spanContains } from "../source/span.ts";
import { SpanIndex } from "./span-index.ts";

const span = fc
  .tuple(fc.constantFrom("a.c", "b.h"), fc.nat(20), fc.nat(12))
  .map(([file, start, length]): Span => ({ file, start, end: start + length }));

test("the index finds what a search of every span finds", () => {
  const property = fc.property(fc.array(span, { size: "medium" }), span, (spans, wanted) => {
    const index = new SpanIndex(spans, (each) => each);
    const sorted = spans.toSorted((a, b) => a.start - b.start);
    const around = sorted.filter((each) => spanContains(each, wanted));
    const narrowest = Math.min(...around.map(({ start, end }) => end - start));
    expect(index.within(wanted)).toEqual(sorted.filter((each) => spanContains(wanted, each)));
    expect(index.closestAround(wanted)).toEqual(around.filter(({ start, end }) => end - start === narrowest));
  });
  fc.assert(property, { seed: 2 });
});
