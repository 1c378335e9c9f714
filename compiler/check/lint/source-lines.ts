/** How statements stand on their lines, and edits that respect it. */

import type { TextEdit } from "../../diagnostics/diagnostic.ts";
import { widthOf } from "../../parse/layout.ts";
import { type Span, spanEnd, spanStart } from "../../source/span.ts";
import type { SourceText } from "../quote.ts";

/** A longer line is not laid out for a reader. */
const longestLine = 400;

/** Editors differ, and a file may have been through several. A layout misleads only if it does so in all. */
const tabWidths = [2, 4, 8];

const textBefore = ({ textOf }: SourceText, { file, start }: Span): string =>
  textOf({ file, start: Math.max(0, start - longestLine), end: start });

/** What stands before the span on its line. */
export function leadOf(source: SourceText, span: Span): string {
  const text = textBefore(source, span);
  return text.slice(Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1);
}

export const marginOf = (source: SourceText, span: Span): string => /^\s*/.exec(leadOf(source, span))?.[0] ?? "";

export const startsLine = (source: SourceText, span: Span): boolean => leadOf(source, span).trim() === "";

export const textBetween = ({ textOf }: SourceText, first: Span, second: Span): string =>
  textOf({ file: first.file, start: first.end, end: second.start });

export const isDeeper = (margin: string, other: string): boolean =>
  tabWidths.every((tab) => widthOf(margin, tab) > widthOf(other, tab));

/** Whether some editor shows them alike. */
export const isAligned = (margin: string, other: string): boolean =>
  tabWidths.some((tab) => widthOf(margin, tab) === widthOf(other, tab));

/** A brace for the body that starts here: at the end of the line above, unless a comment or a directive is there. */
export function openingBrace(source: SourceText, body: Span): TextEdit {
  const before = textBefore(source, body);
  const header = before.trimEnd();
  const isPlain = /(?:^|[\r\n])[^#/\r\n]*(?:\)|else)$/.test(header);
  const start = body.start - (before.length - header.length);
  return isPlain ? { span: { ...body, start, end: start }, text: " {" } : { span: spanStart(body), text: "{ " };
}

/** A brace after the last statement. It gets a line of its own, with the margin given, if that statement has one. */
export function closingBrace(source: SourceText, last: Span, margin: string): TextEdit {
  const after = source.textOf({ ...last, start: last.end, end: last.end + longestLine });
  const rest = /^([ \t]*(?:\/\/[^\r\n\\]*|\/\*(?:(?!\*\/)[^\r\n])*\*\/[ \t]*)?)(\r\n?|\n)/.exec(after);
  if (!rest || !startsLine(source, last)) return { span: spanEnd(last), text: " }" };
  const start = last.end + rest[1].length;
  return { span: { ...last, start, end: start }, text: `${rest[2]}${margin}}` };
}
