import { expect, test } from "vitest";
import { causesOf, compareC, program } from "../compare/support.ts";

const includes = ["stdlib", "string", "wchar"].map((name) => `#include <${name}.h>\n`).join("");

/** The causes with their lines in `body`, and the text of each remedy's edits. */
async function compare(body: string, declarations = "") {
  const comparison = await compareC(includes + program(declarations, body), "-n32", "-pc");
  return {
    causes: causesOf(comparison).map((cause) => cause.replace(/\d+$/, (line) => `${Number(line) - 6}`)),
    remedies: comparison.remedies.map(({ edits }) => edits.map(({ text }) => text).join()),
  };
}

test.each([
  ["abi-rand:1", 'int roll = rand() % 100;\nprintf("%d", roll);'],
  ["abi-pointer-format:1", 'printf("%p", (void *)0);'],
  ["abi-error-texts:1", "puts(strerror(1));"],
  ["abi-wide-char:2", 'const wchar_t *town = L"Köln";\nprintf("%d", (int)wcslen(town));'],
  ["abi-division:2", "volatile int zero = 0;\nreturn 5 / zero;"],
  ["abi-alignment:2", "static int w[4]; int *volatile p = (int *)((char *)w + 1);\n*p = 0;"],
  ["abi-bad-conversion:2", 'volatile double d = 1e20;\nprintf("%d", (int)d);'],
  ["abi-argument-order:1", 'printf("%d %d", next(), next());', "int k; int next(void) { return ++k; }"],
  ["abi-enum-type:1", 'printf("%d", x - 1 < 0);', "enum { A } x;"],
  [
    "abi-byte-order:2",
    's.a = 1;\nmemcpy(&n, &s, 4);\nprintf("%u", n);',
    "struct { unsigned a : 3, b : 29; } s; unsigned n;",
  ],
  ["abi-byte-order:-1", "int n = 1;\nshow(&n);", 'void show(void *p) { unsigned char *b = p; printf("%d", b[0]); }'],
])("names the cause %s", async (cause, body, declarations = "") => {
  expect((await compare(body, declarations)).causes).toEqual([cause]);
});

test("a file that the program reads back, a shared error text and an unreached %p are not blamed", async () => {
  const body = `FILE *f = tmpfile(); int n = 7, m;
fwrite(&n, sizeof n, 1, f), rewind(f), fread(&m, sizeof m, 1, f);
puts(strerror(2));
if (m != 7) printf("%p", (void *)f);
printf("%d %d", m, (int)sizeof(long));`;
  expect((await compare(body)).causes).toEqual(["abi-long-size:5"]);
});

test.each([
  ['int n = 0x01020304;\nprintf("%d", *(char *)&n);', "(char)(n >> 24)", "(char)n"],
  [
    'unsigned short n; unsigned char b[2] = {1, 2};\nmemcpy(&n, b, 2);\nprintf("%u", n);',
    "n = b[0] << 8 | b[1]",
    "n = b[0] | b[1] << 8",
  ],
  [
    'FILE *f = tmpfile(); unsigned short n; fputs("BM", f); rewind(f);\nfread(&n, 2, 1, f);\nprintf("%x", n);',
    "n = (unsigned short)getc(f) << 8, n |= (unsigned short)getc(f)",
    "n = (unsigned short)getc(f), n |= (unsigned short)getc(f) << 8",
  ],
  [
    'FILE *f = fopen("n.bin", "wb"); short n = 7;\nfwrite(&n, sizeof n, 1, f);',
    "putc(n >> 8, f), putc(n, f)",
    "putc(n, f), putc(n >> 8, f)",
  ],
])("keeps either order of bytes with shifts: %s", async (body, ...remedies) => {
  expect(await compare(body)).toEqual({ causes: ["abi-byte-order:2"], remedies });
});
