import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { quoteType } from "../quote.ts";
import type { ObjectSymbol, OrdinarySymbol } from "../symbols.ts";
import type { CType } from "../types.ts";
import { beforeMain, inMain, withFlags } from "./example.ts";
import { declaredAt } from "./parts.ts";

export const missingReturn = defineDiagnostic({
  id: "missing-return",
  severity: "warning",
  describe: ({
    span,
    name,
    result,
    returnsValue,
  }: {
    span: Span;
    name: string;
    result: CType;
    returnsValue: boolean;
  }) => ({
    span,
    message: `"${name}" can reach its end without returning a value of type ${quoteType(result)}.`,
    why: returnsValue
      ? "Some path through it meets no return, and the caller then gets whatever was left in a register."
      : "Add a return statement, or declare the function void.",
  }),
  explanation: beforeMain(
    "Every path through a function that is not void must end in a return. Only main returns 0 by itself. A /*NOTREACHED*/ comment marks a place that control never gets to.",
    "int sign(int n)\n{\n    if (n > 0) return 1;\n    if (n < 0) return -1;\n}",
    "int sign(int n)\n{\n    if (n > 0) return 1;\n    if (n < 0) return -1;\n    return 0;\n}",
  ),
});

export const usedBeforeSet = defineDiagnostic({
  id: "used-before-set",
  severity: "warning",
  describe: ({ span, variable }: { span: Span; variable: ObjectSymbol }) => ({
    span,
    message: `"${variable.name}" is used before it has been given a value.`,
    why: `A local variable starts with whatever was left in its memory${variable.type.kind === "pointer" ? ", so this pointer could lead anywhere" : ", and not with zero"}.`,
    notes: declaredAt(variable.span),
  }),
  explanation: inMain(
    "Global and static variables start at zero, but local ones do not. Initialize a counter or a sum where you declare it.",
    "int sum;\nfor (int i = 1; i <= 3; i++) sum += i;",
    "int sum = 0;\nfor (int i = 1; i <= 3; i++) sum += i;",
  ),
});

export const unreachableCode = defineDiagnostic({
  id: "unreachable-code",
  severity: "remark",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "This statement can never run.",
    why: "What comes before it always jumps away, returns or ends the program.",
  }),
  explanation: withFlags(
    "-fullwarn",
    beforeMain(
      "Nothing after a return, a break or an endless loop runs, unless it has a label. A /*NOTREACHED*/ comment before such code says that you know.",
      "int calls;\nint next(void)\n{\n    return calls;\n    calls++;\n}",
      "int calls;\nint next(void)\n{\n    calls++;\n    return calls;\n}",
    ),
  ),
});

export const unusedName = defineDiagnostic({
  id: "unused-name",
  severity: "remark",
  describe: ({ span, name, kind }: OrdinarySymbol) => ({
    span,
    message: `The ${kind === "function" ? kind : "variable"} "${name}" is never used.`,
    why: "It can be removed, unless another name is being used in its place by mistake.",
  }),
  explanation: withFlags(
    "-fullwarn",
    inMain(
      "A local or static name that nothing uses does no harm, but often marks a slip. A /*REFERENCED*/ comment before its declaration excuses it.",
      "int spare;",
      "/*REFERENCED*/\nint spare;",
    ),
  ),
});

export const unusedParameter = defineDiagnostic({
  id: "unused-parameter",
  severity: "remark",
  describe: ({ span, name }: ObjectSymbol) => ({
    span,
    message: `The parameter "${name}" is never used.`,
    why: "If that is intended, put the comment /*ARGSUSED*/ before the function.",
  }),
  explanation: withFlags(
    "-fullwarn",
    beforeMain(
      "An unused parameter may be a slip, or may be there because a caller such as signal requires it. /*ARGSUSEDn*/ has only the first n parameters checked.",
      "void ignore(int signal) {}",
      "/*ARGSUSED*/\nvoid ignore(int signal) {}",
    ),
  ),
});

const grading = (between: string): string =>
  `int points = 0;\nswitch (points) {\ncase 0:\n    points += 2;\n    ${between}\ncase 1:\n    points++;\n}`;

export const fallsThrough = defineDiagnostic({
  id: "fall-through",
  severity: "remark",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "The case before this one runs on into it.",
    why: 'End that case with "break", or put the comment /*FALLTHROUGH*/ here if it is meant.',
  }),
  explanation: withFlags(
    "-fullwarn",
    inMain(
      "A case label is only a place to jump to. Control passes it like any other label.",
      grading("points *= 2;"),
      grading("break;"),
    ),
  ),
});
