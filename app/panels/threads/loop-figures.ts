/** What one run of a loop comes to, thread by thread. */
import { activities, type Chunks, type LoopRun, type Track } from "../../../runtime/observe/timeline/timeline.ts";

export interface Load {
  readonly thread: number;
  iterations: number;
  chunks: number;
  /** Time in its chunks, without the waits there. */
  work: number;
}

export function loadsOf(loop: LoopRun, chunks: Chunks): Load[] {
  const loads = new Map(loop.threads.map((thread) => [thread, { thread, iterations: 0, chunks: 0, work: 0 }]));
  for (let chunk = loop.firstChunk; chunk < loop.chunkLimit; chunk++) {
    const load = loads.get(chunks.threads[chunk]);
    if (!load) continue;
    load.iterations += chunks.counts[chunk];
    load.chunks++;
    load.work += chunks.ends[chunk] - chunks.starts[chunk] - chunks.waits[chunk];
  }
  return [...loads.values()];
}

/** The mean work over the most: 1 when all threads work equally long. */
export function balanceOf(loads: readonly Load[]): number {
  const most = Math.max(...loads.map(({ work }) => work));
  return most === 0 ? 1 : loads.reduce((total, { work }) => total + work, 0) / loads.length / most;
}

const idle = activities.indexOf("idle");
const busy = activities.indexOf("chunk");

/** For each member of the team, its chunks along the axis of iterations. */
export function iterationTracks(loop: LoopRun, { firsts, counts, threads }: Chunks): Track[] {
  const drafts = new Map(loop.threads.map((thread) => [thread, { edges: [0], chunks: [] as number[] }]));
  const extend = (thread: number, to: number, chunk: number): void => {
    const draft = drafts.get(thread);
    if (!draft || (to <= draft.edges[draft.edges.length - 1] && draft.chunks.length > 0) || to === 0) return;
    draft.edges.push(to);
    draft.chunks.push(chunk);
  };
  for (let chunk = loop.firstChunk; chunk < loop.chunkLimit; chunk++) {
    extend(threads[chunk], firsts[chunk], -1);
    extend(threads[chunk], firsts[chunk] + counts[chunk], chunk);
  }
  for (const thread of loop.threads) extend(thread, Math.max(1, loop.iterations), -1);
  return [...drafts.values()].map(({ edges, chunks }) => ({
    edges: new Float64Array(edges),
    activities: new Uint8Array(chunks.map((chunk) => (chunk < 0 ? idle : busy))),
    chunks: new Int32Array(chunks),
  }));
}

/** The runs of each loop of the source, in the order in which the loops first ran. */
export function runsByLoop(loops: readonly LoopRun[]): LoopRun[][] {
  const bySite = new Map<number, LoopRun[]>();
  for (const loop of loops) {
    const runs = bySite.get(loop.site) ?? [];
    bySite.set(loop.site, runs);
    runs.push(loop);
  }
  return [...bySite.values()];
}
