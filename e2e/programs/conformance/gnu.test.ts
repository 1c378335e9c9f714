/** GNU C. Each `.out` file holds what the program beside it prints when GCC 12 builds it for x86-64. */

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { contextOf } from "../../../compiler/explain/testing/context.ts";
import { computeView } from "../../../compiler/explain/views.ts";
import { framesOf } from "../../../runtime/debug/picture/model.ts";
import { Walk } from "../debug/walk.ts";
import { checkC, headers, runC } from "../support/run-c.ts";
import { accepts, endsWith, holds, inMain, prints, rejects, warns } from "./claims.ts";

const read = (name: string): string => readFileSync(join(import.meta.dirname, "gnu", name), "utf8");

for (const name of readdirSync(join(import.meta.dirname, "gnu")).filter((each) => each.endsWith(".c"))) {
  const [source, stdout] = [read(name), read(name.replace(/c$/, "out"))];
  prints(name, source, stdout, "-mp -n32|-mp -o32 -O0|-mp -pc");
  test(`${name} under Check`, () =>
    expect(checkC(source, { flags: ["-mp", "-64"] })).toMatchObject({ stdout, messages: [] }));
}

test.each(["nested-functions.c", "jumps.c", "cleanups.c", "builtins.c"])("the panels show %s", (name) => {
  const context = contextOf(read(name), [], headers);
  const { nodes } = computeView("ast", context, undefined);
  const definitions = context.analysis.checked.unit.items.filter(({ kind }) => kind === "function");
  expect(nodes.filter(({ kind }) => kind === "function")).toHaveLength(definitions.length);
  expect(computeView("assembly", context, { level: 2 }).code?.instructions).toBeGreaterThan(0);
});

test("a -std= names its side of Promotions, and does not reach the other", () => {
  const context = contextOf("long long debt = -3000000000;", ["-std=gnu17"]);
  const { mode, otherMode } = computeView("conversions", context, {});
  expect([mode, otherMode].map(({ flag, readings }) => [flag, readings["large-decimal-constant"].value])).toEqual([
    ["-std=gnu17", "long long"],
    ["-cckr", "long"],
  ]);
});

describe("Nested functions", () => {
  const adder = "int step = 1; int next(int n) { return n + step; }";
  rejects("one that captures has no address", inMain(`${adder} int (*p)(int) = next;`), "nested-function-address");
  rejects(
    "nor has one that calls it",
    inMain(`${adder} int two(void) { return next(1); } void *p = &two;`),
    "nested-function-address",
  );
  rejects("one that is declared must be defined", inMain("auto int one(void); one();"), "undefined-static-function");
  rejects("a goto stays in its function", inMain("void leave(void) { goto out; } out: leave();"), "undefined-label");
  rejects("main is never one", "void f(void) { int main(void) { return 0; } }", "nested-function");
  rejects("the strict modes have none", inMain(adder), "nested-function", "-ansi|-cckr");
  warns("and C99 points them out", inMain(adder), "nested-function", "-c99");

  test("Check names the function and the outer variables", () => {
    const body = "int row[2] = {1, 2}, at = 2;\nint pick(void) { return row[at]; }\nreturn pick();";
    const [finding] = checkC(inMain(body)).outcome?.messages ?? [];
    expect(finding.id).toBe("out-of-bounds");
    expect(finding.stack?.map((frame) => frame.function)).toEqual(["pick", "main"]);
    expect(finding.message).toContain('"row"');
  });

  test("the debugger steps into one, and watches the outer variables", () => {
    const body = "int n = 2, row[n];\nvoid fill(int value) {\nrow[0] = row[1] = value;\nn++;\n}\nfill(7);";
    const walk = new Walk(inMain(body)).runTo("n++");
    expect(framesOf(walk.look().picture.stacks[0]).map(({ name }) => name)).toEqual(["main", "fill"]);
    expect(["row", "n ?: 5", "value"].map((text) => walk.watch(text))).toEqual(["{7, 7}", "2", "7"]);
  });

  const last =
    "int i, last, row[9000]; void fill(void) { for (i = 0; i < 9000; i++) { last = i; row[i] = last * 2; } }";
  holds("-apo keeps what the outer function reads", "", `${last} fill(); CHECK(last == 8999 && i == 9000);`, "-apo");
});

describe("Jumps through pointers", () => {
  rejects("the label must exist", inMain("void *p = &&missing;"), "undefined-label");
  rejects("the target is a pointer", inMain("goto *1.5;"), "invalid-operand");
  endsWith("a null one crashes", inMain("void *volatile p = &&out; p = 0; goto *p; out:;"), 139, "-O0|-O2");
  rejects(
    "none leaves a parallel region",
    inMain("void *p = &&out;\n#pragma omp parallel\n{ goto *p; }\nout:;"),
    "jump-across-construct",
    "-mp",
  );
});

describe("What would change a result is refused", () => {
  const refused = {
    "a vector parameter": "void f(int lanes __attribute__((vector_size(16))));",
    "a bit-field's mode": "struct s { int bits : 3 __attribute__((mode(QI))); };",
    "an aligned bit-field": "struct s { char c; int bits : 3 __attribute__((aligned(8))); };",
    mode: "typedef int small __attribute__((mode(QI)));",
    alias: 'int one(void) __attribute__((alias("main")));',
    "a section that is run": 'void (*hook)(void) __attribute__((section(".init_array")));',
    "a byte order": 'struct __attribute__((scalar_storage_order("little-endian"))) s { int n; };',
    "a packed enum": "enum colour { RED } __attribute__((packed));",
    "a lowered alignment": "typedef int loose __attribute__((aligned(1)));",
    "a member of changing size": inMain("int n = 2; n++; struct { char name[n]; } s;"),
    "an instruction": inMain('asm volatile("" "nop");'),
  };
  for (const [name, source] of Object.entries(refused)) rejects(name, source, "unsupported-feature");
  accepts("an ordinary section changes nothing", 'int n __attribute__((section(".mine")));');
});

test("a void function with a char parameter may follow its first call", () => {
  const source = `${inMain("show('a');", "#include <stdio.h>")}void show(char letter) { putchar(letter); }`;
  for (const run of [runC, checkC])
    expect(run(source)).toMatchObject({ stdout: "a", messages: [{ severity: "warning", id: "conflicting-types" }] });
});

describe("Constants and linking", () => {
  const label = inMain("const int quit = 9; switch (1) { case quit + 1: break; }");
  warns("a const variable serves as a case", label, "const-as-case");
  rejects("but not in ANSI C", label, "not-integer-constant", "-ansi");
  rejects("a plain variable initializes nothing static", "int n = 1; int m = n;", "initializer-not-constant");
  rejects(
    "nor does an element beyond the end",
    "const int row[2] = {1}; int m = row[2];",
    "initializer-not-constant",
    "-w",
  );
  for (const form of ["int n = 1 ?: 2;", inMain("void *p = &&out; out:;"), inMain('__asm__("");')])
    rejects(`strict modes refuse ${form.trim()}`, form, "modern-syntax", "-ansi");

  const weak =
    "#include <stdio.h>\n__attribute__((weak)) int level(void) { return 1; }\n__attribute__((weak)) const int base = 10;";
  const files = {
    "a.c": inMain('printf("%d", level() + base);', weak),
    "b.c": "int level(void) { return 2; } const int base = 20;",
  };
  prints("a weak definition gives way", files, "22");

  test.each(["-O0", "-O2"])("under %s only a constant condition excuses an undefined function", (level) => {
    const statusOf = (body: string): number => runC(inMain(body, "void missing(void);"), { flags: [level] }).status;
    expect([statusOf("int n = 0; if (n) missing();"), statusOf("if (0) missing();")]).toEqual([1, 0]);
  });
});
