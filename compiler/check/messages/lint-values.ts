import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import { type Span, spanEnd } from "../../source/span.ts";
import { countOf, quoteType } from "../quote.ts";
import type { CType } from "../types.ts";
import { inMain, withFlags } from "./example.ts";
import { replaceWith } from "./parts.ts";

export const zeroDivisor = defineDiagnostic({
  id: "zero-divisor",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This divides an integer by zero.",
    why: "The program will stop here with the signal SIGTRAP.",
  }),
  explanation: inMain(
    "Integer division by zero has no result. A divisor can be zero without looking it: 1 / 2 is 0 in integers.",
    "int doubled = 10 / (1 / 2);",
    "int doubled = 10 / (1.0 / 2);",
  ),
});

export const shiftCount = defineDiagnostic({
  id: "shift-count",
  severity: "warning",
  describe: ({ span, count, type, width }: { span: Span; count: bigint; type: CType; width: number }) => ({
    span,
    message: `A value of type ${quoteType(type)} cannot be shifted by ${count} bits.`,
    why: `The count must lie between 0 and ${width - 1}. This machine takes it modulo ${width}.`,
  }),
  explanation: inMain(
    "A shift works in the promoted type of its left operand, whatever the result is stored in.",
    "long long bit = 1 << 40;",
    "long long bit = 1LL << 40;",
  ),
});

export const constantOverflow = defineDiagnostic({
  id: "constant-overflow",
  severity: "warning",
  describe: ({ span, type, exact, wrapped }: { span: Span; type: CType; exact: bigint; wrapped: bigint }) => ({
    span,
    message: `The result ${exact} does not fit in ${quoteType(type)}, so it becomes ${wrapped}.`,
    why: "An operation is done in the type of its operands. Make one of them wider, as the suffix LL does.",
  }),
  explanation: inMain(
    "The type that a result is stored in has no say in how it is worked out.",
    "long long cells = 100000 * 100000;",
    "long long cells = 100000LL * 100000;",
  ),
});

export const constantIndex = defineDiagnostic({
  id: "index-out-of-range",
  severity: "warning",
  describe: ({ span, index, subject, length }: { span: Span; index: bigint; subject: string; length: number }) => ({
    span,
    message: `Index ${index} is ${index < 0n ? "before the start" : "past the end"} of ${subject}, which has ${countOf(length, "element")}.`,
    why: `Its indexes run from 0 to ${length - 1}.`,
  }),
  explanation: inMain(
    "Indexes begin at 0, so the last one is one less than the length.",
    "int week[7];\nweek[7] = 1;",
    "int week[7];\nweek[6] = 1;",
  ),
});

export const constantChanged = defineDiagnostic({
  id: "constant-truncated",
  severity: "warning",
  describe: ({ span, type, value, stored }: { span: Span; type: CType; value: bigint; stored: bigint }) => ({
    span,
    message: `The value ${value} does not fit in ${quoteType(type)}, so it becomes ${stored}.`,
    why: "Only its low bits are kept.",
  }),
  explanation: inMain(
    "Converting an integer to a narrower type drops its high bits.",
    "short population = 100000;",
    "int population = 100000;",
  ),
});

export const negatedUnsigned = defineDiagnostic({
  id: "negated-unsigned",
  severity: "warning",
  describe: ({ span, constant, value }: { span: Span; constant: Span; value: bigint }) => ({
    span,
    message: `This is not negative: it is the unsigned value ${value}.`,
    why: "The minus sign is not part of the constant, which is too large for int and so is unsigned in this mode.",
    fix: replaceWith(spanEnd(constant), "LL", "Make it a long long", false),
  }),
  explanation: inMain(
    "Before C99, a decimal constant just above the range of long is unsigned long, and negating an unsigned value wraps around. INT_MIN from <limits.h> avoids the trap.",
    "double lowest = -2147483648;",
    "double lowest = -2147483647 - 1;",
  ),
});

export const integerToFloat = defineDiagnostic({
  id: "integer-to-float",
  severity: "remark",
  describe: ({ span, from }: { span: Span; from: CType }) => ({
    span,
    message: `A value of type ${quoteType(from)} is converted to float without a cast.`,
    why: "A float keeps only about seven digits, and the result depends on whether the integer is signed in this dialect.",
  }),
  explanation: withFlags(
    "-wlint",
    inMain(
      "A difference of unsigned shorts is a small negative int in ANSI C and a huge unsigned int in traditional C. Stored in an int the two look alike, but converted to float they do not.",
      "unsigned short have = 1, need = 2;\nfloat left = have - need;\nreturn left < 0;",
      "unsigned short have = 1, need = 2;\nfloat left = (float)have - (float)need;\nreturn left < 0;",
    ),
  ),
});

export const integerDivision = defineDiagnostic({
  id: "integer-division",
  severity: "warning",
  describe: ({ span, quotient }: { span: Span; quotient: bigint | undefined }) => ({
    span,
    message: `This divides two integers, so ${quotient === undefined ? "the fraction is lost" : `it gives ${quotient}`} before the result becomes floating.`,
    why: "Make one operand floating, as in 1.0 / 2 or (double)sum / count.",
  }),
  explanation: inMain(
    "The types of its two operands decide how a division is done. What happens to the result afterwards has no say.",
    "double celsius = 5 / 9 * (98.6 - 32);",
    "double celsius = 5.0 / 9 * (98.6 - 32);",
  ),
});

export const pointerTruncated = defineDiagnostic({
  id: "pointer-truncated",
  severity: "warning",
  describe: ({ span, type }: { span: Span; type: CType }) => ({
    span,
    message: `In this ABI a pointer does not fit in ${quoteType(type)}.`,
    why: "Its high bits are lost. A long is as wide as a pointer in every ABI.",
  }),
  explanation: withFlags(
    "-64",
    inMain(
      "Code that keeps addresses in ints works while both have 32 bits, and breaks under -64.",
      "int n;\nint address = (int)&n;",
      "int n;\nlong address = (long)&n;",
    ),
  ),
});
