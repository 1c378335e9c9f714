/** Conversions between scalar types (manual chapter 5). */
import type { ComplexType, CType, FloatingType, IntegerType, PointerType } from "../../check/types.ts";
import type { Address, Operand, ValueType } from "../ir.ts";
import { constant, isRegister } from "../operands.ts";
import { type Builder, offsetBy } from "./builder.ts";
import { asAddress, asOperand, type Lowering, type Value } from "./context.ts";
import { highPart, makePair, pairFromLongLong, sumOfPair } from "./long-double.ts";
import { isPair, valueTypeOf } from "./representation.ts";
import { callSupportFor } from "./support-calls.ts";

type Integral = Pick<IntegerType, "size" | "signed">;

/** A pointer widens like a signed integer. */
const integralOf = (type: IntegerType | PointerType): Integral =>
  type.kind === "pointer" ? { size: type.size, signed: true } : type;

const isIntegral = (type: CType): type is IntegerType | PointerType =>
  type.kind === "integer" || type.kind === "pointer";

const double: FloatingType = { kind: "floating", name: "double", size: 8 };

export function convertValue(lowering: Lowering, value: Value, from: CType, to: CType): Value {
  const { code } = lowering;
  if (to.kind === "void") return undefined;
  if (to.kind === "record" || (isPair(from) && isPair(to))) return value;
  if (to.kind === "integer" && to.name === "_Bool") return isNonzero(code, value, from);
  if (isPair(from)) return fromPair(lowering, asAddress(value), to);
  const operand = asOperand(value);
  if (isPair(to)) {
    if (from.kind === "integer" && from.size === 8) return pairFromLongLong(code, operand, from);
    return makePair(code, asOperand(convertValue(lowering, operand, from, double)), constant("f64", 0));
  }
  if (isIntegral(from) && isIntegral(to)) return resize(code, operand, integralOf(from), integralOf(to));
  if (isIntegral(from)) {
    const source = integralOf(from);
    const converted = toFloating(code, operand, source, valueTypeOf(to));
    // Rounding downward would make an unsigned zero negative.
    return lowering.followsFloatEnvironment && !source.signed ? code.unary("abs", converted) : converted;
  }
  if (isIntegral(to)) return toIntegral(lowering, operand, integralOf(to));
  return changePrecision(code, operand, valueTypeOf(to));
}

/** The two parts of a complex value, or the first double of each if they are pairs. */
export const leadingParts = (code: Builder, address: Address, { part }: ComplexType): Operand[] =>
  [0, part.size].map((offset) => code.load({ type: valueTypeOf(part), address: offsetBy(address, offset) }));

/** What a scalar's truth depends on: itself, the first double of a pair, or whether either part of a complex is nonzero. */
export function testedPart(code: Builder, value: Value, type: CType): Operand {
  if (type.kind !== "complex") return isPair(type) ? highPart(code, asAddress(value)) : asOperand(value);
  const [real, imaginary] = leadingParts(code, asAddress(value), type).map((part) =>
    code.compare("ne", part, constant(code.typeOf(part), 0)),
  );
  return code.binary("or", real, imaginary);
}

function isNonzero(code: Builder, value: Value, type: CType): Operand {
  const tested = testedPart(code, value, type);
  if (!isRegister(tested)) return constant("i32", Number(tested.value) === 0 ? 0 : 1);
  return code.compare("ne", tested, constant(code.typeOf(tested), 0));
}

/** An integer of any type, as an operand as wide as a pointer. */
export const toPointerWidth = (code: Builder, value: Operand, type: CType): Operand =>
  isIntegral(type)
    ? resize(code, value, integralOf(type), { size: code.pointerType === "i64" ? 8 : 4, signed: true })
    : value;

export function resize(code: Builder, value: Operand, from: Integral, to: Integral): Operand {
  if (!isRegister(value)) return constant(to.size === 8 ? "i64" : "i32", wrap(wrap(BigInt(value.value), from), to));
  if (to.size === 8)
    return from.size === 8
      ? value
      : code.convert(from.signed || from.size < 4 ? "sign-extend" : "zero-extend", value, "i64");
  const word = from.size === 8 ? code.convert("truncate", value, "i32") : value;
  const fits = from.size === to.size ? from.signed === to.signed : from.size < to.size && (to.signed || !from.signed);
  if (to.size === 4 || fits) return word;
  return code.unary(`${to.signed ? "sext" : "zext"}${to.size === 1 ? 8 : 16}`, word);
}

const wrap = (value: bigint, { size, signed }: Integral): bigint =>
  (signed ? BigInt.asIntN : BigInt.asUintN)(size * 8, value);

function changePrecision(code: Builder, value: Operand, to: ValueType): Operand {
  if (code.typeOf(value) === to) return value;
  return isRegister(value) ? code.convert("float-to-float", value, to) : constant(to, value.value);
}

function toFloating(code: Builder, value: Operand, from: Integral, to: ValueType): Operand {
  if (!isRegister(value) && from.size < 8) return constant(to, wrap(BigInt(value.value), from));
  if (from.signed || from.size < 4) return code.convert("int-to-float", value, to);
  if (from.size === 4) {
    // Shifted into the signed range and back, which a double does exactly.
    const shifted = code.convert("int-to-float", code.withNumber("xor", value, 2 ** 31), "f64");
    return changePrecision(code, code.withNumber("add", shifted, 2 ** 31), to);
  }
  return code.choose(
    to,
    (whenTrue, whenFalse) => code.branch("ge", value, constant("i64", 0), whenTrue, whenFalse),
    () => code.convert("int-to-float", value, to),
    () => {
      // Halved with its last bit kept, so that it rounds as the whole would.
      const half = code.binary("or", code.withNumber("shr", value, 1), code.withNumber("and", value, 1));
      const converted = code.convert("int-to-float", half, to);
      return code.binary("add", converted, converted);
    },
  );
}

function toIntegral(lowering: Lowering, value: Operand, to: Integral): Operand {
  const { code, abi } = lowering;
  if (abi.invalidConversion === "least") return toIntegralOrLeast(lowering, value, to);
  const type = to.size === 8 ? "i64" : "i32";
  if (to.signed || to.size < 4) {
    return resize(code, code.convert("float-to-int", value, type), { size: to.size === 8 ? 8 : 4, signed: true }, to);
  }
  const topBit = 2 ** (to.size * 8 - 1);
  return code.choose(
    type,
    (whenTrue, whenFalse) => code.branch("ge", value, constant(code.typeOf(value), topBit), whenTrue, whenFalse),
    () => code.withNumber("or", code.convert("float-to-int", code.withNumber("sub", value, topBit), type), topBit),
    () => code.convert("float-to-int", value, type),
  );
}

/** As on x86-64, whose instructions give the least signed integer for what does not fit, and where ours give the largest. */
function toIntegralOrLeast({ code, followsFloatEnvironment }: Lowering, value: Operand, to: Integral): Operand {
  const size = to.size === 8 || (to.size === 4 && !to.signed) ? 8 : 4;
  const type = size === 8 ? "i64" : "i32";
  const topBit = 2 ** (size * 8 - 1);
  const limit = constant(code.typeOf(value), topBit);
  const truncated = (floating: Operand): Operand =>
    code.choose(
      type,
      (whenTrue, whenFalse) => code.branch("lt", code.unary("abs", floating), limit, whenTrue, whenFalse),
      () => code.convert("float-to-int", floating, type),
      () => {
        // The instruction is run for the flag that it raises.
        if (followsFloatEnvironment) code.convert("float-to-int", floating, type);
        return constant(type, -topBit);
      },
    );
  if (to.signed || to.size < 8) return resize(code, truncated(value), { size, signed: true }, to);
  return code.choose(
    type,
    (whenTrue, whenFalse) => code.branch("ge", value, limit, whenTrue, whenFalse),
    () => code.withNumber("xor", truncated(code.withNumber("sub", value, topBit)), topBit),
    () => truncated(value),
  );
}

function fromPair(lowering: Lowering, pair: Address, to: CType): Operand {
  const { code } = lowering;
  if (!isIntegral(to)) {
    return valueTypeOf(to) === "f64"
      ? (lowering.followsFloatEnvironment ? sumOfPair : highPart)(code, pair)
      : callSupportFor(code, "f32", "__q_to_f", [code.pointerTo(pair)]);
  }
  const target = integralOf(to);
  const routine = target.size === 8 && !target.signed ? "__q_to_ull" : "__q_to_ll";
  const wide = callSupportFor(code, "i64", routine, [code.pointerTo(pair)]);
  // Going through a double gives a value out of the narrower range the same result as from the other floating types.
  return target.size === 8 ? wide : toIntegral(lowering, code.convert("int-to-float", wide, "f64"), target);
}
