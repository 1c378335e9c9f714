import { expect, test } from "vitest";
import { constantOf } from "./testing/check-source.ts";

const declarations = "int n, grid[3][4]; struct pair { char a; double b[2]; } pair; int f(void);";

test.each([
  ["-7 / 2", -3n],
  ["-7 % 2", -1n],
  ["2147483647 + 1", -2147483648n],
  ["(-2147483647 - 1) / -1", -2147483648n],
  ["-8 >> 1", -4n],
  ["1 << 33", 2n],
  ["-1 < 0u", 0n],
  ["(signed char)200", -56n],
  ["(_Bool)0.5", 1n],
  ["(int)-2.9", -2n],
  ["(int)1e20", 2147483647n],
  ['(int)__builtin_nan("")', 2147483647n],
  ["(unsigned)4e9", 4000000000n],
  ["(unsigned long long)1e19", 10000000000000000000n],
  ["(float)16777217", 16777216],
  ["(float)0x20000020000001LL", 2 ** 53 + 2 ** 30],
  ["0.1f + 0.2f", Math.fround(Math.fround(0.1) + Math.fround(0.2))],
  ["1.0L + 1e-25L > 1.0L", 1n],
  ["(long long)(9007199254740993.0L)", 9007199254740993n],
  ["0 && n", 0n],
  ["1 ? 2 : n", 2n],
  ["&grid[1][2]", "grid+24"],
  ["pair.b + 1", "pair+16"],
  ["&grid[2] - &grid[0]", 2n],
  ["(int)&((struct pair *)0)->b[1]", 16n],
  ["__builtin_offsetof(struct pair, b[1])", 16n],
  ['"text" + 2', "string+2"],
  ["f", "f+0"],
  ["1 / 0", undefined],
  ["n && 0", undefined],
  ["(1, 2)", undefined],
  ["grid[0][0]", undefined],
])("%s", (expression, value) => {
  expect(constantOf(expression, declarations)).toBe(value);
});

test("a type may be larger than any object under -64", () => {
  expect(constantOf("sizeof(char[1L << 40][1000])", "", "-64")).toBe(1000n << 40n);
});

test("long double is a double under -o32", () => {
  expect(constantOf("1.0L + 1e-25L > 1.0L", "", "-o32")).toBe(0n);
});
