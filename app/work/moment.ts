import * as v from "valibot";

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const side = v.pipe(count, v.minValue(1), v.maxValue(0xffff));
const position = v.object({ step: count, time: count });

/** A moment of a run, with all that it takes to get there again. */
export const momentSchema = v.object({
  position,
  seed: v.optional(count),
  /** When the calendar starts, in milliseconds since 1970, unless the seed decides that. */
  calendar: v.optional(count),
  /** What was typed, a piece for each read. An empty one is Ctrl+D. */
  input: v.optional(v.array(v.string())),
  /** For each of those: how often the program had looked in vain since the last, and whether it was a single key. */
  arrivals: v.optional(v.array(v.object({ misses: count, isKey: v.boolean() }))),
  /** The size of the terminal. */
  window: v.optional(v.object({ rows: side, columns: side })),
  /** Which thread was given the right of way, and when. */
  choices: v.optional(v.array(v.object({ position, thread: v.optional(count) }))),
  watches: v.optional(v.array(v.string())),
});

export type Moment = v.InferOutput<typeof momentSchema>;
