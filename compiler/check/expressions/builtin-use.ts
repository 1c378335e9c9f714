/** What the checks of all built-in functions share. */

import type { Checker } from "../context.ts";
import { argumentCount, builtinMisuse } from "../messages/functions.ts";
import type { Expression } from "../tree.ts";
import { invalid, isInvalid } from "./conversions.ts";
import type { BuiltinChecker, BuiltinUse } from "./intrinsics.ts";

/** A built-in that takes between `least` and `most` arguments, all of them sound, and judges their types itself. */
export const counted =
  (least: number, most: number, check: BuiltinChecker): BuiltinChecker =>
  (checker, use) => {
    const { name, given, span } = use;
    if (given.some(isInvalid)) return invalid(span, ...given);
    if (given.length >= least && given.length <= most) return check(checker, use);
    const expected = given.length < least ? least : most;
    checker.reporter.report(argumentCount, { span, name: `"${name}"`, expected, given: given.length });
    return invalid(span, ...given);
  };

export function misuse(checker: Checker, { name, given, span }: BuiltinUse, needs: string): Expression {
  checker.reporter.report(builtinMisuse, { span, name, needs });
  return invalid(span, ...given);
}
