/** The unary operators (manual 6.4), and casts (6.5). */

import { sizeofType, sizeWithoutObject } from "../../dialect/rules/types.ts";
import type { Span } from "../../source/span.ts";
import { isArithmetic, isNumber, isScalar, unqualified } from "../classify.ts";
import { areCompatibleUnqualified } from "../compatibility.ts";
import type { Checker } from "../context.ts";
import { noteGnuExtension } from "../enforce.ts";
import { alignmentOf, isComplete, requestedAlignmentOf } from "../measure.ts";
import { invalidCast } from "../messages/conversions.ts";
import { cannotMeasure, invalidOperand, noAddress, notAPointer } from "../messages/operators.ts";
import { quoteSource } from "../quote.ts";
import type { Expression, Unary } from "../tree.ts";
import type { CType, IntegerType } from "../types.ts";
import { castToUnion } from "./compound-literal.ts";
import {
  asCondition,
  asEffect,
  asValue,
  bitFieldOf,
  invalid,
  isInvalid,
  promoteAlone,
  readPlainChar,
} from "./conversions.ts";
import { enclosingVariable, isLvalue } from "./lvalues.ts";

export function unaryOperation(
  checker: Checker,
  operator: Unary["operator"],
  written: Expression,
  span: Span,
): Expression {
  const value = operator === "!" ? asCondition(checker, written) : asValue(checker, written);
  if (isInvalid(value)) return invalid(span, value);
  if (operator === "!") return { kind: "unary", span, type: checker.types.int, operator, operand: value };
  if (value.type.kind === "complex")
    return { kind: "unary", span, type: unqualified(value.type), operator, operand: value };
  if (operator === "~" ? value.type.kind !== "integer" : !isArithmetic(value.type)) {
    const needs = operator === "~" ? "an integer" : "a number";
    checker.reporter.report(invalidOperand, { span: value.span, operator, needs, type: written.type });
    return invalid(span, value);
  }
  const operand = promoteAlone(checker, value, span);
  return { kind: "unary", span, type: unqualified(operand.type), operator, operand };
}

export function dereference(checker: Checker, written: Expression, span: Span): Expression {
  const operand = asValue(checker, written);
  const { type } = operand;
  if (type.kind === "pointer") return { kind: "dereference", span, type: type.target, operand };
  if (!isInvalid(operand)) {
    checker.reporter.report(notAPointer, {
      span: operand.span,
      subject: quoteSource(checker, operand.span),
      type,
      operator: "*",
    });
  }
  return invalid(span, operand);
}

export function addressOf(checker: Checker, operand: Expression, span: Span): Expression {
  if (isInvalid(operand)) return invalid(span, operand);
  const obstacle = obstacleToAddress(operand);
  if (!obstacle) return { kind: "address", span, type: checker.types.pointerTo(operand.type), operand };
  checker.reporter.report(noAddress, { span: operand.span, subject: quoteSource(checker, operand.span), obstacle });
  return invalid(span, operand);
}

function obstacleToAddress(operand: Expression): "value" | "bit-field" | "register" | undefined {
  if (operand.type.kind === "function") return undefined;
  if (!isLvalue(operand)) return "value";
  if (bitFieldOf(operand)) return "bit-field";
  return enclosingVariable(operand)?.isRegister ? "register" : undefined;
}

/** The type of `sizeof` and of its kin (manual 6.4.5). The dialects differ only where `size_t` is not a word. */
export function sizeType({ dialect, types }: Checker, span: Span): IntegerType {
  const { sizeType: name } = dialect.abi;
  if (name === "unsigned int") return types[name];
  const chosen = dialect.apply(sizeofType, span, (value) => `The size is an ${value === "size_t" ? name : value}.`);
  return types[chosen === "size_t" ? name : chosen];
}

/** `operand` is absent when a type name was written. */
export function measure(
  checker: Checker,
  operator: "sizeof" | "_Alignof",
  written: CType,
  operand: Expression | undefined,
  span: Span,
): Expression {
  const parts = operand ? [operand] : [];
  if (written.kind === "error") return invalid(span, ...parts);
  const hasNoSize = written.kind === "void" || written.kind === "function";
  if (hasNoSize) {
    const construct = `Applying "${operator}" to ${written.kind === "void" ? "void" : "a function"}`;
    noteGnuExtension(checker, span, construct, sizeWithoutObject);
  }
  const measured = hasNoSize ? checker.types.char : written;
  const isBitField = operand?.kind === "member" && operand.member.bits !== undefined;
  if (isBitField || !isComplete(measured)) {
    checker.reporter.report(cannotMeasure, { span: operand?.span ?? span, operator, type: measured, isBitField });
    return invalid(span, ...parts);
  }
  const type = sizeType(checker, span);
  if (operator === "sizeof") return { kind: "sizeof", span, type, measured, operand };
  const asked = operand?.kind === "name" ? operand.symbol.alignment : undefined;
  return {
    kind: "integer",
    span,
    type,
    value: BigInt(asked ?? requestedAlignmentOf(measured) ?? alignmentOf(measured)),
  };
}

export function cast(checker: Checker, to: CType, written: Expression, span: Span): Expression {
  const operand = to.kind === "void" ? asEffect(checker, written) : asValue(checker, written);
  const from = operand.type;
  if (isInvalid(operand) && to.kind === "pointer")
    return { kind: "conversion", span, type: to, reason: "cast", operand };
  if (isInvalid(operand) || to.kind === "error") return invalid(span, operand);
  const asUnion = castToUnion(checker, to, operand, span);
  if (asUnion) return asUnion;
  if (to.kind === "record" && areCompatibleUnqualified(from, to)) {
    noteGnuExtension(checker, span, `Casting a ${to.definition.keyword} to its own type`);
  } else if (to.kind !== "void" && !isCastable(from, to)) {
    checker.reporter.report(invalidCast, { span, from, to });
    return invalid(span, operand);
  }
  return {
    kind: "conversion",
    span,
    type: unqualified(to),
    reason: "cast",
    operand: readPlainChar(checker, operand, to),
  };
}

function isCastable(from: CType, to: CType): boolean {
  if (isNumber(from) && isNumber(to)) return true;
  const kinds = [from.kind, to.kind];
  return isScalar(from) && isScalar(to) && !(kinds.includes("pointer") && kinds.includes("floating"));
}
