import { expect, test } from "vitest";
import { editedText } from "../source/edits.ts";
import { definitionAt, referencesAt } from "./references.ts";
import { rename } from "./rename.ts";
import { at } from "./testing/cursor.ts";

function renamed(sources, newName = "z", ...flags) {
  const [context, offset] = at(sources, ...flags);
  const result = rename(context, { offset, newName });
  if ("refusal" in result) return result.refusal;
  const editsOf = (name) => result.edits.filter(({ span }) => span.file === name);
  return context.project.userFiles.map(({ name, text }) => editedText(text, editsOf(name))).join(" | ");
}

const project = {
  "main.c": '#include "a.h"\nint main() { return ‸f(); }',
  "a.h": "int f(void);",
  "a.c": '#include "a.h"\nint f(void) { return 1; }',
  "b.c": "static int f;",
};

test("a definition is found in another file, and in the library's headers", () => {
  expect(definitionAt(...at(project))).toEqual({ file: "a.c", start: 19, end: 20 });
  expect(definitionAt(...at("#include <stdio.h>\nint x = ‸EOF;"))?.file).toBe("/usr/include/stdio.h");
  expect(definitionAt(...at({ ...project, "main.c": '#include "‸a.h"' }))?.file).toBe("a.h");
});

test("references and renaming cross files, and leave a static namesake alone", () => {
  expect(referencesAt(...at(project)).map(({ file }) => file)).toEqual(["a.c", "a.h", "main.c"]);
  expect(renamed(project)).toBe(
    '#include "a.h"\nint main() { return z(); } | int z(void); | #include "a.h"\nint z(void) { return 1; } | static int f;',
  );
});

// In each source, @ marks the names that must change.
test.each([
  "int ‸@; int f(int n) { return n; } struct n { int n; }; int g() { return @; /* n */ }",
  "struct a { int ‸@; } a = { .@ = 1 }; struct b { int n; } b; int f() { return a.@ + b.n; }",
  "int ‸@; struct { int n; } s;\n#define SUM (@ + s.n)\nint f() { return SUM; }",
  "int ‸@;\n#define UNUSED @\n#define OWN(n) n\n#if 0\nint f() { return @; }\n#endif",
  "#ifndef @\n#define ‸@ 3\n#endif\nint a[@];\n#undef @",
  "void f() { int ‸@;\n#pragma omp parallel private(@)\n{ @ = 1; } }",
  "void f(int @) { g(1, ‸@.); }",
  "int ‸@; int f() { return @; } int g(int n) { int n; }",
  "int ‸@[8];\n#pragma distribute @[block]\n",
  "int f(@) int ‸@; { return @; }",
  "void f() { goto ‸@; @: ; } void g() { n: ; }",
])("renames %j", (source) => {
  expect(renamed(source.replaceAll("@", "n"))).toBe(source.replace("‸", "").replaceAll("@", "z"));
});

test.each([
  ["static int ‸a, z;", "z", /clash with the "z" on line 1/],
  ["int z; int f(int ‸a) { return a + z; }", "z", /clash/],
  ["int ‸a; int f(int z) { return a; }", "z", /clash/],
  ["#define z 1\nint ‸a;", "z", /clash/],
  ["struct s { int ‸a, z; };", "z", /clash/],
  ["#define ‸A 1\nint z;", "z", /already used/],
  [{ "a.c": "int ‸a;", "b.c": "int z;" }, "z", /already used, on line 1 of b.c/],
  ["int ‸a;", "while", /keyword/],
  ["int ‸a;", "2x", /not a name/],
  ["int ‸a;", "strlen", /<string.h>/],
  ['#include <stdio.h>\nint main() { ‸puts(""); }', "z", /library/],
  ['int main() { ‸puts(""); }', "z", /library/],
  ["int ‸main() {}", "z", /starts at/],
  ["#define GET(x) x##1\nint ‸a1; int f() { return GET(a); }", "z", /change the meaning/],
])("refuses %j as %s", (sources, name, reason) => expect(renamed(sources, name)).toMatch(reason));

test("a variable is renamed in the clauses of a checked pragma", () => {
  const source = "void f() { int ‸@ = 0;\n#pragma omp parallel reduction(+:@)\n@++; }";
  expect(renamed(source.replaceAll("@", "n"), "z", "-mp")).toBe(source.replace("‸", "").replaceAll("@", "z"));
});

test("a new name may cure an error", () => {
  expect(renamed("int ‸us$;")).toBe("int z;");
});

test("a word is a keyword only where the dialect says so", () => {
  expect(renamed("int ‸a;", "inline", "-ansi")).toBe("int inline;");
  expect(renamed("int ‸a;", "inline", "-c99")).toMatch(/keyword/);
});
