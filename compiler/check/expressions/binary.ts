/** The binary operators (manual 6.6 to 6.15), and subscripts (6.3.1). */

import { pointerDifferenceType } from "../../dialect/rules/types.ts";
import type { Span } from "../../source/span.ts";
import { isArithmetic, unqualified } from "../classify.ts";
import { areCompatibleUnqualified } from "../compatibility.ts";
import { isComparison } from "../constant.ts";
import type { Checker } from "../context.ts";
import { noteGnuExtension } from "../enforce.ts";
import { isComplete } from "../measure.ts";
import { mismatchedPointers } from "../messages/conversions.ts";
import { invalidOperand, invalidOperands, notAPointer, unknownStride } from "../messages/operators.ts";
import { quoteSource } from "../quote.ts";
import type { ArithmeticOperator, Binary, Expression, Logical } from "../tree.ts";
import type { CType, IntegerType } from "../types.ts";
import { mixingSeverity, noteLiteralIdentity, pointersMix } from "./assignability.ts";
import { complexOperation, meetAsComplex } from "./complex.ts";
import {
  asCondition,
  asValue,
  balance,
  convert,
  invalid,
  isInvalid,
  isNullPointerConstant,
  promote,
} from "./conversions.ts";

export interface Operation<Operator = Binary["operator"]> {
  readonly operator: Operator;
  readonly operatorSpan: Span;
  readonly span: Span;
  readonly left: Expression;
  readonly right: Expression;
}

const integerOperators: ReadonlySet<string> = new Set<ArithmeticOperator>(["%", "&", "|", "^", "<<", ">>"]);

export function binaryOperation(checker: Checker, written: Operation): Expression {
  const { operator, operatorSpan, span } = written;
  const left = asValue(checker, written.left);
  const right = asValue(checker, written.right);
  // Whatever the count was meant to be, the sum is a pointer, and what is done with it can still be judged.
  if (isInvalid(right) && operator === "+" && left.type.kind === "pointer")
    return pointerOffset(checker, operator, left, right, span);
  if (isInvalid(left) || isInvalid(right)) return invalid(span, left, right);
  const operation = { operator, operatorSpan, span, left, right };
  const result =
    isArithmetic(left.type) && isArithmetic(right.type)
      ? arithmetic(checker, operation)
      : meetAsComplex(left, right)
        ? complexOperation(checker, operation)
        : isComparison(operator)
          ? pointerComparison(checker, operation)
          : pointerArithmetic(checker, operation);
  if (result) return result;
  checker.reporter.report(invalidOperands, { span: operatorSpan, operator, left: left.type, right: right.type });
  return invalid(span, left, right);
}

function arithmetic(checker: Checker, operation: Operation): Expression | undefined {
  const { operator, operatorSpan, span } = operation;
  const areIntegers = operation.left.type.kind === "integer" && operation.right.type.kind === "integer";
  if (integerOperators.has(operator) && !areIntegers) return undefined;
  if (operator === "<<" || operator === ">>") {
    const [left, right] = [promote(checker, operation.left), promote(checker, operation.right)];
    return { kind: "binary", span, type: unqualified(left.type), operator, operatorSpan, left, right };
  }
  const { left, right, type } = balance(checker, operation.left, operation.right, span);
  const resultType = isComparison(operator) ? checker.types.int : type;
  return { kind: "binary", span, type: resultType, operator, operatorSpan, left, right };
}

function pointerComparison(checker: Checker, operation: Operation): Expression | undefined {
  const { operator, operatorSpan, span, left, right } = operation;
  const kinds = [left.type.kind, right.type.kind];
  if (!kinds.every((kind) => kind === "pointer" || kind === "integer")) return undefined;
  if (!areComparable(checker, operation)) {
    const facts = { span: operatorSpan, action: "compares", left, right };

    checker.reporter.report(mismatchedPointers, facts, mixingSeverity(checker, left.type, right.type, span));
  }
  noteLiteralIdentity(checker, left);
  noteLiteralIdentity(checker, right);
  const takesRight =
    left.type.kind !== "pointer" || (right.type.kind === "pointer" && right.type.target.kind === "void");
  const common = takesRight ? right.type : left.type;
  const [first, second] = [left, right].map((operand) => convert(checker, operand, common, "pointer-match"));
  return { kind: "binary", span, type: checker.types.int, operator, operatorSpan, left: first, right: second };
}

const isNullTest = (left: Expression, right: Expression): boolean =>
  (left.type.kind === "pointer" && isNullPointerConstant(right)) ||
  (right.type.kind === "pointer" && isNullPointerConstant(left));

function areComparable(checker: Checker, { operator, span, left, right }: Operation): boolean {
  const isEquality = operator === "==" || operator === "!=";
  if (isEquality && isNullTest(left, right)) return true;
  if (left.type.kind !== "pointer" || right.type.kind !== "pointer") return false;
  if (isEquality) return pointersMix(checker, left.type, right.type, span);
  if (!areCompatibleUnqualified(left.type.target, right.type.target)) return false;
  if (left.type.target.kind === "function") noteGnuExtension(checker, span, "Ordering pointers to functions");
  return true;
}

function pointerArithmetic(checker: Checker, operation: Operation): Expression | undefined {
  const { operator, span, left, right } = operation;
  if (operator !== "+" && operator !== "-") return undefined;
  const kinds = `${left.type.kind} ${operator} ${right.type.kind}`;
  if (kinds === "pointer - pointer") return pointerDifference(checker, operation);
  if (kinds === "integer + pointer") return pointerOffset(checker, operator, right, left, span);
  return kinds === `pointer ${operator} integer` ? pointerOffset(checker, operator, left, right, span) : undefined;
}

/** The pointer as one whose target has a size. As in GNU C, a pointer to `void` or to a function moves by bytes. */
function steppable(checker: Checker, pointer: Expression): Expression {
  const { type, span } = pointer;
  if (type.kind !== "pointer" || isComplete(type.target)) return pointer;
  if (type.target.kind !== "void" && type.target.kind !== "function") {
    checker.reporter.report(unknownStride, { span, type });
    return invalid(span, pointer);
  }
  noteGnuExtension(checker, span, `Arithmetic on a pointer to ${type.target.kind === "void" ? "void" : "a function"}`);
  return convert(checker, pointer, checker.types.pointerTo(checker.types.char), "pointer-match");
}

function pointerOffset(
  checker: Checker,
  operator: "+" | "-",
  base: Expression,
  count: Expression,
  span: Span,
): Expression {
  const pointer = steppable(checker, base);
  const index = promote(checker, count);
  if (isInvalid(pointer)) return invalid(span, pointer, index);
  const moved: Expression = { kind: "pointer-offset", span, type: unqualified(pointer.type), operator, pointer, index };
  return convert(checker, moved, base.type, "pointer-match");
}

const targetOf = (type: CType): CType => (type.kind === "pointer" ? type.target : type);

function pointerDifference(checker: Checker, operation: Operation): Expression | undefined {
  const { span } = operation;
  if (!areCompatibleUnqualified(targetOf(operation.left.type), targetOf(operation.right.type))) return undefined;
  const left = steppable(checker, operation.left);
  if (isInvalid(left)) return invalid(span, left, operation.right);
  const right =
    left === operation.left ? operation.right : convert(checker, operation.right, left.type, "pointer-match");
  return { kind: "pointer-difference", span, type: differenceType(checker, span), left, right };
}

/** The dialects differ only where `ptrdiff_t` is not an `int`. */
function differenceType({ dialect, types }: Checker, span: Span): IntegerType {
  if (dialect.abi.differenceType === "int") return types.int;
  const chosen = dialect.apply(pointerDifferenceType, span, (value) => {
    return `The difference is ${value === "int" ? "an int" : "a long"}.`;
  });
  return chosen === "int" ? types.int : types.long;
}

export function subscript(checker: Checker, before: Expression, inside: Expression, span: Span): Expression {
  const operands = [asValue(checker, before), asValue(checker, inside)];
  if (isInvalid(operands[0])) return invalid(span, ...operands);
  const isReversed = operands[0].type.kind === "integer" && operands[1].type.kind === "pointer";
  const [pointer, index] = isReversed ? operands.toReversed() : operands;
  const { type } = pointer;
  if (type.kind !== "pointer") {
    const subject = quoteSource(checker, pointer.span);
    checker.reporter.report(notAPointer, { span: pointer.span, subject, type, operator: "[]" });
  } else if (index.type.kind !== "integer" && !isInvalid(index)) {
    checker.reporter.report(invalidOperand, {
      span: index.span,
      operator: "[]",
      needs: "an integer",
      type: index.type,
    });
  } else if (!isComplete(type.target)) {
    checker.reporter.report(unknownStride, { span: pointer.span, type });
  } else {
    return { kind: "subscript", span, type: type.target, pointer, index: promote(checker, index) };
  }
  return invalid(span, ...operands);
}

export function logicalOperation(checker: Checker, operation: Operation<Logical["operator"]>): Expression {
  const { operator, span } = operation;
  const [left, right] = [asCondition(checker, operation.left), asCondition(checker, operation.right)];
  if (isInvalid(left) || isInvalid(right)) return invalid(span, left, right);
  return { kind: "logical", span, type: checker.types.int, operator, left, right };
}
