import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { countOf, quoteType } from "../quote.ts";
import { typeName } from "../type-name.ts";
import type { CType, FunctionType } from "../types.ts";
import { beforeMain, inMain, withFlags } from "./example.ts";
import { declaredAt, replaceWith } from "./parts.ts";

interface Named {
  readonly span: Span;
  readonly name: string;
}

export const notAFunction = defineDiagnostic({
  id: "not-a-function",
  severity: "error",
  describe: ({ span, subject, type }: { span: Span; subject: string; type: CType }) => ({
    span,
    message: `${subject} has type ${quoteType(type)}, so it cannot be called.`,
    why:
      type.kind === "array"
        ? "An index goes in square brackets."
        : 'Parentheses after a value make a call. Either an operator such as "*" is missing, or a variable hides the function.',
  }),
  explanation: inMain(
    "Only a function, or a pointer to one, can be called. Multiplication is never implied in C.",
    "int width = 3;\nint around = 2(width + 4);",
    "int width = 3;\nint around = 2 * (width + 4);",
  ),
});

interface Count extends Named {
  readonly expected: number;
  readonly given: number;
  readonly signature?: FunctionType;
  readonly declared?: Span;
}

export const argumentCount = defineDiagnostic({
  id: "argument-count",
  severity: "error",
  describe: ({ span, name, expected, given, signature, declared }: Count) => ({
    span,
    message: `This call gives ${countOf(given, "argument")}, but ${name} takes ${signature?.variadic ? "at least " : ""}${expected}.`,
    why: signature ? `Its type is ${quoteType(signature)}.` : "A call needs one argument for each parameter.",
    notes: declaredAt(declared),
  }),
  explanation: inMain(
    "A call needs one argument for each parameter. C has no default arguments.",
    "add(1);",
    "add(1, 2);",
    "int add(int a, int b) { return a + b; }",
  ),
});

export const builtinMisuse = defineDiagnostic({
  id: "builtin-misuse",
  severity: "error",
  describe: ({ span, name, needs }: Named & { needs: string }) => ({
    span,
    message: `"${name}" needs ${needs}.`,
    why: "It is built into the compiler, and works on nothing else.",
  }),
  explanation: beforeMain(
    "va_start, va_arg, offsetof and the built-in functions are carried out by the compiler, which checks how they are used.",
    "#include <stdarg.h>\nvoid note(int count)\n{\n    va_list rest;\n    va_start(rest, count);\n}",
    "#include <stdarg.h>\nvoid note(int count, ...)\n{\n    va_list rest;\n    va_start(rest, count);\n}",
  ),
});

const readsArgument = (type: string): string =>
  `#include <stdarg.h>\ndouble next(va_list rest) { return va_arg(rest, ${type}); }`;

export const promotedVaArg = defineDiagnostic({
  id: "promoted-va-arg",
  severity: "warning",
  describe: ({ span, type, passed }: { span: Span; type: CType; passed: CType }) => ({
    span,
    message: `An argument of type ${quoteType(type)} arrives as ${quoteType(passed)} when it is passed through "...".`,
    why: "It is read as the promoted type here, but other compilers need not do that.",
    fix: replaceWith(span, typeName(passed), `Read it as ${typeName(passed)}`, false),
  }),
  explanation: beforeMain(
    "Arguments that match ... get the default promotions, so va_arg never finds a char, a short or a float.",
    readsArgument("float"),
    readsArgument("double"),
  ),
});

const parameterProblems = {
  "after-prototype": [
    "Nothing can be declared between a prototype and the body of its function.",
    'If the prototype was meant to end here, a ";" is missing. Local variables go after the "{".',
  ],
  unlisted: [
    "This declares a name that is not among the function's parameters.",
    'Only parameters are declared before the "{". Local variables go after it.',
  ],
  initialized: ["A parameter cannot have an initializer.", "Its value comes from the caller."],
} as const;

export const invalidParameterDeclaration = defineDiagnostic({
  id: "invalid-parameter-declaration",
  severity: "error",
  describe: ({ span, problem }: { span: Span; problem: keyof typeof parameterProblems }) => ({
    span,
    message: parameterProblems[problem][0],
    why: parameterProblems[problem][1],
  }),
  explanation: beforeMain(
    "An old-style definition lists the names of its parameters in the parentheses, and gives their types before the body.",
    "int next(n)\nint n, result;\n{\n    result = n + 1;\n    return result;\n}",
    "int next(n)\nint n;\n{\n    int result = n + 1;\n    return result;\n}",
  ),
});

export const oldStyleDefinition = defineDiagnostic({
  id: "old-style-definition",
  severity: "warning",
  describe: ({ span, name, other }: Named & { other: Span }) => ({
    span,
    message: `"${name}" has a prototype, but is defined in the old style.`,
    why: "The definition expects promoted arguments, whatever the prototype says. Write both in prototype form.",
    notes: declaredAt(other, "The other declaration is here."),
  }),
  explanation: beforeMain(
    "Callers follow the prototype, while an old-style definition follows the default promotions. The two agree only as long as no parameter is a char, a short or a float.",
    "int half(int);\nint half(n) int n; { return n / 2; }",
    "int half(int);\nint half(int n) { return n / 2; }",
  ),
});

export const oldStyleDeclaration = defineDiagnostic({
  id: "old-style-declaration",
  severity: "warning",
  describe: ({ span, name, other }: Named & { other: Span }) => ({
    span,
    message: `"${name}" is declared both with its parameters and with empty parentheses.`,
    why: "Empty parentheses say nothing of the parameters, so a call that sees only them is not checked.",
    notes: declaredAt(other, "The other declaration is here."),
  }),
  explanation: withFlags(
    "-ansi",
    beforeMain(
      "A declaration with empty parentheses is not a prototype. Give the types of the parameters in every declaration.",
      "int half();\nint half(int n) { return n / 2; }",
      "int half(int);\nint half(int n) { return n / 2; }",
    ),
  ),
});

export const undefinedStatic = defineDiagnostic({
  id: "undefined-static-function",
  severity: "error",
  describe: ({ span, name, other }: Named & { other: Span }) => ({
    span,
    message: `The static function "${name}" is used, but this file does not define it.`,
    why: "A static function is private to its file, so no other file can supply its body.",
    notes: declaredAt(other),
  }),
  explanation: beforeMain(
    "A function that is declared static must be defined in the same file.",
    "static void reset(void);",
    "static void reset(void) {}",
    "reset();",
  ),
});

export const missingReturnValue = defineDiagnostic({
  id: "missing-return-value",
  severity: "warning",
  describe: ({ span, name, result }: Named & { result: CType }) => ({
    span,
    message: `This returns no value, but the result of "${name}" has type ${quoteType(result)}.`,
    why: "A caller that uses the result gets whatever was left in a register.",
  }),
  explanation: beforeMain(
    "Every return in a function that is not void must give a value.",
    "int half(int n)\n{\n    if (n < 0) return;\n    return n / 2;\n}",
    "int half(int n)\n{\n    if (n < 0) return 0;\n    return n / 2;\n}",
  ),
});

export const unwantedReturnValue = defineDiagnostic({
  id: "return-value-in-void",
  severity: "warning",
  describe: ({ span, name }: Named) => ({
    span,
    message: `This returns a value, but "${name}" is declared void.`,
    why: "The caller never sees it. Give the function a result type, or leave the value out.",
  }),
  explanation: beforeMain(
    "A void function has no result. Its return statements only end it.",
    "void twice(int n) { return 2 * n; }",
    "int twice(int n) { return 2 * n; }",
  ),
});

export const mainSignature = defineDiagnostic({
  id: "main-signature",
  severity: "warning",
  describe: ({ span, count, isVoid }: { span: Span; count?: string; isVoid?: boolean }) => ({
    span,
    message: count
      ? `"${count}" gets the number of words on the command line, and not a value from it.`
      : isVoid
        ? '"main" should give an int, which is the exit status of the program.'
        : '"main" does not have the type that the system calls it with.',
    why: "Write int main(void), or int main(int argc, char *argv[]) to see the command line.",
  }),
  explanation: {
    text: "main is given the number of arguments, the arguments as strings, and the environment. Its result, an int, is the exit status.",
    wrong: "int main(int argc, char *argv)\n{\n    return argc > 1;\n}\n",
    right: "int main(int argc, char *argv[])\n{\n    return argc > 1;\n}\n",
  },
});

export const inlineViolation = defineDiagnostic({
  id: "static-in-inline",
  severity: "warning",
  describe: ({ span, name, owner }: Named & { owner: string }) => ({
    span,
    message: `"${name}" is static, so the inline function "${owner}" may not use it.`,
    why: 'The function would differ from file to file. Declare it "static inline".',
  }),
  explanation: beforeMain(
    "A function that is inline but not static is one function for the whole program, so it cannot depend on anything that is private to one file.",
    "static int calls;\ninline int next(void) { return ++calls; }",
    "static int calls;\nstatic inline int next(void) { return ++calls; }",
  ),
});
