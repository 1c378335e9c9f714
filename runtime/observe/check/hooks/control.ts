/** Branches, calls, returns and system calls. */
import type { FunctionInfo } from "../../../isa/executable.ts";
import { type Instruction, registersRead } from "../../../isa/instructions.ts";
import { firstFloatRegister, returnAddress, stackPointer } from "../../../isa/registers.ts";
import type { Finding } from "../../../machine/fault.ts";
import { CallArguments, firstArgument, resultRegister } from "../../../machine/host-context.ts";
import type { Hook } from "../../../machine/observer.ts";
import { functionIndexAt, spanAt } from "../../../machine/program.ts";
import { systemCalls } from "../../../os/call-numbers.ts";
import { isUnset, originOf, setClean } from "../state/cells.ts";
import type { CheckState } from "../state/check-state.ts";
import { cellsOf, frameFields } from "../state/thread-shadow.ts";
import { explainStaleJump } from "../wording/calls.ts";
import { explainUnset } from "../wording/unset.ts";
import { checkRange } from "./accesses.ts";
import { hearLibraryNote } from "./library-notes.ts";

export function watchBranch(instruction: Instruction, at: number, info: FunctionInfo, state: CheckState): Hook {
  const [left = 0, right = 0] = registersRead(instruction).map(cellsOf);
  // Comparing two structs with memcmp meets their padding. If that decides the result, the result is unset.
  const comparesBytes = info.inLibrary && (info.name === "memcmp" || info.name === "bcmp");
  return (thread) => {
    const { cells } = state.of(thread);
    if (!isUnset(cells, left) && !isUnset(cells, right)) return;
    if (comparesBytes && isUnset(cells, left) && isUnset(cells, right)) return;
    const origin = originOf(cells, isUnset(cells, left) ? left : right);
    const explain = (): Finding => explainUnset(state, thread, origin, "branch", info.inLibrary);
    state.report(() => ({ ...explain(), span: spanAt(info, at) }), thread);
  };
}

export function watchCall(
  { mnemonic, operands }: Instruction,
  at: number,
  inLibrary: boolean,
  state: CheckState,
): Hook {
  const [target] = operands;
  const isDirect = mnemonic === "jal";
  return (thread) => {
    const { cells, progress } = state.of(thread);
    setClean(cells, cellsOf(returnAddress), 0);
    progress.returnTo = at + 8;
    if (inLibrary) return;
    progress.callAt = at;
    progress.callTime = thread.time;
    progress.callee = isDirect ? target : thread.get(target);
  };
}

/** When no call led here the system did, as for a signal handler, and it has changed registers unseen. */
export function enterFunction(info: FunctionInfo, state: CheckState): Hook | undefined {
  const index = functionIndexAt(state.machine.executable, info.address);
  const { entry } = state.machine.executable;
  if (info.address === entry) return undefined;
  return (thread) => {
    const shadow = state.of(thread);
    if (thread.get(returnAddress) !== shadow.progress.returnTo) shadow.cells.fill(0);
    if (info.inLibrary) return;
    state.leaveFrames(shadow, thread.get(stackPointer));
    shadow.push(index, thread.get(stackPointer), thread.get(firstArgument));
  };
}

export function leaveFunction(state: CheckState): Hook {
  return (thread) => {
    const shadow = state.of(thread);
    if (shadow.progress.depth > 0) state.leaveFrames(shadow, shadow.get(frameFields.top));
  };
}

/** For the instruction that a call of `setjmp` returns to, perhaps from a `longjmp` that has left other calls. */
export function resumeAfterSetjmp(info: FunctionInfo, state: CheckState): Hook {
  const index = functionIndexAt(state.machine.executable, info.address);
  return (thread) => {
    const shadow = state.of(thread);
    const { span } = state.libraryCall(thread);
    state.leaveFrames(shadow, thread.get(stackPointer));
    if (shadow.progress.depth > 0 && shadow.get(frameFields.function) === index) return;
    state.report(() => explainStaleJump(info.name, span), thread);
    shadow.push(index, thread.get(stackPointer) + info.frame.size, 0);
  };
}

export function watchSystemCall(state: CheckState): Hook {
  return (thread) => {
    const { cells, progress } = state.of(thread);
    const number = thread.get(resultRegister);
    if (number === systemCalls.read || number === systemCalls.write) {
      const call = new CallArguments(state.machine, thread);
      const [address, size] = [call.pointer(1), call.pointer(2)];
      const kind = number === systemCalls.read ? "store" : "load";
      const tag = cells[cellsOf(firstArgument + 1) + 1];
      if (size > 0) checkRange(state, thread, tag, { kind, address, size, inLibrary: true });
    }
    hearLibraryNote(state, thread, number);
    if (number === systemCalls.longjmp) progress.request = undefined;
    if (number === systemCalls.longjmp || number === systemCalls.sigreturn) cells.fill(0);
    setClean(cells, cellsOf(resultRegister), 0);
    setClean(cells, cellsOf(firstFloatRegister), 0);
  };
}
