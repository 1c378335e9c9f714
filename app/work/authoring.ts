/** The exercises that a teacher is setting, as a draft holds them. Fields may only be added, as optional. */
import * as v from "valibot";

export const authoringSchema = v.object({
  /** In the format of exercise.ts, but perhaps unfinished. They stay unread until they are wanted. */
  exercises: v.array(v.unknown()),
  /** The one whose solution and options are the draft's own files and flags. */
  at: v.pipe(v.number(), v.integer(), v.minValue(0)),
});

export type Authoring = v.InferOutput<typeof authoringSchema>;

/** Whether the draft's files have just become the solution of another of its exercises. */
export const isAnotherExercise = (before: Authoring | undefined, after: Authoring | undefined): boolean =>
  before !== undefined && (before.at !== after?.at || before.exercises.length !== after.exercises.length);
