/** The designators of an initializer (C99 6.7.8), and GNU C's ranges. */
import type * as Syntax from "../../parse/syntax.ts";
import type { Span } from "../../source/span.ts";
import type { Checker } from "../context.ts";
import { reportUnknownMember } from "../expressions/members.ts";
import { requireInteger } from "../integer-constant.ts";
import { findMember } from "../layout.ts";
import { largestObjectSize, sizeOf } from "../measure.ts";
import { invalidDesignator } from "../messages/initializers.ts";
import type { CType, Member } from "../types.ts";

/** One step into an aggregate: a member, or every index from `first` to `last`. */
export type Step = { readonly member: Member } | { readonly first: number; readonly last: number };

/** Undefined after a mistake. */
export function resolveDesignators(
  checker: Checker,
  whole: CType,
  designators: readonly Syntax.Designator[],
): Step[] | undefined {
  const steps: Step[] = [];
  let type = whole;
  for (const designator of designators) {
    const { span } = designator;
    if (type.kind === "error") return undefined;
    if (designator.kind === "index" && type.kind === "array") {
      const count =
        typeof type.length === "number" ? type.length : Math.floor(largestObjectSize / (sizeOf(type.element) || 1));
      const first = index(checker, designator.index, 0, count);
      const last = designator.last && first !== undefined ? index(checker, designator.last, first, count) : first;
      if (first === undefined || last === undefined) return undefined;
      steps.push({ first, last });
      type = type.element;
    } else if (designator.kind === "member" && type.kind === "record") {
      const path = memberPath(checker, type, designator.member);
      if (!path) return undefined;
      steps.push(...path.map((member) => ({ member })));
      type = path[path.length - 1].type;
    } else {
      reportMisfit(checker, span, type);
      return undefined;
    }
  }
  return steps;
}

export function reportMisfit({ reporter }: Checker, span: Span, type: CType): void {
  reporter.report(invalidDesignator, { span, type });
}

function index(checker: Checker, node: Syntax.Expression, least: number, count: number): number | undefined {
  const value = requireInteger(checker, checker.expression(node), "The index in a designator");
  if (value === undefined) return undefined;
  if (value >= least && value < count) return Number(value);
  checker.reporter.report(invalidDesignator, { span: node.span, index: value, least, most: count - 1 });
  return undefined;
}

function memberPath(checker: Checker, type: CType, identifier: Syntax.Identifier): readonly Member[] | undefined {
  const path = findMember(type, identifier.name);
  if (path)
    checker.occurrences.push({ kind: "member", entity: path[path.length - 1], span: identifier.span, declares: false });
  else reportUnknownMember(checker, type, identifier);
  return path;
}

/** Every part that the steps select, as a member or an index for each step. */
export function* selections(steps: readonly Step[]): Generator<(Member | number)[]> {
  const step = steps.at(-1);
  if (!step) return yield [];
  for (const outer of selections(steps.slice(0, -1))) {
    if ("member" in step) yield [...outer, step.member];
    else for (let at = step.first; at <= step.last; at++) yield [...outer, at];
  }
}
