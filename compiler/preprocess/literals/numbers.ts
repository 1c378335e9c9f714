/** The values of integer and floating constants (manual 3.4.1, 3.4.4). Their types are for the checker to choose. */
import type { FrontEndContext } from "../context.ts";
import { admitLoose, admitModern } from "../extensions.ts";
import { invalidNumber } from "../messages/literals.ts";
import type { Token } from "../token.ts";

interface IntegerValue {
  readonly kind: "integer";
  readonly value: bigint;
  readonly radix: 2 | 8 | 10 | 16;
  readonly suffix: "" | "u" | "l" | "ul" | "ll" | "ull";
}

interface FloatingValue {
  readonly kind: "floating";
  readonly digits: string;
  readonly radix: 10 | 16;
  readonly suffix: "" | "f" | "l";
  readonly imaginary?: "whole" | "floating";
}

/** More digits than the exact form of any double has. Arithmetic on longer numbers would only waste time. */
const maxDigits = 5_000;

const integerPattern = /^(0x[\da-f]+|0b[01]+|\d+)(u?l{0,2}|l{1,2}u)$/;
const decimalPattern = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)([fl]?)$/;
const hexadecimalPattern = /^(0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+)p[+-]?\d+)([fl]?)$/;

/** Undefined, after a message, if the token is no number of C. */
export function decodeNumber(
  token: Token,
  context: FrontEndContext,
  knowsComplex = false,
): IntegerValue | FloatingValue | undefined {
  const { spelling } = token;
  if (/^(?:0|[1-9]\d{0,14})$/.test(spelling)) {
    return { kind: "integer", value: BigInt(Number(spelling)), radix: 10, suffix: "" };
  }
  if (spelling.includes("'")) admitModern(context, token, "A digit separator", "C23");
  const text = spelling.toLowerCase().replaceAll("'", "");
  const value =
    text.length > maxDigits
      ? undefined
      : (decodeInteger(text, token, context) ??
        decodeFloating(text, token, context) ??
        decodeImaginary(text, token, context, knowsComplex));
  if (!value) context.reporter.report(invalidNumber, { span: token.span, spelling, reason: faultOf(text) });
  return value;
}

function decodeInteger(text: string, token: Token, context: FrontEndContext): IntegerValue | undefined {
  const match = integerPattern.exec(text);
  if (!match) return undefined;
  const [, digits, letters] = match;
  const radix = radixOf(digits);
  if (radix === 8 && /[89]/.test(digits)) return undefined;
  if (radix === 2) admitModern(context, token, "A binary constant", "C23");
  if (/lL|Ll/.test(token.spelling)) admitLoose(context, token, "a suffix that mixes l and L");
  const length = letters.includes("ll") ? "ll" : letters.includes("l") ? "l" : "";
  const value = BigInt(radix === 8 ? `0o${digits}` : digits);
  return { kind: "integer", value, radix, suffix: letters.includes("u") ? `u${length}` : length };
}

function radixOf(digits: string): IntegerValue["radix"] {
  if (digits.startsWith("0x")) return 16;
  if (digits.startsWith("0b")) return 2;
  return digits.startsWith("0") && digits.length > 1 ? 8 : 10;
}

function decodeFloating(text: string, token: Token, context: FrontEndContext): FloatingValue | undefined {
  const radix = text.startsWith("0x") ? 16 : 10;
  const match = (radix === 16 ? hexadecimalPattern : decimalPattern).exec(text);
  if (!match) return undefined;
  if (radix === 16) admitModern(context, token, "A hexadecimal floating constant", "C99");
  const [, digits, suffix] = match;
  return { kind: "floating", digits, radix, suffix: suffix === "f" || suffix === "l" ? suffix : "" };
}

/** GNU C's suffix `i` or `j`, before or after that of the precision. */
function decodeImaginary(
  text: string,
  token: Token,
  context: FrontEndContext,
  mayBeWhole: boolean,
): FloatingValue | undefined {
  const real = text.replace(/[ij](?=[fl]?$)/, "");
  const isWhole = mayBeWhole && /^(0|[1-9]\d*)$/.test(real);
  const value = real === text ? undefined : decodeFloating(isWhole ? `${real}.` : real, token, context);
  if (value) admitModern(context, token, "An imaginary constant", "GNU C");
  return value && { ...value, imaginary: isWhole ? "whole" : "floating" };
}

const faults: readonly (readonly [RegExp, string])[] = [
  [/^0\d*[89]\d*[ul]*$/, "a leading 0 makes it octal, which has no digits 8 and 9"],
  [/^0b\d+$/, "a binary number has only the digits 0 and 1"],
  [/^0[xb]$/, "no digits follow its prefix"],
  [/\..*\./, "it has more than one decimal point"],
  [/^0x[\da-f]*e[+-]/, "a sign right after the digit e is read as part of it, so put a space between them"],
  [/^0x[\da-f]*\.[\da-f]*$/, "a hexadecimal fraction needs an exponent, such as p0"],
  [/^[\d.]+e[+-]?$/, "its exponent has no digits"],
  [/^\d+f$/, "the suffix f needs a decimal point before it"],
  [/^[\d.]+(?:e[+-]?\d+)?[ulf]+$/, "it has a suffix that C does not know"],
];

function faultOf(text: string): string {
  if (text.length > maxDigits) return `it has more than ${maxDigits} digits`;
  const fault = faults.find(([pattern]) => pattern.test(text));
  return fault?.[1] ?? "letters follow its digits. A name cannot start with a digit, and a product needs a *";
}
