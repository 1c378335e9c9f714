import type { Thread } from "../thread.ts";
import { copy, Flow, isZero, type StepMaker, setHalves, setWord } from "./step.ts";

const signBit = 1 << 31;
const largestWord = 0x7fff_ffff;
const wordRange = 2 ** 32;

function float(thread: Thread, register: number): number {
  return thread.floats[register];
}

function double(thread: Thread, register: number): number {
  return thread.doubles[register >> 1];
}

/** Rounding the exact double result of one operation on floats gives the correctly rounded float. */
export function setFloat(thread: Thread, target: number, value: number): number {
  thread.floats[target] = value;
  thread.words[target + 1] = 0;
  return Flow.proceed;
}

export function setDouble(thread: Thread, target: number, value: number): number {
  thread.doubles[target >> 1] = value;
  return Flow.proceed;
}

function setLow(words: Int32Array, target: number, bits: number): number {
  return setHalves(words, target, 0, bits);
}

function setCondition(words: Int32Array, target: number, holds: boolean): number {
  return setLow(words, target, holds ? 1 : 0);
}

/** NaN and every value out of range, negative ones too, give the largest integer. */
function truncateToWord(words: Int32Array, target: number, value: number): number {
  return setLow(words, target, value > -(2 ** 31) - 1 && value < 2 ** 31 ? value | 0 : largestWord);
}

function truncateToLong(words: Int32Array, target: number, value: number): number {
  if (!(value >= -(2 ** 63) && value < 2 ** 63)) return setHalves(words, target, largestWord, -1);
  const whole = Math.trunc(value);
  return setHalves(words, target, Math.floor(whole / wordRange), whole | 0);
}

function long(words: Int32Array, register: number): number {
  return words[register + 1] * wordRange + (words[register] >>> 0);
}

/** Folds the bits that a double cannot hold into one, so that the value is rounded only once, to a float. */
export function longForFloat(words: Int32Array, register: number): number {
  const low = words[register];
  const value = long(words, register);
  if (Math.abs(value) < 2 ** 53 || (low & 0x7ff) === 0) return value;
  return words[register + 1] * wordRange + (((low & ~0x7ff) | 0x800) >>> 0);
}

function unordered(left: number, right: number): boolean {
  return Number.isNaN(left) || Number.isNaN(right);
}

const moveIfZero: StepMaker =
  ([fd, fs, test]) =>
  (r) =>
    isZero(r, test) ? copy(r, fd, fs) : Flow.proceed;
const moveUnlessZero: StepMaker =
  ([fd, fs, test]) =>
  (r) =>
    isZero(r, test) ? Flow.proceed : copy(r, fd, fs);
const moveFloatIfZero: StepMaker =
  ([fd, fs, test]) =>
  (r) =>
    setLow(r, fd, r[isZero(r, test) ? fs : fd]);
const moveFloatUnlessZero: StepMaker =
  ([fd, fs, test]) =>
  (r) =>
    setLow(r, fd, r[isZero(r, test) ? fd : fs]);

// biome-ignore format: a table reads best with a row on each line
export const floatSteps = {
  "add.s": ([fd, fs, ft]) => (_r, t) => setFloat(t, fd, float(t, fs) + float(t, ft)),
  "sub.s": ([fd, fs, ft]) => (_r, t) => setFloat(t, fd, float(t, fs) - float(t, ft)),
  "mul.s": ([fd, fs, ft]) => (_r, t) => setFloat(t, fd, float(t, fs) * float(t, ft)),
  "div.s": ([fd, fs, ft]) => (_r, t) => setFloat(t, fd, float(t, fs) / float(t, ft)),
  "div.d": ([fd, fs, ft]) => (_r, t) => setDouble(t, fd, double(t, fs) / double(t, ft)),
  "sqrt.s": ([fd, fs]) => (_r, t) => setFloat(t, fd, Math.sqrt(float(t, fs))),
  "sqrt.d": ([fd, fs]) => (_r, t) => setDouble(t, fd, Math.sqrt(double(t, fs))),
  "abs.s": ([fd, fs]) => (r) => setLow(r, fd, r[fs] & ~signBit),
  "abs.d": ([fd, fs]) => (r) => setHalves(r, fd, r[fs + 1] & ~signBit, r[fs]),
  "neg.s": ([fd, fs]) => (r) => setLow(r, fd, r[fs] ^ signBit),
  "neg.d": ([fd, fs]) => (r) => setHalves(r, fd, r[fs + 1] ^ signBit, r[fs]),
  "mov.s": ([fd, fs]) => (r) => setLow(r, fd, r[fs]),
  "madd.s": ([fd, fr, fs, ft]) => (_r, t) => setFloat(t, fd, Math.fround(float(t, fs) * float(t, ft)) + float(t, fr)),
  "madd.d": ([fd, fr, fs, ft]) => (_r, t) => setDouble(t, fd, double(t, fs) * double(t, ft) + double(t, fr)),
  "msub.s": ([fd, fr, fs, ft]) => (_r, t) => setFloat(t, fd, Math.fround(float(t, fs) * float(t, ft)) - float(t, fr)),
  "msub.d": ([fd, fr, fs, ft]) => (_r, t) => setDouble(t, fd, double(t, fs) * double(t, ft) - double(t, fr)),

  "trunc.w.s": ([fd, fs]) => (r, t) => truncateToWord(r, fd, float(t, fs)),
  "trunc.w.d": ([fd, fs]) => (r, t) => truncateToWord(r, fd, double(t, fs)),
  "trunc.l.s": ([fd, fs]) => (r, t) => truncateToLong(r, fd, float(t, fs)),
  "trunc.l.d": ([fd, fs]) => (r, t) => truncateToLong(r, fd, double(t, fs)),
  "cvt.s.d": ([fd, fs]) => (_r, t) => setFloat(t, fd, double(t, fs)),
  "cvt.s.w": ([fd, fs]) => (r, t) => setFloat(t, fd, r[fs]),
  "cvt.s.l": ([fd, fs]) => (r, t) => setFloat(t, fd, longForFloat(r, fs)),
  "cvt.d.s": ([fd, fs]) => (_r, t) => setDouble(t, fd, float(t, fs)),
  "cvt.d.w": ([fd, fs]) => (r, t) => setDouble(t, fd, r[fs]),
  "cvt.d.l": ([fd, fs]) => (r, t) => setDouble(t, fd, long(r, fs)),

  "c.un.s": ([cc, fs, ft]) => (r, t) => setCondition(r, cc, unordered(float(t, fs), float(t, ft))),
  "c.un.d": ([cc, fs, ft]) => (r, t) => setCondition(r, cc, unordered(double(t, fs), double(t, ft))),
  "c.eq.s": ([cc, fs, ft]) => (r, t) => setCondition(r, cc, float(t, fs) === float(t, ft)),
  "c.eq.d": ([cc, fs, ft]) => (r, t) => setCondition(r, cc, double(t, fs) === double(t, ft)),
  "c.lt.s": ([cc, fs, ft]) => (r, t) => setCondition(r, cc, float(t, fs) < float(t, ft)),
  "c.lt.d": ([cc, fs, ft]) => (r, t) => setCondition(r, cc, double(t, fs) < double(t, ft)),
  "c.le.s": ([cc, fs, ft]) => (r, t) => setCondition(r, cc, float(t, fs) <= float(t, ft)),
  "c.le.d": ([cc, fs, ft]) => (r, t) => setCondition(r, cc, double(t, fs) <= double(t, ft)),
  movf: moveIfZero,
  movt: moveUnlessZero,
  "movf.s": moveFloatIfZero,
  "movf.d": moveIfZero,
  "movt.s": moveFloatUnlessZero,
  "movt.d": moveUnlessZero,
  "movz.s": moveFloatIfZero,
  "movz.d": moveIfZero,
  "movn.s": moveFloatUnlessZero,
  "movn.d": moveUnlessZero,

  mfc1: ([rt, fs]) => (r) => setWord(r, rt, r[fs]),
  mtc1: ([rt, fs]) => (r) => setLow(r, fs, r[rt]),
  dmtc1: ([rt, fs]) => (r) => copy(r, fs, rt),
} satisfies Record<string, StepMaker>;
