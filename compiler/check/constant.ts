/** The values of constant expressions (manual 6.19). Whatever has a value here has no side effect. */

import {
  compare,
  compareFloating,
  convertFloating,
  floatingOperation,
  floatingToInteger,
  integerOperation,
  wrapInteger,
} from "./arithmetic.ts";
import { type ComplexValue, complexOperation, type MixedValue, negatePart, zeroPart } from "./complex-constant.ts";
import { type FloatingValue, integerRatio, roundRatio } from "./floating.ts";
import { sizeOf } from "./measure.ts";
import type { FunctionSymbol, ObjectSymbol } from "./symbols.ts";
import type { Binary, ComparisonOperator, Conversion, Expression, Logical, StringLiteral, Unary } from "./tree.ts";
import type { CType } from "./types.ts";

/** A null or absolute pointer is an integer, with its sign extended. */
export type Constant =
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "floating"; readonly value: number; readonly low: number }
  | ({ readonly kind: "complex" } & ComplexValue)
  | { readonly kind: "address"; readonly base: ObjectSymbol | FunctionSymbol | StringLiteral; readonly offset: number };

const integer = (value: bigint): Constant => ({ kind: "integer", value });
const floating = ({ value, low }: FloatingValue): Constant => ({ kind: "floating", value, low });
const complex = (parts: ComplexValue | undefined): Constant | undefined => parts && { kind: "complex", ...parts };
const truth = (holds: boolean): Constant => integer(holds ? 1n : 0n);

export const isNonzero = (constant: Constant): boolean =>
  constant.kind === "complex"
    ? constant.real.value !== 0 || constant.imaginary.value !== 0
    : constant.kind === "address" || (constant.value !== 0 && constant.value !== 0n);

const partsOf = (constant: Constant | undefined): MixedValue | undefined =>
  constant?.kind === "floating" ? { real: constant } : constant?.kind === "complex" ? constant : undefined;

export const isComparison = (operator: string): operator is ComparisonOperator => /^([<>]=?|[=!]=)$/.test(operator);

const isDecay = ({ reason }: Conversion): boolean => reason === "array-decay" || reason === "function-decay";

export function evaluateInteger(expression: Expression): bigint | undefined {
  const constant = evaluateConstant(expression);
  return constant?.kind === "integer" ? constant.value : undefined;
}

export function evaluateConstant(expression: Expression): Constant | undefined {
  switch (expression.kind) {
    case "integer":
      return integer(expression.value);
    case "floating":
      return floating(expression);
    case "imaginary":
      return complex({ real: zeroPart, imaginary: expression });
    case "builtin": {
      const [real, imaginary] = expression.builtin === "complex" ? expression.arguments.map(evaluateConstant) : [];
      return real?.kind === "floating" && imaginary?.kind === "floating" ? complex({ real, imaginary }) : undefined;
    }
    case "member": {
      const whole = expression.object.type.kind === "complex" ? evaluateConstant(expression.object) : undefined;
      return whole?.kind === "complex" ? floating(expression.offset === 0 ? whole.real : whole.imaginary) : undefined;
    }
    case "conversion": {
      const { operand, type } = expression;
      if (isDecay(expression)) return addressOf(operand);
      const value = evaluateConstant(operand);
      return value && convertConstant(value, type);
    }
    case "unary":
      return evaluateUnary(expression);
    case "binary":
    case "logical":
      return evaluateChain(expression);
    case "conditional": {
      const condition = evaluateConstant(expression.condition);
      return condition && evaluateConstant(isNonzero(condition) ? expression.whenTrue : expression.whenFalse);
    }
    case "address":
      return addressOf(expression.operand);
    case "label-address":
      return { kind: "address", base: expression.owner, offset: expression.offset };
    case "pointer-offset":
      return elementAddress(expression.pointer, expression.index, expression.operator === "+" ? 1n : -1n);
    case "pointer-difference":
      return evaluateDifference(expression.left, expression.right);
    case "sizeof": {
      const size = sizeOf(expression.measured);
      return size === undefined ? undefined : integer(BigInt(size));
    }
    default:
      return undefined;
  }
}

function convertConstant(constant: Constant, type: CType): Constant | undefined {
  if (type.kind === "integer" && type.name === "_Bool") return truth(isNonzero(constant));
  if (type.kind === "complex") {
    const real = convertConstant(constant, type.part);
    const imaginary = constant.kind === "complex" ? convertFloating(constant.imaginary, type.part) : zeroPart;
    return real?.kind === "floating" ? complex({ real, imaginary }) : undefined;
  }
  if (constant.kind === "complex") return convertConstant(floating(constant.real), type);
  if (type.kind === "floating") {
    if (constant.kind === "address") return undefined;
    if (constant.kind === "floating") return floating(convertFloating(constant, type));
    return floating(roundRatio(integerRatio(constant.value), type.size));
  }
  if (type.kind !== "integer" && type.kind !== "pointer") return undefined;
  // Every address lies below 2 GB, so it survives in any type of at least a word.
  if (constant.kind === "address") return type.size >= 4 ? constant : undefined;
  const shape = type.kind === "pointer" ? { size: type.size, signed: true } : type;
  return integer(constant.kind === "integer" ? wrapInteger(constant.value, shape) : floatingToInteger(constant, shape));
}

function evaluateUnary({ operator, operand, type }: Unary): Constant | undefined {
  const constant = evaluateConstant(operand);
  if (!constant || operator === "+") return constant;
  if (operator === "!") return truth(!isNonzero(constant));
  if (constant.kind === "floating") return floating(negatePart(constant));
  if (constant.kind === "complex") {
    const { real, imaginary } = constant;
    return complex({ real: operator === "-" ? negatePart(real) : real, imaginary: negatePart(imaginary) });
  }
  if (constant.kind === "address") return undefined;
  return convertConstant(integer(operator === "-" ? -constant.value : ~constant.value), type);
}

/** Walks down the left operands and their conversions in a loop, since `a + b + c + ...` may be thousands deep. */
function evaluateChain(last: Binary | Logical): Constant | undefined {
  const links: (Binary | Logical | Conversion)[] = [];
  let first: Expression = last;
  while (first.kind === "binary" || first.kind === "logical" || (first.kind === "conversion" && !isDecay(first))) {
    links.push(first);
    first = first.kind === "conversion" ? first.operand : first.left;
  }
  let value = evaluateConstant(first);
  for (let link = links.pop(); value && link; link = links.pop()) {
    if (link.kind === "conversion") value = convertConstant(value, link.type);
    else value = link.kind === "binary" ? evaluateBinary(link, value) : evaluateLogical(link, value);
  }
  return value;
}

function evaluateLogical({ operator, right }: Logical, left: Constant): Constant | undefined {
  const decides = isNonzero(left) === (operator === "||");
  const result = decides ? left : evaluateConstant(right);
  return result && truth(isNonzero(result));
}

function evaluateBinary(binary: Binary, left: Constant): Constant | undefined {
  const { operator, type } = binary;
  const right = evaluateConstant(binary.right);
  if (!right) return undefined;
  if (left.kind === "complex" || right.kind === "complex") return evaluateComplex(binary, left, right);
  if (isComparison(operator)) return evaluateComparison(operator, left, right, binary.left.type);
  if (left.kind === "floating" && right.kind === "floating" && type.kind === "floating") {
    return floating(floatingOperation(operator, left, right, type));
  }
  if (type.kind !== "integer") return undefined;
  if (left.kind === "integer" && right.kind === "integer") {
    const value = integerOperation(operator, left.value, right.value, type);
    return value === undefined ? undefined : integer(wrapInteger(value, type));
  }
  // An address that was cast to an integer may still be moved.
  if (right.kind === "integer" && (operator === "+" || operator === "-")) {
    return displace(left, BigInt.asIntN(type.size * 8, operator === "+" ? right.value : -right.value));
  }
  return left.kind === "integer" && operator === "+"
    ? displace(right, BigInt.asIntN(type.size * 8, left.value))
    : undefined;
}

function evaluateComplex({ operator, type }: Binary, first: Constant, second: Constant): Constant | undefined {
  const [left, right] = [partsOf(first), partsOf(second)];
  if (!left || !right) return undefined;
  if (!isComparison(operator))
    return type.kind === "complex" ? complex(complexOperation(operator, left, right, type.part)) : undefined;
  const areEqual =
    compareFloating("==", left.real, right.real) &&
    compareFloating("==", left.imaginary ?? zeroPart, right.imaginary ?? zeroPart);
  return truth(areEqual === (operator === "=="));
}

function evaluateComparison(
  operator: ComparisonOperator,
  left: Constant,
  right: Constant,
  operandType: CType,
): Constant | undefined {
  if (left.kind === "floating" && right.kind === "floating") return truth(compareFloating(operator, left, right));
  if (left.kind === "integer" && right.kind === "integer") {
    const ordinal = (value: bigint): bigint => (operandType.kind === "pointer" ? BigInt.asUintN(64, value) : value);
    return truth(compare(operator, ordinal(left.value), ordinal(right.value)));
  }
  if (left.kind === "address" && right.kind === "address") {
    return left.base === right.base ? truth(compare(operator, left.offset, right.offset)) : undefined;
  }
  const isNullTest = (operator === "==" || operator === "!=") && isNonzero(left) !== isNonzero(right);
  return isNullTest && operandType.kind === "pointer" ? truth(operator === "!=") : undefined;
}

function displace(pointer: Constant | undefined, bytes: bigint): Constant | undefined {
  if (pointer?.kind === "address") return { ...pointer, offset: pointer.offset + Number(bytes) };
  return pointer?.kind === "integer" ? integer(pointer.value + bytes) : undefined;
}

const strideOf = (pointer: CType): number | undefined =>
  pointer.kind === "pointer" ? sizeOf(pointer.target) : undefined;

function elementAddress(pointer: Expression, index: Expression, sign: bigint): Constant | undefined {
  const count = evaluateInteger(index);
  const stride = strideOf(pointer.type);
  if (count === undefined || stride === undefined || pointer.type.kind !== "pointer") return undefined;
  const bytes = BigInt.asIntN(pointer.type.size * 8, sign * count * BigInt(stride));
  const moved = displace(evaluateConstant(pointer), bytes);
  return moved && convertConstant(moved, pointer.type);
}

function evaluateDifference(minuend: Expression, subtrahend: Expression): Constant | undefined {
  const left = evaluateConstant(minuend);
  const right = left && evaluateConstant(subtrahend);
  const stride = strideOf(minuend.type);
  if (!left || !right || !stride) return undefined;
  if (left.kind === "integer" && right.kind === "integer") return integer((left.value - right.value) / BigInt(stride));
  if (left.kind !== "address" || right.kind !== "address" || left.base !== right.base) return undefined;
  return integer(BigInt(left.offset - right.offset) / BigInt(stride));
}

function addressOf(lvalue: Expression): Constant | undefined {
  switch (lvalue.kind) {
    case "string":
      return { kind: "address", base: lvalue, offset: 0 };
    case "name":
    case "compound-literal": {
      const { symbol } = lvalue;
      const isStatic = symbol.kind === "function" || (symbol.storage === "static" && symbol.threadLocal !== "declared");
      return isStatic ? { kind: "address", base: symbol, offset: 0 } : undefined;
    }
    case "dereference":
      return evaluateConstant(lvalue.operand);
    case "subscript":
      return elementAddress(lvalue.pointer, lvalue.index, 1n);
    case "member":
      return displace(lvalue.arrow ? evaluateConstant(lvalue.object) : addressOf(lvalue.object), BigInt(lvalue.offset));
    default:
      return undefined;
  }
}
