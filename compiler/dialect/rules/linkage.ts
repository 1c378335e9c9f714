import { defineRule } from "../rule.ts";
import { printingProgram } from "../witness.ts";

export const blockStaticFunction = defineRule({
  id: "block-static-function",
  title: "A function declared static inside a block",
  family: "linkage",
  ansi: { value: "error", because: "In a block, a function may only be declared extern.", cite: "Manual 4.1.4" },
  traditional: { value: "internal linkage", because: "It names a function of this file.", cite: "Manual 4.1.4" },
  witness: {
    source: `${printingProgram("", 'static int secret();\nprintf("%d\\n", secret());')}static int secret() { return 8; }\n`,
    runs: [
      { flags: ["-ansi"], message: "invalid-storage-class" },
      { flags: ["-cckr"], stdout: "8\n" },
    ],
  },
});

export const blockStaticObject = defineRule({
  id: "block-static-object",
  title: "A static variable in a block with the name of one at file scope",
  family: "linkage",
  ansi: { value: "a new variable", because: "A static variable in a block has no linkage.", cite: "Manual 4.1.4" },
  traditional: {
    value: "the same variable",
    because: "It takes the internal linkage of the one at file scope.",
    cite: "Manual 4.1.4",
  },
  witness: {
    source: printingProgram("static int visits = 12;", 'static int visits;\nprintf("%d\\n", visits);'),
    runs: [
      { flags: ["-ansi"], stdout: "0\n" },
      { flags: ["-cckr"], stdout: "12\n" },
    ],
  },
});

export const repeatedStatic = defineRule({
  id: "repeated-static",
  title: "Declaring a static variable twice at file scope",
  family: "linkage",
  ansi: { value: "allowed", because: "Compatible declarations name the same variable.", cite: "Manual 7" },
  traditional: { value: "error", because: "A name with internal linkage is declared only once.", cite: "Manual 7" },
  witness: {
    source: printingProgram("static int limit;\nstatic int limit = 6;", 'printf("%d\\n", limit);'),
    runs: [
      { flags: ["-ansi"], stdout: "6\n" },
      { flags: ["-cckr"], message: "redeclaration" },
    ],
  },
});

export const staticAfterExtern = defineRule({
  id: "static-after-extern",
  title: "Defining as static what was first declared without it",
  family: "linkage",
  ansi: { value: "error", because: "A name cannot have both kinds of linkage in one file.", cite: "Manual 4.1.3" },
  traditional: {
    value: "internal linkage",
    because: "Old programs announce a static function with a plain declaration, or just call it.",
    cite: "C Prism",
  },
  witness: {
    source: printingProgram("int helper();\nstatic int helper() { return 2; }", 'printf("%d\\n", helper());'),
    runs: [
      { flags: ["-ansi"], message: "conflicting-linkage" },
      { flags: ["-cckr"], stdout: "2\n" },
    ],
  },
});

export const libraryRedeclaration = defineRule({
  id: "library-redeclaration",
  title: "Declaring a name of the standard library differently from its header",
  family: "linkage",
  ansi: { value: "error", because: "All declarations of one name must be compatible.", cite: "Manual 2.4" },
  traditional: {
    value: "replaces the header's",
    because: "Old programs declare library functions themselves, with the types of their day.",
    cite: "C Prism",
  },
  witness: {
    source: printingProgram("#include <stdlib.h>\nchar *malloc();", 'printf("%d\\n", malloc(4) != 0);'),
    runs: [
      { flags: ["-ansi"], message: "conflicting-types" },
      { flags: ["-cckr"], stdout: "1\n" },
    ],
  },
});

export const inlineDefinitions = defineRule({
  id: "inline-definition",
  title: "Which definition of an inline function gives way to one in another file",
  family: "linkage",
  ansi: {
    value: "without extern",
    because: "A function that is only ever declared inline serves its own file.",
    cite: "C99 6.7.4",
  },
  traditional: {
    value: "without extern",
    because: "The keyword __inline means what inline does in C99.",
    cite: "C Prism",
  },
  standards: {
    gnu89: {
      value: "with extern",
      because: "GNU C gave extern inline that meaning before C99 reversed it.",
      cite: "C Prism",
    },
  },
  witness: {
    source: printingProgram("extern inline int two() { return 2; }", 'printf("%d\\n", two());'),
    otherSource: "int two() { return 2; }\n",
    runs: [
      { flags: ["-c99"], message: "duplicate-function" },
      { flags: ["-std=gnu89"], stdout: "2\n" },
    ],
  },
});
