/** A walk over the typed tree that keeps its own stack, so that no depth of nesting can overflow the real one. */
import { operandsOf } from "./directive-operands.ts";
import type { Expression, Initializer, LengthBinding, Statement } from "./tree.ts";

export type Node = Statement | Expression;

const none: readonly Node[] = [];

const present = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => node !== undefined);

const sizes = (lengths: readonly LengthBinding[]): Node[] => lengths.map(({ value }) => value);

const values = (initializer: Initializer | undefined): Node[] => initializer?.stores.map(({ value }) => value) ?? [];

/** In the order in which they first run, as far as C fixes one. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "conversion":
    case "unary":
    case "address":
    case "dereference":
      return [node.operand];
    case "subscript":
    case "pointer-offset":
      return [node.pointer, node.index];
    case "member":
      return [node.object];
    case "binary":
    case "pointer-difference":
    case "logical":
    case "comma":
      return [node.left, node.right];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "assignment":
    case "update":
      return [node.target, node.value];
    case "call":
      return [node.callee, ...node.arguments];
    case "builtin":
      return node.arguments;
    case "sizeof":
      return present(node.operand);
    case "compound-literal":
      return values(node.initializer);
    case "statement-expression":
      return present(node.body, node.result);
    case "with-lengths":
      return [...sizes(node.lengths), node.operand];
    case "invalid":
      return node.parts;
    case "block":
      return node.body;
    case "declaration":
      return node.declarators.flatMap(({ lengths, initializer, cleanup }) =>
        sizes(lengths).concat(values(initializer), present(cleanup)),
      );
    case "expression":
      return [node.expression];
    case "if":
      return present(node.condition, node.consequent, node.alternative);
    case "while":
      return [node.condition, node.body];
    case "do":
      return [node.body, node.condition];
    case "for":
      return present(node.start, node.condition, node.body, node.step);
    case "switch":
      return [node.subject, node.body];
    case "case":
    case "labeled":
      return [node.body];
    case "directive":
      return [...operandsOf(node), node.body];
    case "computed-goto":
      return [node.target];
    case "return":
      return present(node.value);
    default:
      return none;
  }
}

/** `ancestors` runs from the root to the node's parent, and changes as the walk goes on. */
export interface Visitor {
  /** Gives false to skip what lies inside the node; `leave` is then skipped too. */
  readonly enter?: (node: Node, ancestors: readonly Node[]) => boolean;
  readonly leave?: (node: Node, ancestors: readonly Node[]) => void;
}

export function walk(root: Node, { enter, leave }: Visitor): void {
  const ancestors: Node[] = [];
  // A null closes the innermost open node.
  const pending: (Node | null)[] = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node === null) {
      const finished = ancestors.pop();
      if (finished) leave?.(finished, ancestors);
    } else if (enter?.(node, ancestors) ?? true) {
      const children = childrenOf(node);
      if (children.length === 0) {
        leave?.(node, ancestors);
        continue;
      }
      ancestors.push(node);
      pending.push(null);
      for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
    }
  }
}

export const isExpression = (node: Node): node is Expression => "type" in node;

export const isLoop = ({ kind }: Node): boolean => kind === "while" || kind === "do" || kind === "for";

/** The expression as it was written, without the conversions that the compiler added around it. */
export function asWritten(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "conversion" && inner.reason !== "cast") inner = inner.operand;
  return inner;
}

/** Whether some part of it has been reported, so that its value is unknown even if its type is not. */
export function holdsMistake(expression: Expression): boolean {
  let isFound = false;
  walk(expression, {
    enter: ({ kind }) => {
      isFound ||= kind === "invalid";
      return !isFound;
    },
  });
  return isFound;
}
