import type { Operand, Register, ValueType } from "../ir.ts";
import type { Builder } from "./builder.ts";

/** Calls one of the library's routines that exist for the compiler. */
export function callSupport(code: Builder, symbol: string, values: readonly Operand[], result?: Register): void {
  code.emit({
    op: "call",
    callee: { kind: "symbol", symbol },
    arguments: values.map((value) => ({ kind: "scalar", value })),
    namedCount: values.length,
    variadic: false,
    result: result === undefined ? undefined : { kind: "scalar", register: result },
    span: code.span,
  });
}

export function callSupportFor(code: Builder, type: ValueType, symbol: string, values: readonly Operand[]): Register {
  const result = code.newRegister(type);
  callSupport(code, symbol, values, result);
  return result;
}
