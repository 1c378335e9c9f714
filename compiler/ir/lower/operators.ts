/** Arithmetic, comparisons and conditions. */

import type { ArithmeticOperator, Binary, ComparisonOperator, Expression, Unary } from "../../check/tree.ts";
import type { CType } from "../../check/types.ts";
import type { BasicBlock, BinaryOperator, Condition, Operand } from "../ir.ts";
import { constant, isRegister } from "../operands.ts";
import { probeNegation, probeOperation, probePointerPair } from "./check-probes.ts";
import { hasComplexOperand, lowerComplexBinary, negateComplex } from "./complex.ts";
import { asAddress, asOperand, type Lowering, type Value } from "./context.ts";
import { resize, testedPart } from "./conversions.ts";
import { comparePairs, negatePair, pairArithmetic } from "./long-double.ts";
import { isPair, isSigned } from "./representation.ts";

type BySign<Choice> = readonly [signed: Choice, unsigned: Choice];

const operators: Readonly<Record<ArithmeticOperator, BySign<BinaryOperator>>> = {
  "+": ["add", "add"],
  "-": ["sub", "sub"],
  "*": ["mul", "mul"],
  "/": ["div", "udiv"],
  "%": ["rem", "urem"],
  "&": ["and", "and"],
  "|": ["or", "or"],
  "^": ["xor", "xor"],
  "<<": ["shl", "shl"],
  ">>": ["sar", "shr"],
};

const conditions: Readonly<Record<ComparisonOperator, BySign<Condition>>> = {
  "<": ["lt", "ult"],
  ">": ["gt", "ugt"],
  "<=": ["le", "ule"],
  ">=": ["ge", "uge"],
  "==": ["eq", "eq"],
  "!=": ["ne", "ne"],
};

const isComparison = (operator: Binary["operator"]): operator is ComparisonOperator => operator in conditions;

const forType = <Choice>([signed, unsigned]: BySign<Choice>, type: CType): Choice =>
  type.kind === "floating" || isSigned(type) ? signed : unsigned;

const readsUpdateTarget = (expression: Expression): boolean =>
  expression.kind === "current" || (expression.kind === "conversion" && readsUpdateTarget(expression.operand));

/** In `x += f()` no call may come between reading `x` and storing it (C11 6.5.16.2), so there the right goes first. */
export function inOrder<Left, Right>(left: Expression, lowerLeft: () => Left, lowerRight: () => Right): [Left, Right] {
  if (!readsUpdateTarget(left)) return [lowerLeft(), lowerRight()];
  const right = lowerRight();
  return [lowerLeft(), right];
}

/** The operand whose value is lowered before anything else of the expression, if it can be a link of a long chain. */
export function leadingOperand(expression: Expression): Expression | undefined {
  switch (expression.kind) {
    case "binary":
      return readsUpdateTarget(expression.left) ? undefined : expression.left;
    case "pointer-offset":
      return readsUpdateTarget(expression.pointer) ? undefined : expression.pointer;
    case "conversion":
      return expression.reason === "array-decay" || expression.reason === "function-decay"
        ? undefined
        : expression.operand;
    case "comma":
      return expression.left;
    default:
      return undefined;
  }
}

export function lowerBinary(lowering: Lowering, binary: Binary): Value {
  const { code } = lowering;
  const { operator, left, right } = binary;
  const { type } = left;
  const [first, second] = inOrder(
    left,
    () => lowering.value(left),
    () => lowering.value(right),
  );
  if (hasComplexOperand(binary)) return lowerComplexBinary(lowering, binary, [first, second]);
  if (isComparison(operator)) {
    const condition = forType(conditions[operator], type);
    if (isPair(type)) return comparePairs(code, condition, asAddress(first), asAddress(second));
    if (type.kind === "pointer") probePointerPair(lowering, operator, asOperand(first), asOperand(second));
    return code.compare(condition, asOperand(first), asOperand(second));
  }
  if (isPair(type)) return pairArithmetic(lowering, operator, asAddress(first), asAddress(second));
  if (lowering.observe) probeOperation(lowering, binary, [first, second]);
  const isShift = operator === "<<" || operator === ">>";
  const count =
    isShift && right.type.kind === "integer"
      ? resize(code, asOperand(second), right.type, { size: 4, signed: true })
      : second;
  return code.binary(forType(operators[operator], type), asOperand(first), asOperand(count));
}

export function lowerUnary(lowering: Lowering, unary: Unary): Value {
  const { operator, operand } = unary;
  const { code } = lowering;
  const value = lowering.value(operand);
  if (unary.type.kind === "complex" && operator !== "+") return negateComplex(lowering, unary, value);
  switch (operator) {
    case "+":
      return value;
    case "~":
      return code.unary("not", asOperand(value));
    case "!": {
      const tested = testedPart(code, value, operand.type);
      return code.compare("eq", tested, constant(code.typeOf(tested), 0));
    }
    case "-": {
      if (isPair(operand.type)) return negatePair(code, asAddress(value));
      const number = asOperand(value);
      if (isRegister(number)) probeNegation(lowering, operand.type, number);
      return isRegister(number) ? code.unary("neg", number) : constant(number.type, -number.value);
    }
  }
}

/** The 0 or 1 of `&&` and `||`. */
export const lowerLogical = (lowering: Lowering, expression: Expression): Operand =>
  lowering.code.choose(
    "i32",
    (whenTrue, whenFalse) => lowering.branch(expression, whenTrue, whenFalse),
    () => constant("i32", 1),
    () => constant("i32", 0),
  );

export function lowerBranch(
  lowering: Lowering,
  expression: Expression,
  whenTrue: BasicBlock,
  whenFalse: BasicBlock,
): void {
  const { code } = lowering;
  if (expression.kind === "logical") {
    const second = code.newBlock();
    if (expression.operator === "&&") lowering.branch(expression.left, second, whenFalse);
    else lowering.branch(expression.left, whenTrue, second);
    code.enter(second);
    lowering.branch(expression.right, whenTrue, whenFalse);
  } else if (expression.kind === "unary" && expression.operator === "!") {
    lowering.branch(expression.operand, whenFalse, whenTrue);
  } else if (
    expression.kind === "binary" &&
    isComparison(expression.operator) &&
    !isPair(expression.left.type) &&
    !hasComplexOperand(expression) &&
    !lowering.observe
  ) {
    // An observer wants to see the comparison's 0 or 1, so only here is it fused with the branch.
    const { operator, left, right } = expression;
    code.branch(
      forType(conditions[operator], left.type),
      lowering.scalar(left),
      lowering.scalar(right),
      whenTrue,
      whenFalse,
    );
  } else {
    branchOnValue(lowering, lowering.value(expression), expression.type, whenTrue, whenFalse);
  }
}

export function branchOnValue(
  { code }: Lowering,
  value: Value,
  type: CType,
  whenTrue: BasicBlock,
  whenFalse: BasicBlock,
): void {
  const tested = testedPart(code, value, type);
  if (isRegister(tested)) code.branch("ne", tested, constant(code.typeOf(tested), 0), whenTrue, whenFalse);
  else code.jump(Number(tested.value) === 0 ? whenFalse : whenTrue);
}
