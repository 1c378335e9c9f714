import type { StaticAssertion } from "../../parse/syntax.ts";
import type { Checker } from "../context.ts";
import { requireInteger } from "../integer-constant.ts";
import { staticAssertionFailed } from "../messages/constants.ts";

export function checkStaticAssertion(checker: Checker, { condition, message }: StaticAssertion): void {
  if (requireInteger(checker, checker.expression(condition), "The condition of a static assertion") !== 0n) return;
  const text = message && new TextDecoder().decode(Uint8Array.from(message.units));
  checker.reporter.report(staticAssertionFailed, { span: condition.span, text });
}
