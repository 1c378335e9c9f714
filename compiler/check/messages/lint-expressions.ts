import { type Description, defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import { type Span, spanEnd } from "../../source/span.ts";
import { countOf, quoteType } from "../quote.ts";
import type { FunctionSymbol, ObjectSymbol } from "../symbols.ts";
import type { CType, IntegerType } from "../types.ts";
import { beforeMain, inMain } from "./example.ts";
import { declaredAt, insertBefore, replaceWith } from "./parts.ts";

export const assignmentInCondition = defineDiagnostic({
  id: "assignment-in-condition",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: 'This condition assigns with "=", and does not compare with "==".',
    why: "It changes the left side, and is true if the new value is not zero. If that is meant, put a second pair of parentheses around it.",
    fix: replaceWith(span, "==", 'Compare with "=="', false),
  }),
  explanation: inMain(
    "An assignment is an expression with a value, so C accepts it as a condition. if (lives = 0) sets lives to 0 and is never true.",
    "int lives = 3;\nif (lives = 0) return 1;",
    "int lives = 3;\nif (lives == 0) return 1;",
  ),
});

export const noEffect = defineDiagnostic({
  id: "no-effect",
  severity: "warning",
  describe: ({ span, slip }: { span: Span; slip?: "comparison" | "call" }): Description => {
    if (slip === "comparison") {
      const fix = replaceWith(span, "=", 'Assign with "="', false);
      return {
        span,
        message: "This statement compares, and then throws the answer away.",
        why: 'An assignment has one "=".',
        fix,
      };
    }
    if (slip === "call") {
      const fix = replaceWith(spanEnd(span), "()", "Call it", false);
      return {
        span,
        message: "This statement names a function, but does not call it.",
        why: "A call needs parentheses, even with no arguments.",
        fix,
      };
    }
    return {
      span,
      message: "The value of this statement is thrown away.",
      why: "To keep it, assign it to a variable.",
    };
  },
  explanation: inMain(
    "Any expression may stand as a statement, but it does something only if it assigns or calls.",
    "int count = 0;\ncount + 1;",
    "int count = 0;\ncount += 1;",
  ),
});

export const stringComparison = defineDiagnostic({
  id: "string-comparison",
  severity: "warning",
  describe: ({ span, whole, call }: { span: Span; whole: Span; call: string }) => ({
    span,
    message: "This compares the addresses of two strings, and not their text.",
    why: "Equal text in two places has two addresses. strcmp from <string.h> compares the characters, and gives 0 if they are equal.",
    fix: replaceWith(whole, call, "Compare with strcmp", false),
  }),
  explanation: inMain(
    "In an expression, a string stands for the address of its first character. The comparison operators see only those addresses.",
    'char reply[] = "yes";\nif (reply == "yes") return 1;',
    'char reply[] = "yes";\nif (strcmp(reply, "yes") == 0) return 1;',
    "#include <string.h>",
  ),
});

export const chainedComparison = defineDiagnostic({
  id: "chained-comparison",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "These comparisons do not chain as they would in mathematics.",
    why: 'The first gives 0 or 1, and that is what the second compares. Join two comparisons with "&&".',
  }),
  explanation: inMain(
    "0 < x < 10 means (0 < x) < 10, which is true for every x.",
    "int x = 50;\nif (0 < x < 10) return 1;",
    "int x = 50;\nif (0 < x && x < 10) return 1;",
  ),
});

interface Settled {
  readonly span: Span;
  readonly outcome: boolean;
  readonly subject: string;
  readonly type: IntegerType;
  readonly range: readonly [bigint, bigint];
}

export const constantComparison = defineDiagnostic({
  id: "constant-comparison",
  severity: "warning",
  describe: ({ span, outcome, subject, type, range: [least, most] }: Settled) => {
    const isUnsignedChar = type.name === "char" && !type.signed;
    const holds = `${subject} has type ${quoteType(type)}, and lies between ${least} and ${most}.`;
    return {
      span,
      message: `This comparison is always ${outcome}${isUnsignedChar ? ", because char is unsigned on this machine" : ""}.`,
      why: isUnsignedChar
        ? `${holds} Use int for the result of getchar, and signed char for small negative numbers.`
        : holds,
    };
  },
  explanation: inMain(
    "Whether plain char is signed is up to the machine. Here it is not, so a char is never negative and never equals EOF. No unsigned type is ever below 0.",
    "char c;\nwhile ((c = getchar()) != EOF) putchar(c);",
    "int c;\nwhile ((c = getchar()) != EOF) putchar(c);",
    "#include <stdio.h>",
  ),
});

export const sizeofArrayParameter = defineDiagnostic({
  id: "sizeof-array-parameter",
  severity: "warning",
  describe: ({ span, parameter }: { span: Span; parameter: ObjectSymbol }) => ({
    span,
    message: `This is the size of a pointer, because the parameter "${parameter.name}" is not really an array.`,
    why: "Only the address of the first element is passed. Pass the number of elements as another parameter.",
    notes: declaredAt(parameter.span, `Its type is ${quoteType(parameter.type)}.`),
  }),
  explanation: beforeMain(
    "A parameter that is written as an array is a pointer, whatever size stands in its brackets.",
    "int last(int row[]) { return row[sizeof row / sizeof row[0] - 1]; }",
    "int last(int row[], int length) { return row[length - 1]; }",
  ),
});

export const localAddressReturned = defineDiagnostic({
  id: "local-address-returned",
  severity: "warning",
  describe: ({ span, variable }: { span: Span; variable: ObjectSymbol }) => ({
    span,
    message: `This returns the address of "${variable.name}", which ends when the function returns.`,
    why: "The next call reuses its memory. Let the caller supply the space, allocate it with malloc, or make the variable static.",
    notes: declaredAt(variable.span),
  }),
  explanation: beforeMain(
    "Local variables live on the stack, and only while their function runs.",
    'char *greeting(void)\n{\n    char text[] = "hello";\n    return text;\n}',
    'char *greeting(void)\n{\n    static char text[] = "hello";\n    return text;\n}',
  ),
});

export const unsequenced = defineDiagnostic({
  id: "unsequenced",
  severity: "warning",
  describe: ({ span, name }: { span: Span; name: string }) => ({
    span,
    message: `"${name}" is changed here and also used elsewhere in the expression, in no defined order.`,
    why: "C leaves the result undefined, and compilers do differ. Make the change in a statement of its own.",
  }),
  explanation: inMain(
    "Only &&, ||, ?: and the comma operator fix the order of their operands. The arguments of a call and the operands of other operators may be evaluated in any order.",
    "int row[2], i = 0;\nrow[i] = i++;",
    "int row[2], i = 0;\nrow[i] = i;\ni++;",
  ),
});

type Disagreement = { counts: { given: number; expected: number } } | { types: { given: CType; wanted: CType } };

export const uncheckedArgument = defineDiagnostic({
  id: "unchecked-argument",
  severity: "warning",
  describe: (facts: { span: Span; symbol: FunctionSymbol } & Disagreement) => ({
    span: facts.span,
    message:
      "counts" in facts
        ? `This call gives ${countOf(facts.counts.given, "argument")}, but the definition of "${facts.symbol.name}" takes ${facts.counts.expected}.`
        : `This argument is passed as ${quoteType(facts.types.given)}, but "${facts.symbol.name}" reads it as ${quoteType(facts.types.wanted)}.`,
    why: "No prototype is in scope, so the arguments are passed as they are, with no conversion and no check.",
    notes: declaredAt(facts.symbol.span, "It is defined here."),
  }),
  explanation: beforeMain(
    "An old-style definition gives its callers no prototype. An int that is passed for a double is not converted, and arrives as nonsense. A /*VARARGS*/ comment before a definition says that the number of arguments may vary.",
    "double half(x) double x; { return x / 2; }",
    "double half(double x) { return x / 2; }",
    "half(3);",
  ),
});

export const comparisonInBitwise = defineDiagnostic({
  id: "comparison-in-bitwise",
  severity: "warning",
  describe: ({ span, operator, comparison }: { span: Span; operator: string; comparison: string }) => ({
    span,
    message: `"${comparison}" is done before "${operator}" here.`,
    why: `Comparisons bind more tightly than the bitwise operators. Put parentheses around the "${operator}" and its operands.`,
  }),
  explanation: inMain(
    "n & 1 == 0 means n & (1 == 0), which is always 0.",
    "int n = 4;\nif (n & 1 == 0) return 1;",
    "int n = 4;\nif ((n & 1) == 0) return 1;",
  ),
});

export const constantAlternative = defineDiagnostic({
  id: "constant-alternative",
  severity: "warning",
  describe: ({ span, comparison }: { span: Span; comparison: string }) => ({
    span,
    message: "This constant is a condition of its own, and is always true.",
    why: "The comparison before it does not carry over. Write it out again.",
    fix: insertBefore(span, `${comparison} `, "Repeat the comparison", false),
  }),
  explanation: inMain(
    "Each side of || and && is tested by itself, and any value other than zero is true.",
    "char reply = 'n';\nif (reply == 'y' || 'Y') return 1;",
    "char reply = 'n';\nif (reply == 'y' || reply == 'Y') return 1;",
  ),
});
