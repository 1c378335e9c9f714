import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { CType } from "../types.ts";
import { beforeMain, inMain, withFlags } from "./example.ts";
import { replaceWith, switchMode } from "./parts.ts";

export const incompleteType = defineDiagnostic({
  id: "incomplete-type",
  severity: "error",
  describe: ({ span, subject, type }: { span: Span; subject: string; type: CType }) => ({
    span,
    message: `${subject} has the type ${quoteType(type)}, ${type.kind === "void" ? "which has no values" : "which has not been defined"}.`,
    why:
      type.kind === "void"
        ? "Cast a void pointer to the right type before you use what it points to."
        : "Its members are not known here. Check that its definition comes first, and has this very tag after the keyword.",
  }),
  explanation: beforeMain(
    "A structure that has only been named is incomplete. There can be pointers to it, but its size and members are unknown until its definition has been seen.",
    "struct node;\nint first(struct node *list) { return list->value; }",
    "struct node { int value; };\nint first(struct node *list) { return list->value; }",
  ),
});

export const gnuExtension = defineDiagnostic({
  id: "gnu-extension",
  severity: "warning",
  describe: ({ span, construct }: { span: Span; construct: string }) => ({
    span,
    message: `${construct} is not standard C.`,
    why: "GCC accepts it as an extension, and so does -xansi.",
    fix: switchMode("-xansi"),
  }),
  explanation: withFlags(
    "-c99",
    inMain(
      "GCC gives a meaning to several things that the standard forbids, such as arithmetic on void pointers, arrays of size 0 and empty structures. Other compilers need not accept them.",
      "char bytes[4];\nvoid *start = bytes;\nvoid *next = start + 1;",
      "char bytes[4];\nvoid *start = bytes;\nvoid *next = (char *)start + 1;",
    ),
  ),
});

export const longLongNotAnsi = defineDiagnostic({
  id: "long-long",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: 'The type "long long" is not part of ANSI C.',
    why: "It works here, but it joined the standard only in 1999.",
    fix: switchMode("-xansi"),
  }),
  explanation: withFlags(
    "-ansi",
    beforeMain(
      "The widest integer type of the 1989 standard is long. The strict modes point out each use of long long, since another compiler may lack it.",
      "long long total;",
      "long total;",
    ),
  ),
});

export const longFloatNotAnsi = defineDiagnostic({
  id: "long-float",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: '"long float" is a traditional spelling of "double" that standard C does not allow.',
    why: "It is taken as double.",
    fix: replaceWith(span, "double", 'Write "double"', true),
  }),
  explanation: beforeMain(
    "Traditional C had two names for double. ANSI C kept only one.",
    "long float mass;",
    "double mass;",
  ),
});
