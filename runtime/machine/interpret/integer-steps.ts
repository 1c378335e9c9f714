import {
  add,
  divide,
  hi,
  isBelowWide,
  isLessWide,
  lo,
  multiply,
  shiftLeft,
  shiftRight,
  subtract,
  upperProduct,
} from "./doubleword.ts";
import { copy, isZero, proceed, type StepMaker, setHalves, setWord } from "./step.ts";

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

function setFlag(words: Int32Array, target: number, flag: boolean): number {
  return setHalves(words, target, 0, flag ? 1 : 0);
}

// biome-ignore format: a table reads best with a row on each line
export const integerSteps = {
  addu: ([rd, rs, rt]) => (r) => setWord(r, rd, (r[rs] + r[rt]) | 0),
  subu: ([rd, rs, rt]) => (r) => setWord(r, rd, (r[rs] - r[rt]) | 0),
  addiu: ([rt, rs, value]) => (r) => setWord(r, rt, (r[rs] + value) | 0),
  daddu: ([rd, rs, rt]) => (r) => add(r, rd, rs, r[rt + 1], r[rt]),
  dsubu: ([rd, rs, rt]) => (r) => subtract(r, rd, rs, r[rt + 1], r[rt]),
  daddiu: ([rt, rs, value]) => (r) => add(r, rt, rs, value >> 31, value),
  and: ([rd, rs, rt]) => (r) => setHalves(r, rd, r[rs + 1] & r[rt + 1], r[rs] & r[rt]),
  or: ([rd, rs, rt]) => (r) => setHalves(r, rd, r[rs + 1] | r[rt + 1], r[rs] | r[rt]),
  xor: ([rd, rs, rt]) => (r) => setHalves(r, rd, r[rs + 1] ^ r[rt + 1], r[rs] ^ r[rt]),
  nor: ([rd, rs, rt]) => (r) => setHalves(r, rd, ~(r[rs + 1] | r[rt + 1]), ~(r[rs] | r[rt])),
  andi: ([rt, rs, value]) => (r) => setHalves(r, rt, 0, r[rs] & value),
  ori: ([rt, rs, value]) => (r) => setHalves(r, rt, r[rs + 1], r[rs] | value),
  xori: ([rt, rs, value]) => (r) => setHalves(r, rt, r[rs + 1], r[rs] ^ value),
  lui: ([rt, value]) => (r) => setWord(r, rt, value << 16),
  slt: ([rd, rs, rt]) => (r) => setFlag(r, rd, isLessWide(r[rs + 1], r[rs], r[rt + 1], r[rt])),
  sltu: ([rd, rs, rt]) => (r) => setFlag(r, rd, isBelowWide(r[rs + 1], r[rs], r[rt + 1], r[rt])),
  slti: ([rt, rs, value]) => (r) => setFlag(r, rt, isLessWide(r[rs + 1], r[rs], value >> 31, value)),
  sltiu: ([rt, rs, value]) => (r) => setFlag(r, rt, isBelowWide(r[rs + 1], r[rs], value >> 31, value)),
  movz: ([rd, rs, rt]) => (r) => (isZero(r, rt) ? copy(r, rd, rs) : proceed),
  movn: ([rd, rs, rt]) => (r) => (isZero(r, rt) ? proceed : copy(r, rd, rs)),

  sll: ([rd, rt, count]) => (r) => setWord(r, rd, r[rt] << count),
  srl: ([rd, rt, count]) => (r) => setWord(r, rd, (r[rt] >>> count) | 0),
  sra: ([rd, rt, count]) => (r) => setWord(r, rd, r[rt] >> count),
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
  mfhi: ([rd]) => (r) => copy(r, rd, hi),
  mflo: ([rd]) => (r) => copy(r, rd, lo),
  mthi: ([rs]) => (r) => copy(r, hi, rs),
  mtlo: ([rs]) => (r) => copy(r, lo, rs),
} satisfies Record<string, StepMaker>;
