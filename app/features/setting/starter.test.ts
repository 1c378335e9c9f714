import { expect, test } from "vitest";
import { exerciseFrom, withEmptyFunctions, withRole } from "./starter.ts";

const empty = "{\n    /* Your code goes here. */\n}";
const zero = "{\n    /* Your code goes here. */\n    return 0;\n}";

test.each([
  ["int main(void) { if (1) { puts(\"}\"); } /* } */ return '}'; }", `int main(void) ${zero}`],
  ["int n;\nstatic void f(int *p) { *p = 1; }", `int n;\nstatic void f(int *p) ${empty}`],
  ["void *f(void) { return g(); }\nmain() { f(); }", `void *f(void) ${zero}\nmain() ${zero}`],
  ["struct p { int x; };\nstruct p f(int x) { x++; }", `struct p { int x; };\nstruct p f(int x) ${empty}`],
  ["int n = 1;\nvoid f(a, b) int a; char *b; { a++; }", `int n = 1;\nvoid f(a, b) int a; char *b; ${empty}`],
  ["int n = 1;\nint f(a, g) int a; int (*g)(); { a++; }", `int n = 1;\nint f(a, g) int a; int (*g)(); ${zero}`],
  ["int f(int a[N == 1]) { a++; }", `int f(int a[N == 1]) ${zero}`],
  ["#define B(x) \\\n { x; }\nvoid f() { B(1) }", `#define B(x) \\\n { x; }\nvoid f() ${empty}`],
  ["int f() {\n#if A\nif (a) {\n#else\nif (b) {\n#endif\n} }\nint g() { return 4; }", `int f() ${zero}`],
])("empties %j", (source, starter) => expect(withEmptyFunctions(source)).toBe(starter));

test("data keeps its braces", () => {
  const source = "int a[] = { 1 };\nint *p = (int[]){ 2 };\nenum { A };\nstruct __attribute__((packed)) { int x; } s;";
  expect(withEmptyFunctions(source)).toBe(source);
});

test("a file that changes from read-only to starter loses its bodies, and one that is not given leaves", () => {
  const header = "int f() { return 1; }";
  const files = [
    { name: "a.h", text: header },
    { name: "main.c", text: "int main() { return f(); }" },
  ];
  const exercise = exerciseFrom({ files, stdin: "4" });
  expect(exercise).toEqual({
    title: "",
    files: { "main.c": `int main() ${zero}`, "a.h": header },
    readOnly: ["a.h"],
    solution: { "main.c": files[1].text },
    task: { text: "", checks: [{ stdin: "4" }] },
  });
  expect(withRole(exercise, "a.h", "starter", header).files["a.h"]).toBe(`int f() ${zero}`);
  const without = withRole(exercise, "a.h", "withheld", header);
  expect([Object.keys(without.files), without.readOnly]).toEqual([["main.c"], undefined]);
});
