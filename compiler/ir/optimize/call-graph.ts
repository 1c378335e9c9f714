import { forEachInputList, type Graph } from "./graph.ts";

/**
 * The roots and every function that they call or take the address of, directly or not. Each comes after those that it
 * refers to, except within a cycle.
 */
export function reachableFunctions(graphs: ReadonlyMap<string, Graph>, roots: readonly string[]): Graph[] {
  const order: Graph[] = [];
  const seen = new Set<Graph>();
  const path: { readonly graph: Graph | undefined; readonly pending: string[] }[] = [
    { graph: undefined, pending: roots.toReversed() },
  ];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const name = top.pending.pop();
    if (name === undefined) {
      if (top.graph) order.push(top.graph);
      path.pop();
      continue;
    }
    const graph = graphs.get(name);
    if (!graph || seen.has(graph)) continue;
    seen.add(graph);
    path.push({ graph, pending: symbolsUsed(graph) });
  }
  return order;
}

function symbolsUsed(graph: Graph): string[] {
  const symbols: string[] = [];
  for (const block of graph.blocks) {
    forEachInputList(block, (inputs) => {
      for (const input of inputs) if (input.op === "symbol") symbols.push(input.detail);
    });
  }
  return symbols;
}
