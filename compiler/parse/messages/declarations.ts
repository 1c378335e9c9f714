import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import { beforeMain, inMain, program } from "../../preprocess/messages/examples.ts";
import { addFlag, edit } from "../../preprocess/messages/fixes.ts";
import type { Token } from "../../preprocess/token.ts";
import type { Span } from "../../source/span.ts";

export const keywordAsName = defineDiagnostic({
  id: "keyword-as-name",
  severity: "error",
  describe: ({ span, spelling }: Token) => ({
    span,
    message: `"${spelling}" is a keyword, so it cannot be used as a name.`,
    why: "The language reserves its keywords. Choose another name.",
  }),
  explanation: {
    text: "Words such as case, default, long and switch have a fixed meaning. C99 added inline and restrict, and traditional C reserves fortran.",
    ...beforeMain("int default = 1;", "int fallback = 1;"),
  },
});

export const macroAsName = defineDiagnostic({
  id: "macro-as-name",
  severity: "error",
  describe: ({ span, name, definedAt }: { span: Span; name: string; definedAt: Span | undefined }) => ({
    span,
    message: `"${name}" is ${definedAt ? "a" : "a predefined"} macro, so it cannot be used as a name.`,
    why: "The preprocessor replaces it before the declaration is read. Choose another name, or #undef it.",
    notes: definedAt && [{ span: definedAt, message: "The macro is defined here." }],
  }),
  explanation: {
    text: "A macro is replaced wherever its name appears, whatever the scope. Under -xansi and -cckr, sgi, mips and unix are macros too.",
    ...beforeMain("#define SIZE 8\nint SIZE = 16;", "#define SIZE 8\nint size = 16;"),
  },
});

export const fortranWord = defineDiagnostic({
  id: "fortran-keyword",
  severity: "error",
  describe: ({ span }: Token) => ({
    span,
    message: '"fortran" is a keyword only in traditional C (-cckr).',
    why: "Even there it has no effect, so it can be left out.",
    fix: addFlag("-cckr"),
  }),
  explanation: {
    text: "Some early compilers marked functions that follow Fortran's calling rules with this word. The standard did not keep it.",
    ...beforeMain("fortran int year(void);", "int year(void);"),
  },
});

export const parameterWithoutType = defineDiagnostic({
  id: "parameter-without-type",
  severity: "error",
  describe: ({
    span,
    name,
    type,
    insertAt,
  }: {
    span: Span;
    name: string;
    type: string;
    insertAt: Span | undefined;
  }) => ({
    span,
    message: `The parameter "${name}" needs a type of its own.`,
    why: "Unlike variables, parameters cannot share one type.",
    fix: edit(`Write "${type} ${name}"`, insertAt, `${type} `, false),
  }),
  explanation: {
    text: "In a parameter list each name has its own type before it, even when they are all the same.",
    ...beforeMain("int add(int a, b);", "int add(int a, int b);"),
  },
});

export const nestedFunction = defineDiagnostic({
  id: "nested-function",
  severity: "error",
  describe: ({ span, name }: { span: Span; name: string }) => ({
    span,
    message: `The function "${name}" is defined inside another function.`,
    why: "In standard C, functions stand side by side. Move it out, above the function that calls it.",
  }),
  explanation: {
    text: "A function may be declared inside another, but standard C wants its body at the outer level of the file. GNU C, and so -xansi, allows the body there too, unless the function is static or is main.",
    flags: ["-ansi"],
    wrong: program('int one(void) { return 1; }\nprintf("%d\\n", one());'),
    right: program('printf("%d\\n", one());', "int one(void) { return 1; }"),
  },
});

export const misplacedBrackets = defineDiagnostic({
  id: "misplaced-brackets",
  severity: "error",
  describe: ({ span, brackets, insertAt }: { span: Span; brackets: string; insertAt: Span | undefined }) => ({
    span,
    message: "In C the brackets of an array come after its name, not after the type.",
    fix: insertAt && {
      title: "Move the brackets",
      certain: true,
      edits: [
        { span, text: "" },
        { span: insertAt, text: brackets },
      ],
    },
  }),
  explanation: {
    text: "A C declaration looks like the use of what it declares: an element is used as marks[i], so the array is declared as int marks[3].",
    ...beforeMain("int[3] marks;", "int marks[3];"),
  },
});

export const memberInitializer = defineDiagnostic({
  id: "member-initializer",
  severity: "error",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "A member cannot be given a value in the definition of its struct.",
    why: "The definition only describes a type. Give the value when you declare a variable of that type.",
  }),
  explanation: {
    text: "C has no default values for members. Initialize each variable, or write a function that returns a filled-in struct.",
    ...beforeMain(
      "struct counter { int count = 0; };",
      "struct counter { int count; };\nstruct counter visits = { 0 };",
    ),
  },
});

export const misplacedList = defineDiagnostic({
  id: "misplaced-initializer-list",
  severity: "error",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "A list in braces can be used only to initialize a variable where it is declared.",
    why: "Assign the elements one by one. For a struct, write its type first: (struct point){1, 2}.",
  }),
  explanation: {
    text: "Braces with values are part of a declaration, not an expression. After the declaration, an array is changed element by element.",
    ...inMain(
      'int pair[2];\npair = {1, 2};\nprintf("%d\\n", pair[0]);',
      'int pair[2] = {1, 2};\nprintf("%d\\n", pair[0]);',
    ),
  },
});

export const invalidPack = defineDiagnostic({
  id: "invalid-pack",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This #pragma pack is not understood, and is ignored.",
    why: "Its forms are pack(n), pack(), pack(push), pack(push, n) and pack(pop), where n is 1, 2, 4, 8 or 16.",
  }),
  explanation: {
    text: "The number is the strictest alignment, in bytes, that a member may have in the structures that follow.",
    wrong: program("", "#pragma pack(3)"),
    right: program("", "#pragma pack(2)"),
  },
});
