/** Arithmetic on complex constants (C99 G.5). Like GCC, it rounds a product or a quotient only once. */
import { floatingOperation } from "./arithmetic.ts";
import { addRatios, exactRatio, type FloatingValue, type Ratio, roundRatio } from "./floating.ts";
import type { ArithmeticOperator } from "./tree.ts";
import type { FloatingType } from "./types.ts";

export interface ComplexValue {
  readonly real: FloatingValue;
  readonly imaginary: FloatingValue;
}

/** A real operand has no imaginary part, which is not the same as a zero one when it meets an infinity. */
export type MixedValue = Pick<ComplexValue, "real"> & Partial<ComplexValue>;

export const zeroPart: FloatingValue = { value: 0, low: 0 };

export const negatePart = ({ value, low }: FloatingValue): FloatingValue => ({ value: -value, low: 0 - low });

/** Undefined where an infinity would have to be recovered from NaN, which is left to the library. */
export function complexOperation(
  operator: ArithmeticOperator,
  { real: a, imaginary: b }: MixedValue,
  { real: c, imaginary: d }: MixedValue,
  part: FloatingType,
): ComplexValue | undefined {
  const apply = (left: FloatingValue, right: FloatingValue): FloatingValue =>
    floatingOperation(operator, left, right, part);
  if (operator === "+" || operator === "-") {
    const alone = d && operator === "-" ? negatePart(d) : d;
    return { real: apply(a, c), imaginary: b && d ? apply(b, d) : (b ?? alone ?? zeroPart) };
  }
  if (!d) return { real: apply(a, c), imaginary: apply(b ?? zeroPart, c) };
  if (!b && operator === "*") return { real: apply(a, c), imaginary: apply(a, d) };
  const parts = [a, b ?? zeroPart, c, operator === "*" ? d : negatePart(d)];
  if (!parts.every(({ value }) => Number.isFinite(value))) return undefined;
  const divisor = operator === "*" ? undefined : sumOfProducts(c, c, d, d);
  return divisor?.numerator === 0n ? undefined : product(parts, divisor, part);
}

function product([a, b, c, d]: readonly FloatingValue[], divisor: Ratio | undefined, part: FloatingType): ComplexValue {
  const rounded = (...factors: Parameters<typeof sumOfProducts>): FloatingValue => {
    const { numerator, denominator } = sumOfProducts(...factors);
    const [w, x, y, z] = factors.map(({ value }) => Math.sign(value));
    // A ratio has no negative zero.
    if (numerator === 0n) return { value: w * x + y * z, low: 0 };
    const { numerator: below = 1n, denominator: above = 1n } = divisor ?? {};
    return roundRatio({ numerator: numerator * above, denominator: denominator * below }, part.size);
  };
  return { real: rounded(a, c, negatePart(b), d), imaginary: rounded(a, d, b, c) };
}

const sumOfProducts = (w: FloatingValue, x: FloatingValue, y: FloatingValue, z: FloatingValue): Ratio =>
  addRatios(exactProduct(w, x), exactProduct(y, z));

function exactProduct(left: FloatingValue, right: FloatingValue): Ratio {
  const [a, b] = [exactRatio(left), exactRatio(right)];
  return { numerator: a.numerator * b.numerator, denominator: a.denominator * b.denominator };
}
