import { defineDiagnostic, type TextEdit } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { inMain } from "./example.ts";

interface Governed {
  readonly span: Span;
  readonly keyword: string;
  /** The edits that add the braces, where it is clear that they compile. */
  readonly braces: readonly TextEdit[] | undefined;
}

const addBraces = (edits: Governed["braces"]) => edits && { title: "Add the braces", certain: false, edits };

export const misleadingIndentation = defineDiagnostic({
  id: "misleading-indentation",
  severity: "warning",
  describe: ({ span, keyword, braces }: Governed) => ({
    span,
    message: `This statement looks like part of the "${keyword}" before it, but it is not.`,
    why: `Without braces, "${keyword}" governs only one statement, however the lines are laid out.`,
    fix: addBraces(braces),
  }),
  explanation: inMain(
    "Indentation means nothing to the compiler. An if, an else or a loop governs one statement, and only braces make one statement of several.",
    'for (int i = 0; i < 3; i++)\n    puts("ho");\n    puts("hum");',
    'for (int i = 0; i < 3; i++) {\n    puts("ho");\n    puts("hum");\n}',
    "#include <stdio.h>",
  ),
});

export const macroOfSeveralStatements = defineDiagnostic({
  id: "macro-of-several-statements",
  severity: "warning",
  describe: ({ span, keyword, braces }: Governed) => ({
    span,
    message: `This macro stands for several statements, and only the first is part of the "${keyword}".`,
    why: "Put braces around this use, or define the macro as do { ... } while (0).",
    fix: addBraces(braces),
  }),
  explanation: inMain(
    "A macro is replaced by its text before the statements are read. Under an if without braces, all but its first statement always run.",
    "int a = 1, b = 2, t;\nif (a > b) SWAP(a, b);",
    "int a = 1, b = 2, t;\nif (a > b) { SWAP(a, b); }",
    "#define SWAP(x, y) t = x; x = y; y = t",
  ),
});

export const danglingElse = defineDiagnostic({
  id: "dangling-else",
  severity: "warning",
  describe: ({
    span,
    owner,
    braces,
    isMisaligned,
  }: Omit<Governed, "keyword"> & { owner: Span; isMisaligned: boolean }) => ({
    span,
    message: isMisaligned
      ? 'This "else" lines up with the outer "if", but belongs to the inner one.'
      : 'This "else" belongs to the inner "if", which braces would make plain.',
    why: 'An "else" goes with the nearest "if" that has none, however the lines are laid out.',
    notes: [{ span: owner, message: 'It belongs to this "if".' }],
    fix: braces && {
      title: isMisaligned ? 'Give it to the outer "if"' : "Add the braces",
      certain: !isMisaligned,
      edits: braces,
    },
  }),
  explanation: inMain(
    "When one if is the body of another, an else after them belongs to the inner one. Braces around the inner if give it to the outer one.",
    'int age = 30;\nif (age >= 18)\n    if (age >= 65)\n        puts("senior");\nelse\n    puts("child");',
    'int age = 30;\nif (age >= 18) {\n    if (age >= 65)\n        puts("senior");\n} else\n    puts("child");',
    "#include <stdio.h>",
  ),
});
