/** What can still be typed in an expression that the parser could not read whole. */
import type * as Syntax from "../../parse/syntax.ts";
import type { Checker } from "../context.ts";
import type { Expression } from "../tree.ts";
import { invalid } from "./conversions.ts";

/** Undefined for the kinds that can declare something, or otherwise leave a trace on what follows. */
function operandsOf(node: Syntax.Expression): readonly Syntax.Expression[] | undefined {
  switch (node.kind) {
    case "integer":
    case "floating":
    case "character":
    case "string":
    case "name":
      return [];
    case "parenthesized":
      return [node.inner];
    case "unary":
    case "postfix":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "assignment":
      return [node.target, node.value];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse].filter((operand) => operand !== undefined);
    case "call":
      return [node.callee, ...node.arguments];
    case "subscript":
      return [node.array, node.index];
    case "member":
      return [node.object];
    default:
      return undefined;
  }
}

/** The largest pieces that hold only plain operators and known names, in the order of the source. */
function soundPieces({ scopes }: Checker, parts: readonly Syntax.Expression[]): Syntax.Expression[] {
  const piecesOf = (node: Syntax.Expression) => (node.kind === "invalid" ? node.parts : (operandsOf(node) ?? []));
  // Parents come before their operands here, so the reverse order settles the operands first.
  const nodes = [...parts];
  for (const node of nodes) for (const piece of piecesOf(node)) nodes.push(piece);
  const sound = new Set<Syntax.Expression>();
  for (const node of nodes.reverse()) {
    const isSound = node.kind === "name" ? scopes.find(node.name) : operandsOf(node)?.every((each) => sound.has(each));
    if (isSound) sound.add(node);
  }
  const pieces: Syntax.Expression[] = [];
  const pending = parts.toReversed();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (sound.has(node)) pieces.push(node);
    else for (const piece of piecesOf(node).toReversed()) pending.push(piece);
  }
  return pieces;
}

export function checkFragments(checker: Checker, { span, parts, isDoubtful }: Syntax.InvalidExpression): Expression {
  const check = (pieces: readonly Syntax.Expression[]) => pieces.map((piece) => checker.expression(piece));
  // An unknown name in damaged text may be a callee, or no name at all, so it draws no message.
  const checked = isDoubtful
    ? checker.reporter.muted(() => check(soundPieces(checker, parts)))
    : check(parts.filter((part) => part.kind !== "name" || checker.scopes.find(part.name)));
  return { ...invalid(span), parts: checked };
}
