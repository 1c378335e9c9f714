/** Ties the saver to the store, the browser's storage and the life of the page. */
import { browserStorage } from "../../page/browser/web-storage.ts";
import { useStore } from "../../page/store/store.ts";
import { workOf } from "../../page/store/work-slice.ts";
import { askToPersistIfDue } from "./persistence.ts";
import { rescueDrafts } from "./rescue.ts";
import { Saver } from "./saver.ts";
import { deleteDraft, transact, watchShelf } from "./shelf.ts";
import { tellOfCopy, tellOfRescue, warnOfFailures } from "./warnings.ts";

/** The parts of the state whose change is worth a save. The cursor and the open panel only ride along. */
const savedParts = [
  "authoring",
  "files",
  "binaryFiles",
  "diskChanges",
  "readings",
  "chosenMain",
  "flags",
  "args",
  "env",
  "stdin",
  "cpus",
  "seed",
  "title",
  "sides",
] as const;

let running: Saver | undefined;

/** Resolves once everything typed so far is stored, or has failed to be, and says which. */
export const whenSaved = async (): Promise<boolean> => running?.flush() ?? true;

/** Stores what this tab has yet to save, and what closed tabs left behind. It never rejects. */
export async function catchUp(): Promise<void> {
  await whenSaved();
  tellOfRescue(await rescueDrafts(browserStorage, transact));
}

/** The room that this frees goes to whatever could not be saved. */
export async function discardDraft(id: string): Promise<void> {
  await deleteDraft(id);
  running?.forget(id);
  await catchUp();
}

/** Saves every change from now on. `onDraft` hears which draft the open program lives in, once it lives in one. */
export function startAutosave(onDraft: (id: string) => void): void {
  /** Whether `onDraft` has yet to hear of the last opening or edit. */
  let isNews = true;
  const publish = (): void => {
    const { saving, hasDraft, id, work } = saver.writer;
    const draftId = hasDraft ? id : undefined;
    const before = useStore.getState();
    if (saving !== before.saving || draftId !== before.draftId) useStore.setState({ saving, draftId });
    if (draftId && (isNews || draftId !== before.draftId)) onDraft(draftId);
    if (saving === "saved" && work) askToPersistIfDue();
    isNews = false;
    warnOfFailures(saver);
  };
  // The store must not change while it tells its listeners of an edit. A microtask still comes before the next paint.
  const onChange = (): void => queueMicrotask(publish);
  const saver = new Saver({ transact, notes: browserStorage, now: Date.now }, { onChange, onCopy: tellOfCopy });
  running = saver;
  watchShelf((change) => saver.hear(change));

  saver.open(useStore.getState().opening, workOf(useStore.getState()));
  let seen = useStore.getState();
  useStore.subscribe((state) => {
    // Another listener may have changed the store again, so its own "before" can be one that was seen already.
    const before = seen;
    seen = state;
    if (state.opening !== before.opening) saver.open(state.opening, workOf(state));
    else if (!state.opening.isPreview && savedParts.some((part) => state[part] !== before[part]))
      saver.edit(workOf(state));
    else return;
    isNews = true;
  });

  const leave = (): boolean => {
    const { saving, hasDraft, id } = saver.writer;
    if (saving === "saving" && !hasDraft) onDraft(id);
    return saver.leave();
  };
  addEventListener("pagehide", leave);
  addEventListener("beforeunload", (event) => {
    if (!leave()) event.preventDefault();
  });
  document.addEventListener("visibilitychange", () => document.hidden && leave());
  // The user may have made room elsewhere.
  addEventListener("focus", () => void saver.flush());
}
