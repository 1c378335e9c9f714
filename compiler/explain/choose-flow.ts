import { type Span, spanContains } from "../source/span.ts";
import type { FlowPair } from "./conversions.ts";
import type { Chain } from "./flow.ts";

export interface ChosenFlow {
  readonly pair: FlowPair;
  /** False when there is no expression at the cursor, and the most interesting one stands in. */
  readonly isAtCursor: boolean;
}

/** The innermost flow around the selection; else the most interesting one on its line; else in the whole file. */
export function chooseFlow(
  pairs: readonly FlowPair[],
  selection: Span | undefined,
  line: number | undefined,
): ChosenFlow | undefined {
  const around = pairs.filter(({ here }) => selection && spanContains(here.reach, selection));
  const narrowest = around.reduce((least, pair) => Math.min(least, widthOf(pair)), Number.POSITIVE_INFINITY);
  const onLine = pairs.filter((pair) => pair.line === line && pair.here.reach.file === selection?.file);
  const near = mostInteresting(around.filter((pair) => widthOf(pair) === narrowest)) ?? mostInteresting(onLine);
  const pair = near ?? mostInteresting(pairs);
  return pair && { pair, isAtCursor: near !== undefined };
}

/** The flow that draws an expression's conversions: the operation that it is an operand of, or else its own. */
export const flowShowing = (pairs: readonly FlowPair[], site: string): FlowPair | undefined =>
  pairs.find(({ here }) => here.operation?.operands.some((operand) => operand.site === site)) ??
  flowProducing(pairs, site);

export const flowProducing = (pairs: readonly FlowPair[], site: string): FlowPair | undefined =>
  pairs.find(({ here }) => here.result.site === site);

const widthOf = ({ here: { reach } }: FlowPair): number => reach.end - reach.start;

function mostInteresting(pairs: readonly FlowPair[]): FlowPair | undefined {
  return pairs.reduce<FlowPair | undefined>(
    (best, pair) => (best && interestOf(best) >= interestOf(pair) ? best : pair),
    undefined,
  );
}

/** A difference between dialects teaches most, then a value that can change, then any conversion of a number. */
function interestOf({ here, other, differs }: FlowPair): number {
  const chains = [here, other].flatMap((flow): Chain[] =>
    flow ? [...(flow.operation?.operands ?? []), flow.result] : [],
  );
  const steps = chains.flatMap((chain) => chain.steps).filter(({ type }) => type.class !== "pointer");
  const isRisky = steps.some(({ risk }) => risk);
  return (differs ? 100 : 0) + (here.operation && steps.length > 0 ? 40 : 0) + (isRisky ? 30 : 0) + steps.length;
}
