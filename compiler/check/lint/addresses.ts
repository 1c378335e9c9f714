/** Mistakes about where arrays and local variables live. */
import { enclosingVariable } from "../expressions/lvalues.ts";
import { localAddressReturned, sizeofArrayParameter } from "../messages/lint-expressions.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { Expression, SizeOf } from "../tree.ts";
import type { Linter } from "./context.ts";

export function lintSizeof({ reporter }: Linter, { operand, span }: SizeOf): void {
  if (operand?.kind === "name" && operand.symbol.kind === "object" && operand.symbol.isArrayParameter) {
    reporter.report(sizeofArrayParameter, { span, parameter: operand.symbol });
  }
}

export function lintReturnedValue({ reporter }: Linter, value: Expression): void {
  const variable = value.type.kind === "pointer" ? pointedAt(value) : undefined;
  if (variable?.storage === "automatic") reporter.report(localAddressReturned, { span: value.span, variable });
}

/** The variable that a pointer surely points into. */
function pointedAt(pointer: Expression): ObjectSymbol | undefined {
  switch (pointer.kind) {
    case "address":
      return enclosingVariable(pointer.operand);
    case "conversion":
      return pointer.reason === "array-decay" ? enclosingVariable(pointer.operand) : pointedAt(pointer.operand);
    case "pointer-offset":
      return pointedAt(pointer.pointer);
    default:
      return undefined;
  }
}
