import { expect, test } from "vitest";
import { codeOf, lastFunctionOf } from "./testing/optimize-c.ts";

test.for([
  ["variables", "int f(int n) { int sum = 0; while (n) sum += n--; return sum; }"],
  ["members", "double f(double x) { struct { double x, y; } p = { x, 2 }, q; q = p; return q.x * q.y; }"],
  ["elements at fixed places", "int f(int n) { int a[2]; a[0] = n; a[1] = 2; return a[0] + a[1]; }"],
  ["a variable reached through a local pointer", "int f(int n) { int *p = &n; ++*p; return n; }"],
])("%s leave the frame", ([, source]) => {
  expect(lastFunctionOf(source).slots).toEqual([]);
});

test.for([
  ["a volatile variable", "int f(void) { volatile int n = 1; return n; }"],
  ["a variable whose address is passed on", "void g(int *); int f(void) { int n = 1; g(&n); return n; }"],
  ["a huge array, even if unused", "int f(void) { int big[9999999]; return 0; }"],
  ["an indexed array", "int f(int i) { int a[2] = { 1, 2 }; return a[i]; }"],
  ["a union read in part", "int f(int n) { union { int whole; char first; } u; u.whole = n; return u.first; }"],
])("%s stays in the frame", ([, source]) => {
  expect(lastFunctionOf(source).slots).toHaveLength(1);
});

test("a narrow variable still wraps", () => {
  expect(codeOf("int f(void) { signed char c = 127; c++; return c; }")).toBe("return -128");
});

test("a union of a float and an integer gives the bits", () => {
  const source = "int f(float x) { union { float x; int bits; } u; u.x = x; return u.bits; }";
  expect(codeOf(source)).toBe("%1 = bits %0; return %1");
});
