import { expect, test } from "vitest";
import { checkSource, messagesOf } from "../testing/check-source.ts";

const program = (body: string): string =>
  `#define TWICE(x) x; x\n#define WHEN(x) if (x)\nint a, b, n;\nvoid test(void)\n{\n${body}\n}\n`;

function fixed(body: string, flags = ""): string {
  const edits = checkSource(program(body), flags).diagnostics[0].fix?.edits ?? [];
  const text = edits.reduceRight(
    (all, { span, text }) => all.slice(0, span.start) + text + all.slice(span.end),
    program(body),
  );
  expect(messagesOf(text, "-Wall")).toEqual([]);
  return text.slice(text.indexOf("{\n") + 2, -"\n}\n".length);
}

test.each([
  ["if (a)\n  b++;\n  n++; // both\nb--;", "misleading-indentation", "if (a) {\n  b++;\n  n++; // both\n}\nb--;"],
  [
    "while (a--) // all\n\tb++;\n\tn++;\n\tn++;",
    "misleading-indentation",
    "while (a--) // all\n\t{ b++;\n\tn++;\n\tn++;\n}",
  ],
  ["if (a) b++;\nelse\n  b--; n--;", "misleading-indentation", "if (a) b++;\nelse {\n  b--; n--; }"],
  [
    "for (;a;)\n  for (;b;)\n    b--;\n  a--;",
    "misleading-indentation",
    "for (;a;) {\n  for (;b;)\n    b--;\n  a--;\n}",
  ],
  [
    "for (;a;)\n  if (b)\n    b--;\n    a--;",
    "misleading-indentation",
    "for (;a;)\n  if (b) {\n    b--;\n    a--;\n  }",
  ],
  ["if (a) TWICE(b++);", "macro-of-several-statements", "if (a) { TWICE(b++); }"],
  ["if (a)\n  if (b)\n    n++;\nelse\n  n--;", "dangling-else", "if (a) {\n  if (b)\n    n++;\n} else\n  n--;"],
  [
    "if (a)\n  while (n)\n    if (b) n++;\n    else if (n) n--;\nelse\n  n--;",
    "dangling-else",
    "if (a) {\n  while (n)\n    if (b) n++;\n    else if (n) n--;\n} else\n  n--;",
  ],
])("%j draws %s, and its fix follows the layout", (body, id, mended) => {
  expect(messagesOf(program(body))).toEqual([id]);
  expect(fixed(body)).toBe(mended);
});

test.each([
  ["if (a) b++; n++;", "misleading-indentation"],
  ["if (a)\n  b++;\n\n  n++;", "misleading-indentation"],
  ["if (a)\n  if (b) n++;\n  else n--;", "dangling-else"],
])("%j draws %s only when all warnings are asked for", (body, id) => {
  expect(messagesOf(program(body))).toEqual([]);
  expect(checkSource(program(body), "-Wall").diagnostics).toMatchObject([{ id, severity: "warning" }]);
  expect(fixed(body, "-Wall")).toContain("}");
});

test.each([
  "if (a)\nb++;\nn++;",
  "if (a)\n  b++;\nn++;",
  "    if (a)\n\tb++;\n\tn++;",
  "if (a)\n  b++;\n#if 1\n  n++;\n#endif",
  "WHEN(a)\n  b++;\n  n++;",
  "switch (a) {\ncase 1: if (b)\n  b++;\n  case 2: n++; }",
  "if (a) {\n  if (b) n++;\n} else n--;",
  "if (a)\n  if (b) n++;\n  else n--;\nelse b++;",
])("%j is left in peace", (body) => {
  expect(messagesOf(program(body), "-Wall").filter((id) => id !== "fall-through")).toEqual([]);
});

test("no braces are offered that would end the life of a name", () => {
  const [message] = checkSource(program("if (a)\n  b++;\n  int c = b;\nn = c;")).diagnostics;
  expect([message.id, message.fix]).toEqual(["misleading-indentation", undefined]);
});
