/** Tells the debugger which variables index which arrays in a function. */
import type { DebugSubscript } from "../../../runtime/isa/debug-info.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Expression, For, Statement } from "../../check/tree.ts";
import { asWritten, type Node, walk } from "../../check/walk.ts";
import type { Lowering } from "./context.ts";
import { DebugExpressions } from "./debug-expressions.ts";
import type { DebugTypes } from "./debug-types.ts";
import { expressionText, variableBehind } from "./expression-text.ts";

/** A longer index would not fit on a marker. */
const longestText = 16;
const mostSubscripts = 200;

export function subscriptsIn(
  { observe, data: { debugTypes: types }, textOf }: Lowering,
  body: Statement,
): DebugSubscript[] {
  if (!observe || !types) return [];
  const loops: { readonly loop: For; readonly counters: readonly ObjectSymbol[] }[] = [];
  const uses: { readonly node: Node; readonly pointer: Expression; readonly index: Expression }[] = [];
  walk(body, {
    enter: (node) => {
      if (node.kind === "for") loops.push({ loop: node, counters: countersOf(node) });
      const element = elementOf(node);
      if (element && element.index.kind !== "integer" && uses.length < mostSubscripts) uses.push({ node, ...element });
      return node.kind !== "sizeof";
    },
  });
  const expressions = new DebugExpressions(types, textOf);
  return uses.flatMap(({ node: { span }, pointer, index: written }): DebugSubscript[] => {
    const index = withoutChange(written);
    const variables = variablesIn(index);
    const text = expressionText(index, textOf).replaceAll(" ", "");
    const members = membersOf(asWritten(pointer), index, types);
    if (variables.length === 0 || (text.length > longestText && !members)) return [];
    const counting = loops.filter(({ counters }) => counters.some((each) => variables.includes(each)));
    const spans = counting.map(({ loop }) => loop.span);
    const within = spans.findLast(({ start, end }) => start <= span.start && span.end <= end);
    const isPlain = ["name", "member", "subscript", "dereference"].includes(index.kind);
    const described = { pointer: expressions.describe(pointer), index: expressions.describe(index) };
    return [{ span, ...described, text, isPlain, within, except: within ? [] : spans, members }];
  });
}

function elementOf(node: Node): { pointer: Expression; index: Expression } | undefined {
  const sum = node.kind === "dereference" && node.operand.kind === "pointer-offset" ? node.operand : undefined;
  const element = node.kind === "subscript" ? node : sum?.operator === "+" ? sum : undefined;
  return element && { pointer: element.pointer, index: element.index };
}

/** The variables to which the loop gives their first values. */
function countersOf({ start }: For): ObjectSymbol[] {
  if (start?.kind === "declaration")
    return start.declarators.flatMap(({ symbol }) => (symbol.kind === "object" ? symbol : []));
  const counters: ObjectSymbol[] = [];
  if (!start) return counters;
  walk(start, {
    enter: (node) => {
      const target = node.kind === "assignment" ? node.target : undefined;
      if (target?.kind === "name" && target.symbol.kind === "object") counters.push(target.symbol);
      return true;
    },
  });
  return counters;
}

/** In `stack[top++]` it is `top` that is the index. */
function withoutChange(index: Expression): Expression {
  const written = asWritten(index);
  return written.kind === "update" || written.kind === "assignment" ? written.target : written;
}

function variablesIn(expression: Expression): ObjectSymbol[] {
  const variables: ObjectSymbol[] = [];
  walk(expression, {
    enter: (node) => {
      if (node.kind === "name" && node.symbol.kind === "object") variables.push(node.symbol);
      return node.kind !== "sizeof";
    },
  });
  return variables;
}

function membersOf(array: Expression, index: Expression, types: DebugTypes): DebugSubscript["members"] {
  if (array.kind !== "member" || index.kind !== "member") return undefined;
  const [holder, other] = [array, index].map(({ object }) => variableBehind(asWritten(object))?.symbol);
  if (!holder || holder !== other) return undefined;
  const { type } = array.object;
  const record = types.describe(type.kind === "pointer" ? type.target : type);
  return { record, array: array.member.name, index: index.member.name };
}
