import fc from "fast-check";
import { expect, test } from "vitest";
import { accessKinds, conflictsOf, type Race } from "./access.ts";
import { History } from "./history.ts";
import { Strand } from "./strand.ts";
import { Lane, VectorClock } from "./vector-clock.ts";

const memorySize = 1 << 16;
const threads = (count) => Array.from({ length: count }, (_, id) => new Strand(id, new Lane(id), "thread"));
const access = (strand, kind = accessKinds.write, site = 4) => ({
  strand,
  kind,
  site,
  guard: "none",
  privacy: "shared" as const,
});

const step = fc.oneof(
  fc.record({
    thread: fc.nat(3),
    address: fc.nat(20),
    size: fc.integer({ min: 1, max: 9 }),
    kind: fc.constantFrom(...Object.values(accessKinds), accessKinds.read, accessKinds.read),
  }),
  { weight: 4, arbitrary: fc.record({ thread: fc.nat(3), hearsFrom: fc.nat(3) }) },
);

test("it finds the first race exactly when a search of all pairs does", () => {
  const property = fc.property(fc.array(step, { maxLength: 80, size: "max" }), (steps) => {
    const races: Race[] = [];
    const history = new History(memorySize, (race) => races.push(race));
    const strands = threads(4);
    const pasts = strands.map(() => new Set<object>());
    const made: { address: number; size: number; kind: number }[] = [];
    for (const each of steps) {
      const [strand, past] = [strands[each.thread], pasts[each.thread]];
      if ("hearsFrom" in each) {
        const clock = new VectorClock();
        clock.join(strands[each.hearsFrom].known);
        strands[each.hearsFrom].publish(clock);
        strand.known.join(clock);
        for (const known of pasts[each.hearsFrom]) past.add(known);
        continue;
      }
      const isRace = made.some(
        (old) =>
          !past.has(old) &&
          (conflictsOf[each.kind] & (1 << old.kind)) !== 0 &&
          old.address < each.address + each.size &&
          each.address < old.address + old.size,
      );
      history.add(each.address, each.size, access(strand, each.kind));
      expect(races.length > 0).toBe(isRace);
      if (isRace) return;
      made.push(each);
      past.add(each);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test("iterations that read one variable need no more room than one, and the last one's write still races", () => {
  const races: Race[] = [];
  const history = new History(memorySize, (race) => races.push(race), 1024);
  const [strand] = threads(1);
  for (let item = 0; item < 10_000; item++) {
    strand.restart("iteration", item);
    history.add(8, 4, access(strand, accessKinds.read));
  }
  history.add(8, 4, access(strand));
  expect(history.hasForgotten).toBe(false);
  expect(races).toMatchObject([{ address: 8, earlier: { item: 0 }, later: { item: 9999 } }]);
});

test("when it runs out of room it says so, and goes on finding races", () => {
  const races: Race[] = [];
  const history = new History(memorySize, (race) => races.push(race), 1024);
  const [first, second] = threads(2);
  history.add(0, 16_000, access(first));
  history.add(15_999, 1, access(second));
  expect(history.hasForgotten).toBe(true);
  expect(races).toMatchObject([{ address: 15_999 }]);
});
