/** The library has read a number that a PC's long would hold, and this target's does not. */
import { switchToPc } from "../isa/pc-switch.ts";
import type { CallArguments } from "../machine/host-context.ts";
import { warn } from "./crash/crash.ts";
import type { Kernel, Task } from "./kernel.ts";

const id = "number-too-large";
const longestShown = 30;

export function warnOfNarrowLong(call: CallArguments, kernel: Kernel, { thread }: Task): number {
  const isHandled = call.integer(2) !== 0 && kernel.machine.executable.portability?.testsRange;
  if (isHandled || kernel.state.warnings.some((each) => each.id === id)) return 0;
  const length = call.integer(1);
  const shown = Math.min(length, longestShown);
  const text = String.fromCharCode(...call.memory.read(call.pointer(0) + length - shown, shown)).trim();
  warn(kernel, thread, {
    id,
    message: `${text} was read into a long, which has only 32 bits here.`,
    why: "The program went on with another number. On a PC a long has 64 bits, and a long long has them everywhere.",
    fix: switchToPc,
  });
  return 0;
}
