/** Reads the operator of a reduction off the statements that update its variable. */
import { calledFunction } from "../check/expressions/calls.ts";
import type { Assignment, Expression, If, ReductionOperator, Statement, Update } from "../check/tree.ts";
import { asWritten, isExpression, type Node, walk } from "../check/walk.ts";
import type { Span } from "../source/span.ts";
import { areAlike, expressionOf } from "./patterns.ts";

export interface ReductionUses {
  /** Each store into the variable. One that fits no form of reduction has no operator. */
  readonly updates: readonly { readonly operator: ReductionOperator | undefined; readonly span: Span }[];
  /** Where its value is used for anything else. */
  readonly otherUses: readonly Span[];
}

/** An update, and the place where it reads the variable. */
interface Match {
  readonly operator: ReductionOperator;
  readonly reads: readonly Expression[];
}

/** `target` is a variable or an array element. */
export function findReductionUses(body: Statement, target: Expression): ReductionUses {
  const isTarget = (node: Node): boolean => isExpression(node) && areAlike(node, target);
  const updates: { operator: ReductionOperator | undefined; span: Span }[] = [];
  const otherUses: Span[] = [];
  const explained = new Set<Node>();
  const guarded = new Map<Node, Match>();
  walk(body, {
    enter: (node, ancestors) => {
      if (node.kind === "if") {
        const guard = matchGuard(node, isTarget);
        if (guard) guarded.set(guard.store, guard);
        for (const read of guard?.reads ?? []) explained.add(read);
      } else if ((node.kind === "assignment" || node.kind === "update") && isTarget(node.target)) {
        const match = guarded.get(node) ?? matchStore(node, isTarget);
        updates.push({ operator: match?.operator, span: node.span });
        for (const read of [node.target, ...(match?.reads ?? [])]) explained.add(read);
        if (isValueUsed(node, ancestors)) otherUses.push(node.span);
      } else if (node.kind === target.kind && isTarget(node) && !explained.has(node)) otherUses.push(node.span);
      return node.kind !== "sizeof";
    },
  });
  return { updates, otherUses };
}

function isValueUsed(store: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.findLast(({ kind }) => kind !== "comma");
  return parent?.kind !== "expression" && !(parent?.kind === "for" && parent.condition !== store);
}

type IsTarget = (node: Node) => boolean;

function matchStore({ value, type }: Assignment | Update, isTarget: IsTarget): Match | undefined {
  const result = asWritten(value);
  if (result.kind === "conditional") {
    const order = orderOf(result.condition);
    const [chosen, other] = [result.whenTrue, result.whenFalse].map(asWritten);
    if (!order || isTarget(chosen) === isTarget(other)) return undefined;
    const reads = [...order, chosen, other].filter(isTarget);
    if (areAlike(chosen, order[0]) && areAlike(other, order[1])) return { operator: "min", reads };
    return areAlike(chosen, order[1]) && areAlike(other, order[0]) ? { operator: "max", reads } : undefined;
  }
  if (result.kind === "call") {
    const name = /^f(min|max)[fl]?$/.exec(calledFunction(result)?.name ?? "")?.[1];
    const reads = result.arguments.map(asWritten).filter(isTarget);
    return name && reads.length === 1 ? { operator: name === "min" ? "min" : "max", reads } : undefined;
  }
  const operator = familyOf(result);
  if (type.kind === "integer" && result.kind === "binary" && result.operator === "/") return undefined;
  const read = operator && findInChain(result, operator, isTarget);
  return operator && read && { operator, reads: [read] };
}

function familyOf(expression: Expression): ReductionOperator | undefined {
  if (expression.kind === "logical") return expression.operator;
  if (expression.kind !== "binary") return undefined;
  const { operator, type } = expression;
  if (operator === "-") return "+";
  if (operator === "/") return type.kind === "floating" || type.kind === "complex" ? "*" : undefined;
  return (["+", "*", "&", "|", "^"] as const).find((each) => each === operator);
}

/** The variable in `a + x - b`, but not in `a - x`. */
function findInChain(chain: Expression, operator: ReductionOperator, isTarget: IsTarget): Expression | undefined {
  const pending = [chain];
  for (const part of pending) {
    if (part.kind === "current" || isTarget(part)) return part;
    if ((part.kind !== "binary" && part.kind !== "logical") || familyOf(part) !== operator) continue;
    pending.push(asWritten(part.left));
    if (part.operator === operator) pending.push(asWritten(part.right));
  }
  return undefined;
}

/** The lesser and the greater operand of a comparison, when it holds. */
function orderOf(condition: Expression): readonly [Expression, Expression] | undefined {
  if (condition.kind !== "binary" || !/^[<>]=?$/.test(condition.operator)) return undefined;
  const [left, right] = [asWritten(condition.left), asWritten(condition.right)];
  return condition.operator.startsWith("<") ? [left, right] : [right, left];
}

/** `if (e < x) x = e;` and its mirror images. */
function matchGuard({ condition, consequent }: If, isTarget: IsTarget): (Match & { store: Node }) | undefined {
  const order = orderOf(condition);
  const store = expressionOf(consequent);
  if (!order || store?.kind !== "assignment" || !isTarget(store.target)) return undefined;
  const [lesser, greater] = order;
  if (isTarget(greater) && areAlike(store.value, lesser)) return { operator: "min", reads: [greater], store };
  return isTarget(lesser) && areAlike(store.value, greater) ? { operator: "max", reads: [lesser], store } : undefined;
}
