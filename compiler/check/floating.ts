/** Exact conversion between rational numbers and the three floating formats, so that nothing is rounded twice. */
import type { FloatingType } from "./types.ts";

/** A floating value. Only a 16-byte `long double` has a `low` part, and its value is the sum of the two. */
export interface FloatingValue {
  readonly value: number;
  readonly low: number;
}

export interface Ratio {
  readonly numerator: bigint;
  /** Positive. */
  readonly denominator: bigint;
}

type FloatingSize = FloatingType["size"];

interface Format {
  readonly precision: number;
  /** The exponent of the smallest subnormal number. */
  readonly leastExponent: number;
}

const single: Format = { precision: 24, leastExponent: -149 };
const double: Format = { precision: 53, leastExponent: -1074 };
const pairConstant: Format = { precision: 107, leastExponent: -1074 };

const bitLength = (value: bigint): number => value.toString(2).length;

const scaled = ({ numerator, denominator }: Ratio, exponent: number): Ratio =>
  exponent >= 0
    ? { numerator: numerator << BigInt(exponent), denominator }
    : { numerator, denominator: denominator << BigInt(-exponent) };

export const integerRatio = (numerator: bigint): Ratio => ({ numerator, denominator: 1n });

export const addRatios = (a: Ratio, b: Ratio): Ratio => ({
  numerator: a.numerator * b.denominator + b.numerator * a.denominator,
  denominator: a.denominator * b.denominator,
});

function doubleRatio(value: number): Ratio {
  let whole = value;
  let exponent = 0;
  for (; !Number.isInteger(whole); exponent--) whole *= 2;
  return scaled(integerRatio(BigInt(whole)), exponent);
}

/** The value must be finite. */
export const exactRatio = ({ value, low }: FloatingValue): Ratio => addRatios(doubleRatio(value), doubleRatio(low));

/** Rounds to nearest, ties to even. The result is `significand * 2 ** exponent`. */
function round({ numerator, denominator }: Ratio, format: Format): { significand: bigint; exponent: number } {
  const magnitude = { numerator: numerator < 0n ? -numerator : numerator, denominator };
  const estimate = bitLength(magnitude.numerator) - bitLength(denominator);
  const nearOne = scaled(magnitude, -estimate);
  const wholeBits = nearOne.numerator >= nearOne.denominator ? estimate + 1 : estimate;
  const exponent = Math.max(wholeBits - format.precision, format.leastExponent);
  const units = scaled(magnitude, -exponent);
  const floor = units.numerator / units.denominator;
  const twiceRest = 2n * (units.numerator % units.denominator);
  const roundsUp = twiceRest > units.denominator || (twiceRest === units.denominator && floor % 2n === 1n);
  const significand = roundsUp ? floor + 1n : floor;
  return { significand: numerator < 0n ? -significand : significand, exponent };
}

function roundToNumber(ratio: Ratio, format: Format): number {
  const { significand, exponent } = round(ratio, format);
  if (significand === 0n) return ratio.numerator < 0n ? -0 : 0;
  // Two steps, since the power of two alone may lie outside the range of a double.
  const half = Math.trunc(exponent / 2);
  return Number(significand) * 2 ** half * 2 ** (exponent - half);
}

/** The nearest value of the floating type with this size. */
export function roundRatio(ratio: Ratio, size: FloatingSize): FloatingValue {
  if (size === 4) return { value: Math.fround(roundToNumber(ratio, single)), low: 0 };
  const value = roundToNumber(ratio, double);
  if (size === 8 || !Number.isFinite(value)) return { value, low: 0 };
  return { value, low: roundToNumber(addRatios(ratio, doubleRatio(-value)), double) };
}

/** Past these powers of the base, every constant is infinite or zero, and the exact ratio would be vast. */
const decimalExponentLimit = 400;
const binaryExponentLimit = 1400;

/** The value of a decimal or hexadecimal floating constant, written without its suffix. */
export function parseFloating(text: string, size: FloatingSize): FloatingValue {
  const isHexadecimal = /^0x/i.test(text);
  if (!isHexadecimal && size === 8) return { value: Number(text), low: 0 };
  const ratio = isHexadecimal ? hexadecimalRatio(text.slice(2)) : decimalRatio(text);
  if (size !== 16) return roundRatio(ratio, size);
  const { significand, exponent } = round(ratio, pairConstant);
  return roundRatio(scaled(integerRatio(significand), exponent), size);
}

function splitConstant(text: string, marker: RegExp): { digits: string; places: number; power: number } {
  const [mantissa, power = "0"] = text.split(marker);
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: `0${whole}${fraction}`, places: fraction.length, power: Number(power) };
}

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

function decimalRatio(text: string): Ratio {
  const { digits, places, power } = splitConstant(text, /e/i);
  const exponent = clamp(power - places, -decimalExponentLimit - digits.length, decimalExponentLimit);
  const scale = 10n ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? integerRatio(BigInt(digits) * scale) : { numerator: BigInt(digits), denominator: scale };
}

function hexadecimalRatio(text: string): Ratio {
  const { digits, places, power } = splitConstant(text, /p/i);
  const exponent = clamp(power - 4 * places, -binaryExponentLimit - 4 * digits.length, binaryExponentLimit);
  return scaled(integerRatio(BigInt(`0x${digits}`)), exponent);
}
