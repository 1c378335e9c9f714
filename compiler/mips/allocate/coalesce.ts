import type { ValueType } from "../../ir/ir.ts";
import { firstVirtual, type MachineRegister } from "../machine-code.ts";
import type { Liveness, Ranges } from "./live-ranges.ts";

/** Merging takes time in proportion to the ranges, so a register with very many is left to the allocator's hints. */
const mostBounds = 400;

/**
 * Merges virtual registers that are copied to each other and never live together, so that the copy vanishes.
 * Gives, for each register, the one that now holds the ranges and the weight of its group.
 */
export function coalesce({ ranges, weights, copies }: Liveness, types: readonly ValueType[]): Int32Array {
  const leaders = new Int32Array(ranges.length).map((_, register) => register);
  const leaderOf = (register: MachineRegister): MachineRegister => {
    let at = register;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  for (const copy of copies) {
    const [to, from] = [leaderOf(copy.to), leaderOf(copy.from)];
    if (to === from || to < firstVirtual || from < firstVirtual) continue;
    if (types[to - firstVirtual] !== types[from - firstVirtual]) continue;
    const merged = mergeIfDisjoint(ranges[to] ?? [], ranges[from] ?? []);
    if (!merged) continue;
    leaders[from] = to;
    ranges[to] = merged;
    ranges[from] = undefined;
    weights[to] = Math.max(1, weights[to] + weights[from] - 2 * copy.frequency);
  }
  return leaders.map((_, register) => leaderOf(register));
}

function mergeIfDisjoint(first: Ranges, second: Ranges): Ranges | undefined {
  if (first.length + second.length > mostBounds) return undefined;
  const merged: number[] = [];
  for (let inFirst = 0, inSecond = 0, lastEnd = -1; inFirst < first.length || inSecond < second.length; ) {
    const takesFirst = inSecond === second.length || (inFirst < first.length && first[inFirst] < second[inSecond]);
    const start = takesFirst ? first[inFirst++] : second[inSecond++];
    const end = takesFirst ? first[inFirst++] : second[inSecond++];
    if (start < lastEnd) return undefined;
    if (start === lastEnd) merged[merged.length - 1] = end;
    else merged.push(start, end);
    lastEnd = end;
  }
  return merged;
}
