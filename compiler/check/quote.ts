import type { Span } from "../source/span.ts";
import { typeName, underlyingTypeName } from "./type-name.ts";
import type { CType } from "./types.ts";

export interface SourceText {
  /** What is written at a span. For the product of a macro, that is the macro's call. */
  readonly textOf: (span: Span) => string;
}

const longestQuotation = 40;

/** The source at a span in quotes, to begin a sentence with; or `otherwise`, if that would be too long to read. */
export function quoteSource({ textOf }: SourceText, span: Span, otherwise = "This expression"): string {
  const text = span.end - span.start <= longestQuotation ? textOf(span) : "";
  if (text === "" || /[\r\n]/.test(text)) return otherwise;
  return /^["']/.test(text) ? text : `"${text}"`;
}

/** The type in quotes, with what a typedef name stands for. */
export function quoteType(type: CType): string {
  const [written, underlying] = [typeName(type), underlyingTypeName(type)];
  return written === underlying ? `"${written}"` : `"${written}" (that is, "${underlying}")`;
}

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
