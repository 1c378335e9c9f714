/** Copies a typed tree with some nodes replaced. What holds no replaced node is shared with the original. */

import { mapOperands } from "../../check/directive-operands.ts";
import type { Expression, Initializer, LengthBinding, Statement } from "../../check/tree.ts";
import { childrenOf, isExpression, type Node, walk } from "../../check/walk.ts";

/** For each copied or replaced expression, the one that the checker made. */
export type Originals = Map<Expression, Expression>;

/** Gives an expression for an expression, and a statement for a statement. The ancestors are as yet unchanged. */
type Replace = (node: Node, ancestors: readonly Node[], original: Node) => Node;

/** `replace` sees each node after its children. */
export function rewrite<Root extends Node>(root: Root, replace: Replace, originals: Originals): Root {
  const results = new Map<Node, Node>();
  const resultOf: Mapping = <Part extends Node | undefined>(part: Part): Part =>
    ((part && results.get(part)) ?? part) as Part;
  walk(root, {
    leave: (node, ancestors) => {
      const hasChanged = results.size > 0 && childrenOf(node).some((child) => results.has(child));
      const result = replace(hasChanged ? withChildren(node, resultOf) : node, ancestors, node);
      if (result === node) return;
      results.set(node, result);
      if (isExpression(node) && isExpression(result)) originals.set(result, originals.get(node) ?? node);
    },
  });
  return resultOf(root);
}

type Mapping = <Part extends Node | undefined>(part: Part) => Part;

const mapLengths = (lengths: readonly LengthBinding[], map: Mapping): LengthBinding[] =>
  lengths.map(({ length, value }) => ({ length, value: map(value) }));

const mapInitializer = ({ span, stores }: Initializer, map: Mapping): Initializer => ({
  span,
  stores: stores.map((store) => ({ ...store, value: map(store.value) })),
});

const withChildren = (node: Node, map: Mapping): Node =>
  isExpression(node) ? withOperands(node, map) : withParts(node, map);

function withOperands(node: Expression, map: Mapping): Expression {
  switch (node.kind) {
    case "conversion":
    case "unary":
    case "address":
    case "dereference":
      return { ...node, operand: map(node.operand) };
    case "sizeof":
      return { ...node, operand: map(node.operand) };
    case "subscript":
    case "pointer-offset":
      return { ...node, pointer: map(node.pointer), index: map(node.index) };
    case "member":
      return { ...node, object: map(node.object) };
    case "binary":
    case "pointer-difference":
    case "logical":
    case "comma":
      return { ...node, left: map(node.left), right: map(node.right) };
    case "conditional":
      return { ...node, condition: map(node.condition), whenTrue: map(node.whenTrue), whenFalse: map(node.whenFalse) };
    case "assignment":
    case "update":
      return { ...node, target: map(node.target), value: map(node.value) };
    case "call":
      return { ...node, callee: map(node.callee), arguments: node.arguments.map(map) };
    case "builtin":
      return { ...node, arguments: node.arguments.map(map) };
    case "compound-literal":
      return { ...node, initializer: mapInitializer(node.initializer, map) };
    case "statement-expression":
      return { ...node, body: map(node.body), result: map(node.result) };
    case "with-lengths":
      return { ...node, lengths: mapLengths(node.lengths, map), operand: map(node.operand) };
    default:
      return node;
  }
}

function withParts(node: Statement, map: Mapping): Statement {
  switch (node.kind) {
    case "block":
      return { ...node, body: node.body.map(map) };
    case "declaration":
      return {
        ...node,
        declarators: node.declarators.map(({ lengths, initializer, cleanup, ...rest }) => ({
          ...rest,
          cleanup: map(cleanup),
          lengths: mapLengths(lengths, map),
          initializer: initializer && mapInitializer(initializer, map),
        })),
      };
    case "expression":
      return { ...node, expression: map(node.expression) };
    case "if": {
      const { condition, consequent, alternative } = node;
      return { ...node, condition: map(condition), consequent: map(consequent), alternative: map(alternative) };
    }
    case "while":
    case "do":
      return { ...node, condition: map(node.condition), body: map(node.body) };
    case "for": {
      const { start, condition, step, body } = node;
      return { ...node, start: map(start), condition: map(condition), step: map(step), body: map(body) };
    }
    case "switch":
      return { ...node, subject: map(node.subject), body: map(node.body), cases: node.cases.map(map) };
    case "case":
    case "labeled":
      return { ...node, body: map(node.body) };
    case "directive":
      return { ...mapOperands(node, map), body: map(node.body) };
    case "computed-goto":
      return { ...node, target: map(node.target) };
    case "return":
      return { ...node, value: map(node.value) };
    default:
      return node;
  }
}
