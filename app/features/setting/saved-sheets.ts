/** The exercises that a teacher has set in this browser. */
import { type Draft, titleOf } from "../../work/draft.ts";
import type { Sheet } from "../../work/sheet.ts";
import { catchUp } from "../drafts/autosave.ts";
import { listDrafts } from "../drafts/shelf.ts";
import { draftSheetIn, finished, type Unfinished } from "./draft-sheet.ts";

export interface SavedSheet {
  readonly draft: Draft;
  readonly title: string;
  readonly exercises: readonly Unfinished[];
  /** The teacher's own copy, with hidden checks and solutions. Absent while one of its exercises is not yet valid. */
  readonly sheet?: Sheet;
}

/** Newest first. Rejects where the browser's storage is blocked. */
export async function listSavedSheets(): Promise<SavedSheet[]> {
  await catchUp();
  return (await listDrafts()).flatMap((draft) => {
    const exercises = draftSheetIn(draft.work)?.exercises;
    if (!exercises) return [];
    const title = titleOf(draft.work);
    const result = finished(exercises);
    return { draft, title, exercises, sheet: "flaw" in result ? undefined : { title, exercises: result.exercises } };
  });
}
