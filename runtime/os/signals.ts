/** Signals as System V has them (manual A.14.1). */

import { abis } from "../isa/abi.ts";
import { trapCodes } from "../isa/instructions.ts";
import type { FaultCause } from "../machine/fault.ts";
import type { Stop } from "../machine/machine.ts";
import type { Thread } from "../machine/thread.ts";
import { enterHandler } from "./contexts.ts";
import { crash, endWithFinding } from "./crash/crash.ts";
import { failures } from "./errors.ts";
import type { Kernel, KernelState } from "./kernel.ts";
import { isHarmless, isSignal, isUncatchable, keepsItsHandler, signals } from "./signal-table.ts";

const byDefault = 0;
const ignore = 1;

const faultSignals: Readonly<Record<Exclude<FaultCause["kind"], "finding" | "suspended">, number>> = {
  unmapped: signals.SEGV,
  "read-only": signals.SEGV,
  "stack-overflow": signals.SEGV,
  misaligned: signals.BUS,
  trap: signals.TRAP,
  "illegal-instruction": signals.ILL,
};

export function setHandler({ state, processor }: Kernel, signal: number, handler: number, trampoline: number): number {
  if (!isSignal(signal) || isUncatchable(signal)) return failures.EINVAL;
  const old = state.handlers.get(signal) ?? byDefault;
  state.handlers.set(signal, handler);
  if (handler > ignore) state.trampoline = trampoline;
  if (handler !== byDefault && (signal === signals.SEGV || signal === signals.BUS)) processor.expectResumedFaults();
  return old;
}

/** Makes the signal pending, unless it would do nothing. */
export function sendSignal({ handlers, pendingSignals }: KernelState, signal: number): void {
  const handler = handlers.get(signal) ?? byDefault;
  if (handler !== ignore && !(handler === byDefault && isHarmless(signal))) pendingSignals.add(signal);
}

export function deliverPendingSignals(kernel: Kernel, thread: Thread): void {
  for (const signal of kernel.state.pendingSignals) {
    kernel.state.pendingSignals.delete(signal);
    if (tryHandler(kernel, thread, signal, 0)) continue;
    crash(kernel, thread, signal, { kind: "signal" });
    return;
  }
}

/** A program that survives a trap goes on after it. Any other instruction that faulted is tried again. */
export function deliverFault(kernel: Kernel, thread: Thread, fault: Extract<Stop, { reason: "fault" }>): void {
  const { cause, at, next } = fault;
  if (cause.kind === "suspended") return;
  if (cause.kind === "finding") {
    endWithFinding(kernel, thread, at, cause.finding);
    return;
  }
  const isDivision = cause.kind === "trap" && Object.values<number>(trapCodes).includes(cause.code);
  const signal = isDivision ? signals[abis[kernel.machine.executable.abi].divisionSignal] : faultSignals[cause.kind];
  if (cause.kind === "trap") thread.pc = next;
  const hasOverflowed = cause.kind === "stack-overflow";
  if (!hasOverflowed && tryHandler(kernel, thread, signal, cause.kind === "trap" ? cause.code : 0)) return;
  thread.pc = hasOverflowed ? next : at;
  crash(kernel, thread, signal, cause);
}

/** Whether the program lives on, in a handler or because it ignores the signal. */
function tryHandler({ state, machine }: Kernel, thread: Thread, signal: number, code: number): boolean {
  const handler = state.handlers.get(signal) ?? byDefault;
  if (handler === byDefault || handler === ignore) return handler === ignore;
  if (!keepsItsHandler(signal)) state.handlers.delete(signal);
  return enterHandler(machine.memory, thread, { handler, trampoline: state.trampoline, signal, code });
}
