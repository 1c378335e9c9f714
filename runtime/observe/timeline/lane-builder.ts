import { type Activity, activities, isWait, type Lane } from "./timeline.ts";

/** Something that a thread is in the middle of. */
export interface Doing {
  readonly activity: Activity;
  readonly site: number;
  readonly chunk?: number;
}

const idle: Doing = { activity: "idle", site: -1 };

/** Turns what one thread begins and ends, nested in any way, into stretches that show the innermost. */
export class LaneBuilder {
  /** The total so far. */
  waited = 0;
  private readonly stack: Doing[] = [];
  private readonly edges = [0];
  private readonly stretches: Doing[] = [];

  get time(): number {
    return this.edges[this.edges.length - 1];
  }

  get top(): Doing {
    return this.stack[this.stack.length - 1] ?? idle;
  }

  /** Lets time pass in the present activity. */
  advance(time: number): void {
    const { top, edges, stretches } = this;
    if (time <= this.time) return;
    if (isWait(top.activity)) this.waited += time - this.time;
    if (stretches[stretches.length - 1] === top) edges.pop();
    else stretches.push(top);
    edges.push(time);
  }

  begin(doing: Doing): void {
    this.stack.push(doing);
  }

  /** Ends the innermost such activity. Those inside it go on, as a lock may be held past the end of a chunk. */
  end(activity: Activity): Doing | undefined {
    const index = this.stack.findLastIndex((doing) => doing.activity === activity);
    return index < 0 ? undefined : this.stack.splice(index, 1)[0];
  }

  endAll(activity?: Activity): void {
    if (activity === undefined) this.stack.length = 0;
    else while (this.end(activity));
  }

  /** Counts all its time so far as idle, as that of a slave is until its first region. */
  erase(): void {
    const { time } = this;
    this.stack.length = 0;
    this.stretches.length = 0;
    this.edges.length = 1;
    this.advance(time);
  }

  /** `placeOf` gives the number that a chunk has in the finished timeline. */
  finish(duration: number, placeOf: Int32Array): Lane {
    this.advance(duration);
    const { stretches } = this;
    const lane = {
      edges: new Float64Array(this.edges),
      activities: new Uint8Array(stretches.length),
      sites: new Int32Array(stretches.length),
      chunks: new Int32Array(stretches.length),
    };
    stretches.forEach(({ activity, site, chunk }, index) => {
      lane.activities[index] = activities.indexOf(activity);
      lane.sites[index] = site;
      lane.chunks[index] = chunk === undefined ? -1 : placeOf[chunk];
    });
    return lane;
  }
}
