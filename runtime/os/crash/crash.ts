import { abis } from "../../isa/abi.ts";
import { switchToPc } from "../../isa/pc-switch.ts";
import { returnAddress, stackPointer } from "../../isa/registers.ts";
import type { Finding } from "../../machine/fault.ts";
import type { Machine } from "../../machine/machine.ts";
import { rights } from "../../machine/memory.ts";
import { functionAt, instructionAt } from "../../machine/program.ts";
import { hiddenRegisters, type Thread } from "../../machine/thread.ts";
import { cursorAt } from "../../machine/unwind.ts";
import type { Kernel } from "../kernel.ts";
import type { RunMessage, StackFrame } from "../run.ts";
import { signalName, statusAfter } from "../signal-table.ts";
import { activations, describeStack, isCallAt } from "./call-stack.ts";
import { type CrashCause, explainCrash } from "./explain.ts";

const mostWarnings = 20;

/** Ends the run as killed by a signal, with a message that says where and why. */
export function crash({ machine, state }: Kernel, thread: Thread, signal: number, cause: CrashCause): void {
  const located = locate(machine, thread, cause, state.trampoline);
  const { stack } = located;
  const explanation = explainCrash(located.cause, {
    executable: machine.executable,
    signal,
    stack,
    stackPointer: thread.get(stackPointer),
    stackBounds: thread.stack,
    heapEnd: state.heap.end,
  });
  const name = signalName(signal);
  const inThread = state.schedule.threadsCreated > 1 ? ` in thread ${thread.id}` : "";
  const message = {
    ...explanation,
    ...(worksOnPc(machine, thread, located.cause) && {
      why: `${explanation.why} An ordinary run on a PC lets it pass.`,
      fix: switchToPc,
    }),
    severity: "runtime error",
    message: explanation.message.replace(/\.$/, ` (${name}${inThread}).`),
    span: stack.find((frame) => frame.span)?.span,
    thread: numberToTell(state, thread),
    stack,
  } as const;
  state.outcome = {
    kind: "signal",
    status: statusAfter(signal, abis[machine.executable.abi]),
    signal: name,
    messages: [message],
  };
}

/** Whether the access was refused for its alignment alone. */
function worksOnPc({ executable, memory }: Machine, { pc }: Thread, cause: CrashCause): boolean {
  if (cause.kind !== "misaligned" || cause.access === "fetch" || abis[executable.abi].allowsMisaligned) return false;
  const isAtomic = ["ll", "lld", "sc", "scd"].includes(instructionAt(executable, pc)?.mnemonic ?? "");
  const needed = cause.access === "store" ? rights.write : rights.read;
  return !isAtomic && (memory.rightsAt(cause.address) & needed) !== 0;
}

const numberToTell = ({ schedule }: Kernel["state"], { id }: Thread): number | undefined =>
  schedule.threadsCreated > 1 ? id : undefined;

/** Takes off what `crash` adds to the explanation. Check would stop under another target too. */
export const withoutSignal = ({ fix: _, ...crashed }: RunMessage): RunMessage => ({
  ...crashed,
  message: crashed.message.replace(/ \(SIG[^)]*\)\.$/, "."),
});

/** Ends the run because an observer found a mistake in the instruction at `at`. */
export function endWithFinding({ machine, state }: Kernel, thread: Thread, at: number, finding: Finding): void {
  const stack = describeStack(activations(machine, cursorAt(at, thread.words), state.trampoline));
  const innermost = stack.findIndex((frame) => frame.span);
  const span = finding.span ?? stack[innermost]?.span;
  if (innermost >= 0) stack[innermost] = { ...stack[innermost], span };
  const message = { ...finding, severity: "runtime error", span, thread: numberToTell(state, thread), stack } as const;
  state.outcome = { kind: "finding", status: 1, messages: [message] };
}

/** Notes a warning at the program's innermost call, unless the same has been noted before. */
export function warn({ machine, state }: Kernel, thread: Thread, { id, message, why, fix }: Finding): void {
  if (state.warnings.length >= mostWarnings || state.warnings.some((other) => other.message === message)) return;
  const stack = describeStack(activations(machine, cursorAt(thread.pc, thread.words), state.trampoline));
  state.warnings.push({ id, message, why, fix, severity: "warning", span: stack.find((frame) => frame.span)?.span });
}

/** When the thread has left the code altogether, the mistake lies with the jump that took it there. */
function locate(
  machine: Machine,
  thread: Thread,
  cause: CrashCause,
  trampoline: number,
): { cause: CrashCause; stack: StackFrame[] } {
  const { executable } = machine;
  const stackFrom = (pc: number): StackFrame[] =>
    describeStack(activations(machine, cursorAt(pc, thread.words), trampoline));
  const isAstray = functionAt(executable, thread.pc) === undefined || ("access" in cause && cause.access === "fetch");
  if (!isAstray || cause.kind === "signal") return { cause, stack: stackFrom(thread.pc) };

  const jumpAt = thread.get(hiddenRegisters.lastJump);
  const jump = instructionAt(executable, jumpAt);
  const info = functionAt(executable, jumpAt);
  const caller = thread.get(returnAddress) - 8;
  const hasCaller = thread.words[2 * returnAddress + 1] === 0 && isCallAt(machine, caller);
  if (info && jump?.mnemonic === "jr" && jump.operands[0] === returnAddress && !hasCaller) {
    const stack = info.inLibrary ? [{ function: info.name }] : describeStack([{ info, at: jumpAt }]);
    return { cause: { kind: "bad-return", function: info.name }, stack };
  }
  return { cause: { kind: "bad-call", address: thread.pc }, stack: stackFrom(caller) };
}
