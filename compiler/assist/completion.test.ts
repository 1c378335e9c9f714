import fc from "fast-check";
import { expect, test } from "vitest";
import { completionAt } from "./completion.ts";
import { hoverAt } from "./hover/hover.ts";
import { signatureAt } from "./signature.ts";
import { at } from "./testing/cursor.ts";

const suggestions = (sources, ...flags) => completionAt(...at(sources, ...flags)).suggestions;
const names = (sources, ...flags) => suggestions(sources, ...flags).map(({ name }) => name);

const prelude = `typedef struct node { int key; struct node *next; } Node;
Node *head, pool[4], *first(void); int add(int left, int right), (*hook)(char c);
#define HEAD head
#define PICK(a, b) a
`;

test.each([
  "head->‸",
  "head->ne‸ }",
  "if (head->next->‸",
  "if (1) (*head).‸",
  "int k = 1 ? pool[add(1, 2)].‸",
  "return first()->‸\n return 0; }",
  "void *raw; add(1, ((Node *)raw)->‸",
  "for (Node *n = head; n; n = n->‸",
  "for (Node *n = head; n; n = n->next) if (n->‸",
  "int keys[] = { 1, HEAD->‸",
  "Node made = { .key = 1, .‸",
  "Node many[2] = { { 1 }, { .‸",
  "struct { Node in; } out = { .in = { .‸",
  "*head = (Node){ .‸",
  "*head = (Node){ head->‸",
  "switch (1) { case 1: head->‸",
  "int broken = ; head->‸",
])("members follow %j", (body) => expect(names(`${prelude}int main() { ${body}`)).toEqual(["key", "next"]));

test("a dot after a pointer is mended", () => {
  expect(suggestions(`${prelude}int main() { head.‸`)[0].edit?.text).toBe("->");
});

test("names in scope come innermost first, and later or closed ones not at all", () => {
  const found = names("int g; int f(int p) { { int gone; } int v; ‸ int later; }");
  expect(found.slice(0, 4)).toEqual(["v", "p", "g", "f"]);
  expect(found).not.toContain("gone");
  expect(found).not.toContain("later");
});

test("keywords are the dialect's", () => {
  expect(names("i‸", "-c99")).toContain("inline");
  expect(names("i‸", "-ansi")).not.toContain("inline");
  expect(names("f‸", "-cckr")).toContain("fortran");
});

test("headers, tags, labels and directives are offered in their places", () => {
  expect(names("#include <st‸")).toEqual(["stdio.h"]);
  expect(names({ "main.c": '#include "‸', "list.h": "" })).toEqual(["list.h"]);
  expect(names("struct a; union b; struct c‸")).toEqual(["a"]);
  expect(names("void f() { goto d‸; done: ; }")).toEqual(["done"]);
  expect(names("#in‸")).toContain("include");
});

test("a pragma offers directives, then clauses, and names inside those", () => {
  expect(names("#pragma ‸")).toEqual(expect.arrayContaining(["omp", "pfor"]));
  expect(names("#pragma omp parallel f‸")).toEqual(expect.arrayContaining(["for", "firstprivate"]));
  expect(names("#pragma omp parallel for private(a) ‸")).toContain("schedule");
  expect(names("int total;\n#pragma omp parallel shared(t‸")[0]).toBe("total");
});

test("a library name brings its header", () => {
  const strlen = suggestions("int main() { str‸").find(({ name }) => name === "strlen");
  expect(strlen?.edit?.text).toBe("#include <string.h>\n");
});

test.each(["/* a‸", "// a‸", 'char *s = "a‸', "double d = 1.‸"])("nothing is offered in %j", (source) => {
  expect(names(source)).toEqual([]);
});

test.each([
  ["add(‸", "int left"],
  ["add(add(1, 2), (3 + ‸", "int right"],
  ["add(1, hook(‸", "char c"],
  ["PICK(1, ‸", "b"],
  ['printf("%d, %d", 1, ‸', "..."],
  ["add(1, 2); if (‸", undefined],
])("the parameter of %j is %s", (body, expected) => {
  const signature = signatureAt(...at(`#include <stdio.h>\n${prelude}int main() { ${body}`));
  expect(signature?.label.slice(...signature.parameters[signature.active])).toBe(expected);
});

test("no cut of a program, and no cursor in it, makes a question fail", () => {
  const text = `${prelude}int main() { for (Node *n = HEAD; n; n = n->next) { Node m = { .key = add(n->key, 1) }; } }`;
  const offset = fc.nat(text.length);
  fc.assert(
    fc.property(offset, offset, (cursor, cut) => {
      const place = at(`${text.slice(0, cursor)}‸${text.slice(Math.max(cursor, cut))}`);
      expect(completionAt(...place).span.end).toBe(cursor);
      signatureAt(...place);
      hoverAt(...place);
    }),
    { seed: 1, numRuns: 60 },
  );
});
