import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { CType } from "../types.ts";
import { beforeMain, withFlags } from "./example.ts";
import { declaredAt, replaceWith } from "./parts.ts";

interface Tagged {
  readonly span: Span;
  readonly name: string;
  readonly keyword: string;
}

export const wrongTagKind = defineDiagnostic({
  id: "wrong-tag-kind",
  severity: "error",
  describe: ({ span, name, keyword, earlier, other }: Tagged & { earlier: string; other: Span }) => ({
    span,
    message: `This says "${keyword} ${name}", but the tag belongs to "${earlier} ${name}".`,
    why: "Structures, unions and enums share one set of tags.",
    notes: declaredAt(other),
  }),
  explanation: beforeMain(
    "A tag is always used with the keyword that declared it.",
    "struct cell { int value; };\nunion cell first;",
    "struct cell { int value; };\nstruct cell first;",
  ),
});

export const tagInParameters = defineDiagnostic({
  id: "tag-in-parameters",
  severity: "warning",
  describe: ({ span, name, keyword }: Tagged) => ({
    span,
    message: `"${keyword} ${name}" is first named in this parameter list, so it is unknown outside this function.`,
    why: "A later type with the same tag is a different type. Define it above, or check its spelling.",
  }),
  explanation: beforeMain(
    "A tag that first appears in a parameter list lasts only as long as the parameters do, so no caller can ever have a value of that type.",
    "void draw(struct shape *s);\nstruct shape { int sides; };",
    "struct shape { int sides; };\nvoid draw(struct shape *s);",
  ),
});

const memberProblems = {
  function: ["is a function", "A structure can hold a pointer to a function, as in int (*compare)(int, int)."],
  variable: [
    "has a size that is not constant",
    "Every structure of one type has the same layout. Use a constant size, or a pointer.",
  ],
  itself: [
    "has the type that is being defined",
    "A structure cannot contain itself, but it can contain a pointer to another of its kind.",
  ],
  incomplete: ["has a type whose size is not known", "The type must be defined before it is used for a member."],
  flexible: [
    "is an array without a size",
    "Only the last member of a structure may be one, and other members must come before it.",
  ],
} as const;

export type MemberProblem = keyof typeof memberProblems;

export const invalidMember = defineDiagnostic({
  id: "invalid-member",
  severity: "error",
  describe: ({ span, name, problem }: { span: Span; name: string | undefined; problem: MemberProblem }) => ({
    span,
    message: `${name ? `The member "${name}"` : "This member"} ${memberProblems[problem][0]}.`,
    why: memberProblems[problem][1],
    fix: name && problem === "itself" ? replaceWith(span, `*${name}`, "Make it a pointer", false) : undefined,
  }),
  explanation: beforeMain(
    "Each member needs a fixed size that is known where it is declared. A pointer has one, whatever it points to.",
    "struct node { int value; struct node next; };",
    "struct node { int value; struct node *next; };",
  ),
});

export const invalidBitField = defineDiagnostic({
  id: "invalid-bit-field",
  severity: "error",
  describe: ({ span, type, range }: { span: Span; type: CType; range?: { least: number; most: number } }) => ({
    span,
    message: range
      ? `The width of this bit-field must lie between ${range.least} and ${range.most}.`
      : `A bit-field cannot have the type ${quoteType(type)}.`,
    why: range
      ? `It is a part of one ${quoteType(type)}, and only a field without a name may have the width 0.`
      : "It must be an integer.",
  }),
  explanation: beforeMain(
    "A bit-field takes some of the bits of one integer of its declared type.",
    "struct stamp { unsigned ticks : 40; };",
    "struct stamp { unsigned ticks : 30; };",
  ),
});

export const bitFieldType = defineDiagnostic({
  id: "bit-field-type",
  severity: "warning",
  describe: ({ span, type }: { span: Span; type: CType }) => ({
    span,
    message: `ANSI C has no bit-fields of type ${quoteType(type)}.`,
    why: "It works here, but the standard allows only int, signed int and unsigned int.",
  }),
  explanation: withFlags(
    "-ansi",
    beforeMain(
      "Bit-fields of other integer types are an extension, which the strict modes point out.",
      "struct flags { unsigned char ready : 1; };",
      "struct flags { unsigned ready : 1; };",
    ),
  ),
});

export const enumeratorOutOfRange = defineDiagnostic({
  id: "enumerator-out-of-range",
  severity: "error",
  describe: ({ span, name, value }: { span: Span; name: string; value: bigint }) => ({
    span,
    message: `The value ${value} of "${name}" does not fit in an int.`,
    why: "Every enum constant is an int, which holds -2147483648 to 2147483647.",
  }),
  explanation: beforeMain(
    "An enum cannot name a value outside the range of int. A macro can.",
    "enum { population = 8000000000 };",
    "#define POPULATION 8000000000LL",
  ),
});
