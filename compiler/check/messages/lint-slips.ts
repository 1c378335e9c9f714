import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import { type Span, spanEnd, spanStart } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { CType } from "../types.ts";
import { inMain } from "./example.ts";
import { replaceWith } from "./parts.ts";

export const commaInNumber = defineDiagnostic({
  id: "comma-in-number",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This comma ends the number, and the digits after it are thrown away.",
    why: "A fraction is written with a point, and thousands have no separator.",
  }),
  explanation: inMain(
    "A comma is an operator that separates two expressions. price = 3,50 assigns 3, and then does nothing with 50.",
    "double price;\nprice = 3,50;",
    "double price;\nprice = 3.50;",
  ),
});

export const assignedComparison = defineDiagnostic({
  id: "assigned-comparison",
  severity: "warning",
  describe: ({ span, operator, assignment }: { span: Span; operator: string; assignment: Span }) => ({
    span,
    message: `"${operator}" is done before "=" here, so the value that is assigned is 0 or 1.`,
    why: "To assign first and then compare, put parentheses around the assignment.",
    fix: {
      title: "Assign first",
      certain: false,
      edits: [
        { span: spanStart(assignment), text: "(" },
        { span: spanEnd(assignment), text: ")" },
      ],
    },
  }),
  explanation: inMain(
    "Assignment binds less tightly than any comparison. c = getchar() != EOF stores the answer to the comparison, and loses the character.",
    "int c;\nwhile (c = getchar() != EOF) putchar(c);",
    "int c;\nwhile ((c = getchar()) != EOF) putchar(c);",
    "#include <stdio.h>",
  ),
});

export const misspeltLabel = defineDiagnostic({
  id: "misspelt-label",
  severity: "warning",
  describe: ({ span, name, meant }: { span: Span; name: string; meant: string }) => ({
    span,
    message: `"${name}" is an ordinary label, so the switch never jumps to it.`,
    why: `Did you mean "${meant}"?`,
    fix: replaceWith(span, meant, `Change it to "${meant}"`, false),
  }),
  explanation: inMain(
    "Any name before a colon is a label for goto. So a misspelt default, or a case without its space, is valid C that does nothing.",
    "switch (1) {\ncase1:\n    return 1;\n}",
    "switch (1) {\ncase 1:\n    return 1;\n}",
  ),
});

export const exclusiveTests = defineDiagnostic({
  id: "exclusive-tests",
  severity: "warning",
  describe: ({ span, name, operator }: { span: Span; name: string; operator: "&&" | "||" }) => {
    const meant = operator === "||" ? "&&" : "||";
    return {
      span,
      message: `This condition is always ${operator === "||"}, because "${name}" cannot equal both values at once.`,
      why:
        operator === "||" ? 'To say that it is neither of them, use "&&".' : 'To say that it is one of them, use "||".',
      fix: replaceWith(span, meant, `Use "${meant}"`, false),
    };
  },
  explanation: inMain(
    "Whatever a variable holds, it differs from at least one of two values. The opposite of a == 1 || a == 2 is a != 1 && a != 2.",
    "int reply = 'y';\nif (reply != 'y' || reply != 'n') return 1;",
    "int reply = 'y';\nif (reply != 'y' && reply != 'n') return 1;",
  ),
});

export const commaDiscards = defineDiagnostic({
  id: "comma-discards",
  severity: "warning",
  describe: ({ span, subject, isCondition }: { span: Span; subject: string; isCondition: boolean }) => ({
    span,
    message: `${subject} is thrown away, because a comma gives only the value on its right.`,
    why: isCondition
      ? 'To require both, join them with "&&". For either, use "||".'
      : "Outside a list of arguments or of initial values, a comma does not make a pair.",
    fix: isCondition ? replaceWith(span, " &&", 'Use "&&"', false) : undefined,
  }),
  explanation: inMain(
    "The comma operator works out its left side, forgets the result, and gives the right side. It does not join two conditions.",
    "int low = 5, high = 1;\nif (low < high, low < 9) return 1;",
    "int low = 5, high = 1;\nif (low < high && low < 9) return 1;",
  ),
});

export const flushOfInput = defineDiagnostic({
  id: "flush-of-input",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "Flushing stdin does not discard what was typed, here or on Linux.",
    why: "C defines fflush only for output. To skip the end of a line, put a space before %c, as in scanf(\" %c\", &c), or call getchar() until it gives '\\n' or EOF.",
  }),
  explanation: inMain(
    "After scanf has read a number, the newline behind it still waits. Some libraries for Windows drop it on fflush(stdin), but no standard promises that.",
    'char grade;\nfflush(stdin);\nscanf("%c", &grade);',
    'char grade;\nscanf(" %c", &grade);',
    "#include <stdio.h>",
  ),
});

export const signComparison = defineDiagnostic({
  id: "sign-comparison",
  severity: "warning",
  describe: ({ span, subject, type }: { span: Span; subject: string; type: CType }) => ({
    span,
    message: `${subject} is converted to ${quoteType(type)} for this comparison, so a negative value counts as a huge one.`,
    why: "Test for a negative value first, or cast the unsigned side to a signed type that can hold it.",
  }),
  explanation: inMain(
    "A comparison first gives both sides one type. Unless the signed type is wider, that is the unsigned one, in which -1 is the greatest value of all.",
    'int at = -1;\nif (at < strlen("pear")) return 1;',
    'int at = -1;\nif (at < (int)strlen("pear")) return 1;',
    "#include <string.h>",
  ),
});
