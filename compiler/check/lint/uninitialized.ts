/** Reads of a local variable that certainly has no value yet. Whatever is only likely is left to the run-time check. */
import type { Span } from "../../source/span.ts";
import { isScalar } from "../classify.ts";
import { usedBeforeSet } from "../messages/lint-flow.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { Declaration, FunctionDefinition, Name } from "../tree.ts";
import { isExpression, isLoop, type Node, walk } from "../walk.ts";
import { hasMessage, type Linter } from "./context.ts";

interface Unset {
  /** How many nodes lie around its declaration. A loop among those makes the variable anew in each round. */
  readonly depth: number;
  firstRead?: Span;
  /** A loop that may skip the read in its first round, and set the variable for a later one. */
  excusingLoop?: Node;
}

export function lintUninitialized(linter: Linter, { body }: FunctionDefinition): void {
  const search = new Search();
  walk(body, {
    enter: (node, ancestors) => search.enter(node, ancestors),
    leave: (node, ancestors) => search.leave(node, ancestors),
  });
  for (const [variable, span] of search.findings()) {
    if (!hasMessage(linter, span)) linter.reporter.report(usedBeforeSet, { span, variable });
  }
}

/** Goes through a function in the order of its text. */
class Search {
  private readonly unset = new Map<ObjectSymbol, Unset>();
  /** Read before the first place that sets them. */
  private readonly setTooLate = new Map<ObjectSymbol, Span>();
  private readonly initializers = new Map<Node, ObjectSymbol>();
  private runsOutOfOrder = false;
  private hasContinue = false;

  *findings(): Generator<[ObjectSymbol, Span]> {
    for (const [variable, { firstRead }] of this.unset) if (firstRead) yield [variable, firstRead];
    // A goto, or another thread, can make later text run earlier.
    if (!this.runsOutOfOrder) yield* this.setTooLate;
  }

  enter(node: Node, ancestors: readonly Node[]): boolean {
    if (node.kind === "goto" || node.kind === "computed-goto" || node.kind === "directive") this.runsOutOfOrder = true;
    else if (node.kind === "continue") this.hasContinue = true;
    else if (node.kind === "declaration") this.declare(node, ancestors.length);
    else if (node.kind === "name") this.use(node, ancestors);
    const isSkipped = node.kind === "sizeof" || (this.unset.size === 0 && isExpression(node));
    if (isSkipped) this.leave(node, ancestors);
    return !isSkipped;
  }

  leave(node: Node, ancestors: readonly Node[]): void {
    if (node.kind === "assignment" && node.target.kind === "name") this.set(node.target.symbol, ancestors);
    const initialized = ancestors.at(-1)?.kind === "declaration" && this.initializers.get(node);
    if (initialized) this.set(initialized, ancestors);
  }

  private declare({ declarators }: Declaration, depth: number): void {
    for (const { symbol, initializer } of declarators) {
      if (
        symbol.kind !== "object" ||
        symbol.storage === "static" ||
        symbol.isCaptured ||
        !isScalar(symbol.type) ||
        symbol.type.isVolatile
      )
        continue;
      const value = initializer?.stores.at(0)?.value;
      if (value) this.initializers.set(value, symbol);
      if (value || !initializer) this.unset.set(symbol, { depth });
    }
  }

  private use(name: Name, ancestors: readonly Node[]): void {
    const state = name.symbol.kind === "object" ? this.unset.get(name.symbol) : undefined;
    if (!state) return;
    const parent = ancestors[ancestors.length - 1];
    const isDiscarded = parent.kind === "expression" || (parent.kind === "conversion" && parent.type.kind === "void");
    if (parent.kind === "address" || (parent.kind === "builtin" && parent.builtin === "va_start")) {
      this.set(name.symbol, ancestors);
    } else if (!state.firstRead && !isDiscarded && !(parent.kind === "assignment" && parent.target === name)) {
      state.firstRead = name.span;
      state.excusingLoop = this.excusingLoop([...ancestors.slice(state.depth), name]);
    }
  }

  private set(symbol: Name["symbol"], ancestors: readonly Node[]): void {
    if (symbol.kind !== "object") return;
    const { firstRead, excusingLoop } = this.unset.get(symbol) ?? {};
    this.unset.delete(symbol);
    if (firstRead && !(excusingLoop && ancestors.includes(excusingLoop))) this.setTooLate.set(symbol, firstRead);
  }

  /** `path` leads from the declaration's block down to the read. */
  private excusingLoop(path: readonly Node[]): Node | undefined {
    const start = path.findIndex(isLoop);
    if (start < 0) return undefined;
    const inside = path.slice(start + 1);
    const maySkip =
      this.hasContinue || inside.some((node, index) => index > 0 && isOptionalPart(inside[index - 1], node));
    return maySkip ? path[start] : undefined;
  }
}

function isOptionalPart(parent: Node, child: Node): boolean {
  switch (parent.kind) {
    case "if":
    case "conditional":
    case "while":
      return child !== parent.condition;
    case "for":
      return child === parent.body || child === parent.step;
    case "switch":
      return child === parent.body;
    case "logical":
      return child === parent.right;
    default:
      return parent.kind === "do";
  }
}
