/** The exercises that a program belongs to, as links, drafts and zips hold them. Fields may only be added, as optional. */
import * as v from "valibot";

export const assignmentSchema = v.object({
  /** One, or a sheet. They stay unread until they are wanted, by sheet.ts, so that a first visit need not load the format. */
  exercises: v.array(v.unknown()),
  /** Of the sheet. */
  title: v.optional(v.string()),
  /** Which of them the files answer. By default the first. */
  at: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0))),
  /** This is the teacher's link: its files are the starter, and opening it resumes the student's own work. */
  isStart: v.optional(v.boolean()),
  /** Present if this was handed in. */
  student: v.optional(v.string()),
});

export type Assignment = v.InferOutput<typeof assignmentSchema>;
