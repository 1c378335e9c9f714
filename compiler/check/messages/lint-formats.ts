import { defineDiagnostic, type TextEdit } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { countOf, quoteType } from "../quote.ts";
import type { CType } from "../types.ts";
import { inMain, withFlags } from "./example.ts";
import { insertBefore, replaceWith } from "./parts.ts";

interface AtDirective {
  readonly span: Span;
  /** The directive, such as `%5d`. */
  readonly text: string;
}

const stdio = "#include <stdio.h>";

export const formatMismatch = defineDiagnostic({
  id: "format-mismatch",
  severity: "warning",
  describe: ({
    span,
    text,
    expected,
    type,
    repair,
  }: AtDirective & { expected: string; type: CType; repair?: TextEdit }) => ({
    span,
    message: `${JSON.stringify(text)} needs an argument of type "${expected}", but this one has type ${quoteType(type)}.`,
    why:
      type.kind === "complex"
        ? "No directive prints a complex number. Print its parts, creal(z) and cimag(z), with one each."
        : "The function knows the types of its arguments only from the format, and nothing converts them to match it.",
    fix: repair && replaceWith(repair.span, repair.text, `Use "${repair.text}"`, false),
  }),
  explanation: inMain(
    "Each directive must suit its argument. printf takes %d for int, %ld for long, %f for float and double, %c for a character and %s for a string. scanf needs %f for a float but %lf for a double.",
    'double price = 2.5;\nprintf("%d\\n", price);',
    'double price = 2.5;\nprintf("%f\\n", price);',
    stdio,
  ),
});

export const missingAmpersand = defineDiagnostic({
  id: "missing-ampersand",
  severity: "warning",
  describe: ({ span, text, subject }: AtDirective & { subject: string }) => ({
    span,
    message: `${JSON.stringify(text)} needs the address of ${subject}, and not its value.`,
    why: "The function must know where to store what it reads. Given the value, it uses that as an address.",
    fix: insertBefore(span, "&", 'Add "&"', true),
  }),
  explanation: inMain(
    "Arguments are passed by value, so scanf can change a variable only through its address. An array needs no &, since its name already gives one.",
    'int age = 0;\nscanf("%d", age);',
    'int age = 0;\nscanf("%d", &age);',
    stdio,
  ),
});

export const formatArgumentCount = defineDiagnostic({
  id: "format-argument-count",
  severity: "warning",
  describe: ({ span, wanted, given }: { span: Span; wanted: number; given: number }) => ({
    span,
    message: `The format asks for ${countOf(wanted, "argument")}, but ${given} ${given === 1 ? "follows" : "follow"} it.`,
    why:
      wanted > given
        ? "For a missing one, the function uses whatever happens to be in its place."
        : 'An argument with no "%" directive is ignored.',
  }),
  explanation: inMain(
    "Each directive in a format takes the next argument.",
    'printf("Total: ", 12);',
    'printf("Total: %d", 12);',
    stdio,
  ),
});

export const invalidFormat = defineDiagnostic({
  id: "invalid-format",
  severity: "warning",
  describe: ({ span, text }: AtDirective) => ({
    span,
    message: `${JSON.stringify(text)} is not a directive that this function knows.`,
    why: text.endsWith(".")
      ? "scanf takes no precision."
      : 'A "%" begins a directive. A percent sign itself is written "%%".',
  }),
  explanation: inMain(
    "In a format, % must be followed by a conversion such as d or s, or by a second %.",
    'printf("100%\\n");',
    'printf("100%%\\n");',
    stdio,
  ),
});

export const trailingSpaceInFormat = defineDiagnostic({
  id: "trailing-space-in-format",
  severity: "remark",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This format ends in white space, so scanf waits for more input after the last value.",
    why: "A space or newline in the format skips all white space, and only the next visible character ends that.",
  }),
  explanation: withFlags(
    "-fullwarn",
    inMain(
      "A newline at the end of a format does not stand for the Enter key. It makes the program seem to hang until something more is typed.",
      'int age;\nscanf("%d\\n", &age);',
      'int age;\nscanf("%d", &age);',
      stdio,
    ),
  ),
});

export const numberedArguments = defineDiagnostic({
  id: "numbered-arguments",
  severity: "warning",
  describe: ({ span, skipped }: { span: Span; skipped: number | undefined }) => ({
    span,
    message: skipped
      ? `This format numbers its arguments, but never uses argument ${skipped}.`
      : "This format numbers some of its arguments, but not this one.",
    why: "The function finds a numbered argument by stepping over all those before it, and needs the type of each.",
  }),
  explanation: inMain(
    "A directive such as %2$s names the argument that it takes. Then every directive must do so, and no number may be left out.",
    'printf("%2$s %d\\n", 3, "apples");',
    'printf("%2$s %1$d\\n", 3, "apples");',
    stdio,
  ),
});

export const missingArraySize = defineDiagnostic({
  id: "missing-array-size",
  severity: "warning",
  describe: ({ span, text, size }: AtDirective & { size: number | undefined }) => ({
    span,
    message: `For ${JSON.stringify(text)}, scanf_s needs the size of the array after it.`,
    why: "Unlike scanf, it takes two arguments for each %s, %c and %[: where to store, and how many characters fit there.",
    fix:
      size === undefined
        ? undefined
        : replaceWith({ ...span, start: span.end }, `, ${size}`, `Add the size, ${size}`, true),
  }),
  explanation: inMain(
    "scanf_s refuses a word that would not fit in its array, so it must be told the size of each.",
    'char name[20];\nscanf_s("%s", name);',
    'char name[20];\nscanf_s("%s", name, 20);',
    stdio,
  ),
});
