import fc from "fast-check";
import { expect, it } from "vitest";
import { bitOf, Occupancy } from "./occupancy.ts";

it("agrees with a plain list of positions, for any length of code", () => {
  const steps = fc.array(fc.tuple(fc.nat(31), fc.nat(99), fc.nat(99)));
  const agrees = fc.property(fc.integer({ min: 1, max: 100 }), steps, (length, marks) => {
    const occupancy = new Occupancy(length);
    const plain = new Array<number>(length).fill(0);
    for (const [register, first, second] of marks) {
      const [start, last] = [first % length, second % length].sort((a, b) => a - b);
      expect(occupancy.takenIn([start, last + 1])).toBe(plain.slice(start, last + 1).reduce((a, b) => a | b));
      occupancy.take(register, [start, last + 1]);
      for (let position = start; position <= last; position++) plain[position] |= bitOf(register);
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 300 });
});
