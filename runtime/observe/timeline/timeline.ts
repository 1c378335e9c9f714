/** What every thread of a run did, as plain data in columns, so that millions of entries cross to the page quickly. */
import type { SourceSpan } from "../../isa/debug-info.ts";
import type { EventGroup, schedules } from "../../os/threads/events.ts";

export const activities = [
  "idle",
  "serial",
  "region",
  "thread",
  "chunk",
  "section",
  "single",
  "task",
  "locked",
  "barrier-wait",
  "gate-wait",
  "lock-wait",
  "other-wait",
  "sleep-wait",
] as const;
export type Activity = (typeof activities)[number];

export const isWait = (activity: Activity): boolean => activity.endsWith("-wait");

/** Stretches that follow each other without a gap: stretch `n` lies between `edges[n]` and `edges[n + 1]`. */
export interface Track {
  readonly edges: Float64Array;
  /** Indexes into `activities`. */
  readonly activities: Uint8Array;
  /** For each stretch, the chunk that it belongs to, or -1. */
  readonly chunks: Int32Array;
}

export interface Lane extends Track {
  /** For each stretch, an index into the timeline's `sites`, or -1. */
  readonly sites: Int32Array;
}

export type Schedule = (typeof schedules)[number];

/** One time that a team shared out a loop. */
export interface LoopRun {
  readonly site: number;
  /** Of the region that it ran in. */
  readonly regionSite: number;
  readonly iterations: number;
  readonly schedule: Schedule;
  readonly chunkSize: number;
  readonly isOpenMp: boolean;
  /** The team's members. */
  readonly threads: readonly number[];
  readonly start: number;
  readonly end: number;
  /** Its chunks are those from `firstChunk` up to `chunkLimit`, in order of iteration. */
  readonly firstChunk: number;
  readonly chunkLimit: number;
}

/** A column for each fact, with an entry for each chunk. Iterations count from 0. */
export interface Chunks {
  readonly firsts: Float64Array;
  readonly counts: Float64Array;
  readonly threads: Float64Array;
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  /** How much of its time went in waiting. */
  readonly waits: Float64Array;
}

/** Time is that of the emulated machine. Unless memory is simulated, every instruction takes the same time. */
export type TimeUnit = "instructions" | "cycles";

export interface Timeline {
  readonly unit: TimeUnit;
  /** How many of the host's workers ran the threads. */
  readonly workers: number;
  readonly cpus: number;
  readonly duration: number;
  /** For each kind of event that outgrew its room, the time from which it is missing. */
  readonly cuts: Partial<Record<EventGroup, number>>;
  /** How many threads came too late to get a lane. */
  readonly threadsLeftOut: number;
  readonly sites: readonly SourceSpan[];
  /** By the number of the thread. */
  readonly lanes: readonly Lane[];
  readonly loops: readonly LoopRun[];
  readonly chunks: Chunks;
}
