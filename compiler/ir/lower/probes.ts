/** What observed code says about itself. Each function here does nothing unless the code is to be observed. */
import type { DebugLoop } from "../../../runtime/isa/debug-info.ts";
import { isNumber } from "../../check/classify.ts";
import type { Expression } from "../../check/tree.ts";
import type { Span } from "../../source/span.ts";
import { asAddress, asOperand, type Lowering, type Value } from "./context.ts";
import { leadingParts } from "./conversions.ts";
import { highPart, lowPart } from "./long-double.ts";
import { mentionsIn } from "./mentions.ts";
import { isPair } from "./representation.ts";
import { probeSequence } from "./sequencing.ts";

/** `expressions` are the full expressions that it is about to evaluate. */
export function probeStatement(
  lowering: Lowering,
  span: Span,
  expressions: readonly Expression[] = [],
  role: { readonly specifiers?: Span; readonly loop?: DebugLoop } = {},
): void {
  const { code, data, observe, textOf } = lowering;
  if (!observe || !data.debugTypes) return;
  const mentions = mentionsIn(lowering, data.debugTypes, expressions);
  const lineStart = (textOf?.({ file: span.file, start: 0, end: span.start }).lastIndexOf("\n") ?? span.start) + 1;
  code.emit({ op: "probe", note: { kind: "statement", mentions, lineStart, ...role }, values: [], span });
  probeSequence(lowering, expressions);
}

export function probeValue({ code, data, sites }: Lowering, expression: Expression, value: Value): void {
  const site = sites?.get(expression);
  if (!site || !data.debugTypes) return;
  const { type, span } = expression;
  if (!isNumber(type) && type.kind !== "pointer") return;
  const values =
    type.kind === "complex"
      ? leadingParts(code, asAddress(value), type)
      : isPair(type)
        ? [highPart(code, asAddress(value)), lowPart(code, asAddress(value))]
        : [asOperand(value)];
  code.emit({ op: "probe", note: { kind: "value", type: data.debugTypes.describe(type), ...site }, values, span });
}
