/** An `asm` statement with no instructions. Its operands are evaluated, and an output keeps what its place held. */

import type * as Syntax from "../../parse/syntax.ts";
import { voidType } from "../basic-types.ts";
import type { Checker } from "../context.ts";
import { assignment } from "../expressions/assignment.ts";
import { asValue, bitFieldOf, invalid } from "../expressions/conversions.ts";
import { enclosingVariable, requireModifiable } from "../expressions/lvalues.ts";
import { addressOf, cast } from "../expressions/unary.ts";
import type { Expression, Statement } from "../tree.ts";

export function checkAssembly(checker: Checker, { span, outputs, inputs }: Syntax.EmptyAssembly): Statement {
  const targets = outputs.map(({ value }) => checker.expression(value));
  const sources = new Map<number, Expression>();
  const read = inputs.flatMap(({ constraint, value }) => {
    const source = checker.expression(value);
    const output = /^\d+$/.test(constraint) ? Number(constraint) : outputs.length;
    if (output >= outputs.length) return asValue(checker, source);
    sources.set(output, source);
    return [];
  });
  const written = targets.map((target, index) => {
    const source = sources.get(index);
    if (source) return assignment(checker, target, cast(checker, target.type, source, source.span), span);
    if (target.type.kind !== "array" && !requireModifiable(checker, target, "asm")) return invalid(span, target);
    const hasAddress = !bitFieldOf(target) && !enclosingVariable(target)?.isRegister;
    return hasAddress ? addressOf(checker, target, target.span) : target;
  });
  return {
    kind: "expression",
    span,
    expression: { kind: "builtin", span, type: voidType, builtin: "asm", arguments: [...written, ...read] },
  };
}
