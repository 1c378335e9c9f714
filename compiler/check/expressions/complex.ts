/** Operations on complex numbers (C99 6.3.1.8), and GNU C's ways to their parts. */
import type { Span } from "../../source/span.ts";
import { complexOf } from "../basic-types.ts";
import { isNumber, qualified } from "../classify.ts";
import type { Checker } from "../context.ts";
import { wholeComplexDivision } from "../messages/complex.ts";
import { builtinMisuse } from "../messages/functions.ts";
import { invalidOperand } from "../messages/operators.ts";
import type { Binary, Expression } from "../tree.ts";
import type { CType, FloatingName, FloatingType, Member } from "../types.ts";
import { asWritten, walk } from "../walk.ts";
import { asValue, type Balanced, convert, invalid, isInvalid } from "./conversions.ts";
import type { BuiltinChecker } from "./intrinsics.ts";

const precisions: readonly FloatingName[] = ["long double", "double", "float"];

export const realTypeOf = (type: CType): CType => (type.kind === "complex" ? type.part : type);

/** The widest floating type among these and their parts. */
export function widestPrecision({ types }: Checker, operands: readonly CType[]): FloatingType {
  const names = operands.map(realTypeOf).flatMap((type) => (type.kind === "floating" ? type.name : []));
  return types[precisions.find((name) => names.includes(name)) ?? "double"];
}

/** Whether two numbers meet in complex arithmetic. */
export const meetAsComplex = ({ type: left }: Expression, { type: right }: Expression): boolean =>
  (left.kind === "complex" || right.kind === "complex") && isNumber(left) && isNumber(right);

/** Undefined if the operator has no meaning for complex numbers. */
export function complexOperation(checker: Checker, operation: Omit<Binary, "kind" | "type">): Expression | undefined {
  const { operator, operatorSpan, span } = operation;
  const isEquality = operator === "==" || operator === "!=";
  if (!isEquality && !["+", "-", "*", "/"].includes(operator)) return undefined;
  const operands = [operation.left, operation.right];
  if (operator === "/" && operands.toReversed().every(isWhole)) {
    checker.reporter.report(wholeComplexDivision, { span: operatorSpan });
    return invalid(span, ...operands);
  }
  const part = widestPrecision(checker, [operation.left.type, operation.right.type]);
  const type = complexOf(part);
  const [left, right] = operands.map((operand) =>
    convert(checker, operand, operand.type.kind === "complex" ? type : part, "complex-arithmetic"),
  );
  return { kind: "binary", span, type: isEquality ? checker.types.int : type, operator, operatorSpan, left, right };
}

/** Whether GCC would give the expression an integer type, or a complex type with integer parts. */
function isWhole(expression: Expression): boolean {
  let result = true;
  walk(expression, {
    enter: (node) => {
      if (!result || !("type" in node) || node.type.kind === "integer") return false;
      if (node.kind === "binary" || node.kind === "unary" || asWritten(node) !== node) return true;
      result = node.kind === "imaginary" && node.isWhole;
      return false;
    },
  });
  return result;
}

/** The branches of `?:` must have one type, so there a real operand does become complex. */
export function balanceComplex(checker: Checker, first: Expression, second: Expression): Balanced {
  const type = complexOf(widestPrecision(checker, [first.type, second.type]));
  const [left, right] = [first, second].map((operand) => convert(checker, operand, type, "usual-arithmetic"));
  return { left, right, type };
}

export function complexPart(
  checker: Checker,
  name: "__real__" | "__imag__",
  object: Expression,
  span: Span,
): Expression {
  const { type } = object;
  if (isInvalid(object)) return invalid(span, object);
  if (!isNumber(type)) {
    checker.reporter.report(invalidOperand, { span: object.span, operator: name, needs: "a number", type });
    return invalid(span, object);
  }
  if (type.kind !== "complex") {
    const zero = convert(checker, { kind: "integer", span, type: checker.types.int, value: 0n }, type, "cast");
    return name === "__real__" ? object : { kind: "comma", span, type: zero.type, left: object, right: zero };
  }
  const offset = name === "__real__" ? 0 : type.part.size;
  const member: Member = { name, span, type: type.part, offset };
  return { kind: "member", span, type: qualified(type.part, type), object, arrow: false, member, offset };
}

/** `__builtin_complex(real, imaginary)`, of which `CMPLX` is made. */
export const joinParts: BuiltinChecker = (checker, { name, given, span }) => {
  const parts = given.map((part) => asValue(checker, part));
  const [{ type }, { type: other }] = parts;
  if (type.kind === "floating" && other.kind === "floating" && type.name === other.name)
    return { kind: "builtin", span, type: complexOf(type), builtin: "complex", arguments: parts };
  checker.reporter.report(builtinMisuse, { span, name, needs: "two numbers of one floating type" });
  return invalid(span, ...given);
};
