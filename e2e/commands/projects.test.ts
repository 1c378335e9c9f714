import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { decodeLink, encodeLink } from "../../app/work/link.ts";
import { packZip } from "../../app/work/zip.ts";
import { studentZips, zipOf } from "../programs/support/zips.ts";
import { cprism, folderWith } from "./support/command-line.ts";

const main = `#include <stdio.h>
#include <stdlib.h>
#include <omp.h>
#include "size.h"
static int first(char *name) { FILE *f = fopen(name, "r"); return f ? getc(f) : -1; }
int main(int argc, char **argv) {
  int n = 0;
  scanf("%d", &n);
  printf("%s %s %s %d %d %d %d %d %d", argv[0], argc > 1 ? argv[1] : "none", getenv("WHO"), n, SIZE, LEVEL,
    omp_get_num_procs(), first("raw.bin"), first("data.txt"));
  return 0;
}
`;
const work = {
  files: [
    { name: "zeta.c", text: "int zeta;\n" },
    { name: "main.c", text: main },
    { name: "include/size.h", text: "#define SIZE (int)sizeof(long)\n" },
    { name: "data.txt", text: "A" },
  ],
  binaryFiles: [{ name: "raw.bin", bytes: Uint8Array.of(255, 0) }],
  flags: ["-64", "-mp", "-Iinclude", "-DLEVEL=1"],
  args: ["arg"],
  env: { WHO: "me" },
  stdin: "7\n",
  cpus: 3,
  seed: 5,
  title: "Lab",
};
const link = `https://example.org/c/${encodeLink(work)}`;
const plain = (code: string, flags = "") => `#code=${encodeURIComponent(code)}&flags=${encodeURIComponent(flags)}`;
const workIn = (printed: string) => decodeLink(new URL(printed).hash);

const everyForm = () =>
  folderWith({
    "lab.zip": packZip(work),
    "link.txt": `${link}\n`,
    "lab.url": `[InternetShortcut]\r\nURL=${link}\r\n`,
    "mail.txt": `Here is my homework:\n\n${link.replace(/.{72}/g, "$&\n")}\n\nThank you.\n`,
    "notes.md": `See [${link}](${link}).\n`,
    "data.txt": "B",
    ...Object.fromEntries(Object.entries(unzipSync(packZip(work))).map(([name, bytes]) => [`lab/${name}`, bytes])),
  });

describe("a project", () => {
  test.each([
    ...["lab", "lab.zip", "link.txt", "lab.url", "mail.txt", "notes.md"].map((name) => [name, name]),
    ["an address", link],
    ["a fragment", encodeLink(work)],
    ["a fragment without #", encodeLink(work).slice(1)],
  ])("runs with its own settings from %s", (_, operand) => {
    expect(cprism(everyForm(), ["run", operand])).toEqual({
      status: 0,
      stdout: "zeta arg me 7 8 1 3 255 65",
      stderr: "",
    });
  });

  test("comes from standard input, or as a link of the plain form", () => {
    expect(cprism(folderWith({}), ["run", "-"], { input: link }).stdout).toBe("zeta arg me 7 8 1 3 255 65");
    expect(cprism(folderWith({}), ["run", plain("int main(void) { return sizeof(long); }", "-64")]).status).toBe(8);
  });

  test("gives way to the command line", () => {
    const folder = everyForm();
    const options = ["-n32", "-DLEVEL=2", "--env=WHO=you", "--cpus=2", "--seed=9", "--file=data.txt", "--report=r"];
    const { stdout, stderr } = cprism(folder, ["run", ...options, "lab.zip", "--"], { input: "4" });
    expect([stdout, stderr]).toEqual(["zeta none you 4 4 2 2 255 66", ""]);
    expect(JSON.parse(readFileSync(join(folder, "r"), "utf8")).seed).toBe(9);
  });

  test("brings its seed and what earlier runs wrote", () => {
    const folder = folderWith({});
    const diskChanges = [{ name: "data.txt", bytes: strToU8("C") }, { name: "raw.bin" }];
    expect(cprism(folder, ["run", "--report=r", encodeLink({ ...work, diskChanges })]).stdout).toMatch(/ -1 67$/);
    expect(JSON.parse(readFileSync(join(folder, "r"), "utf8")).seed).toBe(5);
  });

  test("gives compare its sides and its input", () => {
    const sided = encodeLink({ ...work, sides: { left: "-n32", right: "-64" } });
    const { left, right } = JSON.parse(cprism(folderWith({}), ["compare", "--json", "--right=-o32", sided]).stdout);
    expect([left.label, right.label, left.stdout]).toEqual(["-n32", "-o32", "zeta arg me 7 4 1 3 255 65"]);
  });

  test("is explained at its active file, or else where main is", () => {
    const tokens = (activeFile: string) =>
      cprism(folderWith({}), ["explain", "--show=tokens", encodeLink({ ...work, activeFile })]).stdout;
    expect(tokens("zeta.c")).toContain("zeta");
    expect(tokens("data.txt")).toContain("argc");
  });

  test("is shared as an equal link", () => {
    const folder = everyForm();
    const moment = { position: { step: 3, time: 0 } };
    const whole = { ...work, moment, diskChanges: [{ name: "gone" }], sides: { left: "-o32", right: "-64" } };
    const shared = cprism(folder, ["share", `https://example.org/c/${encodeLink(whole)}`]).stdout;
    expect(shared).toMatch(/^https:\/\/example\.org\/c\/#/);
    expect(workIn(shared)).toEqual({ kind: "work", work: whole });
    expect(cprism(folder, ["share", "-"], { input: shared }).stdout).toBe(shared);
    expect(workIn(cprism(folder, ["share", "--cpus=2", shared.trim()]).stdout)).toEqual({
      kind: "work",
      work: { ...whole, cpus: 2, moment: undefined },
    });
    const ofZip = cprism(folder, ["share", "lab.zip"]).stdout;
    expect(workIn(ofZip)).toMatchObject({ work });
    expect(cprism(folder, ["share", "lab"]).stdout).toBe(ofZip);
  });

  test("is not mistaken for C that mentions a link", () => {
    const folder = folderWith({ "a.txt": `/* ${link} */\nint main(void) { return 3; }\n` });
    expect(cprism(folder, ["run", "a.txt"]).status).toBe(3);
  });

  test.each([
    [["run", link.slice(0, -9)], "Cannot open the link. This link is damaged"],
    [["run", "https://example.org/lab.zip"], "It holds no program"],
    [["run", "bad.zip"], 'Cannot open "bad.zip". It is damaged'],
    [["run", "two.txt"], "more than one link"],
    [["run", "text"], 'no file whose name ends in ".c"'],
    [["run", "lab", "lab/a.c"], '"lab" is a whole project'],
    [["cc", "-E", "-o", "lab/a.c", "lab"], "would overwrite the source"],
  ])("is refused when it is unusable: %#", (args, text) => {
    const files = { "bad.zip": "x", "two.txt": `${link}\n${plain("")}`, "text/a.txt": "", "lab/a.c": "int a;" };
    expect(cprism(folderWith(files), args)).toMatchObject({ status: 2, stderr: expect.stringContaining(text) });
  });
});

describe("a student's project", () => {
  test.each(Object.entries(studentZips))("runs from a zip with %s", (_, zip) => {
    expect(cprism(folderWith({ "lab.zip": zip }), ["run", "lab.zip"])).toMatchObject({ status: 0, stdout: "42" });
  });

  test("with several programs runs one, says which, and lets another be chosen", () => {
    const folder = folderWith({
      "lab/a.c": "int f(void); int main(void) { return f(); }",
      "lab/b.c": "int main(void) { return N; }",
      "lab/f.c": "/* Not the main(). */ int f(void) { return 3; }",
      "lab/Makefile": "a: f.o\nb: CFLAGS = -DN=4",
    });
    expect(cprism(folder, ["run", "lab"])).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/"a.c".*--main.*"b.c"/),
    });
    const shared = cprism(folder, ["share", "--main", "lab/b.c", "lab"]).stdout.trim();
    expect(cprism(folder, ["run", shared]).status).toBe(4);
    expect(cprism(folder, ["run", "--main=a.c", "lab/a.c", "lab/b.c", "lab/f.c"]).status).toBe(3);
    expect(cprism(folder, ["run", "--main=f.c", "lab"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('are "a.c" and "b.c"'),
    });
  });

  test("is compiled as C if it has no .c file, unless it is C++", () => {
    const folder = folderWith({
      "dos.zip": zipOf({ "PROG1.C": '#include "n.h"\r\nmain() { return N; }', "N.H": "#define N 5" }),
      "plus/a.cpp": "#include <iostream>",
    });
    expect(cprism(folder, ["run", "dos.zip"])).toMatchObject({
      status: 5,
      stderr: expect.stringContaining("compiled as C"),
    });
    expect(cprism(folder, ["run", "plus"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("belongs to C++"),
    });
  });

  test("has its encoding detected, unless one is named", () => {
    const header = Buffer.from('#define HELLO "\xcf\xf0\xe8\xe2\xe5\xf2, \xec\xe8\xf0"', "latin1");
    const folder = folderWith({
      "a.c": '#include <stdio.h>\n#include "a.h"\nint main(void) { printf(HELLO); }',
      "a.h": header,
    });
    expect(cprism(folder, ["run", "a.c"])).toMatchObject({
      stdout: "Привет, мир",
      stderr: expect.stringContaining("Windows-1251"),
    });
    for (const operand of ["a.c", "."])
      expect(cprism(folder, ["run", "-finput-charset=latin1", operand])).toEqual({
        status: 0,
        stdout: "Ïðèâåò, ìèð",
        stderr: "",
      });
  });
});

describe("a stranger's project", () => {
  test.each([["run"], ["cc", "-E"], ["explain", "--show=tokens"], ["compare"]])("reads no disk in %s", (...command) => {
    const folder = folderWith({ "own/a.h": "int confidential = ;" });
    const includes = ['"own/a.h"', `"${join(folder, "own/a.h")}"`, "<a.h>"].map((name) => `#include ${name}\n`);
    const { stdout, stderr } = cprism(folder, [...command, plain(includes.join(""), "-Iown own/a.h")]);
    expect(stdout + stderr).not.toContain("confidential");
    expect(stdout + stderr).toMatch(/no header|missing-header|cannot be found|compiles/i);
    expect(stderr).toContain("-I own finds nothing: the project has no such folder");
    expect(stderr).toContain('One of the project\'s options is ignored. "own/a.h" is not an option.');
  });

  test("writes its loop reports only into the current folder, and names what it leaves out", () => {
    const entries = {
      "deep/a.c": strToU8("int main(void) { return 0; }"),
      "b.c": strToU8("int b;"),
      "../c.c": strToU8("int c;"),
      ".cprism.json": strToU8('{"flags": ["-apo", "list"]}'),
    };
    const folder = folderWith({ "here/p.zip": zipSync(entries), kept: "mine" });
    symlinkSync("../kept", join(folder, "here/b.list"));
    const { status, stderr } = cprism(join(folder, "here"), ["run", "p.zip"]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/"\.\.\/c\.c" is left out.*"b\.list" is not written/s)]);
    expect(existsSync(join(folder, "here/a.list"))).toBe(true);
    expect([readdirSync(folder), readFileSync(join(folder, "kept"), "utf8")]).toEqual([["here", "kept"], "mine"]);
  });
});

describe("a folder", () => {
  const source = "#include <a.h>\nint main(void) { return A; }";

  test("leaves out tools' folders and links that lead away, and says so", () => {
    const folder = folderWith({
      "lab/main.c": source,
      "lab/main.w2c.c": source,
      "lab/real.h": "#define A 4",
      "lab/.git/x.c": source,
      "lab/CMakeFiles/id.c": source,
      "outside.c": source,
    });
    for (const [name, target] of Object.entries({ "a.h": "real.h", loop: ".", self: "self", "o.c": "../outside.c" }))
      symlinkSync(target, join(folder, "lab", name));
    const { status, stderr } = cprism(folder, ["run", "-I", "lab", "lab"]);
    expect(status).toBe(4);
    const named = [...stderr.matchAll(/"(.*?)"/g)].map(([, name]) => name);
    expect(named.sort()).toEqual(["CMakeFiles", "loop", "main.w2c.c", "o.c", "self"]);
  });

  test.each([
    ["200 files", Object.fromEntries(Array.from({ length: 201 }, (_, n) => [`${n}.c`, ""]))],
    ["8 MB", { "a.c": source, big: new Uint8Array(9_000_000) }],
  ])("holds at most %s", (limit, files) => {
    expect(cprism(folderWith(files), ["run", "."])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(limit),
    });
  });
});
