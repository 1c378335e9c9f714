import type { SourceSpan } from "../../isa/debug-info.ts";
import type { LockKind, ThreadEvent, WaitReason } from "../../os/threads/events.ts";
import { LaneBuilder } from "./lane-builder.ts";
import { LoopTable, type OpenLoop } from "./loop-table.ts";
import type { Activity, Timeline } from "./timeline.ts";

export interface Recording extends Pick<Timeline, "unit" | "workers" | "cpus" | "duration" | "cuts"> {
  /** Each thread's in order, and a cause before its effect. */
  readonly events: Iterable<ThreadEvent>;
  /** The site of serial code. */
  readonly main: number;
  readonly spanOf: (site: number) => SourceSpan | undefined;
}

const mostLanes = 256;

const heldLocks: readonly LockKind[] = [
  "critical",
  "omp-lock",
  "mp-lock",
  "mutex",
  "read-lock",
  "write-lock",
  "ordered",
];
const waitActivities: ReadonlyMap<WaitReason, Activity> = new Map([
  ...heldLocks.map((lock) => [lock, "lock-wait"] as const),
  ["atomic", "lock-wait"],
  ["gate", "gate-wait"],
  ["sleep", "sleep-wait"],
  ["input", "sleep-wait"],
]);
/** These are drawn from arrival to leaving, whether or not the thread had to stop. */
const barrierReasons: readonly WaitReason[] = ["barrier", "region-end", "pthread-barrier"];

interface Region {
  readonly site: number;
  readonly loops: OpenLoop[];
  joinedAt: number;
}

class ThreadState {
  readonly lane = new LaneBuilder();
  birthplace = -1;
  region: Region | undefined;
  isSlave = false;
  /** It has done its part, and waits for the rest of its team. */
  hasFinished = false;
  /** Of regions inside its outermost one, which it runs alone. */
  nesting = 0;
  loopsBegun = 0;
  loop: OpenLoop | "sections" | undefined;
  wait: Activity | undefined;
}

export function buildTimeline(recording: Recording): Timeline {
  const builder = new TimelineBuilder(recording);
  for (const event of recording.events) builder.hear(event);
  return builder.finish();
}

class TimelineBuilder {
  private readonly threads: ThreadState[] = [];
  private readonly regions = new Map<number, Region>();
  private readonly loops = new LoopTable();
  private readonly sites: SourceSpan[] = [];
  private readonly siteNumbers = new Map<number, number>();
  private threadCount = 1;
  /** Without the events that give it structure, the rest would mislead. */
  private readonly horizon: number;

  constructor(private readonly recording: Recording) {
    this.horizon = recording.cuts.structure ?? Infinity;
    this.stateOf(0).lane.begin({ activity: "serial", site: this.numberOf(recording.main) });
  }

  hear(event: ThreadEvent): void {
    this.threadCount = Math.max(this.threadCount, event.thread + 1);
    if (event.thread >= mostLanes || event.time >= this.horizon) return;
    const state = this.stateOf(event.thread);
    this.advance(state, event.time);
    const site = this.numberOf(event.site);
    this.followThread(event, state, site);
    this.followWaits(event, state, site);
    if (state.region && state.nesting === 0) this.followShares(event, state, state.region, site);
  }

  finish(): Timeline {
    const { unit, workers, cpus, cuts } = this.recording;
    const latest = Math.max(1, this.recording.duration, ...this.threads.map(({ lane }) => lane.time));
    const duration = Math.min(latest, this.horizon);
    for (const state of this.threads) {
      this.advance(state, duration);
      this.endChunk(state);
    }
    const { loops, chunks, placeOf } = this.loops.finish();
    const lanes = this.threads.map(({ lane }) => lane.finish(duration, placeOf));
    const threadsLeftOut = Math.max(0, this.threadCount - mostLanes);
    return { unit, workers, cpus, duration, cuts, threadsLeftOut, sites: this.sites, lanes, loops, chunks };
  }

  private stateOf(thread: number): ThreadState {
    while (this.threads.length <= thread) this.threads.push(new ThreadState());
    return this.threads[thread];
  }

  /** Also ends what has no event for its end: a slave's wait for its team, and anything whose record was cut. */
  private advance(state: ThreadState, time: number): void {
    const { lane, region } = state;
    const { waits = Infinity, locks = Infinity, tasks = Infinity, chunks = Infinity } = this.recording.cuts;
    if (time >= chunks && lane.time < chunks) this.cutChunk(state, chunks);
    if (time >= waits) this.endWait(state);
    if (time >= locks) lane.endAll("locked");
    if (time >= tasks) lane.endAll("task");
    if (state.isSlave && state.hasFinished && region && region.joinedAt < Infinity) {
      lane.advance(Math.min(time, region.joinedAt));
      if (time >= region.joinedAt) this.leaveRegion(state);
    }
    lane.advance(time);
    if (typeof state.loop === "object") state.loop.end = Math.max(state.loop.end, time);
  }

  /** What follows is still the loop, but which of its chunks is not known. */
  private cutChunk(state: ThreadState, time: number): void {
    const { activity, site } = state.lane.top;
    state.lane.advance(time);
    this.endChunk(state);
    if (activity === "chunk") state.lane.begin({ activity, site });
  }

  private followThread(event: ThreadEvent, state: ThreadState, site: number): void {
    const { lane } = state;
    switch (event.kind) {
      case "thread-create":
        if (event.child < mostLanes) this.stateOf(event.child).birthplace = site;
        break;
      case "thread-start":
        lane.begin({ activity: "thread", site: state.birthplace });
        break;
      case "thread-end":
        lane.endAll();
        break;
      case "region-fork":
        if (state.region) state.nesting++;
        else this.regions.set(event.region, { site, loops: [], joinedAt: Infinity });
        break;
      case "member-begin":
        this.enterRegion(state, this.regions.get(event.region), event.member > 0);
        break;
      case "member-end":
        if (state.nesting > 0 || !state.region) return;
        state.hasFinished = true;
        lane.begin({ activity: "barrier-wait", site: state.region.site });
        break;
      case "region-join":
        this.joinRegion(state, event.time);
        break;
    }
  }

  private enterRegion(state: ThreadState, region: Region | undefined, isSlave: boolean): void {
    if (!region) return;
    this.leaveRegion(state);
    if (isSlave && !state.isSlave) state.lane.erase();
    state.region = region;
    state.isSlave = isSlave;
    state.loopsBegun = 0;
    state.lane.begin({ activity: "region", site: region.site });
  }

  private joinRegion(state: ThreadState, time: number): void {
    if (state.nesting > 0) {
      state.nesting--;
    } else if (state.region) {
      state.region.joinedAt = time;
      this.leaveRegion(state);
    }
  }

  private leaveRegion(state: ThreadState): void {
    if (state.hasFinished) state.lane.end("barrier-wait");
    state.lane.end("region");
    state.region = undefined;
    state.hasFinished = false;
  }

  private followWaits(event: ThreadEvent, state: ThreadState, site: number): void {
    const { lane } = state;
    if (event.kind === "barrier-arrive") lane.begin({ activity: "barrier-wait", site });
    else if (event.kind === "barrier-leave") lane.end("barrier-wait");
    else if (event.kind === "task-begin") lane.begin({ activity: "task", site });
    else if (event.kind === "task-end") lane.end("task");
    else if (event.kind === "acquire" && heldLocks.includes(event.lock)) lane.begin({ activity: "locked", site });
    else if (event.kind === "release" && heldLocks.includes(event.lock)) lane.end("locked");
    else if (event.kind === "wait-end") this.endWait(state);
    else if (event.kind === "wait-begin" && !barrierReasons.includes(event.reason)) {
      state.wait = waitActivities.get(event.reason) ?? "other-wait";
      lane.begin({ activity: state.wait, site });
    }
  }

  private endWait(state: ThreadState): void {
    if (state.wait) state.lane.end(state.wait);
    state.wait = undefined;
  }

  private followShares(event: ThreadEvent, state: ThreadState, region: Region, site: number): void {
    const { lane, loop } = state;
    switch (event.kind) {
      case "loop-begin":
        state.loop = event.isSections ? "sections" : this.joinLoop(event, state, region, site);
        break;
      case "chunk": {
        this.endChunk(state);
        const chunk = typeof loop === "object" ? this.loops.beginChunk(loop, event, lane.waited) : undefined;
        lane.begin({ activity: loop === "sections" ? "section" : "chunk", site, chunk });
        break;
      }
      case "chunks-done":
      case "loop-end":
        this.endChunk(state);
        state.loop = undefined;
        break;
      case "single-begin":
        lane.begin({ activity: "single", site });
        break;
      case "single-end":
        lane.end("single");
    }
  }

  /** The n-th loops of all members are one. */
  private joinLoop(
    event: ThreadEvent & { kind: "loop-begin" },
    state: ThreadState,
    region: Region,
    site: number,
  ): OpenLoop {
    const { count: iterations, schedule, chunkSize, isOpenMp, time, thread } = event;
    const number = state.loopsBegun++;
    region.loops[number] ??= this.loops.addLoop(
      { site, regionSite: region.site, iterations, schedule, chunkSize, isOpenMp },
      time,
    );
    const loop = region.loops[number];
    loop.threads.push(thread);
    loop.start = Math.min(loop.start, time);
    return loop;
  }

  private endChunk({ lane, loop }: ThreadState): void {
    const chunk = lane.end(loop === "sections" ? "section" : "chunk")?.chunk;
    if (chunk !== undefined) this.loops.endChunk(chunk, lane.time, lane.waited);
  }

  private numberOf(site: number): number {
    const known = this.siteNumbers.get(site);
    if (known !== undefined) return known;
    const span = this.recording.spanOf(site);
    const number = span ? this.sites.push({ file: span.file, start: span.start, end: span.end }) - 1 : -1;
    this.siteNumbers.set(site, number);
    return number;
  }
}
