/** Delays each counter's increment, as in `*p++`, past the uses of the old value, so that one register serves both. */
import { findCounters } from "./counters.ts";
import type { Block, Value } from "./graph.ts";
import type { LoopForest } from "./loops.ts";

/** Every loop must have a preheader. */
export function delayIncrements(forest: LoopForest): void {
  const increments = new Set(forest.loops.flatMap((loop) => findCounters(forest, loop).map(({ next }) => next)));
  for (const block of new Set(Array.from(increments, ({ block }) => block))) {
    if (block) delayInBlock(block, increments);
  }
}

function delayInBlock(block: Block, increments: ReadonlySet<Value>): void {
  const waiting = new Set<Value>();
  const ordered: Value[] = [];
  for (const value of block.values) {
    for (const input of value.inputs) if (waiting.delete(input)) ordered.push(input);
    if (increments.has(value)) waiting.add(value);
    else ordered.push(value);
  }
  block.values = [...ordered, ...waiting];
}
