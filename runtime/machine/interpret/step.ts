import type { Machine } from "../machine.ts";
import type { Thread } from "../thread.ts";

/**
 * One decoded instruction, ready to run. It gives one of the codes below or, if it has a delay slot, the address to go
 * to after that. `words` are the thread's, passed along because nearly every step needs nothing else.
 */
export type Step = (words: Int32Array, thread: Thread) => number;

export const enum Flow {
  proceed = -1,
  /** A branch that falls through. */
  notTaken = -2,
  systemCall = -3,
}

/**
 * Makes the step for an instruction. A register operand comes as the index of its low half in `words`.
 * Every instruction has a closure of its own, as the host compiles a shared one for the slowest of its uses.
 */
export type StepMaker = (operands: readonly number[], site: Machine & { readonly address: number }) => Step;

export function setWord(words: Int32Array, target: number, value: number): number {
  words[target] = value;
  words[target + 1] = value >> 31;
  return Flow.proceed;
}

export function setHalves(words: Int32Array, target: number, high: number, low: number): number {
  words[target] = low;
  words[target + 1] = high;
  return Flow.proceed;
}

export function copy(words: Int32Array, target: number, source: number): number {
  return setHalves(words, target, words[source + 1], words[source]);
}

export function isZero(words: Int32Array, register: number): boolean {
  return (words[register] | words[register + 1]) === 0;
}

export function areEqual(words: Int32Array, left: number, right: number): boolean {
  return words[left] === words[right] && words[left + 1] === words[right + 1];
}
