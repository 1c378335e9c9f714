import { describe, expect, test } from "vitest";
import { LineMap } from "../source/line-map.ts";
import { spell } from "./make-token.ts";
import { printPreprocessed } from "./print.ts";
import { applyFix, preprocessText } from "./testing/preprocess-text.ts";

describe("conditions", () => {
  test.each([
    "1 + 2 * 3 == 7 && (1 << 40) > 0",
    "-1 > 0u && -1 < 0",
    "(1 ? -1 : 0u) > 0",
    "-7 / 2 == -3 && -7 % 2 == -1 && -8 >> 1 == -4",
    "1 || 1 / 0",
    "!(0 && 1 / 0) && (1 ? 1 : 1 / 0)",
    "defined N && defined(N) && !defined M && M == 0",
    "HAS_N",
    "'a' == 97 && '\\377' == 255 && 'hi' == 0x6869",
    "0b101 == 5 && 1'000 == 01750",
    '__has_include("main.c") && !__has_include(<none.h>) && defined __has_include',
  ])("%s holds", (condition) => {
    const source = `#define N 0\n#define HAS_N defined(N)\n#if ${condition}\nyes\n#else\nno\n#endif`;
    expect(preprocessText(source).output).toBe("yes");
  });

  test("-signed reaches character constants", () => {
    expect(preprocessText("#if '\\377' == -1\nyes\n#endif", { switches: { signed: true } }).output).toBe("yes");
  });

  test.each(["", "1 +", "(1", "1 = 1", "1 / 0", "1.5", '"a"', "defined", "sizeof(int)", "f(1)"])(
    "#if %s is refused",
    (condition) => {
      expect(preprocessText(`#if ${condition}\n#endif`).ids).toEqual(["invalid-condition"]);
    },
  );

  test("skipped lines may hold anything, and are recorded", () => {
    const skipped = "don't “mind” @ // this\n#bogus\n#if 1 / 0\n#else\n#endif\n";
    const source = `#if 0\n${skipped}#elifndef N\na\n#elif 1 / 0\n#endif\n`;
    const { output, ids, preprocessed } = preprocessText(source);
    expect({ output, ids }).toEqual({ output: "a", ids: [] });
    expect(preprocessed.skipped.map(({ start, end }) => source.slice(start, end))).toEqual([skipped]);
  });

  test.each(["#if 1", "#endif", "#else", "#if 1\n#else\n#else\n#endif"])("%j is unbalanced", (source) => {
    expect(preprocessText(source).ids).toEqual(["unbalanced-conditional"]);
  });
});

describe("#include", () => {
  const files = {
    "a.h": "own",
    "lib/a.h": 'lib\n#include "../b.h"',
    "b.h": "b",
    "/usr/include/a.h": "system",
    "/usr/include/stdio.h": "io",
  };

  test("searches beside the file, then -I, then the system's directory", () => {
    const source = '#include "a.h"\n#define A <a.h>\n#include A';
    expect(preprocessText(source, { files }).output).toBe("own system");
    expect(preprocessText(source, { files, includeDirectories: ["./lib"] }).output).toBe("own lib b");
    expect(preprocessText(source, { files, switches: { nostdinc: true } }).ids).toEqual(["missing-header"]);
  });

  test.each([
    ["#pragma once\nx", "x"],
    ["#ifndef G\n#define G\nx\n#endif", "x"],
    ["#ifndef G\n#define G\nx\n#else\ny\n#endif", "x y"],
    ["#ifndef G\n#define G\nx\n#elif 1\ny\n#endif", "x y"],
    ["#ifndef G\n#define G\n#endif\nx", "x x"],
  ])("%j twice", (header, output) => {
    expect(preprocessText('#include "g.h"\n#include "g.h"', { files: { "g.h": header } }).output).toBe(output);
  });

  test.each([
    "#include <studio.h>",
    "#include <Stdio.h>",
    "#include <stdio>",
    "#include stdio.h",
    "#include <stdio.h",
    "#inlcude <stdio.h>",
  ])("%s is mended, and the header is read", (source) => {
    const { output, reporter } = preprocessText(source, { files });
    expect(output).toBe("io");
    expect(reporter.diagnostics.map((diagnostic) => applyFix(source, diagnostic))).toEqual(["#include <stdio.h>"]);
  });

  test("a header of another system is explained", () => {
    const { reporter, preprocessed } = preprocessText("#include <alloc.h>");
    expect(reporter.diagnostics[0].message).toContain("malloc()");
    expect(preprocessed.isIncomplete).toBe(true);
  });

  test("a C++ header ends the work", () => {
    expect(preprocessText("#include <iostream>\n#include <vector>\n@")).toMatchObject({
      ids: ["c-plus-plus"],
      output: "",
    });
  });

  test("what a system header spells is free of the dialect", () => {
    const setup = { mode: "ansi", files: { "/usr/include/s.h": "// note\n#define ALL(...) __VA_ARGS__ 0" } } as const;
    const { ids, preprocessed } = preprocessText("#include <s.h>\nALL(1)", setup);
    expect(ids).toEqual([]);
    expect(preprocessed.tokens.slice(0, 2).map(({ isSystem }) => isSystem)).toEqual([false, true]);
  });
});

test("pragmas become tokens that carry their own", () => {
  const { preprocessed, ids } = preprocessText(
    '#define N 4\n#pragma parallel numthreads(N)\n_Pragma("omp for")\n#pragma odd',
  );
  const pragmas = preprocessed.tokens.flatMap(({ pragma }) =>
    pragma ? [[spell(pragma.tokens), spell(pragma.expandedTokens)]] : [],
  );
  expect(pragmas).toEqual([
    ["parallel numthreads(N)", "parallel numthreads(4)"],
    ["omp for", "omp for"],
    ["odd", "odd"],
  ]);
  expect(ids).toEqual(["unknown-pragma"]);
});

test("-E keeps lines and indentation, and keeps tokens apart", () => {
  const source = "#define MINUS -\n#define ID(x) x\nint a;\n\n  a = -MINUS ID(1)ID(e)+b[0];\n#pragma omp barrier\nz";
  const { preprocessed, output } = preprocessText(source);
  const text = printPreprocessed(preprocessed, () => new LineMap(source));
  expect(text).toBe('# 3 "main.c"\nint a;\n\n  a = - - 1 e+b[0];\n#pragma omp barrier\nz\n');
  expect(preprocessText(text).output).toBe(output);
});
