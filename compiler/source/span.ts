/** A stretch of one source file, in UTF-16 offsets into its text; `end` is exclusive. */
export interface Span {
  readonly file: string;
  readonly start: number;
  readonly end: number;
}

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

/** Where the library's headers appear to live. Dialect restrictions and warnings do not apply inside them. */
export const systemIncludeDirectory = "/usr/include/";

export const isSystemFile = (file: string): boolean => file.startsWith(systemIncludeDirectory);

/** The smallest span that covers both. A span cannot cross files, so across an `#include` the first one wins. */
export function joinSpans(first: Span, last: Span): Span {
  if (first === last || first.file !== last.file) return first;
  return { file: first.file, start: Math.min(first.start, last.start), end: Math.max(first.end, last.end) };
}

export const spanStart = ({ file, start }: Span): Span => ({ file, start, end: start });

export const spanEnd = ({ file, end }: Span): Span => ({ file, start: end, end });

export const spanContains = (outer: Span, inner: Span): boolean =>
  outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;

export const sameSpan = (a: Span, b: Span): boolean => a.start === b.start && a.end === b.end && a.file === b.file;
