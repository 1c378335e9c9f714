/** The digits of printf's %f, %e, %g and %a, exact at any precision. The C side adds the sign, "0x" and padding. */
import { roundingOfMagnitude, roundings } from "../../isa/float-environment.ts";

import { binaryExponent, double, fromPair, type Pair, powerOfTwo, roundToInteger, scale } from "./ratio.ts";

export interface FloatConversion {
  /** One of "fFeEgGaA". */
  readonly letter: string;
  /** Negative when there is none. */
  readonly precision: number;
  /** The # flag. */
  readonly alternate: boolean;
  /** One of `roundings`, by default to nearest. */
  readonly rounding?: number;
}

/** A number without its sign, and the direction in which its digits are rounded. */
interface Magnitude extends Pair {
  readonly rounding: number;
}

/** Whether JavaScript's own conversions could serve. */
const isPlain = ({ low, rounding }: Magnitude): boolean => low === 0 && rounding === roundings.nearest;

/** No number has more significant digits, or more places, than this; the rest are zeros. */
const mostDigits = 1400;
/** The most that `toFixed` and `toExponential` accept. */
const mostBuiltInDigits = 100;

/** JavaScript's own conversions are exact, but round a tie up where C rounds it to even. */
const mayBeTie = (value: number, places: number): boolean => (value * powerOfTwo(places + 1)) % 2 === 1;

/** The digits of the value times 10 to the `places`, rounded to an integer. */
function scaledDigits(value: Magnitude, places: number): string {
  const computed = Math.min(places, mostDigits);
  return (
    roundToInteger(scale(fromPair(value), 10, computed), value.rounding).toString() + "0".repeat(places - computed)
  );
}

function withPoint(digits: string, places: number): string {
  if (places === 0) return digits;
  const padded = digits.padStart(places + 1, "0");
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

function fixed(value: Magnitude, places: number): string {
  const { high } = value;
  if (isPlain(value) && high < 1e21 && places <= mostBuiltInDigits && !mayBeTie(high, places))
    return high.toFixed(places);
  return withPoint(scaledDigits(value, places), places);
}

interface Scientific {
  readonly mantissa: string;
  readonly exponent: number;
}

function scientific(value: Magnitude, places: number): Scientific {
  const { high } = value;
  if (high === 0) return { mantissa: fixed(value, places), exponent: 0 };
  if (isPlain(value) && places <= mostBuiltInDigits) {
    const text = high.toExponential(places);
    const split = text.indexOf("e");
    const exponent = Number(text.slice(split + 1));
    if (!mayBeTie(high, places - exponent)) return { mantissa: text.slice(0, split), exponent };
  }
  // Starting too low, the first exponent that gives the right number of digits is the true one.
  for (let exponent = Math.floor(Math.log10(high) - 1e-9); ; exponent++) {
    const digits = scaledDigits(value, places - exponent);
    if (digits.length === places + 1) return { mantissa: withPoint(digits, places), exponent };
  }
}

const exponentText = (exponent: number, leastDigits: number): string =>
  (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(leastDigits, "0");

function withoutTrailingZeros(digits: string): string {
  if (!digits.includes(".")) return digits;
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, digits[end - 1] === "." ? end - 1 : end);
}

/** What comes before the exponent, where the # flag acts, and the exponent. */
type Parts = readonly [digits: string, suffix: string];

const exponential = ({ mantissa, exponent }: Scientific): Parts => [mantissa, `e${exponentText(exponent, 2)}`];

function general(value: Magnitude, significant: number, keepsZeros: boolean): Parts {
  const rounded = scientific(value, significant - 1);
  const { exponent, mantissa } = rounded;
  const [digits, suffix] =
    exponent < -4 || exponent >= significant
      ? exponential(rounded)
      : [withPoint(mantissa.replace(".", ""), significant - 1 - exponent), ""];
  return [keepsZeros ? digits : withoutTrailingZeros(digits), suffix];
}

/** With no precision, it shows as many places as the value needs. A subnormal number starts "0.". */
function hexadecimal(value: Magnitude, precision: number): Parts {
  const exact = fromPair(value);
  const exponent = value.high === 0 ? 0 : Math.max(binaryExponent(exact), double.leastExponent + 52);
  const allPlaces = value.low === 0 ? 13 : 525;
  const places = precision < 0 ? allPlaces : Math.min(precision, allPlaces);
  const digits = withPoint(roundToInteger(scale(exact, 2, 4 * places - exponent), value.rounding).toString(16), places);
  const shown = precision < 0 ? withoutTrailingZeros(digits) : digits + "0".repeat(precision - places);
  return [shown, `p${exponentText(exponent, 1)}`];
}

function partsOf(value: Magnitude, { letter, precision, alternate }: FloatConversion): Parts {
  const places = precision < 0 ? 6 : precision;
  switch (letter.toLowerCase()) {
    case "f":
      return [fixed(value, places), ""];
    case "e":
      return exponential(scientific(value, places));
    case "g":
      return general(value, Math.max(places, 1), alternate);
    default:
      return hexadecimal(value, precision);
  }
}

/** Formats the magnitude of a finite number. */
export function formatFloat({ high, low }: Pair, conversion: FloatConversion): string {
  // Bytes that are not a long double, as when %Lf is given a double, must still give a number of bounded length.
  const rest = Math.abs(low) <= Math.abs(high) * Number.EPSILON ? low : 0;
  const rounding = roundingOfMagnitude(conversion.rounding ?? roundings.nearest, high < 0);
  const [digits, suffix] = partsOf({ high: Math.abs(high), low: high < 0 ? -rest : rest, rounding }, conversion);
  const text = digits + (conversion.alternate && !digits.includes(".") ? "." : "") + suffix;
  return conversion.letter < "a" ? text.toUpperCase() : text;
}
