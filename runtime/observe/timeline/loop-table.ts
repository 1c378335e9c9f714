import type { Chunks, LoopRun } from "./timeline.ts";

export type LoopFacts = Omit<LoopRun, "threads" | "start" | "end" | "firstChunk" | "chunkLimit">;

/** A loop as its members report it. */
export interface OpenLoop {
  readonly facts: LoopFacts;
  readonly threads: number[];
  readonly chunks: number[];
  start: number;
  end: number;
}

/** Gathers the loops of a run and their chunks, which come in the order in which they ran. */
export class LoopTable {
  private readonly loops: OpenLoop[] = [];
  private readonly columns: Record<keyof Chunks, number[]> = {
    firsts: [],
    counts: [],
    threads: [],
    starts: [],
    ends: [],
    waits: [],
  };

  addLoop(facts: LoopFacts, time: number): OpenLoop {
    const loop = { facts, threads: [], chunks: [], start: time, end: time };
    this.loops.push(loop);
    return loop;
  }

  /** `waited` is the thread's total so far, here and at the chunk's end. Gives the chunk's number. */
  beginChunk(
    loop: OpenLoop,
    chunk: { first: number; count: number; thread: number; time: number },
    waited: number,
  ): number {
    const { firsts, counts, threads, starts, ends, waits } = this.columns;
    loop.chunks.push(firsts.length);
    counts.push(chunk.count);
    threads.push(chunk.thread);
    starts.push(chunk.time);
    ends.push(chunk.time);
    waits.push(waited);
    return firsts.push(chunk.first) - 1;
  }

  endChunk(chunk: number, time: number, waited: number): void {
    const { ends, waits } = this.columns;
    ends[chunk] = time;
    waits[chunk] = waited - waits[chunk];
  }

  /** Sorts the chunks by loop and iteration. `placeOf` maps their old numbers to the new. */
  finish(): { loops: LoopRun[]; chunks: Chunks; placeOf: Int32Array } {
    const { firsts, counts, threads, starts, ends, waits } = this.columns;
    const placeOf = new Int32Array(firsts.length);
    let placed = 0;
    const loops = this.loops.map(({ facts, threads, chunks, start, end }) => {
      const firstChunk = placed;
      for (const chunk of chunks.sort((left, right) => firsts[left] - firsts[right])) placeOf[chunk] = placed++;
      return {
        ...facts,
        threads: threads.sort((left, right) => left - right),
        start,
        end,
        firstChunk,
        chunkLimit: placed,
      };
    });
    const sorted = (column: readonly number[]): Float64Array => {
      const values = new Float64Array(column.length);
      for (let chunk = 0; chunk < column.length; chunk++) values[placeOf[chunk]] = column[chunk];
      return values;
    };
    const chunks = {
      firsts: sorted(firsts),
      counts: sorted(counts),
      threads: sorted(threads),
      starts: sorted(starts),
      ends: sorted(ends),
      waits: sorted(waits),
    };
    return { loops, chunks, placeOf };
  }
}
