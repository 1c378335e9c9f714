/** Calls without a prototype, checked against the old-style definition in the same file. */
import { implicitDeclaration } from "../../dialect/rules/scope.ts";
import { prototypeWarnings } from "../../dialect/rules/types.ts";
import { passedAs, travelAlike } from "../declarations/agreement.ts";
import { calledFunction } from "../expressions/calls.ts";
import { uncheckedArgument } from "../messages/lint-expressions.ts";
import type { Call } from "../tree.ts";
import type { CType } from "../types.ts";
import type { Linter } from "./context.ts";

export function lintOldStyleCall(linter: Linter, call: Call): void {
  const symbol = calledFunction(call);
  if (!symbol || call.signature.parameters || !linter.unit.definedFunctions.has(symbol)) return;
  // The missing declaration has been reported, and adding it mends the call.
  if (linter.unit.implicitCalls.has(symbol.name) && linter.dialect.value(implicitDeclaration) === "warning") return;
  const prototype = symbol.type.kind === "function" ? symbol.type.parameters : undefined;
  const declared = symbol.oldStyleParameters ?? prototype?.map(({ type }) => type);
  if (!declared) return;
  const varargs = linter.comments.on(symbol, "VARARGS");
  const expected: CType[] = declared.slice(0, varargs && (varargs.count ?? 0)).map((type) => passedAs(linter, type));
  const given = call.arguments;
  const severity = linter.dialect.value(prototypeWarnings) === "given" ? "warning" : "remark";
  if (given.length < expected.length || (given.length > expected.length && !varargs)) {
    const facts = { span: call.span, symbol, counts: { given: given.length, expected: expected.length } };
    linter.reporter.report(uncheckedArgument, facts, severity);
    return;
  }
  expected.forEach((wanted, index) => {
    const { span, type } = given[index];
    if (!travelAlike(type, wanted))
      linter.reporter.report(uncheckedArgument, { span, symbol, types: { given: type, wanted } }, severity);
  });
}
