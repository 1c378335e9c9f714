import type { Span } from "../source/span.ts";

/** An inner conversion happens before the one around it, so places are ordered by where they end. */
export const inSourceOrder = <Entry extends { readonly span: Span }>(entries: readonly Entry[]): Entry[] =>
  entries.toSorted(
    (a, b) => a.span.file.localeCompare(b.span.file) || a.span.end - b.span.end || b.span.start - a.span.start,
  );
