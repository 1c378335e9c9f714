import { decode } from "../../isa/decode.ts";
import { textAddress } from "../../isa/executable.ts";
import { Fault } from "../fault.ts";
import { type Machine, type Processor, paused, type Stop } from "../machine.ts";
import { rights } from "../memory.ts";
import type { Observer } from "../observer.ts";
import type { Thread } from "../thread.ts";
import { makeStep } from "./make-step.ts";
import { proceed, type Step, skipSlot, systemCall } from "./step.ts";

/** Keeps the count in a range where the host does integer arithmetic. */
const largestBudget = 1 << 29;

/** Runs instructions one at a time. Each is decoded into a step when it is first reached. */
export class Interpreter implements Processor {
  private readonly steps: (Step | undefined)[];

  constructor(
    private readonly machine: Machine,
    private readonly observers: readonly Observer[] = [],
  ) {
    this.steps = new Array(machine.executable.text.length).fill(undefined);
  }

  /** With `untilJump`, it also pauses after the first branch or jump. */
  run(thread: Thread, budget: number, untilJump = false): Stop {
    const { words } = thread;
    const limit = Math.min(budget, largestBudget) | 0;
    let count = 0;
    let { pc } = thread;
    let flow = proceed;
    try {
      while (count < limit) {
        flow = proceed;
        flow = this.stepAt(pc)(words, thread);
        if (flow === proceed) {
          pc += 4;
          count += 1;
          continue;
        }
        if (flow === systemCall) return { reason: "system-call" };
        if (flow === skipSlot) {
          pc += 8;
          count += 1;
        } else {
          if (this.stepAt(pc + 4)(words, thread) !== proceed) throw new Fault({ kind: "illegal-instruction" });
          pc = flow;
          count += 2;
        }
        if (untilJump) break;
      }
      return paused;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const inSlot = flow !== proceed;
      return { reason: "fault", cause: error.cause, at: inSlot ? pc + 4 : pc, next: inSlot ? flow : pc + 4 };
    } finally {
      thread.pc = pc;
      thread.instructions += count;
    }
  }

  /** The interpreter's registers are right at every instruction. */
  expectResumedFaults(): void {}

  private stepAt(address: number): Step {
    const index = (address - textAddress) >>> 2;
    const step = index < this.steps.length && (address & 3) === 0 ? this.steps[index] : undefined;
    return step ?? this.decodeAt(address);
  }

  /** Data can be invoked as a function (manual A.16.7). It may change, so only the text's steps are kept. */
  private decodeAt(address: number): Step {
    const { memory } = this.machine;
    if (address % 4 !== 0 || memory.rightsAt(address) === rights.none) throw memory.refusal(address, 4, "fetch");
    const instruction = decode(memory.loadWord(address), address);
    if (instruction === undefined) throw new Fault({ kind: "illegal-instruction" });
    const step = makeStep(instruction, address, this.machine, this.observers);
    const index = (address - textAddress) >>> 2;
    if (index < this.steps.length) this.steps[index] = step;
    return step;
  }
}
