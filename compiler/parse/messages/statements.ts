import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import { isWrittenInPlace } from "../../preprocess/make-token.ts";
import { inMain, program } from "../../preprocess/messages/examples.ts";
import { edit } from "../../preprocess/messages/fixes.ts";
import type { Token } from "../../preprocess/token.ts";
import type { Span } from "../../source/span.ts";

export const straySemicolon = defineDiagnostic({
  id: "stray-semicolon",
  severity: "warning",
  describe: ({ span, keyword }: { span: Span; keyword: string }) => ({
    span,
    message: `This semicolon is the whole body of the "${keyword}", so the code after it is not part of the "${keyword}".`,
    why: "A semicolon alone is a statement that does nothing. If that is meant, put it on a line of its own.",
    fix: edit("Remove the semicolon", span, ""),
  }),
  explanation: {
    text: "An if, for or while governs the one statement after its parentheses. A semicolon there is that statement, and what follows always runs, once.",
    ...inMain('for (int i = 0; i < 3; i++);\n    puts("ho");', 'for (int i = 0; i < 3; i++)\n    puts("ho");'),
  },
});

export const elseWithoutIf = defineDiagnostic({
  id: "else-without-if",
  severity: "error",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: 'This "else" has no "if" just before it.',
    why: 'Exactly one statement may stand between "if (...)" and "else". Put braces around several, and no semicolon after the braces.',
  }),
  explanation: {
    text: "Without braces an if governs one statement only. A second statement ends the if, and the else then has nothing to belong to.",
    ...inMain(
      'if (1)\n    puts("yes");\n    puts("indeed");\nelse\n    puts("no");',
      'if (1) {\n    puts("yes");\n    puts("indeed");\n} else\n    puts("no");',
    ),
  },
});

export const elseWithCondition = defineDiagnostic({
  id: "else-with-condition",
  severity: "error",
  describe: ({ span, insertAt }: { span: Span; insertAt: Span | undefined }) => ({
    span,
    message: 'An "else" takes no condition.',
    why: 'It covers every case that is left. To test something more, write "else if".',
    fix: edit('Change it to "else if"', insertAt, " if", false),
  }),
  explanation: {
    text: "The else branch runs whenever the condition of its if is false. A further test needs an if of its own.",
    ...inMain(
      'if (0) {\n    puts("a");\n} else (1) {\n    puts("b");\n}',
      'if (0) {\n    puts("a");\n} else if (1) {\n    puts("b");\n}',
    ),
  },
});

export const missingParentheses = defineDiagnostic({
  id: "missing-parentheses",
  severity: "error",
  describe: ({ span, keyword, ends }: { span: Span; keyword: string; ends: readonly [Span, Span] | undefined }) => ({
    span,
    message: `The whole condition of "${keyword}" must be in parentheses.`,
    fix: ends && {
      title: "Add the parentheses",
      certain: true,
      edits: [
        { span: ends[0], text: "(" },
        { span: ends[1], text: ")" },
      ],
    },
  }),
  explanation: {
    text: "After if, while and switch, one pair of parentheses encloses the entire condition, even if its parts have their own.",
    ...inMain('if 2 > 1\n    puts("yes");', 'if (2 > 1)\n    puts("yes");'),
  },
});

export const misspeltKeyword = defineDiagnostic({
  id: "misspelt-keyword",
  severity: "error",
  describe: ({
    span,
    editAt,
    found,
    meant,
  }: {
    span: Span;
    editAt: Span | undefined;
    found: string;
    meant: string;
  }) => ({
    span,
    message: `"${found}" is not a keyword of C. Did you mean "${meant}"?`,
    why: "Keywords must be spelled exactly, in lower case.",
    fix: edit(`Change it to "${meant}"`, editAt, meant),
  }),
  explanation: {
    text: "A keyword with a slip in it is read as an ordinary name, and the rest of the line then makes no sense.",
    ...inMain('If (1) {\n    puts("yes");\n}', 'if (1) {\n    puts("yes");\n}'),
  },
});

export const declarationAsBody = defineDiagnostic({
  id: "declaration-as-body",
  severity: "error",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "A declaration cannot be the body of an if, an else or a loop.",
    why: "Its name would vanish at once. Declare it earlier, or put braces around it and the code that uses it.",
  }),
  explanation: {
    text: "The body of an if or a loop is a statement, and a declaration is not one. A block in braces may hold both.",
    ...inMain("if (1)\n    int count = 0;", 'if (1) {\n    int count = 0;\n    printf("%d\\n", count);\n}'),
  },
});

export const statementOutsideFunction = defineDiagnostic({
  id: "statement-outside-function",
  severity: "error",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This statement is outside every function.",
    why: 'Only declarations can stand here. Move it into main or another function, or look above for a "}" that ends one too early.',
  }),
  explanation: {
    text: "A C program does not run from the top of the file. It starts in main, and all its statements are inside functions.",
    wrong: program("", 'puts("Hello");'),
    right: program('puts("Hello");'),
  },
});

export const unsupportedFeature = defineDiagnostic({
  id: "unsupported-feature",
  severity: "error",
  describe: ({ span, what, instead }: { span: Span; what: string; instead: string }) => ({
    span,
    message: `${what} is not supported.`,
    why: instead,
  }),
  explanation: {
    text: "Some extensions of other compilers, such as inline assembly, are not part of this one. Plain C can do the same work.",
    ...inMain('asm("nop");', 'puts("plain C");'),
  },
});

export const forSeparators = defineDiagnostic({
  id: "for-clauses",
  severity: "error",
  /** `count` is given when there are too many clauses. */
  describe: ({ span, slips, count }: { span: Span; slips: readonly Token[]; count?: number }) => ({
    span,
    message: count
      ? `A for loop has three clauses, but the semicolons here make ${count}.`
      : "A for loop needs three clauses, with semicolons between them.",
    why: count
      ? "To start or to step two variables, put a comma between them: for (i = 0, j = 9; i < j; i++, j--)."
      : "They are the start, the condition and the step: for (i = 0; i < n; i++).",
    fix:
      slips.length > 0 && slips.every(isWrittenInPlace)
        ? {
            title: count ? "Use commas within the clauses" : "Use semicolons",
            certain: !count,
            edits: slips.map((slip) => ({ span: slip.span, text: count ? "," : ";" })),
          }
        : undefined,
  }),
  explanation: {
    text: "The parentheses of a for loop always hold exactly two semicolons, even when a clause is left empty.",
    ...inMain('for (int i = 0, i < 3, i++)\n    puts("ho");', 'for (int i = 0; i < 3; i++)\n    puts("ho");'),
  },
});
