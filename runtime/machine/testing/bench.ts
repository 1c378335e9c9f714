import { abis } from "../../isa/abi.ts";
import type { Executable } from "../../isa/executable.ts";
import { registerCount } from "../../isa/registers.ts";
import { load, mainStack } from "../../os/loader.ts";
import type { Engine } from "../../os/run.ts";
import { Interpreter } from "../interpret/interpreter.ts";
import type { Processor } from "../machine.ts";
import { Memory } from "../memory.ts";
import { Thread } from "../thread.ts";
import { Translator } from "../translate/translator.ts";

const options = { args: [], env: {}, files: {}, terminal: { stdin: false, stdout: false } };

export interface Setup {
  readonly registers?: Iterable<readonly [number, bigint]>;
  readonly slice?: number;
  readonly resumesFaults?: boolean;
}

/** Runs executables on a bare machine, with no operating system, until they stop by themselves. */
export class Bench {
  private memory: Memory | undefined;

  run(executable: Executable, engine: Engine, { registers = [], slice = 1e6, resumesFaults = true }: Setup = {}) {
    const memory = Memory.obtain(abis[executable.abi].byteOrder, 0, this.memory);
    this.memory = memory;
    const machine = { executable, memory, hostCalls: {} };
    const thread = new Thread(mainStack(memory));
    load(machine, thread, options);
    const whole = new BigInt64Array(thread.words.buffer);
    for (const [register, value] of registers) if (register !== 0) whole[register] = value;
    const processor: Processor =
      engine === "interpreter" ? new Interpreter(machine) : new Translator(machine, { isEager: true, worker: 0 });
    if (resumesFaults) processor.expectResumedFaults();
    let stop = processor.run(thread, slice);
    while (stop.reason === "paused") stop = processor.run(thread, slice);
    // Otherwise a test of the translator could pass on the interpreter.
    if (processor.translationError) throw processor.translationError;
    const { address, bytes } = executable.data;
    const { pc, instructions } = thread;
    return {
      stop,
      pc,
      instructions,
      registers: [...whole.subarray(0, registerCount)],
      data: memory.read(address, bytes.length),
    };
  }
}
