import type { Expression, TranslationUnit } from "../check/tree.ts";
import { isExpression, isImplicit, outlineOf } from "./outline.ts";

/** Names a value in the source, in a way that holds across dialects. */
export interface Site {
  /** The expression as it was written. */
  readonly site: string;
  /** How many implicit conversions have been applied to it. */
  readonly step: number;
}

/** A span alone is not enough: the nodes that a macro expands to all share one, so they are numbered. */
export function sitesOf(unit: TranslationUnit): Map<Expression, Site> {
  const sites = new Map<Expression, Site>();
  const counts = new Map<string, number>();
  for (const { node, parent } of outlineOf(unit)) {
    if (!isExpression(node) || isImplicit(node)) continue;
    const place = `${node.span.file}:${node.span.start}:${node.span.end}:${node.kind}`;
    const ordinal = counts.get(place) ?? 0;
    counts.set(place, ordinal + 1);
    const site = `${place}:${ordinal}`;
    sites.set(node, { site, step: 0 });
    for (let around = parent, step = 1; around && isImplicit(around.node); around = around.parent) {
      sites.set(around.node, { site, step: step++ });
    }
  }
  return sites;
}
