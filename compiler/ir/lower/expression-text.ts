/** Typed expressions as C again. The source will not do, because all that a macro stands for has one span. */
import type { Expression } from "../../check/tree.ts";
import { typeName } from "../../check/type-name.ts";
import { asWritten } from "../../check/walk.ts";
import { referredName } from "../../names/made-up-names.ts";
import { precedenceOf } from "../../preprocess/precedence.ts";
import { type Span, sameSpan } from "../../source/span.ts";

export type TextOf = (span: Span) => string;

const deepest = 12;

/** The name that the program wrote, where outlining has put the way to a shared or thread-local variable instead. */
export function variableBehind(expression: Expression): Extract<Expression, { kind: "name" }> | undefined {
  if (expression.kind !== "dereference") return expression.kind === "name" ? expression : undefined;
  const { operand } = expression;
  if (operand.kind === "name") return referredName(operand.symbol.name) ? operand : undefined;
  const linked = operand.kind === "builtin" && operand.builtin === "thread_address" ? operand.arguments[0] : undefined;
  return linked?.kind === "address" ? variableBehind(linked.operand) : undefined;
}

/** With `textOf`, a constant keeps its spelling, or the name of the macro that stands for it alone. */
export function expressionText(expression: Expression, textOf?: TextOf, depth = 0): string {
  const node = asWritten(expression);
  const variable = variableBehind(node)?.symbol.name;
  if (variable) return referredName(variable) ?? variable;
  if (depth > deepest) return "...";
  const text = (part: Expression, isApart = true): string =>
    expressionText(part, isApart && !sameSpan(part.span, node.span) ? textOf : undefined, depth + 1);
  const operand = (part: Expression, least: number, isApart = true): string =>
    bindingOf(asWritten(part)) < least ? `(${text(part, isApart)})` : text(part, isApart);
  const infix = (left: Expression, operator: string, right: Expression): string => {
    const isApart = left.span.end <= right.span.start || right.span.end <= left.span.start;
    return `${operand(left, bindingOf(node), isApart)} ${operator} ${operand(right, bindingOf(node) + 1, isApart)}`;
  };
  switch (node.kind) {
    case "integer":
    case "floating": {
      const written = textOf?.(node.span) ?? "";
      return /^([\w.]+|'\\?.')$/.test(written) ? written : `${node.value}`;
    }
    case "subscript":
      return `${operand(node.pointer, postfix)}[${text(node.index)}]`;
    case "member":
      if (node.object.type.kind === "complex") return `${node.member.name} ${operand(node.object, prefix)}`;
      return `${operand(node.object, postfix)}${node.arrow ? "->" : "."}${node.member.name}`;
    case "call":
      return `${operand(node.callee, postfix)}(${node.arguments.map((each) => text(each)).join(", ")})`;
    case "dereference":
      return `*${operand(node.operand, prefix)}`;
    case "address":
      return `&${operand(node.operand, prefix)}`;
    case "unary":
      return `${node.operator}${operand(node.operand, prefix)}`;
    case "conversion":
      return `(${typeName(node.type)})${operand(node.operand, prefix)}`;
    case "sizeof":
      return `sizeof(${node.operand ? text(node.operand) : typeName(node.measured)})`;
    case "update":
      if (node.postfix) return `${operand(node.target, postfix)}${node.operator}`;
      return bindingOf(node) === prefix
        ? `${node.operator}${operand(node.target, prefix)}`
        : `${text(node.target)} ${node.operator} ...`;
    case "binary":
    case "logical":
      return infix(node.left, node.operator, node.right);
    case "pointer-offset":
      return infix(node.pointer, node.operator, node.index);
    case "pointer-difference":
      return infix(node.left, "-", node.right);
    case "label-address":
      return `&&${node.label.name}`;
    case "conditional":
      if (node.reusesCondition) return `${operand(node.condition, 1)} ?: ${text(node.whenFalse)}`;
      return `${operand(node.condition, 1)} ? ${text(node.whenTrue)} : ${text(node.whenFalse)}`;
    default:
      return "...";
  }
}

/** Both bind tighter than any binary operator. */
const [prefix, postfix] = [100, 101];

function bindingOf(node: Expression): number {
  switch (node.kind) {
    case "binary":
    case "logical":
    case "pointer-offset":
      return precedenceOf(node.operator);
    case "pointer-difference":
      return precedenceOf("-");
    case "dereference":
      return variableBehind(node) ? postfix : prefix;
    case "address":
    case "unary":
    case "conversion":
      return prefix;
    case "update":
      return node.postfix ? postfix : node.operator === "++" || node.operator === "--" ? prefix : 0;
    case "conditional":
    case "assignment":
    case "comma":
      return 0;
    default:
      return postfix;
  }
}
