/** The objects that a statement names, whose values a finding in it shows. */
import type { Mention } from "../../../runtime/isa/debug-info.ts";
import type { Expression } from "../../check/tree.ts";
import type { CType } from "../../check/types.ts";
import { isExpression, type Node, walk } from "../../check/walk.ts";
import { isSystemFile } from "../../source/span.ts";
import type { Lowering } from "./context.ts";
import { DebugExpressions } from "./debug-expressions.ts";
import type { DebugTypes } from "./debug-types.ts";
import { variableBehind } from "./expression-text.ts";

const mostMentions = 32;

/** Each comes after those that it is reached through: `head`, `head->next`, `head->next->value`. */
export function mentionsIn(lowering: Lowering, types: DebugTypes, roots: readonly Expression[]): Mention[] {
  const { frame, sites, textOf } = lowering;
  const expressions = new DebugExpressions(types, textOf, (symbol) => frame.existingSlotOf(symbol));
  const mentions: Mention[] = [];
  const leave = (node: Node, ancestors: readonly Node[]): void => {
    if (mentions.length >= mostMentions || !isExpression(node) || !namesObject(node)) return;
    const expression = expressions.describe(node);
    if (!("text" in expression) || expression.kind === "function") return;
    const parent = ancestors.at(-1);
    const change = (parent?.kind === "assignment" || parent?.kind === "update") && parent.target === node && parent;
    const isOverwritten = change && change.kind === "assignment";
    mentions.push({
      expression,
      span: node.span,
      isShown: !isOverwritten && !isOnTheWay(node, ancestors) && !isLibrarySecret(node.type),
      changedAt: change ? sites?.get(change)?.site : undefined,
    });
  };
  const enter = (node: Node, ancestors: readonly Node[]): boolean => {
    const variable = isExpression(node) ? variableBehind(node) : undefined;
    if (variable && !isSystemFile(variable.symbol.span.file)) leave(node, ancestors);
    return !variable && node.kind !== "sizeof" && node.kind !== "statement-expression";
  };
  for (const root of roots) walk(root, { enter, leave });
  return mentions;
}

const namesObject = ({ kind, type }: Expression): boolean =>
  ["name", "member", "subscript", "dereference"].includes(kind) && type.kind !== "function" && type.kind !== "void";

/** A struct of which only a member is wanted, or a row that is indexed in turn. */
function isOnTheWay(node: Expression, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1);
  if (parent?.kind === "member") return !parent.arrow;
  return node.kind === "subscript" && node.type.kind === "array" && ancestors.at(-2)?.kind === "subscript";
}

/** The inside of a mutex or a `jmp_buf` would tell a student nothing. */
function isLibrarySecret(type: CType): boolean {
  if (type.kind === "array") return type.alias?.endsWith("jmp_buf") || isLibrarySecret(type.element);
  if (type.kind !== "record") return false;
  const { span, layout } = type.definition;
  return isSystemFile(span.file) && (layout?.members.every(({ name }) => name?.startsWith("_")) ?? true);
}
