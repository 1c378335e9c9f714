import fc from "fast-check";
import { expect, test } from "vitest";
import { abis } from "../../../runtime/isa/abi.ts";
import { optimize } from "./optimize.ts";
import { evaluate } from "./testing/evaluate.ts";
import { codeOf, moduleOf } from "./testing/optimize-c.ts";
import { randomModule } from "./testing/random-module.ts";

const cycleThatLosesBothEntries = 2573;

test.for([1, 2] as const)("random programs show the same values and crashes at -O%i", (level) => {
  const behavesAlike = (seed: number) => {
    const module = randomModule(seed);
    expect(evaluate(optimize(module, { level, abi: abis.n32 }))).toEqual(evaluate(module));
  };
  fc.assert(fc.property(fc.noShrink(fc.nat()), behavesAlike), {
    seed: level,
    numRuns: 100,
    examples: [[cycleThatLosesBothEntries]],
  });
});

test("-O1 does not inline", () => {
  expect(codeOf("static int one(void) { return 1; } int f(void) { return one(); }", "-O1")).toContain("call one");
});

test("a function that calls setjmp is left as it was lowered", () => {
  const source = "int setjmp(long *); long room[99]; int f(void) { int n = 1; if (setjmp(room)) return n; return 2; }";
  expect(codeOf(source)).toBe(codeOf(source, "-O0"));
});

test("static functions go unless code or data still refers to them", () => {
  const { functions } = moduleOf(`
    static int unused(int n) { return n ? unused(n - 1) : 0; }
    static int inlined(void) { return 1; }
    static int inTable(void) { return 2; }
    static int returned(void) { return 3; }
    int (*table[])(void) = { inTable };
    int (*f(void))(void) { return inlined() ? returned : 0; }`);
  expect(functions.map(({ name }) => name)).toEqual(["inTable", "returned", "f"]);
});

test("a function of many thousand blocks needs no deep recursion, and its code grows in proportion", () => {
  const count = 4000;
  const steps = Array.from({ length: count }, (_, index) => `if (a > ${index}) b += a; else a ^= b;`);
  const [{ blocks }] = moduleOf(`int f(int a, int b) { ${steps.join("\n")} return a + b; }`).functions;
  expect(blocks.flatMap(({ instructions }) => instructions)).toHaveLength(2 * count + 1);
});
