import fc from "fast-check";
import { expect, test } from "vitest";
import { abis } from "../../../runtime/isa/abi.ts";
import { expandArithmetic } from "./arithmetic.ts";
import { fold } from "./fold.ts";
import { Graph } from "./graph.ts";
import type { Maker } from "./maker.ts";
import { codeOf } from "./testing/optimize-c.ts";
import { randomModule } from "./testing/random-module.ts";

const graph = new Graph(randomModule(0).functions[0], abis.n32);
const calculator: Maker = {
  graph,
  make: (op, type, left, right) => graph.constant(type, fold(op, left.type, type, left.detail, right?.detail ?? 0)),
};

test.for(["mul", "div", "udiv", "rem", "urem"] as const)("the expansion of %s gives the same result", (op) => {
  const nearPowerOfTwo = fc.tuple(fc.bigInt(0n, 63n), fc.bigInt(-1n, 1n)).map(([power, off]) => (1n << power) + off);
  const number = fc.oneof(fc.bigInt(-20n, 20n), fc.bigInt(-(2n ** 63n), 2n ** 63n), nearPowerOfTwo);
  const property = fc.property(fc.constantFrom("i32", "i64"), number, number, (type, first, second) => {
    const right = graph.constant(type, second);
    // A reciprocal errs first just below the largest multiples of the divisor.
    const belowMultiples = [2n ** 31n, 2n ** 32n].map((top) => top - (top % (BigInt.asUintN(32, second) || 1n)) - 1n);
    for (const left of [first, -first, ...belowMultiples].map((value) => graph.constant(type, value))) {
      const expanded = expandArithmetic(calculator, op, left, right);
      if (expanded) expect(expanded.detail).toBe(calculator.make(op, type, left, right).detail);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("a quotient and a remainder share one multiplication by the reciprocal", () => {
  const code = codeOf("unsigned f(unsigned n) { return n / 10 + n % 10; }");
  expect(code.match(/mulhu/g)).toHaveLength(1);
  expect(code).not.toMatch(/udiv|urem/);
});

test("a 64-bit division stays one", () => {
  expect(codeOf("long long f(long long n) { return n / 10; }")).toBe("%1 = div %0, 10; return %1");
});
