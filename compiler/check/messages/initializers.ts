import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { countOf, quoteType } from "../quote.ts";
import type { CType } from "../types.ts";
import { beforeMain, inMain, withFlags } from "./example.ts";
import { switchMode } from "./parts.ts";

const obstacles = {
  extern: [
    "is declared extern in a block, so it cannot be initialized here",
    "The initializer belongs to its definition, outside any function.",
  ],
  variable: [
    "is a variable length array, so it cannot have an initializer",
    "Its size is not a constant; not even a const variable is one in C. Fill it with a loop or memset, or use #define for the size.",
  ],
  typedef: ["is a type, so it cannot have an initializer", "A typedef sets no memory aside."],
  function: [
    "is a function, so it cannot have an initializer",
    "A pointer to a function can, and is declared as in int (*name)(void).",
  ],
  array: [
    "is an array, so it needs a list of values in braces",
    "Only an array of characters can take a string literal instead. Another array cannot be copied this way.",
  ],
  flexible: [
    "is a flexible array member, so it cannot be initialized here",
    "The structure has no room for its elements. Allocate it with malloc, and then fill them in.",
  ],
} as const;

export const cannotInitialize = defineDiagnostic({
  id: "invalid-initializer",
  severity: "error",
  describe: ({ span, name, problem }: { span: Span; name: string; problem: keyof typeof obstacles }) => ({
    span,
    message: `"${name}" ${obstacles[problem][0]}.`,
    why: obstacles[problem][1],
  }),
  explanation: inMain(
    "Only the definition of an object of fixed size can have an initializer, and that of an array is a list in braces or a string.",
    "int scores[3] = 0;",
    "int scores[3] = { 0 };",
  ),
});

export const tooManyInitializers = defineDiagnostic({
  id: "too-many-initializers",
  severity: "warning",
  describe: ({ span, type, characters }: { span: Span; type: CType; characters: number | undefined }) => ({
    span,
    message:
      characters === undefined
        ? `There is no room for this value in ${quoteType(type)}.`
        : `This string has ${countOf(characters, "character")}, too many for ${quoteType(type)}.`,
    why:
      type.kind === "array"
        ? "Make the array larger, or leave its size out and let the compiler count."
        : "The values before it have filled the object.",
  }),
  explanation: beforeMain(
    "An initializer may have fewer values than the object has parts, and the rest are zero. It may not have more.",
    "int primes[3] = { 2, 3, 5, 7 };",
    "int primes[] = { 2, 3, 5, 7 };",
  ),
});

export const initializerNotConstant = defineDiagnostic({
  id: "initializer-not-constant",
  severity: "error",
  describe: ({ span, subject, isStatic }: { span: Span; subject: string; isStatic: boolean }) => ({
    span,
    message: `${subject} is not a constant, so it cannot initialize ${isStatic ? "a global or static variable" : "a part of an array or structure in this mode"}.`,
    why: isStatic
      ? "Such a variable gets its value before the program starts. Assign the value inside a function instead."
      : "Before C99, every value in the braces had to be constant.",
    fix: isStatic ? undefined : switchMode("-xansi"),
  }),
  explanation: beforeMain(
    "The first values of global and static variables are stored in the program's file. They can be made of constants and of the addresses of other such variables, but not of calls or the values of variables.",
    "int width = 4;\nint area = width * width;",
    "#define WIDTH 4\nint area = WIDTH * WIDTH;",
  ),
});

export const initializerNotTraditional = defineDiagnostic({
  id: "initializer-not-traditional",
  severity: "error",
  describe: ({ span, what }: { span: Span; what: string }) => ({
    span,
    message: `Traditional C cannot initialize ${what}.`,
    why: "That came with ANSI C. Assign to its members instead.",
    fix: switchMode("-xansi"),
  }),
  explanation: withFlags(
    "-cckr",
    inMain(
      "Traditional C initializes no union, and a structure only if it is global or static.",
      "struct point corner = { 1, 2 };",
      "static struct point corner = { 1, 2 };",
      "struct point { int x, y; };",
    ),
  ),
});

type Misfit = { type: CType } | { index: bigint; least: number; most: number };

export const invalidDesignator = defineDiagnostic({
  id: "invalid-designator",
  severity: "error",
  describe: (facts: { span: Span } & Misfit) => ({
    span: facts.span,
    message:
      "type" in facts
        ? `This designator does not fit the type ${quoteType(facts.type)}.`
        : `The index ${facts.index} is not between ${facts.least} and ${facts.most}.`,
    why: '"[index] =" picks an element that the array has, and ".name =" a member of a structure or union.',
  }),
  explanation: beforeMain(
    "A designator says which part of the object a value is for. Indexes begin at 0.",
    "int days[7] = { [7] = 1 };",
    "int days[7] = { [6] = 1 };",
  ),
});

export const invalidCompoundLiteral = defineDiagnostic({
  id: "invalid-compound-literal",
  severity: "error",
  describe: ({ span, type }: { span: Span; type: CType }) => ({
    span,
    message: `A compound literal cannot have the type ${quoteType(type)}.`,
    why: "It is an object, and needs a fixed size that is known here.",
  }),
  explanation: inMain(
    "A compound literal makes an unnamed object from a type and an initializer. The type cannot be incomplete or of variable length.",
    "int n = 2;\nint *pair = (int[n]){ 1, 2 };",
    "int *pair = (int[]){ 1, 2 };",
  ),
});
