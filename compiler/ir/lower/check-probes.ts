/** The probes by which a checker follows objects and judges operations. None is emitted unless the code is observed. */

import type { DebugSubscript, PassedArgument, ProbeNote } from "../../../runtime/isa/debug-info.ts";
import { alignmentOf } from "../../check/measure.ts";
import type { ObjectSymbol } from "../../check/symbols.ts";
import type { Binary, Call, Expression, FunctionDefinition } from "../../check/tree.ts";
import type { CType, PointerType } from "../../check/types.ts";
import type { Span } from "../../source/span.ts";
import type { Address, Argument, Call as IrCall, Operand, Register } from "../ir.ts";
import { constant, isRegister } from "../operands.ts";
import { asOperand, type Lowering, type Value } from "./context.ts";
import type { DebugTypes } from "./debug-types.ts";
import { isPair, isSigned, placementAlignment } from "./representation.ts";

/** `describe` runs only when the code is observed. */
export function probe(
  { code, data }: Lowering,
  describe: (types: DebugTypes) => ProbeNote,
  values: readonly Operand[] = [],
  span: Span = code.span,
): void {
  if (data.debugTypes) code.emit({ op: "probe", note: describe(data.debugTypes), values, span });
}

/** For after the body has been lowered, when it is known whether it has labels. */
export function probeEntry(
  { code, data, targets }: Lowering,
  definition: FunctionDefinition,
  subscripts: readonly DebugSubscript[],
): void {
  const types = data.debugTypes;
  if (!types) return;
  const { type, parameters, symbol } = definition;
  const note: ProbeNote = {
    kind: "entry",
    parameters: parameters.map(({ passedAs }) => types.describe(passedAs)),
    variadic: type.variadic,
    result: types.describe(type.result),
    hasLabels: targets.hasLabels,
    subscripts,
  };
  code.atEntry(() => code.emit({ op: "probe", note, values: [], span: symbol.span }));
}

export function probeDeclaration(lowering: Lowering, symbol: ObjectSymbol): void {
  const slot = lowering.frame.slotOf(symbol);
  if (lowering.frame.isIndirect(symbol)) return;
  probe(lowering, () => ({ kind: "declaration", slot, alignment: placementAlignment(symbol.type, symbol.alignment) }));
}

/** For wherever control may have come out of a block. Leaving the function's own is a return. */
export function probeScope(lowering: Lowering): void {
  const { openScopes } = lowering.frame;
  if (openScopes.length > 1) probe(lowering, () => ({ kind: "scope", open: [...openScopes] }));
}

/** A pointer to a place that the program names, as `&` and the decay of an array give it. */
export function takeAddress(lowering: Lowering, address: Address): Register {
  const pointer = lowering.code.pointerTo(address);
  const { offset } = address;
  if (address.kind === "slot")
    probe(lowering, () => ({ kind: "local-address", slot: address.slot, offset }), [pointer]);
  if (address.kind === "symbol") {
    probe(lowering, () => ({ kind: "static-address", symbol: address.symbol, offset }), [pointer]);
  }
  return pointer;
}

export function probeOperation(lowering: Lowering, { operator, left, right }: Binary, values: [Value, Value]): void {
  const { type } = left;
  if (type.kind !== "integer") return;
  const [first, second] = values.map(asOperand);
  if (operator === "<<" || operator === ">>") {
    const isSafe = !isRegister(second) && second.value >= 0 && second.value < 8 * type.size;
    if (isSafe) return;
    const isCountSigned = isSigned(right.type);
    probe(lowering, (types) => ({ kind: "shift", type: types.describe(type), isCountSigned }), [second]);
  } else if (operator === "/" || operator === "%") {
    if (!isRegister(second) && second.value > 0) return;
    probe(lowering, (types) => ({ kind: "arithmetic", operator, type: types.describe(type) }), [first, second]);
  } else if (type.signed && (operator === "+" || operator === "-" || operator === "*")) {
    probe(lowering, (types) => ({ kind: "arithmetic", operator, type: types.describe(type) }), [first, second]);
  }
}

/** C89 3.3.6 and 3.3.8: only pointers into one object have an order and a distance. */
export function probePointerPair(lowering: Lowering, operator: string, left: Operand, right: Operand): void {
  if (operator === "==" || operator === "!=" || !isRegister(left) || !isRegister(right)) return;
  probe(lowering, () => ({ kind: "pointer-pair", operator }), [left, right]);
}

export function probeNegation(lowering: Lowering, type: CType, value: Operand): void {
  if (isSigned(type)) probe(lowering, (types) => ({ kind: "negation", type: types.describe(type) }), [value]);
}

export function probeConversion(lowering: Lowering, from: CType, to: CType, before: Value, after: Value): void {
  if (to.kind === "pointer") {
    const fromInteger = from.kind === "integer";
    if (!isRegister(asOperand(after)) || !(fromInteger || changesTarget(from, to))) return;
    const values = [asOperand(after)];
    probe(lowering, (types) => ({ kind: "to-pointer", target: types.describe(to.target), fromInteger }), values);
  } else if (to.kind === "integer" && to.name !== "_Bool") {
    if (from.kind === "floating" && !isPair(from)) {
      probe(lowering, (types) => ({ kind: "to-integer", type: types.describe(to) }), [asOperand(before)]);
    } else if (lowering.abi.pointerSize === 8 && to.size === 4 && isWideIntegral(from)) {
      probe(lowering, (types) => ({ kind: "narrowing", type: types.describe(to) }), [asOperand(after)]);
    }
  }
}

const isWideIntegral = (type: CType): boolean =>
  (type.kind === "pointer" || type.kind === "integer") && type.size === 8;

/** Whether the conversion may say something new about what is pointed to. */
function changesTarget(from: CType, { target }: PointerType): boolean {
  if (from.kind !== "pointer" || target.kind === "void" || target.kind === "function") return false;
  const old = from.target;
  if (old.kind === "record" && target.kind === "record") return old.definition !== target.definition;
  return !(old.kind === "integer" && target.kind === "integer" && old.size === target.size);
}

export function probeCall(lowering: Lowering, call: Call, callee: IrCall["callee"], passed: readonly Argument[]): void {
  const nothing = constant("i32", 0);
  const describe = (types: DebugTypes): ProbeNote => ({
    kind: "call",
    arguments: call.arguments.map((argument) => describeArgument(types, argument)),
    result: types.describe(call.type),
    usesResult: lowering.uses.get(call) !== "discarded",
    hasPrototype: call.signature.parameters !== undefined,
  });
  const values = passed.map((argument) => (argument.kind === "scalar" ? argument.value : nothing));
  probe(lowering, describe, [callee.kind === "pointer" ? callee.value : nothing, ...values]);
}

function describeArgument(types: DebugTypes, argument: Expression): PassedArgument {
  const { type, span } = argument;
  let original = argument;
  while (original.kind === "conversion" && original.operand.type.kind === "pointer") original = original.operand;
  const target = original.type.kind === "pointer" ? types.describe(original.type.target) : undefined;
  return { type: types.describe(type), alignment: alignmentOf(type), span, target };
}

/** Evaluates an expression for its effects alone. */
export function discard(lowering: Lowering, expression: Expression): void {
  markDiscarded(lowering, expression);
  lowering.value(expression);
}

/** Notes the calls whose results are lost with the expression's. It must come before they are lowered. */
export function markDiscarded(lowering: Lowering, expression: Expression): void {
  const pending = lowering.observe ? [expression] : [];
  for (const next of pending) {
    if (next.kind === "call") lowering.uses.set(next, "discarded");
    else if (next.kind === "comma") pending.push(next.right);
    else if (next.kind === "conditional") pending.push(next.whenTrue, next.whenFalse);
    else if (next.kind === "conversion") pending.push(next.operand);
  }
}
