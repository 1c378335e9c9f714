import type { Declarator, Expression, TypeName } from "../syntax.ts";

/** An expression with every operation in parentheses. */
export function outline(node: Expression | TypeName): string {
  switch (node.kind) {
    case "name":
      return node.name;
    case "integer":
      return node.spelling;
    case "type-name":
      return `<${describeDeclarator(node.declarator)}>`;
    case "parenthesized":
      return outline(node.inner);
    case "unary":
      return `(${node.operator}${outline(node.operand)})`;
    case "postfix":
      return `(${outline(node.operand)}${node.operator})`;
    case "binary":
      return `(${outline(node.left)} ${node.operator} ${outline(node.right)})`;
    case "assignment":
      return `(${outline(node.target)} ${node.operator} ${outline(node.value)})`;
    case "conditional":
      return `(${outline(node.condition)} ? ${node.whenTrue ? outline(node.whenTrue) : ""} : ${outline(node.whenFalse)})`;
    case "cast":
      return `(${outline(node.type)}${outline(node.operand)})`;
    case "sizeof":
      return `(sizeof ${outline(node.operand)})`;
    case "call":
      return `${outline(node.callee)}(${node.arguments.map(outline).join("; ")})`;
    case "subscript":
      return `${outline(node.array)}[${outline(node.index)}]`;
    case "member":
      return `${outline(node.object)}${node.arrow ? "->" : "."}${node.member.name}`;
    default:
      return node.kind;
  }
}

export function describeDeclarator({ name, derivations }: Declarator): string {
  const steps = derivations.map((step) =>
    step.kind === "prototype"
      ? `prototype(${step.parameters.map(({ declarator }) => describeDeclarator(declarator)).join("; ")})`
      : step.kind,
  );
  return [name?.name ?? [], steps].flat().join(" ");
}
