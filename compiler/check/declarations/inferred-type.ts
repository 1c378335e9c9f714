/** GNU C's `__auto_type`: a variable takes the type of its initializer, which is therefore checked first. */

import type * as Syntax from "../../parse/syntax.ts";
import { errorType } from "../basic-types.ts";
import { unqualified } from "../classify.ts";
import type { Checker } from "../context.ts";
import { asValue } from "../expressions/conversions.ts";
import { builtinMisuse } from "../messages/functions.ts";
import type { CType } from "../types.ts";

export function checkAhead(checker: Checker, { specifiers, declarators }: Syntax.Declaration): void {
  const keyword = specifiers.types.find(({ kind }) => kind === "inferred");
  if (!keyword || declarators.length !== 1) return;
  const [{ declarator, initializer }] = declarators;
  if (!initializer || initializer.kind === "initializer-list" || declarator.derivations.length > 0) return;
  const value = asValue(checker, checker.expression(initializer));
  checker.unit.checkedAhead.set(keyword, value).set(initializer, value);
}

export function inferredType({ unit, reporter }: Checker, keyword: Syntax.InferredType): CType {
  const value = unit.checkedAhead.get(keyword);
  if (value) return unqualified(value.type);
  reporter.report(builtinMisuse, {
    span: keyword.span,
    name: "__auto_type",
    needs: "one plain name with an initializer",
  });
  return errorType;
}
