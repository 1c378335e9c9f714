import { describe, expect, test } from "vitest";
import { expectResult, readCases } from "../support/cases.ts";
import { checkC, compileC, runC, runCompiled } from "../support/run-c.ts";
import { pcPrograms } from "./programs.ts";

const engines = ["interpreter", "translator"] as const;
const levels = ["-O0", "-O2"];

describe.each(pcPrograms)("$name", ({ name, source, stdout }) => {
  test.each(levels)("prints what GCC's build does, at %s on both engines", (level) => {
    const compiled = compileC(source, { flags: ["-pc", "-w", level] });
    for (const engine of engines) expect(runCompiled(compiled, { engine })).toMatchObject({ stdout, messages: [] });
  });

  if (name !== "undefined.c") {
    test("passes Check", () => {
      expect(checkC(source, { flags: ["-pc", "-w"] })).toMatchObject({ stdout, messages: [] });
    });
  }
});

const main = (body: string): string =>
  `#include <limits.h>\n#include <stdio.h>\n#include <stdlib.h>\nint main(void) {\n${body}\n}\n`;

test.each([
  ["int a = 1, b = 0; return a / b;", "divide-by-zero"],
  ["int a = INT_MIN, b = -1; return a / b;", "signed-overflow"],
  ["volatile long a = LONG_MIN, b = -1; return a % b;", "signed-overflow"],
])("%s raises SIGFPE", (body, id) => {
  for (const level of levels) {
    const compiled = compileC(main(body), { flags: ["-pc", "-w", level] });
    for (const engine of engines)
      expect(runCompiled(compiled, { engine })).toMatchObject({ status: 136, messages: [{ id, line: 5 }] });
  }
});

test("a misaligned store that reaches unmapped memory faults in both engines", () => {
  const source = main("char *p = malloc(8) + 1; for (;; p += 4) *(int *)p = 1;");
  const [first, second] = engines.map((engine) => runC(source, { flags: ["-pc"], engine }).messages);
  expect(first).toMatchObject([{ id: "bad-address" }]);
  expect(second).toEqual(first);
});

test.each([
  ["char b[8] = {0}; return *(int *)(b + 1);", "misaligned-access"],
  ["char b[8] = {0}; long at = (long)b ^ 1; return *(int *)at;", "misaligned-access"],
  ['struct { long a : 20, b : 40; } s; s.a = 1; if (s.a) puts("set");\nif (s.b) return 1;', "uninitialized"],
  [
    'union { int i; char c[4]; } u; u.c[0] = 1; if (u.i & 0xff) puts("low");\nif (u.i & 0xff00) return 1;',
    "uninitialized",
  ],
  ["static int a[2], *p = a + 1; return p[2];", "out-of-bounds"],
])("Check stops %s", (body, id) => {
  const { messages } = checkC(main(body), { flags: ["-pc", "-w"] });
  expect(messages).toMatchObject([{ id, line: 4 + body.split("\n").length }]);
});

const checkedBugs = readCases("bugs").filter(({ run }) => run.flags?.includes("--check"));

test.each(checkedBugs)("Check finds $title", ({ sources, run }) => {
  expectResult(checkC(sources, { ...run, flags: ["-pc", ...(run.flags ?? [])] }), run);
});
