import { declaredAt } from "../../check/messages/parts.ts";
import { defineDiagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";
import { fillLoop, inParallel } from "./examples.ts";

interface Named {
  readonly span: Span;
  /** The array's. */
  readonly name: string;
}

const reshaped = "int a[100];\n#pragma distribute_reshape a[block]";

export const placementNeedsNewAbi = defineDiagnostic({
  id: "placement-needs-new-abi",
  severity: "warning",
  describe: ({ span }: { span: Span }) => ({
    span,
    message: "Data placement needs -n32, -64 or -pc, so this pragma is ignored.",
    fix: { title: "Compile with -n32", certain: true, edits: [], flags: ["-n32"] },
  }),
  explanation: {
    ...inParallel(
      "The old 32-bit compiler knows nothing of the Origin's memory.",
      "#pragma page_place(a, 400, 0)",
      fillLoop,
    ),
    flags: ["-mp", "-o32"],
  },
});

const distributionProblems = {
  notArray: ["is not an array", "For memory from malloc, use page_place."],
  member: [
    "is a structure or a union, whose members cannot be distributed",
    "Only an array that is a variable of its own can be.",
  ],
  size: ["has an unknown size", "The owners of its elements depend on that."],
  rank: ["needs one pair of brackets here for each of its dimensions", "Write [*] for a dimension that is not spread."],
  deep: ["has more than eight dimensions", undefined],
  scope: ["is declared in another scope", "The pragma must follow the declaration, in the same block."],
  used: ["is used before this pragma", "An array is reshaped for its whole life."],
  twice: ["already has a distribution", "To change a regular one, use redistribute."],
  fixed: ["is reshaped, and so keeps its distribution for its whole life", undefined],
  initialized: ["has an initializer, so it cannot be reshaped", "Fill it in a loop."],
  threadLocal: ["is thread-local, so it cannot be reshaped", undefined],
  onto: ['needs an entry in "onto" for each dimension that is not *', "Each is a positive constant; one may be *."],
  stars: ["has no dimension that is spread, so it is not reshaped", undefined],
  chunk: ["has a chunk size below 1, which is taken as 1", undefined],
} as const;

export type DistributionProblem = keyof typeof distributionProblems;

export const invalidDistribution = defineDiagnostic({
  id: "invalid-distribution",
  severity: "error",
  describe: ({ span, name, problem }: Named & { problem: DistributionProblem }) => ({
    span,
    message: `"${name}" ${distributionProblems[problem][0]}.`,
    why: distributionProblems[problem][1],
  }),
  explanation: inParallel(
    "A distribution follows the declaration of an array of known size, and gives block, cyclic, cyclic(k) or * for each dimension.",
    "static int grid[8][8];\n#pragma distribute grid[block]",
    "static int grid[8][8];\n#pragma distribute grid[block][*]",
  ),
});

const useProblems = {
  bare: [
    "it can be used only with all its subscripts, as an argument, or in sizeof",
    "Its elements do not lie in C's order, so no pointer can walk over them.",
  ],
  pointer: ["it cannot be passed through a function pointer", "The function has to be compiled for the distribution."],
  library: ["it cannot be passed to a library function", "Its elements do not lie in C's order. Copy them in a loop."],
  parameter: ["it needs an array parameter of the same dimensions and element size", undefined],
  disagrees: ["its distribution must be the one that the function's pragma gives", undefined],
  clone: ["under -MP:clone=off the function needs the same pragma on its parameter", undefined],
  expected: ["its argument must be a reshaped array too", undefined],
  listed: ["the threads must share it", undefined],
} as const;

export type UseProblem = keyof typeof useProblems;

export const reshapedMisuse = defineDiagnostic({
  id: "reshaped-misuse",
  severity: "error",
  describe: ({ span, name, problem, other }: Named & { problem: UseProblem; other?: Span }) => ({
    span,
    message: `"${name}" is reshaped, so ${useProblems[problem][0]}.`,
    why: useProblems[problem][1],
    notes: declaredAt(other, "The parameter is declared here."),
  }),
  explanation: inParallel(
    "distribute_reshape promises that the program assumes nothing of the array's layout. The address of an element is good up to the end of its chunk.",
    "int *p = a;\nsum = p[99];",
    "sum = a[99];",
    reshaped,
  ),
});

const affinityProblems = {
  index: "names a variable that is not an index of the shared loops",
  step: "needs a loop that steps by 1",
  element: "needs one element of an array, with all its subscripts",
  plain: "needs an array that is distributed",
  form: "needs subscripts of the form s * i + c, with one index and integer constants",
  falling: "can follow a falling subscript only in a block dimension",
  deep: "can follow no more than eight loops and dimensions",
} as const;

export type AffinityProblem = keyof typeof affinityProblems;

export const affinityIgnored = defineDiagnostic({
  id: "affinity-ignored",
  severity: "warning",
  describe: ({ span, problem }: { span: Span; problem: AffinityProblem }) => ({
    span,
    message: `This affinity ${affinityProblems[problem]}, so it is ignored.`,
  }),
  explanation: inParallel(
    "affinity(i) = data(a[s * i + c]) runs each iteration on the thread that owns that element of a distributed array.",
    `#pragma parallel pfor affinity(i) = data(a[i * i])\n${fillLoop}`,
    `#pragma parallel pfor affinity(i) = data(a[i])\n${fillLoop}`,
    reshaped,
  ),
});

export const unbalancedAffinity = defineDiagnostic({
  id: "unbalanced-affinity",
  severity: "warning",
  describe: ({ span, name }: Named) => ({
    span,
    message: `"${name}" is spread in more dimensions than this affinity follows, so some threads get no iterations.`,
    why: "Share out the whole nest with nest(i, j), or write * for the other dimensions.",
  }),
  explanation: inParallel(
    "A subscript that holds no index of the loop picks one row or column of the processor grid, and only those threads work.",
    "#pragma parallel pfor affinity(i) = data(grid[i][0])\nfor (i = 0; i < 8; i++) grid[i][0] = 1;",
    "#pragma parallel pfor affinity(i) = data(grid[i][i])\nfor (i = 0; i < 8; i++) grid[i][i] = 1;",
    "int grid[8][8];\n#pragma distribute grid[block][block]",
  ),
});
