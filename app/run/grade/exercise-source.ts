/** Where a teacher's exercises come from: a YAML file, or the link that was made of one. */
import { readExercises } from "../../work/exercise-file.ts";
import { decodeLink } from "../../work/link.ts";
import { type Sheet, sheetIn } from "../../work/sheet.ts";
import { linksIn } from "./link-list.ts";

/** Throws an `ExerciseError`, which has a line, or else a sentence for the user. */
export function sheetFrom(text: string): Sheet {
  const [found] = /^\S+$/.test(text.trim()) ? linksIn(text) : [];
  if (!found) return { exercises: readExercises(text) };
  const link = decodeLink(found.link);
  if (link.kind === "refused") throw new Error(link.reason);
  const work = link.kind === "work" ? link.work : undefined;
  const sheet = work && sheetIn(work);
  if (!sheet) throw new Error("This link holds a program, but no exercise.");
  if ("problem" in sheet) throw new Error(sheet.problem);
  if (!work.assignment?.isStart)
    throw new Error(
      "This link holds a student's work, whose copy of the exercise cannot be trusted. Give your own file or link.",
    );
  return sheet;
}
