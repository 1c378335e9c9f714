import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatFloat } from "./format-float.ts";
import { pair } from "./pair.ts";
import { parseFloatText } from "./parse-float.ts";
import { double, type Pair, single, wide } from "./ratio.ts";

const format = (value: Pair, letter: string, precision = -1, alternate = false) =>
  formatFloat(value, { letter, precision, alternate });
const positiveDoubles = fc.double({ min: 0, max: Number.MAX_VALUE, noNaN: true });

describe("formatting", () => {
  test.each([
    [2.5, "f", 0, "2"],
    [0.375, "f", 2, "0.38"],
    [1.005, "f", 2, "1.00"],
    [1e23, "f", 0, "99999999999999991611392"],
    [0.1, "f", 30, "0.100000000000000005551115123126"],
    [250, "e", 0, "2e+02"],
    [9.5, "e", 0, "1e+01"],
    [5e-324, "E", 2, "4.94E-324"],
    [999999.5, "g", -1, "1e+06"],
    [0.00012345, "g", 3, "0.000123"],
    [0, "g", -1, "0"],
    [1.96875, "a", 0, "2p+0"],
    [5e-324, "a", -1, "0.0000000000001p-1022"],
  ])("%d as %s with precision %d", (value, letter, precision, expected) => {
    expect(format(pair(value), letter, precision)).toBe(expected);
  });

  test("the # flag keeps the point and the zeros", () => {
    expect(["f", "e", "a"].map((letter) => format(pair(1), letter, 0, true))).toEqual(["1.", "1.e+00", "1.p+0"]);
    expect(format(pair(1), "g", 3, true)).toBe("1.00");
  });

  test("the low part of a long double counts, unless it is too large to be one", () => {
    expect(format(pair(-1, 2 ** -70), "g", 25)).toBe("0.999999999999999999999153");
    expect(format(pair(1, 1e300), "f", 1)).toBe("1.0");
  });
});

describe("parsing", () => {
  test("a float is rounded once, not by way of a double", () => {
    expect(parseFloatText("1.00000005960464477539062500001", single).value.high).toBe(1 + 2 ** -23);
    expect(parseFloatText("1.000000059604644776", single).value.high).toBe(1 + 2 ** -23);
    expect(parseFloatText("1.000000059604644775390625", single).value.high).toBe(1);
  });

  test("a digit thousands of places along still breaks a tie", () => {
    expect(parseFloatText(`9007199254740993.${"0".repeat(3000)}1`, double).value.high).toBe(9007199254740994);
  });

  test.each([
    ["1e309", Infinity, true],
    ["1e99999999999999999999", Infinity, true],
    ["0e99999999999999999999", 0, false],
    ["1e-400", 0, true],
    ["0x1p-1074", 5e-324, false],
  ])("%s is at the edge of the range", (text, high, isOutOfRange) => {
    expect(parseFloatText(text, double)).toEqual({ value: { high, low: 0 }, isOutOfRange });
  });

  test("every double comes back from its decimal and hexadecimal texts", () => {
    const comesBack = (value: number) =>
      [format(pair(value), "e", 16), format(pair(value), "f", 1100), `0x${format(pair(value), "a")}`].every(
        (text) => parseFloatText(text, double).value.high === value,
      );
    fc.assert(fc.property(positiveDoubles, comesBack), { seed: 1, numRuns: 500 });
  });

  test("a long double keeps 31 digits", () => {
    const text = "1.234567890123456789012345678901e+200";
    expect(format(parseFloatText(text, wide).value, "e", 30)).toBe(text);
  });
});
