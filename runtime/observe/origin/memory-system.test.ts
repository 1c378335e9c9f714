import fc from "fast-check";
import { expect, test } from "vitest";
import { MemorySystem, services } from "./memory-system.ts";
import { Pages } from "./pages.ts";
import { readSettings } from "./settings.ts";
import { PlainMachine } from "./testing/plain-machine.ts";

const base = 1 << 24;

/** `access` gives the service and its stall, as "remote 138". */
function machine(cpus: number, env: Record<string, string> = {}) {
  const { settings } = readSettings({ cpus, env });
  const pages = new Pages(settings, { dataStart: 0, stackStart: 2 * base, end: 3 * base });
  const memory = new MemorySystem(settings, pages);
  const access = (cpu: number, offset: number, isWrite = false) => {
    const service = memory.access(cpu, base + offset, isWrite);
    return `${Object.keys(services)[service]} ${service === services.firstLevel ? 0 : memory.stall}`;
  };
  return { pages, read: access, write: (cpu: number, offset: number) => access(cpu, offset, true) };
}

function tally(results: readonly string[]) {
  const counts: Record<string, number> = {};
  for (const result of results) counts[result] = (counts[result] ?? 0) + 1;
  return counts;
}

const offsets = (bytes: number, step: number) => Array.from({ length: bytes / step }, (_, index) => index * step);

test("a walk over 64 kB misses once for each line, and then only in the first level", () => {
  const { read } = machine(1);
  const walk = () => tally(offsets(65536, 8).map((offset) => read(0, offset)));
  expect(walk()).toEqual({ "local 61": 512, "secondLevel 10": 1536, "firstLevel 0": 6144 });
  expect(walk()).toEqual({ "secondLevel 10": 2048, "firstLevel 0": 6144 });
});

test("a set has two ways, and gives up the one used less recently", () => {
  const { read } = machine(1);
  const [a, b, c] = [0, 16384, 32768];
  const kinds = [a, b, a, c, a, b].map((offset) => read(0, offset).split(" ")[0]);
  expect(kinds).toEqual(["local", "local", "firstLevel", "local", "firstLevel", "secondLevel"]);
});

test("three arrays that lie 2 MB apart do not drive each other out of the second level", () => {
  const { read } = machine(1);
  const results = offsets(4096, 8).flatMap((offset) => [0, 1, 2].map((array) => read(0, array * 2 ** 21 + offset)));
  expect(tally(results)["local 61"]).toBe(3 * 32);
});

test.each([
  [4, 1, "local 61"],
  [4, 2, "remote 98"],
  [8, 2, "remote 118"],
  [8, 4, "remote 138"],
  [64, 63, "remote 198"],
])("of %d CPUs, number %d reaches node 0 as %s", (cpus, cpu, result) => {
  const { read } = machine(cpus);
  read(0, 0);
  expect(read(cpu, 128)).toBe(result);
});

test("a line goes from a writer to a reader and back", () => {
  const { read, write } = machine(8);
  expect([read(0, 0), write(0, 0), read(4, 0), read(0, 0), write(0, 0), read(4, 0)]).toEqual([
    "local 61",
    "firstLevel 0",
    "remote 236",
    "firstLevel 0",
    "trueSharing 61",
    "trueSharing 236",
  ]);
});

test("writers of different words share a line falsely, and do not meet a line apart", () => {
  const turns = (apart: number) => {
    const { write } = machine(2);
    return tally(offsets(10, 1).flatMap(() => [write(0, 0), write(1, apart)]));
  };
  expect(turns(124)).toEqual({ "local 61": 1, "local 159": 1, "falseSharing 159": 18 });
  expect(turns(128)).toEqual({ "local 61": 2, "firstLevel 0": 18 });
});

test("round robin deals pages of the chosen size to the nodes that have threads", () => {
  const { read, pages } = machine(8, { _DSM_PLACEMENT: "ROUND_ROBIN", PAGESIZE_DATA: "64", OMP_NUM_THREADS: "6" });
  const starts = offsets(8 * 32768, 32768);
  for (const offset of starts) read(0, offset);
  expect(starts.map((offset) => pages.homeFor(base + offset, 0))).toEqual([0, 0, 1, 1, 2, 2, 0, 0]);
});

test.each([
  [{ _DSM_MIGRATION: "ON" }, false, 128],
  [{ _DSM_MIGRATION: "ON", _DSM_MIGRATION_LEVEL: "95" }, false, 228],
  [{ _DSM_MIGRATION: "ON", _DSM_MIGRATION_LEVEL: "0" }, false, undefined],
  [{ _DSM_MIGRATION: "ON" }, true, undefined],
  [{ _DSM_MIGRATION: "ALL_ON" }, true, 127],
  [{}, false, undefined],
])("with %j, and a page that a pragma placed: %s, the miss that moves it is number %s", (env, isPlaced, number) => {
  const { read, pages } = machine(4, { ...env, PAGESIZE_DATA: "64" });
  if (isPlaced) pages.place(pages.pageAt(base), 0);
  else read(0, 0);
  const results = offsets(65536, 128).map((offset) => read(2, offset));
  const moved = results.indexOf("remote 20098");
  expect(moved < 0 ? undefined : moved).toBe(number);
  expect(results.at(-1)).toBe(number ? "local 61" : "remote 98");
});

test("a page stays put after four moves", () => {
  const { pages } = machine(4, { _DSM_MIGRATION: "ON" });
  for (let miss = 0, home = 0; miss < 2000; miss++) home = pages.homeFor(base, 1 - home);
  expect(pages.moved).toBe(4);
});

test("any trace costs what a plain reading of the rules says", () => {
  // Few lines, in few sets, so that they collide and change hands often.
  const offset = fc.tuple(fc.nat(7), fc.nat(2), fc.nat(31)).map(([far, line, word]) => {
    const stretch = far >> 1;
    return 128 * (32 * stretch + ((line + 27 * stretch) % 32) + 4 * (far & 1)) + 4 * word;
  });
  const trace = fc.array(fc.tuple(fc.constantFrom(0, 1, 2, 7, 33, 63), offset, fc.boolean()), {
    minLength: 300,
    maxLength: 400,
  });
  const property = fc.property(fc.constantFrom(1, 3, 8, 64), trace, (cpus, steps) => {
    const [{ read: access }, plain] = [machine(cpus, { _DSM_SIZES: "SMALL" }), new PlainMachine(cpus)];
    const found = steps.map(([cpu, at, isWrite]) => access(cpu % cpus, at, isWrite).replace(/\w+Sharing/, "coherence"));
    const wanted = steps.map(([cpu, at, isWrite]) => plain.access(cpu % cpus, base + at, isWrite));
    expect(found).toEqual(wanted.map(({ kind, stall }) => `${kind} ${stall}`));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
