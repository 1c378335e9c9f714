import type * as Syntax from "../../parse/syntax.ts";
import type { Span } from "../../source/span.ts";
import { errorType } from "../basic-types.ts";
import { unqualified } from "../classify.ts";
import { areCompatibleUnqualified } from "../compatibility.ts";
import type { Checker } from "../context.ts";
import { noteGnuExtension } from "../enforce.ts";
import { hasVariableSize, isComplete } from "../measure.ts";
import { invalidCompoundLiteral } from "../messages/initializers.ts";
import type { ObjectSymbol } from "../symbols.ts";
import type { Expression } from "../tree.ts";
import type { CType } from "../types.ts";

/** An unnamed object, static outside a function and automatic inside one (C99 6.5.2.5). */
export function compoundLiteral(checker: Checker, written: CType, node: Syntax.CompoundLiteral): Expression {
  const { span } = node;

  const isValid = written.kind === "array" ? !hasVariableSize(written) : isComplete(written);
  if (!isValid) checker.reporter.report(invalidCompoundLiteral, { span: node.type.span, type: written });
  const name = "(compound literal)";
  const storage = checker.function ? "automatic" : "static";
  const { type, initializer } = checker.initializer(
    { name, type: isValid ? written : errorType, storage },
    node.initializer,
  );
  const symbol: ObjectSymbol = {
    kind: "object",
    name,
    span,
    type,
    storage,
    linkage: "none",
    isParameter: false,
    isRegister: false,
  };
  if (storage === "static") checker.unit.objects.set(symbol, initializer);
  return { kind: "compound-literal", span, type, symbol, initializer };
}

/** In GNU C a value may be cast to a union that has a member of its type. Undefined for any other cast. */
export function castToUnion(checker: Checker, to: CType, value: Expression, span: Span): Expression | undefined {
  const members = to.kind === "record" && to.definition.keyword === "union" ? to.definition.layout?.members : undefined;
  const member = members?.find(({ type, bits }) => !bits && areCompatibleUnqualified(type, value.type));
  if (!member) return undefined;
  noteGnuExtension(checker, span, "A cast to a union");
  const type = unqualified(to);
  const symbol: ObjectSymbol = {
    kind: "object",
    name: "(compound literal)",
    span,
    type,
    storage: "automatic",
    linkage: "none",
    isParameter: false,
    isRegister: false,
  };
  const initializer = { span, stores: [{ offset: 0, type: unqualified(member.type), value }] };
  return {
    kind: "conversion",
    span,
    type,
    reason: "cast",
    operand: { kind: "compound-literal", span, type, symbol, initializer },
  };
}
