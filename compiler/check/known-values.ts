/** As GCC does, takes a `const` object, or a part of one, for the constant that initialized it. */

import { gnuTypeExtensions } from "../dialect/rules/types.ts";
import { isNumber, isScalar, mayChangeUnseen, qualifiersOf, unqualified } from "./classify.ts";
import { areCompatibleUnqualified } from "./compatibility.ts";
import { evaluateConstant, evaluateInteger } from "./constant.ts";
import type { Checker } from "./context.ts";
import { foldCall } from "./fold-calls.ts";
import { sizeOf } from "./measure.ts";
import type { ObjectSymbol } from "./symbols.ts";
import type { Expression, InitializerStore, StringLiteral } from "./tree.ts";
import { walk } from "./walk.ts";

/** The stores that initialized a variable, if it keeps their values. */
export type KnownStores = (symbol: ObjectSymbol) => readonly InitializerStore[] | undefined;

export const constObjects =
  ({ unit }: Checker): KnownStores =>
  (symbol) =>
    qualifiersOf(symbol.type).isConst && !symbol.isWeak ? unit.initialValues.get(symbol) : undefined;

/** The expression with constants in place of the known values that it reads. */
export function withKnownValues(checker: Checker, expression: Expression, known = constObjects(checker)): Expression {
  const replace = (part: Expression): Expression => withKnownValues(checker, part, known);
  switch (expression.kind) {
    case "name":
    case "member":
    case "subscript":
    case "dereference":
      return scalarAt(checker, expression, known) ?? expression;
    case "address":
      return { ...expression, operand: withKnownPath(expression.operand, replace) };
    case "conversion":
      return {
        ...expression,
        operand:
          expression.reason === "array-decay"
            ? withKnownPath(expression.operand, replace)
            : replace(expression.operand),
      };
    case "unary":
      return { ...expression, operand: replace(expression.operand) };
    case "binary":
    case "logical":
    case "pointer-difference":
      return { ...expression, left: replace(expression.left), right: replace(expression.right) };
    case "pointer-offset":
      return { ...expression, pointer: replace(expression.pointer), index: replace(expression.index) };
    case "conditional": {
      const { condition, whenTrue, whenFalse } = expression;
      return {
        ...expression,
        condition: replace(condition),
        whenTrue: replace(whenTrue),
        whenFalse: replace(whenFalse),
      };
    }
    case "call":
      return foldCall({ ...expression, arguments: expression.arguments.map(replace) }) ?? expression;
    default:
      return expression;
  }
}

/** An lvalue is not read, but the pointers and indexes that lead to it are. */
function withKnownPath(lvalue: Expression, replace: (part: Expression) => Expression): Expression {
  if (lvalue.kind === "subscript") return { ...lvalue, pointer: replace(lvalue.pointer), index: replace(lvalue.index) };
  if (lvalue.kind === "dereference") return { ...lvalue, operand: replace(lvalue.operand) };
  if (lvalue.kind !== "member") return lvalue;
  return { ...lvalue, object: lvalue.arrow ? replace(lvalue.object) : withKnownPath(lvalue.object, replace) };
}

/** The stores that reach into an lvalue, with offsets from its start. */
export function storesWithin(
  checker: Checker,
  lvalue: Expression,
  known = constObjects(checker),
): InitializerStore[] | undefined {
  const size = sizeOf(lvalue.type);
  const place = size === undefined ? undefined : locate(checker, lvalue, known);
  if (!place || size === undefined || place.offset < 0 || place.offset + size > place.size) return undefined;
  return place.stores
    .map((store) => ({ ...store, offset: store.offset - place.offset }))
    .filter(({ offset, type }) => offset < size && offset + (sizeOf(type) ?? 0) > 0);
}

interface Location {
  readonly stores: readonly InitializerStore[];
  /** Of the whole object. */
  readonly size: number;
  readonly offset: number;
}

function locate(checker: Checker, lvalue: Expression, known: KnownStores): Location | undefined {
  const whole = (object: ObjectSymbol | StringLiteral): Location | undefined => {
    const { type } = object;
    const stores = object.kind === "string" ? [{ offset: 0, type, value: object }] : known(object);
    return stores && { stores, size: sizeOf(type) ?? 0, offset: 0 };
  };
  const moved = (place: Location | undefined, bytes: number): Location | undefined =>
    place && { ...place, offset: place.offset + bytes };
  const target = (pointer: Expression): Location | undefined => {
    if (pointer.kind === "conversion" && pointer.reason === "array-decay")
      return locate(checker, pointer.operand, known);
    const address = evaluateConstant(withKnownValues(checker, pointer, known));
    return address?.kind === "address" && address.base.kind !== "function"
      ? moved(whole(address.base), address.offset)
      : undefined;
  };
  switch (lvalue.kind) {
    case "string":
      return whole(lvalue);
    case "name":
      return lvalue.symbol.kind === "object" ? whole(lvalue.symbol) : undefined;
    case "member":
      return moved(lvalue.arrow ? target(lvalue.object) : locate(checker, lvalue.object, known), lvalue.offset);
    case "dereference":
      return target(lvalue.operand);
    case "subscript": {
      const index = evaluateInteger(withKnownValues(checker, lvalue.index, known));
      return index === undefined
        ? undefined
        : moved(target(lvalue.pointer), Number(index) * (sizeOf(lvalue.type) ?? 0));
    }
    default:
      return undefined;
  }
}

function scalarAt(checker: Checker, lvalue: Expression, known: KnownStores): Expression | undefined {
  const { span } = lvalue;
  const type = unqualified(lvalue.type);
  if (!(isScalar(type) || isNumber(type)) || mayChangeUnseen(lvalue.type)) return undefined;
  const bits = lvalue.kind === "member" ? lvalue.member.bits : undefined;
  const stores = storesWithin(checker, lvalue, known);
  if (!stores) return undefined;
  const store = stores.findLast((each) => !bits || !each.bits || (each.offset === 0 && each.bits.start === bits.start));
  const constant = (value: bigint): Expression => ({
    kind: "conversion",
    span,
    type,
    reason: "cast",
    operand: { kind: "integer", span, type: checker.types["long long"], value },
  });
  if (!store) return constant(0n);
  const { offset, value } = store;
  if (value.kind === "string" && store.type.kind === "array")
    return type.size === 1 && !bits ? constant(BigInt(value.bytes[-offset] ?? 0)) : undefined;
  if (offset !== 0 || store.bits?.width !== bits?.width || !areCompatibleUnqualified(store.type, type))
    return undefined;
  if (!bits || type.kind !== "integer") return evaluateConstant(value) && value;
  const whole = evaluateInteger(value);
  return whole === undefined ? undefined : constant((type.signed ? BigInt.asIntN : BigInt.asUintN)(bits.width, whole));
}

/** Remembers what a variable starts with. Only a `const` one or an integer is ever asked about. */
export function noteInitialValue(checker: Checker, symbol: ObjectSymbol, stores: readonly InitializerStore[]): void {
  if (!qualifiersOf(symbol.type).isConst && symbol.type.kind !== "integer") return;
  const isFolded = symbol.storage === "static" || checker.dialect.value(gnuTypeExtensions) === "error";
  checker.unit.initialValues.set(
    symbol,
    isFolded
      ? stores
      : stores.map((store) =>
          isShallow(store.value) ? { ...store, value: withKnownValues(checker, store.value) } : store,
        ),
  );
}

const mostFoldedNodes = 200;

/** Folding recurses, and a chain of operators may be thousands deep. */
export function isShallow(expression: Expression): boolean {
  let count = 0;
  walk(expression, { enter: () => ++count < mostFoldedNodes });
  return count < mostFoldedNodes;
}
