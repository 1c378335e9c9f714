import fc from "fast-check";
import { expect, test } from "vitest";
import { dialectRules } from "../dialect/table.ts";
import { contextOf } from "./testing/context.ts";
import { computeView } from "./views.ts";

test("tokens name their macros, and a library header's are folded into one row", () => {
  const source = "#include <two.h>\n#define ONE 1\n#define ALSO ONE\nint x = ALSO;";
  const { tokens } = computeView("tokens", contextOf(source, [], { "two.h": "int a, b;" }), undefined);
  expect(tokens[0]).toMatchObject({ kind: "header", spelling: "<two.h>", count: 5, line: 1 });
  expect(tokens.slice(1).map(({ spelling }) => spelling)).toEqual(["int", "x", "=", "1", ";"]);
  expect(tokens[4]).toMatchObject({ kind: "number", macros: ["ALSO", "ONE"], line: 4, column: 9 });
});

test("the tree shows types and implicit conversions", () => {
  const { nodes } = computeView("ast", contextOf("double f(short s) { return s; }"), undefined);
  expect(nodes.map(({ depth, title, type }) => [depth, title, type])).toEqual([
    [0, "function definition", "double (short)"],
    [1, "parameter", "short"],
    [1, "block", undefined],
    [2, "return", undefined],
    [3, "implicit conversion", "double"],
    [4, "name", "short"],
  ]);
});

test("the tree lists members and enumerators where they are defined", () => {
  const { nodes } = computeView("ast", contextOf("struct s { int a : 3; }; struct s b; enum { C = 2 };"), undefined);
  expect(nodes.flatMap(({ detail }) => detail ?? [])).toEqual(["a : 3", "b", "C = 2"]);
});

test("assembly quotes its source lines, describes each instruction and shows the level's effect", () => {
  const context = contextOf("int f(int x)\n{\n    int y = x * 4;\n    return y + 1;\n}");
  const plain = computeView("assembly", context, { level: 0 }).code;
  const optimized = computeView("assembly", context, { level: 2 }).code;
  expect(plain?.rows).toContainEqual(expect.objectContaining({ kind: "source", line: 4, text: "return y + 1;" }));
  expect(plain?.rows.filter(({ kind, description }) => kind === "instruction" && !description)).toEqual([]);
  expect(optimized?.unoptimized).toBe(plain?.instructions);
  expect(optimized?.instructions).toBeLessThan(plain?.instructions ?? 0);
  expect(computeView("assembly", contextOf("int f( {"), { level: 0 })).toEqual({});
});

test.each([
  [["-ansi"], "unsigned short", "short", "int", "unsigned int"],
  [["-cckr"], "char", "char", "unsigned int", "int"],
  [["-cckr"], "float", "int", "double", "float"],
  [["-cckr", "-float"], "float", "int", "float", undefined],
  [["-c99"], "long long", "unsigned int", "long long", undefined],
])("the grid under %j: %s + %s", (flags, left, right, type, otherwise) => {
  const { operands, rows } = computeView("grid", contextOf(""), { flags });
  const cell = rows[operands.indexOf(left)][operands.indexOf(right)];
  expect([cell.type.name, cell.otherwise]).toEqual([type, otherwise]);
});

test("the reference has every rule, each with at least two readings", () => {
  const rules = computeView("rules", contextOf(""), undefined);
  expect(rules.map(({ id }) => id)).toEqual(dialectRules.map(({ id }) => id));
  expect(rules.filter(({ readings }) => readings.length < 2)).toEqual([]);
});

test("every view of a damaged program is plain data whose spans lie in the text", () => {
  const program = `#define HALF(x) ((x) / 2)
struct pair { char tag; float parts[2]; } one = { 'a', { 1, 2.5 } };
short scale(unsigned char by) { int i; for (i = 0; i < 2; i++) one.parts[i] *= by ? HALF(by) : -1; return sizeof one; }`;
  const cut = fc.tuple(fc.nat(program.length), fc.nat(12));
  fc.assert(
    fc.property(cut, ([start, length]) => {
      const text = program.slice(0, start) + program.slice(start + length);
      const context = contextOf(text);
      const views = (["tokens", "ast", "conversions"] as const).map((name) => computeView(name, context, undefined));
      const spans = [...JSON.stringify(views).matchAll(/"start":(\d+),"end":(\d+)/g)];
      expect(spans.filter(([, from, to]) => Number(from) > Number(to) || Number(to) > text.length)).toEqual([]);
    }),
    { seed: 4, numRuns: 60 },
  );
});
