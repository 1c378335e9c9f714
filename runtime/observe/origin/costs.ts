/** Sums over a profile's entries. */
import { type ServiceName, services } from "./memory-system.ts";
import type { ByService, Costs } from "./profile.ts";

export interface Misses {
  readonly local: number;
  readonly remote: number;
  readonly coherence: number;
}

const serviceNames = Object.keys(services) as ServiceName[];

export const byService = (valueOfService: (name: ServiceName) => number): ByService =>
  Object.fromEntries(serviceNames.map((name) => [name, valueOfService(name)])) as ByService;

export const sumOf = <Item>(items: readonly Item[], amountOf: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + amountOf(item), 0);

export const totalOf = (amounts: ByService): number => sumOf(serviceNames, (name) => amounts[name]);

export const addCosts = (costs: readonly Costs[]): Costs => ({
  counts: byService((name) => sumOf(costs, ({ counts }) => counts[name])),
  stalls: byService((name) => sumOf(costs, ({ stalls }) => stalls[name])),
});

export const missesOf = ({ counts }: Costs): Misses => ({
  local: counts.local,
  remote: counts.remote,
  coherence: counts.trueSharing + counts.falseSharing,
});

/** Gathers the items that have equal keys, and puts the groups that stalled longest first. */
export function groupCosts<Item extends Costs, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): (Costs & { key: Key; items: Item[] })[] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(item);
  }
  return [...groups]
    .map(([key, members]) => ({ key, items: members, ...addCosts(members) }))
    .sort((a, b) => totalOf(b.stalls) - totalOf(a.stalls));
}
