/** Progress as the pane sees it: the student's own, or that of a preview, which is stored nowhere. */
import { create } from "zustand";
import { useStore } from "../../page/store/store.ts";
import type { Progress } from "../../work/progress.ts";
import { recordProgress, useProgress } from "./progress.ts";

type ById = Readonly<Record<string, Progress | undefined>>;

const usePreviewProgress = create<ById>(() => ({}));

export const forgetPreviewProgress = (): void => usePreviewProgress.setState({}, true);

const none: ById = {};

/** Someone else's hand-in has none, and makes none. */
export function useTaskProgress(): [ById, (id: string, change: Progress) => void] {
  const isPreview = useStore(({ opening }) => opening.isPreview);
  const isHandIn = useStore(({ assignment }) => assignment?.student !== undefined);
  const [own, passing] = [useProgress(), usePreviewProgress()];
  if (isHandIn) return [none, () => undefined];
  if (!isPreview) return [own, recordProgress];
  return [passing, (id, change) => usePreviewProgress.setState((all) => ({ [id]: { ...all[id], ...change } }))];
}
