/** Exercises inside a `Work`: the teacher's link, a student's answer, and what is handed in. */
import type { Assignment } from "./assignment.ts";
import { fromBase64 } from "./base64.ts";
import { type Exercise, studentsCopy, toExercise } from "./exercise.ts";
import type { BinaryFile, Work } from "./work.ts";

export interface Sheet {
  readonly title?: string;
  /** At least one. */
  readonly exercises: readonly Exercise[];
}

export const mostExercises = 50;
export const longestStudentName = 100;

export const binaryFilesOf = ({ binaryFiles = {} }: Exercise): BinaryFile[] =>
  Object.entries(binaryFiles).map(([name, encoded]) => ({ name, bytes: fromBase64(encoded) ?? new Uint8Array() }));

/** An exercise's own program, set up for the editor. */
export function starterOf(exercise: Exercise): Work {
  const { title, files, flags, args, env, stdin, cpus, seed } = exercise;
  const sources = Object.entries(files).map(([name, text]) => ({ name, text }));
  return { files: sources, binaryFiles: binaryFilesOf(exercise), flags, args, env, stdin, cpus, seed, title };
}

/** What the teacher's link holds. */
export function workForStudents({ title, exercises }: Sheet): Work & { readonly assignment: Assignment } {
  const copies = exercises.map(studentsCopy);
  return { ...starterOf(copies[0]), assignment: { exercises: copies, title, isStart: true } };
}

/** The exercises in a work, which is a stranger's input. Undefined if it has none. */
export function sheetIn({ assignment }: Pick<Work, "assignment">): Sheet | { readonly problem: string } | undefined {
  if (!assignment) return undefined;
  const { title, exercises: stored, at = 0 } = assignment;
  if (at >= stored.length || stored.length > mostExercises) return { problem: "Its exercise is damaged." };
  const exercises: Exercise[] = [];
  for (const result of stored.map(toExercise)) {
    if ("exercise" in result) exercises.push(result.exercise);
    else if (result.flaw.known)
      return { problem: "Its exercise was made by a newer C Prism. Reload the page while online." };
    else return { problem: `Its exercise is damaged. ${result.flaw.message}` };
  }
  return { title, exercises };
}

/** One line that shows as it reads. */
export const tidyName = (name: string, longest = longestStudentName): string =>
  [...name.replace(/[\p{Control}\p{Bidi_Control}\s]+/gu, " ").trim()].slice(0, longest).join("");

/** The student's files with their name and this one exercise. It carries no result, since none would be trusted. */
export function handedIn({ files, binaryFiles, readings }: Work, exercise: Exercise, student: string): Work {
  const assignment = { exercises: [studentsCopy(exercise)], student: tidyName(student) };
  return { ...starterOf(exercise), files, binaryFiles, readings, assignment };
}
