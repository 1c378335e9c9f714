/** Makes typed code, with every conversion written out as lowering wants it. */

import type { Abi } from "../../../runtime/isa/abi.ts";
import { voidType } from "../../check/basic-types.ts";
import { unqualified } from "../../check/classify.ts";
import { areCompatibleUnqualified } from "../../check/compatibility.ts";
import { isComparison } from "../../check/constant.ts";
import { alignmentOf, alignUp, sizeOf } from "../../check/measure.ts";
import type { FunctionSymbol, ObjectSymbol } from "../../check/symbols.ts";
import type { Binary, CompoundStatement, Expression, LengthBinding, Statement } from "../../check/tree.ts";
import type { CType, FunctionType, IntegerType, Member, PointerType, RecordType } from "../../check/types.ts";
import { temporaryName } from "../../names/made-up-names.ts";
import type { Span } from "../../source/span.ts";
import { type Routine, type RuntimeType, routines } from "./runtime.ts";

export const int: IntegerType = { kind: "integer", name: "int", size: 4, signed: true };
export const unsigned: IntegerType = { kind: "integer", name: "unsigned int", size: 4, signed: false };
export const wide: IntegerType = { kind: "integer", name: "long long", size: 8, signed: true };
export const unsignedWide: IntegerType = { kind: "integer", name: "unsigned long long", size: 8, signed: false };
export const byte: IntegerType = { kind: "integer", name: "unsigned char", size: 1, signed: false };

/** A number stands for a constant of whatever type is needed. */
export type Value = Expression | number;
/** An expression stands for the statement that evaluates it. */
export type Step = Statement | Expression;

export const arrayOf = (element: CType, length: number): CType => ({ kind: "array", element, length });

/** All that it makes has one span. */
export class Maker {
  /** As wide as a pointer. */
  readonly size: IntegerType;

  constructor(
    readonly abi: Abi,
    readonly span: Span,
  ) {
    this.size = abi.pointerSize === 8 ? unsignedWide : unsigned;
  }

  at(span: Span): Maker {
    return new Maker(this.abi, span);
  }

  pointerTo(target: CType): PointerType {
    return { kind: "pointer", target, size: this.abi.pointerSize };
  }

  record(fields: readonly { readonly name: string; readonly type: CType }[]): RecordType {
    const { span } = this;
    let size = 0;
    const members = fields.map(({ name, type }): Member => {
      const offset = alignUp(size, alignmentOf(type));
      size = offset + (sizeOf(type) ?? 0);
      return { name, span, type, offset };
    });
    const alignment = Math.max(1, ...fields.map(({ type }) => alignmentOf(type)));
    const layout = { members, size: alignUp(Math.max(size, 1), alignment), alignment };
    return { kind: "record", definition: { keyword: "struct", tag: undefined, span, layout } };
  }

  variable(name: string, type: CType, span = this.span): ObjectSymbol {
    return {
      kind: "object",
      name,
      span,
      type,
      storage: "automatic",
      linkage: "none",
      isParameter: false,
      isRegister: false,
    };
  }

  temporary(purpose: string, type: CType): ObjectSymbol {
    return this.variable(temporaryName(purpose), unqualified(type));
  }

  name(symbol: ObjectSymbol | FunctionSymbol): Expression {
    return { kind: "name", span: this.span, type: symbol.type, symbol };
  }

  convert(value: Value, to: CType): Expression {
    const { span } = this;
    const type = unqualified(to);
    if (typeof value === "number") {
      if (type.kind === "floating") return { kind: "floating", span, type, value, low: 0 };
      if (type.kind === "integer") return { kind: "integer", span, type, value: BigInt(value) };
      return this.convert(this.convert(value, int), type);
    }
    const operand = this.decay(value);
    return areCompatibleUnqualified(operand.type, type)
      ? operand
      : { kind: "conversion", span, type, reason: "cast", operand };
  }

  decay(operand: Expression): Expression {
    const { span } = this;
    const { type } = operand;
    if (type.kind === "array")
      return { kind: "conversion", span, type: this.pointerTo(type.element), reason: "array-decay", operand };
    if (type.kind !== "function") return operand;
    return { kind: "conversion", span, type: this.pointerTo(type), reason: "function-decay", operand };
  }

  address(operand: Expression): Expression {
    return { kind: "address", span: this.span, type: this.pointerTo(operand.type), operand };
  }

  dereference(operand: Expression): Expression {
    return { kind: "dereference", span: this.span, type: targetOf(operand), operand };
  }

  element(array: Expression, index: Value): Expression {
    const pointer = this.decay(array);
    const position = typeof index === "number" ? this.convert(index, int) : index;
    return { kind: "subscript", span: this.span, type: targetOf(pointer), pointer, index: position };
  }

  offset(pointer: Expression, index: Expression): Expression {
    return { kind: "pointer-offset", span: this.span, type: unqualified(pointer.type), operator: "+", pointer, index };
  }

  /** `object` is a record, or a pointer to one. */
  member(object: Expression, position: number): Expression {
    const arrow = object.type.kind === "pointer";
    const type = arrow ? targetOf(object) : object.type;
    const member = type.kind === "record" ? type.definition.layout?.members[position] : undefined;
    if (!member) throw new Error("A member was expected.");
    return { kind: "member", span: this.span, type: member.type, object, arrow, member, offset: member.offset };
  }

  sizeOf(measured: CType): Expression {
    return { kind: "sizeof", span: this.span, type: this.size, measured, operand: undefined };
  }

  /** Works in the type of the left operand, or in `int` if that is narrower. */
  binary(first: Expression, operator: Binary["operator"], second: Value): Expression {
    const { span } = this;
    const type = first.type.kind === "integer" && first.type.size < int.size ? int : unqualified(first.type);
    const [left, right] = [this.convert(first, type), this.convert(second, type)];
    return {
      kind: "binary",
      span,
      type: isComparison(operator) ? int : type,
      operator,
      operatorSpan: span,
      left,
      right,
    };
  }

  logical(left: Expression, operator: "&&" | "||", right: Expression): Expression {
    return { kind: "logical", span: this.span, type: int, operator, left, right };
  }

  not(operand: Expression): Expression {
    return { kind: "unary", span: this.span, type: int, operator: "!", operand };
  }

  choose(type: CType, condition: Expression, first: Value, second: Value): Expression {
    const [whenTrue, whenFalse] = [this.convert(first, type), this.convert(second, type)];
    return { kind: "conditional", span: this.span, type: unqualified(type), condition, whenTrue, whenFalse };
  }

  sequence(first: Expression, ...rest: Expression[]): Expression {
    return rest.reduce((left, right) => ({ kind: "comma", span: this.span, type: right.type, left, right }), first);
  }

  assign(target: Expression, source: Value): Expression {
    const type = unqualified(target.type);
    return { kind: "assignment", span: this.span, type, target, value: this.convert(source, type) };
  }

  /** Assignment, for arrays too. */
  copy(target: Expression, source: Expression): Expression {
    if (target.type.kind !== "array") return this.assign(target, source);
    return this.call("__copy_bytes", this.address(target), this.address(source), this.sizeOf(target.type));
  }

  call(routine: Routine, ...values: Value[]): Expression {
    const types: Record<RuntimeType, CType> = {
      void: voidType,
      int,
      wide,
      size: this.size,
      pointer: this.pointerTo(voidType),
    };
    const [result, ...parameters] = routines[routine].map((name) => types[name]);
    const signature = functionType(result, parameters);
    const callee = this.decay(this.name(this.function(routine, signature, "external")));
    const converted = values.map((value, index) => this.convert(value, parameters[index]));
    return { kind: "call", span: this.span, type: result, callee, signature, arguments: converted };
  }

  function(name: string, type: FunctionType, linkage: FunctionSymbol["linkage"]): FunctionSymbol {
    return { kind: "function", name, span: this.span, type, linkage, neverReturns: false };
  }

  declare(symbol: ObjectSymbol, value?: Value, lengths: readonly LengthBinding[] = []): Statement {
    const { span } = this;
    const { type } = symbol;
    const initializer =
      value === undefined ? undefined : { span, stores: [{ offset: 0, type, value: this.convert(value, type) }] };
    return { kind: "declaration", span, base: type, declarators: [{ span, symbol, lengths, initializer }] };
  }

  /** Adds the declaration of a temporary that holds the value to the steps, and gives the temporary. */
  keep(steps: Step[], purpose: string, value: Expression, type: CType = value.type): Expression {
    const symbol = this.temporary(purpose, type);
    steps.push(this.declare(symbol, value));
    return this.name(symbol);
  }

  /** Likewise for an array that starts with these values, and is zero after them. */
  table(
    steps: Step[],
    purpose: string,
    type: IntegerType,
    values: readonly Value[],
    length = values.length,
  ): Expression {
    const { span } = this;
    const symbol = this.temporary(purpose, arrayOf(type, length));
    const stores = values.map((value, position) => ({
      offset: position * type.size,
      type,
      value: this.convert(value, type),
    }));
    steps.push({
      kind: "declaration",
      span,
      base: type,
      declarators: [{ span, symbol, lengths: [], initializer: { span, stores } }],
    });
    return this.name(symbol);
  }

  block(steps: readonly Step[], span = this.span): CompoundStatement {
    const body = steps.map(
      (step): Statement => ("type" in step ? { kind: "expression", span: step.span, expression: step } : step),
    );
    return { kind: "block", span, body };
  }

  if(condition: Expression, steps: readonly Step[]): Statement {
    return { kind: "if", span: this.span, condition, consequent: this.block(steps), alternative: undefined };
  }

  while(condition: Expression, body: Statement, step?: Expression): Statement {
    return { kind: "for", span: this.span, start: undefined, condition, step, body };
  }
}

export const functionType = (result: CType, parameters: readonly CType[]): FunctionType => ({
  kind: "function",
  result,
  parameters: parameters.map((type) => ({ name: undefined, type })),
  variadic: false,
});

function targetOf({ type }: Expression): CType {
  if (type.kind !== "pointer") throw new Error("A pointer was expected.");
  return type.target;
}
