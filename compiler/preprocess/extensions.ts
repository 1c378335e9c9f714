/** The gates through which syntax passes when not every mode has it. */
import type { DialectRule } from "../dialect/rule.ts";
import { looseSyntax, modernSyntax } from "../dialect/rules/syntax.ts";
import type { Span } from "../source/span.ts";
import type { FrontEndContext } from "./context.ts";
import { type Era, looseForm, modernForm } from "./messages/dialects.ts";

/** A token, or anything else that was spelled somewhere. */
interface Place {
  readonly span: Span;
  readonly isSystem: boolean;
}

/** `what` starts a sentence: "A compound literal". */
export function admitModern(
  { dialect, reporter }: FrontEndContext,
  { span, isSystem }: Place,
  what: string,
  era: Era,
  rule: DialectRule<"allowed" | "warning" | "error"> = modernSyntax,
): void {
  if (isSystem) return;
  const verdict = dialect.apply(rule, span, (value) => `${what} is ${value === "error" ? "refused" : "accepted"}.`);
  if (verdict !== "allowed") reporter.report(modernForm, { span, what, era, mode: dialect.options.mode }, verdict);
}

export function admitLoose({ dialect, reporter }: FrontEndContext, { span, isSystem }: Place, what: string): void {
  if (!isSystem && dialect.apply(looseSyntax, span) === "warning") reporter.report(looseForm, { span, what });
}
