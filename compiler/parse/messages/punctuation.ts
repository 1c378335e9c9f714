import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import { beforeMain, inMain, program } from "../../preprocess/messages/examples.ts";
import { edit, excerpt } from "../../preprocess/messages/fixes.ts";
import type { MacroDefinition, Token } from "../../preprocess/token.ts";
import type { Span } from "../../source/span.ts";

/** Where something is missing: the token to point at, and the place for an edit, unless that is inside a macro. */
export interface Gap {
  readonly span: Span;
  readonly insertAt: Span | undefined;
}

const shown = ({ kind, spelling }: Token): string => {
  if (kind === "end") return "the end of the file";
  return kind === "string" || kind === "character" ? excerpt(spelling) : `"${excerpt(spelling)}"`;
};

export const unexpectedToken = defineDiagnostic({
  id: "unexpected-token",
  severity: "error",
  describe: ({ span, wanted, found, why }: { span: Span; wanted: string; found: Token; why?: string }) => {
    const macro = found.span === found.spelledAt ? undefined : found.origin?.macro;
    return {
      span,
      message: `${wanted} is needed here, before ${shown(found)}.`,
      why: macro ? `That comes from the macro "${macro.name}", which is replaced before the code is read.` : why,
      notes: macro?.nameSpan && [{ span: macro.nameSpan, message: "The macro is defined here." }],
    };
  },
  explanation: {
    text: "The code up to this point is the start of something that cannot go on this way. The slip is at the marked place or just before it.",
    ...inMain('printf("%d\\n", 6 * );', 'printf("%d\\n", 6 * 7);'),
  },
});

export const missingSemicolon = defineDiagnostic({
  id: "missing-semicolon",
  severity: "error",
  describe: ({ span, insertAt, after }: Gap & { after: string }) => ({
    span,
    message: `A semicolon is missing at the end of this ${after}.`,
    why: "The end of a line means nothing in C. Only a semicolon ends a statement or a declaration.",
    fix: edit("Add the semicolon", insertAt, ";"),
  }),
  explanation: {
    text: "Every statement and declaration ends in a semicolon, and so does the definition of a struct, union or enum. A block in braces needs none.",
    ...inMain('puts("Hello")', 'puts("Hello");'),
  },
});

export const missingPunctuation = defineDiagnostic({
  id: "missing-punctuation",
  severity: "error",
  describe: ({ span, insertAt, mark, where, certain }: Gap & { mark: string; where: string; certain: boolean }) => ({
    span,
    message: `A "${mark}" is missing ${where}.`,
    fix: edit(`Add "${mark}"`, insertAt, mark, certain),
  }),
  explanation: {
    text: "Each ( needs its ) and each [ its ], the items of a list have commas between them, and a case label ends in a colon.",
    ...inMain('printf("%d\\n" 42);', 'printf("%d\\n", 42);'),
  },
});

export const wrongPunctuation = defineDiagnostic({
  id: "wrong-punctuation",
  severity: "error",
  describe: ({
    span,
    editAt,
    found,
    meant,
    why,
  }: {
    span: Span;
    editAt: Span | undefined;
    found: string;
    meant: string;
    why?: string;
  }) => ({
    span,
    message: meant ? `This "${found}" should be "${meant}".` : `This "${found}" does not belong here.`,
    why,
    fix: edit(meant ? `Change it to "${meant}"` : "Remove it", editAt, meant, meant !== ""),
  }),
  explanation: {
    text: "Marks that look alike do different jobs: a semicolon ends a statement, a comma parts the items of a list, and a colon ends a label.",
    ...inMain('puts("Hello"):', 'puts("Hello");'),
  },
});

export const missingClosingBrace = defineDiagnostic({
  id: "missing-closing-brace",
  severity: "error",
  describe: ({ span, insertAt, text, certain, end }: Gap & { text: string; certain: boolean; end: Span }) => ({
    span,
    message: 'This "{" is never closed.',
    why: 'Every "{" needs its own "}".',
    notes: [{ span: end, message: `Judging by the layout, the "}" belongs after this.` }],
    fix: edit('Add the "}"', insertAt, text, certain),
  }),
  explanation: {
    text: "Braces pair up whatever the indentation says, so one missing } shifts all the pairs after it. The indentation shows where it was meant to be.",
    ...inMain('if (1) {\n    puts("yes");', 'if (1) {\n    puts("yes");\n}'),
  },
});

export const missingOpeningBrace = defineDiagnostic({
  id: "missing-opening-brace",
  severity: "error",
  describe: ({ span, insertAt, closing, certain }: Gap & { closing: Span; certain: boolean }) => ({
    span,
    message: 'A "{" is missing after this.',
    why: 'What follows is laid out as a block, and ends in a "}" that has no partner.',
    notes: [{ span: closing, message: "The block ends here." }],
    fix: edit('Add the "{"', insertAt, " {", certain),
  }),
  explanation: {
    text: "Indentation alone does not make a block in C. Several statements belong together only between { and }.",
    ...inMain('if (1)\n    puts("yes");\n}', 'if (1) {\n    puts("yes");\n}'),
  },
});

export const extraClosingBrace = defineDiagnostic({
  id: "extra-closing-brace",
  severity: "error",
  describe: ({ span, editAt }: { span: Span; editAt: Span | undefined }) => ({
    span,
    message: 'This "}" is one too many.',
    why: 'The file has more "}" than "{".',
    fix: edit("Remove it", editAt, "", false),
  }),
  explanation: {
    text: "Each } closes the nearest open {. One too many ends a function early, or has nothing left to close.",
    wrong: `${program("")}}\n`,
    right: program(""),
  },
});

export const punctuationInMacro = defineDiagnostic({
  id: "punctuation-in-macro",
  severity: "error",
  describe: ({ token: { spelledAt, text, span }, macro }: { token: Token; macro: MacroDefinition }) => ({
    span: spelledAt,
    message: `This "${text}" becomes part of the macro "${macro.name}", and breaks the code that uses it.`,
    why: "#define takes a name and its replacement, with no = between them and no semicolon after.",
    notes: [{ span, message: "The macro is used here." }],
    fix: edit("Remove it", spelledAt, ""),
  }),
  explanation: {
    text: "A macro stands for everything on the rest of its line. With #define SIZE 8; the array a[SIZE] becomes a[8;].",
    ...beforeMain("#define SIZE 8;\nint row[SIZE];", "#define SIZE 8\nint row[SIZE];"),
  },
});
