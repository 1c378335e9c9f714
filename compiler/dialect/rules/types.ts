import { defineRule } from "../rule.ts";
import { printingProgram } from "../witness.ts";

export const plainChar = defineRule({
  id: "plain-char",
  title: "Whether plain char is signed",
  family: "types",
  ansi: { value: "unsigned", because: "On this machine char holds 0 to 255.", cite: "Manual 4.2.1" },
  traditional: { value: "unsigned", because: "On this machine char holds 0 to 255.", cite: "Manual 4.2.1" },
  option: {
    name: "signed",
    reading: { value: "signed", because: "With -signed, char holds -128 to 127.", cite: "C Prism" },
  },
  target: {
    trait: "hasSignedChar",
    unless: "funsigned-char",
    reading: { value: "signed", because: "On a PC char holds -128 to 127.", cite: "C Prism" },
  },
  witness: {
    source: printingProgram("char byte = '\\377';", 'printf("%d\\n", byte);'),
    runs: [
      { flags: ["-ansi"], stdout: "255\n" },
      { flags: ["-cckr"], stdout: "255\n" },
      { flags: ["-ansi", "-signed"], stdout: "-1\n" },
      { flags: ["-ansi", "-pc"], stdout: "-1\n" },
    ],
  },
});

export const sizeofType = defineRule({
  id: "sizeof-type",
  title: "The type of sizeof",
  family: "types",
  ansi: { value: "size_t", because: "It is as wide as a pointer: unsigned long under -64.", cite: "Manual 6.4.5" },
  traditional: { value: "unsigned int", because: "It is the same in every ABI.", cite: "Manual 6.4.5" },
  witness: {
    source: printingProgram("", 'double wrapped = sizeof(char) - 2;\nprintf("%.2g\\n", wrapped);'),
    runs: [
      { flags: ["-ansi", "-64"], stdout: "1.8e+19\n" },
      { flags: ["-cckr", "-64"], stdout: "4.3e+09\n" },
    ],
  },
});

export const pointerDifferenceType = defineRule({
  id: "pointer-difference-type",
  title: "The type of the difference between two pointers",
  family: "types",
  ansi: { value: "ptrdiff_t", because: "It is as wide as a pointer: long under -64.", cite: "Manual 6.7" },
  traditional: { value: "int", because: "It is the same in every ABI.", cite: "Manual 6.7" },
  witness: {
    source: printingProgram("char *start, *stop;", 'printf("%d\\n", (int)sizeof(stop - start));'),
    runs: [
      { flags: ["-ansi", "-64"], stdout: "8\n" },
      { flags: ["-cckr", "-64"], stdout: "4\n" },
    ],
  },
});

export const longLong = defineRule({
  id: "long-long",
  title: "The type long long and its constants",
  family: "types",
  ansi: { value: "warning", because: "The standard of 1989 has no such type.", cite: "Manual 4.2.2" },
  traditional: { value: "allowed", because: "It is an extension, 64 bits wide.", cite: "Manual 4.2.2" },
  modes: {
    xansi: { value: "allowed", because: "It is an extension, 64 bits wide.", cite: "Manual 4.2.2" },
    c99: { value: "allowed", because: "It is a standard type.", cite: "C99 6.2.5" },
  },
  witness: {
    source: printingProgram("long long distance;", 'printf("%d\\n", (int)sizeof distance);'),
    runs: [
      { flags: ["-ansi"], stdout: "8\n", message: "long-long" },
      { flags: ["-xansi"], stdout: "8\n" },
      { flags: ["-cckr"], stdout: "8\n" },
    ],
  },
});

export const longFloat = defineRule({
  id: "long-float",
  title: "The type long float",
  family: "types",
  ansi: { value: "warning", because: "The standard dropped this spelling of double.", cite: "Manual 7.2" },
  traditional: { value: "allowed", because: "It is another name for double.", cite: "Manual 7.2" },
  witness: {
    source: printingProgram("long float ratio = 1.5;", 'printf("%.1f\\n", ratio);'),
    runs: [
      { flags: ["-ansi"], stdout: "1.5\n", message: "long-float" },
      { flags: ["-cckr"], stdout: "1.5\n" },
    ],
  },
});

export const bitFieldTypes = defineRule({
  id: "bit-field-types",
  title: "A bit-field whose type is not int or unsigned int",
  family: "types",
  ansi: { value: "warning", because: "The standard has bit-fields of int types only.", cite: "Manual 7.4" },
  traditional: { value: "allowed", because: "Any integer type will do.", cite: "Manual A.16.8" },
  modes: {
    xansi: { value: "allowed", because: "Any integer type will do.", cite: "Manual A.16.8" },
    c99: { value: "allowed", because: "An implementation may allow other integer types.", cite: "C99 6.7.2.1" },
  },
  witness: {
    source: printingProgram("struct { unsigned char on : 1; } lamp;", 'printf("%d\\n", (int)sizeof lamp);'),
    runs: [
      { flags: ["-ansi"], stdout: "1\n", message: "bit-field-type" },
      { flags: ["-cckr"], stdout: "1\n" },
    ],
  },
});

export const implicitInt = defineRule({
  id: "implicit-int",
  title: "A declaration that names no type",
  family: "types",
  ansi: { value: "allowed", because: "A missing type is int.", cite: "Manual 7.9" },
  traditional: { value: "allowed", because: "A missing type is int.", cite: "Manual 7.9" },
  modes: {
    xansi: { value: "warning", because: "A missing type is int, but modern C forbids that.", cite: "C Prism" },
    c99: { value: "warning", because: "Every declaration must name a type.", cite: "C99 6.7.2" },
  },
  standards: { gnu89: { value: "allowed", because: "A missing type is int.", cite: "C89 3.5.2" } },
  witness: {
    source: printingProgram("static days = 7;", 'printf("%d\\n", days);'),
    runs: [
      { flags: ["-ansi"], stdout: "7\n" },
      { flags: ["-cckr"], stdout: "7\n" },
      { flags: ["-c99"], stdout: "7\n", message: "implicit-int" },
    ],
  },
});

export const prototypeAgainstOldStyle = defineRule({
  id: "prototype-against-old-style",
  title: "A prototype and an old-style declaration of one function",
  family: "types",
  ansi: {
    value: "promoted types must match",
    because: "An old-style function receives promoted arguments, and the prototype must name those types.",
    cite: "Manual 7.7.4",
  },
  traditional: {
    value: "passed bits must match",
    because: "Only a mismatch that would change the bits of an argument is an error.",
    cite: "Manual 2.4, 7.7.4",
  },
  witness: {
    source: printingProgram("int next(char);\nint next(c) char c; { return c + 1; }", `printf("%c\\n", next('a'));`),
    runs: [
      { flags: ["-ansi"], message: "conflicting-types" },
      { flags: ["-cckr"], stdout: "b\n" },
    ],
  },
});

export const floatParameter = defineRule({
  id: "old-style-float-parameter",
  title: "A parameter that an old-style definition declares float",
  family: "types",
  ansi: {
    value: "float",
    because: "The argument arrives as a double, and is rounded to the declared type.",
    cite: "C89 3.7.1",
  },
  traditional: {
    value: "double",
    because: "The argument arrives as a double, and the declaration is read as saying so.",
    cite: "K&R (first edition) A.10.1",
  },
  witness: {
    source: printingProgram("int isTenth(part) float part; { return part == 0.1; }", 'printf("%d\\n", isTenth(0.1));'),
    runs: [
      { flags: ["-ansi"], stdout: "0\n" },
      { flags: ["-cckr"], stdout: "1\n" },
    ],
  },
});

export const surplusArgument = defineRule({
  id: "surplus-library-argument",
  title: "More arguments than a function of the library takes",
  family: "types",
  ansi: { value: "error", because: "The header's prototype fixes their number.", cite: "Manual 6.3.2" },
  traditional: {
    value: "ignored",
    because: "A traditional header has no prototypes, so nothing counts the arguments.",
    cite: "K&R (first edition) 4.3, A.7.1",
  },
  witness: {
    source: printingProgram("", 'puts("sent", stdout);'),
    runs: [
      { flags: ["-ansi"], message: "argument-count" },
      { flags: ["-cckr"], stdout: "sent\n" },
    ],
  },
});

export const prototypeWarnings = defineRule({
  id: "prototype-warnings",
  title: "Warnings about functions that have prototypes",
  family: "types",
  ansi: { value: "given", because: "Calls and definitions are checked against the prototype.", cite: "Manual 2.4" },
  traditional: { value: "withheld", because: "They are given only on request.", cite: "Manual 2.4" },
  option: {
    name: "prototypes",
    in: ["cckr"],
    reading: { value: "given", because: "The option -prototypes asks for them.", cite: "Manual 2.4" },
  },
  witness: {
    source: printingProgram("int half(int);\nint half(n) int n; { return n / 2; }", 'printf("%d\\n", half(8));'),
    runs: [
      { flags: ["-ansi"], stdout: "4\n", message: "old-style-definition" },
      { flags: ["-cckr"], stdout: "4\n" },
      { flags: ["-cckr", "-prototypes"], stdout: "4\n", message: "old-style-definition" },
    ],
  },
});

export const bareReturn = defineRule({
  id: "bare-return",
  title: "Returning no value from an old-style function of type int",
  family: "types",
  ansi: { value: "warning", because: "The function returns int, and a caller may use that.", cite: "Manual 1.2.1" },
  traditional: { value: "allowed", because: "Old programs write int, or no type, for void.", cite: "C Prism" },
  witness: {
    source: printingProgram('greet()\n{\n    puts("hi");\n    return;\n}', "greet();"),
    runs: [
      { flags: ["-ansi"], stdout: "hi\n", message: "missing-return-value" },
      { flags: ["-cckr"], stdout: "hi\n" },
    ],
  },
});

export const emptyListBesidePrototype = defineRule({
  id: "empty-list-beside-prototype",
  title: "A function declared both with empty parentheses and with a prototype",
  family: "types",
  ansi: { value: "warning", because: "Calls that see only the first are not checked.", cite: "Manual 7.7.4" },
  traditional: { value: "allowed", because: "Only a mixture that would fail is reported.", cite: "Manual 7.7.4" },
  modes: {
    xansi: { value: "allowed", because: "It is everyday C, so only -fullwarn remarks on it.", cite: "C Prism" },
    c99: { value: "allowed", because: "The two types are compatible.", cite: "C99 6.7.5.3" },
  },
  witness: {
    source: printingProgram("int half();\nint half(int n) { return n / 2; }", 'printf("%d\\n", half(8));'),
    runs: [
      { flags: ["-ansi"], stdout: "4\n", message: "old-style-declaration" },
      { flags: ["-cckr"], stdout: "4\n" },
    ],
  },
});

export const gnuTypeExtensions = defineRule({
  id: "gnu-type-extensions",
  title: "What GNU C adds to the type rules, such as arithmetic on void pointers",
  family: "types",
  ansi: { value: "error", because: "The standard forbids it.", cite: "Manual 1.1.3" },
  traditional: { value: "allowed", because: "Old compilers did not check it.", cite: "C Prism" },
  modes: {
    xansi: { value: "allowed", because: "Much code that is written for GCC relies on it.", cite: "C Prism" },
    c99: { value: "warning", because: "The standard forbids it, but its meaning is clear.", cite: "C99 5.1.1.3" },
  },
  witness: {
    source: printingProgram('char word[] = "stone";', "void *start = word;\nputs(start + 1);"),
    runs: [
      { flags: ["-ansi"], message: "gnu-extension" },
      { flags: ["-c99"], stdout: "tone\n", message: "gnu-extension" },
      { flags: ["-xansi"], stdout: "tone\n" },
      { flags: ["-cckr"], stdout: "tone\n" },
    ],
  },
});

export const sizeWithoutObject = defineRule({
  id: "size-of-function",
  title: "The size of a function, or of void",
  family: "types",
  ansi: { value: "error", because: "Only a complete object type has a size.", cite: "Manual 6.4.5" },
  traditional: { value: "error", because: "Only a complete object type has a size.", cite: "Manual 6.4.5" },
  modes: {
    xansi: { value: "allowed", because: "It counts as 1, as in GNU C.", cite: "C Prism" },
    c99: { value: "warning", because: "The standard forbids it. It counts as 1, as in GNU C.", cite: "C99 5.1.1.3" },
  },
  witness: {
    source: printingProgram("", 'printf("%d\\n", (int)sizeof(void));'),
    runs: [
      { flags: ["-ansi"], message: "gnu-extension" },
      { flags: ["-cckr"], message: "gnu-extension" },
      { flags: ["-c99"], stdout: "1\n", message: "gnu-extension" },
      { flags: ["-xansi"], stdout: "1\n" },
    ],
  },
});

export const harmlessViolation = defineRule({
  id: "harmless-violation",
  title: "A forbidden surplus that can be dropped, such as an initializer too many",
  family: "types",
  ansi: { value: "error", because: "The standard forbids it.", cite: "Manual 7.6, 7.11, 8.5.4" },
  traditional: { value: "warning", because: "The surplus is dropped.", cite: "C Prism" },
  modes: {
    xansi: { value: "warning", because: "The surplus is dropped.", cite: "C Prism" },
    c99: { value: "warning", because: "The surplus is dropped.", cite: "C Prism" },
  },
  witness: {
    source: printingProgram("int pair[2] = { 1, 2, 3 };", 'printf("%d\\n", pair[1]);'),
    runs: [
      { flags: ["-ansi"], message: "too-many-initializers" },
      { flags: ["-cckr"], stdout: "2\n", message: "too-many-initializers" },
    ],
  },
});

export const repetition = defineRule({
  id: "repeated-qualifier-or-typedef",
  title: "Repeating a qualifier, or a typedef with the same type",
  family: "types",
  ansi: { value: "error", because: "Each may appear only once.", cite: "Manual 7, 7.6" },
  traditional: { value: "allowed", because: "The repetition changes nothing.", cite: "C Prism" },
  modes: {
    xansi: { value: "allowed", because: "The repetition changes nothing.", cite: "C11 6.7, 6.7.3" },
    c99: { value: "allowed", because: "The repetition changes nothing.", cite: "C11 6.7, 6.7.3" },
  },
  witness: {
    source: printingProgram("typedef const int fixed;\nconst fixed sides = 4;", 'printf("%d\\n", sides);'),
    runs: [
      { flags: ["-ansi"], message: "invalid-specifiers" },
      { flags: ["-cckr"], stdout: "4\n" },
    ],
  },
});

export const emptyDeclaration = defineRule({
  id: "empty-declaration",
  title: "A declaration that declares nothing",
  family: "types",
  ansi: { value: "warning", because: "It must declare a name, a tag or enum constants.", cite: "Manual 7" },
  traditional: { value: "allowed", because: "Every part after the type is optional.", cite: "Manual 7" },
  witness: {
    source: printingProgram("struct { int width; };", 'puts("done");'),
    runs: [
      { flags: ["-ansi"], stdout: "done\n", message: "declares-nothing" },
      { flags: ["-cckr"], stdout: "done\n" },
    ],
  },
});
