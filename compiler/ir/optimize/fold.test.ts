import { expect, test } from "vitest";
import { constant } from "../operands.ts";
import { fold } from "./fold.ts";

const smallest = -(2 ** 31);

test.for([
  ["add", "i32", "i32", 2 ** 31 - 1, 1, smallest],
  ["div", "i32", "i32", smallest, -1, smallest],
  ["div", "i32", "i32", -7, 2, -3],
  ["rem", "i32", "i32", -7, 2, -1],
  ["udiv", "i32", "i32", -1, 2, 2 ** 31 - 1],
  ["shl", "i32", "i32", 1, 33, 2],
  ["shl", "i64", "i64", 1n, 33, 1n << 33n],
  ["sar", "i32", "i32", -8, 1, -4],
  ["mulhu", "i32", "i32", -1, -1, -2],
  ["ult", "i64", "i32", 1n, -1n, 1],
  ["add", "f32", "f32", 2 ** 24, 1, 2 ** 24],
  ["neg", "f64", "f64", 0, 0, -0],
  ["ge", "f64", "i32", Number.NaN, 0, 0],
  ["float-to-int", "f64", "i32", -2.9, 0, -2],
  ["float-to-int", "f64", "i32", -1e10, 0, 2 ** 31 - 1],
  ["float-to-int", "f64", "i64", Number.NaN, 0, 2n ** 63n - 1n],
  ["bits", "f32", "i32", 1, 0, 0x3f80_0000],
] as const)("%s from %s to %s of %s and %s is %s", ([op, from, to, left, right, expected]) => {
  expect(constant(to, fold(op, from, to, left, right) ?? 12345).value).toBe(expected);
});

test("traps, NaNs and double rounding are left to the machine", () => {
  expect(fold("div", "i32", "i32", 1, 0)).toBeUndefined();
  expect(fold("urem", "i64", "i64", 1n, 0n)).toBeUndefined();
  expect(fold("div", "f64", "f64", 0, 0)).toBeUndefined();
  expect(fold("int-to-float", "i64", "f32", 2n ** 60n + 2n ** 36n + 1n, 0)).toBeUndefined();
});
