/** The floating instructions as they run in a program that uses <fenv.h>: in its rounding, and raising its flags. */
import { floatFlags, roundingBits } from "../../isa/float-environment.ts";
import type { Mnemonic } from "../../isa/instructions.ts";
import { floatControlWord, type Thread } from "../thread.ts";
import { floatSteps, longForFloat, setDouble, setFloat } from "./float-steps.ts";
import { type Estimate, type Precision, product, quotient, root, round, sum } from "./rounding.ts";
import type { StepMaker } from "./step.ts";

const read = (thread: Thread, register: number, format: string): number =>
  format === "s" ? thread.floats[register] : thread.doubles[register >> 1];

const exact = (value: number): Estimate => ({ value, error: 0 });

/** `settle` rounds a step on the way. */
type Arithmetic = (operands: number[], rounding: number, settle: (step: Estimate) => number) => Estimate;

const arithmetic: Readonly<Record<string, Arithmetic>> = {
  add: ([left, right], rounding) => sum(left, right, rounding),
  sub: ([left, right], rounding) => sum(left, -right, rounding),
  mul: ([left, right]) => product(left, right),
  div: ([left, right]) => quotient(left, right),
  sqrt: ([square]) => root(square),
  madd: ([term, left, right], rounding, settle) => sum(settle(product(left, right)), term, rounding),
  msub: ([term, left, right], rounding, settle) => sum(settle(product(left, right)), -term, rounding),
};

function converted(thread: Thread, source: number, from: string, to: Precision): Estimate {
  const { words } = thread;
  if (from === "w") return exact(words[source]);
  if (from !== "l") return exact(read(thread, source, from));
  return to === "s" ? exact(longForFloat(words, source)) : sum(words[source + 1] * 2 ** 32, words[source] >>> 0, 0);
}

function truncationFlags(value: number, width: string): number {
  const [whole, limit] = [Math.trunc(value), width === "w" ? 2 ** 31 : 2 ** 63];
  return !(whole >= -limit && whole < limit) ? floatFlags.invalid : whole === value ? 0 : floatFlags.inexact;
}

/** For an instruction that `raisableFlags` gives these flags. */
export function carefulStep(mnemonic: Mnemonic, raisable: number): StepMaker {
  const [name, format, from] = mnemonic.split(".");
  if (name === "c" || name === "trunc") return flaggingStep(mnemonic, raisable);
  const precision = format === "s" ? "s" : "d";
  const store = precision === "s" ? setFloat : setDouble;
  return ([target, ...sources]) =>
    (words, thread) => {
      const rounding = words[floatControlWord] & roundingBits;
      const settle = (estimate: Estimate): number => {
        const { value, flags } = round(estimate, precision, rounding);
        words[floatControlWord] |= flags & raisable;
        return value;
      };
      if (name === "cvt") return store(thread, target, settle(converted(thread, sources[0], from, precision)));
      const operands = sources.map((source) => read(thread, source, format));
      return store(thread, target, settle(arithmetic[name](operands, rounding, settle)));
    };
}

/** An ordering or a truncation gives the same result in any rounding. */
function flaggingStep(mnemonic: Mnemonic, raisable: number): StepMaker {
  const [name, variant, format] = mnemonic.split(".");
  const plainSteps: Readonly<Record<string, StepMaker>> = floatSteps;
  return (operands, site) => {
    const plain = plainSteps[mnemonic](operands, site);
    return (words, thread) => {
      const values = operands.slice(1).map((source) => read(thread, source, format));
      const unordered = values.some(Number.isNaN) ? floatFlags.invalid : 0;
      words[floatControlWord] |= (name === "c" ? unordered : truncationFlags(values[0], variant)) & raisable;
      return plain(words, thread);
    };
  };
}
