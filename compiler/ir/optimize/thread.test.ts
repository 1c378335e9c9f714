import { expect, test } from "vitest";
import { codeOf } from "./testing/optimize-c.ts";

test("a truth value that is only tested is never computed", () => {
  const code = codeOf("void g(void); void f(int a, int b) { int both = a > 0 && b > 0; if (both) g(); }");
  expect(code.match(/if /g)).toHaveLength(2);
  expect(code).not.toContain("=");
});

test("an inlined predicate branches straight to the caller's code", () => {
  const code = codeOf(`
    static int isBlank(int c) { return c == ' ' || c == 9; }
    void g(void);
    void f(int c) { if (isBlank(c)) g(); }`);
  expect(code.match(/if /g)).toHaveLength(2);
  expect(code).not.toContain("=");
});
