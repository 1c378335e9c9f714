import { describe, expect, test } from "vitest";
import { nodeDriver } from "../../../app/node/driver.ts";
import type { RunDescription } from "../../../app/run/description.ts";
import { prepare } from "../../../app/run/prepare.ts";
import { fixesOf } from "../../../compiler/diagnostics/diagnostic.ts";
import { isSwitchToPc } from "../../../runtime/isa/pc-switch.ts";
import { checkC, compileC, filesOf, runC, toolchain } from "../support/run-c.ts";

const includes = ["stdio", "stdlib", "time", "wchar"].map((name) => `#include <${name}.h>\n`).join("");
const program = (body: string, outside = "") => `${includes}${outside}\nint main(void) {\n${body}\nreturn 0;\n}\n`;

type Messages = readonly (Parameters<typeof fixesOf>[0] & { id: string })[];
const offering = (messages: Messages = []) =>
  messages.filter((each) => fixesOf(each).some(isSwitchToPc)).map(({ id }) => id);

const header = "struct header { unsigned short kind; unsigned size; } h;";

describe("the compiler offers -pc, and that ends the message", () => {
  test.each([
    ["constant-comparison", "char c; while ((c = getchar()) != EOF) putchar(c);"],
    ["constant-comparison", "char c = getchar(); switch (c) { case EOF: return 1; }"],
    ["negative-char", 'char step = -1; printf("%d", step);'],
    ["constant-truncated", 'long card = 4003600000000014; printf("%ld", card);'],
    ["unsigned-decimal", 'printf("%lld", (long long)(3200000000 * 2));'],
    ["constant-overflow", 'printf("%ld", 1000000L * 1000000);'],
    ["shift-count", 'printf("%ld", 1L << 40);'],
    ["constant-truncated", 'time_t later = 4102444800000; printf("%ld", (long)later);'],
    ["static-assertion", '_Static_assert(sizeof(void *) == 8, "64 bits");'],
    ["no-address", "FILE **from = &(stdin); return getc(*from);"],
    ["not-assignable", 'stdout = fopen("log.txt", "w");'],
    ["error-directive", "#ifndef __linux__\n#error Linux only\n#endif"],
    ["missing-header", "", "#ifdef __linux__\n#include <unistd.h>\n#else\n#include <no-such-system.h>\n#endif"],
    [
      "undeclared-identifier",
      "puts(CLEAR);",
      '#ifdef _WIN32\n#define CLEAR "cls"\n#elif __unix__\n#define CLEAR "clear"\n#endif',
    ],
    ["undefined-symbol", "wipe();", "#ifdef __linux__\nvoid wipe(void) {}\n#endif"],
    ["undeclared-identifier", 'printf("%d", __GNUC__);'],
    ["undeclared-identifier", "return LINE_MAX;", "#include <limits.h>"],
    ["no-branch-for-system", '#ifdef _WIN32\nputs("W");\n#elif defined(__linux__)\nputs("L");\n#endif'],
    ["file-byte-order", 'fread(&h, sizeof h, 1, stdin); if (h.kind != 0x4d42) puts("no");', header],
    ["file-byte-order", 'FILE *f = fopen("a.wav", "wb"); int rate = 8000; fwrite(&rate, 4, 1, f);'],
    ["rand-scale", 'printf("%f", (double)rand() / 2147483647);'],
    ["pointer-in-wide-integer", "long long r; pthread_join(t, (void **)&r);", "#include <pthread.h>\npthread_t t;"],
    ["year-past-time", "static struct tm t; t.tm_year = 200; mktime(&t);"],
    ["narrow-wide-string", 'const wchar_t *town = L"Köln"; printf("%d", (int)wcslen(town));'],
    ["no-unicode-locale", 'setlocale(LC_ALL, "C.UTF-8"); return mblen("ö", 2);', "#include <locale.h>"],
    ["multi-character-constant", "printf(\"%d\", L'ж');"],
  ])("%s: %s", (id, body, outside = "") => {
    expect(offering(compileC(program(body, outside)).diagnostics)).toContain(id);
    expect(compileC(program(body, outside), { flags: ["-pc"] }).messages).toEqual([]);
  });
});

test.each([
  'printf("%d", 100000 * 100000);',
  "unsigned char c; while ((c = getchar()) != EOF) putchar(c);",
  "int n = 4003600000000014; return n;",
  "#ifndef SIZE\n#error SIZE is needed\n#endif",
  "#ifndef __linux__\n#error Linux only\n#else\n#include <linux/none.h>\n#endif",
  '#ifdef __linux__\nputs("L");\n#else\nputs("?");\n#endif\nreturn totl;',
])("no offer where -pc would not help: %s", (body) => {
  const { diagnostics } = compileC(program(body));
  expect(diagnostics).not.toEqual([]);
  expect(offering(diagnostics)).toEqual([]);
});

test.each([
  ['#ifdef __linux__\nputs("L");\n#else\nputs("other");\n#endif', ""],
  [
    "",
    "#ifdef __GNUC__\n#define UNUSED __attribute__((unused))\n#endif\n#ifdef __GNUC__\n__attribute__((noinline))\n#endif",
  ],
  ['FILE *f = fopen("a.bmp", "rb"); unsigned char b[54]; fread(b, 1, 54, f);', ""],
  ['FILE *f = fopen("a.bmp", "rb"); fread(&h, sizeof h, 1, f); h.size = __builtin_bswap32(h.size);', header],
  ['FILE *f = fopen("index.dat", "wb"); fwrite(&h, sizeof h, 1, f); puts("see a.bmp");', header],
  ['wprintf(L"Köln");', ""],
])("a portable program is left alone: %s %s", (body, outside) => {
  expect(compileC(program(body, outside)).messages).toEqual([]);
});

describe("a run offers -pc", () => {
  const stdin = "9780000000002\n";
  test.each([
    ["number-too-large", 'long n; scanf("%ld", &n);'],
    ["number-too-large", 'return atol("9780000000002") < 0;'],
    ["number-too-large", 'return strtoul("9780000000002", NULL, 10) == 0;'],
    ["misaligned-access", "static int words[4]; int *volatile p = (int *)((char *)words + 1); *p = 1;"],
  ])("%s: %s", (id, body) => {
    expect(offering(runC(program(body), { stdin }).outcome?.messages)).toEqual([id]);
    expect(runC(program(body), { stdin, flags: ["-pc"] })).toMatchObject({ status: 0, messages: [] });
  });

  test.each([
    ["number-too-large", 'long n; scanf("%ld", &n);'],
    ["signed-overflow", "long n = 1; for (int i = 1; i <= 20; i++) n *= i;"],
    ["bad-shift", "time_t n = 1; int i = 40; n <<= i;"],
  ])("under Check, %s: %s", (id, body) => {
    expect(offering(checkC(program(body), { stdin }).outcome?.messages)).toEqual([id]);
    expect(checkC(program(body), { stdin, flags: ["-pc"] })).toMatchObject({ status: 0, messages: [] });
  });

  test.each([
    'errno = 0; strtol("9780000000002", NULL, 10); return errno != ERANGE;',
    'strtol("99999999999999999999999", NULL, 10); strtol("-2147483648", NULL, 10);',
    'int n; scanf("%d", &n);',
    "int *volatile p = (int *)1; *p = 1;",
  ])("but not for %s", (body) => {
    expect(offering(runC(program(body, "#include <errno.h>"), { stdin }).outcome?.messages)).toEqual([]);
  });
});

test("numbers that are read from a file are doubted only if the program did not write it", async () => {
  const driver = nodeDriver();
  const bytes = Uint8Array.of(7, 0, 0, 0);
  const reader = 'int n = 0; FILE *f = fopen("n.dat", "rb"); fread(&n, sizeof n, 1, f); printf("%d", n);';
  const writer = 'int m = 7; FILE *g = fopen("n.dat", "wb"); fwrite(&m, sizeof m, 1, g); fclose(g);';
  const run = async (body: string, rest: Partial<RunDescription> = {}) => {
    const description = { files: filesOf(program(body)), binaryFiles: [{ name: "n.dat", bytes }], ...rest };
    const { stdout, messages } = await driver.run(await prepare(description, toolchain));
    return [new TextDecoder().decode(stdout), ...offering(messages)];
  };
  expect(await run(reader)).toEqual(["117440512", "foreign-byte-order"]);
  expect(await run(reader, { flags: ["-pc"] })).toEqual(["7"]);
  expect(await run(writer + reader)).toEqual(["7"]);
  expect(await run(reader, { diskChanges: [{ name: "n.dat", bytes: bytes.toReversed() }] })).toEqual(["7"]);
});
