import type { Span } from "../../source/span.ts";
import type { Checker } from "../context.ts";
import type { Expression } from "../tree.ts";
import type { LintComments } from "./comments.ts";

/** Lint reads the finished tree. It finds code that is legal but almost surely not what its author meant. */
export interface Linter extends Checker {
  readonly comments: LintComments;
  /** After an error, the statements of the tree may not be those that the author laid out. */
  readonly isLayoutTrusted: boolean;
}

/** Whether this token stands in the source here. If not, a macro supplied it, and may be right for other arguments. */
export const isSpelledAt = ({ textOf }: Linter, span: Span, token: string): boolean => textOf(span) === token;

/** A mistake that has had its message gets no second one for its consequences. */
export const hasMessage = ({ reporter }: Linter, { file, start }: Span): boolean =>
  reporter.diagnostics.some(
    ({ span, severity }) => severity !== "remark" && span?.start === start && span.file === file,
  );

/** Where the operator between two operands is spelled. */
export function findBetween(
  { textOf }: Linter,
  left: Expression,
  right: Expression,
  operator: string,
): Span | undefined {
  const gap = { file: left.span.file, start: left.span.end, end: right.span.start };
  const start = gap.start + textOf(gap).indexOf(operator);
  return start < gap.start ? undefined : { ...gap, start, end: start + operator.length };
}
