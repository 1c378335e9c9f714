import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import type { MacroDefinition, Token } from "../token.ts";
import { beforeMain, inMain } from "./examples.ts";
import { edit, excerpt } from "./fixes.ts";

export const invalidMacro = defineDiagnostic({
  id: "invalid-macro",
  severity: "error",
  describe: ({ span, problem }: { span: Span; problem: string }) => ({ span, message: problem }),
  explanation: {
    text:
      "#define takes a name, then any parameters in parentheses right after it, then the replacement. Parameters have " +
      "no types. In the replacement, # makes a string of a parameter, and ## joins two tokens.",
    ...beforeMain("#define TWICE(int n) (2 * (n))", "#define TWICE(n) (2 * (n))"),
  },
});

export const detachedParameterList = defineDiagnostic({
  id: "detached-macro-parameters",
  severity: "error",
  describe: ({ name, gap }: { name: string; gap: Span }) => ({
    span: gap,
    message: `This space keeps the macro "${name}" from having parameters.`,
    why: 'Their "(" must touch the name. After a space it is the start of the replacement.',
    fix: edit("Remove the space", gap, ""),
  }),
  explanation: {
    text: "Only the space tells a macro with parameters from one whose replacement begins with a parenthesis.",
    ...beforeMain(
      "#define TWICE (n) (2 * (n))\nint six = TWICE(3);",
      "#define TWICE(n) (2 * (n))\nint six = TWICE(3);",
    ),
  },
});

export const macroRedefined = defineDiagnostic({
  id: "macro-redefined",
  severity: "warning",
  describe: ({ name, earlier }: { name: Token; earlier: Span | undefined }) => ({
    span: name.span,
    message: `The macro "${name.spelling}" is already defined as something else.`,
    why: "The new definition holds from here on. If that is what you want, #undef the name first.",
    notes: earlier && [{ span: earlier, message: "It was defined here before." }],
  }),
  explanation: {
    text: "A macro may be defined twice only with the same replacement. Otherwise one name would mean two things in one file.",
    ...beforeMain("#define SIZE 8\n#define SIZE 16", "#define SIZE 8\n#undef SIZE\n#define SIZE 16"),
  },
});

const larger = "#define LARGER(a, b) ((a) > (b) ? (a) : (b))";

export const macroArgumentCount = defineDiagnostic({
  id: "macro-argument-count",
  severity: "error",
  describe: ({ span, macro, given }: { span: Span; macro: MacroDefinition; given: number }) => {
    const wanted = (macro.parameters?.length ?? 0) - (macro.isVariadic ? 1 : 0);
    const count = `${macro.isVariadic ? "at least " : ""}${wanted} argument${wanted === 1 ? "" : "s"}`;
    return {
      span,
      message: `The macro "${macro.name}" takes ${count}, but is given ${given}.`,
      why: "Every comma outside inner parentheses starts a new argument, even one between braces.",
      notes: macro.nameSpan && [{ span: macro.nameSpan, message: "It is defined here." }],
    };
  },
  explanation: {
    text: "A call of a macro needs one argument for each parameter in its #define.",
    ...inMain('printf("%d\\n", LARGER(1, 2, 3));', 'printf("%d\\n", LARGER(1, LARGER(2, 3)));', larger),
  },
});

export const unclosedMacroCall = defineDiagnostic({
  id: "unclosed-macro-call",
  severity: "error",
  describe: ({ span, spelling }: Token) => ({
    span,
    message: `This call of the macro "${spelling}" has no closing ")".`,
  }),
  explanation: {
    text: "The arguments of a macro run to the parenthesis that matches the one after its name. Count the parentheses on this line.",
    ...inMain("return LARGER(0, -1;", "return LARGER(0, -1);", larger),
  },
});

export const invalidPaste = defineDiagnostic({
  id: "invalid-paste",
  severity: "error",
  describe: ({ span, left, right }: { span: Span; left: string; right: string }) => ({
    span,
    message: `The operator ## cannot join ${excerpt(left)} and ${excerpt(right)}, because together they are not one token.`,
    why: "Tokens that only need to stand side by side need no ##.",
  }),
  explanation: {
    text: "## makes one token of two, such as a longer name. If the result would still be two tokens, leave it out.",
    ...beforeMain("#define NEGATIVE(n) - ## n", "#define NEGATIVE(n) -n", 'printf("%d\\n", NEGATIVE(4));'),
  },
});
