import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { isCharacter } from "../classify.ts";
import { areCompatibleUnqualified, differOnlyInSign } from "../compatibility.ts";
import { quoteType } from "../quote.ts";
import type { Expression } from "../tree.ts";
import type { CType } from "../types.ts";
import { inMain } from "./example.ts";

/** Where a value goes when it is converted as if by assignment. */
export type Destination =
  | { readonly reason: "assignment" | "initialization" }
  | { readonly reason: "return"; readonly callee: string }
  | { readonly reason: "argument"; readonly callee: string; readonly position: number };

export interface Mismatch {
  readonly span: Span;
  readonly value: Expression;
  readonly to: CType;
  readonly destination: Destination;
}

function mismatchSentence({ value, to, destination }: Mismatch): string {
  const [given, wanted] = [quoteType(value.type), quoteType(to)];
  switch (destination.reason) {
    case "assignment":
      return `A value of type ${given} is assigned to something of type ${wanted}.`;
    case "initialization":
      return `A value of type ${given} initializes something of type ${wanted}.`;
    case "return":
      return `This returns a value of type ${given}, but the result of ${destination.callee} has type ${wanted}.`;
    case "argument":
      return `Argument ${destination.position} of ${destination.callee} has type ${given}, but ${wanted} is expected.`;
  }
}

const isString = (value: Expression): boolean => value.kind === "conversion" && value.operand.kind === "string";

const pointsTo = (pointer: CType, target: CType): boolean =>
  pointer.kind === "pointer" && areCompatibleUnqualified(pointer.target, target);

/** The everyday slips that lie behind a mismatch. */
function likelyCause({ value, to }: Mismatch): string | undefined {
  const from = value.type;
  if (isString(value) && isCharacter(to))
    return "Double quotes make a string. A single character is written in single quotes, as in 'a'.";
  if (to.kind === "pointer" && isCharacter(to.target) && value.kind === "integer") {
    return "A string is expected, and is written in double quotes. Single quotes make one character, which is a number.";
  }
  if (from.kind === "pointer" && from.target.kind === "function" && areCompatibleUnqualified(from.target.result, to)) {
    return "A function's name alone is its address. To call it, add parentheses.";
  }
  if (pointsTo(to, from)) return 'The address of such a value is expected. Is an "&" missing, or a "*" one too many?';
  if (pointsTo(from, to))
    return 'This is the address of such a value. Is a "*" or an index missing, or an "&" one too many?';
  return undefined;
}

export const incompatibleValue = defineDiagnostic({
  id: "incompatible-types",
  severity: "error",
  describe: (mismatch: Mismatch) => ({
    span: mismatch.span,
    message: mismatchSentence(mismatch),
    why: likelyCause(mismatch) ?? "C has no conversion between these types.",
  }),
  explanation: inMain(
    "Numbers convert to one another, but a structure fits only its own type, and a floating value never becomes a pointer. This holds for assignments, initializers, arguments and return values alike.",
    "struct point origin = { 0, 0 };\nint left = origin;",
    "struct point origin = { 0, 0 };\nint left = origin.x;",
    "struct point { int x, y; };",
  ),
});

export const pointerIntegerMix = defineDiagnostic({
  id: "pointer-integer-mix",
  severity: "warning",
  describe: (mismatch: Mismatch) => ({
    span: mismatch.span,
    message: mismatchSentence(mismatch),
    why:
      likelyCause(mismatch) ?? "One is an address and the other a number. If that is really meant, say so with a cast.",
  }),
  explanation: inMain(
    "A pointer and an integer are different things, even where they have the same size. Using one for the other nearly always means that an & or a * is missing.",
    "int count = 5;\nint *where = count;",
    "int count = 5;\nint *where = &count;",
  ),
});

function pointerCause({ value: { type: from }, to }: Mismatch): string {
  if (from.kind === "pointer" && to.kind === "pointer") {
    if (differOnlyInSign(from.target, to.target))
      return "The types that they point to differ in sign, and ANSI C asks for a cast.";
    const stranger = [from.target, to.target].find((target) => target.kind === "record" && !target.definition.layout);
    if (stranger)
      return `${quoteType(stranger)} is never defined. A typedef name is not a tag: put the tag after "struct" in the definition.`;
    if (from.target.kind === "array" && to.target.kind === "pointer") {
      return "An array of arrays is not an array of pointers. Give the length of a row, as in int grid[][10].";
    }
  }
  return "The two point to different types, so the same bytes would be read in different ways.";
}

export const incompatiblePointer = defineDiagnostic({
  id: "incompatible-pointer",
  severity: "warning",
  describe: (mismatch: Mismatch) => ({
    span: mismatch.span,
    message: mismatchSentence(mismatch),
    why: likelyCause(mismatch) ?? pointerCause(mismatch),
  }),
  explanation: inMain(
    "Converting a pointer changes nothing in the object that it points to. Only void * converts to and from other object pointers without a cast.",
    "double price = 2.5;\nint *view = &price;",
    "double price = 2.5;\ndouble *view = &price;",
  ),
});

export const discardedQualifier = defineDiagnostic({
  id: "discarded-qualifier",
  severity: "warning",
  describe: (mismatch: Mismatch) => ({
    span: mismatch.span,
    message: mismatchSentence(mismatch),
    why: "The new pointer lacks a qualifier such as const, so the compiler could no longer stop a use that breaks it.",
  }),
  explanation: inMain(
    "A pointer may gain const or volatile on the type that it points to, but may not lose them without a cast.",
    'const char *name = "Ada";\nchar *copy = name;',
    'const char *name = "Ada";\nconst char *copy = name;',
  ),
});

export const mismatchedPointers = defineDiagnostic({
  id: "mismatched-pointers",
  severity: "warning",
  describe: ({ span, action, left, right }: { span: Span; action: string; left: Expression; right: Expression }) => ({
    span,
    message: `This ${action} values of the types ${quoteType(left.type)} and ${quoteType(right.type)}.`,
    why: [left, right].some(isString)
      ? "Double quotes make a string, which stands for an address. A single character is written in single quotes, as in 'a'."
      : "A pointer goes only with a pointer to the same type, or with a null pointer in a test for equality.",
  }),
  explanation: inMain(
    "A comparison or a ?: needs pointers to the same type on both sides. A character compared with a string is the most common way to break this rule.",
    "char answer = 'y';\nif (answer == \"y\") return 1;",
    "char answer = 'y';\nif (answer == 'y') return 1;",
  ),
});

export const invalidCast = defineDiagnostic({
  id: "invalid-cast",
  severity: "error",
  describe: ({ span, from, to }: { span: Span; from: CType; to: CType }) => ({
    span,
    message: `A value of type ${quoteType(from)} cannot be cast to ${quoteType(to)}.`,
    why: "A cast goes between numbers, between pointers, or between a pointer and an integer.",
  }),
  explanation: inMain(
    "A cast converts one number or pointer. It cannot make or take apart a structure or an array, and it does not read the digits in a string.",
    'double price = (double)"2.5";',
    'double price = atof("2.5");',
    "#include <stdlib.h>",
  ),
});
