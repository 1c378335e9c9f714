import { textAddress } from "../../isa/executable.ts";
import { type Machine, type Processor, paused, type Stop } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { Thread } from "../thread.ts";
import { DecodedCode } from "./decoded-code.ts";
import { execute } from "./execute.ts";

/** Keeps the count in a range where the host does integer arithmetic. */
const largestBudget = 1 << 29;

/** Runs instructions one at a time. */
export class Interpreter implements Processor {
  private readonly text: DecodedCode;

  constructor(
    private readonly machine: Machine,
    private readonly observers: readonly Observer[] = [],
  ) {
    this.text = new DecodedCode(machine, observers, textAddress, machine.executable.text.length);
  }

  /** With `untilJump`, it also pauses after the first branch or jump. */
  run(thread: Thread, budget: number, untilJump = false): Stop {
    const end = thread.instructions + Math.floor(Math.min(budget, largestBudget));
    while (thread.instructions < end) {
      // Data can be invoked as a function (manual A.16.7). It may change, so what is decoded from it is not kept.
      const code = this.text.holds(thread.pc) ? this.text : new DecodedCode(this.machine, this.observers, thread.pc, 1);
      const stop = execute(code, thread, end - thread.instructions, untilJump);
      if (stop) return stop;
    }
    return paused;
  }

  runExactly(thread: Thread, budget: number): Stop {
    return this.run(thread, budget);
  }

  /** The interpreter's registers are right at every instruction. */
  expectResumedFaults(): void {}
}
