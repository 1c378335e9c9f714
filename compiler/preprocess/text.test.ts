import { describe, expect, test } from "vitest";
import { applyFix, preprocessText } from "./testing/preprocess-text.ts";

describe("tokens", () => {
  test("are as long as they can be", () => {
    expect(preprocessText("a+++++b>>=1.e+3x...0x1p-2 ..L'a'u8\"s\"").output).toBe(
      "a ++ ++ + b >>= 1.e+3x...0x1p-2 . . L'a' u8\"s\"",
    );
  });

  test("have spans in the original text, through splices, trigraphs and emoji", () => {
    const source = '"😀" lo\\\r\nng ??( ??/\n??)';
    const { tokens } = preprocessText(source).preprocessed;
    expect(
      tokens.slice(0, -1).map(({ kind, spelling, span }) => [kind, spelling, source.slice(span.start, span.end)]),
    ).toEqual([
      ["string", '"😀"', '"😀"'],
      ["keyword", "long", "lo\\\r\nng"],
      ["punctuator", "[", "??("],
      ["punctuator", "]", "??)"],
    ]);
  });

  test("// is refused once in C89, unless it can divide", () => {
    expect(preprocessText("a // one\nb //* two\n", { mode: "ansi" })).toMatchObject({
      output: "a b",
      ids: ["modern-syntax"],
    });
    expect(preprocessText("a//**/b", { mode: "ansi" })).toMatchObject({ output: "a / b", ids: [] });
    expect(preprocessText("a//**/b")).toMatchObject({ output: "a", ids: [] });
  });

  test("lint comments are kept with the token that follows", () => {
    const source = "/*VARARGS2*/ f /* NOTREACHED */ g /* fall through */ h /* VARARGSX */";
    const { lintComments } = preprocessText(source).preprocessed;
    expect(lintComments.map(({ name, count, before }) => [name, count, source[before.start]])).toEqual([
      ["VARARGS", 2, "f"],
      ["NOTREACHED", undefined, "g"],
      ["FALLTHROUGH", undefined, "h"],
    ]);
  });
});

describe("pastes", () => {
  const clean = "#define N \\\n 1\nint a = N; // one\nint line = __LINE__;\n";

  test.each([
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["a byte-order mark", `\ufeff${clean}`],
    ["form feeds and tabs", clean.replaceAll("int ", "\fint\t")],
    ["no final newline", clean.trimEnd()],
    ["a final Ctrl-Z", `${clean}\x1a`],
    ["a Ctrl-Z before the final newline", `${clean}\x1a\x1a\r\n`],
  ])("%s makes no difference", (_, source) => {
    expect(preprocessText(source)).toMatchObject({ output: "int a = 1 ; int line = 4 ;", ids: [] });
  });

  test.each([
    ["curly quotes", 'f(“it’s – fine”, ‘x’, "a “b”"); /* “c” */', 'f("it’s – fine", \'x\', "a “b”"); /* “c” */'],
    ["curly quotes", 'f("half”); g(”x”, ’\\n’);', 'f("half"); g("x", \'\\n\');'],
    ["long dashes", "a = 1'000 – f(\"it's – so\");", "a = 1'000 - f(\"it's – so\");"],
    ["long dashes", "a = b – c; i–; // –", "a = b - c; i--; // –"],
    ["non-breaking spaces", 'int\u00a0a\u202f= "\u00a0";', 'int a = "\u00a0";'],
    ["invisible characters", "in\u200bt a;\ufeff", "int a;"],
    ["full-width characters", 'f（1，"，"）；', 'f(1,"，");'],
    ["typeset symbols", "a ≤ b × ﬁrst", "a <= b * first"],
    ["Markdown fences", "~~~c\nint a =\n~~~1;\n~~~\n", "\nint a =\n~~~1;\n\n"],
    ["Markdown fences", "```c\nint a;\n/*\n```\n*/\n```\n", "\nint a;\n/*\n```\n*/\n\n"],
    [
      "Markdown fences",
      "Here's the code:\n```c\nint a;\n```\nIt’s short.",
      "/* Here's the code: */\n\nint a;\n\n/* It’s short. */",
    ],
    ["line numbers", " 9  #define N 1\n10\n11  int a[] = {\n12    7 };", " #define N 1\n\n int a[] = {\n   7 };"],
    ["line numbers and curly quotes", "1. f(“a”);\n2. g();", 'f("a");\ng();'],
  ])("%s draw one message with one fix", (cause, source, fixed) => {
    const { reporter, output } = preprocessText(source);
    expect(reporter.diagnostics).toMatchObject([{ id: "pasted-text", message: expect.stringContaining(cause) }]);
    expect(applyFix(source, reporter.diagnostics[0])).toBe(fixed);
    expect(preprocessText(fixed)).toMatchObject({ output, ids: [] });
  });
});
