import type { Abi } from "../../../runtime/isa/abi.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Declarator, Expression, FunctionDefinition, ParameterDefinition, Statement } from "../../check/tree.ts";
import type { CType } from "../../check/types.ts";
import type { Address, BasicBlock, Binding, IrFunction, Operand, Parameter } from "../ir.ts";
import { constant } from "../operands.ts";
import { Builder } from "./builder.ts";
import { markDiscarded, probeEntry } from "./check-probes.ts";
import {
  asAddress,
  asOperand,
  type Lowering,
  type LowerSettings,
  type PendingUpdate,
  type Place,
  type Sites,
  type Use,
  type Value,
} from "./context.ts";
import { convertValue } from "./conversions.ts";
import { lowerExpression } from "./expressions.ts";
import { Frame } from "./frame.ts";
import { JumpTargets } from "./jump-targets.ts";
import { placeAt, write } from "./memory.ts";
import { linkNameOf } from "./nested-functions.ts";
import { leadingOperand, lowerBranch } from "./operators.ts";
import { lowerPlace } from "./places.ts";
import { bindLengths } from "./pointers.ts";
import { probeValue } from "./probes.ts";
import { isAggregate, shapeOf, valueTypeOf } from "./representation.ts";
import { addressedIn } from "./sequencing.ts";
import { lowerReturn, lowerStatement } from "./statements.ts";
import { subscriptsIn } from "./subscripts.ts";
import type { UnitData } from "./unit-data.ts";

/** Ties the parts together, and keeps the builder's span on the node being lowered. */
class FunctionLowering implements Lowering {
  readonly abi: Abi;
  readonly observe: boolean;
  readonly alias: LowerSettings["alias"];
  readonly textOf: LowerSettings["textOf"];
  readonly followsFloatEnvironment: boolean | undefined;
  readonly code: Builder;
  readonly frame: Frame;
  readonly targets: JumpTargets;
  readonly uses = new Map<Expression, Use>();
  readonly rivals: Lowering["rivals"] = new Map();
  readonly addressed: Lowering["addressed"];
  readonly updates: PendingUpdate[] = [];
  readonly aliasGroups = new Map<ObjectSymbol, number>();
  readonly hasResult: boolean;
  callsSetjmp = false;
  readonly guarded: Declarator[] = [];
  tested: Value;
  /** The link of a chain that was lowered last, and that the next link is about to ask for. */
  private lastLink: { readonly expression: Expression; readonly value: Value } | undefined;

  constructor(
    { symbol, type, span, body }: FunctionDefinition,
    readonly data: UnitData,
    readonly sites: Sites | undefined,
    readonly defaultResult: Operand | undefined,
    settings: LowerSettings,
  ) {
    this.abi = settings.abi;
    this.observe = settings.observe;
    this.alias = settings.alias;
    this.textOf = settings.textOf;
    let addressed: ReturnType<Lowering["addressed"]> | undefined;
    this.addressed = () => (addressed ??= addressedIn(body));
    this.followsFloatEnvironment = settings.followsFloatEnvironment;
    this.hasResult = type.result.kind !== "void";
    this.code = new Builder(settings.abi.pointerSize === 8 ? "i64" : "i32", symbol.span);
    this.frame = new Frame(this.code, span, data.debugTypes, settings.abi.stackAlignment, settings.observe);
    this.targets = new JumpTargets(this.code, this.guarded);
  }

  /** A chain such as `a + b + c` is lowered by a loop, from the inside out: recursion would overflow a worker's stack. */
  value(expression: Expression): Value {
    const { lastLink } = this;
    this.lastLink = undefined;
    if (lastLink?.expression === expression) return lastLink.value;
    const early = this.updates.at(-1)?.right;
    if (early?.expression === expression) return early.value;
    const outer = this.code.span;
    const chain: Expression[] = [];
    for (let link: Expression | undefined = expression; link; link = leadingOperand(link)) {
      if (link.kind === "comma") markDiscarded(this, link.left);
      chain.push(link);
    }
    let value: Value;
    for (let link = chain.pop(); link; link = chain.pop()) {
      this.code.span = link.span;
      value = lowerExpression(this, link);
      probeValue(this, link, value);
      this.lastLink = chain.length > 0 ? { expression: link, value } : undefined;
    }
    this.code.span = outer;
    return value;
  }

  scalar(expression: Expression): Operand {
    return asOperand(this.value(expression));
  }

  aggregate(expression: Expression): Address {
    return asAddress(this.value(expression));
  }

  place(expression: Expression): Place {
    const outer = this.code.span;
    this.code.span = expression.span;
    const place = lowerPlace(this, expression);
    this.code.span = outer;
    return place;
  }

  branch(expression: Expression, whenTrue: BasicBlock, whenFalse: BasicBlock): void {
    const outer = this.code.span;
    this.code.span = expression.span;
    lowerBranch(this, expression, whenTrue, whenFalse);
    this.code.span = outer;
  }

  statement(statement: Statement): void {
    const outer = this.code.span;
    this.code.span = statement.span;
    lowerStatement(this, statement);
    this.code.span = outer;
  }
}

export function lowerFunction(
  definition: FunctionDefinition,
  data: UnitData,
  sites: Sites | undefined,
  settings: LowerSettings,
): IrFunction {
  const { symbol, type, body } = definition;
  // Falling off the end of main gives status 0 in every mode, and so does a main declared void.
  const givesStatus = symbol.name === "main" && (type.result.kind === "void" || type.result.kind === "integer");
  const result = givesStatus && type.result.kind === "void" ? "i32" : resultOf(type.result);
  const defaultResult = givesStatus ? constant(result === "i64" ? "i64" : "i32", 0) : undefined;
  data.debugTypes?.forgetLengths();
  const lowering = new FunctionLowering(definition, data, sites, defaultResult, settings);
  const { code, frame } = lowering;

  const parameters = definition.parameters.map((parameter) => receive(lowering, parameter));
  bindLengths(lowering, definition.lengths);
  lowering.statement(body);
  lowerReturn(lowering, { value: undefined, span: { ...body.span, start: body.span.end - 1 } });
  probeEntry(lowering, definition, subscriptsIn(lowering, body));

  const blocks = code.finish();
  for (const block of blocks) block.instructions = block.instructions.filter((instruction) => frame.keeps(instruction));
  return {
    name: linkNameOf(symbol),
    binding: bindingOf(definition),
    span: symbol.span,
    parameters,
    variadic: type.variadic,
    result,
    returnsTwice: lowering.callsSetjmp,
    alignment: symbol.alignment,
    isReplaceable: symbol.isWeak,
    registers: code.registers,
    slots: code.slots,
    blocks,
    blockCount: code.blockCount,
  };
}

function resultOf(type: CType): IrFunction["result"] {
  if (type.kind === "void") return undefined;
  return isAggregate(type) ? shapeOf(type) : valueTypeOf(type);
}

function bindingOf({ symbol, isInlineDefinition }: FunctionDefinition): Binding {
  if (symbol.linkage === "internal") return "local";
  return isInlineDefinition || symbol.isWeak ? "weak" : "global";
}

/** An old-style definition receives its parameters promoted, and converts them back. */
function receive(lowering: Lowering, { symbol, passedAs, isCaptured }: ParameterDefinition): Parameter {
  const { code, frame } = lowering;
  if (isCaptured) return { kind: "scalar", register: frame.capture(symbol) };
  if (isAggregate(passedAs)) return { kind: "aggregate", slot: frame.slotOf(symbol), shape: shapeOf(passedAs) };
  const register = code.newRegister(valueTypeOf(passedAs));
  write(
    lowering,
    placeAt(symbol.type, frame.addressOf(symbol)),
    convertValue(lowering, register, passedAs, symbol.type),
  );
  return { kind: "scalar", register };
}
