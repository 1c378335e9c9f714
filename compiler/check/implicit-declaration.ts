/** The declaration that a call of an unknown name implies, and its conflicts with written ones. */

import { harmlessViolation } from "../dialect/rules/types.ts";
import type { Identifier } from "../parse/syntax.ts";
import { areCompatible, survivesPromotion } from "./compatibility.ts";
import type { Checker, LinkedSymbol } from "./context.ts";
import { judge } from "./enforce.ts";
import { typeKnownToGcc } from "./library-types.ts";
import { conflictingTypes } from "./messages/declarations.ts";
import type { FunctionSymbol } from "./symbols.ts";
import type { FunctionType, Parameter } from "./types.ts";

const implicitType = ({ types }: Checker): FunctionType => ({
  kind: "function",
  result: types.int,
  parameters: undefined,
  variadic: false,
});

/** Whether a call with no declaration in scope would mean just what the symbol means. */
export const fitsImplicitDeclaration = (checker: Checker, { type }: LinkedSymbol): boolean =>
  type.kind === "function" && areCompatible(type, implicitType(checker));

/** A call of an unknown name declares `extern int name();` (manual 6.3.2). */
export function declareByCall(checker: Checker, { name, span }: Identifier): LinkedSymbol {
  const { unit } = checker;
  const type = (unit.linked.has(name) ? undefined : typeKnownToGcc(checker, name)) ?? implicitType(checker);
  const symbol: FunctionSymbol = {
    kind: "function",
    name,
    span,
    type,
    linkage: "external",
    neverReturns: false,
    isImplicit: true,
  };
  const earlier = unit.linked.get(name);
  if (earlier) {
    if (earlier.kind !== "function" || !earlier.isImplicit) reportConflict(checker, earlier, symbol);
    checker.scopes.current.symbols.set(name, earlier);
    return earlier;
  }
  unit.linked.set(name, symbol);
  unit.implicitCalls.set(name, { span, place: checker.function?.node.span ?? span });
  checker.scopes.current.symbols.set(name, symbol);
  return symbol;
}

/** True if the conflict is harmless: a call took a function to return `int`, and it returns nothing. */
export function reportConflict(checker: Checker, earlier: LinkedSymbol, later: LinkedSymbol): boolean {
  const { name, span, type } = later;
  if (earlier.type.kind === "error" || type.kind === "error") return false;
  const wasImplicit = earlier.kind === "function" && earlier.isImplicit;
  // The conflict tells of the missing declaration, so the call need not.
  if (wasImplicit) checker.unit.implicitCalls.delete(name);
  const returnsNothing = type.kind === "function" && type.result.kind === "void";
  // A narrow integer travels as a word, so it arrives whole. A float would have been sent as a double.
  const arrives = ({ type }: Parameter): boolean => type.kind === "integer" || survivesPromotion(type);
  const isHarmless =
    wasImplicit &&
    returnsNothing &&
    !type.variadic &&
    (type.parameters ?? []).every(arrives) &&
    fitsImplicitDeclaration(checker, earlier);
  const verdict = isHarmless
    ? judge(checker, harmlessViolation, span, `Declaring "${name}" void after a call`)
    : "error";
  checker.reporter.report(conflictingTypes, { earlier, later }, verdict === "error" ? "error" : "warning");
  return verdict !== "error";
}
