/** Writes the implicit conversions of operands into the tree, and records the dialect rules behind them. */
import type { DialectRule } from "../../dialect/rule.ts";
import { floatingConstantType } from "../../dialect/rules/constants.ts";
import { plainChar } from "../../dialect/rules/types.ts";
import type { Span } from "../../source/span.ts";
import { errorType } from "../basic-types.ts";
import { type ArithmeticType, isArithmetic, isNumber, isScalar, unqualified } from "../classify.ts";
import { areCompatibleUnqualified } from "../compatibility.ts";
import { evaluateInteger } from "../constant.ts";
import type { Checker } from "../context.ts";
import { isComplete } from "../measure.ts";
import { conditionNotScalar, voidValue } from "../messages/operators.ts";
import { incompleteType } from "../messages/types.ts";
import { commonType, operationType, promotedType, type TypeSystem } from "../promotion.ts";
import { quoteSource } from "../quote.ts";
import type { ConversionReason, Expression, InvalidExpression } from "../tree.ts";
import type { BitField, CType } from "../types.ts";

export const invalid = (span: Span, ...parts: Expression[]): InvalidExpression => ({
  kind: "invalid",
  span,
  type: errorType,
  parts,
});

export const isInvalid = ({ type }: Expression): boolean => type.kind === "error";

/** Adds a node unless the operand has the type already. */
export function convert(
  checker: Checker,
  operand: Expression,
  type: CType,
  reason: ConversionReason,
  rule?: DialectRule,
): Expression {
  if (areCompatibleUnqualified(operand.type, type)) return operand;
  const read = readPlainChar(checker, operand, type);
  return { kind: "conversion", span: operand.span, type: unqualified(type), reason, rule: rule?.id, operand: read };
}

/** The sign of plain `char` shows only when a value leaves the type for a wider one. */
export function readPlainChar(checker: Checker, operand: Expression, to: CType): Expression {
  const { type, span } = operand;
  if (type.kind !== "integer" || type.name !== "char" || !(isScalar(to) || isNumber(to)) || to.size === 1)
    return operand;
  const reading = checker.dialect.apply(plainChar, span, (sign) => {
    return `${quoteSource(checker, span)} lies between ${sign === "signed" ? "-128 and 127" : "0 and 255"}.`;
  });
  if ((reading === "signed") === type.signed) return operand;
  // Only in an experiment of Compare's, which gives this one place the other sign.
  return { kind: "conversion", span, type: checker.types[`${reading} char`], reason: "cast", operand };
}

/** Turns an array or a function into a pointer (manual 5.7.1). */
export function decay({ types }: Checker, operand: Expression): Expression {
  const { type, span } = operand;
  if (type.kind === "array") {
    return { kind: "conversion", span, type: types.pointerTo(type.element), reason: "array-decay", operand };
  }
  if (type.kind === "function") {
    return { kind: "conversion", span, type: types.pointerTo(type), reason: "function-decay", operand };
  }
  return operand;
}

/** An operand whose value is needed. */
export function asValue(checker: Checker, operand: Expression): Expression {
  const value = decay(checker, operand);
  const { type, span } = value;
  if (isComplete(type)) return value;
  const subject = quoteSource(checker, span);
  if (type.kind === "void") checker.reporter.report(voidValue, { span, subject, isCall: value.kind === "call" });
  else checker.reporter.report(incompleteType, { span, subject, type });
  return invalid(span, value);
}

/** An operand whose value is thrown away, and which may therefore be `void`. */
export const asEffect = (checker: Checker, operand: Expression): Expression =>
  operand.type.kind === "void" ? operand : asValue(checker, operand);

/** An operand that is compared with zero. */
export function asCondition(checker: Checker, operand: Expression): Expression {
  const value = asValue(checker, operand);
  if (isScalar(value.type) || isNumber(value.type) || isInvalid(value)) return value;
  checker.reporter.report(conditionNotScalar, value);
  return invalid(value.span, value);
}

/** The bit-field whose value the expression has, if any. */
export function bitFieldOf(expression: Expression): BitField | undefined {
  switch (expression.kind) {
    case "member":
      return expression.member.bits;
    case "current":
    case "tested":
      return expression.bits;
    case "assignment":
    case "update":
      return bitFieldOf(expression.target);
    case "comma":
      return bitFieldOf(expression.right);
    default:
      return undefined;
  }
}

const systemAt = ({ dialect, types }: Checker, at: Span): TypeSystem => ({ dialect, types, at });

/** The integral promotions (manual 5.6.1). Operands of other types pass unchanged. */
export function promote(checker: Checker, operand: Expression): Expression {
  if (operand.type.kind !== "integer") return operand;
  const { span } = operand;
  const { type, rule } = promotedType(systemAt(checker, span), operand.type, bitFieldOf(operand)?.width);
  if (rule) checker.dialect.apply(rule, span, () => `${quoteSource(checker, span)} becomes ${type.name}.`);
  return convert(checker, operand, type, "integer-promotion", rule);
}

/** For an argument that no prototype speaks of (manual 6.3.2). */
export function promoteArgument(checker: Checker, operand: Expression): Expression {
  if (operand.type.kind === "floating" && operand.type.name === "float") {
    return convert(checker, operand, checker.types.double, "default-argument");
  }
  const promoted = promote(checker, operand);
  return promoted !== operand && promoted.kind === "conversion"
    ? { ...promoted, reason: "default-argument" }
    : promoted;
}

function noteOperationType(checker: Checker, rule: DialectRule | undefined, span: Span, type: ArithmeticType): void {
  if (rule) checker.dialect.apply(rule, span, () => `${quoteSource(checker, span)} is worked out in ${type.name}.`);
}

/** For the operand of a unary operator that stands at `span`. */
export function promoteAlone(checker: Checker, operand: Expression, span: Span): Expression {
  if (operand.type.kind !== "floating") return promote(checker, operand);
  const { type, rule } = operationType(systemAt(checker, span), operand.type);
  noteOperationType(checker, rule, span, type);
  return convert(checker, operand, type, "float-promotion", rule);
}

export interface Balanced {
  readonly left: Expression;
  readonly right: Expression;
  readonly type: CType;
}

/** The usual arithmetic conversions (manual 5.6.2), for an operator that stands at `span`. */
export function balance(checker: Checker, first: Expression, second: Expression, span: Span): Balanced {
  const areIntegers = first.type.kind === "integer" && second.type.kind === "integer";
  const left = areIntegers ? promote(checker, first) : narrowConstant(checker, first, second);
  const right = areIntegers ? promote(checker, second) : narrowConstant(checker, second, first);
  if (!isArithmetic(left.type) || !isArithmetic(right.type)) return { left, right, type: errorType };
  const { type, rule } = commonType(systemAt(checker, span), left.type, right.type);
  noteOperationType(checker, rule, span, type);
  const toCommon = (operand: Expression): Expression =>
    convert(
      checker,
      operand,
      type,
      rule && !areIntegers && isFloat(operand) ? "float-promotion" : "usual-arithmetic",
      rule,
    );
  return { left: toCommon(left), right: toCommon(right), type };
}

const isFloat = ({ type }: Expression): boolean => type.kind === "floating" && type.name === "float";

/** Under `-cckr -float`, a double constant beside a float becomes a float (manual 5.2). */
function narrowConstant(checker: Checker, operand: Expression, other: Expression): Expression {
  const { type, span } = operand;
  if (!isFloat(other) || type.kind !== "floating" || type.name !== "double" || !isMadeOfLiterals(operand))
    return operand;
  const name = checker.dialect.apply(floatingConstantType, span, (chosen) => {
    return `${quoteSource(checker, span, "This constant")} is a ${chosen}.`;
  });
  return convert(checker, operand, checker.types[name], "usual-arithmetic", floatingConstantType);
}

function isMadeOfLiterals(expression: Expression): boolean {
  let rest = expression;
  for (; rest.kind === "binary"; rest = rest.left) if (!isMadeOfLiterals(rest.right)) return false;
  if (rest.kind === "unary" || (rest.kind === "conversion" && rest.reason !== "cast"))
    return isMadeOfLiterals(rest.operand);
  return rest.kind === "floating" || rest.kind === "integer";
}

/** A constant zero, or one cast to `void *` (manual 5.7.3). */
export function isNullPointerConstant(expression: Expression): boolean {
  const { type } = expression;
  if (type.kind === "integer") return evaluateInteger(expression) === 0n;
  const isPlainVoidPointer =
    type.kind === "pointer" && type.target.kind === "void" && !type.target.isConst && !type.target.isVolatile;
  return (
    isPlainVoidPointer &&
    expression.kind === "conversion" &&
    expression.operand.type.kind === "integer" &&
    isNullPointerConstant(expression.operand)
  );
}
