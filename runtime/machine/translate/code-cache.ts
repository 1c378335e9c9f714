import { textAddress } from "../../isa/executable.ts";
import { functionAt, functionIndexAt } from "../program.ts";
import { mapFunction } from "./control-block.ts";
import { buildFlowGraph, type FlowGraph } from "./flow-graph.ts";
import { type Region, selectRegion } from "./region.ts";
import { writeRegion, writeUntranslated } from "./region-code.ts";
import { type CompiledFunction, firstFunctionIndex, instantiate, type Linkage } from "./wasm/module.ts";
import type { Target } from "./writer.ts";

/** Interpreting a block this often takes about as long as translating its function. */
const hotVisits = 2000;
const frequentCalls = 20;
/** The bytes of guest code that go into one module beside the region that it is made for. */
const largestCompany = 4 * 3000;
/** A function no larger than this is translated again for each module that calls it, so that the call is direct. */
const largestRepeated = 4 * 150;

interface Unit {
  readonly graph: FlowGraph;
  readonly region: Region;
}

interface Owner {
  readonly hostCall: () => number;
  readonly isEager: boolean;
  readonly aroundTranslation: (work: () => void) => void;
}

function indexOf(address: number): number {
  return (address - textAddress) >>> 2;
}

/** The translations of one program, by the address at which they are entered, each made once it is worth it. */
export class CodeCache {
  private readonly compiled = new Map<number, CompiledFunction>();
  private readonly visits: Int32Array;
  private linkage: Linkage | undefined;

  constructor(
    private readonly target: Target,
    private readonly owner: Owner,
  ) {
    this.visits = new Int32Array(target.executable.text.length);
  }

  /** Counts `weight` visits to the address, and gives the code for it if it has any by now. */
  visit(address: number, weight: number): CompiledFunction | undefined {
    const index = indexOf(address);
    if (index >= this.visits.length || (address & 3) !== 0) return undefined;
    if (this.visits[index] < hotVisits) {
      this.visits[index] += this.owner.isEager ? hotVisits : weight;
      if (this.visits[index] < hotVisits) return undefined;
      const entry = this.bestEntry(address);
      if (entry !== address) this.visits[index] = 0;
      this.owner.aroundTranslation(() => this.translate(entry));
    }
    return this.compiled.get(address);
  }

  /** A function that is called often will soon be entered at its start again, and that one region serves it all. */
  private bestEntry(address: number): number {
    const start = functionAt(this.target.executable, address)?.address ?? address;
    const isCalledOften = this.visits[indexOf(start)] >= frequentCalls;
    return isCalledOften && !this.owner.isEager && !this.compiled.has(start) ? start : address;
  }

  private translate(address: number): void {
    const { target } = this;
    const units = this.gather(address);
    if (units.length === 0) return;
    const linkage = this.linkage ?? this.link(units[0]);
    const directCalls = new Map(units.map(({ graph }, index) => [graph.entry.address, firstFunctionIndex + index]));
    const functions = instantiate(
      units.map(({ graph, region }) => writeRegion(target, graph, region, directCalls)),
      linkage,
    );
    units.forEach(({ graph: { entry, info }, region }, index) => {
      const slot = functionIndexAt(target.executable, info.address) + 1;
      mapFunction(target.memory, info, slot);
      // An earlier copy has had longer to be optimized.
      if (this.compiled.has(entry.address)) return;
      this.compiled.set(entry.address, functions[index]);
      if (entry.address === info.address) linkage.table.set(slot, functions[index]);
      // The rest of the region must prove anew that it needs entries of its own.
      for (const { address, operations } of region.nodes.keys()) {
        if (operations.length > 0 && !this.compiled.has(address)) this.visits[indexOf(address)] = 0;
      }
      this.visits[indexOf(entry.address)] = hotVisits;
    });
  }

  /** The region at the address, then the functions that it has been seen to call, nearest first. */
  private gather(first: number): Unit[] {
    const { executable } = this.target;
    const units: Unit[] = [];
    const wanted = new Set([first]);
    let room = largestCompany;
    for (const address of wanted) {
      const info = functionAt(executable, address);
      if (info === undefined) continue;
      if (address !== first) {
        const hasRun = this.visits[indexOf(address)] > 0;
        if (!hasRun || info.size > room || (this.compiled.has(address) && info.size > largestRepeated)) continue;
        room -= info.size;
      }
      const graph = buildFlowGraph(executable, info, address);
      const region = selectRegion(graph);
      units.push({ graph, region });
      for (const { exit } of region.nodes.keys()) if (exit.kind === "call" && exit.target) wanted.add(exit.target);
    }
    return units;
  }

  /** Slot 0 of the table is for addresses where no function starts; then each function has its own. */
  private link({ graph }: Unit): Linkage {
    const { executable, memory } = this.target;
    const table = new WebAssembly.Table({ element: "anyfunc", initial: executable.functions.length + 1 });
    this.linkage = { memory: memory.wasm, table, hostCall: this.owner.hostCall };
    const [untranslated] = instantiate([writeUntranslated(this.target, graph.info)], this.linkage);
    for (let slot = 0; slot < table.length; slot++) table.set(slot, untranslated);
    return this.linkage;
  }
}
