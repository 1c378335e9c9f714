/** Each `.out` is what its program prints with GCC 12 and glibc 2.36 on x86-64, run as `main` with LC_ALL=C.UTF-8. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkC, runC } from "../support/run-c.ts";

const folder = join(import.meta.dirname, "glibc");
const read = (name: string) => readFileSync(join(folder, name), "utf8");
const flags = ["-pc", "-w"];
const program = (headers: string, body: string) =>
  `${headers.replace(/\S+ ?/g, (name) => `#include <${name.trim()}.h>\n`)}int main(void)\n{\n${body}\n}\n`;

describe("the library under -pc", () => {
  test.each(readdirSync(folder).filter((name) => name.endsWith(".c")))("prints what glibc does for %s", (name) => {
    for (const run of [runC, checkC]) {
      const { stdout, status, messages } = run(read(name), { flags });
      expect({ stdout, status, messages }).toEqual({
        stdout: read(name.replace(/c$/, "out")),
        status: 0,
        messages: [],
      });
    }
  });

  test("words a failed assertion as glibc does", () => {
    const { stderr, status } = runC(program("assert", "assert(1 > 2);"), { flags: ["-pc", "-ansi"] });
    expect({ stderr, status }).toEqual({ stderr: "main: main.c:4: main: Assertion `1 > 2' failed.\n", status: 134 });
  });

  test("ends with Linux's number of a signal", () => {
    const { status, outcome } = runC(program("signal", "raise(SIGUSR1);"), { flags });
    expect([status, outcome?.signal]).toEqual([138, "SIGUSR1"]);
  });

  test("warns when printf follows wprintf, and prints nothing for it", () => {
    const { stdout, messages } = runC(program("wchar", 'wprintf(L"é1");\nprintf("2");'), { flags });
    expect(stdout).toBe("?1");
    expect(messages).toMatchObject([{ id: "stream-orientation", severity: "warning", line: 5 }]);
  });

  test("groups digits in an English locale, and tells its categories apart", () => {
    const body = `setlocale(LC_NUMERIC, "en_US.UTF-8");
      printf("%'d %'u %'12.2f %'x %d %s ", -1234567, 123, 1234.5, 0x12345, 1000, localeconv()->thousands_sep);
      char *saved = strdup(setlocale(LC_ALL, NULL));
      setlocale(LC_ALL, "pt_BR.utf8");
      printf("%'d %d ", 1000, (int)MB_CUR_MAX);
      setlocale(LC_ALL, saved);
      printf("%'d %d", 1000, (int)MB_CUR_MAX);`;
    const { stdout } = runC(program("locale stdio stdlib string", body), { flags });
    expect(stdout).toBe("-1,234,567 123     1,234.50 12345 1000 , 1000 6 1,000 1");
  });

  test("enforces a file's permissions", () => {
    const body = `close(creat("f", 0444));
      printf("%d %d %d", !fopen("f", "r"), access("f", W_OK), !fopen("f", "w"));
      printf(" %m");`;
    expect(runC(program("fcntl stdio unistd", body), { flags }).stdout).toBe("0 -1 1 Permission denied");
  });

  test("gives an undeclared function its real type, unless the program has its own", () => {
    const source = `int twice(void) { return (int)floor(2.5) + round(1); }
      int main(void) { printf("%.1f %zu %c %d", atof("1.5") + floor(1), strlen("abc"), *getenv("A"), twice()); }
      int round(int n) { return n + 5; }`;
    expect(runC(source, { flags, env: { A: "z" } }).stdout).toBe("2.5 3 z 8");
  });
});
