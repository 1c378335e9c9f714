import { decode } from "../../isa/decode.ts";
import { textAddress } from "../../isa/executable.ts";
import { Fault } from "../fault.ts";
import { type Machine, type Processor, paused, type Stop } from "../machine.ts";
import { rights } from "../memory.ts";
import type { Observer } from "../observer.ts";
import type { Thread } from "../thread.ts";
import { makeStep } from "./make-step.ts";
import { doNothing, proceed, type Step, skipSlot, systemCall } from "./step.ts";

/** Keeps the count in a range where the host does integer arithmetic. */
const largestBudget = 1 << 29;

/** What the step of an instruction that has not been decoded yet gives. */
const notDecoded = -4;
const placeholder: Step = () => notDecoded;

/** Runs instructions one at a time. Each is decoded into a step when it is first reached. */
export class Interpreter implements Processor {
  /** With one more, for the delay slot of a branch that ends the text. */
  private readonly textSteps: Step[];

  constructor(
    private readonly machine: Machine,
    private readonly observers: readonly Observer[] = [],
  ) {
    this.textSteps = new Array(machine.executable.text.length + 1).fill(placeholder);
  }

  /** With `untilJump`, it also pauses after the first branch or jump. */
  run(thread: Thread, budget: number, untilJump = false): Stop {
    const { words } = thread;
    const { textSteps } = this;
    const limit = Math.min(budget, largestBudget) | 0;
    let { pc } = thread;
    let count = 0;
    // The innermost loop moves only `index`; `pc` and `count` are those of the step at `first`.
    let first = 0;
    let index = 0;
    let flow = proceed;
    try {
      while (count < limit) {
        // Data can be invoked as a function (manual A.16.7). It may change, so its steps are not kept.
        const isText = (pc & 3) === 0 && (pc - textAddress) >>> 2 < textSteps.length - 1;
        flow = proceed;
        const steps = isText ? textSteps : [this.decodeAt(pc), placeholder];
        index = first = isText ? (pc - textAddress) >> 2 : 0;
        const end = Math.min(first + limit - count, steps.length - 1);
        for (; index < end; index++) {
          flow = steps[index](words, thread);
          if (flow !== proceed) break;
        }
        count += index - first;
        pc += 4 * (index - first);
        first = index;
        if (flow >= 0) {
          if (steps[index + 1] === placeholder) steps[index + 1] = this.decodeAt(pc + 4);
          const slot = steps[index + 1];
          if (slot !== doNothing && slot(words, thread) !== proceed) throw new Fault({ kind: "illegal-instruction" });
          pc = flow;
          count += 2;
          if (untilJump) break;
        } else if (flow === skipSlot) {
          pc += 8;
          count += 1;
        } else if (flow === systemCall) {
          return { reason: "system-call" };
        } else if (flow === notDecoded) {
          steps[index] = this.decodeAt(pc);
        }
      }
      return paused;
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      count += index - first;
      pc += 4 * (index - first);
      const isInSlot = flow >= 0;
      return { reason: "fault", cause: error.cause, at: isInSlot ? pc + 4 : pc, next: isInSlot ? flow : pc + 4 };
    } finally {
      thread.pc = pc;
      thread.instructions += count;
    }
  }

  runExactly(thread: Thread, budget: number): Stop {
    return this.run(thread, budget);
  }

  /** The interpreter's registers are right at every instruction. */
  expectResumedFaults(): void {}

  private decodeAt(address: number): Step {
    const { memory } = this.machine;
    if (address % 4 !== 0 || memory.rightsAt(address) === rights.none) throw memory.refusal(address, 4, "fetch");
    const instruction = decode(memory.loadWord(address), address);
    if (instruction === undefined) throw new Fault({ kind: "illegal-instruction" });
    return makeStep(instruction, address, this.machine, this.observers);
  }
}
