/** Whether two declarations of one function agree, when only one may have a prototype (manual 2.4, 7.7.4). */

import { emptyListBesidePrototype, prototypeAgainstOldStyle } from "../../dialect/rules/types.ts";
import { isSystemFile } from "../../source/span.ts";
import { areCompatible, areCompatibleUnqualified, survivesPromotion } from "../compatibility.ts";
import type { Checker } from "../context.ts";
import { judge } from "../enforce.ts";
import { prototypeSeverity } from "../expressions/assignability.ts";
import { sizeOf } from "../measure.ts";
import { oldStyleDeclaration, oldStyleDefinition } from "../messages/functions.ts";
import type { FunctionSymbol } from "../symbols.ts";
import type { CType } from "../types.ts";

export function functionsAgree(checker: Checker, earlier: FunctionSymbol, later: FunctionSymbol): boolean {
  const [first, second] = [earlier.type, later.type];
  if (first.kind !== "function" || second.kind !== "function" || !first.parameters === !second.parameters) {
    return areCompatible(first, second);
  }
  const [prototype, oldStyle] = first.parameters ? [first, later] : [second, earlier];
  const promised = (prototype.parameters ?? []).map(({ type }) => type);
  const received = (oldStyle.oldStyleParameters ?? promised).map((type) => passedAs(checker, type));
  if (!areCompatibleUnqualified(first.result, second.result) || prototype.variadic) return false;
  if (promised.length !== received.length) return false;
  const { name, span } = later;
  if (!promised.every((type, index) => areCompatibleUnqualified(type, received[index]))) {
    if (!promised.every((type, index) => travelAlike(type, received[index]))) return false;
    const reading = checker.dialect.apply(prototypeAgainstOldStyle, span, (value) => {
      return `The two declarations of "${name}" ${value === "passed bits must match" ? "are close enough" : "conflict"}.`;
    });
    if (reading === "promoted types must match") return false;
  }
  if (oldStyle.oldStyleParameters?.length) {
    checker.reporter.report(oldStyleDefinition, { span, name, other: earlier.span }, prototypeSeverity(checker, span));
  } else if (promised.length > 0 && !earlier.isImplicit && !isSystemFile(earlier.span.file)) {
    const verdict = judge(checker, emptyListBesidePrototype, span, `Declaring "${name}" in both styles`);
    const severity = verdict === "allowed" ? "remark" : verdict;
    checker.reporter.report(oldStyleDeclaration, { span, name, other: earlier.span }, severity);
  }
  return true;
}

/** What the caller of an old-style definition passes for a parameter of this type. */
export function passedAs({ types }: Checker, type: CType): CType {
  if (survivesPromotion(type)) return type;
  return type.kind === "floating" ? types.double : types.int;
}

/** Whether an argument of the first type arrives intact as one of the second. A narrow integer travels as a word. */
export function travelAlike(sent: CType, received: CType): boolean {
  const isWord = ({ kind }: CType): boolean => kind === "integer" || kind === "pointer";
  if (isWord(sent) && isWord(received)) return Math.max(sizeOf(sent) ?? 0, 4) === sizeOf(received);
  return areCompatibleUnqualified(sent, received);
}
