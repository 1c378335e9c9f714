/** The operators whose result depends on nothing but their inputs, and the kind of IR instruction that each one is. */
import type { BinaryOperator, Condition, ConversionOperator, UnaryOperator } from "../ir.ts";

export type Operator = BinaryOperator | UnaryOperator | ConversionOperator | Condition;

function memberOf<Name extends string>(list: string): (op: string) => op is Name {
  const names = new Set(list.split(" "));
  return (op): op is Name => names.has(op);
}

const binary = "add sub mul div udiv rem urem mulhs mulhu and or xor shl shr sar";
const unary = "neg not abs sqrt sext8 sext16 zext8 zext16";
const conversions = "sign-extend zero-extend truncate int-to-float float-to-int float-to-float bits";
const conditions = "eq ne lt le gt ge ult ule ugt uge";

export const isBinary = memberOf<BinaryOperator>(binary);
export const isUnary = memberOf<UnaryOperator>(unary);
export const isCondition = memberOf<Condition>(conditions);
export const isOperator = memberOf<Operator>(`${binary} ${unary} ${conversions} ${conditions}`);

/** On integers, each of these is associative too. */
export const isCommutative = (op: string): boolean =>
  op === "add" || op === "mul" || op === "and" || op === "or" || op === "xor";
