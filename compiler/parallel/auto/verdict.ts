import type { ObjectSymbol } from "../../check/symbols.ts";
import type { DataItem, DoWhile, For, While } from "../../check/tree.ts";
import type { Span } from "../../source/span.ts";
import type { StandardLoop } from "./subscripts.ts";

export type Loop = For | While | DoWhile;

export interface Reference {
  readonly name: string;
  readonly span: Span;
}

/** A reason why a loop stays serial. */
export type Obstacle =
  | { readonly kind: "too-small" | "early-exit" | "pragma" | "bounds" | "contained" }
  | ({ readonly kind: "call" | "scalar" | "rounding" | "last-value" } & Reference)
  /** `mayAlias`: only a pointer that might point anywhere joins the two. */
  | { readonly kind: "array"; readonly from: Reference; readonly to: Reference; readonly mayAlias: boolean };

/** How a loop is shared among threads. */
export interface Sharing {
  readonly header: StandardLoop;
  readonly data: readonly DataItem[];
  /** Present if the count is not known: a team is started only when bound and start lie at least this far apart. */
  readonly leastDistance: number | undefined;
}

export type Verdict =
  | { readonly kind: "auto"; readonly loop: For; readonly sharing: Sharing }
  | { readonly kind: "manual"; readonly loop: Loop }
  | { readonly kind: "serial"; readonly loop: Loop; readonly obstacles: readonly Obstacle[] };

export interface FunctionVerdicts {
  readonly name: string;
  /** In the order of the source. */
  readonly verdicts: readonly Verdict[];
}

export const referenceTo = (symbol: ObjectSymbol | undefined, span: Span): Reference => ({
  name: symbol?.name ?? "a pointer",
  span,
});

/** The `for`, `while` or `do`. */
export const keywordOf = ({ kind, span }: Loop): Span => ({
  ...span,
  end: Math.min(span.end, span.start + kind.length),
});
