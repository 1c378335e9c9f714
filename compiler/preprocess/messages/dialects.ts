import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Mode } from "../../options/options.ts";
import type { Span } from "../../source/span.ts";
import type { Token } from "../token.ts";
import { beforeMain, inMain, program } from "./examples.ts";
import { addFlag, edit } from "./fixes.ts";

export type Era = "C99" | "C11" | "C23" | "GNU C";

export const modernForm = defineDiagnostic({
  id: "modern-syntax",
  severity: "error",
  describe: ({ span, what, era, mode }: { span: Span; what: string; era: Era; mode: Mode }) => ({
    span,
    message: `${what} comes from ${era} and is not part of -${mode}, but -xansi accepts it.`,
    why: "Each mode keeps to the language of its time. The default mode, -xansi, takes modern C as well.",
    fix: addFlag("-xansi"),
  }),
  explanation: {
    text:
      "C has grown since 1989: comments with //, declarations in the middle of a block or in a for loop, designated " +
      "initializers and more. The modes -ansi and -cckr show the language as it was, so they refuse these. Choose " +
      "-xansi or -c99, or write the older form.",
    ...inMain('for (int i = 0; i < 3; i++)\n    puts("ho");', 'int i;\nfor (i = 0; i < 3; i++)\n    puts("ho");'),
    flags: ["-ansi"],
  },
});

export const looseForm = defineDiagnostic({
  id: "loose-syntax",
  severity: "warning",
  describe: ({ span, what }: { span: Span; what: string }) => ({
    span,
    message: `Standard C does not allow ${what}.`,
    why: "It is harmless here, but a strict compiler may refuse it.",
  }),
  explanation: {
    text: "Most compilers overlook a few things that the grammar of standard C forbids. The strict modes point them out.",
    ...beforeMain("int one(void) { return 1; };", "int one(void) { return 1; }"),
    flags: ["-ansi"],
  },
});

export const notTraditional = defineDiagnostic({
  id: "not-traditional",
  severity: "error",
  describe: ({ span, what, surplus }: { span: Span; what: string; surplus: Span | undefined }) => ({
    span,
    message: `Traditional C (-cckr) has no ${what}, but -ansi and -xansi do.`,
    why: "This came into the language with the standard of 1989.",
    fix: edit("Leave it out", surplus, "", false) ?? addFlag("-xansi"),
  }),
  explanation: {
    text: "The standard of 1989 added unary plus and wide characters. Under -cckr, write the value without them.",
    ...inMain('printf("%d\\n", +5);', 'printf("%d\\n", 5);'),
    flags: ["-cckr"],
  },
});

export const dollarInName = defineDiagnostic({
  id: "dollar-in-name",
  severity: "error",
  describe: ({ span, spelling }: Token) => ({
    span,
    message: `The name "${spelling}" holds a $, which needs the option -dollar.`,
    why: "In C a name consists of letters, digits and underscores.",
    fix: addFlag("-dollar"),
  }),
  explanation: {
    text: "Some systems used $ in names, and -dollar lets their programs compile. Other programs do best without it.",
    ...beforeMain("int price$ = 3;", "int price = 3;"),
  },
});

export const cPlusPlus = defineDiagnostic({
  id: "c-plus-plus",
  severity: "error",
  describe: ({ span, evidence, instead }: { span: Span; evidence: string; instead?: string }) => ({
    span,
    message: `${evidence} belongs to C++, and this is a compiler for C.`,
    why: instead ?? "C++ is a different language. In C, include <stdio.h>, print with printf and read with scanf.",
  }),
  explanation: {
    text:
      "C++ grew out of C and looks much like it, but C has no streams, classes, namespaces, templates or references. " +
      "Use printf and scanf for cout and cin, a struct for a class, a pointer for a reference and malloc for new.",
    wrong: program('std::cout << "Hello\\n";', "#include <iostream>"),
    right: program('printf("Hello\\n");'),
  },
});
