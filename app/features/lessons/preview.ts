/** Lets a teacher try exercises as a student would. No draft and no progress is stored. */
import { noPanel } from "../../page/store/layout-slice.ts";
import { useStore } from "../../page/store/store.ts";
import { type Sheet, starterOf, workForStudents } from "../../work/sheet.ts";
import { forgetPreviewProgress } from "./task-progress.ts";

/** Closing the preview brings back the program that was open. */
export function previewSheet(sheet: Sheet, at = 0): void {
  forgetPreviewProgress();
  previewExercise(sheet, at, false);
}

export function previewExercise(sheet: Sheet, at: number, hasPredicted: boolean): void {
  const exercise = sheet.exercises[at];
  const { isStart, ...assignment } = workForStudents(sheet).assignment;
  const panel = exercise.predict && !hasPredicted ? noPanel : undefined;
  useStore
    .getState()
    .openWork({ ...starterOf(exercise), assignment: { ...assignment, at }, panel }, { isPreview: true });
}
