import { defineRule, inGnuC } from "../rule.ts";
import { printingProgram } from "../witness.ts";

export const argumentsInQuotes = defineRule({
  id: "macro-arguments-in-quotes",
  title: "A macro's parameter inside a string or character constant",
  family: "preprocessing",
  ansi: { value: "left alone", because: "A literal is one token, and nothing looks inside it.", cite: "Manual 2.1.1" },
  traditional: {
    value: "replaced",
    because: "The preprocessor works on plain text, so it replaces the name between quotes too.",
    cite: "Manual 2.1.1",
  },
  witness: {
    source: printingProgram('#define GREET(who) puts("hello, who")', "GREET(world);"),
    runs: [
      { flags: ["-ansi"], stdout: "hello, who\n" },
      { flags: ["-cckr"], stdout: "hello, world\n" },
    ],
  },
});

export const commentPasting = defineRule({
  id: "comment-pasting",
  title: "A comment between two tokens of a macro",
  family: "preprocessing",
  ansi: { value: "separates", because: "A comment counts as one space. Only ## joins tokens.", cite: "Manual 2.1.2" },
  traditional: {
    value: "joins",
    because: "A comment vanishes, and its neighbours run together.",
    cite: "Manual 2.1.2",
  },
  witness: {
    source: printingProgram("#define TWICE(sign) sign/**/sign\nint level = 5;", 'printf("%d\\n", TWICE(-)level);'),
    runs: [
      { flags: ["-ansi"], stdout: "5\n" },
      { flags: ["-cckr"], stdout: "4\n" },
    ],
  },
});

export const replacementPasting = defineRule({
  id: "replacement-pasting",
  title: "A name or number right after a macro's closing parenthesis",
  family: "preprocessing",
  ansi: {
    value: "stays apart",
    because: "A macro is replaced by whole tokens. Only ## joins them.",
    cite: "C89 3.8.3",
  },
  traditional: {
    value: "joins",
    because: "A macro is replaced by plain text, which runs into the text after it.",
    cite: "C Prism",
  },
  witness: {
    source: printingProgram("#define SAME(word) word\nint daylong = 24;", 'printf("%d\\n", SAME(day)long);'),
    runs: [
      { flags: ["-ansi"], message: "unexpected-token" },
      { flags: ["-cckr"], stdout: "24\n" },
    ],
  },
});

export const seamJoining = defineRule({
  id: "seam-joining",
  title: "Operators, or parts of a number, that meet at the edge of a macro or of its argument",
  family: "preprocessing",
  ansi: {
    value: "stay apart",
    because: "A macro is replaced by whole tokens, so two minus signs remain two.",
    cite: "C89 2.1.1.2",
  },
  traditional: {
    value: "join",
    because: "A macro is replaced by plain text, so two minus signs that touch are read as --.",
    cite: "C Prism",
  },
  witness: {
    source: printingProgram("#define BELOW -depth\nint depth = 30;", 'printf("%d\\n", -BELOW);'),
    runs: [
      { flags: ["-ansi"], stdout: "30\n" },
      { flags: ["-cckr"], stdout: "29\n" },
    ],
  },
});

export const trigraphs = defineRule({
  id: "trigraphs",
  title: "Trigraphs, such as ??! for |",
  family: "preprocessing",
  ansi: {
    value: "replaced",
    because: "Nine sequences that start with ?? stand for characters that old keyboards lacked.",
    cite: "Manual 3.4.3.1",
  },
  traditional: { value: "left alone", because: "Trigraphs came with the standard.", cite: "Manual 3.4.3.1" },
  target: {
    trait: "followsGcc",
    in: ["xansi"],
    reading: { value: "left alone", because: "GCC replaces them only in its strict modes.", cite: "C Prism" },
  },
  standards: inGnuC({ value: "left alone", because: "GCC replaces them only in its strict modes.", cite: "C Prism" }),
  witness: {
    source: printingProgram("", 'puts("(really??)");'),
    runs: [
      { flags: ["-ansi"], stdout: "(really]\n", message: "trigraph" },
      { flags: ["-cckr"], stdout: "(really??)\n" },
      { flags: ["-xansi", "-pc"], stdout: "(really??)\n" },
    ],
  },
});

export const standardEscapes = defineRule({
  id: "standard-escapes",
  title: "The escape sequences \\a and \\x",
  family: "constants",
  ansi: { value: "escapes", because: "\\a is the bell, and \\x starts a hexadecimal code.", cite: "Manual 3.4.3" },
  traditional: {
    value: "plain letters",
    because: "Both came with the standard, so the backslash is dropped and the letter stays.",
    cite: "Manual 3.4.3",
  },
  witness: {
    source: printingProgram("", 'puts("\\x4f\\x4b");'),
    runs: [
      { flags: ["-ansi"], stdout: "OK\n" },
      { flags: ["-cckr"], stdout: "x4fx4b\n", message: "unknown-escape" },
    ],
  },
});

const dollarAsLetter = { value: "allowed", because: "GNU C counts $ as a letter.", cite: "C Prism" } as const;

export const dollarInNames = defineRule({
  id: "dollar-in-names",
  title: "The character $ in a name",
  family: "preprocessing",
  ansi: { value: "error", because: "A name consists of letters, digits and underscores.", cite: "Manual 3.2" },
  traditional: { value: "error", because: "A name consists of letters, digits and underscores.", cite: "Manual 3.2" },
  option: {
    name: "dollar",
    reading: { value: "allowed", because: "The option -dollar makes $ a letter.", cite: "Manual A.16.2" },
  },
  target: { trait: "followsGcc", in: ["xansi"], reading: dollarAsLetter },
  standards: inGnuC(dollarAsLetter),
  witness: {
    source: printingProgram("int us$ = 20;", 'printf("%d\\n", us$);'),
    runs: [
      { flags: ["-ansi"], message: "dollar-in-name" },
      { flags: ["-ansi", "-dollar"], stdout: "20\n" },
    ],
  },
});

const testing = (macro: string): string =>
  `#include <stdio.h>\n#ifdef ${macro}\n#define ANSWER "defined"\n#else\n#define ANSWER "undefined"\n#endif\n` +
  "int main()\n{\n    puts(ANSWER);\n    return 0;\n}\n";

export const standardMacro = defineRule({
  id: "stdc-macro",
  title: "The macro __STDC__",
  family: "preprocessing",
  ansi: {
    value: "defined",
    because: "It is 1, to tell a program that the compiler is standard.",
    cite: "Manual 1.1.3",
  },
  traditional: { value: "undefined", because: "The compiler does not follow the standard.", cite: "Manual 2.3.2" },
  witness: {
    source: testing("__STDC__"),
    runs: [
      { flags: ["-ansi"], stdout: "defined\n" },
      { flags: ["-cckr"], stdout: "undefined\n" },
    ],
  },
});

export const versionMacro = defineRule({
  id: "stdc-version-macro",
  title: "The macros __STDC_VERSION__ and __STDC_HOSTED__",
  family: "preprocessing",
  ansi: { value: "undefined", because: "They came after the standard of 1989.", cite: "C99 6.10.8" },
  traditional: { value: "undefined", because: "They came after the standard of 1989.", cite: "C99 6.10.8" },
  modes: {
    xansi: { value: "defined", because: "This mode accepts C99, which has them.", cite: "C Prism" },
    c99: { value: "defined", because: "They tell the edition of the standard.", cite: "C99 6.10.8" },
  },
  standards: { gnu89: { value: "undefined", because: "They came after the standard of 1989.", cite: "C99 6.10.8" } },
  witness: {
    source: testing("__STDC_VERSION__"),
    runs: [
      { flags: ["-ansi"], stdout: "undefined\n" },
      { flags: ["-c99"], stdout: "defined\n" },
    ],
  },
});

export const systemMacros = defineRule({
  id: "system-name-macros",
  title: "Predefined macros with ordinary names, such as sgi, mips and unix",
  family: "preprocessing",
  ansi: { value: "undefined", because: "Names without an underscore belong to the program.", cite: "Manual A.16.13" },
  traditional: { value: "defined", because: "Programs test them to learn where they run.", cite: "Manual A.16.13" },
  modes: {
    xansi: { value: "defined", because: "Programs test them to learn where they run.", cite: "Manual A.16.13" },
  },
  witness: {
    source: testing("sgi"),
    runs: [
      { flags: ["-ansi"], stdout: "undefined\n" },
      { flags: ["-xansi"], stdout: "defined\n" },
      { flags: ["-cckr"], stdout: "defined\n" },
    ],
  },
});

export const extensionMacros = defineRule({
  id: "extension-macros",
  title: "The macros, such as __EXTENSIONS__, that make headers declare more than the standard",
  family: "preprocessing",
  ansi: { value: "undefined", because: "The headers must declare the standard's names only.", cite: "Manual 1.1.3" },
  traditional: { value: "defined", because: "The headers declare all that the library has.", cite: "C Prism" },
  modes: {
    xansi: { value: "defined", because: "The headers declare all that the library has.", cite: "Manual 1.1.3" },
    c99: { value: "defined", because: "The headers declare all that the library has.", cite: "C Prism" },
  },
  witness: {
    source: testing("__EXTENSIONS__"),
    runs: [
      { flags: ["-ansi"], stdout: "undefined\n" },
      { flags: ["-xansi"], stdout: "defined\n" },
    ],
  },
});

export const posixMacro = defineRule({
  id: "posix-macro",
  title: "The macro _POSIX_SOURCE",
  family: "preprocessing",
  ansi: { value: "undefined", because: "A program defines it if it wants the names of POSIX.", cite: "C Prism" },
  traditional: { value: "undefined", because: "The headers declare the names of POSIX anyway.", cite: "C Prism" },
  modes: {
    ansiposix: { value: "defined", because: "It adds the names of POSIX to the headers.", cite: "C Prism" },
  },
  witness: {
    source: testing("_POSIX_SOURCE"),
    runs: [
      { flags: ["-ansi"], stdout: "undefined\n" },
      { flags: ["-ansiposix"], stdout: "defined\n" },
    ],
  },
});

export const escapeCharacter = defineRule({
  id: "escape-character",
  title: "The escape sequence \\e",
  family: "constants",
  ansi: { value: "plain letter", because: "The standard has no such sequence.", cite: "Manual 3.4.3" },
  traditional: { value: "plain letter", because: "There is no such sequence.", cite: "Manual 3.4.3" },
  modes: {
    xansi: { value: "escape", because: "As in GNU C, it is the code that starts a terminal command.", cite: "C Prism" },
    c99: { value: "escape", because: "As in GNU C, it is the code that starts a terminal command.", cite: "C Prism" },
  },
  witness: {
    source: printingProgram("", "printf(\"%d\\n\", '\\e');"),
    runs: [
      { flags: ["-ansi"], stdout: "101\n", message: "unknown-escape" },
      { flags: ["-xansi"], stdout: "27\n" },
    ],
  },
});

const edition = {
  c99: { value: "199901L", because: "That is the version of C99.", cite: "C99 6.10.8" },
  c11: { value: "201112L", because: "That is the version of C11.", cite: "C11 6.10.8.1" },
  c17: { value: "201710L", because: "That is the version of C17, GCC's default.", cite: "C17 6.10.8.1" },
  c23: { value: "202311L", because: "That is the version of C23.", cite: "C23 6.10.10.2" },
} as const;

export const standardVersion = defineRule({
  id: "stdc-version-value",
  title: "The value of __STDC_VERSION__, where it is defined",
  family: "preprocessing",
  ansi: edition.c99,
  traditional: edition.c99,
  target: { trait: "followsGcc", in: ["xansi"], reading: edition.c17 },
  standards: {
    c11: edition.c11,
    c17: edition.c17,
    c23: edition.c23,
    gnu99: edition.c99,
    gnu11: edition.c11,
    gnu17: edition.c17,
    gnu23: edition.c23,
  },
  witness: {
    source: printingProgram("", 'printf("%ld\\n", __STDC_VERSION__);'),
    runs: [
      { flags: ["-c99"], stdout: "199901\n" },
      { flags: ["-std=c11"], stdout: "201112\n" },
      { flags: ["-std=gnu17"], stdout: "201710\n" },
    ],
  },
});
