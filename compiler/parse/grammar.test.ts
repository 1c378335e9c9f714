import { describe, expect, test } from "vitest";
import type { Setup } from "../preprocess/testing/preprocess-text.ts";
import { describeDeclarator, outline } from "./testing/outline.ts";
import { parseText } from "./testing/parse-text.ts";

function bodyOf(statements: string, setup?: Setup) {
  const { tree, ids } = parseText(`typedef int T; int a, b, c, d; void f(void) { ${statements} }`, setup);
  const last = tree.items.at(-1);
  if (last?.kind !== "function") throw new Error("no function");
  return { items: last.body.items, ids };
}

function expressionOf(source: string, setup?: Setup) {
  const { items, ids } = bodyOf(`${source};`, setup);
  if (items[0].kind !== "expression") throw new Error("no expression");
  return { expression: items[0].expression, ids };
}

test.each([
  ["a = b += c, d", "((a = (b += c)) , d)"],
  ["a - b - c * d", "((a - b) - (c * d))"],
  ["a || b && c | d ^ a & b == c < d << 1", "(a || (b && (c | (d ^ (a & (b == (c < (d << 1))))))))"],
  ["a ? b, c : d ? 1 : 2", "(a ? (b , c) : (d ? 1 : 2))"],
  ["-*a++ + !b[1].x->y(c, d)", "((-(*(a++))) + (!b[1].x->y(c; d)))"],
  ["(T)-a - (a)-b", "(((<>(-a)) - a) - b)"],
  ["sizeof(T *) * sizeof (a)[0]", "((sizeof <pointer>) * (sizeof a[0]))"],
  ["sizeof(int (*[2])(void))", "(sizeof <array pointer prototype()>)"],
  ["sizeof (T){1} + 1", "((sizeof compound-literal) + 1)"],
  ["(g)(a) * b", "(g(a) * b)"],
])("%s is %s", (source, expected) => {
  const { expression, ids } = expressionOf(source);
  expect([outline(expression), ids]).toEqual([expected, []]);
});

test.each([
  ["int *a[3];", "a array pointer"],
  ["int (*a)[3];", "a pointer array"],
  ["void (*on(int, void (*h)(int)))();", "on prototype(; h pointer prototype()) pointer old-style"],
  ["typedef int T; int f(int (T), int (x), T T);", "f prototype(prototype(); x; T)"],
  ["int f(int n, int a[static n][*], ...);", "f prototype(n; a array array)"],
  ["static count;", "count"],
  ["char *typeof(x);", "typeof old-style pointer"],
  ["int alignof(int);", "alignof prototype()"],
  ["*name();", "name old-style pointer"],
])("%s declares %s", (source, expected) => {
  const { tree, ids } = parseText(source);
  const last = tree.items.at(-1);
  expect([last?.kind === "declaration" && describeDeclarator(last.declarators[0].declarator), ids]).toEqual([
    expected,
    [],
  ]);
});

test.each([
  ["T * x;", ["declaration"]],
  ["int T; T * a;", ["declaration", "expression"]],
  ["{ int T; } T * x;", ["block", "declaration"]],
  ["for (int T = 0; ; ) T * a; T * x;", ["for", "declaration"]],
  ["enum { T }; T * a;", ["declaration", "expression"]],
  ["int g(int T); T * x;", ["declaration", "declaration"]],
  ["struct { int T; } s; T * x;", ["declaration", "declaration"]],
  ["struct { T : 3; } s;", ["declaration"]],
  ["T: T x;", ["labeled", "declaration"]],
  ["Unknown x; Unknown *p = 0; a * b;", ["declaration", "declaration", "expression"]],
])("typedef names follow scope: %s", (source, kinds) => {
  const { items, ids } = bodyOf(source);
  expect([items.map(({ kind }) => kind), ids]).toEqual([kinds, []]);
});

test("an else belongs to the nearest if", () => {
  expect(bodyOf("if (a) if (b) c; else d;").items).toMatchObject([
    { alternative: undefined, consequent: { alternative: { kind: "expression" } } },
  ]);
});

test("pragmas stand among the items, and wrap a lone body", () => {
  const { items } = bodyOf("\n#pragma omp barrier\nif (a) ; else\n#pragma critical\nif (b) c;");
  expect(items).toMatchObject([
    { kind: "pragma" },
    { alternative: { kind: "block", items: [{ kind: "pragma" }, { kind: "if" }] } },
  ]);
});

test("old-style definitions", () => {
  const { tree, ids } = parseText(
    "main(n, v, p) register n; char **v; struct s { int m; } *p; { }\nchar *\nname() { }",
    { mode: "cckr" },
  );
  expect(ids).toEqual([]);
  expect(tree.items).toMatchObject([{ kind: "function", parameterDeclarations: { length: 3 } }, { kind: "function" }]);
});

describe("literals", () => {
  test.each([
    ["0", { value: 0n, radix: 10, suffix: "" }],
    ["017LU", { value: 15n, radix: 8, suffix: "ul" }],
    ["0xFFFFFFFFFFFFFFFFull", { value: 2n ** 64n - 1n, radix: 16, suffix: "ull" }],
    ["0b1'01", { value: 5n, radix: 2 }],
    ["09.5E-1F", { digits: "09.5e-1", suffix: "f" }],
    ["0x1.fP3L", { digits: "0x1.fp3", radix: 16, suffix: "l" }],
    ["'\\''", { value: 39 }],
    ["U'😀'", { value: 0x1f600, encoding: "U" }],
    ['"\\1011\\x41" "1é\\u20ac"', { units: [65, 49, 65, 49, 0xc3, 0xa9, 0xe2, 0x82, 0xac] }],
    ['"a" u"😀"', { encoding: "u", units: [97, 0xd83d, 0xde00] }],
  ])("%s", (source, expression) => {
    expect(expressionOf(source)).toMatchObject({ expression, ids: [] });
  });

  test.each([
    ...["08", "0x", "1e", "1.2.3", "1f", "1lul", "2x", "0b2", "0x1.8"].map((source) => [source, "invalid-number"]),
    ...["'\\400'", '"\\x100"', '"\\x"', '"\\u12"', '"\\ud800"'].map((source) => [source, "invalid-escape"]),
    ["''", "empty-character"],
    ["'hello'", "string-in-single-quotes"],
    ["'é'", "multi-character-constant"],
    ["'\\q'", "unknown-escape"],
  ])("%s draws %s", (source, id) => {
    expect(expressionOf(source).ids).toEqual([id]);
  });
});

describe("modern syntax", () => {
  test.each([
    "a = 1; int x;",
    "for (int i = 0; ; ) a++;",
    "int x[] = { [1] = 2 };",
    "int x[2] = {};",
    "a = (T){ 1 };",
    "_Bool x;",
    "static inline int g(void);",
    "int *restrict p;",
    "_Noreturn void g(void);",
    "static _Thread_local int x;",
    "_Alignas(8) int x;",
    "a = _Alignof(T);",
    '_Static_assert(1, "one");',
    "static_assert(1);",
    "typeof(a) x;",
    "a = _Generic(a, T *: 1, T: 3, default: 2);",
    "struct { union { int m; }; } s;",
    "a = 0b1;",
    "a = 1'000;",
    "a = nullptr == 0;",
    "end:",
    "[[maybe_unused]] int x;",
    "int x __attribute__((unused, aligned(8)));",
    "a = ({ 1; });",
    "switch (a) { case 1 ... 3: ; }",
    "int größe;",
  ])("%s is accepted by default, and refused once by -ansi and -cckr", (source) => {
    expect(bodyOf(source).ids).toEqual([]);
    expect(bodyOf(source, { mode: "ansi" }).ids).toEqual(["modern-syntax"]);
    expect(bodyOf(source, { mode: "cckr" }).ids).toEqual(["modern-syntax"]);
  });

  test("its words remain free as names", () => {
    const source =
      "typedef int bool; int inline, restrict, typeof, asm, nullptr, class, new; bool true = inline * restrict;";
    expect(bodyOf(source, { mode: "ansi" }).ids).toEqual([]);
    expect(bodyOf("int *__restrict p; __extension__ __inline int g();", { mode: "cckr" }).ids).toEqual([]);
  });
});
