import { expect, test } from "vitest";
import { codeOf } from "./testing/optimize-c.ts";

test.for([
  ["int f(void) { int a = 6, b = a; return a > 5 ? a * b : 0; }", "return 36"],
  ["int f(void) { int k = 2; switch (k) { case 1: return 5; case 2: return 7; } return 0; }", "return 7"],
  ["int f(int n) { return (n + 3 - 1) * 1 + (n - n); }", "%1 = add %0, 2; return %1"],
  ["unsigned f(unsigned n) { return n % 8; }", "%1 = and %0, 7; return %1"],
  ["int f(int a, int b) { return (a * b) ^ (b * a); }", "return 0"],
  ["int f(unsigned char *p) { return *p < 256; }", "%1 = load u8 [%0]; return 1"],
  ["int f(int n) { return n % 2 == 0; }", "%1 = and %0, 1; %2 = eq %1, 0; return %2"],
  ["double f(double x) { return x / 4; }", "%1 = mul %0, 0.25; return %1"],
  ["static const short table[] = { 1, -2 }; int f(void) { return table[1]; }", "return -2"],
  ["int f(int *p) { *p = 3; return *p; }", "store i32 [%0], 3; return 3"],
  ["int a, b; int f(void) { a = 1; b = 2; return a; }", "store i32 [a], 1; store i32 [b], 2; return 1"],
])("%s", ([source, expected]) => {
  expect(codeOf(source)).toBe(expected);
});

test.for([
  ["overflow may wrap", "int f(int n) { return n + 1 > n; }", "gt"],
  ["minus zero plus zero is zero", "double f(double x) { return x + 0.0; }", "add"],
  ["NaN differs from itself", "int f(double x) { return x == x; }", "eq"],
  ["a third is inexact", "double f(double x) { return x / 3; }", "div"],
  ["pointers of different types may alias", "int f(int *p, float *q) { *p = 1; *q = 2; return *p; }", "load"],
  ["a call may write anywhere", "void g(void); int n; int f(void) { n = 1; g(); return n; }", "load"],
  ["a volatile object may change", "int f(volatile int *p) { *p = 1; return *p; }", "load volatile"],
  ["an unused load may fault", "void f(int *p) { int unused = *p; }", "load"],
  ["an unused division may trap", "void f(int n) { int unused = 1 / n; }", "div"],
])("%s", ([, source, kept]) => {
  expect(codeOf(source)).toContain(kept);
});

test("restricted pointers do not alias", () => {
  expect(codeOf("int f(int *__restrict p, int *__restrict q) { *p = 1; *q = 2; return *p; }")).toContain("return 1");
});

test.for(["-n32", "-64"])("neighbouring elements share their address under %s", (abi) => {
  const code = codeOf("int f(int *a, int i) { return a[i] + a[i + 1]; }", abi);
  expect(code).toMatch(/load i32 \[(%\d+)\]; %\d+ = load i32 \[\1\+4\]/);
});

test("a test that has been made is not made again", () => {
  expect(codeOf("int f(int *p) { if (!p) return 0; return p ? *p : 1; }").match(/if /g)).toHaveLength(1);
});
