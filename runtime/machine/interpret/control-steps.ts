import { returnAddress } from "../../isa/registers.ts";
import { Fault } from "../fault.ts";
import { CallArguments } from "../host-context.ts";
import { hiddenRegisters } from "../thread.ts";
import { areEqual, Flow, type StepMaker, setWord } from "./step.ts";

const link = 2 * returnAddress;
const lastJump = 2 * hiddenRegisters.lastJump;

/** No code lies above 2 GB, so an address that does not fit in 32 bits is stood for by one up there. */
function jumpTarget(words: Int32Array, register: number, from: number): number {
  words[lastJump] = from;
  return (words[register + 1] === 0 ? words[register] : words[register] | 0x8000_0000) >>> 0;
}

function call(words: Int32Array, target: number, from: number): number {
  setWord(words, link, from + 8);
  return target;
}

function trap(code: number): never {
  throw new Fault({ kind: "trap", code });
}

// biome-ignore format: a table reads best with a row on each line
export const controlSteps = {
  jr: ([rs], { address }) => (r) => jumpTarget(r, rs, address),
  jalr: ([rs], { address }) => (r) => call(r, jumpTarget(r, rs, address), address),
  syscall: (_operands, machine) => (_r, thread) => (new CallArguments(machine, thread).tryHostCall() ? Flow.proceed : Flow.systemCall),
  break: ([code]) => () => trap(code),
  teq: ([rs, rt, code]) => (r) => (areEqual(r, rs, rt) ? trap(code) : Flow.proceed),
  tne: ([rs, rt, code]) => (r) => (areEqual(r, rs, rt) ? Flow.proceed : trap(code)),
} satisfies Record<string, StepMaker>;
