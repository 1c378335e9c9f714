/** The part of the lessons that the page always has. The lessons themselves are fetched when one is wanted. */

import { isEmbedded } from "../../page/browser/address.ts";
import { defaultPanel, noPanel } from "../../page/store/layout-slice.ts";
import { useStore } from "../../page/store/store.ts";
import { type Assignment, exerciseId, glanceAt } from "../../work/assignment.ts";
import type { Work } from "../../work/work.ts";
import { useProgress } from "./progress.ts";

const draftPrefix = "lesson-";

export const lessonDraftId = (id: string): string => draftPrefix + id;

export const isLessonDraft = (draftId: string): boolean => draftId.startsWith(draftPrefix);

export const isExerciseDraft = (draftId: string): boolean => draftId.startsWith("exercise-");

export const lessonFragment = (id: string): string => `#lesson=${encodeURIComponent(id)}`;

export const lessonIn = (fragment: string): string | undefined =>
  new URLSearchParams(fragment.slice(1)).get("lesson") ?? undefined;

/** The program that a lesson starts with, and the panel that suits the student's progress in it. */
export async function findLesson(id: string): Promise<Work | "unknown" | "unavailable"> {
  const catalogue = await import("./catalogue.ts").catch(() => undefined);
  if (!catalogue) return "unavailable";
  const lesson = catalogue.lessonNamed(id);
  if (!lesson) return "unknown";
  const panel = useProgress.getState()[id]?.predictions ? (lesson.panel ?? defaultPanel) : noPanel;
  return { ...catalogue.startingWork(lesson), panel };
}

/** What the teacher's link opens as: the student's own work on its exercise if there is any, or else the starter. */
export function resumed(start: Work, { isStart, ...assignment }: Assignment, kept: Work | undefined): Work {
  const mustPredict =
    glanceAt(assignment).hasPrediction && !useProgress.getState()[exerciseId(assignment)]?.predictions;
  const { panel, ...work } = kept ?? start;
  return { ...work, assignment, panel: mustPredict ? noPanel : panel === noPanel ? undefined : panel };
}

/** The page follows its address. A frame adds no step to the history of the course page. */
export function openLesson(id: string): void {
  const fragment = lessonFragment(id);
  if (location.hash === fragment) useStore.getState().showArea("lesson");
  else if (isEmbedded()) location.replace(fragment);
  else location.assign(fragment);
}
