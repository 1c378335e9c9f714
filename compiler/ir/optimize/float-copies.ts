/** A struct is copied as integers. Where a piece is only wanted as a float, it is loaded or stored as one. */

import { sizeOfAccess } from "./alias.ts";
import { applyReplacements, countUses, type Graph, type MemoryValue } from "./graph.ts";

/** Returns whether there may be conversions for `removeDeadCode` to remove. */
export function retypeCopies(graph: Graph): boolean {
  const conversions = graph.blocks.flatMap(({ values }) => values.filter(({ op }) => op === "bits"));
  if (conversions.length === 0) return false;
  const uses = countUses(graph);
  const conversionOf = new Map(conversions.map((conversion) => [conversion.inputs[0], conversion]));
  for (const block of graph.blocks) {
    block.values = block.values.map((value) => {
      if (value.op === "store") storeUnconverted(value);
      const conversion = value.op === "load" && uses[value.id] === 1 && conversionOf.get(value);
      if (!conversion || sizeOfAccess(value.detail.type) < 4) return value;
      const { type } = conversion;
      const load = graph.create({ op: "load", detail: { ...value.detail, type } }, type, value.inputs, value.span);
      load.block = block;
      conversion.replacement = load;
      return load;
    });
  }
  applyReplacements(graph);
  return true;
}

function storeUnconverted(store: MemoryValue): void {
  const stored = store.inputs[1];
  // If its input is a load, that may be about to go.
  if (stored.op !== "bits" || stored.type !== store.detail.type || stored.inputs[0].op === "load") return;
  store.inputs[1] = stored.inputs[0];
  store.detail = { ...store.detail, type: stored.inputs[0].type };
}
