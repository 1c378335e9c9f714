import type { Expression } from "../check/tree.ts";
import { asConverted, holdsExpression, isImplicit, type Visit } from "../check/tree-outline.ts";
import { typeName } from "../check/type-name.ts";
import { asWritten } from "../check/walk.ts";
import type { Project } from "../project.ts";
import { type Span, sameSpan } from "../source/span.ts";
import { showType, showValue } from "./scalar.ts";

const longestExcerpt = 60;

/** The text of a span on one line, cut short if it is long. */
export function excerptOf({ file, start, end }: Span, project: Project): string {
  const text = (project.read(file) ?? "").slice(start, Math.min(end, start + 8 * longestExcerpt));
  return shorten(text.replace(/\s+/g, " "));
}

const shorten = (text: string): string =>
  text.length > longestExcerpt ? `${text.slice(0, longestExcerpt - 1)}…` : text;

/** An expression in the user's own spelling, unless a macro or the compiler made it and it has no text of its own. */
export function textOf(visit: Visit<Expression>, project: Project): string {
  const node = asWritten(visit.node);
  if (node.kind === "current") return updatedTarget(visit, project);
  const around = asConverted(visit).parent;
  const isMadeUp = around && holdsExpression(around) && sameSpan(around.node.span, node.span);
  if (!isMadeUp) return excerptOf(node.span, project);
  return shorten(spell(node, updatedTarget(visit, project), 0));
}

function updatedTarget(visit: Visit, project: Project): string {
  for (let around = visit.parent; around; around = around.parent) {
    const { node } = around;
    if (node.kind !== "update") continue;
    return sameSpan(node.span, node.target.span) ? spell(node.target, "", 0) : excerptOf(node.target.span, project);
  }
  return "";
}

const deepestSpelling = 4;

/** `current` is the text of the target of the compound assignment that the expression stands in. */
function spell(expression: Expression, current: string, depth: number): string {
  if (depth > deepestSpelling) return "…";
  const node = asWritten(expression);
  const part = (child: Expression): string => spell(child, current, depth + 1);
  const grouped = (text: string): string => (depth > 0 ? `(${text})` : text);
  switch (node.kind) {
    case "integer":
      return node.enumerator?.name ?? String(node.value);
    case "floating":
      return showValue(node.value, showType(node.type)).text;
    case "imaginary":
      return `${showValue(node.value, { class: "floating", size: 8 }).text}i`;
    case "string":
      return JSON.stringify(new TextDecoder().decode(node.bytes.subarray(0, Math.min(node.bytes.length - 1, 80))));
    case "name":
      return node.symbol.name;
    case "current":
      return current;
    case "conversion":
      return `(${typeName(node.type)})${part(node.operand)}`;
    case "unary":
      return node.operator + part(node.operand);
    case "address":
      return `&${part(node.operand)}`;
    case "dereference":
      return grouped(`*${part(node.operand)}`);
    case "subscript":
      return `${part(node.pointer)}[${part(node.index)}]`;
    case "member":
      if (node.object.type.kind === "complex") return grouped(`${node.member.name} ${part(node.object)}`);
      return `${part(node.object)}${node.arrow ? "->" : "."}${node.member.name ?? ""}`;
    case "binary":
    case "logical":
      return grouped(`${part(node.left)} ${node.operator} ${part(node.right)}`);
    case "pointer-offset":
      return grouped(`${part(node.pointer)} ${node.operator} ${part(node.index)}`);
    case "pointer-difference":
      return grouped(`${part(node.left)} - ${part(node.right)}`);
    case "label-address":
      return `&&${node.label.name}`;
    case "conditional":
      if (node.reusesCondition) return grouped(`${part(node.condition)} ?: ${part(node.whenFalse)}`);
      return grouped(`${part(node.condition)} ? ${part(node.whenTrue)} : ${part(node.whenFalse)}`);
    case "assignment":
      return grouped(`${part(node.target)} = ${part(node.value)}`);
    case "call":
      return `${part(node.callee)}(${node.arguments.map(part).join(", ")})`;
    case "sizeof":
      return `sizeof(${typeName(node.measured)})`;
    default:
      return "…";
  }
}

/** What becomes of an expression's value once it is converted: "stored in total". Undefined if nothing does. */
export function destinationOf(visit: Visit<Expression>, project: Project): string | undefined {
  const { parent, role } = asConverted(visit);
  if (!parent) return undefined;
  const { node } = parent;
  const partText = (part: Expression): string => textOf({ node: part, role, parent, depth: visit.depth }, project);
  if (role === "condition") return "tested against zero";
  if (role === "length") return "the length of the array";
  if (role === "index") return "the number of elements to step";
  switch (node.kind) {
    case "declarator":
      return `stored in ${node.symbol.name}`;
    case "assignment":
      return role === "value" ? `stored in ${partText(node.target)}` : undefined;
    case "update":
      return role === "value" ? `stored back in ${partText(node.target)}` : undefined;
    case "call":
      return role === "function" ? "called" : `${role} of ${partText(node.callee)}`;
    case "return":
      return "returned";
    case "switch":
      return "compared with the case labels";
    case "binary":
    case "logical":
      return `${role} operand of ${node.operator}`;
    case "unary":
      return `operand of ${node.operator}`;
    case "sizeof":
      return "measured by sizeof, and never computed";
    default:
      return node.kind === "conversion" && !isImplicit(node) ? `cast to ${typeName(node.type)}` : undefined;
  }
}
