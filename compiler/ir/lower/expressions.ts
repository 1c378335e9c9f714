import type { Conditional, Conversion, Expression, SizeOf, StatementExpression, Update } from "../../check/tree.ts";
import type { BasicBlock, Operand } from "../ir.ts";
import { constant } from "../operands.ts";
import { lowerAddressOf, lowerDecay } from "./array-probes.ts";
import { updateAtomically } from "./atomics.ts";
import { slotAddress } from "./builder.ts";
import { lowerBuiltin } from "./builtins.ts";
import { lowerCall } from "./calls.ts";
import { probeConversion } from "./check-probes.ts";
import { endGuards, keptFromCleanups } from "./cleanups.ts";
import { convertComplex, lowerImaginary } from "./complex.ts";
import { asAddress, type Lowering, type PendingUpdate, type Value } from "./context.ts";
import { convertValue } from "./conversions.ts";
import { floatingValue } from "./long-double.ts";
import { atomicObject, isAtomic, placeAt, read, snapshot, write } from "./memory.ts";
import { branchOnValue, inOrder, lowerBinary, lowerLogical, lowerUnary } from "./operators.ts";
import { bindLengths, byteOffset, byteSize, fromPointerWidth, lowerPointerDifference } from "./pointers.ts";
import { hasVariableSize, isAggregate, valueTypeOf } from "./representation.ts";
import { saturatedConstant } from "./saturated-constant.ts";
import { accessedPlace } from "./sequencing.ts";

export function lowerExpression(lowering: Lowering, expression: Expression): Value {
  const { code } = lowering;
  switch (expression.kind) {
    case "integer":
      return constant(valueTypeOf(expression.type), expression.value);
    case "floating":
      return floatingValue(code, expression.type, expression);
    case "imaginary":
      return lowerImaginary(lowering, expression);
    case "string":
    case "name":
    case "dereference":
    case "subscript":
    case "member":
    case "compound-literal":
      return read(lowering, accessedPlace(lowering, expression));
    case "conversion":
      return lowerConversion(lowering, expression);
    case "unary":
      return lowerUnary(lowering, expression);
    case "address":
      return lowerAddressOf(lowering, expression.operand);
    case "binary":
      return lowerBinary(lowering, expression);
    case "pointer-offset": {
      const { pointer, index, operator } = expression;
      const [base, offset] = inOrder(
        pointer,
        () => lowering.scalar(pointer),
        () => byteOffset(lowering, pointer.type, index),
      );
      return code.binary(operator === "+" ? "add" : "sub", base, offset);
    }
    case "pointer-difference":
      return lowerPointerDifference(lowering, expression);
    case "logical":
      return lowerLogical(lowering, expression);
    case "conditional":
      return lowerConditional(lowering, expression);
    case "comma":
      lowering.value(expression.left);
      return lowering.value(expression.right);
    case "assignment": {
      const value = lowering.value(expression.value);
      return write(lowering, accessedPlace(lowering, expression.target, value), value);
    }
    case "update":
      return lowerUpdate(lowering, expression);
    case "current":
      return readUpdateTarget(lowering, lowering.updates[lowering.updates.length - 1]);
    case "tested":
      return lowering.tested;
    case "label-address": {
      const { owner, offset, span } = expression;
      return code.pointerTo({ kind: "symbol", symbol: lowering.data.nameOf(owner, span), offset });
    }
    case "call":
      return lowerCall(lowering, expression);
    case "builtin":
      return lowerBuiltin(lowering, expression);
    case "sizeof":
      return lowerSizeOf(lowering, expression);
    case "statement-expression":
      return lowerStatementExpression(lowering, expression);
    case "with-lengths":
      bindLengths(lowering, expression.lengths);
      return lowering.value(expression.operand);
    case "invalid":
      throw new Error("An expression with an error cannot be translated.");
  }
}

function lowerConversion(lowering: Lowering, conversion: Conversion): Value {
  const { reason, operand, type } = conversion;
  if (reason === "array-decay") return lowerDecay(lowering, conversion);
  if (reason === "function-decay") return lowering.code.pointerTo(lowering.place(operand).address);
  const before = lowering.value(operand);
  if (type.kind === "complex" || operand.type.kind === "complex")
    return convertComplex(lowering, before, operand.type, type);
  const saturated = saturatedConstant(conversion, lowering.abi);
  const after = saturated
    ? constant(valueTypeOf(type), saturated.value)
    : convertValue(lowering, before, operand.type, type);
  if (lowering.observe) probeConversion(lowering, operand.type, type, before, after);
  return after;
}

function lowerConditional(
  lowering: Lowering,
  { condition, whenTrue, whenFalse, type, reusesCondition }: Conditional,
): Value {
  const { code, frame } = lowering;
  if (reusesCondition) lowering.tested = lowering.value(condition);
  const decide = (yes: BasicBlock, no: BasicBlock): void =>
    reusesCondition
      ? branchOnValue(lowering, lowering.tested, condition.type, yes, no)
      : lowering.branch(condition, yes, no);
  if (type.kind !== "void" && !isAggregate(type)) {
    return code.choose(
      valueTypeOf(type),
      decide,
      () => lowering.scalar(whenTrue),
      () => lowering.scalar(whenFalse),
    );
  }
  const result = type.kind === "void" ? undefined : placeAt(type, slotAddress(frame.temporary(type)));
  const lowerArm = (arm: Expression) => (): void => {
    const value = lowering.value(arm);
    if (result) write(lowering, result, value);
  };
  code.either(decide, lowerArm(whenTrue), lowerArm(whenFalse));
  return result?.address;
}

function lowerUpdate(lowering: Lowering, { target, value, postfix }: Update): Value {
  const update: PendingUpdate = { place: accessedPlace(lowering, target), current: undefined };
  lowering.updates.push(update);
  const stored = isAtomic(update.place)
    ? storeAtomically(lowering, update, value)
    : write(lowering, update.place, lowering.value(value));
  lowering.updates.pop();
  return postfix ? update.current : stored;
}

/** The new value may be worked out many times, but the operator's right operand only once. */
function storeAtomically(lowering: Lowering, update: PendingUpdate, value: Expression): Operand {
  let operation = value;
  while (operation.kind === "conversion") operation = operation.operand;
  const right = operation.kind === "binary" ? operation.right : operation.kind === "pointer-offset" && operation.index;
  if (right) update.right = { expression: right, value: lowering.value(right) };
  return updateAtomically(lowering, atomicObject(lowering.code, update.place), (old) => {
    update.current = old;
    return lowering.scalar(value);
  });
}

function readUpdateTarget(lowering: Lowering, update: PendingUpdate): Value {
  if (update.current !== undefined) return update.current;
  const { type } = update.place;
  const value = read(lowering, update.place);
  update.current = isAggregate(type) ? snapshot(lowering, type, asAddress(value)) : value;
  return update.current;
}

function lowerSizeOf(lowering: Lowering, { measured, operand, type }: SizeOf): Operand {
  if (operand && hasVariableSize(measured)) lowering.value(operand);
  return fromPointerWidth(lowering.code, byteSize(lowering, measured), lowering.abi.pointerSize, type);
}

const lowerStatementExpression = (lowering: Lowering, { body, result, span }: StatementExpression): Value =>
  lowering.frame.inScope(span, () => {
    const guardedCount = lowering.guarded.length;
    for (const statement of body.body) lowering.statement(statement);
    const value =
      result && isAggregate(result.type)
        ? keptFromCleanups(lowering, result.type, lowering.aggregate(result))
        : result && lowering.value(result);
    endGuards(lowering, guardedCount);
    return value;
  });
