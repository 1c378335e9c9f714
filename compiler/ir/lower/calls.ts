import type { Call, Expression } from "../../check/tree.ts";
import type { CType } from "../../check/types.ts";
import type { Argument, CallResult, Call as IrCall } from "../ir.ts";
import { slotAddress } from "./builder.ts";
import { probeCall } from "./check-probes.ts";
import type { Lowering, Value } from "./context.ts";
import { isAggregate, shapeOf, valueTypeOf } from "./representation.ts";

const returnsTwice = /^_*(sig)?setjmp$/;

export const lowerArgument = (lowering: Lowering, expression: Expression): Argument =>
  isAggregate(expression.type)
    ? { kind: "aggregate", address: lowering.aggregate(expression), shape: shapeOf(expression.type) }
    : { kind: "scalar", value: lowering.scalar(expression) };

/** C leaves the order open. GCC for x86-64 starts with the last. */
function lowerArguments(lowering: Lowering, list: readonly Expression[]): Argument[] {
  const lower = (argument: Expression): Argument => lowerArgument(lowering, argument);
  return lowering.abi.followsGcc ? list.toReversed().map(lower).reverse() : list.map(lower);
}

export function lowerCall(lowering: Lowering, call: Call): Value {
  const { code } = lowering;
  const callee = lowerCallee(lowering, call.callee);
  const passed = lowerArguments(lowering, call.arguments);
  const result = resultFor(lowering, call.type);
  const { parameters, variadic } = call.signature;
  if (callee.kind === "symbol" && returnsTwice.test(callee.symbol)) lowering.callsSetjmp = true;
  probeCall(lowering, call, callee, passed);
  code.emit({
    op: "call",
    callee,
    arguments: passed,
    namedCount: parameters?.length,
    variadic,
    result,
    span: code.span,
  });
  return result?.kind === "aggregate" ? slotAddress(result.slot) : result?.register;
}

function lowerCallee(lowering: Lowering, callee: Expression): IrCall["callee"] {
  const named = callee.kind === "conversion" && callee.reason === "function-decay" ? callee.operand : undefined;
  if (named?.kind === "name") return { kind: "symbol", symbol: lowering.data.nameOf(named.symbol, named.span) };
  return { kind: "pointer", value: lowering.scalar(callee) };
}

function resultFor({ code, frame }: Lowering, type: CType): CallResult | undefined {
  if (type.kind === "void") return undefined;
  if (isAggregate(type)) return { kind: "aggregate", slot: frame.temporary(type), shape: shapeOf(type) };
  return { kind: "scalar", register: code.newRegister(valueTypeOf(type)) };
}
