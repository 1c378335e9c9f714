import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatFloat } from "./format-float.ts";
import { computeWide, fusedMultiplyAdd, mathFunctions } from "./math-functions.ts";
import { pair } from "./pair.ts";
import { cbrt, ldexp, log2, log10, pow } from "./powers.ts";
import { double } from "./ratio.ts";
import { erf, erfc, lgamma, tgamma } from "./special.ts";

function named(name: string) {
  const found = mathFunctions.find((each) => each.name === name);
  if (!found) throw new Error(`There is no ${name}.`);
  return found;
}

describe("results that a student can check are exact", () => {
  test("whole powers, their roots and their logarithms", () => {
    for (let base = 2; base <= 20; base++) {
      for (let count = 0; count <= 70; count++) expect(pow(base, count)).toBe(Number(BigInt(base) ** BigInt(count)));
      expect([cbrt(base * base * base), pow(base * base, 0.5)]).toEqual([base, base]);
    }
    for (let count = -300; count <= 308; count++) {
      const power = Number(`1e${count}`);
      expect([pow(10, count), log10(power), log2(ldexp(1, 3 * count))]).toEqual([power, count, 3 * count]);
    }
  });

  test("factorials", () => {
    for (let n = 1n, product = 1n; n <= 22n; product *= ++n) expect(tgamma(Number(n) + 1)).toBe(Number(product));
  });
});

test.each("sin cos tan asin acos atan atan2 exp exp2 log log2 log10 pow cbrt hypot remainder".split(" "))(
  "the quick %s rounds as the 320-bit series does",
  (name) => {
    const moderate = fc.integer().map((n) => n / 123_456_789);
    const argument = fc.oneof(moderate, moderate.map(Math.tanh), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const agrees = (x: number, y: number) => {
      const { high, low } = computeWide(named(name), pair(x), pair(y));
      const quick = named(name).ofDoubles(x, y);
      // Within a thousandth of a unit of a tie, either neighbour will do.
      expect([high, high + low * 1.002]).toContainEqual(quick);
    };
    fc.assert(fc.property(argument, argument, agrees), { seed: 1, numRuns: 150 });
  },
);

test.each([
  ["sin", 1, "0.841470984807896506652502321630"],
  ["log", 10, "2.302585092994045684017991454684"],
  ["atan", 1, "0.785398163397448309615660845820"],
  ["sinh", 1, "1.175201193643801456882381850596"],
  ["cbrt", 2, "1.259921049894873164767210607278"],
])("%s(%d) as a long double has thirty places", (name, x, expected) => {
  const result = computeWide(named(name), pair(x), pair(0));
  expect(formatFloat(result, { letter: "f", precision: 30, alternate: false })).toBe(expected);
});

test("the special functions match published values", () => {
  expect([erf(1), erfc(5), lgamma(0.5), tgamma(-0.5)]).toEqual([
    0.8427007929497149, 1.537459794428035e-12, 0.5723649429247001, -3.544907701811032,
  ]);
});

test("fma rounds once", () => {
  expect(fusedMultiplyAdd(pair(0.1), pair(10), pair(-1), double).high).toBe(2 ** -54);
});
