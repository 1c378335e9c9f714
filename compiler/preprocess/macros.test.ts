import { describe, expect, test } from "vitest";
import { preprocessText } from "./testing/preprocess-text.ts";
import { macroChain } from "./token.ts";

describe("expansion", () => {
  test.each([
    ["a name inside its own replacement stays", "#define a a + b\n#define b a\na b", "a + a a + b"],
    ["a painted name stays in later scans", "#define f(x) x\n#define g g(1)\nf(f(g))", "g ( 1 )"],
    ["a call may end outside the replacement", "#define f(x) [x]\n#define open f(\nopen 1)", "[ 1 ]"],
    ["a name without parentheses is no call", "#define f(x) x\nf + f\n(2)", "f + 2"],
    ["a result can take its arguments from the text", "#define f(x) x g\n#define g(y) y f\nf(1)(2)(3)", "1 2 3 g"],
    ["arguments are expanded first", "#define s(x) #x\n#define t(x) s(x)\n#define N 4\ns(N) t(N)", '"N" "4"'],
    ["# escapes literals and evens out spaces", "#define s(x) #x\ns( a   +\n'\\n' \"q\" )", '"a + \'\\\\n\' \\"q\\""'],
    ["# keeps tokens that touch together", "#define s(x) #x\n#define t(x) s(x.x)\nt( a) s()", '"a.a" ""'],
    ["## rescans its result", "#define j(a,b) a##b\n#define xy 7\nj(x,y) j(1,e3) j(<,<=)", "7 1e3 <<="],
    ["## with empty operands", "#define j(a,b,c) [a##b##c]\nj(,,) j(1,,3) j(,2,) j(,,3)", "[ ] [ 13 ] [ 2 ] [ 3 ]"],
    [
      "a ## from an argument is no operator",
      "#define s(x) #x\n#define h # ## #\n#define t(x) s(a x b)\nt(h)",
      '"a ## b"',
    ],
    ["commas inside parentheses do not split", "#define f(a,b) b a\nf((1,2),3)", "3 ( 1 , 2 )"],
    ["__VA_ARGS__", "#define f(a,...) a:__VA_ARGS__:#__VA_ARGS__\nf(1,2, 3) f(1)", '1 : 2 , 3 : "2, 3" 1 : : ""'],
    ["a named rest", "#define f(rest...) [rest]\nf(1,2)", "[ 1 , 2 ]"],
    ["__VA_OPT__", "#define E\n#define f(...) g(0 __VA_OPT__(,) __VA_ARGS__)\nf(E) f(1)", "g ( 0 ) g ( 0 , 1 )"],
    ["the vanishing comma", "#define f(a,...) g(a,##__VA_ARGS__)\nf(1) f(1,2)", "g ( 1 ) g ( 1 , 2 )"],
    ["a directive among arguments", "#define f(a) [a]\nf(\n#if 0\n1\n#else\n2\n#endif\n)", "[ 2 ]"],
    ["a keyword as a macro", "#define const\n#define int long\nconst int x", "long x"],
    ["__COUNTER__ once for each argument", "#define two(x) x x\ntwo(__COUNTER__) __COUNTER__", "0 0 1"],
    ["the place and the time", "\n__LINE__ __FILE__ __DATE__ __TIME__", '2 "main.c" "Mar  4 1999" "05:06:07"'],
    ["#line", '#line 70 "g.y"\n__LINE__ __FILE__\n# 5\n__LINE__', '70 "g.y" 5'],
    ["push_macro", '#define N 1\n#pragma push_macro("N")\n#undef N\nN\n#pragma pop_macro("N")\nN', "N 1"],
    ["the same definition twice", "#define N (1 + 2)\n#define N (1 /**/ +  2)\nN", "( 1 + 2 )"],
    ["digraphs", "%:define j(a,b) a%:%:b\nj(x,y)<:0:>", "xy <: 0 :>"],
  ])("%s", (_, source, output) => {
    expect(preprocessText(source)).toMatchObject({ output, ids: [] });
  });

  test.each([
    ["#define f(a,a) a\nf(1,2)", "invalid-macro"],
    ["#define f(a) #b", "invalid-macro"],
    ["#define f(a) a ##", "invalid-macro"],
    ["#define 3", "invalid-macro"],
    ["#define N 1\n#define N 2", "macro-redefined"],
    ["#define f(a) a\nf(1,2)", "macro-argument-count"],
    ["#define f(a) a\nf(1;\nint x;", "unclosed-macro-call"],
    ["#define f(a) a##+\nf(1)", "invalid-paste"],
  ])("%j draws %s alone", (source, id) => {
    expect(preprocessText(source).ids).toEqual([id]);
  });
});

describe("traditional C", () => {
  const source = '#define C(c) \'c\' "c cc \\c"\n#define J(a,b) a/**/b a /**/ b\nC(x)\nJ(u,v) "??!"';

  test("replaces inside quotes, pastes at comments and has no trigraphs", () => {
    expect(preprocessText(source, { mode: "cckr" }).output).toBe('\'x\' "x cc \\c" uv u v "??!"');
    expect(preprocessText(source, { mode: "ansi" }).output).toBe('\'c\' "c cc \\c" u v u v "|"');
  });

  test.each(["cckr", "ansi"] as const)("-%s records the rules at the definitions and the uses", (mode) => {
    const { uses } = preprocessText(source, { mode }).dialect;
    const places = uses.map(({ rule, span }) => `${rule} ${source.slice(0, span.start).split("\n").length}`);
    expect(new Set(places)).toEqual(
      new Set([
        "macro-arguments-in-quotes 1",
        "macro-arguments-in-quotes 3",
        "comment-pasting 2",
        "comment-pasting 4",
        "trigraphs 4",
      ]),
    );
  });
});

describe("predefined macros", () => {
  const probe = "__STDC__ __STDC_VERSION__ sgi __STRICT_ANSI__ _POSIX_SOURCE";
  test.each([
    ["xansi", "1 199901L 1 __STRICT_ANSI__ _POSIX_SOURCE"],
    ["c99", "1 199901L sgi __STRICT_ANSI__ _POSIX_SOURCE"],
    ["ansi", "1 __STDC_VERSION__ sgi 1 _POSIX_SOURCE"],
    ["ansiposix", "1 __STDC_VERSION__ sgi 1 1"],
    ["cckr", "__STDC__ __STDC_VERSION__ 1 __STRICT_ANSI__ _POSIX_SOURCE"],
  ] as const)("under -%s", (mode, output) => {
    const result = preprocessText(probe, { mode });
    expect(result.output).toBe(output);
    expect(new Set(result.dialect.uses.map(({ span }) => span.start)).size).toBe(5);
  });

  test("follow the ABI and the options", () => {
    const names = "_MIPS_SIM _MIPS_SZLONG __mips __CHAR_UNSIGNED__ _OPENMP";
    expect(preprocessText(names, { abi: "o32" }).output).toBe("1 32 2 1 _OPENMP");
    expect(preprocessText(names, { abi: "64", isaLevel: 3, switches: { signed: true, mp: true } }).output).toBe(
      "3 64 3 __CHAR_UNSIGNED__ 199810",
    );
  });

  test("-D and -U act in order", () => {
    const macros = [
      { kind: "define", name: "TWICE(n)", body: "n+n" },
      { kind: "define", name: "P", body: "(1)" },
      { kind: "undefine", name: "sgi" },
    ] as const;
    expect(preprocessText("TWICE(P) sgi", { macros }).output).toBe("( 1 ) + ( 1 ) sgi");
  });
});

describe("what the editor is told", () => {
  const source = "#define ONE 1\n#define NEXT(n) n + ONE\nx = NEXT(y);";
  const { tokens, expansions, macroUses } = preprocessText(source).preprocessed;
  const textOf = ({ start, end }: { start: number; end: number }) => source.slice(start, end);

  test("a body's token has the invocation's span, and an argument keeps its own", () => {
    expect(tokens.slice(2, 5).map((token) => [textOf(token.span), textOf(token.spelledAt), macroChain(token)])).toEqual(
      [
        ["y", "y", ["NEXT"]],
        ["NEXT(y)", "+", ["NEXT"]],
        ["NEXT(y)", "1", ["NEXT", "ONE"]],
      ],
    );
  });

  test("expansions and uses", () => {
    expect(expansions.map(({ span, firstToken, endToken }) => [textOf(span), firstToken, endToken])).toEqual([
      ["NEXT(y)", 2, 5],
    ]);
    expect(macroUses.map(({ span }) => textOf(span))).toEqual(["NEXT", "ONE"]);
  });
});
