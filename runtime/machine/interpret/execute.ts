import { returnAddress, stackPointer } from "../../isa/registers.ts";
import { Fault } from "../fault.ts";
import { paused, type Stop } from "../machine.ts";
import type { Thread } from "../thread.ts";
import type { DecodedCode } from "./decoded-code.ts";
import { hi, isBelow, isBelowWide, isLessWide, lo } from "./doubleword.ts";
import { Flow } from "./step.ts";

/**
 * What the interpreter's loop does itself, because a call would cost more than the work. All else is a `Step`.
 * It stands in this file so that every tool turns the cases below into numbers, and the switch into a jump table.
 */
export const enum Operation {
  notDecoded,
  step,
  addWord,
  addWordImmediate,
  subtractWord,
  addDoubleword,
  and,
  or,
  xor,
  andImmediate,
  orImmediate,
  loadUpper,
  setLess,
  setBelow,
  setLessImmediate,
  setBelowImmediate,
  shiftLeft,
  shiftRight,
  shiftRightSigned,
  copy,
  copyHi,
  copyLo,
  loadByte,
  loadWord,
  loadUnsignedWord,
  loadDoubleword,
  storeByte,
  storeWord,
  storeDoubleword,
  addDouble,
  subtractDouble,
  multiplyDouble,
  branchEqual,
  branchUnequal,
  branchPositive,
  branchNotPositive,
  branchNegative,
  branchNotNegative,
  branchIfTrue,
  branchIfFalse,
  jump,
  call,
}

/** Bits beside the operation, which ask for more work around it. */
export const enum Extra {
  /** The bits of the operation itself. */
  none = 0xff,
  hookBefore = 0x100,
  hookAfter = 0x200,
  /** A 64-bit address, whose upper half must be zero. */
  wideAddress = 0x400,
  movesStack = 0x800,
  /** A branch that skips its delay slot unless it is taken. */
  likely = 0x1000,
  /** Shifted down by this much, the bits of an address that make an access take its step instead. */
  misalignmentShift = 13,
}

/**
 * Runs from the thread's `pc` until the budget is used up or, with `untilJump`, a branch has run. Gives undefined if
 * control leaves the code before that. It is one long function because the host keeps only its locals in registers.
 */
export function execute(code: DecodedCode, thread: Thread, budget: number, untilJump: boolean): Stop | undefined {
  const { fields, steps, before, after, address: start } = code;
  const { memory } = code.machine;
  const { bytes, words: cells } = memory;
  const { words: r, doubles } = thread;
  let index = (thread.pc - start) >> 2;
  let left = budget | 0;
  /** In a delay slot, the address to go to after it. */
  let pending: number = Flow.proceed;
  let outside: number | undefined;
  try {
    for (;;) {
      const at = index << 2;
      let operation = fields[at];
      const a = fields[at + 1];
      const b = fields[at + 2];
      const c = fields[at + 3];
      if (operation > Extra.none) {
        if (operation & Extra.hookBefore) {
          thread.uncounted = budget - left;
          before[index](thread);
        }
        if (operation & Extra.wideAddress) {
          if (r[c + 1] !== 0) throw code.refuseWideAddress(index, r[c + 1], r[c]);
          const lowBits = operation >> Extra.misalignmentShift;
          if (lowBits !== 0 && (r[c] + b) & lowBits) operation = (operation & ~Extra.none) | Operation.step;
        }
      }

      let flow: number = Flow.proceed;
      let value = 0;
      // biome-ignore format: a table reads best with a row on each line
      switch ((operation & Extra.none) as Operation) {
        case Operation.notDecoded:
          if (index >= code.length && pending === Flow.proceed) return undefined;
          code.decode(index);
          continue;
        case Operation.step: flow = steps[index](r, thread); break;

        case Operation.addWord: r[a] = value = (r[b] + r[c]) | 0; r[a + 1] = value >> 31; break;
        case Operation.addWordImmediate: r[a] = value = (r[b] + c) | 0; r[a + 1] = value >> 31; break;
        case Operation.subtractWord: r[a] = value = (r[b] - r[c]) | 0; r[a + 1] = value >> 31; break;
        case Operation.addDoubleword:
          value = (r[b] + r[c]) | 0;
          r[a + 1] = r[b + 1] + r[c + 1] + (isBelow(value, r[c]) ? 1 : 0);
          r[a] = value;
          break;
        case Operation.and: r[a] = r[b] & r[c]; r[a + 1] = r[b + 1] & r[c + 1]; break;
        case Operation.or: r[a] = r[b] | r[c]; r[a + 1] = r[b + 1] | r[c + 1]; break;
        case Operation.xor: r[a] = r[b] ^ r[c]; r[a + 1] = r[b + 1] ^ r[c + 1]; break;
        case Operation.andImmediate: r[a] = r[b] & c; r[a + 1] = 0; break;
        case Operation.orImmediate: r[a] = r[b] | c; r[a + 1] = r[b + 1]; break;
        case Operation.loadUpper: r[a] = value = b << 16; r[a + 1] = value >> 31; break;
        case Operation.setLess: r[a] = isLessWide(r[b + 1], r[b], r[c + 1], r[c]) ? 1 : 0; r[a + 1] = 0; break;
        case Operation.setBelow: r[a] = isBelowWide(r[b + 1], r[b], r[c + 1], r[c]) ? 1 : 0; r[a + 1] = 0; break;
        case Operation.setLessImmediate: r[a] = isLessWide(r[b + 1], r[b], c >> 31, c) ? 1 : 0; r[a + 1] = 0; break;
        case Operation.setBelowImmediate: r[a] = isBelowWide(r[b + 1], r[b], c >> 31, c) ? 1 : 0; r[a + 1] = 0; break;
        case Operation.shiftLeft: r[a] = value = r[b] << c; r[a + 1] = value >> 31; break;
        case Operation.shiftRight: r[a] = value = (r[b] >>> c) | 0; r[a + 1] = value >> 31; break;
        case Operation.shiftRightSigned: r[a] = value = r[b] >> c; r[a + 1] = value >> 31; break;
        case Operation.copy: r[a] = r[b]; r[a + 1] = r[b + 1]; break;
        case Operation.copyHi: r[a] = r[hi]; r[a + 1] = r[hi + 1]; break;
        case Operation.copyLo: r[a] = r[lo]; r[a + 1] = r[lo + 1]; break;

        case Operation.loadByte: r[a] = bytes[memory.loadIndex(r[c] + b, 1)]; r[a + 1] = 0; break;
        case Operation.loadWord: r[a] = value = cells[memory.loadIndex(r[c] + b, 4) >> 2]; r[a + 1] = value >> 31; break;
        case Operation.loadUnsignedWord: r[a] = cells[memory.loadIndex(r[c] + b, 4) >> 2]; r[a + 1] = 0; break;
        case Operation.loadDoubleword:
          value = memory.loadIndex(r[c] + b, 8) >> 2;
          r[a] = cells[value];
          r[a + 1] = cells[value + 1];
          break;
        case Operation.storeByte: bytes[memory.storeIndex(r[c] + b, 1)] = r[a]; break;
        case Operation.storeWord: cells[memory.storeIndex(r[c] + b, 4) >> 2] = r[a]; break;
        case Operation.storeDoubleword:
          value = memory.storeIndex(r[c] + b, 8) >> 2;
          cells[value] = r[a];
          cells[value + 1] = r[a + 1];
          break;

        case Operation.addDouble: doubles[a >> 1] = doubles[b >> 1] + doubles[c >> 1]; break;
        case Operation.subtractDouble: doubles[a >> 1] = doubles[b >> 1] - doubles[c >> 1]; break;
        case Operation.multiplyDouble: doubles[a >> 1] = doubles[b >> 1] * doubles[c >> 1]; break;

        case Operation.branchEqual: flow = r[a] === r[b] && r[a + 1] === r[b + 1] ? c : Flow.notTaken; break;
        case Operation.branchUnequal: flow = r[a] === r[b] && r[a + 1] === r[b + 1] ? Flow.notTaken : c; break;
        case Operation.branchPositive: flow = r[a + 1] >= 0 && (r[a] | r[a + 1]) !== 0 ? b : Flow.notTaken; break;
        case Operation.branchNotPositive: flow = r[a + 1] >= 0 && (r[a] | r[a + 1]) !== 0 ? Flow.notTaken : b; break;
        case Operation.branchNegative: flow = r[a + 1] < 0 ? b : Flow.notTaken; break;
        case Operation.branchNotNegative: flow = r[a + 1] < 0 ? Flow.notTaken : b; break;
        case Operation.branchIfTrue: flow = r[a] === 0 ? Flow.notTaken : b; break;
        case Operation.branchIfFalse: flow = r[a] === 0 ? b : Flow.notTaken; break;
        case Operation.jump: flow = a; break;
        case Operation.call: r[2 * returnAddress] = start + at + 8; r[2 * returnAddress + 1] = 0; flow = a; break;
      }

      if (operation > Extra.none) {
        if (operation & Extra.movesStack && r[2 * stackPointer] < thread.stack.floor) thread.growStack(memory);
        if (operation & Extra.hookAfter) after[index](thread);
      }

      if (pending !== Flow.proceed) {
        if (flow !== Flow.proceed) throw new Fault({ kind: "illegal-instruction" });
        const target = pending;
        pending = Flow.proceed;
        left -= 2;
        if (!code.holds(target)) {
          outside = target;
          return untilJump ? paused : undefined;
        }
        index = (target - start) >> 2;
        if (untilJump) return paused;
      } else if (flow === Flow.proceed) {
        index++;
        left--;
      } else if (flow === Flow.systemCall) {
        return { reason: "system-call" };
      } else if (flow === Flow.notTaken && operation & Extra.likely) {
        index += 2;
        left--;
      } else {
        pending = flow === Flow.notTaken ? start + at + 8 : flow;
        index++;
        continue;
      }
      if (left <= 0) return paused;
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const at = start + 4 * index;
    return { reason: "fault", cause: error.cause, at, next: pending === Flow.proceed ? at + 4 : pending };
  } finally {
    thread.pc = outside ?? start + 4 * (pending === Flow.proceed ? index : index - 1);
    thread.instructions += budget - left;
  }
}
