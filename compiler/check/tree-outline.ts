import { isSystemFile, type Span, spanContains } from "../source/span.ts";
import type {
  Conversion,
  Declaration,
  Declarator,
  Expression,
  FunctionDefinition,
  ParameterDefinition,
  Statement,
  TranslationUnit,
} from "./tree.ts";
import type { CType } from "./types.ts";
import { childrenOf } from "./walk.ts";

/** A name that a declaration introduces beside its declarators. */
interface Part {
  readonly kind: "parameter" | "member-declaration" | "enumerator";
  readonly span: Span;
  readonly text: string;
  readonly declaredType?: CType;
}

export type TreeNode =
  Expression | Statement | FunctionDefinition | Part | (Declarator & { readonly kind: "declarator" });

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
    .filter((item) => !isSystemFile(item.span.file) && !(item.kind === "function" && item.symbol.nesting))
    .map((node): Visit => ({ node, role: "", parent: undefined, depth: 0 }))
    .reverse();
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    visits.push(visit);
    for (const [role, node] of labelledChildrenOf(visit.node).reverse()) {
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

/** The last of the implicit conversions around an expression, or the expression itself if there is none. */
export function asConverted(visit: Visit<Expression>): Visit<Expression> {
  let converted = visit;
  while (converted.parent && holdsExpression(converted.parent) && isImplicit(converted.parent.node)) {
    converted = converted.parent;
  }
  return converted;
}

const values = (holders: readonly { readonly value: Expression }[] | undefined, role: string): Child[] =>
  (holders ?? []).map(({ value }) => [role, value]);

/** Unlike the checker's walk, this one is in the order of the source, and has a node for each declarator. */
function labelledChildrenOf(node: TreeNode): Child[] {
  switch (node.kind) {
    case "function":
      return [...node.parameters.map(parameterOf), ...values(node.lengths, "length"), ["body", node.body]];
    case "parameter":
    case "member-declaration":
    case "enumerator":
      return [];
    case "declaration":
      return [
        ...(node.nested ? [] : definedBy(node)),
        ["", node.nested],
        ...node.declarators.map((declarator): Child => ["", { ...declarator, kind: "declarator" }]),
      ];
    case "declarator":
      return [
        ...values(node.lengths, "length"),
        ...values(node.initializer?.stores, "initializer"),
        ["cleanup", node.cleanup],
      ];
    case "compound-literal":
      return values(node.initializer.stores, "initializer");
    case "with-lengths":
      return [...values(node.lengths, "length"), ["", node.operand]];
    case "for":
      return (["start", "condition", "step", "body"] as const).map((role) => [role, node[role]]);
    case "case":
      return [
        ["label", node.match?.expression],
        ["", node.body],
      ];
    case "call":
    case "builtin":
      return [
        ["function", node.kind === "call" ? node.callee : undefined],
        ...node.arguments.map((each, index): Child => [`argument ${index + 1}`, each]),
      ];
    default:
      return childrenOf(node).map((child) => [roleOf(child, node), child]);
  }
}

const parameterOf = ({ symbol: { name, span, type } }: ParameterDefinition): Child => [
  "",
  { kind: "parameter", span, text: name, declaredType: type },
];

/** The members or enumerators of the type that a declaration defines, if it defines one. */
function definedBy({ base, span }: Declaration): Child[] {
  if (base.kind === "record" && spanContains(span, base.definition.span)) {
    return (base.definition.layout?.members ?? []).map(({ name = "", bits, span, type }) => [
      "",
      { kind: "member-declaration", span, text: bits ? `${name} : ${bits.width}` : name, declaredType: type },
    ]);
  }
  const enumeration = base.kind === "integer" ? base.enumeration : undefined;
  if (!enumeration || !spanContains(span, enumeration.span)) return [];
  return enumeration.enumerators.map(({ name, value }) => [
    "",
    { kind: "enumerator", span: enumeration.span, text: `${name} = ${value}` },
  ]);
}

/** A role is the name of the parent's field, except for these. */
const renamedRoles: Readonly<Record<string, string>> = {
  operand: "",
  expression: "",
  whenTrue: "then",
  consequent: "then",
  whenFalse: "else",
  alternative: "else",
};

function roleOf(child: TreeNode, parent: TreeNode): string {
  const [field = ""] = Object.entries(parent).find(([, value]) => value === child) ?? [];
  return renamedRoles[field] ?? field;
}
