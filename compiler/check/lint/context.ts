import type { Span } from "../../source/span.ts";
import type { Checker } from "../context.ts";
import type { LintComments } from "./comments.ts";

/** Lint reads the finished tree. It finds code that is legal but almost surely not what its author meant. */
export interface Linter extends Checker {
  readonly comments: LintComments;
}

/** Whether this token stands in the source here. If not, a macro supplied it, and may be right for other arguments. */
export const isSpelledAt = ({ textOf }: Linter, span: Span, token: string): boolean => textOf(span) === token;
