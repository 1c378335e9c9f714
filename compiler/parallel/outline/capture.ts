/** Moves a statement into a function of its own, which finds the outer variables through one record: its context. */

import { voidType } from "../../check/basic-types.ts";
import { outerLengths } from "../../check/outer-lengths.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Expression, LengthBinding, Statement } from "../../check/tree.ts";
import { referenceName } from "../../names/made-up-names.ts";
import { declaredVariables, variablesIn } from "../sharing.ts";
import { copyOf, type Expansion, substitute } from "./context.ts";
import { byte, functionType, type Maker, type Step } from "./maker.ts";

export interface Captured {
  /** Declares the context and fills it. */
  readonly setUp: readonly Step[];
  readonly context: Expression;
  readonly function: Expression;
}

/** The automatic variables that the statement uses but does not declare. */
export function outerVariables(statement: Statement): ObjectSymbol[] {
  const declared = declaredVariables(statement);
  return [...variablesIn(statement)].filter((symbol) => symbol.storage === "automatic" && !declared.has(symbol));
}

/** The context holds the values of the variables in `byValue`, and the addresses of the other outer ones. */
export function capture(expansion: Expansion, statement: Statement, byValue: ReadonlySet<ObjectSymbol>): Captured {
  const { make, directive, owner, additions } = expansion;
  const lengths = outerLengths([statement]);
  const copied = [...variablesIn(statement)].filter((symbol) => byValue.has(symbol));
  const shared = outerVariables(statement).filter((symbol) => !byValue.has(symbol));
  const values = [
    ...lengths.map((length) => make.sizeOf({ kind: "array", element: byte, length })),
    ...copied.map((symbol) => make.name(symbol)),
    ...shared.map((symbol) => make.address(make.name(symbol))),
  ];
  const record = make.record(values.map(({ type }, position) => ({ name: `captured${position}`, type })));
  const context = make.temporary("context", record);
  const parameter: ObjectSymbol = { ...make.temporary("context", make.pointerTo(record)), isParameter: true };
  const received = values.map((_, position) => make.member(make.name(parameter), position));

  const bindings = lengths.map((length, position): LengthBinding => ({ length, value: received[position] }));
  const steps: Step[] = [];
  const substitution = new Map<ObjectSymbol, (at: Maker) => Expression>();
  for (const [position, symbol] of [...copied, ...shared].entries()) {
    const value = received[lengths.length + position];
    const isCopy = position < copied.length;
    // Only a parameter's `restrict` counts for the optimizer, so the copy of one stays one.
    const isParameter = symbol.isParameter && !expansion.observe;
    const local = isCopy
      ? { ...copyOf(symbol, make), isParameter }
      : make.variable(referenceName(symbol.name), value.type, symbol.span);
    steps.push(make.declare(local), make.copy(make.name(local), value));
    substitution.set(symbol, (at) => (isCopy ? at.name(local) : at.dereference(at.name(local))));
  }

  const type = functionType(voidType, [parameter.type]);
  // Observers read the name, to show the function as a part of its owner and to advise in the directive's own terms.
  const region = directive.family === "openmp" ? "parallel" : "parallel.sgi";
  const kind = directive.construct.kind === "task" ? "task" : region;
  const symbol = make.function(`${owner.symbol.name}.${kind}.${additions.functions.length + 1}`, type, "internal");
  additions.functions.push({
    kind: "function",
    span: directive.span,
    symbol,
    type,
    parameters: [{ symbol: parameter, passedAs: parameter.type }],
    lengths: bindings,
    body: make.block([...steps, substitute(expansion, statement, substitution)], directive.span),
    isInlineDefinition: false,
  });
  const fill = values.map((value, position) => make.copy(make.member(make.name(context), position), value));
  return { setUp: [make.declare(context), ...fill], context: make.name(context), function: make.name(symbol) };
}
