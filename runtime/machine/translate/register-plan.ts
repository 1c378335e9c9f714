/**
 * Registers have their home in memory, and locals only cache them. At a call, a return or a pause everything that
 * matters is at home. The plan says, for the start of each block, what the locals hold.
 */
import { type Block, successors } from "./flow-graph.ts";
import type { Liveness } from "./liveness.ts";
import { narrowAfter } from "./operation.ts";
import type { Region, RegionNode } from "./region.ts";
import { allRegisters, type RegisterSet } from "./register-set.ts";

export interface Holding {
  /** Their locals are up to date. */
  cached: RegisterSet;
  /** Their homes may not be. */
  dirty: RegisterSet;
  /** They are in their 32-bit locals: they are known to be narrow, or their high halves are dead. */
  narrow: RegisterSet;
}

export type RegisterPlan = (node: RegionNode) => Holding;

function emptiesLocals({ exit }: Block): boolean {
  return exit.kind === "call" || exit.kind === "system-call";
}

export function planRegisters(region: Region, liveness: Liveness): RegisterPlan {
  const nodes = [...region.nodes.values()];
  const holdings = nodes.map((): Holding => ({ cached: 0n, dirty: 0n, narrow: allRegisters }));
  const plan: RegisterPlan = ({ order }) => holdings[order];
  const written = nodes.map(({ block }) => block.operations.reduce((set, { writes }) => set | writes, 0n));

  // What a loop does not write goes home before the loop, so that it need not be held for the way out.
  settle(nodes, plan, "dirty", (node) => {
    const sources = (node.behind.length > 0 ? node.behind : node.before).filter(({ block }) => !emptiesLocals(block));
    const dirty = sources.reduce((set, source) => set | plan(source).dirty | written[source.order], 0n);
    return dirty & liveness.onEntry(node.block).low;
  });

  settle(nodes.toReversed(), plan, "cached", (node) => {
    const { block } = node;
    const targets = emptiesLocals(block) ? [] : successors(block).flatMap((next) => region.nodes.get(next) ?? []);
    const wanted = targets.reduce((set, target) => set | plan(target).cached, 0n);
    return plan(node).dirty | block.operations.reduceRight((set, { reads, writes }) => (set & ~writes) | reads, wanted);
  });

  settle(nodes, plan, "narrow", (node) => {
    let known = node === region.entry ? 0n : allRegisters;
    for (const source of [...node.before, ...node.behind]) {
      const { block } = source;
      known &= emptiesLocals(block)
        ? 0n
        : block.operations.reduce((set, next) => narrowAfter(next, set), plan(source).narrow);
    }
    return known | (allRegisters & ~liveness.onEntry(node.block).high);
  });
  return plan;
}

/** Recomputes one part of every holding until none changes. */
function settle(
  nodes: readonly RegionNode[],
  plan: RegisterPlan,
  part: keyof Holding,
  compute: (node: RegionNode) => RegisterSet,
): void {
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const node of nodes) {
      const set = compute(node);
      hasChanged ||= set !== plan(node)[part];
      plan(node)[part] = set;
    }
  }
}
