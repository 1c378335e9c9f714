/** What observed code says about itself. Each function here does nothing unless the code is to be observed. */
import type { Expression } from "../../check/tree.ts";
import type { Span } from "../../source/span.ts";
import { asAddress, asOperand, type Lowering, type Value } from "./context.ts";
import { highPart, lowPart } from "./long-double.ts";
import { isPair } from "./representation.ts";

export function probeStatement({ code, observe }: Lowering, span: Span): void {
  if (observe) code.emit({ op: "probe", note: { kind: "statement" }, values: [], span });
}

const implicitSteps = (expression: Expression): number =>
  expression.kind === "conversion" && expression.reason !== "cast" ? implicitSteps(expression.operand) + 1 : 0;

export function probeValue({ code, data }: Lowering, expression: Expression, value: Value): void {
  const { kind, type, span } = expression;
  const isScalar = type.kind === "integer" || type.kind === "floating" || type.kind === "pointer";
  // The operation inside an update has the same span as the update, and has been shown already.
  if (!data.debugTypes || !isScalar || kind === "update") return;
  const values = isPair(type)
    ? [highPart(code, asAddress(value)), lowPart(code, asAddress(value))]
    : [asOperand(value)];
  const note = { kind: "value", type: data.debugTypes.describe(type), step: implicitSteps(expression) } as const;
  code.emit({ op: "probe", note, values, span });
}
