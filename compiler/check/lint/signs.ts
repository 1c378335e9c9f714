/** Comparisons in which a value that may be negative becomes unsigned. */
import { evaluateInteger, isComparison } from "../constant.ts";
import { signComparison } from "../messages/lint-slips.ts";
import { quoteSource } from "../quote.ts";
import type { ObjectSymbol, OrdinarySymbol } from "../symbols.ts";
import type { Binary, Expression, For, FunctionDefinition } from "../tree.ts";
import { asWritten, type Node, walk } from "../walk.ts";
import { hasMessage, isSpelledAt, type Linter } from "./context.ts";

/** How likely a value is to be negative. The constants rise with the doubt. */
const [never, perhaps, seen] = [0, 1, 2];

/** Beyond this depth nothing is known, which keeps a long chain from taking quadratic time. */
const deepestOperand = 8;

/** What is stored in each automatic variable within some code. A gap stands for a value that cannot be seen. */
type Stores = Map<ObjectSymbol, (Expression | undefined)[]>;

const variableOf = (node: Expression): OrdinarySymbol | undefined => (node.kind === "name" ? node.symbol : undefined);

function storesIn(root: Node): Stores {
  const stores: Stores = new Map();
  const note = (symbol: OrdinarySymbol | undefined, value: Expression | undefined): void => {
    if (symbol?.kind !== "object" || symbol.linkage !== "none") return;
    const values = stores.get(symbol) ?? [];
    stores.set(symbol, values);
    values.push(value);
  };
  walk(root, {
    enter: (node) => {
      if (node.kind === "assignment" || node.kind === "update") note(variableOf(node.target), node.value);
      else if (node.kind === "address") note(variableOf(node.operand), undefined);
      else if (node.kind === "declaration") {
        for (const { symbol, initializer } of node.declarators)
          for (const { value } of initializer?.stores ?? []) note(symbol, value);
      }
      return true;
    },
  });
  return stores;
}

class Signs {
  private readonly known = new Map<ObjectSymbol, number>();

  constructor(private readonly valuesOf: (symbol: ObjectSymbol) => ReturnType<Stores["get"]>) {}

  of(expression: Expression, depth = 0): number {
    const node = asWritten(expression);
    const { type } = node;
    if (type.kind !== "integer" || depth > deepestOperand) return perhaps;
    if (!type.signed || type.name === "char") return type.signed ? perhaps : never;
    const constant = evaluateInteger(node);
    if (constant !== undefined) return constant < 0n ? seen : never;
    const inner = (operand: Expression): number => Math.min(this.of(operand, depth + 1), perhaps);
    switch (node.kind) {
      case "name":
        return node.symbol.kind === "object" ? this.ofVariable(node.symbol, depth) : perhaps;
      case "current":
      case "logical":
        return never;
      case "unary":
        return node.operator === "!" ? never : perhaps;
      case "conversion":
        return inner(node.operand);
      case "update":
        return inner(node.target);
      case "conditional":
        return Math.max(inner(node.whenTrue), inner(node.whenFalse));
      case "binary":
        if (isComparison(node.operator)) return never;
        if (node.operator === "-") return perhaps;
        if (node.operator === "%" || node.operator === ">>") return inner(node.left);
        return (node.operator === "&" ? Math.min : Math.max)(inner(node.left), inner(node.right));
      default:
        return perhaps;
    }
  }

  private ofVariable(symbol: ObjectSymbol, depth: number): number {
    const values = this.valuesOf(symbol);
    let sign = this.known.get(symbol);
    if (sign !== undefined || !values) return sign ?? perhaps;
    // A variable that is computed from itself is as good as the other values that it gets.
    this.known.set(symbol, never);
    sign = values.reduce((most, value) => Math.max(most, value ? this.of(value, depth + 1) : perhaps), never);
    this.known.set(symbol, sign);
    return sign;
  }
}

function turnsUnsigned(side: Expression): boolean {
  if (side.kind !== "conversion" || side.reason !== "usual-arithmetic") return false;
  const [from, to] = [side.operand.type, side.type];
  return from.kind === "integer" && from.signed && to.kind === "integer" && !to.signed;
}

/** Whether the comparison is one for `lintSigns`. A test of equality works, since both sides wrap alike. */
export const mixesSigns = ({ operator, left, right }: Binary): boolean =>
  isComparison(operator) && operator !== "==" && operator !== "!=" && (turnsUnsigned(left) || turnsUnsigned(right));

export interface MixedComparison {
  readonly comparison: Binary;
  /** Those that it stands in, outermost first. */
  readonly loops: readonly For[];
}

/** A counter that only rises, as in `i < strlen(text)`, draws nothing. */
export function lintSigns(
  linter: Linter,
  definition: FunctionDefinition,
  comparisons: readonly MixedComparison[],
): void {
  const known = new Map<Node, Stores>();
  const storesOf = (root: Node): Stores => known.get(root) ?? (known.set(root, storesIn(root)).get(root) as Stores);
  for (const { comparison, loops } of comparisons) {
    const { span, operator, operatorSpan, left, right } = comparison;
    // A loop that starts its variable afresh does not care what other loops did with it.
    const signs = new Signs((symbol) => {
      const loop = loops.findLast(({ start }) => start && storesOf(start).has(symbol));
      const values = storesOf(loop ?? definition.body).get(symbol);
      return symbol.isParameter && !loop ? [undefined, ...(values ?? [])] : values;
    });
    const side = turnsUnsigned(left) ? left : right;
    const sign = signs.of(side);
    if (sign === never || !isSpelledAt(linter, operatorSpan, operator) || hasMessage(linter, span)) continue;
    const facts = { span: side.span, subject: quoteSource(linter, side.span, "The signed side"), type: side.type };
    linter.reporter.report(signComparison, facts, sign === seen ? "warning" : "fussy");
  }
}
