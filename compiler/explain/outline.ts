import type {
  Conversion,
  Declarator,
  Expression,
  FunctionDefinition,
  Statement,
  TranslationUnit,
} from "../check/tree.ts";
import { isSystemFile } from "../source/span.ts";

export type TreeNode = Expression | Statement | FunctionDefinition | (Declarator & { readonly kind: "declarator" });

/** A node of the typed tree together with its place in it. */
export interface Visit<Node extends TreeNode = TreeNode> {
  readonly node: Node;
  /** What the node is to its parent: "condition", "left", "argument 2". Empty for one of a plain list. */
  readonly role: string;
  readonly parent: Visit | undefined;
  readonly depth: number;
}

type Child = readonly [role: string, node: TreeNode | undefined];

/** Every node outside the system headers, parents first. It does not recurse, so no tree is too deep for it. */
export function outlineOf(unit: TranslationUnit): Visit[] {
  const visits: Visit[] = [];
  const pending = unit.items
    .filter(({ span }) => !isSystemFile(span.file))
    .map((node): Visit => ({ node, role: "", parent: undefined, depth: 0 }))
    .reverse();
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    visits.push(visit);
    for (const [role, node] of childrenOf(visit.node).reverse()) {
      if (node) pending.push({ node, role, parent: visit, depth: visit.depth + 1 });
    }
  }
  return visits;
}

export const isExpression = (node: TreeNode): node is Expression => "type" in node && node.kind !== "function";

export const holdsExpression = (visit: Visit): visit is Visit<Expression> => isExpression(visit.node);

export const isImplicit = (
  node: TreeNode,
): node is Conversion & { readonly reason: Exclude<Conversion["reason"], "cast"> } =>
  node.kind === "conversion" && node.reason !== "cast";

/** The expression as it was written, without the conversions that the compiler wrapped around it. */
export function asWritten(expression: Expression): Expression {
  let written = expression;
  while (isImplicit(written)) written = written.operand;
  return written;
}

/** The last of the implicit conversions around an expression, or the expression itself if there is none. */
export function asConverted(visit: Visit<Expression>): Visit<Expression> {
  let converted = visit;
  while (converted.parent && holdsExpression(converted.parent) && isImplicit(converted.parent.node)) {
    converted = converted.parent;
  }
  return converted;
}

const named = <Node extends object>(node: Node, ...roles: (keyof Node & string)[]): Child[] =>
  roles.map((role) => [role, node[role] as TreeNode | undefined]);

const listed = (nodes: readonly TreeNode[], role = ""): Child[] => nodes.map((node) => [role, node]);

const values = (holders: readonly { readonly value: Expression }[] | undefined, role: string): Child[] =>
  (holders ?? []).map(({ value }) => [role, value]);

const numbered = (nodes: readonly Expression[]): Child[] => nodes.map((node, index) => [`argument ${index + 1}`, node]);

function childrenOf(node: TreeNode): Child[] {
  switch (node.kind) {
    case "integer":
    case "floating":
    case "string":
    case "name":
    case "current":
    case "goto":
    case "break":
    case "continue":
    case "empty":
      return [];
    case "conversion":
    case "unary":
    case "address":
    case "dereference":
    case "sizeof":
      return [["", node.operand]];
    case "subscript":
    case "pointer-offset":
      return named(node, "pointer", "index");
    case "member":
      return named(node, "object");
    case "binary":
    case "pointer-difference":
    case "logical":
    case "comma":
      return named(node, "left", "right");
    case "conditional":
      return [...named(node, "condition"), ["then", node.whenTrue], ["else", node.whenFalse]];
    case "assignment":
    case "update":
      return named(node, "target", "value");
    case "call":
      return [["function", node.callee], ...numbered(node.arguments)];
    case "builtin":
      return numbered(node.arguments);
    case "compound-literal":
      return values(node.initializer.stores, "initializer");
    case "statement-expression":
      return named(node, "body", "result");
    case "with-lengths":
      return [...values(node.lengths, "length"), ["", node.operand]];
    case "invalid":
      return listed(node.parts);
    case "function":
      return [...values(node.lengths, "length"), ["body", node.body]];
    case "block":
      return listed(node.body);
    case "declaration":
      return listed(node.declarators.map((declarator) => ({ ...declarator, kind: "declarator" })));
    case "declarator":
      return [...values(node.lengths, "length"), ...values(node.initializer?.stores, "initializer")];
    case "expression":
      return [["", node.expression]];
    case "if":
      return [...named(node, "condition"), ["then", node.consequent], ["else", node.alternative]];
    case "while":
      return named(node, "condition", "body");
    case "do":
      return named(node, "body", "condition");
    case "for":
      return named(node, "start", "condition", "step", "body");
    case "switch":
      return named(node, "subject", "body");
    case "case":
      return [
        ["label", node.match?.expression],
        ["", node.body],
      ];
    case "labeled":
      return [["", node.body]];
    case "return":
      return named(node, "value");
  }
}
