/** The pieces that many messages are made of. */
import type { Fix, Note } from "../../diagnostics/diagnostic.ts";
import { isSystemFile, type Span, spanStart, systemIncludeDirectory } from "../../source/span.ts";

export const replaceWith = (span: Span, text: string, title: string, certain: boolean): Fix => ({
  title,
  certain,
  edits: [{ span, text }],
});

export const insertBefore = (span: Span, text: string, title: string, certain: boolean): Fix =>
  replaceWith(spanStart(span), text, title, certain);

export const switchMode = (flag: string): Fix => ({
  title: `Compile with ${flag}`,
  certain: false,
  edits: [],
  flags: [flag],
});

/** The question and the fix for a name that may be a slip for another. */
export const suggest = (
  span: Span,
  name: string | undefined,
): { readonly why: string; readonly fix: Fix } | undefined =>
  name === undefined
    ? undefined
    : { why: `Did you mean "${name}"?`, fix: replaceWith(span, name, `Change it to "${name}"`, false) };

export function declaredAt(span: Span | undefined, message = "It was declared here."): Note[] {
  if (!span) return [];
  const header = span.file.slice(systemIncludeDirectory.length);
  return [{ span, message: isSystemFile(span.file) ? `The library declares it in <${header}>.` : message }];
}
