import { describe, expect, test } from "vitest";
import { Process } from "../../../runtime/os/process.ts";
import { sgiAbiNames } from "../support/abis.ts";
import { compileC, runC, type Setup } from "../support/run-c.ts";

const includes = ["assert", "signal", "stdio", "stdlib", "string", "unistd"].map((name) => `#include <${name}.h>\n`);
const program = (body: string, before = "") => `${includes.join("")}${before}\nint main() { ${body} }`;
const run = (body: string, setup: Setup = {}, before = "") => runC(program(body, before), { limit: 1e8, ...setup });
const onTerminal = { terminal: { stdin: true, stdout: true } };

describe("ending", () => {
  test("exit runs its handlers last first, flushes, and keeps eight bits of the status", () => {
    const handlers = 'void a(void) { printf("a"); } void b(void) { printf("b"); }';
    expect(run("atexit(a); atexit(b); exit(258);", {}, handlers)).toMatchObject({ stdout: "ba", status: 2 });
  });

  test("abort does not flush, and a handler that returns does not stop it", () => {
    const result = run('signal(SIGABRT, h); printf("lost"); abort();', {}, 'void h(int n) { write(1, "h", 1); }');
    expect(result).toMatchObject({ stdout: "h", status: 134 });
  });

  test.each(["-xansi", "-ansi", "-cckr"])("a failed assertion names itself under %s", (mode) => {
    const { stderr, status } = run("int n = 0; assert(n > 0);", { flags: [mode] });
    expect({ stderr, status }).toEqual({ stderr: "Assertion failed: n > 0, file main.c, line 8\n", status: 134 });
  });

  test("NDEBUG leaves an assertion unevaluated", () => {
    expect(run("assert(!puts(0));", { flags: ["-DNDEBUG"] }).status).toBe(0);
  });
});

describe("buffering", () => {
  const mixed = 'printf("a\\nb"); write(1, "c", 1);';

  test("a terminal gets each line, and a pipe everything at the end", () => {
    expect(run(mixed, onTerminal).stdout).toBe("a\ncb");
    expect(run(mixed).stdout).toBe("ca\nb");
    expect(run(`setbuf(stdout, NULL); ${mixed}`).stdout).toBe("a\nbc");
  });

  test("a prompt shows before a read waits, and scanf does not wait for more than it needs", () => {
    const { executable } = compileC(program('int n; printf("n? "); scanf("%d", &n); return n;'));
    if (!executable) throw new Error("The program did not compile.");
    let shown = "";
    const host = { write: (_: string, bytes: Uint8Array) => (shown += Buffer.from(bytes)), now: () => 0 };
    const guest = new Process(executable, { args: ["main"], env: {}, files: {}, ...onTerminal }, host);
    expect([guest.run(1e6).state, shown]).toEqual(["input", "n? "]);
    guest.provideInput(Buffer.from("42\n"));
    expect(guest.run(1e6)).toMatchObject({ state: "ended", outcome: { status: 42 } });
  });

  test("gets drops the newline, and fflush(stdin) loses nothing", () => {
    const body = 'char s[9]; while (gets(s)) { printf("[%s]", s); fflush(stdin); }';
    expect(run(body, { stdin: "a\n\nb" }).stdout).toBe("[a][][b]");
  });

  test("perror writes the text of errno", () => {
    expect(run('fopen("none", "r"); perror("none");').stderr).toBe("none: No such file or directory\n");
  });
});

describe("misuse ends the run with a reason", () => {
  test.each([
    ["char *p = malloc(9); free(p); free(p);", "double-free"],
    ["char *p = malloc(90); free(p + 16);", "invalid-free"],
    ["char s[9], *p = s; free(p);", "invalid-free"],
    ["char *p = malloc(9), *q = malloc(9); memset(p, 'x', 40); free(q);", "heap-corruption"],
    ["void **p = malloc(9); free(p); *p = p; malloc(9); malloc(9);", "heap-corruption"],
    ['int *p = 0; sscanf("1", "%d", p);', "null-dereference"],
  ])("%s", (body, id) => {
    expect(run(body).outcome?.messages.map((message) => message.id)).toEqual([id]);
  });
});

describe("traditional programs", () => {
  test.each(sgiAbiNames)("<varargs.h> works under -%s", (abi) => {
    const source = `#include <stdio.h>
      #include <varargs.h>
      say(va_alist) va_dcl { va_list list; char *format; va_start(list); format = va_arg(list, char *); vprintf(format, list); }
      main() { say("%d %.1f %s", 1, 2.5, "three"); }`;
    expect(runC(source, { flags: ["-cckr", `-${abi}`] }).stdout).toBe("1 2.5 three");
  });

  test.each(["-cckr", "-ansi"])("<stdbool.h> and <stdint.h> mean the same under %s", (mode) => {
    const before = "#include <stdbool.h>\n#include <stdint.h>";
    const body = 'bool b = 4; printf("%d %d", b, (int)(UINT64_C(1) << 40 >> 39));';
    expect(run(body, { flags: [mode] }, before).stdout).toBe("1 2");
  });

  test("the library's data and functions need no header", () => {
    const source = `extern int errno, sys_nerr; extern char *sys_errlist[], **environ, *tzname[]; char *malloc(), *index();
      main() { open("none", 0); printf("%s %d %s %s %s", sys_errlist[errno], sys_nerr, *environ, *tzname, index("a:b", ':')); cfree(malloc(1)); }`;
    const { stdout } = runC(source, { flags: ["-cckr"], env: { A: "1" } });
    expect(stdout).toBe("No such file or directory 152 A=1 GMT :b");
  });

  test.each(["-cckr", "-ansi", "-xansi"])(
    "a program's own getline and write leave the library alone under %s",
    (mode) => {
      const source = `#include <stdio.h>
      int getline(s, limit) char s[]; int limit; { return limit; }
      int write() { return 0; }
      int main() { printf("%d", getline("", 7)); return 0; }`;
      expect(runC(source, { flags: [mode] }).stdout).toBe("7");
    },
  );
});
