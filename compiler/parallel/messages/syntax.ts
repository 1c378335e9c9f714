import { declaredAt, suggest, switchMode } from "../../check/messages/parts.ts";
import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { fillLoop, inParallel, sumLoop } from "./examples.ts";

interface Named {
  readonly span: Span;
  readonly name: string;
}

export const needsMp = defineDiagnostic({
  id: "needs-mp",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "Parallel pragmas are ignored without -mp, so this program runs in one thread.",
    why: "GCC's -fopenmp means the same as -mp.",
    fix: { ...switchMode("-mp"), certain: true },
  }),
  explanation: {
    ...inParallel(
      "The option -mp turns on SGI's multiprocessing directives and OpenMP, and defines _OPENMP. A program that is meant to compile both ways can test that macro.",
      `#pragma omp parallel for\n${fillLoop}`,
      `#ifdef _OPENMP\n#pragma omp parallel for\n#endif\n${fillLoop}`,
    ),
    flags: [],
  },
});

export const invalidPragma = defineDiagnostic({
  id: "invalid-pragma",
  severity: "error",
  describe: ({ span, wanted, found }: { span: Span; wanted: string; found: string | undefined }) => ({
    span,
    message: `This pragma needs ${wanted} ${found === undefined ? "before its end" : `where it has "${found.slice(0, 40)}"`}.`,
    why:
      found === "{"
        ? "A pragma takes up its whole line. Put the brace on the next one."
        : found === undefined
          ? "A pragma ends with its line, unless that ends in a backslash."
          : undefined,
  }),
  explanation: inParallel(
    "A directive is followed by its clauses, most of which take arguments in parentheses. The statement that it governs starts on the next line.",
    `#pragma omp parallel for reduction(sum)\n${sumLoop}`,
    `#pragma omp parallel for reduction(+ : sum)\n${sumLoop}`,
  ),
});

export const unknownOpenMpDirective = defineDiagnostic({
  id: "unknown-openmp-directive",
  severity: "error",
  describe: ({ span, name, advice, meant }: Named & { advice: string | undefined; meant: string | undefined }) => ({
    span,
    message: advice
      ? `This compiler does not have OpenMP's "${name}" directive.`
      : `OpenMP has no directive "${name}".`,
    ...(advice ? { why: advice } : suggest(span, meant)),
  }),
  explanation: inParallel(
    "This compiler has all of OpenMP 2.5, with collapse, min and max reductions, the forms of atomic, and tasks. Any other directive is refused, since ignoring it could change what the program does.",
    `#pragma omp target\n${fillLoop}`,
    `#pragma omp parallel for\n${fillLoop}`,
  ),
});

const counterparts: readonly (readonly [sgi: string, openMp: string])[] = [
  ["local", "private"],
  ["byvalue", "firstprivate"],
  ["lastlocal", "lastprivate"],
  ["numthreads", "num_threads"],
  ["schedtype", "schedule"],
];

export const unknownClause = defineDiagnostic({
  id: "unknown-clause",
  severity: "warning",
  describe: (facts: Named & { isIgnored: boolean; isOtherFamily: boolean; meant: string | undefined }) => {
    const { span, name, isIgnored, isOtherFamily, meant } = facts;
    const counterpart = counterparts.find((pair) => pair.includes(name))?.find((each) => each !== name);
    return {
      span,
      message: isIgnored
        ? `SGI's directives have no clause "${name}", so it is ignored.`
        : `"${name}" is not a clause of OpenMP that this compiler has.`,
      ...suggest(span, isOtherFamily ? counterpart : meant),
    };
  },
  explanation: inParallel(
    "SGI's directives and OpenMP have different names for their clauses: local is private, byvalue is firstprivate, and numthreads is num_threads.",
    `#pragma parallel private(i) pfor\n${fillLoop}`,
    `#pragma parallel local(i) pfor\n${fillLoop}`,
  ),
});

export const misplacedClause = defineDiagnostic({
  id: "misplaced-clause",
  severity: "warning",
  describe: ({ span, name, directive, isIgnored }: Named & { directive: string | undefined; isIgnored: boolean }) => ({
    span,
    message: `"${name}" ${directive ? `is not a clause of "${directive}"` : "follows no directive"}${isIgnored ? ", so it is ignored" : ""}.`,
  }),
  explanation: inParallel(
    "Each clause belongs to certain directives. The size of the team and what it shares are settled by parallel, and the schedule by the loop's directive.",
    `#pragma omp parallel schedule(dynamic)\n#pragma omp for\n${fillLoop}`,
    `#pragma omp parallel\n#pragma omp for schedule(dynamic)\n${fillLoop}`,
  ),
});

export const repeatedClause = defineDiagnostic({
  id: "repeated-clause",
  severity: "warning",
  describe: ({ span, name, earlier, replaces }: Named & { earlier: Named; replaces: boolean }) => ({
    span,
    message: replaces
      ? `This "${name}" replaces the one before it.`
      : `This directive already has the clause "${earlier.name}".`,
    notes: declaredAt(earlier.span, "The first one is here."),
  }),
  explanation: inParallel(
    "Lists of variables add up, but a directive has one condition, one team size and one schedule.",
    `#pragma parallel numthreads(2) numthreads(4) pfor\n${fillLoop}`,
    `#pragma parallel numthreads(4) pfor\n${fillLoop}`,
  ),
});

export const invalidClauseValue = defineDiagnostic({
  id: "invalid-clause-value",
  severity: "error",
  describe: ({ span, name, needs }: Named & { needs: string }) => ({ span, message: `"${name}" needs ${needs}.` }),
  explanation: inParallel(
    "Thread counts and chunk sizes are integers, and the lock of SGI's critical is a shared integer variable.",
    `#pragma omp parallel for num_threads(2.5)\n${fillLoop}`,
    `#pragma omp parallel for num_threads(2)\n${fillLoop}`,
  ),
});
