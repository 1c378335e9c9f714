/**
 * The optimizer. It keeps what a student can see: overflow wraps, floats stay exact, types say nothing of aliasing,
 * endless loops and recursion stay endless, and a program crashes where it would have at -O0.
 */
import type { Abi } from "../../../runtime/isa/abi.ts";
import type { OptimizationLevel } from "../../options/options.ts";
import type { IrFunction, IrModule } from "../ir.ts";
import { expandArithmetic, hasProducts } from "./arithmetic.ts";
import { buildGraph } from "./build.ts";
import { reachableFunctions } from "./call-graph.ts";
import { cleanFlow } from "./clean-flow.ts";
import { removeDeadCode } from "./dead-code.ts";
import type { DataTable } from "./effects.ts";
import { emitFunction } from "./emit.ts";
import { simplifyExitTests } from "./exit-tests.ts";
import { retypeCopies } from "./float-copies.ts";
import type { Graph } from "./graph.ts";
import { hoistInvariants } from "./hoist.ts";
import { delayIncrements } from "./increments.ts";
import { reduceInductions } from "./induction.ts";
import { inlineCalls } from "./inline.ts";
import { asInlinable, callsItself, chooseCallSites, type Inlinable } from "./inline-choice.ts";
import { hoistConstants } from "./loop-constants.ts";
import { findLoopsWithPreheaders } from "./loops.ts";
import { promoteSlots } from "./promote.ts";
import { rotateLoops } from "./rotate.ts";
import { type Rewrite, simplify } from "./simplify.ts";
import { threadJumps } from "./thread.ts";

interface OptimizeOptions {
  readonly level: OptimizationLevel;
  readonly abi: Abi;
}

const roundsOfSelfInlining = 2;

/** -O1 keeps variables in registers and simplifies. -O2 and -O3 also inline, and rework loops and divisions. */
export function optimize(module: IrModule, { level, abi }: OptimizeOptions): IrModule {
  if (level === 0) return module;
  const data: DataTable = new Map(module.data.map((object) => [object.name, object]));
  const graphs = new Map(module.functions.map((source) => [source.name, buildGraph(source, abi)]));
  const roots = externallyUsed(module);

  const inlinable = new Map<string, Inlinable>();
  for (const graph of reachableFunctions(graphs, roots)) {
    // `longjmp` comes back along a path that the graph does not show, so such a function stays as it was lowered.
    if (graph.source.returnsTwice) continue;
    moveToRegisters(graph, data, level);
    if (level > 1) inline(graph, data, inlinable);
  }

  const stillUsed = new Set(reachableFunctions(graphs, roots));
  const functions = [...graphs.values()].filter((graph) => stillUsed.has(graph));
  return { ...module, functions: functions.map((graph) => finish(graph, data, { level, abi })) };
}

function externallyUsed({ functions, data }: IrModule): string[] {
  const exported = functions.filter(({ binding }) => binding !== "local").map(({ name }) => name);
  return exported.concat(data.flatMap(({ pointers }) => pointers.map(({ symbol }) => symbol)));
}

function moveToRegisters(graph: Graph, data: DataTable, level: OptimizationLevel): void {
  cleanFlow(graph);
  if (level > 1) rotateLoops(graph);
  promoteSlots(graph);
  settle(graph, data);
}

function inline(graph: Graph, data: DataTable, inlinable: Map<string, Inlinable>): void {
  const { name } = graph.source;
  const inlineFrom = (callees: ReadonlyMap<string, Inlinable>): void => {
    const sites = chooseCallSites(graph, callees);
    if (sites.length === 0) return;
    inlineCalls(graph, sites);
    settle(graph, data);
  };
  inlineFrom(inlinable);
  const isRecursive = callsItself(graph);
  if (graph.source.isReplaceable) return;
  const candidate = !isRecursive && asInlinable(graph);
  if (candidate) inlinable.set(name, candidate);
  // A small function that calls itself is inlined into itself. It still recurses, but with far fewer calls.
  for (let round = 0; isRecursive && round < roundsOfSelfInlining; round++) {
    const itself = asInlinable(graph);
    if (itself) inlineFrom(new Map([[name, itself]]));
  }
}

/** One more round follows if the first has freed slots whose address was taken, or has opened new paths. */
function settle(graph: Graph, data: DataTable): void {
  tidy(graph, data);
  const hasPromoted = promoteSlots(graph);
  if (threadJumps(graph) || hasPromoted) tidy(graph, data);
}

function tidy(graph: Graph, data: DataTable, rewrite?: Rewrite): void {
  simplify(graph, data, rewrite);
  removeDeadCode(graph, data);
  cleanFlow(graph);
}

function finish(graph: Graph, data: DataTable, { level, abi }: OptimizeOptions): IrFunction {
  if (graph.source.returnsTwice) return graph.source;
  if (level > 1) {
    if (retypeCopies(graph)) removeDeadCode(graph, data);
    const forest = findLoopsWithPreheaders(graph);
    hoistInvariants(graph, forest, data);
    reduceInductions(graph, forest);
    if (forest.loops.length > 0 || hasProducts(graph)) tidy(graph, data, expandArithmetic);
    if (forest.loops.length > 0) tightenLoops(graph, data, abi);
  }
  return emitFunction(graph);
}

function tightenLoops(graph: Graph, data: DataTable, abi: Abi): void {
  const forest = findLoopsWithPreheaders(graph);
  simplifyExitTests(graph, forest);
  delayIncrements(graph);
  hoistConstants(graph, forest, abi);
  removeDeadCode(graph, data);
  cleanFlow(graph);
}
