import { defineRule } from "../rule.ts";
import { printingProgram } from "../witness.ts";

export const parameterScope = defineRule({
  id: "parameter-scope",
  title: "A local variable with the name of a parameter",
  family: "scope",
  ansi: {
    value: "error",
    because: "Parameters belong to the function's outermost block, so the name is declared twice.",
    cite: "Manual 4.1.1.1",
  },
  traditional: {
    value: "hides the parameter",
    because: "Parameters have a block of their own around the body.",
    cite: "Manual 4.1.1.1",
  },
  witness: {
    source: printingProgram(
      "int area(side)\nint side;\n{\n    int side = 3;\n    return side * side;\n}",
      'printf("%d\\n", area(5));',
    ),
    runs: [
      { flags: ["-ansi"], message: "redeclaration" },
      { flags: ["-cckr"], stdout: "9\n" },
    ],
  },
});

export const blockExternScope = defineRule({
  id: "block-extern-scope",
  title: "How far an extern or function declaration inside a block reaches",
  family: "scope",
  ansi: { value: "to the end of the block", because: "It has block scope like any other.", cite: "Manual 4.1.1.4" },
  traditional: {
    value: "to the end of the file",
    because: "External names have file scope wherever they are declared.",
    cite: "Manual 4.1.1.4",
  },
  witness: {
    source: `${printingProgram("void reset()\n{\n    extern int score;\n    score = 4;\n}", 'reset();\nprintf("%d\\n", score);')}int score;\n`,
    runs: [
      { flags: ["-ansi"], message: "undeclared-identifier" },
      { flags: ["-cckr"], stdout: "4\n" },
    ],
  },
});

export const labelNameSpace = defineRule({
  id: "label-name-space",
  title: "A label with the name of a variable or function",
  family: "scope",
  ansi: { value: "separate", because: "Labels have a name space of their own.", cite: "Manual 4.1.2" },
  traditional: {
    value: "shared",
    because: "A label is an ordinary name, so it clashes with another or hides it.",
    cite: "Manual 4.1.2.1, 8.6",
  },
  witness: {
    source: printingProgram("", 'int again = 0;\nagain:\nif (++again < 3) goto again;\nprintf("%d\\n", again);'),
    runs: [
      { flags: ["-ansi"], stdout: "3\n" },
      { flags: ["-cckr"], message: "label-name-clash" },
    ],
  },
});

export const memberNameSpace = defineRule({
  id: "member-name-space",
  title: "A member used with a structure that it does not belong to",
  family: "scope",
  ansi: { value: "error", because: "Each structure has a name space for its own members.", cite: "Manual 4.1.2" },
  traditional: {
    value: "an offset",
    because: "A member's name stands only for an offset and a type.",
    cite: "Manual 4.1.2.1",
  },
  witness: {
    source: printingProgram(
      "struct date { int month, day; };\nstruct score { int home, away; } result = { 2, 5 };",
      'printf("%d\\n", result.day);',
    ),
    runs: [
      { flags: ["-ansi"], message: "unknown-member" },
      { flags: ["-cckr"], stdout: "5\n" },
    ],
  },
});

export const implicitDeclaration = defineRule({
  id: "implicit-declaration",
  title: "Calling a function that has not been declared",
  family: "scope",
  ansi: { value: "allowed", because: "The call declares a function that returns int.", cite: "Manual 6.3.2" },
  traditional: { value: "allowed", because: "The call declares a function that returns int.", cite: "Manual 6.3.2" },
  modes: {
    xansi: { value: "warning", because: "The call declares it, but modern C forbids that.", cite: "C Prism" },
    c99: { value: "warning", because: "A function must be declared before it is called.", cite: "C99 6.5.1" },
  },
  standards: {
    gnu89: { value: "allowed", because: "The call declares a function that returns int.", cite: "C89 3.3.2.2" },
  },
  witness: {
    source: `${printingProgram("", 'printf("%d\\n", answer());')}int answer() { return 42; }\n`,
    runs: [
      { flags: ["-ansi"], stdout: "42\n" },
      { flags: ["-cckr"], stdout: "42\n" },
      { flags: ["-c99"], stdout: "42\n", message: "implicit-declaration" },
    ],
  },
});

export const undeclaredLibraryFunction = defineRule({
  id: "undeclared-library-function",
  title: "Calling a library function without its header",
  family: "scope",
  ansi: { value: "warning", because: "Only the header gives the function its true type.", cite: "Manual 1.2.1" },
  traditional: { value: "allowed", because: "Old programs seldom include a header for a function.", cite: "C Prism" },
  witness: {
    source: 'int main()\n{\n    puts("hello");\n    return 0;\n}\n',
    runs: [
      { flags: ["-ansi"], stdout: "hello\n", message: "missing-include" },
      { flags: ["-cckr"], stdout: "hello\n" },
    ],
  },
});

const keywordsOfC23 = { value: "allowed", because: "C23 makes them keywords.", cite: "C23 6.4.1" } as const;

export const booleanNames = defineRule({
  id: "boolean-names",
  title: "Using bool, true and false without <stdbool.h>",
  family: "scope",
  ansi: { value: "error", because: "They are ordinary names, and nothing has declared them.", cite: "Manual 3.3" },
  traditional: {
    value: "error",
    because: "They are ordinary names, and nothing has declared them.",
    cite: "Manual 3.3",
  },
  modes: {
    xansi: { value: "warning", because: "They are understood, but only C23 needs no header.", cite: "C Prism" },
    c99: { value: "warning", because: "They are understood, but only C23 needs no header.", cite: "C Prism" },
  },
  standards: { c23: keywordsOfC23, gnu23: keywordsOfC23 },
  witness: {
    source: printingProgram("", 'printf("%d\\n", true);'),
    runs: [
      { flags: ["-ansi"], message: "missing-include" },
      { flags: ["-cckr"], message: "missing-include" },
      { flags: ["-c99"], stdout: "1\n", message: "missing-include" },
    ],
  },
});
