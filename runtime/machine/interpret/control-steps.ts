import { returnAddress } from "../../isa/registers.ts";
import { Fault } from "../fault.ts";
import { CallArguments } from "../host-context.ts";
import { hiddenRegisters } from "../thread.ts";
import { areEqual, isZero, proceed, type StepMaker, setWord, skipSlot, systemCall } from "./step.ts";

const link = 2 * returnAddress;
const lastJump = 2 * hiddenRegisters.lastJump;

function isPositive(words: Int32Array, register: number): boolean {
  return words[register + 1] >= 0 && !isZero(words, register);
}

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
const branches = {
  beq: ([rs, rt, target], { address }) => (r) => (areEqual(r, rs, rt) ? target : address + 8),
  bne: ([rs, rt, target], { address }) => (r) => (areEqual(r, rs, rt) ? address + 8 : target),
  blez: ([rs, target], { address }) => (r) => (isPositive(r, rs) ? address + 8 : target),
  bgtz: ([rs, target], { address }) => (r) => (isPositive(r, rs) ? target : address + 8),
  bltz: ([rs, target], { address }) => (r) => (r[rs + 1] < 0 ? target : address + 8),
  bgez: ([rs, target], { address }) => (r) => (r[rs + 1] < 0 ? address + 8 : target),
  bc1f: ([cc, target], { address }) => (r) => (r[cc] === 0 ? target : address + 8),
  bc1t: ([cc, target], { address }) => (r) => (r[cc] === 0 ? address + 8 : target),
} satisfies Record<string, StepMaker>;

/** The same branch, made to believe that it stands where falling through gives `skipSlot`. */
function likely(make: StepMaker): StepMaker {
  return (operands, site) => make(operands, { ...site, address: skipSlot - 8 });
}

// biome-ignore format: a table reads best with a row on each line
export const controlSteps = {
  ...branches,
  beql: likely(branches.beq),
  bnel: likely(branches.bne),
  blezl: likely(branches.blez),
  bgtzl: likely(branches.bgtz),
  bltzl: likely(branches.bltz),
  bgezl: likely(branches.bgez),
  bc1fl: likely(branches.bc1f),
  bc1tl: likely(branches.bc1t),
  j: ([target]) => () => target,
  jal: ([target], { address }) => (r) => call(r, target, address),
  jr: ([rs], { address }) => (r) => jumpTarget(r, rs, address),
  jalr: ([rs], { address }) => (r) => call(r, jumpTarget(r, rs, address), address),
  syscall: (_operands, machine) => (_r, thread) => (new CallArguments(machine, thread).tryHostCall() ? proceed : systemCall),
  break: ([code]) => () => trap(code),
  teq: ([rs, rt, code]) => (r) => (areEqual(r, rs, rt) ? trap(code) : proceed),
  tne: ([rs, rt, code]) => (r) => (areEqual(r, rs, rt) ? proceed : trap(code)),
} satisfies Record<string, StepMaker>;
