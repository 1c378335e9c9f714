import { expect, test } from "vitest";
import { codeOf, lastFunctionOf } from "./testing/optimize-c.ts";

test("variables passed by address to an inlined function end up in registers", () => {
  const code = codeOf(`
    static void swap(int *a, int *b) { int t = *a; *a = *b; *b = t; }
    int f(int x, int y) { swap(&x, &y); return x - y; }`);
  expect(code).toBe("%2 = sub %1, %0; return %2");
});

test("small structs pass in and out without touching memory", () => {
  const code = codeOf(`
    struct point { double x, y; };
    static struct point flip(struct point p) { struct point q = { p.y, p.x }; return q; }
    double f(double x, double y) { struct point p = { x, y }; return flip(p).x; }`);
  expect(code).toBe("return %1");
});

test("inlined code knows each call that led to it", () => {
  const source = "int get(int *p) { return *p; } int via(int *p) { return get(p); } int f(int *p) { return via(p); }";
  const [{ span }] = lastFunctionOf(source).blocks[0].instructions;
  const outer = { function: "via", callSite: { start: source.indexOf("via(p)") } };
  expect(span).toMatchObject({
    inlined: { function: "get", callSite: { start: source.indexOf("get(p)"), inlined: outer } },
  });
});

test.for([
  [
    "the wrong type of argument",
    "int g(); int f(void) { return g(1.5); } int g(n) int n; { return n; } int h(void) { return f(); }",
  ],
  ["a variable length array", "int g(int n) { int a[n]; return a[0] = 1; } int f(void) { return g(2); }"],
  ["a large frame", "void h(char *); void g(void) { char a[999]; h(a); } void f(void) { g(); }"],
  ["endless recursion", "int g(int n) { return g(n + 1); }"],
])("a call stays, given %s", ([, source]) => {
  expect(codeOf(source)).toContain("call g");
});

test("restrict promises nothing from one call to the next", () => {
  const code = codeOf(`
    static int set(int *__restrict p, int *__restrict q) { int old = *p; *q = 2; return old; }
    int f(int *a, int *b, int *c, int *d) { return set(a, b) + set(c, d) + set(a, b); }`);
  expect(code.match(/load/g)).toHaveLength(3);
});

test("a small recursive function is unrolled, and still calls itself", () => {
  const code = codeOf("int f(int n) { return n < 2 ? 1 : n * f(n - 1); }");
  expect(code.match(/mul|call f/g)).toEqual(["call f", "mul", "mul", "mul", "mul"]);
});
