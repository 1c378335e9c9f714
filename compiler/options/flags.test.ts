import fc from "fast-check";
import { expect, test } from "vitest";
import { parseFlags, withAbi, withFlags, withMode, withSwitch } from "./flags.ts";
import { defaultOptions } from "./options.ts";
import { joinWords, splitWords } from "./words.ts";

const parse = (line: string) => parseFlags(splitWords(line));

test("the defaults are -xansi and -n32", () => {
  expect(parse("a.c")).toEqual({ options: defaultOptions, operands: ["a.c"], problems: [] });
  expect(defaultOptions).toMatchObject({ mode: "xansi", abi: "n32" });
});

test("a later option overrides an earlier one", () => {
  expect(parse("-cckr -64 -O2 -ansi -32 -O0").options).toMatchObject({ mode: "ansi", abi: "o32", optimization: 0 });
});

test("GCC's spellings work", () => {
  const { options, problems } = parse("-std=c11 -Wall -Wextra -Wshadow -Werror -fopenmp -g -lm -pedantic");
  expect(problems).toEqual([]);
  expect(options).toMatchObject({ mode: "c99", switches: { fullwarn: true, mp: true }, warningsAreErrors: true });
});

test("macros keep their order, joined to the option or not", () => {
  expect(parse("-DA -D B=2 -UA '-DF(x)=x + 1' -DE=").options.macros).toEqual([
    { kind: "define", name: "A", body: "1" },
    { kind: "define", name: "B", body: "2" },
    { kind: "undefine", name: "A" },
    { kind: "define", name: "F(x)", body: "x + 1" },
    { kind: "define", name: "E", body: "" },
  ]);
});

test("-I names a folder, and by itself removes the standard one", () => {
  expect(parse("-Ia -I b x.c").options).toMatchObject({ includeDirectories: ["a", "b"], switches: {} });
  expect(parse("-I x.c")).toMatchObject({ options: { switches: { nostdinc: true } }, operands: ["x.c"] });
});

test("options that only tune another compiler change nothing", () => {
  expect(parse("-march=native -ffast-math -fPIC -L/usr/lib -r10000 -LNO:opt=0")).toEqual(parse(""));
});

test("message classes are set by id", () => {
  expect(parse("-woff a,b -diag_error=c").options.severities).toEqual({ a: "off", b: "off", c: "error" });
});

test.each([
  ["-ckr", "Did you mean -cckr?"],
  ["-D1x", "needs the name of a macro"],
  ["-woff", "needs the ids"],
  ["-OPT:alias=typed", "is not an option"],
  ["-fsanitize=address", "--check"],
  ["-std=c++17", "not for C++"],
  ["-lcurses", 'no library "curses"'],
])("%s is refused", (flag, text) => {
  expect(parse(flag).problems).toEqual([expect.stringContaining(text)]);
});

test("a selector replaces only its own kind of option", () => {
  expect(withMode(["-std=c89", "-DX", "-64"], "cckr")).toEqual(["-cckr", "-DX", "-64"]);
  expect(withAbi(["-32", "-ansi"], "64")).toEqual(["-ansi", "-64"]);
  expect(withSwitch(["-Wall", "-float"], "fullwarn", false)).toEqual(["-float"]);
  expect(withFlags(["-ansi", "-signed", "-64"], ["-xansi", "-signed"])).toEqual(["-64", "-xansi", "-signed"]);
});

test("words survive being joined and split", () => {
  fc.assert(
    fc.property(fc.array(fc.string()), (words) => {
      expect(splitWords(joinWords(words))).toEqual(words);
    }),
    { seed: 1 },
  );
});

test("reads each spelling of -Xlocal, and the -MP: group", () => {
  const words = "-Wl,-Xlocal,a,-Xlocal,b -Xlocal c -Xlocaldata d -MP:dsm=off:check_reshape=on x.c";
  expect(parseFlags(words.split(" "))).toMatchObject({
    options: { threadLocalNames: ["a", "b", "c", "d"], placement: { dsm: false, clone: true, check_reshape: true } },
    operands: ["x.c"],
    problems: [],
  });
  expect(parseFlags(["-Xlocal", "-MP:fast=on"]).problems).toHaveLength(2);
});

test("-m64 leaves the PC a PC", () => {
  expect([["-m64"], ["-pc", "-m64"]].map((flags) => parseFlags(flags).options.abi)).toEqual(["64", "pc"]);
});
