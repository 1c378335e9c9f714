/** A lesson is an exercise that the site carries, and that a short link names. */
import type { Exercise } from "./exercise.ts";
import { ExerciseError, readExercises } from "./exercise-file.ts";

export type Lesson = Exercise & { readonly id: string; readonly topic: string };

/** `content/010-small-unsigned.yaml` is `small-unsigned`. The number only orders it, so links outlive a renumbering. */
export const lessonIdOf = (path: string): string => path.replace(/^(?:.*\/)?(?:\d+-)?|\.yaml$/g, "");

/** Throws an error that names the file, the line and the field if the text is not a lesson. */
export function readLesson(path: string, source: string): Lesson {
  try {
    const [exercise, ...others] = readExercises(source);
    if (others.length > 0) throw new ExerciseError("A lesson's file holds one exercise.", 1);
    return { ...exercise, id: lessonIdOf(path), topic: exercise.topic ?? "Other" };
  } catch (error) {
    if (!(error instanceof ExerciseError)) throw error;
    const place = `At ${error.field ? `${error.field}, on ` : ""}line ${error.line}`;
    throw new Error(`The lesson ${path.replace(/.*\//, "")} cannot be read. ${place}: ${error.message}`);
  }
}
