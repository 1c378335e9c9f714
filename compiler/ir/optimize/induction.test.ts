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
