/** Loop-invariant motion: what every round would compute alike is computed once, in the preheader. */
import { mayAlias } from "./alias.ts";
import { blocksOfEveryRound, findCounters } from "./counters.ts";
import { type DataTable, hasEffect, isBarrier, mayFault } from "./effects.ts";
import { append, type Graph, isOperation, type MemoryValue, type Value } from "./graph.ts";
import { type Loop, type LoopForest, preheaderOf } from "./loops.ts";

/** Each takes a register throughout the loop, unless only another of them needs it. */
const mostHoisted = 24;
const mostStores = 32;

/** The stores of a loop and the loops in it. Undefined if it may write anywhere. */
type Stores = readonly MemoryValue[] | undefined;

/** Every loop must have a preheader. */
export function hoistInvariants(graph: Graph, forest: LoopForest, data: DataTable): void {
  const storesByLoop = new Map<Loop, Stores>();
  for (const loop of forest.loops) {
    const stores = findStores(loop, storesByLoop);
    storesByLoop.set(loop, stores);
    const canMoveLoad = loadTest(forest, loop, stores);
    let room = mostHoisted;
    for (const block of blocksOfEveryRound(loop)) {
      // What may fault can move only if it is sure to run, and nothing that could be seen would have come first.
      let comesFirst = block === loop.header;
      block.values = block.values.filter((value) => {
        const faults = mayFault(value, graph, data);
        const moves =
          room > 0 &&
          (comesFirst || !faults) &&
          value.inputs.every((input) => forest.isInvariant(loop, input)) &&
          (value.op === "load" ? canMoveLoad(value) : isOperation(value));
        if (moves) {
          append(preheaderOf(loop), value);
          room--;
        } else if (faults || hasEffect(value)) comesFirst = false;
        return !moves;
      });
    }
  }
}

function findStores(loop: Loop, storesByLoop: ReadonlyMap<Loop, Stores>): Stores {
  const stores: MemoryValue[] = [];
  for (const child of loop.children) {
    const inner = storesByLoop.get(child);
    if (!inner) return undefined;
    stores.push(...inner);
  }
  for (const block of loop.blocks) {
    for (const value of block.values) {
      if (isBarrier(value)) return undefined;
      if (value.op === "store") stores.push(value);
    }
  }
  return stores.length <= mostStores ? stores : undefined;
}

/**
 * A loop may be waiting for another thread, or a signal handler, to change a plain variable. So a load leaves only
 * a loop that ends by counting, and only if no branch there would be left with nothing that changes.
 */
function loadTest(forest: LoopForest, loop: Loop, stores: Stores): (load: MemoryValue) => boolean {
  if (!stores || !endsByCounting(forest, loop)) return () => false;
  const polled = findPolledValues(forest, loop);
  return (load) => !polled.has(load) && !stores.some((store) => mayAlias(store, load));
}

function endsByCounting(forest: LoopForest, loop: Loop): boolean {
  const counts = new Set(findCounters(forest, loop).flatMap(({ parameter, next }) => [parameter, next]));
  return loop.blocks.some(
    ({ exit }) =>
      exit.inputs.some((input) => counts.has(input)) && exit.edges.some(({ to }) => !forest.contains(loop, to)),
  );
}

/** What goes into the branches that only a change in memory could send another way. */
function findPolledValues(forest: LoopForest, loop: Loop): Set<Value> {
  const steady = new Set<Value>();
  const isSteady = (value: Value): boolean => steady.has(value) || forest.isInvariant(loop, value);
  const polled = new Set<Value>();
  for (const { values, exit } of loop.blocks) {
    for (const value of values) if (value.inputs.every(isSteady)) steady.add(value);
    if (exit.inputs.every(isSteady)) for (const input of exit.inputs) polled.add(input);
  }
  // A set's iterator also visits what is added on the way.
  for (const value of polled) if (steady.has(value)) for (const input of value.inputs) polled.add(input);
  return polled;
}
