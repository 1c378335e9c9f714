import { bareReturn, harmlessViolation } from "../../dialect/rules/types.ts";
import type * as Syntax from "../../parse/syntax.ts";
import type { Checker, FunctionState } from "../context.ts";
import { enforce, judge, noteGnuExtension } from "../enforce.ts";
import { convertForAssignment } from "../expressions/assignability.ts";
import { asEffect, isInvalid } from "../expressions/conversions.ts";
import { missingReturnValue, unwantedReturnValue } from "../messages/functions.ts";
import type { Statement } from "../tree.ts";

/** Manual 8.5.4. */
export function checkReturn(checker: Checker, current: FunctionState, { span, value: node }: Syntax.Return): Statement {
  const { name, result } = current;
  const bare: Statement = { kind: "return", span, value: undefined };
  if (!node) {
    if (result.kind === "void" || result.kind === "error" || current.node.isDamaged) return bare;
    const { specifiers, declarator } = current.node;
    const isOldStyleInt =
      declarator.derivations[0].kind === "old-style" && result.kind === "integer" && result.name === "int";
    const verdict =
      specifiers.types.length === 0 || isOldStyleInt
        ? judge(checker, bareReturn, span, "This return without a value")
        : "warning";
    if (verdict !== "allowed") checker.reporter.report(missingReturnValue, { span, name, result });
    return bare;
  }
  const written = checker.expression(node);
  if (result.kind !== "void") {
    return {
      kind: "return",
      span,
      value: convertForAssignment(checker, written, result, { reason: "return", callee: `"${name}"` }),
    };
  }
  const expression = asEffect(checker, written);
  if (expression.type.kind === "void") noteGnuExtension(checker, node.span, "Returning a void expression");
  else if (!isInvalid(expression)) {
    enforce(checker, harmlessViolation, "A value returned from a void function", unwantedReturnValue, {
      span: node.span,
      name,
    });
  }
  return { kind: "block", span, body: [{ kind: "expression", span: node.span, expression }, bare] };
}
