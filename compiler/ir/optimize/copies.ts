/** Finds a place for the copies that pass an edge's arguments, where coalescing has not made them needless. */
import type { Coalescing } from "./coalesce.ts";
import { analyzeFlow } from "./flow.ts";
import { createBlock, type Edge, type Graph, setJump, type Value } from "./graph.ts";
import type { LoopForest } from "./loops.ts";

/**
 * Copies go before a block's exit. Those of one edge of a branch can, if they harm nothing and cost little on the
 * other path. Any other edge with copies gets a block of its own.
 */
export function makeRoomForCopies(graph: Graph, forest: LoopForest, { leaders, isFreeAtExit }: Coalescing): void {
  const copiedInto = ({ to, arguments: passed }: Edge): Value[] =>
    to.parameters.filter(({ id }, index) => leaders[id] !== leaders[passed[index].id]);
  const canCopyEarly = (edge: Edge): boolean => {
    const parameters = copiedInto(edge);
    const loop = forest.loopOf(edge.from);
    if (loop && !forest.contains(loop, edge.to)) return false;
    const loopsBack = edge.to.index <= edge.from.index;
    return (loopsBack || parameters.length <= 2) && parameters.every((each) => isFreeAtExit(each, edge.from));
  };
  let hasSplit = false;
  for (const { exit } of graph.blocks) {
    if (exit.op === "jump") continue;
    const edges = exit.edges.filter((edge) => edge.arguments.length > 0 && copiedInto(edge).length > 0);
    const early = exit.op === "branch" ? edges.find(canCopyEarly) : undefined;
    for (const edge of edges) {
      if (edge === early) continue;
      split(edge);
      hasSplit = true;
    }
  }
  if (hasSplit) analyzeFlow(graph);
}

function split(edge: Edge): void {
  const { span } = edge.from.exit;
  const between = createBlock(edge.to.rank, span);
  setJump(between, edge.to, edge.arguments, span);
  edge.to = between;
  edge.arguments = [];
}
