import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { OrdinarySymbol } from "../symbols.ts";
import type { CType } from "../types.ts";
import { inMain } from "./example.ts";
import { declaredAt } from "./parts.ts";

const strayBody = 'Check the braces, and that no ";" follows the head of the';

const misplacements = {
  break: ['This "break" is not inside a loop or a switch.', `It does not leave an "if". ${strayBody} loop.`],
  continue: ['This "continue" is not inside a loop.', `${strayBody} loop.`],
  case: ['This "case" is not inside a switch.', `${strayBody} switch.`],
  default: ['This "default" is not inside a switch.', `${strayBody} switch.`],
  "({": ["A statement expression can be used only inside a function.", "No statement runs outside one."],
  "&&": ["The address of a label can be taken only inside its function.", "No label is known outside one."],
  function: ['A "for" loop cannot declare a function.', "Its first clause may declare only variables."],
} as const;

export const misplacedStatement = defineDiagnostic({
  id: "misplaced-statement",
  severity: "error",
  describe: ({ span, word }: { span: Span; word: keyof typeof misplacements }) => ({
    span,
    message: misplacements[word][0],
    why: misplacements[word][1],
  }),
  explanation: inMain(
    "break needs a loop or a switch around it, continue a loop, and case and default a switch. To leave a function, use return.",
    "int error = 0;\nif (error) break;",
    "int error = 0;\nif (error) return 1;",
  ),
});

export const switchNotInteger = defineDiagnostic({
  id: "switch-not-integer",
  severity: "error",
  describe: ({ span, type }: { span: Span; type: CType }) => ({
    span,
    message: `A switch needs an integer, but this has type ${quoteType(type)}.`,
    why: 'For other values use "if" and "else if", and compare strings with strcmp.',
  }),
  explanation: inMain(
    "A switch chooses among integer constants, which include characters and enum constants.",
    'char *word = "yes";\nswitch (word) {\ndefault: break;\n}',
    'char *word = "yes";\nswitch (word[0]) {\ndefault: break;\n}',
  ),
});

export const duplicateCase = defineDiagnostic({
  id: "duplicate-case",
  severity: "error",
  describe: ({ span, value, other }: { span: Span; value: bigint | "default"; other: Span }) => ({
    span,
    message: `This switch already has ${value === "default" ? "a default" : `a case for the value ${value}`}.`,
    why: "Each value must lead to one place.",
    notes: declaredAt(other, "The first one is here."),
  }),
  explanation: inMain(
    "Case labels are compared by value, after conversion to the type of the switch. Two that look different can still be equal.",
    "switch (1) {\ncase 'A': break;\ncase 65: break;\n}",
    "switch (1) {\ncase 'A': break;\ncase 'B': break;\n}",
  ),
});

export const invalidCaseRange = defineDiagnostic({
  id: "invalid-case-range",
  severity: "error",
  describe: ({ span, longest }: { span: Span; longest: bigint }) => ({
    span,
    message: `A range of cases must run upwards, and the cases of one switch may cover at most ${longest} values.`,
    why: 'Test for a wider range with "if".',
  }),
  explanation: inMain(
    "GNU C's case range stands for one label for each value from the first to the last.",
    "switch (1) {\ncase 9 ... 1: break;\n}",
    "switch (1) {\ncase 1 ... 9: break;\n}",
  ),
});

export const jumpPastVariableLength = defineDiagnostic({
  id: "jump-past-variable-length",
  severity: "error",
  describe: ({ span, symbol }: { span: Span; symbol: OrdinarySymbol }) => ({
    span,
    message: `This jumps past the declaration of "${symbol.name}", whose size is worked out there.`,
    why: "Put that declaration and its uses in a block of their own.",
    notes: declaredAt(symbol.span),
  }),
  explanation: inMain(
    "A variable length array gets its size and its memory when control passes its declaration, so neither a goto nor a switch may enter its scope further on.",
    "int n = 2;\ngoto done;\nint row[n];\ndone:",
    "int n = 2;\ngoto done;\n{\n    int row[n];\n}\ndone:",
  ),
});
