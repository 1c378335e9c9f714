/** The overflow tests. The low bits of the result do not depend on the signs, and the library judges the rest. */

import type { BuiltinCall } from "../../check/tree.ts";
import type { IntegerType } from "../../check/types.ts";
import type { Operand } from "../ir.ts";
import { constant } from "../operands.ts";
import type { Lowering } from "./context.ts";
import { resize } from "./conversions.ts";
import { placeAt, write } from "./memory.ts";
import { fixedSizeOf, isSigned } from "./representation.ts";
import { callSupportFor } from "./support-calls.ts";

const wide = { size: 8, signed: false } as const;

export function lowerOverflowTest(lowering: Lowering, { builtin, arguments: operands }: BuiltinCall): Operand {
  const { code } = lowering;
  const values = operands.map((operand) => lowering.scalar(operand));
  const types = operands.map(({ type }) => (type.kind === "pointer" ? type.target : type));
  const shapes = types.map((type) => ({ size: fixedSizeOf(type) as IntegerType["size"], signed: isSigned(type) }));
  const [left, right] = [0, 1].map((index) => resize(code, values[index], shapes[index], wide));
  const operator = builtin === "add_overflow" ? "add" : builtin === "sub_overflow" ? "sub" : "mul";
  if (operands[2].type.kind === "pointer") {
    const result = resize(code, code.binary(operator, left, right), wide, shapes[2]);
    write(lowering, placeAt(types[2], code.addressIn(values[2])), result);
  }
  const signs = shapes.reduce((bits, { signed }, index) => bits | (Number(signed) << index), 0);
  return callSupportFor(code, "i32", `__${operator}_overflows`, [
    left,
    right,
    constant("i32", signs),
    constant("i32", shapes[2].size * 8),
  ]);
}
