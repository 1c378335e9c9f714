/** Divides a run into its parallel regions and the serial code between them. */
import type { Executable } from "../../isa/executable.ts";
import { functionAt, instructionAt } from "../../machine/program.ts";
import type { ThreadEvent } from "../../os/threads/events.ts";
import { spanOfSite } from "../../os/threads/site.ts";
import { nodeCountOf } from "./machine-model.ts";
import { frameSizeOf, noNode, type Pages } from "./pages.ts";
import type { Phase } from "./profile.ts";
import type { Settings } from "./settings.ts";
import type { SimulatedThreads } from "./simulated-threads.ts";

interface OpenPhase extends Pick<Phase, "kind" | "span" | "traffic"> {
  readonly index: number;
  visits: number;
  cycles: number;
  work: number;
  placement: ReturnType<Pages["look"]>;
}

export class Phases {
  current: OpenPhase;
  private readonly known = new Map<string, OpenPhase>();
  /** How many regions and pthreads are under way. All that happens meanwhile belongs to the first of them. */
  private depth = 0;
  private began = { cycles: 0, work: 0 };

  constructor(
    private readonly executable: Executable,
    private readonly settings: Settings,
    private readonly pages: Pages,
    private readonly threads: SimulatedThreads,
  ) {
    this.current = this.visit("serial", undefined);
  }

  hear(event: ThreadEvent): void {
    const { kind, site, time } = event;
    if (kind === "region-fork" || (kind === "thread-create" && this.callsPthreadCreate(site))) {
      if (this.depth++ > 0) return;
      this.close(time);
      this.current = this.visit(kind === "region-fork" ? "region" : "threads", spanOfSite(this.executable, site));
    } else if ((kind === "region-join" || kind === "thread-join") && this.depth > 0 && --this.depth === 0) {
      this.close(time);
      this.current = this.visit("serial", this.current.span);
    }
  }

  profiled(cycles: number): Phase[] {
    this.close(cycles);
    return [...this.known.values()].map(({ index, placement, ...rest }) => ({
      ...rest,
      homes: placement.homes,
      bytesOnNodes: this.bytesOnNodes(placement),
    }));
  }

  /** The slaves of a team are created too, but they only wait until a region begins. */
  private callsPthreadCreate(site: number): boolean {
    const call = instructionAt(this.executable, site);
    return (
      call?.mnemonic === "jal" &&
      /^(pthread|thrd)_create$/.test(functionAt(this.executable, call.operands[0])?.name ?? "")
    );
  }

  private visit(kind: Phase["kind"], span: Phase["span"]): OpenPhase {
    const key = `${kind} ${span?.start} ${span?.file}`;
    const phase = this.known.get(key) ?? {
      kind,
      span,
      index: this.known.size,
      traffic: new Float64Array(nodeCountOf(this.settings) ** 2),
      visits: 0,
      cycles: 0,
      work: 0,
      placement: this.pages.look(),
    };
    this.known.set(key, phase);
    phase.visits++;
    return phase;
  }

  private close(time: number): void {
    const { current, began } = this;
    const now = { cycles: Math.max(time, began.cycles), work: this.threads.work };
    current.cycles += now.cycles - began.cycles;
    current.work += now.work - began.work;
    current.placement = this.pages.look();
    this.began = now;
  }

  private bytesOnNodes({ homes, portions }: OpenPhase["placement"]): number[] {
    const bytes = new Array<number>(nodeCountOf(this.settings)).fill(0);
    const frameSize = frameSizeOf(this.settings);
    for (const home of homes) if (home !== noNode) bytes[home] += frameSize;
    for (const { stride, nodes } of portions) for (const node of nodes) bytes[node] += stride;
    return bytes;
  }
}
