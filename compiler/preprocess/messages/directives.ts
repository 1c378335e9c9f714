import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import { joinSpans, type Span } from "../../source/span.ts";
import { isWrittenInPlace } from "../make-token.ts";
import type { Token } from "../token.ts";
import { beforeMain } from "./examples.ts";
import { edit, excerpt } from "./fixes.ts";

export const unknownDirective = defineDiagnostic({
  id: "unknown-directive",
  severity: "error",
  describe: ({ span, name, meant }: { span: Span; name: string; meant: string | undefined }) => ({
    span,
    message: `There is no directive #${excerpt(name)}.${meant ? ` Did you mean #${meant}?` : ""}`,
    why: "A line that starts with # is an order to the preprocessor. A comment goes between /* and */.",
    fix: meant ? edit(`Change it to #${meant}`, span, `#${meant}`) : undefined,
  }),
  explanation: {
    text: "The directives are #include, #define, #undef, #if and its family, #line, #error, #warning and #pragma, all in lower case.",
    ...beforeMain("#defnie SIZE 8", "#define SIZE 8"),
  },
});

export const missingHash = defineDiagnostic({
  id: "missing-hash",
  severity: "error",
  describe: ({ span, name }: { span: Span; name: string }) => ({
    span,
    message: `A "#" is missing before "${name}".`,
    why: "Every order to the preprocessor starts with one.",
    fix: edit(`Change it to #${name}`, span, `#${name}`),
  }),
  explanation: {
    text: "The words include and define are not keywords of C. They mean something only after a # at the start of a line.",
    ...beforeMain("include <stdlib.h>", "#include <stdlib.h>"),
  },
});

export const extraTokens = defineDiagnostic({
  id: "extra-tokens",
  severity: "warning",
  describe: ({ name, tokens }: { name: string; tokens: readonly Token[] }) => {
    const span = joinSpans(tokens[0].span, tokens[tokens.length - 1].span);
    const isSemicolon = tokens.length === 1 && tokens[0].text === ";" && isWrittenInPlace(tokens[0]);
    return {
      span,
      message: `The rest of this #${name} line is ignored.`,
      why: "A directive has a line to itself, and needs no semicolon.",
      fix: isSemicolon ? edit("Remove the semicolon", span, "") : undefined,
    };
  },
  explanation: {
    text: "A directive ends with its line. Whatever follows its operand is dropped, be it a semicolon or real code.",
    ...beforeMain("#include <stdlib.h>;", "#include <stdlib.h>"),
  },
});

export const invalidInclude = defineDiagnostic({
  id: "invalid-include",
  severity: "error",
  describe: ({ span, meant }: { span: Span; meant: string | undefined }) => ({
    span,
    message: "#include needs the name of a file, between < and > or in double quotes.",
    why: "Angle brackets are for the library's headers, and quotes for your own. A web page may swallow the brackets and the name.",
    fix: meant ? edit(`Write ${meant}`, span, meant) : undefined,
  }),
  explanation: {
    text: 'Write #include <stdio.h> for a header of the library, and #include "list.h" for a file of your own.',
    ...beforeMain("#include stdlib.h", "#include <stdlib.h>"),
  },
});

interface MissingHeader {
  readonly span: Span;
  /** The whole directive. */
  readonly line: Span;
  readonly name: string;
  readonly isQuoted: boolean;
  readonly advice: string | undefined;
  readonly replacement: string | undefined;
}

export const missingHeader = defineDiagnostic({
  id: "missing-header",
  severity: "error",
  describe: ({ span, line, name, isQuoted, advice, replacement }: MissingHeader) => {
    const absent = isQuoted ? `There is no file "${name}" to include.` : `There is no header <${name}> here.`;
    if (replacement) {
      return {
        span,
        message: `${absent} Did you mean ${replacement}?`,
        fix: edit(`Include ${replacement}`, span, replacement),
      };
    }
    if (advice) return { span, message: `${absent} ${advice}`, fix: edit("Remove this #include", line, "", false) };
    const why = isQuoted
      ? "Add a file of that name to the project, or check the spelling: upper and lower case differ."
      : "The library has the headers of standard C and a few from UNIX. A header of your own goes in double quotes.";
    return { span, message: absent, why };
  },
  explanation: {
    text:
      "A quoted name is sought among your files first, and then among the library's headers. Headers such as " +
      "<bios.h> and <tchar.h> belong to other systems; standard functions can usually do the same job.",
    ...beforeMain("#include <alloc.h>", "#include <stdlib.h>"),
  },
});

export const invalidCondition = defineDiagnostic({
  id: "invalid-condition",
  severity: "error",
  describe: ({ span, problem }: { span: Span; problem: string }) => ({
    span,
    message: `This condition cannot be worked out: ${problem}.`,
    why: "#if is decided before the program is compiled, from integer constants and macros alone.",
  }),
  explanation: {
    text: "The condition of #if may hold integers, characters, macros, defined and the operators that change nothing. Any other name counts as 0.",
    ...beforeMain("#define LEVEL 2\n#if LEVEL = 2\n#endif", "#define LEVEL 2\n#if LEVEL == 2\n#endif"),
  },
});

export const unbalancedConditional = defineDiagnostic({
  id: "unbalanced-conditional",
  severity: "error",
  describe: ({ span, problem }: { span: Span; problem: string }) => ({
    span,
    message: problem,
    why: "Each #if, #ifdef or #ifndef ends with its own #endif in the same file, and #else comes last before that.",
  }),
  explanation: {
    text: "Conditional directives pair up like brackets: an #if, any number of #elif, at most one #else, and an #endif.",
    ...beforeMain("#ifndef SIZE\n#define SIZE 8", "#ifndef SIZE\n#define SIZE 8\n#endif"),
  },
});

export const invalidLine = defineDiagnostic({
  id: "invalid-line-directive",
  severity: "error",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "#line needs a line number, and may have a file name in quotes after it.",
  }),
  explanation: {
    text: "#line sets what __LINE__ and __FILE__ show from the next line on. Programs that write C use it.",
    ...beforeMain("#line ten", '#line 10 "grammar.y"'),
  },
});

const saying = (text: string): string => text && `: "${text.replace(/^"(.*)"$/, "$1")}"`;

export const errorDirective = defineDiagnostic({
  id: "error-directive",
  severity: "error",
  describe: ({ span, text }: { span: Span; text: string }) => ({
    span,
    message: `The program stops its own compilation with #error${saying(text)}.`,
  }),
  explanation: {
    text: "An author writes #error inside an #if, to refuse settings under which the program would not work. Look at that condition.",
    ...beforeMain(
      "#ifndef SIZE\n#error SIZE is needed\n#endif",
      "#define SIZE 8\n#ifndef SIZE\n#error SIZE is needed\n#endif",
    ),
  },
});

export const warningDirective = defineDiagnostic({
  id: "warning-directive",
  severity: "warning",
  describe: ({ span, text }: { span: Span; text: string }) => ({
    span,
    message: `The program gives its own #warning${saying(text)}.`,
  }),
  explanation: {
    text: "#warning shows the author's message whenever its line is compiled. Compilation goes on.",
    ...beforeMain("#warning not finished", "/* Finished. */"),
  },
});

export const unknownPragma = defineDiagnostic({
  id: "unknown-pragma",
  severity: "warning",
  describe: ({ span, spelling }: Token) => ({
    span,
    message: `The pragma "${excerpt(spelling)}" is unknown here, and is ignored.`,
    why: "Each compiler has pragmas of its own, and passes over those of the others.",
  }),
  explanation: {
    text: "A pragma is advice to one particular compiler. One that was meant for another has no effect here, and can be removed.",
    ...beforeMain('#pragma comment(lib, "user32")', "/* No pragma is needed. */"),
  },
});

export const invalidPragmaOperator = defineDiagnostic({
  id: "invalid-pragma-operator",
  severity: "error",
  describe: ({ span }: Token) => ({ span, message: "_Pragma needs one string literal in parentheses." }),
  explanation: {
    text: '_Pragma("text") means the same as the line #pragma text, and can stand inside a macro.',
    ...beforeMain("_Pragma()", '_Pragma("STDC FP_CONTRACT OFF")'),
  },
});
