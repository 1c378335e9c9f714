import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import type { PasteRepair } from "../pastes.ts";
import type { Token } from "../token.ts";
import { inMain } from "./examples.ts";
import { edit } from "./fixes.ts";

const listed = (items: readonly string[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items[0];

export const pastedText = defineDiagnostic({
  id: "pasted-text",
  severity: "error",
  describe: ({ file, repairs }: { file: string; repairs: readonly PasteRepair[] }) => {
    const edits = repairs.map(({ start, end, text }) => ({ span: { file, start, end }, text }));
    const causes = listed([...new Set(repairs.map(({ cause }) => cause))]);
    const places = edits.length === 1 ? "" : ` in ${edits.length} places`;
    return {
      span: edits[0].span,
      message: `This code has ${causes}${places}, which C cannot read.`,
      why: "Slides, web pages and chat windows dress code up, and pasting keeps it that way.",
      fix: { title: "Clean up the pasted text", certain: true, edits },
    };
  },
  explanation: {
    text:
      "Outside strings and comments, C is written in plain ASCII. Copied code often brings curly quotes, long dashes, " +
      "odd spaces, line numbers or Markdown fences with it. The fix mends all of them at once.",
    ...inMain("puts(“Hello”);", 'puts("Hello");'),
  },
});

const strayAdvice: Readonly<Record<string, string>> = {
  "#": "A directive must start its line, and a comment goes between /* and */.",
  "##": "It joins tokens only in the body of a macro.",
  "\\": "An escape sequence such as \\n belongs inside quotes.",
  "`": "A string goes in double quotes, and a character in single ones.",
};

export const strayCharacter = defineDiagnostic({
  id: "stray-character",
  severity: "error",
  describe: ({ span, spelling, text }: Token) => {
    const code = (spelling.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return {
      span,
      message: `The character ${/[\p{C}\p{Z}]/u.test(spelling) ? `U+${code}` : `"${spelling}"`} has no meaning here.`,
      why: strayAdvice[text] ?? "It can stand only inside a string, a character constant or a comment.",
    };
  },
  explanation: {
    text: "C uses only letters, digits and its own punctuation. Other characters belong inside quotes or comments.",
    ...inMain('puts("Done"\\n);', 'puts("Done\\n");'),
  },
});

export const unclosedLiteral = defineDiagnostic({
  id: "unclosed-literal",
  severity: "error",
  describe: ({ spelledAt: span, spelling, kind }: Token) => {
    if (/[\r\n]/.test(spelling)) {
      return {
        span,
        message: "This string runs on to the next line, but a string must end on the line where it starts.",
        why: "Write \\n for a line break. To split a long string, close the quotes and open them again on the next line.",
        fix: edit("Join the lines", span, spelling.replace(/ ?[\r\n]\s*/, " "), false),
      };
    }
    const [what, mark] = kind === "string" ? ["string", '"'] : ["character constant", "'"];
    return {
      span,
      message: `The quote that starts this ${what} has no partner on its line.`,
      why: `A ${what} needs ${mark} at both ends. Inside it, write \\${mark} for the quote and \\\\ for a backslash.`,
    };
  },
  explanation: {
    text: "Quotes come in pairs, on one line. A backslash just before a quote makes that quote part of the text.",
    ...inMain('puts("Hello);', 'puts("Hello");'),
  },
});

export const unclosedComment = defineDiagnostic({
  id: "unclosed-comment",
  severity: "error",
  describe: ({ span, lineEnd }: { span: Span; lineEnd: Span }) => ({
    span,
    message: "This comment is never closed, so it hides the rest of the file.",
    fix: edit("Close it at the end of this line", lineEnd, " */", false),
  }),
  explanation: {
    text: "A comment that starts with /* runs to the next */, however many lines away that is.",
    ...inMain('/* Greet.\nputs("Hello");', '/* Greet. */\nputs("Hello");'),
  },
});

export const commentInComment = defineDiagnostic({
  id: "comment-in-comment",
  severity: "warning",
  describe: ({ span, outer }: { span: Span; outer: Span }) => ({
    span,
    message: "This /* is inside a comment that is still open.",
    why: "Comments do not nest: the first */ ends both. If the earlier one lacks its */, it hides the code between them.",
    notes: [{ span: outer, message: "The open comment starts here." }],
  }),
  explanation: {
    text: "A forgotten */ makes a comment swallow the code up to the end of the next comment. To switch off code that holds comments, use #if 0.",
    ...inMain('/* Greet.\nputs("Hello");\n/* Leave. */', '/* Greet. */\nputs("Hello");\n/* Leave. */'),
  },
});

export const splicedComment = defineDiagnostic({
  id: "continued-comment",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This comment ends in a backslash, so it hides the next line too.",
    why: "A backslash at the end of a line joins it to the next, before comments are removed.",
  }),
  explanation: {
    text: "Lines are joined at a final backslash before anything else happens, so a // comment can reach into the following line.",
    ...inMain('// Draw a \\\nputs("line");', '// Draw a backslash.\nputs("line");'),
  },
});

export const trigraph = defineDiagnostic({
  id: "trigraph",
  severity: "warning",
  describe: ({ span, found, meaning }: { span: Span; found: string; meaning: string }) => ({
    span,
    message: `${found} is a trigraph, and becomes the single character ${meaning} in this mode.`,
    why: "Standard C replaces nine such sequences everywhere, even between quotes.",
    fix: edit("Keep the question marks", span, `?\\${found.slice(1)}`, false),
  }),
  explanation: {
    text: "Trigraphs let old keyboards type characters such as | and [. To keep two question marks in a string, write the second as \\?.",
    ...inMain('puts("Really??!");', 'puts("Really?\\?!");'),
  },
});
