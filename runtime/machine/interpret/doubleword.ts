/** 64-bit arithmetic on pairs of signed 32-bit halves, which is many times faster than BigInt. */
import { hiRegister, loRegister } from "../../isa/registers.ts";
import { Flow, setHalves } from "./step.ts";

export const hi = 2 * hiRegister;
export const lo = 2 * loRegister;
const wordRange = 2 ** 32;

export function isBelow(left: number, right: number): boolean {
  return (left ^ -0x8000_0000) < (right ^ -0x8000_0000);
}

export function isBelowWide(high: number, low: number, otherHigh: number, otherLow: number): boolean {
  return high === otherHigh ? isBelow(low, otherLow) : isBelow(high, otherHigh);
}

export function isLessWide(high: number, low: number, otherHigh: number, otherLow: number): boolean {
  return high === otherHigh ? isBelow(low, otherLow) : high < otherHigh;
}

/** Sets `target` to the register at `source` plus the given halves. */
export function add(words: Int32Array, target: number, source: number, high: number, low: number): number {
  const sum = (words[source] + low) | 0;
  return setHalves(words, target, (words[source + 1] + high + (isBelow(sum, low) ? 1 : 0)) | 0, sum);
}

export function subtract(words: Int32Array, target: number, source: number, high: number, low: number): number {
  const borrow = isBelow(words[source], low) ? 1 : 0;
  return setHalves(words, target, (words[source + 1] - high - borrow) | 0, (words[source] - low) | 0);
}

export function shiftLeft(words: Int32Array, target: number, source: number, count: number): number {
  const low = words[source];
  if (count >= 32) return setHalves(words, target, low << count, 0);
  return setHalves(words, target, (words[source + 1] << count) | ((low >>> 1) >>> (31 - count)), low << count);
}

/** `fill` is the word that comes in from the left: 0, or -1 for a negative number. */
export function shiftRight(words: Int32Array, target: number, source: number, count: number, fill: number): number {
  const high = words[source + 1];
  const upper = funnel(fill, high, count & 31);
  if (count >= 32) return setHalves(words, target, fill, upper);
  return setHalves(words, target, upper, funnel(high, words[source], count));
}

function funnel(high: number, low: number, count: number): number {
  return (low >>> count) | ((high << 1) << (31 - count));
}

/** The upper word of the product of two unsigned words. */
export function upperProduct(left: number, right: number): number {
  const leftLow = left & 0xffff;
  const leftHigh = left >>> 16;
  const first = (Math.imul(leftHigh, right & 0xffff) + (Math.imul(leftLow, right & 0xffff) >>> 16)) | 0;
  const second = (Math.imul(leftLow, right >>> 16) + (first & 0xffff)) | 0;
  return (Math.imul(leftHigh, right >>> 16) + (first >>> 16) + (second >>> 16)) | 0;
}

/** Leaves the 128-bit product in hi and lo. Words are multiplied by 16-bit digits, so that doubles hold the sums exactly. */
export function multiply(words: Int32Array, left: number, right: number, isSigned: boolean): number {
  const leftLow = words[left];
  const leftHigh = words[left + 1];
  const rightLow = words[right];
  const rightHigh = words[right + 1];
  const low = leftLow >>> 0;
  const high = leftHigh >>> 0;
  const digit0 = rightLow & 0xffff;
  const digit1 = rightLow >>> 16;
  const digit2 = rightHigh & 0xffff;
  const digit3 = rightHigh >>> 16;
  const column0 = low * digit0;
  const column1 = low * digit1 + Math.floor(column0 / 0x1_0000);
  const column2 = low * digit2 + high * digit0 + Math.floor(column1 / 0x1_0000);
  const column3 = low * digit3 + high * digit1 + Math.floor(column2 / 0x1_0000);
  const column4 = high * digit2 + Math.floor(column3 / 0x1_0000);
  const column5 = high * digit3 + Math.floor(column4 / 0x1_0000);
  words[lo] = (column0 & 0xffff) | (column1 << 16);
  words[lo + 1] = (column2 & 0xffff) | (column3 << 16);
  words[hi] = (column4 & 0xffff) | (column5 << 16);
  words[hi + 1] = column5 / 0x1_0000;
  if (isSigned && leftHigh < 0) subtract(words, hi, hi, rightHigh, rightLow);
  if (isSigned && rightHigh < 0) subtract(words, hi, hi, leftHigh, leftLow);
  return Flow.proceed;
}

/** Leaves the quotient in lo and the remainder in hi. A zero divisor gives a quotient of zero. */
export function divide(words: Int32Array, left: number, right: number, isSigned: boolean): number {
  const isLeftNegative = isSigned && words[left + 1] < 0;
  const isRightNegative = isSigned && words[right + 1] < 0;
  setMagnitude(words, hi, left, isLeftNegative);
  setMagnitude(words, lo, right, isRightNegative);
  divideUnsigned(words, words[lo + 1], words[lo]);
  setMagnitude(words, lo, lo, isLeftNegative !== isRightNegative);
  return setMagnitude(words, hi, hi, isLeftNegative);
}

function setMagnitude(words: Int32Array, target: number, source: number, negate: boolean): number {
  const [high, low] = [words[source + 1], words[source]];
  return negate ? subtract(words, target, 0, high, low) : setHalves(words, target, high, low);
}

/** Divides hi. Each round takes away a multiple that floating division estimates from below, good to 50 bits. */
function divideUnsigned(words: Int32Array, high: number, low: number): void {
  const divisor = (high >>> 0) * wordRange + (low >>> 0);
  setHalves(words, lo, 0, 0);
  while (divisor !== 0 && !isBelowWide(words[hi + 1], words[hi], high, low)) {
    const rest = (words[hi + 1] >>> 0) * wordRange + (words[hi] >>> 0);
    const times = Math.max(1, Math.floor((rest / divisor) * (1 - 2 ** -50)));
    const timesHigh = (times / wordRange) | 0;
    const timesLow = times | 0;
    const productHigh = (upperProduct(timesLow, low) + Math.imul(timesLow, high) + Math.imul(timesHigh, low)) | 0;
    subtract(words, hi, hi, productHigh, Math.imul(timesLow, low));
    add(words, lo, lo, timesHigh, timesLow);
  }
}
