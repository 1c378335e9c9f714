/** Complex values. Each lives in memory as its two parts, and is worked on part by part. */
import type { Binary, BuiltinCall, ImaginaryConstant, Unary } from "../../check/tree.ts";
import type { ComplexType, CType, FloatingType } from "../../check/types.ts";
import type { Address, Argument, Operand } from "../ir.ts";
import { constant } from "../operands.ts";
import { offsetBy, slotAddress } from "./builder.ts";
import { probeConversion } from "./check-probes.ts";
import { asAddress, asOperand, type Lowering, type Value } from "./context.ts";
import { convertValue } from "./conversions.ts";
import { comparePairs, floatingValue, negatePair, pairArithmetic } from "./long-double.ts";
import { placeAt, read, write } from "./memory.ts";
import { isPair, shapeOf } from "./representation.ts";

/** A real operand has no imaginary part, which is not the same as a zero one when it meets an infinity (C99 G.5). */
type Parts = readonly [real: Value, imaginary?: Value];

const operators = { "+": "add", "-": "sub", "*": "mul", "/": "div" } as const;
type Operator = keyof typeof operators;

/** As in the names of GCC's routines, such as `__muldc3`. */
const routineLetters = { 4: "s", 8: "d", 16: "t" } as const;

/** The code for values of one complex type. */
class ComplexCode {
  readonly part: FloatingType;

  constructor(
    private readonly lowering: Lowering,
    private readonly type: ComplexType,
  ) {
    this.part = type.part;
  }

  split(value: Value): Parts {
    const at = (offset: number): Value => read(this.lowering, placeAt(this.part, offsetBy(asAddress(value), offset)));
    return [at(0), at(this.part.size)];
  }

  join([real, imaginary]: Parts, into = slotAddress(this.lowering.frame.temporary(this.type))): Address {
    write(this.lowering, placeAt(this.part, into), real);
    write(this.lowering, placeAt(this.part, offsetBy(into, this.part.size)), imaginary ?? this.zero());
    return into;
  }

  zero(): Value {
    return floatingValue(this.lowering.code, this.part, { value: 0, low: 0 });
  }

  negate(part: Value): Value {
    const { code } = this.lowering;
    return isPair(this.part) ? negatePair(code, asAddress(part)) : code.unary("neg", asOperand(part));
  }

  areEqual([a, b]: Parts, [c, d]: Parts): Operand {
    return this.lowering.code.binary("and", this.isSame(a, c), this.isSame(b ?? this.zero(), d ?? this.zero()));
  }

  compute(operator: Operator, [a, b]: Parts, [c, d]: Parts): Address {
    const apply = (left: Value, right: Value): Value => this.apply(operator, left, right);
    const isSum = operator === "+" || operator === "-";
    if (d === undefined) return this.join([apply(a, c), isSum ? b : apply(b, c)]);
    if (operator === "/") return this.callRoutine("div", [a, b ?? this.zero(), c, d]);
    if (b === undefined) return this.join([apply(a, c), !isSum ? apply(a, d) : operator === "-" ? this.negate(d) : d]);
    return isSum ? this.join([apply(a, c), apply(b, d)]) : this.multiply([a, b, c, d]);
  }

  /** Only a product that comes out as NaN may be an infinity in truth, so only that goes to the library. */
  private multiply(parts: readonly Value[]): Address {
    if (isPair(this.part)) return this.callRoutine("mul", parts);
    const { code } = this.lowering;
    const [a, b, c, d] = parts;
    const real = asOperand(this.apply("-", this.apply("*", a, c), this.apply("*", b, d)));
    const result = this.join([real, this.apply("+", this.apply("*", a, d), this.apply("*", b, c))]);
    const [recover, after] = [code.newBlock(), code.newBlock()];
    // A checker would report a branch on an unset value as a condition, which the program does not have.
    if (this.lowering.observe) code.jump(recover);
    else code.branch("eq", real, real, after, recover);
    code.enter(recover);
    this.join(this.split(this.callRoutine("mul", parts)), result);
    code.enter(after);
    return result;
  }

  private apply(operator: Operator, left: Value, right: Value): Value {
    const { code } = this.lowering;
    return isPair(this.part)
      ? pairArithmetic(this.lowering, operator, asAddress(left), asAddress(right))
      : code.binary(operators[operator], asOperand(left), asOperand(right));
  }

  private isSame(left: Value, right: Value): Operand {
    const { code } = this.lowering;
    return isPair(this.part)
      ? comparePairs(code, "eq", asAddress(left), asAddress(right))
      : code.compare("eq", asOperand(left), asOperand(right));
  }

  private callRoutine(name: "mul" | "div", parts: readonly Value[]): Address {
    const { code, frame } = this.lowering;
    const pass = (part: Value): Argument =>
      isPair(this.part)
        ? { kind: "aggregate", address: asAddress(part), shape: shapeOf(this.part) }
        : { kind: "scalar", value: asOperand(part) };
    const slot = frame.temporary(this.type);
    code.emit({
      op: "call",
      callee: { kind: "symbol", symbol: `__${name}${routineLetters[this.part.size]}c3` },
      arguments: parts.map(pass),
      namedCount: parts.length,
      variadic: false,
      result: { kind: "aggregate", slot, shape: shapeOf(this.type) },
      span: code.span,
    });
    return slotAddress(slot);
  }
}

function codeFor(lowering: Lowering, ...types: CType[]): ComplexCode {
  const type = types.find((each) => each.kind === "complex");
  if (!type) throw new Error("A complex type was expected.");
  return new ComplexCode(lowering, type);
}

const partsOf = (lowering: Lowering, value: Value, type: CType): Parts =>
  type.kind === "complex" ? codeFor(lowering, type).split(value) : [value];

export const hasComplexOperand = ({ left, right }: Binary): boolean =>
  left.type.kind === "complex" || right.type.kind === "complex";

export function lowerComplexBinary(
  lowering: Lowering,
  { operator, left, right }: Binary,
  values: [Value, Value],
): Value {
  const complex = codeFor(lowering, left.type, right.type);
  const [first, second] = [partsOf(lowering, values[0], left.type), partsOf(lowering, values[1], right.type)];
  if (operator !== "==" && operator !== "!=") return complex.compute(operator as Operator, first, second);
  const areEqual = complex.areEqual(first, second);
  return operator === "==" ? areEqual : lowering.code.binary("xor", areEqual, constant("i32", 1));
}

/** For `-`, and for `~`, which gives the conjugate. */
export function negateComplex(lowering: Lowering, { operator, type }: Unary, value: Value): Value {
  const complex = codeFor(lowering, type);
  const [real, imaginary] = complex.split(value);
  return complex.join([operator === "-" ? complex.negate(real) : real, complex.negate(imaginary)]);
}

export function lowerImaginary(lowering: Lowering, imaginary: ImaginaryConstant): Value {
  const complex = codeFor(lowering, imaginary.type);
  return complex.join([complex.zero(), floatingValue(lowering.code, complex.part, imaginary)]);
}

export const lowerJoinedParts = (lowering: Lowering, { type, arguments: [real, imaginary] }: BuiltinCall): Value =>
  codeFor(lowering, type).join([lowering.value(real), lowering.value(imaginary)]);

/** A real value gains an imaginary part of zero, and a complex one loses its own (C99 6.3.1.7). */
export function convertComplex(lowering: Lowering, value: Value, from: CType, to: CType): Value {
  if (to.kind === "void" || (to.kind === "integer" && to.name === "_Bool"))
    return convertValue(lowering, value, from, to);
  const [real, imaginary] = partsOf(lowering, value, from);
  const [source, target] = [from, to].map((type) => (type.kind === "complex" ? type.part : type));
  const converted = convertValue(lowering, real, source, target);
  if (to.kind === "complex") {
    const second = imaginary === undefined ? undefined : convertValue(lowering, imaginary, source, target);
    return codeFor(lowering, to).join([converted, second]);
  }
  if (lowering.observe) probeConversion(lowering, source, target, real, converted);
  return converted;
}
