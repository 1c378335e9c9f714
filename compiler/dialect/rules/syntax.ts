import { defineRule } from "../rule.ts";
import { printingProgram } from "../witness.ts";

export const modernSyntax = defineRule({
  id: "modern-syntax",
  title: "Syntax from C99 and later, such as a declaration after a statement",
  family: "syntax",
  ansi: { value: "error", because: "The standard of 1989 does not have it.", cite: "Manual 1.1.3" },
  traditional: { value: "error", because: "It came long after traditional C.", cite: "Manual 1.1.5" },
  modes: {
    xansi: { value: "allowed", because: "It is accepted as an extension.", cite: "C Prism" },
    c99: { value: "allowed", because: "C99 is accepted, with the everyday parts of C11 and C23.", cite: "C Prism" },
  },
  witness: {
    source: printingProgram("", 'for (int lap = 1; lap <= 2; lap++) printf("%d\\n", lap);'),
    runs: [
      { flags: ["-ansi"], message: "modern-syntax" },
      { flags: ["-cckr"], message: "modern-syntax" },
      { flags: ["-xansi"], stdout: "1\n2\n" },
      { flags: ["-c99"], stdout: "1\n2\n" },
    ],
  },
});

export const relaxedSyntax = defineRule({
  id: "relaxed-syntax",
  title: "Forms that C99 forbids but C23 or GNU C allows, such as empty braces as an initializer",
  family: "syntax",
  ansi: { value: "error", because: "The standard of 1989 does not have them.", cite: "Manual 1.1.3" },
  traditional: { value: "error", because: "They came long after traditional C.", cite: "Manual 1.1.5" },
  modes: {
    xansi: { value: "allowed", because: "They are accepted as extensions.", cite: "C Prism" },
    c99: { value: "warning", because: "The standard forbids them, but their meaning is clear.", cite: "C99 5.1.1.3" },
  },
  witness: {
    source: printingProgram("int tally[3] = {};", 'printf("%d\\n", tally[2]);'),
    runs: [
      { flags: ["-ansi"], message: "modern-syntax" },
      { flags: ["-c99"], stdout: "0\n", message: "modern-syntax" },
      { flags: ["-xansi"], stdout: "0\n" },
    ],
  },
});

export const looseSyntax = defineRule({
  id: "loose-syntax",
  title: "Harmless liberties, such as a semicolon after a function's body",
  family: "syntax",
  ansi: { value: "warning", because: "The standard's grammar has no place for them.", cite: "C89 2.1.1.3" },
  traditional: { value: "allowed", because: "Old compilers let them pass.", cite: "C Prism" },
  modes: { xansi: { value: "allowed", because: "They are accepted as extensions.", cite: "C Prism" } },
  witness: {
    source: printingProgram("int one() { return 1; };", 'printf("%d\\n", one());'),
    runs: [
      { flags: ["-ansi"], stdout: "1\n", message: "loose-syntax" },
      { flags: ["-cckr"], stdout: "1\n" },
    ],
  },
});

export const enumeratorComma = defineRule({
  id: "enumerator-comma",
  title: "A comma after the last enumerator",
  family: "syntax",
  ansi: { value: "error", because: "Commas stand only between enumerators.", cite: "Manual 7.5" },
  traditional: { value: "allowed", because: "Old compilers let it pass.", cite: "C Prism" },
  modes: {
    xansi: { value: "allowed", because: "It is accepted as an extension.", cite: "C Prism" },
    c99: { value: "allowed", because: "The list may end in a comma.", cite: "C99 6.7.2.2" },
  },
  witness: {
    source: printingProgram("enum side { PORT, STARBOARD, };", 'printf("%d\\n", STARBOARD);'),
    runs: [
      { flags: ["-ansi"], message: "modern-syntax" },
      { flags: ["-cckr"], stdout: "1\n" },
    ],
  },
});

export const lineComments = defineRule({
  id: "line-comments",
  title: "Comments that start with //",
  family: "syntax",
  ansi: { value: "two slashes", because: "Only /* starts a comment.", cite: "Manual 3.1" },
  traditional: { value: "two slashes", because: "Only /* starts a comment.", cite: "Manual 3.1" },
  modes: {
    xansi: { value: "comment", because: "They are accepted as an extension.", cite: "C Prism" },
    c99: { value: "comment", because: "// hides the rest of its line.", cite: "C99 6.4.9" },
  },
  witness: {
    source: printingProgram("int share = 12 //* among */ 4\n    ;", 'printf("%d\\n", share);'),
    runs: [
      { flags: ["-ansi"], stdout: "3\n" },
      { flags: ["-cckr"], stdout: "3\n" },
      { flags: ["-c99"], stdout: "12\n" },
    ],
  },
});

export const modernKeywords = defineRule({
  id: "modern-keywords",
  title: "The words inline and restrict",
  family: "syntax",
  ansi: { value: "names", because: "They are not among the 32 keywords.", cite: "Manual 3.3" },
  traditional: { value: "names", because: "They are not among the keywords.", cite: "Manual 3.3" },
  modes: {
    xansi: { value: "keywords", because: "This mode accepts C99, which reserves them.", cite: "C Prism" },
    c99: { value: "keywords", because: "C99 reserves them.", cite: "C99 6.4.1" },
  },
  standards: {
    gnu89: { value: "inline only", because: "GNU C had inline before C99 brought restrict.", cite: "C Prism" },
  },
  witness: {
    source: printingProgram("int restrict = 30;", 'printf("%d\\n", restrict);'),
    runs: [
      { flags: ["-ansi"], stdout: "30\n" },
      { flags: ["-c99"], message: "keyword-as-name" },
    ],
  },
});

export const fortranKeyword = defineRule({
  id: "fortran-keyword",
  title: "The word fortran",
  family: "syntax",
  ansi: { value: "name", because: "It is not a keyword.", cite: "Manual A.16.9" },
  traditional: {
    value: "keyword",
    because: "It is reserved, and ignored in a declaration.",
    cite: "Manual 3.3, A.16.9",
  },
  witness: {
    source: printingProgram("fortran int year() { return 1957; }", 'printf("%d\\n", year());'),
    runs: [
      { flags: ["-ansi"], message: "fortran-keyword" },
      { flags: ["-cckr"], stdout: "1957\n" },
    ],
  },
});

export const unaryPlus = defineRule({
  id: "unary-plus",
  title: "A plus sign before a single operand",
  family: "syntax",
  ansi: { value: "allowed", because: "It mirrors unary minus, and only promotes its operand.", cite: "Manual 6.4.2" },
  traditional: { value: "error", because: "Unary plus came with the standard.", cite: "Manual 6.4.2" },
  witness: {
    source: printingProgram("int steps[] = { -1, +1 };", 'printf("%d\\n", steps[1]);'),
    runs: [
      { flags: ["-ansi"], stdout: "1\n" },
      { flags: ["-cckr"], message: "not-traditional" },
    ],
  },
});

export const wideLiterals = defineRule({
  id: "wide-literals",
  title: "The prefix L on a character constant or string",
  family: "syntax",
  ansi: { value: "allowed", because: "It makes the characters wide ones, of type wchar_t.", cite: "Manual 3.4.2" },
  traditional: { value: "error", because: "Wide characters came with the standard.", cite: "Manual 3.4.2" },
  witness: {
    source: printingProgram("", "printf(\"%d\\n\", L'A');"),
    runs: [
      { flags: ["-ansi"], stdout: "65\n" },
      { flags: ["-cckr"], message: "not-traditional" },
    ],
  },
});
