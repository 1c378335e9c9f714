import fc from "fast-check";
import { instructionTable, type Mnemonic } from "../../isa/instructions.ts";
import { type OperandField, operandFields } from "../../isa/operands.ts";

function bitsOf(value: number): bigint {
  return new BigInt64Array(Float64Array.of(value).buffer)[0];
}

function floatBitsOf(value: number): bigint {
  return BigInt(new Uint32Array(Float32Array.of(value).buffer)[0]);
}

const edges = [0, 15, 31, 32, 53, 63].flatMap((power) =>
  [-1n, 0n, 1n].flatMap((step) => [1n, -1n].map((sign) => BigInt.asIntN(64, sign * (1n << BigInt(power)) + step))),
);

export const doubleword = fc.oneof(
  fc.constantFrom(...edges),
  fc.integer().map(BigInt),
  fc
    .tuple(fc.integer(), fc.integer(), fc.nat(63))
    .map(([high, low, shift]) => ((BigInt(high) << 32n) | BigInt(low >>> 0)) >> BigInt(shift)),
  fc
    .tuple(fc.nat(2 ** 30), fc.nat(2 ** 30), fc.nat(15))
    .map(([a, b, c]) => BigInt.asIntN(64, BigInt(a) * 0x3_9e37_79b9n * BigInt(b + c))),
);

const number = fc.oneof(
  fc.double(),
  fc.constantFrom(...edges.map(Number), Number.NaN, 0.5, -1.5, Infinity),
  fc.integer().map((n) => n / 8),
);
export const floatingBits = fc.oneof(doubleword, number.map(bitsOf), number.map(floatBitsOf));

function operand(field: OperandField, registers: number): fc.Arbitrary<number | string> {
  if (field.kind === "register") return fc.nat(registers - 1).map((number) => field.first + number);
  if (field.kind === "signed")
    return fc.oneof(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -0x8000, max: 0x7fff }));
  return field.kind === "unsigned" ? fc.nat(2 ** field.width - 1) : fc.constant("target");
}

/** With registers from the first few of each kind, so that they often coincide. A jump goes to the label `target`. */
export function instructionOf(mnemonic: Mnemonic, registers = 4): fc.Arbitrary<[Mnemonic, ...(number | string)[]]> {
  const operands = instructionTable[mnemonic].operands.map((name) => operand(operandFields[name], registers));
  return fc.tuple(fc.constant(mnemonic), ...operands);
}
