import { expect, test } from "vitest";
import { evaluateConstant } from "../constant.ts";
import { sizeOf } from "../measure.ts";
import { checkSource, messagesOf, showConstant } from "../testing/check-source.ts";

/** The size of `x`, then each of its stores as offset=value. */
function storesOf(source: string): string {
  const { checked, diagnostics } = checkSource(`struct p { int a, b; }; ${source}`);
  expect(diagnostics).toEqual([]);
  const object = checked.unit.objects.find(({ symbol }) => symbol.name === "x");
  const stores = object?.initializer?.stores.map(({ offset, value }) => {
    return `${offset}=${value.kind === "string" ? "text" : showConstant(evaluateConstant(value))}`;
  });
  return `${object && sizeOf(object.symbol.type)}: ${stores?.join(" ")}`;
}

test.each([
  ["int x = { 3 };", "4: 0=3"],
  ["int x[][2] = { 1, 2, 3 };", "16: 0=1 4=2 8=3"],
  ["int x[2][2] = { { 1 }, 2, 3 };", "16: 0=1 8=2 12=3"],
  ["int x[] = { [3] = 1, 2, [0] = 3 };", "20: 12=1 16=2 0=3"],
  ["int x[] = { [1 ... 2] = 7, 8 };", "16: 4=7 8=7 12=8"],
  ["struct p x[] = { [1].b = 1, 2 };", "24: 12=1 16=2"],
  ["struct p x[1] = { [0].a = 1, [0] = { .b = 2 } };", "8: 4=2"],
  ["struct { int a : 3, : 2, b : 3; } x = { 1, 2 };", "4: 0=1 0=2"],
  ["struct { union { int a; char b; }; int c; } x = { .b = 1, 2 };", "8: 0=1 4=2"],
  ["union { struct p s; char c; } x = { .s.a = 1, .s.b = 2 };", "8: 0=1 4=2"],
  ["union { struct p s; char c; } x = { .s.b = 1, .c = 2 };", "8: 0=2"],
  ['char x[] = "abc";', "4: 0=text"],
  ['char x[3] = { "abc" };', "3: 0=text"],
  ['char x[][3] = { "ab", "c" };', "6: 0=text 3=text"],
  ['char *x[] = { "ab" };', "4: 0=string+0"],
  ['struct { char name[4]; int age; } x[] = { "Al", 1, "Bo", 2 };', "16: 0=text 4=1 8=text 12=2"],
  ["struct p x[] = { 1, 2, (struct p){ 3, 4 } };", "16: 0=1 4=2 8=3 12=4"],
  ["void *x[] = { x, &x[1] };", "8: 0=x+0 4=x+4"],
])("%s", (source, expected) => {
  expect(storesOf(source)).toBe(expected);
});

test.each([
  ["int x[1] = { 1, 2, 3 };", "too-many-initializers"],
  ["int x = { 1, 2 };", "too-many-initializers"],
  ["union { int a, b; } x = { 1, 2 };", "too-many-initializers"],
  ['char x[2] = "abc";', "too-many-initializers"],
  ['int x[3] = "ab";', "!invalid-initializer"],
  ["int x[2] = { .a = 1, 2, 3, 4 };", "!invalid-designator"],
  ["int f(void); int x = f();", "!initializer-not-constant"],
  ["void f(void) { int a; static int *x = &a; }", "!initializer-not-constant"],
  ["int a; short x = (short)&a;", "!initializer-not-constant"],
  ["struct { int n, rest[]; } x[1] = { { 1, { 2 } } };", "!invalid-initializer"],
])("%s draws %s", (source, id) => {
  expect(messagesOf(source)).toEqual([id]);
});
