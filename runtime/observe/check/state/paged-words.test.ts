import fc from "fast-check";
import { expect, test } from "vitest";
import { PagedWords, type PagesSnapshot } from "./paged-words.ts";

const length = 20_000;
const index = fc.nat(length - 2);
const value = fc.integer({ min: -1, max: 2 });
const step = fc.record({
  kind: fc.constantFrom("set", "pair", "fill", "snapshot", "restore"),
  from: index,
  to: index,
  even: value,
  odd: value,
});

test("it behaves as a plain array, and every snapshot as a copy of that", () => {
  const property = fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
    const words = new PagedWords(length);
    let model = new Int32Array(length);
    const saved: [PagesSnapshot, Int32Array][] = [[words.snapshot(), model.slice()]];
    for (const { kind, from, to, even, odd } of steps) {
      if (kind === "set") {
        words.set(from, odd);
        model[from] = odd;
      } else if (kind === "pair") {
        words.setPair(from & ~1, even, odd);
        model.set([even, odd], from & ~1);
      } else if (kind === "fill") {
        words.fill(from, to, even, odd);
        for (let at = from; at < to; at++) model[at] = at % 2 === 0 ? even : odd;
      } else if (kind === "snapshot") {
        saved.push([words.snapshot(), model.slice()]);
      } else {
        const [snapshot, copy] = saved[from % saved.length];
        words.restore(snapshot);
        model = copy.slice();
      }
    }
    expect(model.findIndex((expected, at) => words.get(at) !== expected)).toBe(-1);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
