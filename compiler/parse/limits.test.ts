import fc from "fast-check";
import { expect, test } from "vitest";
import { maxSourceSize } from "../preprocess/limits.ts";
import * as preprocessorMessages from "../preprocess/messages/index.ts";
import * as parserMessages from "./messages/index.ts";
import { parseText } from "./testing/parse-text.ts";

const many = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join("");
const inFunction = (body: string) => `int f(int a) { ${body} }`;
const around = (open: string, middle: string, close: string) => open.repeat(5_000) + middle + close.repeat(5_000);

test.each([
  ["1,000 else-if branches", inFunction(`${many(1_000, (n) => `if (a == ${n}) a++; else `)} a--;`)],
  ["1,000 terms", inFunction(`return a${" + a * 2".repeat(1_000)};`)],
  ["10,000 case labels", inFunction(`switch (a) { ${many(10_000, (n) => `case ${n}: `)} break; }`)],
  ["100,000 initializers", `int t[] = { ${"-1, ".repeat(100_000)} };`],
  ["2,000 arguments", inFunction(`g(${"h(a, a).m, ".repeat(2_000)} 0);`)],
  ["127 nested blocks", inFunction(`${"if (a) {".repeat(127)}${"}".repeat(127)}`)],
  ["a chain of 5,000 macros", `${many(5_000, (n) => `#define M${n} M${n + 1}\n`)}int M0;`],
])("%s are within the limits", (_, source) => {
  expect(parseText(source).ids).toEqual([]);
});

test.each([
  ["parentheses", inFunction(`${around("(", "a", ")")};`)],
  ["blocks", inFunction(around("{", "", "}"))],
  ["statements", inFunction(around("while (a) ", ";", ""))],
  ["prefix operators", inFunction(around("!", "a;", ""))],
  ["casts", inFunction(around("(int)", "a;", ""))],
  ["assignments", inFunction(around("a = ", "a;", ""))],
  ["terms", inFunction(around("a + ", "a;", ""))],
  ["chains inside chains", inFunction(`((a${"+a".repeat(900)})${"+a".repeat(900)});`)],
  ["suffixes", inFunction(`a${"[0]".repeat(5_000)};`)],
  ["else-if branches", inFunction(around("if (a) a++; else ", ";", ""))],
  ["declarators", `int ${around("(*", "p", ")")};`],
  ["dimensions", `int p${"[1]".repeat(5_000)};`],
  ["structs", `${around("struct { ", "int m;", "} m; ")}`],
  ["initializers", `int t = ${around("{", "1", "}")};`],
  ["macro calls", `#define F(x) x\n${around("F(", "1", ")")}`],
  ["conditions", `#if ${around("(", "1", ")")}\n#endif`],
  ["includes", '#include "main.c"\n#include "main.c"'],
  ["doubling macros", `${many(40, (n) => `#define M${n} M${n + 1} M${n + 1}\n`)}#define M40\nM0`],
  ["doubling pastes", `#define J(x) x##x\n#define D(x) J(x)\n${"D(".repeat(40)}a${")".repeat(40)}`],
  ["characters", " ".repeat(maxSourceSize + 1)],
])("too many %s are refused with one message", (_, source) => {
  expect(parseText(source).ids).toEqual(["limit-exceeded"]);
});

test("mutated programs always give a tree, and messages that lie within the text", () => {
  const seeds = Object.values({ ...preprocessorMessages, ...parserMessages }).flatMap(({ explanation }) => [
    explanation.wrong,
    explanation.right,
  ]);
  const pieces = [...new Set(seeds.flatMap((seed) => seed.match(/#?\w+|[^ ]/g) ?? []))];
  const mutation = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", ...pieces));
  const mode = fc.constantFrom("xansi", "ansi", "cckr");
  const property = fc.property(
    fc.constantFrom(...seeds),
    fc.array(mutation, { maxLength: 8 }),
    mode,
    (seed, mutations, mode) => {
      const source = mutations.reduce(
        (text, [place, length, piece]) => {
          const at = place % (text.length + 1);
          return text.slice(0, at) + piece + text.slice(at + length);
        },
        seed.replace("#include __FILE__", ""),
      );
      const { diagnostics } = parseText(source, { mode, files: { "/usr/include/stdio.h": "" } });
      const spans = diagnostics.flatMap(({ span, fix }) => [span, ...(fix?.edits.map((edit) => edit.span) ?? [])]);
      expect(spans.filter((span) => !span || span.start > span.end || span.end > source.length)).toEqual([]);
      expect(diagnostics.filter(({ message }) => /[\r\n]/.test(message))).toEqual([]);
    },
  );
  fc.assert(property, { seed: 1989, numRuns: 2_000 });
}, 60_000);
