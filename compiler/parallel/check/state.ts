import type { DeclaredDistribution } from "../../../runtime/isa/distribution.ts";
import type { OrdinarySymbol } from "../../check/symbols.ts";
import type { DataItem, Directive } from "../../check/tree.ts";
import type { Pragma } from "../../preprocess/token.ts";
import type { Span } from "../../source/span.ts";
import type { DirectiveName } from "../syntax/vocabulary.ts";
import type { Clause, WrittenDirective } from "../syntax/written.ts";

/** A pragma that advises the auto-parallelizer. */
export interface Hint {
  readonly name: DirectiveName;
  readonly span: Span;
  /** The functions of `no side effects`, or the arrays of `permutation`. */
  readonly symbols: readonly OrdinarySymbol[];
  /** The name of the function that holds it. Undefined at file scope. */
  readonly function: string | undefined;
  /** The statement that comes next. */
  readonly statement: Span | undefined;
}

/** A construct whose statement is being checked. */
export interface OpenConstruct extends WrittenDirective {
  readonly data: readonly DataItem[];
}

/** What the checker remembers of the pragmas that it has passed. */
export class ParallelState {
  readonly hints: Hint[] = [];
  readonly distributions: DeclaredDistribution[] = [];
  /** The distributions outside any function. */
  readonly atFileScope: Directive[] = [];
  /** The outermost first. */
  readonly open: OpenConstruct[] = [];
  /** From `#pragma set`. */
  readonly fileSettings: Clause[] = [];
  readonly seen = new Set<Pragma>();
  function = new FunctionPragmas();
  hasWarnedOfMissingFlag = false;
}

export class FunctionPragmas {
  readonly settings: Clause[] = [];
  hasConstructs = false;
  /** The latest gate directive. */
  gate: "none" | "entered" | "left" = "none";
}
