/** The caches of all CPUs, kept coherent through a directory, over the memories of the nodes. */
import { absent, Caches, lineStates } from "./caches.ts";
import { CpuSets, noCpu } from "./cpu-sets.ts";
import { delays, lineShift, memoryDelay, nodeCountOf, nodeOfCpu } from "./machine-model.ts";
import type { Pages } from "./pages.ts";
import type { Settings } from "./settings.ts";

/**
 * What became of an access. The last two are the coherence misses: the CPU had the line until another wrote to it, or
 * has it and must take it from others to write. The sharing is false if the others did nothing with this very word.
 */
export const services = {
  firstLevel: 0,
  secondLevel: 1,
  local: 2,
  remote: 3,
  trueSharing: 4,
  falseSharing: 5,
} as const;
export type ServiceName = keyof typeof services;
export type Service = (typeof services)[ServiceName];

const { shared, exclusive, modified } = lineStates;

export class MemorySystem {
  /** Of the latest access that the first level did not serve: its cycles, and after a miss the node that it went to. */
  stall = 0;
  home = 0;
  private readonly caches: (Caches | undefined)[];
  /** The directory. */
  private readonly holders: CpuSets;
  /** The CPUs that have lost a line to another's write, and not fetched it since. */
  private readonly losers: CpuSets;
  private readonly nodes: number;
  private readonly memoryDelays: Int32Array;
  /** What the other holders had done with the line of the latest miss. */
  private readonly others = { count: 0, words: 0, hadModified: false };

  constructor(
    private readonly settings: Settings,
    private readonly pages: Pages,
  ) {
    const nodes = nodeCountOf(settings);
    this.nodes = nodes;
    this.caches = new Array(settings.cpus).fill(undefined);
    this.holders = new CpuSets(pages.segments.end >> lineShift);
    this.losers = new CpuSets(pages.segments.end >> lineShift);
    this.memoryDelays = new Int32Array(nodes * nodes).map((_, pair) =>
      memoryDelay(Math.floor(pair / nodes), pair % nodes, nodes),
    );
  }

  access(cpu: number, address: number, isWrite: boolean): Service {
    const caches = this.cachesOf(cpu);
    const word = 1 << (address >> 2);
    let service: Service = services.firstLevel;
    let slot = caches.hitFirstLevel(address);
    if (slot === absent) {
      const line = address >> lineShift;
      this.stall = delays.secondLevel;
      service = caches.slotOf(line) === absent ? this.fetch(cpu, address, isWrite) : services.secondLevel;
      slot = caches.slotOf(line);
      caches.fillFirstLevel(address, slot);
    }
    caches.used[slot] |= word;
    if (!isWrite) return service;
    if (caches.states[slot] !== modified) service = this.takeOver(cpu, address, slot) ?? service;
    caches.written[slot] |= word;
    return service;
  }

  private cachesOf(cpu: number): Caches {
    this.caches[cpu] ??= new Caches(this.settings.sizes);
    return this.caches[cpu];
  }

  private fetch(cpu: number, address: number, isWrite: boolean): Service {
    const caches = this.cachesOf(cpu);
    const line = address >> lineShift;
    const slot = caches.victimFor(line);
    if (caches.lines[slot] !== absent) {
      this.holders.remove(caches.lines[slot], cpu);
      caches.drop(slot);
    }
    this.askOthers(cpu, line, isWrite);
    this.goToMemory(cpu, address);
    this.holders.add(line, cpu);
    caches.lines[slot] = line;
    caches.states[slot] = isWrite || this.others.count === 0 ? exclusive : shared;
    caches.used[slot] = 0;
    caches.written[slot] = 0;
    if (this.losers.remove(line, cpu)) return this.sharingOf(address);
    return this.home === nodeOfCpu(cpu) ? services.local : services.remote;
  }

  /** Makes a line that the CPU holds its own to write to. Gives nothing if that is free. */
  private takeOver(cpu: number, address: number, slot: number): Service | undefined {
    const caches = this.cachesOf(cpu);
    const wasShared = caches.states[slot] === shared;
    caches.states[slot] = modified;
    caches.written[slot] = 0;
    if (!wasShared) return undefined;
    this.askOthers(cpu, address >> lineShift, true);
    if (this.others.count === 0) return undefined;
    this.goToMemory(cpu, address);
    return this.sharingOf(address);
  }

  /** Every other holder gives the line up before a write, and shares it before a read. */
  private askOthers(cpu: number, line: number, isWrite: boolean): void {
    const { holders, others } = this;
    others.count = 0;
    others.words = 0;
    others.hadModified = false;
    for (let other = holders.next(line, 0); other !== noCpu; other = holders.next(line, other + 1)) {
      if (other === cpu) continue;
      const caches = this.cachesOf(other);
      const slot = caches.slotOf(line);
      others.count++;
      others.words |= isWrite ? caches.used[slot] : caches.written[slot];
      others.hadModified ||= caches.states[slot] === modified;
      caches.states[slot] = shared;
      if (!isWrite) continue;
      caches.drop(slot);
      holders.remove(line, other);
      this.losers.add(line, other);
    }
  }

  private goToMemory(cpu: number, address: number): void {
    const { pages } = this;
    const node = nodeOfCpu(cpu);
    const movedBefore = pages.moved;
    this.home = pages.homeFor(address, node);
    this.stall =
      this.memoryDelays[node * this.nodes + this.home] +
      (this.others.hadModified ? delays.modifiedElsewhere : 0) +
      (pages.moved - movedBefore) * delays.migration;
  }

  /** Once the writer's copy has left its cache, nothing shows that the sharing was false. */
  private sharingOf(address: number): Service {
    const { words } = this.others;
    return words !== 0 && (words & (1 << (address >> 2))) === 0 ? services.falseSharing : services.trueSharing;
  }
}
