import type { Abi } from "../../../runtime/isa/abi.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Directive, Expression, FunctionDefinition, Statement, StaticObject } from "../../check/tree.ts";
import type { VariableLength } from "../../check/types.ts";
import type { SharingRules } from "../sharing.ts";
import type { Maker } from "./maker.ts";
import { type Originals, rewrite } from "./rewrite.ts";

export interface OutlineSettings {
  readonly abi: Abi;
  readonly observe: boolean;
}

/** What outlining adds to a unit. */
export class Additions {
  readonly functions: FunctionDefinition[] = [];
  /** By name. */
  readonly objects = new Map<string, StaticObject>();
  readonly originals: Originals = new Map();
  private lengthCount = 0;

  /** The checker's are numbered upwards from 0. */
  newLength(): VariableLength {
    return { id: -++this.lengthCount, text: "*" };
  }
}

/** One construct on its way to plain C. Those inside it have gone before. */
export interface Expansion {
  /** As the checker made it. */
  readonly directive: Directive;
  /** Its statement, which holds no directive any more. */
  readonly body: Statement;
  /** The constructs around it, the outermost first. */
  readonly enclosing: readonly Directive[];
  readonly owner: FunctionDefinition;
  readonly rules: SharingRules;
  readonly additions: Additions;
  /** Gives what it makes the span of the pragma. */
  readonly make: Maker;
  readonly observe: boolean;
}

/** What is to stand for a variable. It is given a maker with the span of the name. */
export type Substitution = ReadonlyMap<ObjectSymbol, (make: Maker) => Expression>;

export function substitute<Root extends Statement | Expression>(
  { make, additions }: Pick<Expansion, "make" | "additions">,
  root: Root,
  substitution: Substitution,
): Root {
  if (substitution.size === 0) return root;
  return rewrite(
    root,
    (node) =>
      (node.kind === "name" && node.symbol.kind === "object" && substitution.get(node.symbol)?.(make.at(node.span))) ||
      node,
    additions.originals,
  );
}

/** A new automatic variable with the name and the type of another. */
export const copyOf = ({ name, span, type, alignment }: ObjectSymbol, make: Maker): ObjectSymbol => ({
  ...make.variable(name, type, span),
  alignment,
});
