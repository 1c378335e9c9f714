import fc from "fast-check";
import { expect, test } from "vitest";
import { locate, portionExtentOf, processorGrid, productOf, spreadKinds, spreadOver } from "./distribution.ts";

test.each([
  ["block", 1, "0001112223"],
  ["cyclic", 1, "0123012301"],
  ["cyclic", 2, "0011223300"],
  ["star", 1, "0000000000"],
] as const)("%s with chunk %d gives ten elements to the threads %s", (kind, chunk, owners) => {
  const dimensions = spreadOver([{ kind, chunk, extent: 10 }], 4);
  expect(Array.from({ length: 10 }, (_, index) => locate(dimensions, index).thread).join("")).toBe(owners);
});

test.each([
  [8, 2, undefined, [4, 2]],
  [12, 2, undefined, [4, 3]],
  [7, 2, undefined, [7, 1]],
  [12, 3, undefined, [3, 2, 2]],
  [8, 2, [1, 2], [2, 4]],
  [8, 2, ["*", 4], [2, 4]],
  [8, 2, [3, "*"], [4, 2]],
] as const)("%d threads on %d axes, onto %j", (threads, rank, onto, grid) => {
  expect(processorGrid(threads, rank, onto)).toEqual(grid);
});

test("each element has a place of its own inside its thread's portion", () => {
  const small = fc.integer({ min: 1, max: 9 });
  const shape = fc.array(fc.record({ kind: fc.constantFrom(...spreadKinds), chunk: small, extent: small }), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.property(shape, small, (spreads, threads) => {
    const dimensions = spreadOver(spreads, threads);
    const room = productOf(dimensions.map(portionExtentOf));
    const length = productOf(spreads.map(({ extent }) => extent));
    const found = Array.from({ length }, (_, element) => locate(dimensions, element));
    expect(found.every(({ thread, place }) => thread < threads && place < room)).toBe(true);
    expect(new Set(found.map(({ thread, place }) => thread * room + place)).size).toBe(length);
  });
  fc.assert(property, { seed: 1 });
});
