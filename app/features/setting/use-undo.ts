import { useState } from "react";
import { useStore } from "../../page/store/store.ts";
import type { DraftSheet } from "./draft-sheet.ts";
import { showSheet } from "./open-sheet.ts";

interface Undo {
  readonly offer?: { readonly news: string; readonly undo: () => void };
  /** To be called just after the change. */
  readonly offerUndo: (news: string, before: DraftSheet) => void;
}

const parts = ["authoring", "files", "flags"] as const;

/** The offer lapses at the next edit, which an undo would take back too. */
export function useUndo(): Undo {
  const [last, setLast] = useState<{ news: string; before: DraftSheet; after: readonly unknown[] }>();
  const isFresh = useStore((state) => parts.every((part, index) => state[part] === last?.after[index]));
  return {
    offer: last && isFresh ? { news: last.news, undo: () => showSheet(last.before) } : undefined,
    offerUndo: (news, before) => setLast({ news, before, after: parts.map((part) => useStore.getState()[part]) }),
  };
}
