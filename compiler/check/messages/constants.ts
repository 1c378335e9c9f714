import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { Expression } from "../tree.ts";
import { beforeMain, inMain, withFlags } from "./example.ts";
import { switchMode } from "./parts.ts";

const rangeProblems = {
  integer: ["is too large for any integer type", "The widest type, unsigned long long, ends at 18446744073709551615."],
  signed: ["is too large for any signed type, so it is unsigned", "Add the suffix U if that is what you mean."],
  huge: ["is too large for its type, so it becomes infinity", "A float ends near 3.4e38, and a double near 1.8e308."],
  tiny: ["is too small for its type, so it becomes zero", "A float ends near 1.4e-45, and a double near 4.9e-324."],
} as const;

export const constantOutOfRange = defineDiagnostic({
  id: "constant-out-of-range",
  severity: "warning",
  describe: ({ span, spelling, problem }: { span: Span; spelling: string; problem: keyof typeof rangeProblems }) => ({
    span,
    message: `The constant ${spelling} ${rangeProblems[problem][0]}.`,
    why: rangeProblems[problem][1],
  }),
  explanation: inMain(
    "Every constant has a type, and every type has a range. A constant outside that range cannot keep its value.",
    "double far = 1e50f;",
    "double far = 1e50;",
  ),
});

export const suffixNotTraditional = defineDiagnostic({
  id: "suffix-not-traditional",
  severity: "error",
  describe: ({ span, spelling, suffix }: { span: Span; spelling: string; suffix: "u" | "f" | "l" }) => ({
    span,
    message: `Traditional C does not know the suffix ${suffix.toUpperCase()} in ${spelling}.`,
    why: `The suffix came with ANSI C. Leave it out, and cast the constant to ${{ u: "unsigned", f: "float", l: "long double" }[suffix]} if the type matters.`,
    fix: switchMode("-xansi"),
  }),
  explanation: withFlags(
    "-cckr",
    inMain(
      "The only suffixes of traditional C are L and LL, on integers. Every floating constant is a double.",
      "float half = 0.5f;",
      "float half = 0.5;",
    ),
  ),
});

export const notIntegerConstant = defineDiagnostic({
  id: "not-integer-constant",
  severity: "error",
  describe: ({ expression: { span, type, kind }, role }: { expression: Expression; role: string }) =>
    type.kind === "integer"
      ? {
          span,
          message: `${role} must be a constant that the compiler can work out.`,
          why:
            kind === "name"
              ? "In C a variable is never a constant, even if it is const. Use #define or an enum."
              : "This needs the running program, or divides by zero.",
        }
      : {
          span,
          message: `${role} must be an integer, but this is ${kind === "string" ? "a string" : `of type ${quoteType(type)}`}.`,
          why:
            kind === "string"
              ? "A character is written in single quotes, as in 'a'. Whole strings are compared with strcmp."
              : "Only integer, character and enum constants will do here.",
        },
  explanation: inMain(
    "Case labels, enum values, bit-field widths and designators are fixed when the program is compiled. They may be made of integer constants, enum constants, sizeof and operators, but not of variables.",
    "int last = 3;\nswitch (2) {\ncase last: break;\n}",
    "enum { last = 3 };\nswitch (2) {\ncase last: break;\n}",
  ),
});

export const staticAssertionFailed = defineDiagnostic({
  id: "static-assertion",
  severity: "error",
  describe: ({ span, text }: { span: Span; text: string | undefined }) => ({
    span,
    message: text ? `This static assertion fails: ${JSON.stringify(text)}.` : "This static assertion fails.",
    why: "Its condition is zero in this mode and ABI.",
  }),
  explanation: beforeMain(
    "A static assertion stops the compilation when something that the program takes for granted, such as the size of a type, is not so.",
    '_Static_assert(sizeof(int) == 8, "needs 64 bits");',
    '_Static_assert(sizeof(long long) == 8, "needs 64 bits");',
  ),
});
