import { describe, expect, test } from "vitest";
import { checkSource, messagesOf } from "../testing/check-source.ts";

const prelude = `#include <stdio.h>
#include <stdlib.h>
int n, *p, row[4], get(int); char c, text[8], *s; unsigned u; long l; float f; double d;\n`;

const inFunction = (body: string, flags = ""): string[] => messagesOf(`${prelude}void test(void) { ${body} }`, flags);

test.each([
  ["if (n = 0) n++;", "assignment-in-condition"],
  ["n == 1;", "no-effect"],
  ["if (n < 1, n < 2) n++;", "comma-discards"],
  ["while (get(1), n > 0, u > 0) n--;", "comma-discards"],
  ["n = row[n, 1];", "comma-discards"],
  ["d = 3,50;", "comma-in-number"],
  ["int at = -1; if (n) at = 2; if (at < u) n++;", "sign-comparison"],
  ["if (sizeof row > -1) n++;", "sign-comparison"],
  ['if (s == "yes") n++;', "string-comparison"],
  ["if (1 < n < 3) n++;", "chained-comparison"],
  ["if (c == -1) n++;", "constant-comparison"],
  ["if (0 > c) n++;", "constant-comparison"],
  ["for (u = 3; u >= 0; u--) n++;", "constant-comparison"],
  ["n = n++;", "unsequenced"],
  ["row[n] = n++;", "unsequenced"],
  ['printf("%d %d", n++, n);', "unsequenced"],
  ["n /= 0;", "zero-divisor"],
  ["if (n & 1 == 0) n++;", "comparison-in-bitwise"],
  ["if (c == 'y' || 'Y') n++;", "constant-alternative"],
  ["d = 5 / 9 * d;", "integer-division"],
  ["int x = x + 1;", "used-before-set"],
  ["n = n << 32;", "shift-count"],
  ["n = row[4];", "index-out-of-range"],
  ["c = 300;", "constant-truncated"],
  ['printf("%d", d);', "format-mismatch"],
  ['printf("%s", c);', "format-mismatch"],
  ['printf("%*d", d, n);', "format-mismatch"],
  ['printf("%d", 1LL);', "format-mismatch"],
  ['scanf("%f", &d);', "format-mismatch"],
  ['scanf("%d", &c);', "format-mismatch"],
  ['scanf("%s", &s);', "format-mismatch"],
  ['scanf("%d", n);', "missing-ampersand"],
  ['scanf("%s", c);', "format-mismatch"],
  ['scanf("%.2f", &f);', "invalid-format"],
  ['printf("%d %d", n);', "format-argument-count"],
  ["int x; n = x;", "used-before-set"],
  ["int x; x = x + 1;", "used-before-set"],
  ["int x; while (n--) if (n > 2) x++;", "used-before-set"],
  ["int most; while (n--) if (row[n] > most) most = row[n];", "used-before-set"],
  ['char *name; scanf("%s", name);', "used-before-set"],
])("%s draws %s", (body, id) => {
  expect(inFunction(body)).toEqual([id]);
});

test.each([
  "if ((n = 0)) n++;",
  "while (*s++ = *text) n++;",
  "if (s == text || s != 0) n++;",
  "if (u < 0 || c > 255) n++;",
  "n = get(n++); n++ && n++; n = (n++, n); u = n ? n++ : n--; n += n;",
  "p = &row[4]; n = 0 ? 1 / 0 : sizeof row[9];",
  "c = 0xff; u = -1;",
  'printf("%-5.*s %lu %zu %c %5.1lf%% %p", n, text, sizeof n, sizeof n, c, f, p);',
  'scanf("%*d %7[^]x] %lf %ld %c", text, &d, &l, &c);',
  'int x; scanf("%d", &x); n = x;',
  "int x; if (n) x = 1; n = x;",
  "int last; for (n = 0; n < 3; n++) { if (n > 0) u = last; last = n; }",
  "int x; goto set; use: n = x; return; set: x = 1; goto use;",
  "int x; n = sizeof x;",
  "int x = sizeof x, y = x; n = y;",
  "n = n < 1 & u > 2; d = n / 2;",
  "while (get(1), n > 0) n--; n = ((void)0, 1); for (n = 0, u = 1; n < 3; n++, u++) l++;",
  "if (u == -1 || n < u) n++;",
])("%s is left in peace", (body) => {
  for (const abi of ["-o32", "-n32", "-64"]) expect(inFunction(body, abi)).toEqual([]);
});

test.each([
  ["if (n < u) n++;", ["sign-comparison"]],
  ["for (int i = 3; i < u; i--) n++;", ["sign-comparison"]],
  ['int i; scanf("%d", &i); if (sizeof row >= i) n++;', ["sign-comparison"]],
  ["for (int i = 0; i < u; i++) for (int j = i + 1; 2 * j < sizeof row; j += 2) n++;", []],
  ["int i = -1; n = i; for (i = 0; i < u; i++) n++;", []],
  ["if ((n & 7) < u || (n > 2) < u) n++;", []],
  ['printf("%s", s), n;', ["no-effect"]],
])("under -Wall, %s draws %j", (body, ids) => {
  expect(inFunction(body, "-Wall")).toEqual(ids);
});

test.each([
  ["int main(int shift) { return shift; }", "", ["main-signature"]],
  ["int main(int argc) { return argc; }", "", []],
  ["int main(int argc) { return argc; }", "-Wall", ["main-signature"]],
  ["void main(void) {}", "", []],
  ["void main(void) {}", "-Wall", ["main-signature"]],
  ["void main(void) {}", "-Wall -w", []],
])("%s under '%s' draws %j", (source, flags, ids) => {
  expect(messagesOf(source, flags)).toEqual(ids);
});

test.each([
  ["get(row[i], 2);", "!argument-count"],
  ["get(i, 2);", "!argument-count"],
  ["struct s { int a; } all[2]; all[i].b = 1;", "!unknown-member"],
  ["struct s { int a; } all[2]; (all + i)->b = 1;", "!unknown-member"],
  ["struct s { int a; }; ((struct s *)i)->b = 1;", "!unknown-member"],
  ["n[i] = 1;", "!not-a-pointer"],
  ["s = row[i];", "pointer-integer-mix"],
  ["static int *q = &row[i];", undefined],
  ["switch (n) { case row[i]: n++; }", undefined],
])("an undeclared name in %s leaves the rest to be judged", (body, other) => {
  expect(inFunction(body).sort()).toEqual(["!undeclared-identifier", other].filter(Boolean).sort());
});

test("a format is judged by the sizes of the ABI", () => {
  expect(inFunction('printf("%d", l);', "-n32")).toEqual([]);
  expect(inFunction('printf("%d", l);', "-64")).toEqual(["format-mismatch"]);
});

test("the fix for a format changes only its conversion", () => {
  const source = `${prelude}void test(void) { printf("100%% %8.2d", d); }`;
  const edit = checkSource(source).diagnostics[0].fix?.edits[0];
  expect([source.slice(edit?.span.start, edit?.span.end), edit?.text]).toEqual(["%8.2d", "%8.2f"]);
});

describe("the end of a function", () => {
  const idsOf = (body: string): string[] =>
    messagesOf(`${prelude}enum { A, B } e; void die(void); int test(void) { ${body} } void die(void) { exit(1); }`);

  test.each(["if (n) return 1;", "while (n) return 1;", "for (;;) if (n) break;", "switch (n) { case 1: return 1; }"])(
    "is reached after %s",
    (body) => expect(idsOf(body)).toEqual(["missing-return"]),
  );

  test.each([
    "if (n) return 1; else return 2;",
    "while (1) switch (n) { default: break; }",
    "do return 1; while (0);",
    "switch (e) { case A: return 1; case B: return 2; }",
    "if (n) return 1; die();",
    "get(1); /*NOTREACHED*/",
  ])("is not reached after %s", (body) => expect(idsOf(body)).toEqual([]));
});

test.each([
  ["/*PRINTFLIKE2*/", 'void note(int, char *, ...); void f(void) { note(1, "%d", 1.5); }', [], ["format-mismatch"]],
  ["/*SCANFLIKE1*/", 'void ask(char *, ...); void f(int n) { ask("%d", n); }', [], ["missing-ampersand"]],
  ["/*ARGSUSED*/", "void f(int a, int b) {}", ["unused-parameter", "unused-parameter"], []],
  ["/*ARGSUSED1*/", "void f(int a, int b) {}", ["unused-parameter", "unused-parameter"], ["unused-parameter"]],
  ["/*VARARGS1*/", "int f(a, b) int a, b; { return a + b; } int g(void) { return f(1); }", ["unchecked-argument"], []],
  ["/*FALLTHROUGH*/", "void f(int n) { switch (n) { case 0: case 1: n++; HERE case 2: n++; } }", ["fall-through"], []],
  ["/*REFERENCED*/", "static int a; static int b;", ["unused-name", "unused-name"], ["unused-name"]],
])("%s governs %s", (comment, source, without, withIt) => {
  const marked = source.includes("HERE") ? source : `HERE ${source}`;
  expect(messagesOf(marked.replace("HERE", ""), "-fullwarn")).toEqual(without);
  expect(messagesOf(marked.replace("HERE", comment), "-fullwarn")).toEqual(withIt);
});

test("unreachable code is remarked on once, unless NOTREACHED owns up to it", () => {
  expect(inFunction("exit(1); n++; n++;", "-fullwarn")).toEqual(["unreachable-code"]);
  expect(inFunction("exit(1); /*NOTREACHED*/ n++;", "-fullwarn")).toEqual([]);
});
