import { expect, test } from "vitest";
import { codeOf, operatorsInLoops } from "./testing/optimize-c.ts";

test.for(["-o32", "-n32", "-64"])("a column is walked by one pointer under %s", (abi) => {
  const source = "int f(int m[][7], int j) { int s = 0; for (int i = 0; i < 9; i++) s += m[i][j]; return s; }";
  expect(operatorsInLoops(source, abi)).toEqual(["load", "add", "add"]);
});

test("a loop is tested once on the way in and then at its end, for inequality", () => {
  const code = codeOf("void g(void); void f(int n) { for (int i = 0; i < n; i++) g(); }");
  expect(code.match(/if \w+/g)).toEqual(["if gt", "if ne"]);
});

test("a counter that may step over its limit keeps its test", () => {
  expect(codeOf("void g(void); void f(int n) { for (int i = 0; i < n; i += 2) g(); }")).not.toContain("if ne");
});

test("a pointer that is used and stepped needs no copy", () => {
  const source = "void f(char *to, char *from, char *end) { while (from != end) *to++ = *from++; }";
  expect(operatorsInLoops(source).toSorted()).toEqual(["add", "add", "load", "store"]);
});

test("accesses that only some rounds make use the pointer too", () => {
  const source = "void f(int *a, int n) { for (int i = 0; i < n; i++) { if (i & 1) a[i + 1] = 0; a[i] += 1; } }";
  expect(operatorsInLoops(source)).not.toContain("shl");
});

test("an inner loop relies on the test that let the outer one start", () => {
  const code = codeOf("void g(void); void f(int n) { for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) g(); }");
  expect(code.match(/if \w+/g)).toEqual(["if gt", "if ne", "if ne"]);
});

test("a loop up to and including a constant is tested for inequality", () => {
  expect(codeOf("void g(void); void f(void) { for (int i = 1; i <= 9; i++) g(); }")).toMatch(/if ne %\d, 10/);
  expect(codeOf("void g(void); void f(void) { for (int i = 1; i <= 2147483647; i++) g(); }")).not.toContain("if ne");
});

test("what the code after a loop needs is not set up inside it", () => {
  const source = "int f(int *p) { while (*p) p = (int *)*p; int s = 0; do s += *p; while (s < 9); return s; }";
  expect(operatorsInLoops(source)).not.toContain("copy");
});
