/** Where GNU C and modern C part from the manual's language. */

import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import type { ObjectSymbol } from "../symbols.ts";
import { inMain } from "./example.ts";
import { declaredAt, replaceWith, switchMode } from "./parts.ts";

export const unsignedDecimal = defineDiagnostic({
  id: "unsigned-decimal",
  severity: "warning",
  describe: ({ span, spelling, isSpelledHere }: { span: Span; spelling: string; isSpelledHere: boolean }) => ({
    span,
    message: `${spelling} is too large for a long, so here it is an unsigned long of 32 bits.`,
    why: "Arithmetic on it wraps around, and is never negative. Since C99 it would be a long long. Write LL after it for that, or U if you mean it to be unsigned.",
    fix: isSpelledHere ? replaceWith(span, `${spelling}LL`, "Make it a long long", false) : switchMode("-std=gnu17"),
  }),
  explanation: inMain(
    "The standard of 1989 makes a decimal constant unsigned when it does not fit in a long. C99 makes it a long long, so the same line gives different results.",
    "long long debt = -3000000000;",
    "long long debt = -3000000000LL;",
  ),
});

export const constAsCase = defineDiagnostic({
  id: "const-as-case",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This case label depends on a const variable, which standard C does not count as a constant.",
    why: "Its value is used here, as Clang does, and GCC when it optimizes. An enum or a #define works everywhere.",
  }),
  explanation: inMain(
    "In C, const only forbids changing a variable. It does not make it a constant expression.",
    "const int quit = 9;\nswitch (1) {\ncase quit: break;\n}",
    "enum { quit = 9 };\nswitch (1) {\ncase quit: break;\n}",
  ),
});

export const invalidAttribute = defineDiagnostic({
  id: "invalid-attribute",
  severity: "error",
  describe: ({ span, name, needs }: { span: Span; name: string; needs: string }) => ({
    span,
    message: `The attribute "${name}" needs ${needs}.`,
  }),
  explanation: inMain(
    "The attribute cleanup names a function that is given the address of a local variable when its block ends. The attributes constructor and destructor may have a priority.",
    "int depth __attribute__((cleanup(0))) = 1;",
    "int depth __attribute__((cleanup(leave))) = 1;",
    "void leave(int *depth) { *depth = 0; }",
  ),
});

export const nestedFunctionAddress = defineDiagnostic({
  id: "nested-function-address",
  severity: "error",
  describe: ({ span, name, variable }: { span: Span; name: string; variable: ObjectSymbol | undefined }) => ({
    span,
    message: `"${name}" depends on ${variable ? `"${variable.name}"` : "an array size"} of the function around it, so it can be called but has no address.`,
    why: "GCC would write code on the stack for such a pointer, which is not supported. Make the variable static, or pass it as an argument.",
    notes: declaredAt(variable?.span),
  }),
  explanation: inMain(
    "A function inside another is told at each call where the outer variables are. A plain pointer to it could not say that.",
    "int step = 2;\nint next(int n) { return n + step; }\nint (*move)(int) = next;",
    "static int step = 2;\nint next(int n) { return n + step; }\nint (*move)(int) = next;",
  ),
});

export const nestedAfterUse = defineDiagnostic({
  id: "nested-function-declared",
  severity: "error",
  describe: ({ span, name, other }: { span: Span; name: string; other: Span }) => ({
    span,
    message: `"${name}" is defined inside a function, but an earlier line takes it for one at file scope.`,
    why: 'Move the definition up, or declare it first with "auto" in front.',
    notes: declaredAt(other, "This is that line."),
  }),
  explanation: inMain(
    'A function that is declared in a block, or called without a declaration, belongs to the whole program. Only "auto" declares one that the block defines later.',
    "int one(void);\nint one(void) { return 1; }",
    "auto int one(void);\nint one(void) { return 1; }",
  ),
});
