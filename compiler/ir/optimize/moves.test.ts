import fc from "fast-check";
import { expect, test } from "vitest";
import { orderMoves } from "./moves.ts";

test("moves made one by one give what they would all at once", () => {
  const property = fc.property(fc.array(fc.nat(7), { maxLength: 8 }), (sources) => {
    const registers = [0, 1, 2, 3, 4, 5, 6, 7];
    const moves = sources.map((from, to) => ({ to, from }));
    for (const { to, from } of orderMoves(moves, () => registers.push(-1) - 1)) registers[to] = registers[from];
    expect(registers.slice(0, sources.length)).toEqual(sources);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("only a cycle needs a temporary", () => {
  const chain = [0, 1].map((from) => ({ to: from + 1, from }));
  expect(orderMoves(chain, () => 9)).toEqual(chain.toReversed());
  expect(orderMoves([...chain, { to: 0, from: 2 }], () => 9)).toHaveLength(4);
});
