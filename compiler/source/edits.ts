import type { Span } from "./span.ts";

/** Applies edits whose spans all refer to the text as it was before any of them. */
export function editedText(text: string, edits: readonly { readonly span: Span; readonly text: string }[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    result += text.slice(copied, Math.max(copied, edit.span.start)) + edit.text;
    copied = Math.max(copied, edit.span.end);
  }
  return result + text.slice(copied);
}
