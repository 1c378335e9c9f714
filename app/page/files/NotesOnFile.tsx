import { type ReactElement, useCallback } from "react";
import { filesOf } from "../../work/contents.ts";
import { isCode, isMakefile } from "../../work/names.ts";
import { isPicture } from "../../work/pictures/kinds.ts";
import { type AppState, useStore } from "../store/store.ts";
import { useLoaded } from "../ui/use-loaded.ts";

function isUnusual(state: AppState, name: string): boolean {
  const { plan, stray, chosenMain, readings } = state;
  const file = filesOf(state).find((each) => each.name === name);
  const hasChoice = plan && (plan.mains.length > 1 || plan.unused.includes(name));
  const isOddFile = file && !isCode(name) && ("bytes" in file || isMakefile(name) || isPicture(file));
  return Boolean(hasChoice || isOddFile || stray || chosenMain || readings.some((each) => each.name === name));
}

/** Most programs need no note, so the code for them is fetched when one does. */
export function NotesOnFile({ name }: { readonly name: string }): ReactElement | undefined {
  const isWanted = useStore((state) => isUnusual(state, name));
  const notes = useLoaded(useCallback(async () => (isWanted ? import("./FileNotes.tsx") : undefined), [isWanted]));
  return notes.state === "loaded" && notes.value ? <notes.value.FileNotes /> : undefined;
}
