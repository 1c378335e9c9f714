import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { CType } from "../types.ts";
import { inMain } from "./example.ts";

export const complexNotFloating = defineDiagnostic({
  id: "complex-not-floating",
  severity: "error",
  describe: ({ span, part }: { span: Span; part: string }) => ({
    span,
    message: `The parts of a complex number cannot have type "${part}".`,
    why: "They must be float, double or long double.",
  }),
  explanation: inMain(
    "Standard C has three complex types: float complex, double complex and long double complex.",
    "int complex z = 1;",
    "double complex z = 1;",
    "#include <complex.h>",
  ),
});

export const wholeComplexDivision = defineDiagnostic({
  id: "whole-complex-division",
  severity: "error",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This divides complex numbers whose parts are all integers.",
    why: "GCC would drop the fractions of the quotient. Write the imaginary part with I, as in 2 * I.",
  }),
  explanation: inMain(
    "A constant such as 2i is GNU C, where it has integer parts. Here it has double parts, which only a division could show.",
    "double complex z = (1 + 3i) / 2;",
    "double complex z = (1 + 3 * I) / 2;",
    "#include <complex.h>",
  ),
});

export const noComplexForm = defineDiagnostic({
  id: "no-complex-form",
  severity: "error",
  describe: ({ span, name, type }: { span: Span; name: string; type: CType }) => ({
    span,
    message: `"${name}" works on real numbers only, but this has type ${quoteType(type)}.`,
    why: "Give it a part of the number, with creal or cimag, or its magnitude, with cabs.",
  }),
  explanation: inMain(
    "The macros of <tgmath.h> choose a function by the types of their arguments, and some functions have no complex form.",
    "double whole = floor(2.5 + I);",
    "double whole = floor(creal(2.5 + I));",
    "#include <tgmath.h>",
  ),
});
