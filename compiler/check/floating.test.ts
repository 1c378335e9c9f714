import fc from "fast-check";
import { expect, test } from "vitest";
import { exactRatio, parseFloating, roundRatio } from "./floating.ts";

test("every double survives the trip through a ratio and through its decimal digits", () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true, min: Number.MIN_VALUE }), (value) => {
    expect(roundRatio(exactRatio({ value, low: 0 }), 8).value).toBe(value);
    expect(roundRatio(exactRatio({ value, low: 0 }), 4).value).toBe(Math.fround(value));
    expect(parseFloating(value.toExponential(30), 16).value).toBe(value);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a float constant is rounded once, and not by way of double", () => {
  const justAboveTie = "1.00000005960464477539062500000001";
  expect(Math.fround(Number(justAboveTie))).toBe(1);
  expect(parseFloating(justAboveTie, 4).value).toBe(1 + 2 ** -23);
});

test.each([
  ["0x1.8p3", 12],
  ["0x.1p4", 1],
  ["0x1p-1074", Number.MIN_VALUE],
  ["0x1p-1075", 0],
  ["0x1.fffffffffffff8p1023", Infinity],
  ["0x1p99999999999", Infinity],
])("%s is %d", (text, value) => {
  expect(parseFloating(text, 8).value).toBe(value);
});

test("a long double constant keeps 107 bits", () => {
  expect(parseFloating("0x1.000000000000000000000000004p0", 16)).toEqual({ value: 1, low: 2 ** -106 });
  expect(parseFloating("0x1.000000000000000000000000001p0", 16)).toEqual({ value: 1, low: 0 });
  expect(parseFloating("1.797693134862315807937289714053023e+308", 16).value).toBe(Number.MAX_VALUE);
});
