import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { isCharacter } from "../classify.ts";
import { quoteType } from "../quote.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { CType } from "../types.ts";
import { inMain } from "./example.ts";
import { declaredAt } from "./parts.ts";

/** An operand, with its source text ready to begin a sentence. */
interface Operand {
  readonly span: Span;
  readonly subject: string;
}

const point = "struct point { int x, y; };";

export const voidValue = defineDiagnostic({
  id: "void-value",
  severity: "error",
  describe: ({ span, subject, isCall }: Operand & { isCall: boolean }) => ({
    span,
    message: `${subject} has no value, but one is needed here.`,
    why: isCall
      ? "The function is declared void, so it returns nothing."
      : "Its type is void. A void pointer must be cast before what it points to can be used.",
  }),
  explanation: inMain(
    "An expression of type void can be evaluated for its effect, but there is nothing to store, print or test.",
    "int result = greet();",
    "greet();",
    "void greet(void) {}",
  ),
});

export const conditionNotScalar = defineDiagnostic({
  id: "condition-not-scalar",
  severity: "error",
  describe: ({ span, type }: { span: Span; type: CType }) => ({
    span,
    message: `A value of type ${quoteType(type)} is neither true nor false.`,
    why: "Only a number or a pointer can be compared with zero. Test one of its members.",
  }),
  explanation: inMain(
    "A condition is true when it is not zero, and a whole structure cannot be compared with zero.",
    "struct point p = { 1, 2 };\nif (p) return 1;",
    "struct point p = { 1, 2 };\nif (p.x) return 1;",
    point,
  ),
});

export const invalidOperand = defineDiagnostic({
  id: "invalid-operand",
  severity: "error",
  describe: ({ span, operator, needs, type }: { span: Span; operator: string; needs: string; type: CType }) => ({
    span,
    message: `${operator === "[]" ? "An index must be" : `The operator "${operator}" needs`} ${needs}, but this has type ${quoteType(type)}.`,
    why:
      type.kind === "floating"
        ? "C does not round here by itself. Use an integer variable, or a cast."
        : "The operation has no meaning for that type.",
  }),
  explanation: inMain(
    "Each operator works on certain types only. An index and the operand of ~ must be integers, and the operand of - must be a number.",
    "int row[3] = { 0 };\ndouble middle = 1;\nrow[middle] = 5;",
    "int row[3] = { 0 };\nint middle = 1;\nrow[middle] = 5;",
  ),
});

function operandAdvice(operator: string, types: readonly CType[]): string {
  const has = (kind: CType["kind"]): boolean => types.some((type) => type.kind === kind);
  const areStrings = types.every((type) => type.kind === "pointer" && isCharacter(type.target));
  if (operator === "?:") return "Both branches must give the same kind of value.";
  if (has("record")) return "Operators do not work on whole structures. Use their members.";
  if (operator.startsWith("+") && areStrings) return "Strings are not joined with +. Use strcat or sprintf.";
  if (has("pointer"))
    return "A pointer can only be moved by an integer, or compared with or subtracted from a pointer to the same type.";
  if (has("complex") && /^[<>]=?$/.test(operator))
    return "Complex numbers have no order. Compare their magnitudes, with cabs, or their parts, with creal and cimag.";
  if (has("complex"))
    return `Complex numbers have only + - * / == and !=.${operator.startsWith("^") ? " For a power there is cpow in <complex.h>." : ""}`;
  if (operator.startsWith("%")) return "It works on integers only. For floating values there is fmod in <math.h>.";
  if (operator.startsWith("^")) return "It is the exclusive or of two integers. For a power there is pow in <math.h>.";
  return "It works on the bits of integers only.";
}

export const invalidOperands = defineDiagnostic({
  id: "invalid-operands",
  severity: "error",
  describe: ({ span, operator, left, right }: { span: Span; operator: string; left: CType; right: CType }) => ({
    span,
    message: `The operator "${operator}" cannot be used on ${quoteType(left)} and ${quoteType(right)}.`,
    why: operandAdvice(operator, [left, right]),
  }),
  explanation: inMain(
    "Arithmetic needs numbers, while %, the shifts and the bitwise operators need integers. Pointers can be moved, subtracted and compared. Structures can only be assigned.",
    "double rest = 7.5 % 2;",
    "double rest = fmod(7.5, 2);",
    "#include <math.h>",
  ),
});

export const notAPointer = defineDiagnostic({
  id: "not-a-pointer",
  severity: "error",
  describe: ({ span, subject, type, operator }: Operand & { type: CType; operator: "*" | "[]" }) => ({
    span,
    message: `${subject} has type ${quoteType(type)}, so it cannot be ${operator === "*" ? 'dereferenced with "*"' : "indexed"}.`,
    why:
      operator === "*"
        ? 'Only a pointer leads to another object. For a power, C has pow() and no "**".'
        : "Only an array or a pointer has elements.",
  }),
  explanation: inMain(
    "Both * and [] reach an object through its address, so they need a pointer or an array.",
    "int scores;\nscores[0] = 7;",
    "int scores[3];\nscores[0] = 7;",
  ),
});

export const unknownStride = defineDiagnostic({
  id: "unknown-element-size",
  severity: "error",
  describe: ({ span, type }: { span: Span; type: CType }) => ({
    span,
    message: `A pointer of type ${quoteType(type)} cannot be indexed or moved.`,
    why: "The size of what it points to is not known here.",
  }),
  explanation: inMain(
    "Pointer arithmetic counts in elements, so the compiler must know how large one is. It does not for void, or for a structure that has not been defined.",
    "int row[2];\nvoid *data = row;\ndata[1] = 4;",
    "int row[2];\nvoid *data = row;\n((int *)data)[1] = 4;",
  ),
});

const addressObstacles = {
  value: "It is only a value, and is not stored anywhere. Put it in a variable first.",
  "bit-field": "A bit-field need not begin at a byte.",
  register: 'It is declared "register", which gives up its address.',
} as const;

export const noAddress = defineDiagnostic({
  id: "no-address",
  severity: "error",
  describe: ({ span, subject, obstacle }: Operand & { obstacle: keyof typeof addressObstacles }) => ({
    span,
    message: `${subject} has no address for "&" to take.`,
    why: addressObstacles[obstacle],
  }),
  explanation: inMain(
    "Only functions and objects in memory have addresses. Constants, results of operators, bit-fields and register variables do not.",
    "int *answer = &42;",
    "int value = 42;\nint *answer = &value;",
  ),
});

export const cannotMeasure = defineDiagnostic({
  id: "no-size",
  severity: "error",
  describe: ({
    span,
    operator,
    type,
    isBitField,
  }: {
    span: Span;
    operator: string;
    type: CType;
    isBitField: boolean;
  }) => ({
    span,
    message: `"${operator}" cannot be applied to ${isBitField ? "a bit-field" : `the incomplete type ${quoteType(type)}`}.`,
    why: isBitField
      ? "A bit-field need not fill whole bytes."
      : "Its definition has not been seen here. Check the spelling, and the order of the declarations.",
  }),
  explanation: inMain(
    "The size of a structure is known only after its definition, and that of an array only if its length is.",
    "int size = sizeof(struct piont);",
    "int size = sizeof(struct point);",
    point,
  ),
});

export const notAnLvalue = defineDiagnostic({
  id: "not-assignable",
  severity: "error",
  describe: ({ span, subject, operator }: Operand & { operator: string }) => ({
    span,
    message: `${subject} is not a variable or another place that "${operator}" can change.`,
    why:
      operator === "="
        ? 'The place to store into goes on the left. To compare two values, write "==".'
        : "It is only a value, and is not stored anywhere.",
  }),
  explanation: inMain(
    "An assignment, ++ and -- need an lvalue: a variable, an element, a member, or what a pointer points to.",
    "int n = 4;\nif (n % 2 = 0) return 1;",
    "int n = 4;\nif (n % 2 == 0) return 1;",
  ),
});

export const arrayAssignment = defineDiagnostic({
  id: "array-assignment",
  severity: "error",
  describe: ({ span, subject, type }: Operand & { type: CType }) => ({
    span,
    message: `${subject} is an array, and an array cannot be changed as a whole.`,
    why:
      type.kind === "array" && isCharacter(type.element)
        ? "Copy a string into it with strcpy from <string.h>."
        : "Change its elements one by one, or copy them with memcpy from <string.h>.",
  }),
  explanation: inMain(
    "An array can be initialized where it is declared, but never assigned afterwards. Its name is not a pointer that could be moved.",
    'char name[8];\nname = "Ada";',
    'char name[8];\nstrcpy(name, "Ada");',
    "#include <string.h>",
  ),
});

export const assignmentToConst = defineDiagnostic({
  id: "assignment-to-const",
  severity: "error",
  describe: ({ span, subject, type, variable }: Operand & { type: CType; variable: ObjectSymbol | undefined }) => ({
    span,
    message: `${subject} ${type.isConst ? "is const" : "has a const member"}, so it cannot be changed.`,
    why: variable
      ? "A const object gets its value once, where it is declared."
      : "It is reached through a pointer, and its type promises that it is only read.",
    notes: declaredAt(variable?.span),
  }),
  explanation: inMain(
    "const is a promise not to change an object, and the compiler holds the program to it.",
    "const int limit = 3;\nlimit = 4;",
    "int limit = 3;\nlimit = 4;",
  ),
});

const genericProblems = {
  repeated: (type: string): string => `This "_Generic" has more than one choice for ${type}.`,
  unsized: (type: string): string => `A choice of "_Generic" needs a type of known, fixed size, which ${type} is not.`,
  unmatched: (type: string): string => `This "_Generic" has no choice for ${type}, and no default.`,
} as const;

export const invalidGeneric = defineDiagnostic({
  id: "invalid-generic",
  severity: "error",
  describe: ({
    span,
    type,
    problem,
  }: {
    span: Span;
    type: CType | undefined;
    problem: keyof typeof genericProblems;
  }) => ({
    span,
    message: genericProblems[problem](type ? quoteType(type) : '"default"'),
    why: "Exactly one choice must fit the type of the first expression.",
  }),
  explanation: inMain(
    "_Generic picks the choice whose type is compatible with that of its first operand. No promotion takes place.",
    "int kind = _Generic(1.5, int: 1, float: 2);",
    "int kind = _Generic(1.5, int: 1, double: 2);",
  ),
});
