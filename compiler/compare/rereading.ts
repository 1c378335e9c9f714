/** Places that read an object's bytes as another type. No experiment can switch those, so the values must tell. */

import type { OrdinarySymbol } from "../check/symbols.ts";
import { asConverted } from "../check/tree-outline.ts";
import { asWritten } from "../check/walk.ts";
import type { Compilation } from "../compile.ts";
import { typesAlong } from "../explain/flow.ts";
import { spanContains } from "../source/span.ts";
import { byteOrder } from "./abi-rule.ts";
import { castsToOtherSize, castsToOtherWidth, readsMixedUnion, readsResizedUnion } from "./abi-rules.ts";
import { type Both, type Disagreement, pairTerms } from "./places.ts";
import { isInput, type Result, type Term } from "./results.ts";

export interface Rereading {
  /** The results that read the bytes, and make use of them. */
  readonly readers: readonly Both<Result>[];
  /** Those that may only hand a difference on: a byte that is copied, or a union that is read as it was written. */
  readonly carriers: readonly Both<Result>[];
}

/** `left` is the compilation that the results' left sides come from. */
export function rereadingAt(
  { place, decidedAt }: Disagreement,
  results: readonly Both<Result>[],
  left: Compilation,
): Rereading | undefined {
  if (place.family !== "abi") return undefined;
  const around = results.filter((result) => spanContains(result.left.whole.chain.span, decidedAt[0]));
  const terms = around.flatMap(pairTerms).filter((term) => decidedAt.includes(term.left.chain.span));
  const [readsUnion, castsPointer] =
    place.rule === byteOrder.id ? [readsMixedUnion, castsToOtherWidth] : [readsResizedUnion, castsToOtherSize];
  if (terms.some((term) => readsUnion(term.left.visit.node, term.right.visit.node)))
    return { readers: [], carriers: around };
  const casts = terms.filter((term) => castsPointer(term.left.visit.node, term.right.visit.node));
  if (casts.length === 0) return undefined;
  const holders = new Set(casts.map((term) => holderOf(term.left, left)));
  const usesHolder = ({ visit: { node } }: Term): boolean => node.kind === "name" && holders.has(node.symbol);
  const all = [...around, ...results.filter((result) => result.left.terms.some(usesHolder))];
  return { readers: all.filter((result) => !copiesByte(result)), carriers: all.filter(copiesByte) };
}

const copiesByte = ({ left: { whole } }: Both<Result>): boolean =>
  isInput(whole) && typesAlong(whole.chain).every(({ size }) => size === 1);

/** The variable or parameter that receives a value. */
export function holderOf({ visit }: Pick<Term, "visit">, { analyses }: Compilation): OrdinarySymbol | undefined {
  const converted = asConverted(visit);
  const node = converted.parent?.node;
  if (node?.kind === "declarator") return node.symbol;
  if (node?.kind === "assignment") return node.target.kind === "name" ? node.target.symbol : undefined;
  if (node?.kind !== "call") return undefined;
  const callee = asWritten(node.callee);
  if (callee.kind !== "name") return undefined;
  const definition = analyses
    .flatMap(({ checked }) => checked.unit.items)
    .find((item) => item.kind === "function" && item.symbol.name === callee.symbol.name);
  return definition?.kind === "function"
    ? definition.parameters[node.arguments.indexOf(converted.node)]?.symbol
    : undefined;
}
