import { expect, test } from "vitest";
import { checkSource, messagesOf } from "../testing/check-source.ts";
import { typeName } from "../type-name.ts";

test.each([
  ["int (*x[3])(void);", "int (*x[3])(void)"],
  ["char *const *x;", "char *const *x"],
  ["void (*x(int, void (*)(int)))(int);", "void (*x(int, void (*)(int)))(int)"],
  ["long unsigned int long x;", "unsigned long long x"],
  ["int x(int a[const 3], int b(void), ...);", "int x(int *const, int (*)(void), ...)"],
  ["typedef int row[2]; const row x;", "const int x[2]"],
  ["typedef int row[2]; row *x;", "row *x"],
  ["extern int x[]; int x[4];", "int x[4]"],
  ["int x(int (*)[]); int x(int (*)[2]); int x();", "int x(int (*)[2])"],
  ["int x(int n, int a[*][*]); int x(int n, int a[n][n + 1]);", "int x(int, int (*)[n + 1])"],
])("%s", (source, declaration) => {
  const { checked, diagnostics } = checkSource(source);
  const symbol = checked.scopes[0].symbols.get("x");
  expect(diagnostics).toEqual([]);
  expect(symbol && typeName(symbol.type, "x")).toBe(declaration);
});

test.each([
  "int f(); int f(int x) { return x; }",
  "int x; int x; int x = 1; extern int x;",
  "static int x; extern int x; static int f(void); int f(void) { return x; }",
  "struct s x; struct s { int a; };",
  "struct s { int a; }; void f(void) { struct s; struct t { struct s *p; }; struct s { char b; } *q = ((struct t *)0)->p; }",
  "typedef int t; typedef int t; void f(void) { int t = 1; }",
  "#include <stdio.h>\nint getline(char line[], int limit) { return line[limit]; } int f(void) { return getline(0, 1); }",
  "void main() {}",
  "static int f(void); int size = sizeof f();",
  "void f(int n) { goto end; { int a[n]; } end: ; }",
  "const int n = 2; int twice = 2 * n;",
])("%s is accepted", (source) => {
  expect(messagesOf(source)).toEqual([]);
});

test.each([
  ["int x; double x;", "!conflicting-types"],
  ["int x; int x(void);", "!conflicting-types"],
  ["int f(float); int f();", "!conflicting-types"],
  ["int f(int); int f() { return 0; }", "!conflicting-types"],
  ["void f(void) { g(); } double g(void) { return 1; }", "!conflicting-types"],
  ["void f(void) { g(); } void g(void) {}", "conflicting-types"],
  ["void f(void) { extern int x; } double x;", "!conflicting-types"],
  ["static int x; int x;", "!conflicting-linkage"],
  ["int x = 1; int x = 2;", "!redeclaration"],
  ["void f(void) {} void f(void) {}", "!redeclaration"],
  ["void f(int a, int a);", "!redeclaration"],
  ["void f(void) { int x; extern int x; }", "!redeclaration"],
  ["struct s { int a; union { int a; }; };", "!redeclaration"],
  ["struct s { struct s { int a; } b; };", "!redeclaration"],
  ["void f(void) { extern int x = 1; }", "!invalid-initializer"],
  ["void f(int n) { int a[n] = { 1 }; }", "!invalid-initializer"],
  ["void f(int n) { static int a[n]; }", "!variable-length-not-allowed"],
  ["void f(int n) { switch (n) { int a[n]; case 1: ; } }", "!jump-past-variable-length"],
  ["void f(void) { for (static int i;;); }", "!invalid-storage-class"],
  ["static extern int x;", "!invalid-storage-class"],
  ["struct s x;", "!unknown-size"],
  ["void f(struct s { int a; } a, union u b) {}", "tag-in-parameters !unknown-size"],
  ["void f(void) { Int x = 1; x++; Int y; }", "!unknown-type"],
  ["struct s { unknown a; }; int f(struct s *p) { return p->a + 1; }", "!unknown-type"],
  ["int f(void, int);", "!invalid-declarator"],
  ["struct s { int a[]; int b; };", "!invalid-member"],
  ["enum { A = 2147483647, B };", "!enumerator-out-of-range"],
  ["void f(void) { NULL; stdin; stdout; }", "!missing-include"],
  ["static int f(void); int g(void) { return f() + f(); }", "!undefined-static-function"],
  ["enum e { A }; enum e { A, B }; int x = B;", "!redeclaration"],
  ["int a; int x[] = { a, a };", "!initializer-not-constant"],
  ['void f(char *s) { switch (s) { case "a": case "b": ; } }', "!switch-not-integer"],
])("%s draws %s", (source, ids) => {
  expect(messagesOf(source).join(" ")).toBe(ids);
});

test("a program of the 1980s compiles quietly under -cckr", () => {
  const source = `
    #include <stdio.h>
    #include <stdlib.h>
    char *malloc();
    struct node { struct node *next; int key; } *head;
    main(argc, argv) char **argv; {
      register i;
      for (i = 1; i < argc; i++) push(atoi(argv[i]));
      printf("%x\\n", head);
    }
    static push(key) {
      struct node *p = malloc(sizeof *p);
      if (!p) return;
      p->key = key;
      p->next = head;
      head = p;
    }`;
  expect(messagesOf(source, "-cckr")).toEqual([]);
});

test("in traditional C a label hides a global for the rest of its function", () => {
  const source = "int done; int f() { goto done; done: return done; } int g() { return done; }";
  expect(messagesOf(source, "-cckr")).toEqual(["!label-name-clash"]);
  expect(messagesOf(source, "-ansi")).toEqual([]);
});

test("an inline function becomes an ordinary one through any plain declaration", () => {
  const { items } = checkSource("inline void a(void) {} inline void b(void) {} void b(void);").checked.unit;
  expect(items.flatMap((item) => (item.kind === "function" ? [item.isInlineDefinition] : []))).toEqual([true, false]);
});
