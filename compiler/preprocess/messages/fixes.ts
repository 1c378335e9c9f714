import type { Fix } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../source/span.ts";

/** A fix of one edit. There is none without a span, as when the place lies inside a macro's expansion. */
export const edit = (title: string, span: Span | undefined, text: string, certain = true): Fix | undefined =>
  span && { title, certain, edits: [{ span, text }] };

export const addFlag = (flag: string): Fix => ({
  title: `Compile with ${flag}`,
  certain: false,
  edits: [],
  flags: [flag],
});

/** Keeps a message short and on one line, whatever it quotes. */
export function excerpt(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > 40 ? `${line.slice(0, 37)}...` : line;
}
