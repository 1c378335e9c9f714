import { hiddenRegisters } from "../thread.ts";
import { copy, Flow, type StepMaker, setHalves, setWord } from "./step.ts";

const linkIndex = 2 * hiddenRegisters.linkIndex;
const linkValue = 2 * hiddenRegisters.linkValue;

/** How the part of a word that lies on one side of an address replaces part of another; `bits` is 8 for each more significant byte. */
type Merge = (kept: number, source: number, bits: number) => number;

function loadPart(merge: Merge): StepMaker {
  return ([rt, offset, base], { memory }) =>
    (r) => {
      const index = memory.loadIndex(r[base] + offset, 1);
      return setWord(r, rt, merge(r[rt], memory.words[index >> 2], 8 * (~index & 3)));
    };
}

function storePart(merge: Merge): StepMaker {
  return ([rt, offset, base], { memory }) =>
    (r) => {
      const index = memory.storeIndex(r[base] + offset, 1);
      memory.words[index >> 2] = merge(memory.words[index >> 2], r[rt], 8 * (~index & 3));
      return Flow.proceed;
    };
}

function loadLinked(size: 4 | 8): StepMaker {
  return ([rt, offset, base], { memory }) =>
    (r) => {
      const index = memory.loadIndex(r[base] + offset, size);
      r[linkIndex] = index;
      if (size === 4) {
        setWord(r, linkValue, Atomics.load(memory.words, index >> 2));
      } else {
        const value = Atomics.load(memory.doublewords, index >> 3);
        setHalves(r, linkValue, Number(value >> 32n), Number(BigInt.asIntN(32, value)));
      }
      return copy(r, rt, linkValue);
    };
}

/** A compare-and-swap against the value that `ll` saw, which is atomic even among workers. */
function storeConditional(size: 4 | 8): StepMaker {
  const whole = (r: Int32Array, register: number): bigint =>
    (BigInt(r[register + 1]) << 32n) | BigInt(r[register] >>> 0);
  return ([rt, offset, base], { memory }) =>
    (r) => {
      const index = memory.storeIndex(r[base] + offset, size);
      const hasStored =
        index === r[linkIndex] &&
        (size === 4
          ? Atomics.compareExchange(memory.words, index >> 2, r[linkValue], r[rt]) === r[linkValue]
          : Atomics.compareExchange(memory.doublewords, index >> 3, whole(r, linkValue), whole(r, rt)) ===
            whole(r, linkValue));
      r[linkIndex] = 0;
      return setWord(r, rt, hasStored ? 1 : 0);
    };
}

// biome-ignore format: a table reads best with a row on each line
export const memorySteps = {
  lb: ([rt, offset, base], { memory }) => (r) => setWord(r, rt, (memory.bytes[memory.loadIndex(r[base] + offset, 1)] << 24) >> 24),
  lh: ([rt, offset, base], { memory }) => (r) => setWord(r, rt, (memory.halves[memory.loadIndex(r[base] + offset, 2) >> 1] << 16) >> 16),
  lhu: ([rt, offset, base], { memory }) => (r) => setWord(r, rt, memory.halves[memory.loadIndex(r[base] + offset, 2) >> 1]),
  sh: ([rt, offset, base], { memory }) => (r) => {
    memory.halves[memory.storeIndex(r[base] + offset, 2) >> 1] = r[rt];
    return Flow.proceed;
  },
  lwl: loadPart((kept, source, bits) => (kept & ~(-1 << bits)) | (source << bits)),
  lwr: loadPart((kept, source, bits) => (kept & ~(-1 >>> (24 - bits))) | (source >>> (24 - bits))),
  swl: storePart((kept, source, bits) => (kept & ~(-1 >>> bits)) | (source >>> bits)),
  swr: storePart((kept, source, bits) => (kept & ~(-1 << (24 - bits))) | (source << (24 - bits))),
  ll: loadLinked(4),
  lld: loadLinked(8),
  sc: storeConditional(4),
  scd: storeConditional(8),
  // JavaScript has no fence of its own, but any atomic update is one.
  sync: (_operands, { memory }) => () => {
    Atomics.or(memory.words, 0, 0);
    return Flow.proceed;
  },
  pref: () => () => Flow.proceed,
} satisfies Record<string, StepMaker>;
