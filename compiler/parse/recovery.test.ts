import { describe, expect, test } from "vitest";
import { applyFix } from "../preprocess/testing/preprocess-text.ts";
import { parseText } from "./testing/parse-text.ts";

const inMain = (body: string) => `int a, b;\nint main(void)\n{\n${body.replace(/^/gm, "    ")}\n    return 0;\n}\n`;

/** `«x|y»` is x in the broken text and y in the sound one. */
function expectMended(marked: string) {
  const [broken, sound] = ["$1", "$2"].map((side) => marked.replace(/«([^|]*)\|([^»]*)»/g, side));
  const { diagnostics } = parseText(broken);
  expect(diagnostics.map((diagnostic) => applyFix(broken, diagnostic))).toEqual([sound]);
  expect(parseText(sound).ids).toEqual([]);
}

describe("one message, whose fix gives what was meant", () => {
  test.each([
    "a = 1«|;»\nb = 2;",
    "a = 1«|;»\n++b;",
    "int x = 1«|;»\nint y;",
    "int x«|;»\nx = 1;",
    "f(a)«|;» g(b);",
    "if (a) { b = 1«|;» }",
    "do a++; while (a)«|;»",
    "f(a)«:|;»",
    "int x«,|;» float y;",
    "int x«|,» y;",
    "int x «==|=» 1;",
    'f("%d"«|,» a);',
    "f(g(a)«|)»;",
    "if (f(a)«|)» {\n    b++;\n}",
    "if (a)«)|» b++;",
    "for (a = 0«;|,» b = 9; a < b; a++«;|,» b--) f(a);",
    "for (int k = 0; k < b; k++«;|,» a++) f(k);",
    "if «|(»a > b«|)» {\n    b++;\n}",
    "if «|(»(a) && (b)«|)» b++;",
    "if (a «=<|<=» b) b++;",
    "if (a «and|&&» b) b++;",
    "if (a)«;|» {\n    b++;\n}",
    "if (a)«;|» {\n    b++;\n} else b--;",
    "if (a) { b++; }«;|» else b--;",
    "if (a) { } else«| if» (b) { }",
    "if (a) { } «elif|else if» (b) { } else { }",
    "if (a) { } «esle|else» { }",
    "for (a = 0; a < 3; a++)«;|»\n    b++;",
    "for (int i = 0«,|;» i < 3«,|;» i++) b++;",
    "for (a = 0; a < 3«|;» a++) b++;",
    "«whiel|while» (a) a--;",
    "«For|for» (;;) { }",
    "«retrun|return» 0;",
    "«Return|return» a;",
    "while (a) «braek|break»;",
    "«unsinged|unsigned» int x;",
    "switch (a) {\ncase 1«;|:»\n    break;\n}",
    "switch (a) {\ncase 1«|:»\n    f();\n}",
    "int«[]|» x«|[]» = { 1 };",
    "int x[] = { 1«;|,» 2 };",
    "int x[] = { 1, 2«|}»;",
    "int x[3«)|]»;",
    "f(a, b«}|)»;",
    "a = 1«,|;»\nif (a) b++; else b--;",
    "switch (a)«| {»\ncase 1: break;\ncase 2: break;\n}",
    "f(a«;|,» b,\n  g(a));",
    'int x = 1«,|;»\nputs("x");',
  ])("%j", (body) => expectMended(inMain(body)));

  test.each([
    "struct s { int m; }«|;»\nint main(void) { }",
    "typedef int T;\nstruct s { int m; }«|;»\nT f(void) { }",
    "struct s { int m«|;» };",
    "typedef struct { int m; } S«|;»\nS s;",
    "«typdef|typedef» struct { int m; } S;",
    "«strcut|struct» s { int m; };",
    "int f(int n)«|;»\nint main(void) { }",
    "int main(void)«;|»\n{\n}",
    "int main«|(void)» {\n}",
    "int f(int a, «|int »b) { }",
    'void f(void) {\n}\nvoid g(void)«| {»\nputs("g");\n}',
    "int f(int num«|)» {\n    return num;\n}",
    "int main()«| {»\nint a;\nif (a) {\nf();\n}\nreturn a;\n}",
    "int f(int a) {\nif (a) {\na++;\n}\n«}|»\nwhile (a) {\na--;\n}\n}",
    "int f(int a«;|,» int b) { }",
    "#define N 8«;|»\nint a[N], b[N + 1];\nint f(void) { return g(N, N); }",
    "#define N 8«;|»\nvoid f(int i) {\n  for (i = N; i < N; i++) i = N / 2;\n  i = N;\n}",
    "#define N «=|» 8\nint a[N];",
    "int f(int a)\n{\n    if (a) {\n        a++;«|\n    }»\n    return a;\n}\nint g(void)\n{\n}",
    "int f(int a) {\n    for (;;) {\n        if (a) {\n            a++; // up«|\n        }»\n    }\n}",
    "int f(int a) {\n    if (a) {\n        a++;«|\n    }»\n    else {\n        a--;\n    }\n}",
    "int f(void) {\n    return 1;«|\n}»\n\nint g(void) {\n    return 2;\n}",
    "int f(void) {\nreturn 1;«|\n}»\nint g(void) {\nreturn 2;\n}",
    "int f(void) {\r\n\treturn 1;«|\r\n}»\r\n",
    "int f(int a) {\n    while (a)«| {»\n        a--;\n        g();\n    }\n    return a;\n}",
    "int f(int a)«| {»\n    int b = a;\n    return b;\n}",
    "int f(int a) {\n    a++;\n«}|»\n    return a;\n}",
    "int f(void) {\n}\n«}|»",
    "int f(int a)«| {» return a; }",
    "int f(int a) { return a;«|}»\nint b;",
    "int f(int a) {\n    if (a)«| {» a++; return 1; }\n    return 0;\n}",
    "struct cell«| {» int value; struct cell *next; };",
  ])("%j", expectMended);
});

test.each([
  ['puts("hello);\nputs("again");', "unclosed-literal"],
  ['puts(hello there");', "unclosed-literal"],
  ['puts("one\ntwo");', "unclosed-literal"],
  ["if (a == 'x) {\n    b++;\n}", "unclosed-literal"],
  ["/* note\nif (a) { b++; }", "unclosed-comment"],
  ["a = b @ 2 @ 3;", "stray-character"],
  ["a = 1; # set a to one", "stray-character"],
  ["a = (b + ) * ;", "unexpected-token"],
  ["f(int a, int b);", "unexpected-token"],
  ['puts("say "hi" now");', "unexpected-token"],
  ["a = b ? 1;", "unexpected-token"],
  ["int case = 1;\ncase = case + 1;", "keyword-as-name"],
  ["int mips = 1;", "macro-as-name"],
  ["int 2nd = 1;", "unexpected-token"],
  ["if (a) b++; b++; else b--;", "else-without-if"],
  ["if (a) int x;", "declaration-as-body"],
  ["static int g(void) { return 1; }", "nested-function"],
  ["a = { 1, 2 };", "misplaced-initializer-list"],
  ['asm volatile ("nop" : : "r"(a));', "unsupported-feature"],
  ["unsigned __int128 wide;", "unsupported-feature"],
  ["for (a = 0b < 3; a++) b++;", "invalid-number"],
  ["int *p = new int[3];", "c-plus-plus"],
  ["std::cout << a;", "c-plus-plus"],
  ["for (int x : a) b++;", "c-plus-plus"],
])("%j draws %s alone", (body, id) => {
  expect(parseText(inMain(body)).ids).toEqual([id]);
});

test.each([
  ['puts("a");\nfor (i = 0; i < 3; i++) { f(); }\nreturn 0;', "statement-outside-function"],
  ["int double(int n) { return 2 * n; }\nint f(void) { return double(1); }", "keyword-as-name"],
  ["using namespace std;\nint main() { }", "c-plus-plus"],
  ["class Shape { public: int sides; };", "c-plus-plus"],
  ["struct s { int get() { return 1; }\nint m; };", "c-plus-plus"],
  ["struct s { int m = 1; };", "member-initializer"],
])("%j draws %s alone", (source, id) => {
  expect(parseText(source).ids).toEqual([id]);
});

test.each([
  "while (f());\na++;",
  "for (; a; a--)\n    ;",
  "do { } while (a);\n{ }",
  "#define LOG()\nif (a) LOG();",
  "if (a); else b++;",
])("the empty body in %j is left alone", (body) => expect(parseText(inMain(body)).ids).toEqual([]));

test("separate mistakes are each reported, and only their functions are marked", () => {
  const { ids, tree } = parseText("int f() {\n  g(1 +);\n  g()\n  g();\n}\nint h() { }\nint k() { lost here too; }");
  expect(ids).toHaveLength(3);
  expect(tree.items).toMatchObject([{ isDamaged: true }, { isDamaged: false }, { isDamaged: true }]);
});
