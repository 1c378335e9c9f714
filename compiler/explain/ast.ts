import { holdsExpression, isImplicit, outlineOf, type TreeNode, type Visit } from "../check/tree-outline.ts";
import { typeName } from "../check/type-name.ts";
import type { Project } from "../project.ts";
import type { Position } from "../source/line-map.ts";
import type { Span } from "../source/span.ts";
import type { ViewContext } from "./context.ts";
import { reasonTexts } from "./reasons.ts";
import { showType, showValue } from "./scalar.ts";
import { excerptOf, textOf } from "./wording.ts";

export interface AstNode extends Position {
  readonly kind: TreeNode["kind"];
  /** The kind in plain words. */
  readonly title: string;
  /** What it is to its parent: "condition", "left". */
  readonly role?: string;
  /** Its name, operator or value. */
  readonly detail?: string;
  readonly type?: string;
  /** True for a conversion that the compiler put in. */
  readonly implicit?: true;
  readonly span: Span;
  readonly depth: number;
  /** An index into `nodes`; absent at file scope. */
  readonly parent?: number;
}

export interface AstView {
  /** The typed tree without the system headers' declarations. A node's children follow it. */
  readonly nodes: readonly AstNode[];
}

export function astView({ analysis, project }: ViewContext): AstView {
  const visits = outlineOf(analysis.checked.unit);
  const indexes = new Map(visits.map((visit, index) => [visit, index]));
  const nodes = visits.map((visit): AstNode => {
    const { node, role, depth, parent } = visit;
    return {
      kind: node.kind,
      title: titleOf(node),
      role: role || undefined,
      detail: detailOf(visit, project),
      type: typeOf(node),
      implicit: isImplicit(node) || undefined,
      span: node.span,
      ...project.lines(node.span.file).positionOf(node.span.start),
      depth,
      parent: parent && indexes.get(parent),
    };
  });
  return { nodes };
}

const titles: Readonly<Partial<Record<TreeNode["kind"], string>>> = {
  function: "function definition",
  expression: "expression statement",
  empty: "empty statement",
  labeled: "label",
  integer: "integer constant",
  floating: "floating constant",
  string: "string literal",
  unary: "unary operator",
  binary: "binary operator",
  logical: "logical operator",
  address: "address of",
  current: "old value",
  tested: "value of the condition",
  "label-address": "address of label",
  builtin: "built-in",
  invalid: "unreadable expression",
};

function titleOf(node: TreeNode): string {
  if (node.kind === "conversion") return node.reason === "cast" ? "cast" : "implicit conversion";
  if (node.kind === "case" && !node.match) return "default";
  if (node.kind === "declarator" && node.symbol.kind === "typedef") return "typedef";
  if (node.kind === "update") {
    if (node.operator !== "++" && node.operator !== "--") return "compound assignment";
    return `${node.postfix ? "postfix" : "prefix"} ${node.operator === "++" ? "increment" : "decrement"}`;
  }
  return titles[node.kind] ?? node.kind.replace("-", " ");
}

function detailOf(visit: Visit, project: Project): string | undefined {
  const { node } = visit;
  if (isImplicit(node)) return reasonTexts[node.reason].title;
  if ("operator" in node) return node.operator;
  if ("text" in node) return node.text;
  if ("label" in node) return node.label.name;
  switch (node.kind) {
    case "function":
    case "declarator":
    case "name":
      return node.symbol.name;
    case "integer": {
      const text = excerptOf(node.span, project);
      const spelling = node.enumerator?.name ?? (/^(L?'.*'|0\w+)$/.test(text) ? text : undefined);
      return spelling ? `${spelling} = ${node.value}` : String(node.value);
    }
    case "floating":
      return showValue(node.value, showType(node.type)).text;
    case "imaginary":
      return `${showValue(node.value, { class: "floating", size: 8 }).text}i`;
    case "string":
    case "current":
    case "tested":
      return holdsExpression(visit) ? textOf(visit, project) : undefined;
    case "member":
      if (node.object.type.kind === "complex") return node.member.name;
      return `${node.arrow ? "->" : "."}${node.member.name ?? ""}`;
    case "directive":
      return [node.name, ...node.clauses.map(({ span }) => excerptOf(span, project))].join(" ");
    case "builtin":
      return node.builtin;
    case "sizeof":
      return typeName(node.measured);
    default:
      return undefined;
  }
}

function typeOf(node: TreeNode): string | undefined {
  if (node.kind === "declarator") return typeName(node.symbol.type);
  if ("declaredType" in node) return node.declaredType && typeName(node.declaredType);
  if (node.kind === "declaration") return node.declarators.length === 0 ? typeName(node.base) : undefined;
  return "type" in node && node.type.kind !== "error" ? typeName(node.type) : undefined;
}
