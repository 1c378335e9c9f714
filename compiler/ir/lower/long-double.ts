/** The 16-byte `long double`: a pair of doubles in memory, first the value rounded to a double and then the rest. */

import type { FloatingValue } from "../../check/floating.ts";
import type { CType } from "../../check/types.ts";
import type { Address, Condition, Operand, Register } from "../ir.ts";
import { constant } from "../operands.ts";
import { type Builder, offsetBy, slotAddress } from "./builder.ts";
import type { Lowering } from "./context.ts";
import { isPair, valueTypeOf } from "./representation.ts";
import { callSupport } from "./support-calls.ts";

const routines: Readonly<Record<string, string>> = { "+": "__q_add", "-": "__q_sub", "*": "__q_mul", "/": "__q_div" };

const newPair = (code: Builder): Address => slotAddress(code.newSlot({ size: 16, alignment: 16 }));

export const highPart = (code: Builder, pair: Address): Register => code.load({ type: "f64", address: pair });

export const lowPart = (code: Builder, pair: Address): Register => highPart(code, offsetBy(pair, 8));

export function makePair(code: Builder, high: Operand, low: Operand): Address {
  const pair = newPair(code);
  code.store({ type: "f64", address: pair }, high);
  code.store({ type: "f64", address: offsetBy(pair, 8) }, low);
  return pair;
}

/** A constant of any floating type. */
export const floatingValue = (code: Builder, type: CType, { value, low }: FloatingValue): Operand | Address =>
  isPair(type) ? makePair(code, constant("f64", value), constant("f64", low)) : constant(valueTypeOf(type), value);

export const negatePair = (code: Builder, pair: Address): Address =>
  makePair(code, code.unary("neg", highPart(code, pair)), code.unary("neg", lowPart(code, pair)));

export function pairArithmetic(lowering: Lowering, operator: string, left: Address, right: Address): Address {
  const { code, followsFloatEnvironment } = lowering;
  const result = newPair(code);
  const pointers = [result, left, right].map((pair) => code.pointerTo(pair));
  if (followsFloatEnvironment) callSupport(code, "__q_careful", [...pointers, constant("i32", operator.charCodeAt(0))]);
  else callSupport(code, routines[operator], pointers);
  return result;
}

/** The pair rounded to a double by a real operation. Subtracting, unlike adding, keeps the sign of a zero. */
export const sumOfPair = (code: Builder, pair: Address): Register =>
  code.binary("sub", highPart(code, pair), code.binary("sub", constant("f64", 0), lowPart(code, pair)));

export function pairFromLongLong(code: Builder, value: Operand, type: CType): Address {
  const result = newPair(code);
  callSupport(code, type.kind === "integer" && type.signed ? "__ll_to_q" : "__ull_to_q", [
    code.pointerTo(result),
    value,
  ]);
  return result;
}

/** The first doubles decide, unless they are equal. */
export function comparePairs(code: Builder, condition: Condition, left: Address, right: Address): Operand {
  const [leftHigh, rightHigh] = [highPart(code, left), highPart(code, right)];
  return code.choose(
    "i32",
    (whenTrue, whenFalse) => code.branch("eq", leftHigh, rightHigh, whenTrue, whenFalse),
    () => code.compare(condition, lowPart(code, left), lowPart(code, right)),
    () => code.compare(condition, leftHigh, rightHigh),
  );
}
