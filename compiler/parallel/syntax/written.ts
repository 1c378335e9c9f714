/** Directives as they are written, before any name in them has a meaning. */
import type { Spread } from "../../../runtime/isa/distribution.ts";
import type { AtomicForm, DataItem, DefaultSharing, ReductionOperator, Schedule, TeamSize } from "../../check/tree.ts";
import type { Expression, Identifier } from "../../parse/syntax.ts";
import type { Span } from "../../source/span.ts";
import type { DirectiveName } from "./vocabulary.ts";

export interface ListItem {
  readonly expression: Expression;
  /** OpenMP's `a[start:length]`, of which `expression` is the `a`. */
  readonly section?: { readonly start?: Expression; readonly length?: Expression };
}

export type ClauseContent =
  | {
      readonly kind: "list";
      readonly role: DataItem["role"];
      readonly operator?: ReductionOperator;
      readonly items: readonly ListItem[];
    }
  | { readonly kind: "if"; readonly value: Expression }
  | { readonly kind: "final"; readonly value: Expression }
  | { readonly kind: "chunk"; readonly value: Expression }
  | { readonly kind: "collapse"; readonly value: Expression }
  | { readonly kind: "team"; readonly size: TeamSize<Expression> }
  | { readonly kind: "schedule"; readonly schedule: Schedule; readonly chunk?: Expression }
  | { readonly kind: "default"; readonly sharing: DefaultSharing }
  | { readonly kind: "form"; readonly form: AtomicForm }
  | {
      readonly kind: "iterate";
      readonly index: Identifier;
      readonly first: Expression;
      readonly count: Expression;
      readonly step: Expression;
    }
  | { readonly kind: "nest"; readonly indices: readonly Identifier[] }
  | {
      readonly kind: "affinity";
      readonly indices: readonly Identifier[];
      readonly to: "data" | "thread";
      readonly value: Expression;
    }
  | {
      readonly kind: "spread";
      readonly array: Expression;
      readonly spreads: readonly { readonly kind: Spread["kind"]; readonly chunk?: Expression }[];
    }
  /** Undefined stands for `*`. */
  | { readonly kind: "onto"; readonly weights: readonly (Expression | undefined)[] }
  /** A `hint` changes nothing here. */
  | { readonly kind: "nowait" | "ordered" | "ordering" | "depend" | "hint" };

export type Clause = ClauseContent & { readonly name: string; readonly span: Span };

export interface WrittenDirective {
  readonly name: DirectiveName;
  span: Span;
  /** The list or the name that follows the directive's own name. */
  readonly operands: readonly Expression[];
  readonly clauses: Clause[];
  /** It is the second half of a directive such as `omp parallel for`. */
  readonly isCombined?: boolean;
}

export type ClauseOf<Kind extends Clause["kind"]> = Clause & { readonly kind: Kind };

/** A later clause replaces an earlier one of its kind. */
export const clauseOf = <Kind extends Clause["kind"]>(
  clauses: readonly Clause[],
  kind: Kind,
): ClauseOf<Kind> | undefined => clauses.findLast((clause): clause is ClauseOf<Kind> => clause.kind === kind);
