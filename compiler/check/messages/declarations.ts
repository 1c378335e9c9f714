import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import { isSystemFile, type Span } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { OrdinarySymbol } from "../symbols.ts";
import type { CType } from "../types.ts";
import { beforeMain, inMain } from "./example.ts";
import { declaredAt, insertBefore } from "./parts.ts";

interface Named {
  readonly span: Span;
  readonly name: string;
}

const libraryOwnsName = "The standard library uses this name. Choose another, or leave the declaration to the header.";

const repeats = {
  scope: [
    "is already declared in this scope",
    "A name is declared once. To give a variable a new value, leave the type out.",
  ],
  parameter: [
    "is already a parameter of this function",
    "Parameters belong to the function's outermost block, so it is ready to use.",
  ],
  defined: [
    "is defined twice",
    "It may be declared many times, but only one declaration may have a body or an initializer.",
  ],
  static: ["is declared static twice", "Traditional C allows only one declaration of a static variable."],
  member: ["is already a member", "The members of one structure or union need different names."],
  label: ["is already a label in this function", "A goto could not tell the two apart."],
} as const;

export const redeclaration = defineDiagnostic({
  id: "redeclaration",
  severity: "error",
  describe: ({ span, name, other, problem }: Named & { other: Span; problem: keyof typeof repeats }) => {
    const [own, note] = isSystemFile(span.file) ? [other, span] : [span, other];
    return {
      span: own,
      message: `"${name}" ${repeats[problem][0]}.`,
      why: isSystemFile(note.file) ? libraryOwnsName : repeats[problem][1],
      notes: declaredAt(note, "The first one is here."),
    };
  },
  explanation: inMain(
    "Within one scope a name means one thing. A statement that begins with a type declares a new variable, even if one of that name exists.",
    "int count = 1;\nint count = 2;",
    "int count = 1;\ncount = 2;",
  ),
});

const isImplicit = (symbol: OrdinarySymbol): boolean => symbol.kind === "function" && symbol.isImplicit === true;

const isOldStyle = (symbol: OrdinarySymbol): boolean => symbol.type.kind === "function" && !symbol.type.parameters;

function conflictCause(other: OrdinarySymbol, own: OrdinarySymbol): string {
  if (isSystemFile(other.span.file)) return libraryOwnsName;
  if (isImplicit(own))
    return "The earlier declaration ended with its block, so this call declares the function anew, as returning int.";
  if (isImplicit(other))
    return "A call to an unknown function declares it as returning int. Put a prototype above that call, or move the function up.";
  if (own.kind === "function" && other.kind === "function" && isOldStyle(own) !== isOldStyle(other)) {
    return "Without a prototype, char and short are passed as int and float as double. The result and the promoted parameters must match the prototype.";
  }
  return "All the declarations of one name must agree on its type.";
}

export const conflictingTypes = defineDiagnostic({
  id: "conflicting-types",
  severity: "error",
  describe: ({ earlier, later }: { earlier: OrdinarySymbol; later: OrdinarySymbol }) => {
    const [other, own] = isSystemFile(later.span.file) ? [later, earlier] : [earlier, later];
    const here = isImplicit(own) ? `This call takes "${own.name}" to have` : `Here "${own.name}" has`;
    const there = isImplicit(other) ? "an earlier call took it to have" : "another declaration gives it";
    return {
      span: own.span,
      message: `${here} the type ${quoteType(own.type)}, but ${there} the type ${quoteType(other.type)}.`,
      why: conflictCause(other, own),
      notes: declaredAt(other.span, isImplicit(other) ? "The call is here." : "The other declaration is here."),
    };
  },
  explanation: beforeMain(
    "A prototype is a promise about the result and the parameters of a function, and the definition must keep it. The same holds for two declarations of a variable.",
    "int half(int n);\ndouble half(double n) { return n / 2; }",
    "double half(double n);\ndouble half(double n) { return n / 2; }",
  ),
});

export const conflictingLinkage = defineDiagnostic({
  id: "conflicting-linkage",
  severity: "error",
  describe: ({ span, name, isStatic, other }: Named & { isStatic: boolean; other: Span }) => ({
    span,
    message: `"${name}" is ${isStatic ? "static here, but was first declared or called without that" : "not static here, but was first declared static"}.`,
    why: "A name is either private to its file or shared with other files, and its first declaration decides which.",
    notes: declaredAt(other, "The first declaration is here."),
  }),
  explanation: beforeMain(
    "static gives a name internal linkage. If it is to be static, its first declaration must say so.",
    "int helper(void);\nstatic int helper(void) { return 0; }",
    "static int helper(void);\nstatic int helper(void) { return 0; }",
    "helper();",
  ),
});

export const assignmentOutsideFunction = defineDiagnostic({
  id: "assignment-outside-function",
  severity: "warning",
  describe: ({ span, name }: Named) => ({
    span,
    message: `Outside a function this is no assignment: it declares "${name}" again, and gives its first value.`,
    why: "Only old C allows that, and only for an int. Put the value in the first declaration, or move this line into a function.",
  }),
  explanation: beforeMain(
    "Statements run only inside functions. Outside them, a name with no type before it declares an int, so the value is there when the program starts, wherever the line stands.",
    "int top;\ntop = -1;",
    "int top = -1;",
  ),
});

export const namesWithoutTypes = defineDiagnostic({
  id: "names-without-types",
  severity: "warning",
  describe: ({ span, name }: Named) => ({
    span,
    message: `"${name}" is not a type, so this declaration says nothing about the parameters.`,
    why: "Calls are not checked against it, and their arguments are not converted. Write a type before each name. If this is meant as a call, it needs no type before it, and must be inside a function.",
  }),
  explanation: beforeMain(
    "Only an old-style definition may list the names of its parameters alone. GCC ignores them in a declaration, which then means the same as one with empty parentheses.",
    "int twice(n);",
    "int twice(int n);",
  ),
});

export const missingType = defineDiagnostic({
  id: "implicit-int",
  severity: "warning",
  describe: ({ span, name, place }: Named & { place: Span | undefined }) => ({
    span,
    message: `"${name}" is declared without a type, so it is taken as int.`,
    why: "Old C allowed that. Since C99 the type must be written.",
    fix: place && insertBefore(place, "int ", 'Add "int"', false),
  }),
  explanation: beforeMain(
    "Traditional C and C89 assume int wherever a declaration names no type. A statement that strays outside a function can be read as such a declaration, too.",
    "one(void) { return 1; }",
    "int one(void) { return 1; }",
  ),
});

const specifierProblems = {
  combination: [
    "is not a type",
    "These words do not go together. If two declarations have run into each other, a semicolon is missing.",
  ],
  repeated: ["is applied twice", "C89 allows each qualifier once, counting those that a typedef brings."],
  restrict: ["applies only to a pointer to an object", 'Write it after the "*".'],
} as const;

export const invalidSpecifiers = defineDiagnostic({
  id: "invalid-specifiers",
  severity: "error",
  describe: ({ span, word, problem }: { span: Span; word: string; problem: keyof typeof specifierProblems }) => ({
    span,
    message: `"${word}" ${specifierProblems[problem][0]}.`,
    why: specifierProblems[problem][1],
  }),
  explanation: beforeMain(
    "A declaration names one type. signed and unsigned go only with the integer types, short only with int, and long with int or double.",
    "unsigned double distance;",
    "double distance;",
  ),
});

export const invalidStorageClass = defineDiagnostic({
  id: "invalid-storage-class",
  severity: "error",
  describe: ({ span, word, on }: { span: Span; word: string; on: string }) => ({
    span,
    message: `"${word}" cannot be used on ${on}.`,
    why: "It has no meaning there.",
  }),
  explanation: beforeMain(
    "A declaration has at most one storage class. auto and register are for local variables, a parameter may only be register, a member takes none, and inline is for functions.",
    "register int total;",
    "static int total;",
  ),
});

export const declaresNothing = defineDiagnostic({
  id: "declares-nothing",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This declaration declares nothing.",
    why: "A name is missing after the type.",
  }),
  explanation: beforeMain("A declaration must introduce a name, a tag or some enum constants.", "int;", "int count;"),
});

const declaratorProblems = {
  "returns-array": ["A function cannot return an array.", "Return a pointer, or a structure that holds the array."],
  "returns-function": ["A function cannot return a function.", "Return a pointer to one."],
  "array-of-functions": [
    "An array cannot hold functions.",
    "It can hold pointers to them, as in int (*table[3])(void).",
  ],
  "incomplete-element": [
    "The elements of this array have no known size.",
    "They are void, or of a structure that has not been defined yet.",
  ],
  "inner-size-missing": [
    "Only the first size of an array of arrays may be left out.",
    "The length of a row is needed to find the next row, as in int grid[][10].",
  ],
  "void-parameter": [
    "A parameter cannot have the type void.",
    'A plain "void", alone in the parentheses, means that there are no parameters.',
  ],
  "names-without-types": [
    "These parameters have names but no types.",
    "Only an old-style definition may list names alone. If this is meant as a call, it must be inside a function.",
  ],
  "qualified-brackets": [
    'Only the first brackets of a parameter may hold "static" or a qualifier.',
    "There they describe the pointer that the array turns into.",
  ],
  star: ['"[*]" can be used only in a prototype without a body.', "Anywhere else the size must be given."],
} as const;

export type DeclaratorProblem = keyof typeof declaratorProblems;

export const invalidDeclarator = defineDiagnostic({
  id: "invalid-declarator",
  severity: "error",
  describe: ({ span, problem }: { span: Span; problem: DeclaratorProblem }) => ({
    span,
    message: declaratorProblems[problem][0],
    why: declaratorProblems[problem][1],
  }),
  explanation: beforeMain(
    "The grammar of declarators can spell types that do not exist. The elements of an array must be objects of known size, and a function returns neither an array nor a function.",
    "int corner(int grid[][]) { return grid[0][0]; }",
    "int corner(int grid[][3]) { return grid[0][0]; }",
  ),
});

export const invalidArraySize = defineDiagnostic({
  id: "invalid-array-size",
  severity: "error",
  describe: ({ span, type, value }: { span: Span; type: CType; value: bigint | undefined }) => ({
    span,
    message:
      value === undefined
        ? `The size of an array must be an integer, but this has type ${quoteType(type)}.`
        : `The size of an array cannot be ${value}.`,
    why: "It is the number of elements.",
  }),
  explanation: beforeMain(
    "The size of an array is a positive integer. A constant with a point or an exponent is floating, even if its value is whole.",
    "int samples[1e3];",
    "int samples[1000];",
  ),
});

export const objectTooLarge = defineDiagnostic({
  id: "object-too-large",
  severity: "error",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This would take 2 GB or more.",
    why: "No object can be that large on this machine.",
  }),
  explanation: beforeMain(
    "The sizes of an array's dimensions multiply, and the product must fit in the address space.",
    "int grid[100000][100000];",
    "int grid[1000][1000];",
  ),
});

export const misplacedVariableLength = defineDiagnostic({
  id: "variable-length-not-allowed",
  severity: "error",
  describe: ({ span, name, isAtFileScope }: Named & { isAtFileScope: boolean }) => ({
    span,
    message: `"${name}" is ${isAtFileScope ? "outside any function" : "static or extern"}, so its size must be a constant.`,
    why: "Its memory is set aside before the program runs. A variable is not a constant in C, even if it is const: use #define or an enum.",
  }),
  explanation: beforeMain(
    "Only an automatic variable can be an array whose length is worked out at run time.",
    "const int size = 10;\nint table[size];",
    "enum { size = 10 };\nint table[size];",
  ),
});

function incompleteReason(type: CType): string {
  if (type.kind === "array")
    return "Give the number of elements between the brackets, or an initializer to count them from.";
  if (type.kind === "void")
    return "Nothing can be stored in void. Only a function's result, or what a pointer points to, can have that type.";
  if (type.alias === "FILE") return "A file is always handled through a pointer, as in FILE *input.";
  return "That type has not been defined here. Check the spelling of the tag, and that the definition comes first.";
}

export const incompleteVariable = defineDiagnostic({
  id: "unknown-size",
  severity: "error",
  describe: ({ span, name, type }: Named & { type: CType }) => ({
    span,
    message: `${name ? `"${name}"` : "This parameter"} has the type ${quoteType(type)}, whose size is not known.`,
    why: incompleteReason(type),
  }),
  explanation: inMain(
    "Defining a variable sets memory aside, so its size must be known. Arrays in C do not grow.",
    "int scores[];",
    "int scores[10];",
  ),
});

export const arrayOfOne = defineDiagnostic({
  id: "array-without-size",
  severity: "warning",
  describe: ({ span, name }: Named) => ({
    span,
    message: `The array "${name}" is never given a size, so it has one element.`,
    why: 'Give it a size, or declare it "extern" if another file defines it.',
  }),
  explanation: beforeMain(
    "A global array may be declared without a size and completed later. If it never is, it gets a single element.",
    "int scores[];",
    "int scores[10];",
  ),
});

export const invalidAlignment = defineDiagnostic({
  id: "invalid-alignment",
  severity: "error",
  describe: ({ span, value, largest }: { span: Span; value: bigint; largest: bigint }) => ({
    span,
    message: `An alignment cannot be ${value}.`,
    why: `It must be a power of two, and at most ${largest}.`,
  }),
  explanation: beforeMain(
    "An alignment says how many low bits of an address are zero, so it is a power of two.",
    "_Alignas(12) char buffer[24];",
    "_Alignas(16) char buffer[24];",
  ),
});

export const initializedThreadLocal = defineDiagnostic({
  id: "initialized-thread-local",
  severity: "warning",
  describe: ({ span, name }: { span: Span; name: string }) => ({
    span,
    message: `"${name}" is made thread-local by -Xlocal, and so should have no initializer.`,
    why: "Here every thread's copy starts with this value. Assign it in the master, and hand it on with #pragma copyin.",
  }),
  explanation: {
    ...beforeMain("The copies of a variable that is linked with -Xlocal start at zero.", "int seed = 7;", "int seed;"),
    flags: ["-Wl,-Xlocal,seed"],
  },
});

export const ignoredFeature = defineDiagnostic({
  id: "ignored-feature",
  severity: "warning",
  describe: ({ span, feature, consequence }: { span: Span; feature: string; consequence: string }) => ({
    span,
    message: `${feature} is ignored, so ${consequence}.`,
  }),
  explanation: beforeMain(
    'The attribute packed belongs to the definition of a structure, right after "struct" or after the closing brace. Elsewhere it has no effect.',
    "__attribute__((packed)) struct header { char kind; int size; };",
    "struct __attribute__((packed)) header { char kind; int size; };",
  ),
});
