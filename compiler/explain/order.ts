import type { Span } from "../source/span.ts";

/** An inner conversion happens before the one around it, so places are ordered by where they end. */
export const inSourceOrder = <Entry extends { readonly span: Span }>(entries: readonly Entry[]): Entry[] =>
  entries.toSorted(({ span: a }, { span: b }) =>
    a.file === b.file ? a.end - b.end || b.start - a.start : a.file.localeCompare(b.file),
  );
