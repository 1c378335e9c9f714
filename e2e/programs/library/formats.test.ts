import { describe, expect, test } from "vitest";
import { checkC, compileC } from "../support/run-c.ts";

const includes = "#include <stdio.h>\n#include <stdlib.h>\n#include <wchar.h>\n";
const locals = "int n = 1; long big; short small; char text[8], *kept; wchar_t wide[8]; const char *format;";
const program = (body: string) => `${includes}int main(void)\n{\n${locals}\n${body}\nreturn 0;\n}\n`;
const warningsOf = (body: string, abi: string) =>
  compileC(program(body), { flags: [abi] })
    .messages.filter(({ severity }) => severity !== "remark")
    .map(({ id }) => id);

describe.each(["-n32", "-pc"])("under %s", (abi) => {
  test("the compiler accepts numbered, allocating and wide formats", () => {
    const calls = `printf("%2$s %1$*3$d %2$s %m %1$'d", n, "a", 4); scanf("%2$d %1$7s", text, &n);
      scanf_s("%s %*s %d", text, sizeof text, &n); scanf("%ms %7ls %lc", &kept, wide, wide); wprintf(L"é %ls %s %lc %d", wide, text, wide[0], n);`;
    expect(warningsOf(calls, abi)).toEqual([]);
  });

  test.each([
    ['printf("%2$d %1$d", n, "a");', "format-mismatch"],
    ['printf("%2$d %1$d", n);', "format-argument-count"],
    ['printf("%1$d %d", n, n);', "numbered-arguments"],
    ['printf("%1$d %3$d", n, n, n);', "numbered-arguments"],
    ['scanf("%ms", text);', "format-mismatch"],
    ['scanf("%md", &n);', "invalid-format"],
    ['scanf_s("%s %d", text, &n);', "missing-array-size"],
    ['scanf_s("%d %c", &n, text);', "missing-array-size"],
    ['snprintf(text, 8, "%s", n);', "format-mismatch"],
    ['wprintf(L"%d", 1.5);', "format-mismatch"],
    ['wscanf(L"%d", n);', "missing-ampersand"],
  ])("the compiler warns of %s", (body, id) => {
    expect(warningsOf(body, abi)).toEqual([id]);
  });

  test.each([
    ['format = "%2$s %1$d"; printf(format, "a", n);', '%2$s in "printf" needs a char *'],
    ['format = "%1$*2$d"; printf(format, n);', "has no argument for %1$*2$d"],
    ['format = "%ms"; sscanf("a", format, text);', "needs a char **"],
    ['sscanf_s("a", "%s", text);', "no argument for the size after %s"],
    ['swprintf(wide, 8, L"%f", n);', "needs a double"],
    ['sscanf("abcdefghij", "%ls", wide);', '"wide"'],
    ['sscanf("a", "%ms", &kept); kept = 0;', '"sscanf"'],
    ['sscanf("2147483648", "%d", &n);', "read 2147483648, but an int holds only -2147483648 to 2147483647"],
    ['sscanf("10000", "%hx", &small);', "an unsigned short holds only 0 to 65535"],
    ['sscanf("99999999999999999999", "%ld", &big);', "No integer type holds it"],
    ['n = atoi(" -3000000000 m");', '"atoi" read -3000000000, but'],
  ])("Check stops at %s", (body, words) => {
    const { messages } = checkC(program(body), { flags: [abi, "-w"] });
    expect(messages.map(({ message, why }) => `${message} ${why}`)).toEqual([expect.stringContaining(words)]);
  });

  test("Check lets the extremes of a type be read", () => {
    const body =
      'sscanf("-2147483648 -1 99999999999", "%d %hu %*d", &n, &small); printf("%d %d %d", n, small, atoi("2147483647"));';
    const { stdout, messages } = checkC(program(body), { flags: [abi, "-w"] });
    expect({ stdout, messages }).toEqual({ stdout: "-2147483648 -1 2147483647", messages: [] });
  });
});

test("on a PC, a wide string is no string", () => {
  const [{ id, fix }] = compileC(program('printf("%s", wide);'), { flags: ["-pc"] }).diagnostics.filter(
    ({ severity }) => severity === "warning",
  );
  expect([id, fix?.title]).toEqual(["format-mismatch", 'Use "%ls"']);
});

test("Check finds a race between C11 threads that hold different locks", () => {
  const source = `#include <threads.h>
    mtx_t locks[2]; int total;
    int add(void *lock) { mtx_lock(lock); total++; return mtx_unlock(lock); }
    int main(void) { thrd_t other; thrd_create(&other, add, locks); add(locks + 1); return thrd_join(other, 0); }`;
  expect(checkC(source, { seed: 1 }).messages).toMatchObject([{ id: "data-race", line: 3 }]);
});
