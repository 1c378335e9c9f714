import type { Abi } from "../../../runtime/isa/abi.ts";
import { type Constant, evaluateConstant } from "../../check/constant.ts";
import type { Expression } from "../../check/tree.ts";

/**
 * GCC converts a floating constant that an integer type cannot hold to the nearest value of that type, whatever the
 * processor would do, and programs lean on that with `int best = INFINITY`. Undefined for any other expression.
 */
export function saturatedConstant(expression: Expression, abi: Abi): (Constant & { kind: "integer" }) | undefined {
  if (!abi.followsGcc || expression.kind !== "conversion") return undefined;
  const { type, operand } = expression;
  if (type.kind !== "integer" || type.name === "_Bool" || operand.type.kind !== "floating") return undefined;
  const known = evaluateConstant(operand);
  if (known?.kind !== "floating") return undefined;
  const limit = 1n << BigInt(type.size * 8 - (type.signed ? 1 : 0));
  const least = type.signed ? -limit : 0n;
  if (Number.isNaN(known.value)) return { kind: "integer", value: 0n };
  if (known.value < least) return { kind: "integer", value: least };
  const isTooLarge = known.value > limit || (known.value === Number(limit) && known.low >= 0);
  return isTooLarge ? { kind: "integer", value: limit - 1n } : undefined;
}
