/** Turns the parallel constructs of a unit into plain C: functions, and calls of the run-time library. */
import type { Node } from "../../check/lint/walk.ts";
import type { Expression, TranslationUnit } from "../../check/tree.ts";
import type { Abi } from "../../dialect/abi.ts";
import { type Originals, rewrite } from "./rewrite.ts";

export interface Outlined {
  readonly unit: TranslationUnit;
  readonly originals: Originals;
}

export function outline(unit: TranslationUnit, { abi }: { readonly abi: Abi }): Outlined {
  const originals: Originals = new Map();
  const items = unit.items.map((item) =>
    item.kind === "function" ? { ...item, body: rewrite(item.body, (node) => ownCopy(node, abi), originals) } : item,
  );
  return { unit: { ...unit, items }, originals };
}

function ownCopy(node: Node, abi: Abi): Node {
  if (node.kind !== "name" || node.symbol.kind !== "object" || !node.symbol.threadLocal) return node;
  const { span } = node;
  const type = { kind: "pointer", target: node.type, size: abi.pointerSize } as const;
  const linked: Expression = { kind: "address", span, type, operand: { ...node } };
  const operand: Expression = { kind: "builtin", span, type, builtin: "thread_address", arguments: [linked] };
  return { kind: "dereference", span, type: node.type, operand };
}
