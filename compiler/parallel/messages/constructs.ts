import { declaredAt } from "../../check/messages/parts.ts";
import type { AtomicForm } from "../../check/tree.ts";
import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { fillLoop, inParallel } from "./examples.ts";

interface Named {
  readonly span: Span;
  /** The directive's. */
  readonly name: string;
}

const placements = {
  statement: [
    "must be followed by a statement",
    "A declaration is not one. Put braces around all that it should cover.",
  ],
  function: ["can be used only inside a function", "No statement runs outside one."],
  stray: ["is outside any function, so it is ignored", "No statement runs outside one."],
  loop: ['must be followed by a "for" loop', "It shares out iterations that can be counted in advance."],
  once: ['is not followed by a "for" loop, so one thread runs the statement', 'That is what "one processor" does.'],
  block: ["must be followed by a block in braces", 'Each part of that block starts with "#pragma omp section".'],
  sections: ['must stand directly in the block of "omp sections"', "That directive shares the sections out."],
  orphan: [
    'has no "parallel" around it in this function',
    "Unless a region calls the function, one thread does all the work.",
  ],
  serial: ["belongs in serial code", "Put it before the region."],
  entry: ['has no "enter gate" before it', "An exit waits until every thread has passed the entry."],
  gate: ["comes before the exit of the last gate", "Gates do not nest: an exit waits for the nearest entry before it."],
  ordered: ['needs a loop with the clause "ordered" around it', 'Add "ordered" to the directive of the loop.'],
  inside: ["cannot stand in the middle of a statement or a declaration", "Put it on the line before one."],
  depth: ["lies inside too many other directives", undefined],
} as const;

export const misplacedDirective = defineDiagnostic({
  id: "misplaced-directive",
  severity: "error",
  describe: ({ span, name, problem }: Named & { problem: keyof typeof placements }) => ({
    span,
    message: `"${name}" ${placements[problem][0]}.`,
    why: placements[problem][1],
  }),
  explanation: inParallel(
    "A directive governs the one statement after it, and some need a certain kind of statement, or a certain construct around them.",
    "i = 0;\n#pragma omp parallel for\nwhile (i < 100) a[i++] = 1;",
    `#pragma omp parallel for\n${fillLoop}`,
  ),
});

const nestings = {
  region: ["runs in a team of one", "There is one level of parallelism."],
  dropped: ["is ignored", "The threads of the team do not all get here together."],
  refused: ["is not allowed", "The threads of the team do not all get here together."],
  deadlock: ["would wait for ever", "Its thread already holds the lock."],
} as const;

export const nestedDirective = defineDiagnostic({
  id: "nested-directive",
  severity: "warning",
  describe: ({ span, name, outer, problem }: Named & { outer: Named; problem: keyof typeof nestings }) => ({
    span,
    message: `"${name}" inside "${outer.name}" ${nestings[problem][0]}.`,
    why: nestings[problem][1],
    notes: declaredAt(outer.span, "The outer construct starts here."),
  }),
  explanation: inParallel(
    "A barrier or a work-sharing construct must be met by every thread of the team. Inside a shared loop, a critical section or a statement for one thread, it is not.",
    "#pragma omp parallel for\nfor (i = 0; i < 100; i++) {\n    a[i] = i;\n#pragma omp barrier\n}",
    `#pragma omp parallel\n{\n#pragma omp for nowait\n    ${fillLoop}\n#pragma omp barrier\n}`,
  ),
});

const loopProblems = {
  start: "must start by setting one index, as in i = 0",
  index: "needs an integer or a pointer for its index",
  test: "must compare its index with a bound, using <, <=, >, >= or !=",
  bound: "needs a bound of the same kind as its index: an integer, or a pointer",
  step: "must add a fixed integer to its index, as in i++ or i += 2",
  direction: "has a step that does not lead towards its bound",
  nest: "must hold nothing but the next loop of the nest",
  rectangle: "has a range that depends on the index of an outer loop of the nest",
  order: 'has another index than the one that "nest" names in this place',
  changed: "cannot change its index in its body",
} as const;

export const uncountedLoop = defineDiagnostic({
  id: "uncounted-loop",
  severity: "error",
  describe: ({ span, name, problem }: Named & { problem: keyof typeof loopProblems }) => ({
    span,
    message: `A loop under "${name}" ${loopProblems[problem]}.`,
    why: "The iterations are counted and shared out before any of them runs.",
  }),
  explanation: inParallel(
    "A shared loop has the form for (i = first; i < bound; i += step). Loops that are shared as one nest lie directly in one another, and no range depends on another's index.",
    "#pragma omp parallel for\nfor (i = 1; i < 100; i *= 2) a[i] = 1;",
    "#pragma omp parallel for\nfor (i = 0; i < 7; i++) a[1 << i] = 1;",
  ),
});

export const iterateDisagrees = defineDiagnostic({
  id: "iterate-disagrees",
  severity: "warning",
  describe: ({ span, part, stated, actual }: { span: Span; part: string; stated: string; actual: string }) => ({
    span,
    message: `"iterate" gives the ${part} as ${stated}, but the loop's header makes it ${actual}.`,
    why: "The header is followed. The middle part of iterate is the number of iterations, and not a bound.",
  }),
  explanation: inParallel(
    "iterate(i = first; count; step) restates the loop's header. It is needed only when the header does not count plainly.",
    "#pragma parallel pfor iterate(i = 1; 100; 1)\nfor (i = 1; i < 100; i++) a[i] = i;",
    "#pragma parallel pfor iterate(i = 1; 99; 1)\nfor (i = 1; i < 100; i++) a[i] = i;",
  ),
});

const crossings = {
  break: 'This "break" would leave',
  continue: 'This "continue" would leave',
  return: 'This "return" would leave',
  out: 'This "goto" would leave',
  in: 'This "goto" would enter',
  case: "This label lets its switch jump into",
  va_start: '"va_start" cannot be used in',
} as const;

export const jumpAcrossConstruct = defineDiagnostic({
  id: "jump-across-construct",
  severity: "error",
  describe: ({ span, jump, construct }: { span: Span; jump: keyof typeof crossings; construct: Named }) => ({
    span,
    message: `${crossings[jump]} the statement of "${construct.name}".`,
    why:
      jump === "va_start"
        ? "Only the thread that called the function has its arguments."
        : "Threads enter a construct at its top and leave at its end. To stop early, set a flag and skip the remaining work.",
    notes: declaredAt(construct.span, "The construct starts here."),
  }),
  explanation: inParallel(
    "The other threads count on each one reaching the end of a construct, and a lock is freed there. In a shared loop, continue is allowed and break is not.",
    "#pragma omp parallel for\nfor (i = 0; i < 100; i++) {\n    if (a[i] < 0) break;\n    a[i]++;\n}",
    "#pragma omp parallel for\nfor (i = 0; i < 100; i++) {\n    if (a[i] < 0) continue;\n    a[i]++;\n}",
  ),
});

const atomicForms: Readonly<Record<AtomicForm, string>> = {
  update: "x++, x += e or x = x + e",
  read: "v = x",
  write: "x = e, where e does not use x",
  capture: "v = x++, v = x += e or { v = x; x += e; }",
};

export const invalidAtomic = defineDiagnostic({
  id: "invalid-atomic",
  severity: "error",
  describe: ({ span, form }: { span: Span; form: AtomicForm }) => ({
    span,
    message: `An atomic ${form} must have a form such as ${atomicForms[form]}.`,
    why: 'x is one number or pointer. A plain store needs "atomic write", and anything longer needs "critical".',
  }),
  explanation: inParallel(
    "omp atomic makes one access to one scalar indivisible. The rest of the statement is evaluated as usual.",
    "#pragma omp parallel\n#pragma omp atomic\nsum = 1;",
    "#pragma omp parallel\n#pragma omp atomic\nsum += 1;",
  ),
});
