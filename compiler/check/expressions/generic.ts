/** `_Generic` (C11 6.5.1.1). The tree keeps only the expression that was chosen. */
import type * as Syntax from "../../parse/syntax.ts";
import { isVariablyModified, unqualified } from "../classify.ts";
import { areCompatible } from "../compatibility.ts";
import type { Checker } from "../context.ts";
import { isComplete } from "../measure.ts";
import { invalidGeneric } from "../messages/operators.ts";
import type { Expression } from "../tree.ts";
import type { CType } from "../types.ts";
import { decay, invalid } from "./conversions.ts";

export function genericSelection(checker: Checker, { span, subject, associations }: Syntax.Generic): Expression {
  const wanted = unqualified(decay(checker, checker.expression(subject)).type);
  const choices: { readonly type: CType | undefined; readonly value: Expression }[] = [];
  for (const association of associations) {
    const type = association.type && checker.typeName(association.type).type;
    const value = checker.expression(association.value);
    if (type?.kind === "error") return invalid(span, value);
    const isRepeated = choices.some((other) =>
      type && other.type ? areCompatible(type, other.type) : type === other.type,
    );
    if (isRepeated || (type && (!isComplete(type) || isVariablyModified(type)))) {
      checker.reporter.report(invalidGeneric, {
        span: association.span,
        type,
        problem: isRepeated ? "repeated" : "unsized",
      });
    }
    choices.push({ type, value });
  }
  if (wanted.kind === "error") return invalid(span);
  const chosen = choices.find(({ type }) => type && areCompatible(type, wanted)) ?? choices.find(({ type }) => !type);
  if (!chosen) checker.reporter.report(invalidGeneric, { span: subject.span, type: wanted, problem: "unmatched" });
  return chosen?.value ?? invalid(span);
}
