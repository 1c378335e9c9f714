/** What the pragmas that advise the auto-parallelizer say about one function. */
import type { ObjectSymbol, OrdinarySymbol } from "../../check/symbols.ts";
import { sameSpan } from "../../source/span.ts";
import type { Hint } from "../check/state.ts";
import type { Dependence } from "./dependence.ts";
import type { Loop } from "./verdict.ts";

const switches = ["concurrentize", "no concurrentize", "noconcurrentize"];

export class Advice {
  readonly isOff: boolean;
  readonly permutations: ReadonlySet<ObjectSymbol>;
  readonly harmlessFunctions: ReadonlySet<OrdinarySymbol>;
  private readonly own: readonly Hint[];

  constructor(hints: readonly Hint[], functionName: string) {
    this.own = hints.filter((hint) => hint.function === functionName);
    const inForce = [...hints.filter((hint) => hint.function === undefined), ...this.own];
    const named = (name: Hint["name"], among: readonly Hint[]): OrdinarySymbol[] =>
      among.flatMap((hint) => (hint.name === name ? hint.symbols : []));
    this.isOff = inForce.findLast(({ name }) => switches.includes(name))?.name.startsWith("no") ?? false;
    this.permutations = new Set(named("permutation", inForce).filter((symbol) => symbol.kind === "object"));
    this.harmlessFunctions = new Set(named("no side effects", hints));
  }

  on(loop: Loop, name: Hint["name"]): Hint | undefined {
    return this.own.find((hint) => hint.name === name && hint.statement && sameSpan(hint.statement, loop.span));
  }

  prefers(loop: Loop): boolean {
    return Boolean(this.on(loop, "concurrent") ?? this.on(loop, "prefer concurrent"));
  }

  ignoredDependences(loop: Loop, isInnermost: boolean): Dependence[] {
    if (isInnermost && this.on(loop, "ivdep")) return ["assumed", "distance"];
    return this.on(loop, "concurrent") ? ["assumed"] : [];
  }
}
