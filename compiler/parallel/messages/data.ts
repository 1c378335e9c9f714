import { declaredAt, switchMode } from "../../check/messages/parts.ts";
import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { fillLoop, inParallel, sumLoop } from "./examples.ts";

interface Named {
  readonly span: Span;
  /** The variable's. */
  readonly name: string;
}

const itemProblems = {
  part: ["is not a whole variable", "A list names variables, and arrays without subscripts."],
  size: ["has an unknown size", "Each thread would need a copy of it."],
  const: ["is const", "A copy of it could never be given a value."],
  threadLocal: ["is thread-local already", undefined],
  notThreadLocal: ["is not threadprivate", "Only thread-local variables have a copy in each thread to fill."],
  notStatic: ["is not a global or static variable", "An automatic variable can be listed in private."],
  notShared: [
    "is private in the region around this construct",
    "The threads need one shared variable to start from or to leave the result in.",
  ],
  notPrivate: ["is shared", "The value is copied into the private variables of the other threads."],
  index: ["is the index of the loop", undefined],
  notFunction: ["is not a function", undefined],
  notArray: ["is not an array", undefined],
  arithmetic: ["does not have an arithmetic type", "For the array behind a pointer, give its length, as in p[:n]."],
  wholeArray: ["is a whole array", "Name a scalar, or one element."],
  complex: ["is complex", "Complex numbers have no order, and so no least or greatest."],
  integer: ["is not an integer", "The bitwise operators work on integers only."],
} as const;

export type ItemProblem = keyof typeof itemProblems;

export const invalidListItem = defineDiagnostic({
  id: "invalid-list-item",
  severity: "error",
  describe: (facts: { span: Span; subject: string; clause: string; problem: ItemProblem }) => ({
    span: facts.span,
    message: `${facts.subject} ${itemProblems[facts.problem][0]}, so it cannot be listed in "${facts.clause}".`,
    why: itemProblems[facts.problem][1],
  }),
  explanation: inParallel(
    "The lists of a directive say how the threads see whole variables that are declared outside the construct.",
    `#pragma omp parallel for shared(a[i])\n${fillLoop}`,
    `#pragma omp parallel for shared(a)\n${fillLoop}`,
  ),
});

export const conflictingSharing = defineDiagnostic({
  id: "conflicting-sharing",
  severity: "error",
  describe: ({ span, name, other }: Named & { other: Span }) => ({
    span,
    message: `"${name}" is already in another list of this directive.`,
    notes: declaredAt(other, "It is listed here."),
  }),
  explanation: inParallel(
    "A variable is in one list of a construct. The one exception is firstprivate together with lastprivate.",
    `#pragma omp parallel for private(sum) reduction(+ : sum)\n${sumLoop}`,
    `#pragma omp parallel for reduction(+ : sum)\n${sumLoop}`,
  ),
});

export const sharedIndex = defineDiagnostic({
  id: "shared-index",
  severity: "warning",
  describe: ({ span, name }: Named) => ({
    span,
    message: `"${name}" is listed as shared, but is private in the loop of which it is the index.`,
  }),
  explanation: inParallel(
    "Each thread counts its own iterations, so the index of a shared loop is always private.",
    `#pragma parallel shared(a, i) pfor\n${fillLoop}`,
    `#pragma parallel shared(a) local(i) pfor\n${fillLoop}`,
  ),
});

export const sharedByDefault = defineDiagnostic({
  id: "shared-by-default",
  severity: "warning",
  describe: ({ span, name }: Named) => ({
    span,
    message: `"${name}" is in no list, so all threads share it and may store into it at once.`,
    why: `List it in local(${name}) or reduction(${name}), or in shared(${name}) if that is meant.`,
  }),
  explanation: inParallel(
    "A variable that is declared outside a region is shared unless a clause says otherwise. That holds for temporaries and for the indices of inner loops too.",
    `#pragma parallel local(i) pfor\n${sumLoop}`,
    `#pragma parallel local(i) pfor reduction(sum)\n${sumLoop}`,
  ),
});

export const unlistedVariable = defineDiagnostic({
  id: "unlisted-variable",
  severity: "error",
  describe: ({ span, name, pragma }: Named & { pragma: Span }) => ({
    span,
    message: `"${name}" is in no list, and default(none) asks for every variable to be in one.`,
    why: `Add it to shared, private, firstprivate or reduction.`,
    notes: declaredAt(pragma, "The directive is here."),
  }),
  explanation: inParallel(
    "default(none) makes the author decide for each outer variable whether the threads share it.",
    `#pragma omp parallel for default(none)\n${fillLoop}`,
    `#pragma omp parallel for default(none) shared(a)\n${fillLoop}`,
  ),
});

export const unsetPrivate = defineDiagnostic({
  id: "unset-private",
  severity: "warning",
  describe: ({ span, name, remedy }: Named & { remedy: string }) => ({
    span,
    message: `Each thread's copy of "${name}" starts without a value, and is used here before it gets one.`,
    why: `To start from the original's value, list it in ${remedy}. To add the copies up, list it in reduction.`,
  }),
  explanation: inParallel(
    "A private variable is a new one. It does not start with the value of the original, and nothing is copied back.",
    `#pragma omp parallel for private(sum)\n${sumLoop}`,
    `#pragma omp parallel for reduction(+ : sum)\n${sumLoop}`,
  ),
});

const reductionProblems = {
  none: "is listed in reduction, but nothing here updates it",
  form: "is listed in reduction, but this update has none of the forms of one",
  mixed: "is updated with a second kind of operator, but a reduction has only one",
} as const;

export const invalidReduction = defineDiagnostic({
  id: "invalid-reduction",
  severity: "error",
  describe: ({ span, subject, problem }: { span: Span; subject: string; problem: keyof typeof reductionProblems }) => ({
    span,
    message: `${subject} ${reductionProblems[problem]}.`,
    why: "The operator is read off updates such as x += e, x = x * e and if (e > x) x = e.",
  }),
  explanation: inParallel(
    "Each thread reduces into a copy of its own, and the copies are merged at the end. That gives the serial result only for one operator whose order does not matter.",
    "#pragma parallel pfor reduction(sum)\nfor (i = 0; i < 100; i++) sum = 2 * sum + a[i];",
    "#pragma parallel pfor reduction(sum)\nfor (i = 0; i < 100; i++) sum = sum + 2 * a[i];",
  ),
});

export const partialResultUsed = defineDiagnostic({
  id: "partial-result-used",
  severity: "warning",
  describe: ({ span, subject }: { span: Span; subject: string }) => ({
    span,
    message: `${subject} is being reduced, so this sees only the thread's own partial result.`,
  }),
  explanation: inParallel(
    "The whole result of a reduction exists only after the construct. A running total makes each iteration depend on the one before.",
    "#pragma parallel pfor reduction(sum)\nfor (i = 0; i < 100; i++) {\n    sum += i;\n    a[i] = sum;\n}",
    `#pragma parallel pfor reduction(sum)\n${sumLoop}`,
  ),
});

export const copyinNotLocal = defineDiagnostic({
  id: "copyin-not-local",
  severity: "warning",
  describe: ({ span, name, isGlobal }: Named & { isGlobal: boolean }) => ({
    span,
    message: `"${name}" is not thread-local, so "copyin" has no copies of it to fill.`,
    why: "Only a global that is linked with -Xlocal has a copy in each thread.",
    fix: isGlobal ? switchMode(`-Wl,-Xlocal,${name}`) : undefined,
  }),
  explanation: inParallel(
    "copyin hands the master's value of a thread-local global to the other threads.",
    "#pragma copyin common",
    "#pragma copyin own",
    "int common;\n_Thread_local int own;",
  ),
});
