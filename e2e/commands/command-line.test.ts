import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decodeLink } from "../../app/work/link.ts";
import { cprism, folderWith } from "./support/command-line.ts";

const program = (body: string) =>
  `#include <stdio.h>\n#include <stdlib.h>\nint main(int argc, char **argv) {\n${body}\n}\n`;
const runBody = (body: string, args: string[] = [], options = {}) =>
  cprism(folderWith({ "a.c": program(body) }), ["run", "a.c", ...args], options);

describe("run", () => {
  test("passes on the streams, the arguments and the status", () => {
    const body = 'int n; scanf("%d", &n); printf("%d %s\\n", n, argv[2]); fputs("é", stderr); return argc;';
    expect(runBody(body, ["--", "--help", "b c"], { input: "41" })).toEqual({
      status: 3,
      stdout: "41 b c\n",
      stderr: "é",
    });
  });

  test("notes a message id that does not exist, and goes on", () => {
    expect(runBody("return 3;", ["-woff", "no-efect,unused-name"])).toMatchObject({
      status: 3,
      stderr: 'cprism: The compiler has no message with the id "no-efect". Did you mean "no-effect"?\n',
    });
  });

  test("gives the guest only the manual's variables and those asked for", () => {
    const body = 'printf("%s %s %d", getenv("A"), getenv("MP_BLOCKTIME"), !getenv("PRIVATE"));';
    expect(runBody(body, ["--env", "A=x=y"], { env: { MP_BLOCKTIME: "5", PRIVATE: "1" } }).stdout).toBe("x=y 5 1");
  });

  test("gives the guest only copies of the files asked for", () => {
    const body =
      'FILE *f = fopen("in.txt", "r+"); printf("%c %d", getc(f), !fopen("other.txt", "r")); rewind(f); putc(33, f);';
    const folder = folderWith({ "a.c": program(body), "in.txt": "xyz", "other.txt": "" });
    expect(cprism(folder, ["run", "--file", "in.txt", "a.c"]).stdout).toBe("x 1");
    expect(readFileSync(join(folder, "in.txt"), "utf8")).toBe("xyz");
  });

  test("finds headers beside the source and through -I", () => {
    const folder = folderWith({
      "src/a.c": '#include "near.h"\n#include <far.h>\nint main(void) { return NEAR + FAR + EXTRA; }',
      "src/near.h": "#define NEAR 1",
      "include/far.h": "#define FAR 2",
    });
    expect(cprism(folder, ["run", "-I", "include", "-DEXTRA=4", "src/a.c"])).toMatchObject({ status: 7, stderr: "" });
  });

  test("says when -I names a system folder or none, and goes on", () => {
    const { status, stderr } = runBody("return 3;", ["-I/usr/include/SDL2", "-I", "/usr/include", "-Igone", "-I."]);
    expect([status, ...stderr.trimEnd().split("\n")]).toEqual([
      3,
      expect.stringContaining("-I /usr/include/SDL2 does not reach this computer's headers"),
      expect.stringContaining("-I /usr/include does not reach"),
      "cprism: -I gone finds nothing: there is no such folder.",
    ]);
  });

  test("names the program after its first file, and lets it open its source as __FILE__", () => {
    const source = program('printf("%s %c", argv[0], getc(fopen(__FILE__, "r")));');
    const folder = folderWith({ "src/own.c": source });
    for (const path of ["own.c", "./own.c", "../src/own.c", join(folder, "src/own.c"), "."])
      expect(cprism(join(folder, "src"), ["run", path]).stdout).toBe("own #");
    expect(cprism(folder, ["run", "-"], { input: source }).stdout).toBe("stdin #");
  });

  test("--check chooses a seed and prints it with a finding, which it repeats", () => {
    const folder = folderWith({ "a.c": program("int row[2]; return row[argc + 1];") });
    const { stderr } = cprism(folder, ["run", "--check", "--report=r", "a.c"]);
    const { seed } = JSON.parse(readFileSync(join(folder, "r"), "utf8"));
    expect(stderr).toContain(`--seed=${seed}.`);
    expect(cprism(folder, ["run", "--check", `--seed=${seed}`, "a.c"]).stderr).toBe(stderr);
  });

  test("a clean --check says what it did not try", () => {
    const folder = folderWith({ "a.c": "int main(void) {\n#pragma omp parallel\n{ }\nreturn 0; }\n" });
    const words = ["run", "--check", "--report=r", "--env", "OMP_NUM_THREADS=2", "a.c"];
    expect(cprism(folder, [...words, "-mp"]).stderr).toMatch(/^Check found no faults.* other schedules /);
    expect(JSON.parse(readFileSync(join(folder, "r"), "utf8")).untried).toEqual(["input", "schedules"]);
    expect(cprism(folder, words).stderr).toContain("Other input was not tried");
  });

  test("prints a compile error in the form that editors read", () => {
    const { status, stderr } = runBody("    total = 1;");
    expect(status).toBe(1);
    expect(stderr.split("\n")[0]).toBe('a.c:4:5: error: "total" is not declared. [undeclared-identifier]');
  });

  test("reports a crash with its signal, line and call stack", () => {
    const folder = folderWith({ "a.c": "int get(int *p) {\n  return *p;\n}\nint main(void) {\n  return get(0);\n}\n" });
    const { status, stderr } = cprism(folder, ["run", "--report=out.json", "a.c"]);
    expect(status).toBe(139);
    expect(stderr).toMatch(/^a\.c:2:\d+: runtime error: .*\[null-dereference\]\n/);
    expect(stderr).toMatch(/get at a\.c:2:\d+\n\s+main at a\.c:5:/);
    const report = JSON.parse(readFileSync(join(folder, "out.json"), "utf8"));
    expect(report).toMatchObject({
      outcome: "signal",
      signal: "SIGSEGV",
      messages: [{ id: "null-dereference", line: 2 }],
    });
    expect(report.instructions).toBeGreaterThan(0);
  });

  test("ends an endless program at the time limit", () => {
    const { status, stderr } = runBody("for (;;) {}", ["--time-limit=0.2"]);
    expect(status).toBe(124);
    expect(stderr).toContain("[time-limit]");
  });
});

describe("cc", () => {
  const files = { "a.c": "#define TWICE(x) (2 * (x))\nint f(int n) { return TWICE(n); }\n" };

  test("says nothing about a clean file", () => {
    expect(cprism(folderWith(files), ["cc", "a.c"])).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("-E prints the preprocessed text", () => {
    expect(cprism(folderWith(files), ["cc", "-E", "a.c"]).stdout).toContain("return (2 * (n));");
  });

  test("-E passes on characters that only the compiler would refuse", () => {
    const folder = folderWith({ "mail.c": "#define HOST example\nme@HOST # `x`\n" });
    expect(cprism(folder, ["cc", "-E", "mail.c"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("me@example # `x`"),
    });
  });

  test("-S writes assembly to the file given", () => {
    const folder = folderWith(files);
    expect(cprism(folder, ["cc", "-o32", "-S", "-o", "a.s", "a.c"]).status).toBe(0);
    expect(readFileSync(join(folder, "a.s"), "utf8")).toMatch(/^f:/m);
  });

  test("links a whole program, unless given -c", () => {
    const folder = folderWith({ "a.c": "int f(void);\nint main(void) { return f(); }" });
    expect(cprism(folder, ["cc", "a.c"]).stderr).toMatch(/^a\.c:2:25: error: .*\[undefined-symbol\]/);
    expect(cprism(folder, ["cc", "-c", "a.c"]).status).toBe(0);
  });
});

test("share puts the sources, their headers and the options in a link", () => {
  const folder = folderWith({ "p/src/a.c": '#include "b.h"\n', "p/inc/b.h": "int b;\n", "in.txt": "7\n" });
  const args = [
    "share",
    "--base=https://example.org/c/",
    "-cckr",
    "-I",
    "p/inc",
    "--stdin",
    "in.txt",
    "p/src/a.c",
    "--",
    "x",
  ];
  const link = new URL(cprism(folder, args).stdout);
  expect(link.origin + link.pathname).toBe("https://example.org/c/");
  expect(decodeLink(link.hash)).toMatchObject({
    work: {
      files: [
        { name: "src/a.c", text: '#include "b.h"\n' },
        { name: "inc/b.h", text: "int b;\n" },
      ],
      flags: ["-cckr", "-Iinc"],
      args: ["x"],
      stdin: "7\n",
    },
  });
});

test.each(["run", "cc", "explain", "compare", "modernize", "share", "serve"])("%s has help", (command) => {
  const { status, stdout } = cprism(".", [command, "--help"]);
  expect(status).toBe(0);
  expect(stdout).toContain(`Usage: cprism ${command}`);
});

test.each([
  [["rnu", "a.c"], 'Did you mean "cprism run"?'],
  [["run"], "Name at least one C file."],
  [["run", "missing.c"], 'Cannot read "missing.c"'],
  [["run", "a.c", "12"], 'go after "--"'],
  [["run", "-ckr", "a.c"], "Did you mean -cckr?"],
  [["run", "--engine=fast", "a.c"], "--engine must be one of"],
  [["run", "--sede=1", "a.c"], "Did you mean --seed?"],
  [["cc", "-E", "-o", "a.c", "a.c"], "would overwrite the source"],
])("%j is wrong usage", (args, text) => {
  const { status, stderr } = cprism(folderWith({ "a.c": program("") }), args);
  expect(status).toBe(2);
  expect(stderr).toContain(text);
});
