import { expect, test } from "vitest";
import { maxSourceSize } from "../preprocess/limits.ts";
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
