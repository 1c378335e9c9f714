/** For code that moves into a function of its own. */

import type { LengthBinding } from "./tree.ts";
import type { CType, VariableLength } from "./types.ts";
import { isExpression, type Node, walk } from "./walk.ts";

/** The sizes of variable length arrays that the code needs but does not work out itself. */
export function outerLengths(roots: readonly Node[]): VariableLength[] {
  const needed = new Map<number, VariableLength>();
  const bound = new Set<number>();
  for (const root of roots)
    walk(root, {
      leave: (node) => {
        for (const type of typesOf(node)) for (const length of lengthsOf(type)) needed.set(length.id, length);
        for (const { length } of bindingsOf(node)) bound.add(length.id);
      },
    });
  return [...needed.values()].filter(({ id }) => !bound.has(id));
}

function typesOf(node: Node): CType[] {
  if (node.kind === "declaration") return node.declarators.map(({ symbol }) => symbol.type);
  if (node.kind === "sizeof") return [node.measured];
  return isExpression(node) ? [node.type] : [];
}

export function bindingsOf(node: Node): readonly LengthBinding[] {
  if (node.kind === "declaration") return node.declarators.flatMap(({ lengths }) => lengths);
  return node.kind === "with-lengths" ? node.lengths : [];
}

function lengthsOf(type: CType): VariableLength[] {
  if (type.kind === "pointer") return lengthsOf(type.target);
  if (type.kind !== "array") return [];
  return [...(typeof type.length === "object" ? [type.length] : []), ...lengthsOf(type.element)];
}
