import { expect, test } from "vitest";
import { coloursOf } from "./colours.ts";
import { at } from "./testing/cursor.ts";

function colours(sources, ...flags) {
  const [context] = at(sources, ...flags);
  return coloursOf(context).map(
    ({ span, colour }) => `${colour} ${context.file.text.slice(span.start, span.end).trim()}`,
  );
}

test("words and slashes are coloured as the dialect reads them", () => {
  expect(colours("int restrict;", "-ansi")).toEqual(["plain restrict"]);
  expect(colours("fortran int f();", "-cckr")).toEqual(["keyword fortran"]);
  expect(colours("int a = 8 //* by */ 2\n;", "-ansi")).toEqual(["plain /", "number 2"]);
  expect(colours("int a = 8 //* by */ 2\n;", "-c99")).toEqual([]);
});

test("typedef names, macros and skipped lines stand out", () => {
  const source = "typedef int T;\n#ifdef __STDC__\nT a;\n#else\nint b;\n#endif\n";
  expect(colours(source, "-ansi")).toEqual(["macro __STDC__", "type T", "type T", "skipped int b;"]);
  expect(colours(source, "-cckr")).toContain("skipped T a;");
});

test("a header that is included twice is not dimmed", () => {
  const sources = {
    "main.c": '#include "a.h"\n#include "a.h"\n',
    "a.h": "int b;\n#ifndef A\n#define A\n‸int a;\n#endif\n",
  };
  expect(colours(sources).filter((entry) => entry.startsWith("skipped"))).toEqual([]);
});
