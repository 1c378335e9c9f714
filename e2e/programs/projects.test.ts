import { describe, expect, test } from "vitest";
import { processOptionsOf } from "../../app/run/description.ts";
import { openEntries, withProgram } from "../../app/run/project/open.ts";
import { hasMain } from "../../app/run/project/outline.ts";
import { strayOf } from "../../app/run/project/stray.ts";
import { planOf } from "../../app/run/project/units.ts";
import { filesOf } from "../../app/work/contents.ts";
import { detectEncoding } from "../../app/work/detect.ts";
import { crc32 } from "../../app/work/opening/zip-directory.ts";
import { entriesOfZip } from "../../app/work/opening/zip-entries.ts";
import { fullWork } from "../../app/work/testing/full-work.ts";
import { packZip } from "../../app/work/zip.ts";
import { headers } from "./support/run-c.ts";
import { rawZip, studentZips, zipOf } from "./support/zips.ts";

const settings = { headers, loadDetector: async () => detectEncoding };
const main = "int main(void) { return 0; }";

async function open(zip: Uint8Array) {
  const { work, notes } = await openEntries(await entriesOfZip(zip, settings), settings);
  return { work, names: filesOf(work).map(({ name }) => name), said: notes.map(({ text }) => text).join("\n") };
}

const sourcesOf = (files: Record<string, string>) => Object.entries(files).map(([name, text]) => ({ name, text }));

describe("a zip", () => {
  test("of ours comes back whole, whatever its files are called", async () => {
    expect((await open(packZip(fullWork))).work).toEqual(fullWork);
    const work = {
      files: sourcesOf({
        "src/b.c": main,
        "src/a.c": main,
        "src/.vscode/x": "",
        "src/Makefile": "CFLAGS=-DX",
        "src/a.out": "",
      }),
      binaryFiles: [],
      readings: [{ name: "src/a.c", encoding: "gbk", bytes: Uint8Array.of(200, 200) }],
      main: "src/a.c",
      keepsMain: true,
    };
    expect(await open(packZip(work))).toMatchObject({ work, said: "" });
  });

  test.each([
    ["CP437", "Übung größe.txt", "9a62756e6720677294e1652e747874"],
    ["CP850", "relatório ação.txt", "72656c6174a272696f206187c66f2e747874"],
    ["UTF-8 without its flag", "课程.txt", "e8afbee7a88b2e747874"],
    ["GBK", "学生成绩数据.txt", "d1a7c9fab3c9bca8cafdbedd2e747874"],
    ["Shift-JIS with the byte of a backslash", "表示データ.txt", "955c8ea68366815b835e2e747874"],
    ["CP866", "Лабораторная работа.txt", "8ba0a1aee0a0e2aee0ada0ef20e0a0a1aee2a02e747874"],
    ["EUC-KR", "성적 데이터.txt", "bcbac0fb20b5a5c0ccc5cd2e747874"],
  ])("may have names in %s", async (_, name, hex) => {
    for (const code of [`${main} char *name = "${name}";`, main]) {
      const zip = rawZip([{ name: "lab\\main.c", data: code }, { name: Buffer.from(`6c61625c${hex}`, "hex") }]);
      expect((await open(zip)).names).toEqual(["main.c", name]);
    }
  });

  test("may have Info-ZIP's field for a name in Unicode, unless that is out of date", async () => {
    const entry = (name: string, checked: string) => {
      const extra = Buffer.concat([Buffer.from("7570090001", "hex"), Buffer.alloc(4), Buffer.from("ž.c")]);
      extra.writeUInt32LE(crc32(Buffer.from(checked)), 5);
      return { name, extra };
    };
    expect((await open(rawZip([entry("_.c", "_.c"), entry("new.c", "old.c")]))).names).toEqual(["ž.c", "new.c"]);
  });

  test("has its names spelled as the code spells them", async () => {
    const code = `#include "é.h"\n#include "u\u0308.h"\n#include "list.h"\n${main}`;
    const { names } = await open(zipOf({ "m.c": code, "e\u0301.h": "", "u\u0308.h": "", "LIST.H": "" }));
    expect(names).toEqual(["m.c", "é.h", "u\u0308.h", "list.h"]);
  });

  test("names each file that it cannot give, and keeps both files of one name", async () => {
    const { names, said } = await open(
      rawZip([
        { name: "a.c", data: "old" },
        { name: "a.c", data: main },
        { name: "secret.c", flags: 1 },
        { name: "packed.c", method: 14 },
        { name: "torn.c", data: "x", checksum: 1 },
        { name: "../outside.c" },
        { name: "__MACOSX/._a.c" },
      ]),
    );
    expect(names).toEqual(["a.c", "a.c.old"]);
    for (const words of [/secret.c.*encrypted/, /packed.c.*LZMA/, /torn.c.*damaged/, /outside.c/, /a.c.old/])
      expect(said).toMatch(words);
  });

  test("loses what tools made, but no source and no file that the code names", async () => {
    const { names, said } = await open(
      zipOf({
        "a/b/main.c": `${main} char *name = "in.txt";`,
        "a/b/debug/log.c": "",
        "a/b/debug/log.o": "",
        "a/b/out/expected.txt": "",
        "a/b/x64/Debug/main.obj": "",
        "a/b/cmake-build-debug/in.txt": "1",
        "a/b/report.pdf": new Uint8Array(9_000_000),
        "a/.idea/x.xml": "",
      }),
    );
    expect(names).toEqual(["main.c", "debug/log.c", "out/expected.txt", "in.txt"]);
    for (const name of ["debug/log.o", "x64", "report.pdf", "a/.idea"]) expect(said).toContain(`"${name}" is left out`);
    expect((await open(zipOf({ "lab/.vscode/a.c": main, "lab/notes": "" }))).names).toEqual([".vscode/a.c", "notes"]);
  });

  test("keeps the bytes of data, and reads sources in their encoding", async () => {
    const data = {
      "dos.txt": Buffer.from("1\r\n"),
      "marked.txt": Buffer.from("\ufeff1"),
      "latin.txt": Buffer.from("é", "latin1"),
    };
    const { work } = await open(
      zipOf({ "a.c": Buffer.from('#include "t.def" /* café */', "latin1"), "t.def": "\r\n", ...data }),
    );
    expect(work.files).toEqual(sourcesOf({ "a.c": '#include "t.def" /* café */', "t.def": "\r\n" }));
    expect(Object.fromEntries(work.binaryFiles?.map(({ name, bytes }) => [name, Buffer.from(bytes)]) ?? [])).toEqual(
      data,
    );
  });

  test("lets a program in a folder find the files beside it", async () => {
    const { work } = await open(zipOf({ "Lab.sln": "", "Lab/main.c": main, "Lab/in.txt": "7" }));
    expect(Object.keys(processOptionsOf(work).files ?? {})).toEqual(expect.arrayContaining(["in.txt", "Lab/in.txt"]));
  });

  test.each([
    ["damaged", Buffer.from("not a zip")],
    ["damaged", studentZips["an include folder"].subarray(0, 100)],
    ["no source files", zipOf({})],
    ["encrypted", rawZip([{ name: "a.c", flags: 1 }, { name: "notes.txt" }])],
    ["8 MB", zipOf({ "a.c": new Uint8Array(9_000_000) })],
    ["200 files", zipOf(Object.fromEntries(Array.from({ length: 201 }, (_, n) => [`${n}.c`, ""])))],
    ["settings", zipOf({ "a.c": "", ".cprism.json": "{" })],
  ])("is refused with the words %j", async (words, zip) => {
    await expect(open(zip)).rejects.toThrow(words);
  });
});

test.each([
  [true, "main() {}"],
  [true, "main(argc, argv) char **argv; {}"],
  [true, "#define START int main(void)\nSTART {}"],
  [true, "#include <stdio.h>\nFILE *f;\nint (main)(void) { int x = ; "],
  [false, "/* int main(void) {} */ // main() {}"],
  [false, 'char *s = "int main(void) {}";'],
  [false, "#if 0\nint main(void) {}\n#endif"],
  [false, "int main(void);\nint f(void) { return main(); }"],
  [false, "static int main(void) { return 0; } int domain(void) { return 0; }"],
])("whether this defines main is %s: %j", (expected, text) => {
  expect(hasMain({ name: "a.c", text })).toBe(expected);
});

describe("a program", () => {
  const unitsOf = async (files: Record<string, string>, wanted?: string) =>
    (await planOf({ files: sourcesOf(files) }, headers, [wanted])).units.join(" ");

  test("among several takes the sources that it needs, and no others", async () => {
    const files = {
      "a.c":
        '#include "list.h"\n#include <string.h>\nint main(void) { int count = strlen(""); return push() + count; }',
      "b.c": "int twice(void) { return 0; } main() { extern int count; return pop() + count; }",
      "list.h": "int push(void);",
      "array.c": "int push(void) { return 0; }",
      "list.c": "int push(void) { return grow(); }",
      "grow.c": "int grow(void) { return 0; }",
      "clash.c": "int pop(void) { return 0; } int twice(void) { return 0; }",
      "pop.c": "int pop(void) { return 0; }",
      "count.c": "int count;",
      "strlen.c": "int strlen(char *s) { return 0; }",
    };
    expect([await unitsOf(files), await unitsOf(files, "b.c")]).toEqual(["a.c list.c grow.c", "b.c pop.c count.c"]);
  });

  test("that is alone takes every source, but for one that it includes or that the Makefile leaves out", async () => {
    const files = {
      "m.c": `#include "in.c"\n${main}`,
      "in.c": "int f() {}",
      "x.c": "int g() { h(); }",
      "y.c": "",
      "z.c": "int h() {}",
    };
    expect(await unitsOf(files)).toBe("m.c x.c y.c z.c");
    expect(await unitsOf({ ...files, Makefile: "m: x.o" })).toBe("m.c x.c z.c");
  });

  test("brings its own options and headers, in place of the last one's", async () => {
    const lab = (name: string) => ({
      [`${name}/src/main.c`]: `#include <a.h>\n${main}`,
      [`${name}/include/a.h`]: "",
      [`${name}/Makefile`]: `all:\n\tgcc -D${name} -Wall src/*.c`,
    });
    const { work, said } = await open(zipOf({ ...lab("one"), ...lab("two") }));
    expect([work.main, work.flags]).toEqual(["one/src/main.c", ["-Done", "-Ione/include"]]);
    expect(said).toContain('-Done is taken from "one/Makefile".');
    const other = await withProgram({ ...work, flags: ["-64", ...(work.flags ?? [])] }, headers, "two/src/main.c");
    expect(other.work.flags).toEqual(["-64", "-Dtwo", "-Itwo/include"]);
  });
});

test.each([
  ["PROG1.C", "#include <stdio.h>\nvoid main() {}", "C"],
  ["a.cpp", main, "C"],
  ["prog", `/* Lab 1 */\n${main}`, "C"],
  ["a.txt", "#include <stdio.h>\nint x\nmain() { puts(1) }", "C"],
  ["a.cpp", "#include <iostream>\nint main() {}", "C++"],
  ["a.cc", "class A { public: int x; };", "C++"],
  ["README", `To begin, type this in:\n\n${main}`, undefined],
  ["in.txt", "{ (1, 2) }", undefined],
  ["Main.java", main, undefined],
])("%s with %j is %s", (name, text, language) => {
  const stray = strayOf({ name, text }, [], headers);
  expect(stray && (stray.cPlusPlus ? "C++" : "C")).toBe(language);
});
