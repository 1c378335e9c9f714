/** The figures of the modelled Origin, and how its CPUs, nodes and routers are joined. */

export const presetNames = ["ORIGIN", "SMALL"] as const;
export type PresetName = (typeof presetNames)[number];

/** In bytes. Both caches have two ways. */
export interface Sizes {
  readonly page: number;
  readonly firstLevel: number;
  readonly secondLevel: number;
}

const kilobyte = 1024;

export const presets: Readonly<Record<PresetName, Sizes>> = {
  ORIGIN: { page: 16 * kilobyte, firstLevel: 32 * kilobyte, secondLevel: 4096 * kilobyte },
  /** Lets arrays of a few thousand elements span many pages and overflow the caches. */
  SMALL: { page: kilobyte, firstLevel: kilobyte, secondLevel: 8 * kilobyte },
};

export const firstLineShift = 5;
export const lineShift = 7;
/** A line of the second level, which is what coherence acts on. */
export const lineSize = 1 << lineShift;

export const cpusPerNode = 2;
export const nodesPerRouter = 2;

export const cyclesPerMicrosecond = 195;

/** In cycles. */
export const delays = {
  secondLevel: 10,
  localMemory: 61,
  remoteMemory: 98,
  router: 20,
  modifiedElsewhere: 98,
  migration: 20_000,
} as const;

export interface Topology {
  readonly cpus: number;
  readonly threadsPerNode: 1 | 2;
}

export const nodeCountOf = ({ cpus }: Topology): number => Math.ceil(cpus / cpusPerNode);

/** Two nodes are wired to each other directly. */
export const routerCountOf = (nodes: number): number => (nodes <= 2 ? 0 : Math.ceil(nodes / nodesPerRouter));

export const nodeOfCpu = (cpu: number): number => Math.floor(cpu / cpusPerNode);

/** With one thread to a node, the second CPUs are taken only when the first ones have run out. */
export function cpuOfThread(topology: Topology, thread: number): number {
  const rank = thread % topology.cpus;
  if (topology.threadsPerNode === cpusPerNode) return rank;
  const nodes = nodeCountOf(topology);
  return (rank % nodes) * cpusPerNode + Math.floor(rank / nodes);
}

export const nodeOfThread = (topology: Topology, thread: number): number => nodeOfCpu(cpuOfThread(topology, thread));

/** The routers that a request crosses, in order. On a hypercube each hop corrects one bit of the router's number. */
export function routeBetween(from: number, to: number, nodes: number): number[] {
  if (from === to || routerCountOf(nodes) === 0) return [];
  const [first, last] = [from, to].map((node) => Math.floor(node / nodesPerRouter));
  const route = [first];
  // Bits are cleared before any is set, so that the route stays inside a cube that is only partly filled.
  for (const bits of [first & ~last, last & ~first]) {
    for (let bit = 1; bit <= bits; bit <<= 1) if (bits & bit) route.push(route[route.length - 1] ^ bit);
  }
  return route;
}

export function memoryDelay(from: number, home: number, nodes: number): number {
  if (from === home) return delays.localMemory;
  return delays.remoteMemory + delays.router * routeBetween(from, home, nodes).length;
}
