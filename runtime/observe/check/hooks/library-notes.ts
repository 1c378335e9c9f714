/** Undefined behaviour that only the library can see, and tells of by a host call that otherwise does nothing. */

import { abis } from "../../../isa/abi.ts";
import { switchToPc } from "../../../isa/pc-switch.ts";
import { hostCallNumbers } from "../../../libc/host/host-calls.ts";
import type { Finding } from "../../../machine/fault.ts";
import { CallArguments } from "../../../machine/host-context.ts";
import type { Thread } from "../../../machine/thread.ts";
import type { CheckState } from "../state/check-state.ts";

/** In the order of `enum length` in the library's conversion.h. */
const integerNames = ["char", "short", "int", "long", "long long"];
const flags = { isSigned: 1, fitsLongest: 2 };
const longestShown = 30;

export function hearLibraryNote(state: CheckState, thread: Thread, number: number): void {
  if (number === hostCallNumbers.numberTooLarge) state.report(() => explainLargeNumber(state, thread), thread);
}

/** The call is (text, its length, the type's length, flags). */
function explainLargeNumber(state: CheckState, thread: Thread): Finding {
  const call = new CallArguments(state.machine, thread);
  const text = String.fromCharCode(...call.memory.read(call.pointer(0), Math.min(call.integer(1), 1000))).trim();
  const shown = text.length > longestShown ? `${text.slice(0, longestShown)}…` : text;
  const name = integerNames[call.integer(2)];
  const bits = BigInt([8, 16, 32, 8 * abis[state.machine.executable.abi].longSize, 64][call.integer(2)]);
  const isSigned = (call.integer(3) & flags.isSigned) !== 0;
  const [least, most] = isSigned ? [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n] : [0n, (1n << bits) - 1n];
  const type = isSigned ? `${name === "int" ? "an" : "a"} ${name}` : `an unsigned ${name}`;
  const wider =
    name === "long"
      ? "A long has 32 bits here and 64 on a PC: use long long, or compile with -pc."
      : "Read it into a wider type, such as long long.";
  const advice =
    call.integer(3) & flags.fitsLongest ? wider : "No integer type holds it: read it as a double, or as text.";
  return {
    id: "number-too-large",
    message: `"${state.libraryCall(thread).function}" read ${shown}, but ${type} holds only ${least} to ${most}.`,
    why: `The function does not report this, and what it gives is another number. ${advice}`,
    ...(name === "long" && (call.integer(3) & flags.fitsLongest) !== 0 && { fix: switchToPc }),
  };
}
