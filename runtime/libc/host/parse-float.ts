/** The value of a floating number's text, rounded once to the format that is asked for. */
import {
  double,
  type FloatFormat,
  fromPair,
  type Pair,
  type Ratio,
  roundTo,
  scale,
  single,
  subtract,
  whole,
} from "./ratio.ts";

export interface ParsedFloat {
  readonly value: Pair;
  /** It overflowed, or lost precision by being too small: strtod's ERANGE. */
  readonly isOutOfRange: boolean;
}

/** Digits beyond these cannot change how a number rounds, except by not all being zero. */
const mostDigits = 1500;
/** An exponent this far out, in either base, gives infinity or zero whatever the digits. */
const farthestExponent = 8000;

export function exactValue(text: string): Ratio {
  const isHexadecimal = /^0x/i.test(text);
  const [mantissa = "", written = "0"] = isHexadecimal ? text.slice(2).split(/p/i) : text.split(/e/i);
  const [integer = "", fraction = ""] = mantissa.split(".");
  const all = (integer + fraction).replace(/^0+/, "");
  const digits = all.slice(0, mostDigits) + (/[^0]/.test(all.slice(mostDigits)) ? "1" : "");
  const places = all.length - digits.length - fraction.length;
  const exponent = Number(written) + (isHexadecimal ? 4 * places : places);
  const bounded = Math.max(-farthestExponent, Math.min(exponent, farthestExponent));
  return scale(whole(BigInt((isHexadecimal ? "0x0" : "0") + digits)), isHexadecimal ? 2 : 10, bounded);
}

/** JavaScript's own parser, where it is sure to be right: it need only be exact up to 20 digits. */
function quickValue(text: string, format: FloatFormat): number | undefined {
  const value = text.length <= 20 && !/x/i.test(text) ? Number(text) : Number.NaN;
  if (!(value > format.smallestNormal && value < format.largest)) return undefined;
  if (format === double) return value;
  // Rounding twice goes wrong only when the double is halfway between two floats.
  const isClearOfTie = Math.fround(value * (1 - Number.EPSILON)) === Math.fround(value * (1 + Number.EPSILON));
  return format === single && isClearOfTie ? Math.fround(value) : undefined;
}

/** The text is a whole decimal or hexadecimal number with no sign. */
export function parseFloatText(text: string, format: FloatFormat): ParsedFloat {
  const quick = quickValue(text, format);
  if (quick !== undefined) return { value: { high: quick, low: 0 }, isOutOfRange: false };
  const exact = exactValue(text);
  const value = roundTo(format, exact);
  const hasUnderflowed = value.high < format.smallestNormal && subtract(exact, fromPair(value)).numerator !== 0n;
  return { value, isOutOfRange: value.high === Infinity || hasUnderflowed };
}
