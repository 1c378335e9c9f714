import { defineDiagnostic, type Fix } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { isWrittenInPlace } from "../make-token.ts";
import type { Token } from "../token.ts";
import { beforeMain, inMain } from "./examples.ts";
import { edit, excerpt } from "./fixes.ts";

export const invalidNumber = defineDiagnostic({
  id: "invalid-number",
  severity: "error",
  describe: ({ span, spelling, reason }: { span: Span; spelling: string; reason: string }) => ({
    span,
    message: `"${excerpt(spelling)}" is not a valid number: ${reason}.`,
  }),
  explanation: {
    text:
      "Whatever starts with a digit is read as a number. An integer is decimal (19), octal (023) or hexadecimal " +
      "(0x13), so a leading zero changes its meaning. A floating constant has a point or an exponent.",
    ...beforeMain("int september = 09;", "int september = 9;"),
  },
});

export const unknownEscape = defineDiagnostic({
  id: "unknown-escape",
  severity: "warning",
  describe: ({ span, letter, isTooNew }: { span: Span; letter: string; isTooNew: boolean }) => ({
    span,
    message: `\\${letter} is not an escape sequence${isTooNew ? " in traditional C" : ""}, so the backslash is dropped.`,
    why: isTooNew
      ? "It came with the standard of 1989. An octal code, such as \\007, works in every mode."
      : "To get a backslash itself, write two. To print a percent sign with printf, write %%.",
  }),
  explanation: {
    text: "Between quotes a backslash starts an escape sequence, such as \\n for a new line. A real backslash is written \\\\.",
    ...inMain('puts("C:\\data");', 'puts("C:\\\\data");'),
  },
});

export const invalidEscape = defineDiagnostic({
  id: "invalid-escape",
  severity: "error",
  describe: ({ span, sequence, fault }: { span: Span; sequence: string; fault: string }) => ({
    span,
    message: `The escape sequence ${excerpt(sequence)} ${fault}.`,
    why: "To get a backslash itself, write two. \\x takes every hexadecimal digit after it, so end the string to stop it.",
  }),
  explanation: {
    text: "A character holds a code up to 255, which is \\377 or \\xff. Adjacent strings are joined only after their escapes are read.",
    ...inMain('puts("\\x41BC");', 'puts("\\x41" "BC");'),
  },
});

export const emptyCharacter = defineDiagnostic({
  id: "empty-character",
  severity: "error",
  describe: ({ span }: Token) => ({
    span,
    message: "There is no character between these single quotes.",
    why: "Write ' ' for a space, '\\0' for the character that ends a string, or \"\" for an empty string.",
  }),
  explanation: {
    text: "A character constant is the code of exactly one character. There is an empty string, but no empty character.",
    ...beforeMain("char blank = '';", "char blank = ' ';"),
  },
});

function doubleQuotes(token: Token, certain: boolean): Fix | undefined {
  const inner = token.spelling.slice(1, -1).replace(/\\.|"/g, (found) => (found === '"' ? '\\"' : found));
  const canEdit = isWrittenInPlace(token) && token.spelling.startsWith("'");
  return edit("Use double quotes", canEdit ? token.span : undefined, `"${inner}"`, certain);
}

export const multipleCharacters = defineDiagnostic({
  id: "multi-character-constant",
  severity: "warning",
  describe: (token: Token) => ({
    span: token.span,
    message: `${excerpt(token.spelling)} holds more than one byte, so it is neither a single character nor a string.`,
    why: "Single quotes are for one ASCII character, and double quotes for text.",
    fix: doubleQuotes(token, false),
  }),
  explanation: {
    text: "Two to four bytes in single quotes are packed into one int, which is seldom what was meant. A letter beyond ASCII takes several bytes.",
    ...beforeMain("int newline = '/n';", "int newline = '\\n';"),
  },
});

export const longCharacter = defineDiagnostic({
  id: "string-in-single-quotes",
  severity: "error",
  describe: (token: Token) => ({
    span: token.span,
    message: "This text is in single quotes, but a string needs double ones.",
    why: "In C, single quotes are for exactly one character.",
    fix: doubleQuotes(token, true),
  }),
  explanation: {
    text: "Unlike Python or JavaScript, C gives the two kinds of quote different meanings: 'a' is a number, and \"a\" an array of characters.",
    ...inMain("puts('Hello');", 'puts("Hello");'),
  },
});
