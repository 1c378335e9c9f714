import { add, divide, hi, lo, multiply, shiftLeft, shiftRight, subtract, upperProduct } from "./doubleword.ts";
import { copy, Flow, isZero, type StepMaker, setHalves, setWord } from "./step.ts";

function setHiLo(words: Int32Array, high: number, low: number): number {
  setWord(words, hi, high);
  return setWord(words, lo, low);
}

function signedUpperProduct(left: number, right: number): number {
  return (upperProduct(left, right) - ((left >> 31) & right) - ((right >> 31) & left)) | 0;
}

/** A zero divisor makes the quotient infinite or NaN, which `| 0` turns into zero. */
function divideWords(words: Int32Array, dividend: number, divisor: number): number {
  const quotient = (dividend / divisor) | 0;
  return setHiLo(words, (dividend - Math.imul(quotient, divisor)) | 0, quotient);
}

// biome-ignore format: a table reads best with a row on each line
export const integerSteps = {
  dsubu: ([rd, rs, rt]) => (r) => subtract(r, rd, rs, r[rt + 1], r[rt]),
  daddiu: ([rt, rs, value]) => (r) => add(r, rt, rs, value >> 31, value),
  nor: ([rd, rs, rt]) => (r) => setHalves(r, rd, ~(r[rs + 1] | r[rt + 1]), ~(r[rs] | r[rt])),
  xori: ([rt, rs, value]) => (r) => setHalves(r, rt, r[rs + 1], r[rs] ^ value),
  movz: ([rd, rs, rt]) => (r) => (isZero(r, rt) ? copy(r, rd, rs) : Flow.proceed),
  movn: ([rd, rs, rt]) => (r) => (isZero(r, rt) ? Flow.proceed : copy(r, rd, rs)),

  sllv: ([rd, rt, rs]) => (r) => setWord(r, rd, r[rt] << r[rs]),
  srlv: ([rd, rt, rs]) => (r) => setWord(r, rd, (r[rt] >>> r[rs]) | 0),
  srav: ([rd, rt, rs]) => (r) => setWord(r, rd, r[rt] >> r[rs]),
  dsll: ([rd, rt, count]) => (r) => shiftLeft(r, rd, rt, count),
  dsrl: ([rd, rt, count]) => (r) => shiftRight(r, rd, rt, count, 0),
  dsra: ([rd, rt, count]) => (r) => shiftRight(r, rd, rt, count, r[rt + 1] >> 31),
  dsll32: ([rd, rt, count]) => (r) => setHalves(r, rd, r[rt] << count, 0),
  dsrl32: ([rd, rt, count]) => (r) => setHalves(r, rd, 0, (r[rt + 1] >>> count) | 0),
  dsra32: ([rd, rt, count]) => (r) => setWord(r, rd, r[rt + 1] >> count),
  dsllv: ([rd, rt, rs]) => (r) => shiftLeft(r, rd, rt, r[rs] & 63),
  dsrlv: ([rd, rt, rs]) => (r) => shiftRight(r, rd, rt, r[rs] & 63, 0),
  dsrav: ([rd, rt, rs]) => (r) => shiftRight(r, rd, rt, r[rs] & 63, r[rt + 1] >> 31),

  mult: ([rs, rt]) => (r) => setHiLo(r, signedUpperProduct(r[rs], r[rt]), Math.imul(r[rs], r[rt])),
  multu: ([rs, rt]) => (r) => setHiLo(r, upperProduct(r[rs], r[rt]), Math.imul(r[rs], r[rt])),
  div: ([rs, rt]) => (r) => divideWords(r, r[rs], r[rt]),
  divu: ([rs, rt]) => (r) => divideWords(r, r[rs] >>> 0, r[rt] >>> 0),
  dmult: ([rs, rt]) => (r) => multiply(r, rs, rt, true),
  dmultu: ([rs, rt]) => (r) => multiply(r, rs, rt, false),
  ddiv: ([rs, rt]) => (r) => divide(r, rs, rt, true),
  ddivu: ([rs, rt]) => (r) => divide(r, rs, rt, false),
  mthi: ([rs]) => (r) => copy(r, hi, rs),
  mtlo: ([rs]) => (r) => copy(r, lo, rs),
} satisfies Record<string, StepMaker>;
