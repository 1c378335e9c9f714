/** The calls are read from the sources, but their worker is the one that `npm run build:api` made. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import {
  compare,
  compile,
  explain,
  makeLink,
  modernize,
  readLink,
  readProject,
  run,
} from "../../app/node/api/index.ts";
import { packageRoot } from "../../app/node/paths.ts";
import { encodeLink } from "../../app/work/link.ts";
import { zipOf } from "../programs/support/zips.ts";
import { cprism, folderWith } from "./support/command-line.ts";

const main = (body: string) =>
  `#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\nint main(int n, char **v) { ${body} }`;

test("compile gives the linker's messages too, and cannot include the caller's files", async () => {
  expect(await compile({ "a.c": '#include "a.h"\nint main() { return A; }', "a.h": "#define A 0" })).toEqual({
    ok: true,
    messages: [],
  });
  expect(await compile("int f(void);\nint main() { return f(); }")).toMatchObject({
    ok: false,
    messages: [{ severity: "error", line: 2 }],
  });
  expect((await compile('#include "package.json"')).messages).toMatchObject([
    { file: "main.c", line: 1, severity: "error" },
  ]);
});

test("run gives a program its arguments, environment, input and files, and hands back what it made", async () => {
  const source = main(`printf("%s %s %s %c %c", v[0], v[1], getenv("E"), getchar(), fgetc(fopen("in", "r")));
    fputs("é", stderr); fputs("x", fopen("out", "w")); return getchar() == EOF ? 7 : 0;`);
  const result = await run(
    { "a.c": Buffer.from(source, "utf16le") },
    { args: ["b"], env: { E: "c" }, stdin: "d", files: { in: "e" } },
  );
  expect(result).toMatchObject({ outcome: "exit", status: 7, stdout: "a b c d e", stderr: "é" });
  expect([...result.files.out]).toEqual([120]);
});

test.each([
  ["for (;;);", { timeLimit: 0.05 }, { outcome: "time-limit", status: 124, messages: [{ id: "time-limit" }] }],
  ["sleep(1000);", { timeLimit: 0.05 }, { outcome: "time-limit" }],
  ['for (;;) puts("ab");', { outputLimit: 4 }, { outcome: "output-limit", status: 124, stdout: "ab\na" }],
  ['puts("ab");', { outputLimit: 2 }, { outcome: "output-limit", stdout: "ab" }],
  ['puts("ab");', { outputLimit: 3 }, { outcome: "exit", stdout: "ab\n" }],
  ["return *v[n];", {}, { outcome: "signal", signal: "SIGSEGV", status: 139 }],
  ["return n + 2147483647;", { check: true }, { outcome: "finding", status: 1, messages: [{ id: "signed-overflow" }] }],
  ["return q;", {}, { outcome: "compile-error", status: 1 }],
])("%s with %o", async (body, settings, expected) => {
  expect(await run(main(body), settings)).toMatchObject(expected);
});

test("compare names the rule", async () => {
  const source = "int main() { unsigned short n = 1; return n - 2 < 0; }";
  const { verdict, left, right, differences } = await compare(source);
  expect([verdict, left.status, right.status]).toEqual(["different", 0, 1]);
  expect(differences).toContainEqual(expect.objectContaining({ rule: "small-unsigned-promotion", matters: true }));
  expect((await compare(source, { left: ["-c99"] })).verdict).toBe("same");
});

test("files leaves the sources out unless the program changed them, and is what was given if nothing ran", async () => {
  const files = { "./in": "e" };
  expect(Object.keys((await run(main('return !fopen("main.c", "r");'), { files })).files)).toEqual(["in"]);
  expect(Object.keys((await run(main('fputs("x", fopen("main.c", "a")); remove("in");'), { files })).files)).toEqual([
    "main.c",
  ]);
  expect((await run("wrong", { files })).files).toEqual({ "./in": Buffer.from("e") });
});

test("a call takes its settings as they are when it is made", async () => {
  const [args, stdin] = [["a"], Buffer.from("b")];
  const source = main('printf("%s%c", v[1], getchar());');
  const results = Array.from({ length: availableParallelism() + 2 }, () => run(source, { args, stdin }));
  args[0] = "x";
  stdin.fill("x");
  expect((await Promise.all(results)).at(-1)?.stdout).toBe("ab");
});

test("a simulated run has the figures of --report", async () => {
  const source = `double a[4096];
    int main(void) {
      #pragma omp parallel for schedule(static, 1)
      for (int i = 0; i < 4096; i++) a[i] += i;
    }`;
  const folder = folderWith({ "main.c": source });
  cprism(folder, ["run", "-mp", "--simulate", "--preset=small", "--cpus=4", "--report=report.json", "main.c"]);
  const { stdout, stderr, files, ...report } = await run(source, {
    flags: ["-mp"],
    simulate: true,
    preset: "small",
    cpus: 4,
  });
  expect(report).toEqual(JSON.parse(readFileSync(join(folder, "report.json"), "utf8")));
  expect(report).toMatchObject({ machine: { preset: "SMALL", threads: 4 }, workers: 1, seed: expect.any(Number) });
});

test("the seed that a checked run chose repeats it, and either engine gives the same", async () => {
  const source = `#include <time.h>\n${main('printf("%ld", (long)time(0));')}`;
  const first = await run(source, { check: true });
  expect(await run(source, { check: true, seed: first.seed })).toEqual(first);
  const [interpreted, translated] = await Promise.all(
    (["interpreter", "translator"] as const).map((engine) => run(source, { engine, seed: first.seed })),
  );
  expect([interpreted.stdout, translated.stdout]).toEqual([first.stdout, first.stdout]);
});

test("a terminal gives a line for each read", async () => {
  const source = main('char b[9]; printf("%d %d %d", isatty(0), isatty(1), (int)read(0, b, 9));');
  expect((await run(source, { stdin: "a\nb\n" })).stdout).toBe("0 0 4");
  expect((await run(source, { stdin: "a\nb\n", terminal: true })).stdout).toBe("1 1 2");
  expect((await run(source, { stdin: Uint8Array.of(255, 10), terminal: true })).stdout).toBe("1 1 2");
});

test("compare takes the CPUs and the seed", async () => {
  const source = `#include <omp.h>\n#include <time.h>\n${main('printf("%d %ld", omp_get_num_procs(), (long)time(0));')}`;
  const settings = { flags: ["-mp"], cpus: 3, seed: 77 };
  const { left, right } = await compare(source, { ...settings, left: ["-xansi"], right: ["-c99"] });
  const { stdout } = await run(source, settings);
  expect([stdout[0], left.stdout, right.stdout]).toEqual(["3", stdout, stdout]);
});

test.each(["tokens", "ast", "conversions"] as const)("explain shows %s as the command does", async (show) => {
  const sources = {
    "a.c": "int a;",
    "b.c": '#include "b.h"\nint f(unsigned char c) { return c - N; }',
    "b.h": "#define N 2L",
  };
  const { stdout } = cprism(folderWith(sources), ["explain", "-cckr", `--show=${show}`, "--json", "b.c"]);
  const { ok, messages, ...data } = await explain(sources, { show, flags: ["-cckr"], file: "b.c" });
  expect([ok, data]).toEqual([true, JSON.parse(stdout)]);
});

test("explain shows what it can of a file with errors", async () => {
  expect(await explain("double d = 1; int e = q;")).toMatchObject({
    ok: false,
    messages: [{ id: "undeclared-identifier" }],
    conversions: [{ from: "int", to: "double" }],
  });
});

test("a link gives back a program that runs alike", async () => {
  const source = main(
    'printf("%s %d %d %d %c", v[1], N, fgetc(fopen("b", "r")), fgetc(fopen("bom", "r")), getchar());',
  );
  const files = { b: Uint8Array.of(0, 255), bom: new TextEncoder().encode("\ufeffx") };
  const shared = { flags: ["-D", "N=4"], args: ["a b"], env: { E: "1" }, stdin: "é", cpus: 2, seed: 0 };
  const settings = { ...shared, title: "T", panel: "ast", left: ["-DS=a b"], right: ["-64"] };
  const link = await makeLink(source, {
    ...settings,
    files: { ...files, t: "text" },
    base: "https://example.org/p/#old",
  });
  expect(link).toMatch(/^https:\/\/example\.org\/p\/#v1=/);
  const read = await readLink(link);
  expect(read).toEqual({ sources: { "main.c": source, t: "text" }, settings: { ...settings, files }, warnings: [] });
  expect((await run(read.sources, read.settings)).stdout).toBe((await run(source, { ...shared, files })).stdout);
});

test("links are those of the command, and the plain form is read too", async () => {
  const shared = cprism(folderWith({ "a.c": "int a;" }), ["share", "-64", "a.c"]).stdout;
  expect(await readLink(shared)).toEqual(await readLink(await makeLink({ "a.c": "int a;" }, { flags: ["-64"] })));
  expect(await readLink("#code=int+a%3B&flags=-ansii+-D+N+stray+-64")).toMatchObject({
    sources: { "main.c": "int a;" },
    settings: { flags: ["-D", "N", "-64"] },
    warnings: [expect.stringContaining("-ansii"), expect.stringContaining("stray")],
  });
});

test("a link's program finds the files as earlier runs left them", async () => {
  const files = ["main.c", "gone", "kept"].map((name) => ({ name, text: "" }));
  const diskChanges = [{ name: "gone" }, { name: "kept", bytes: Uint8Array.of(1) }];
  const { sources, settings } = await readLink(encodeLink({ files, diskChanges }));
  expect([Object.keys(sources), settings.files]).toEqual([["main.c", "kept"], { kept: Uint8Array.of(1) }]);
});

test("a link that cannot be read or made is a clear error", async () => {
  await expect(readLink((await makeLink(main(""))).slice(0, -9))).rejects.toThrow("damaged");
  await expect(readLink("https://example.org/")).rejects.toThrow("no link to a program");
  await expect(readLink(encodeLink({ files: [{ name: "a.h", text: "" }] }))).rejects.toThrow("no C file");
  await expect(makeLink({ "../a.c": "" })).rejects.toThrow("cannot go into a link");
  await expect(makeLink("", { files: { "main.c": "" } })).rejects.toThrow("both a source and a file");
});

test.each([
  ["Did you mean -ansi?", TypeError, () => compile("", { flags: ["-ansii"] })],
  ['end in ".c"', TypeError, () => compile({ "a.txt": "" })],
  ["start with a dash", TypeError, () => compare("", { left: ["cckr"] })],
  ["from 1 to 64", RangeError, () => run("", { cpus: 65 })],
  ["seed must be", RangeError, () => compare("", { seed: -1 })],
  ["above 0", RangeError, () => run("", { timeLimit: 0 })],
  ["needs simulate", TypeError, () => run("", { preset: "small" })],
  ['"translator"', RangeError, () => run("", { engine: "jit" as never })],
  ["string or a Uint8Array", TypeError, () => run({ "a.c": 1 as never })],
  ["stdin must be", TypeError, () => run("", { stdin: 1 as never })],
  ['"tokens"', RangeError, () => explain("", { show: "ir" as never })],
  ['"main.c"', RangeError, () => explain("", { file: "b.c" })],
  ["one at a time", TypeError, () => explain({ "a.c": "", "b.c": "" })],
  ["whole address", TypeError, () => makeLink("", { base: "prism" })],
])("a wrong setting is refused: %s", async (words, kind, call) => {
  const error = await call().catch((thrown) => thrown);
  expect([error.constructor, error.message]).toEqual([kind, expect.stringContaining(words)]);
});

/** On the caller's thread, neither call below would let more than a few ticks through. */
async function ticksDuring(call: () => Promise<unknown>) {
  await compile("");
  let ticks = 0;
  const timer = setInterval(() => ticks++, 1);
  await call();
  clearInterval(timer);
  return ticks;
}

test("a timer keeps ticking while an endless loop is compared", async () => {
  const call = async () =>
    expect((await compare("main() { for (;;); }", { timeLimit: 0.3 })).verdict).toBe("undecided");
  expect(await ticksDuring(call)).toBeGreaterThan(20);
});

test("a timer keeps ticking while 13,000 lines are compiled", async () => {
  const lines = Array.from({ length: 13_000 }, (_, index) => `int f${index}(int n) { return n + ${index}; }\n`);
  const call = async () => expect((await compile(`${lines.join("")}int main(void) {}`)).ok).toBe(true);
  expect(await ticksDuring(call)).toBeGreaterThan(20);
});

test("waiting for a worker uses none of a run's time", async () => {
  const sleepers = Array.from({ length: Math.max(2, availableParallelism()) }, () =>
    run(main("sleep(99);"), { timeLimit: 2.5 }),
  );
  expect((await run(main(""), { timeLimit: 2 })).outcome).toBe("exit");
  expect(new Set((await Promise.all(sleepers)).map(({ outcome }) => outcome))).toEqual(new Set(["time-limit"]));
});

test("a submission that exhausts the memory is a result, and the caller goes on and then ends by itself", () => {
  const script = `
    import * as prism from "${pathToFileURL(join(packageRoot, "dist", "api", "index.js"))}";
    const greedy = "int a[] = {" + "1,".repeat(1_500_000) + "};";
    const results = await Promise.all([
      ...["compile", "run", "compare", "explain"].map((call) => prism[call](greedy)),
      prism.run("int main(void) { return 7; }"),
    ]);
    console.log(JSON.stringify(results));`;
  const options = ["--max-old-space-size=64", "--input-type=module", "--eval", script];
  const { status, stdout, stderr } = spawnSync(process.execPath, options, { encoding: "utf8", timeout: 25_000 });
  expect([status, stderr]).toEqual([0, ""]);
  const messages = [{ id: "internal", severity: "error", why: expect.stringContaining("memory") }];
  expect(JSON.parse(stdout)).toMatchObject([
    { ok: false, messages },
    { outcome: "internal", status: 70, messages },
    { verdict: "internal", left: { messages }, right: { messages } },
    { ok: false, messages, conversions: [] },
    { outcome: "exit", status: 7 },
  ]);
});

test("modernize gives the new files, each change and the trial", async () => {
  expect(await modernize('main() { printf("%d\\n", getchar()); }', { stdin: "A" })).toMatchObject({
    ok: true,
    files: { "main.c": '#include <stdio.h>\nint main(void) { printf("%d\\n", getchar()); return 0; }' },
    changes: [{ kind: "prototype", line: 1 }, { kind: "header" }, { kind: "return" }],
    trial: { verdict: "same", after: { stdout: "65\n" } },
  });
});

test("readProject opens a zip or a folder as the command does, and main chooses among its programs", async () => {
  const files = {
    "lab/a.c": Buffer.from(main('printf("\xc1\xbd\xb8\xf6\xca\xfd\xb5\xc4\xba\xcd %d", N);'), "latin1"),
    "lab/b.c": main('printf("b");'),
    "lab/Makefile": "CFLAGS = -DN=7",
  };
  const { sources, settings, warnings } = await readProject(zipOf(files));
  expect(warnings.join(" ")).toMatch(/GBK.*-DN=7.*Several sources/);
  expect((await run(sources, settings)).stdout).toBe("两个数的和 7");
  expect((await run(sources, { main: "b.c" })).stdout).toBe("b");
  expect((await compile(sources, { flags: settings.flags })).ok).toBe(false);
  expect((await readLink(await makeLink(sources, { main: "b.c" }))).settings.main).toBe("b.c");
  expect((await readProject(folderWith(files), { main: "b.c" })).settings.main).toBe("b.c");
  const flags = ["-DN=1", "-finput-charset=cp1251"];
  expect((await run({ "a.c": files["lab/a.c"] }, { flags })).stdout).toBe("БЅёцКэµДєН 1");
  await expect(readProject(Buffer.from("no zip"))).rejects.toThrow("damaged");
});
