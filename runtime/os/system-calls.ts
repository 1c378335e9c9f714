import { switchToPc } from "../isa/pc-switch.ts";
import { Fault } from "../machine/fault.ts";
import { CallArguments, resultRegister } from "../machine/host-context.ts";
import { rights } from "../machine/memory.ts";
import { systemCalls } from "./call-numbers.ts";
import { second, tellTime } from "./clock.ts";
import { longJump, returnFromSignal, setJump } from "./contexts.ts";
import { crash, endWithFinding, warn } from "./crash/crash.ts";
import { failures } from "./errors.ts";
import * as files from "./file-system.ts";
import { cyclesOf, type Kernel, type Task, timeOf, type Wait } from "./kernel.ts";
import { mappedEnd } from "./loader.ts";
import { warnOfNarrowLong } from "./narrow-long.ts";
import { isSignal, signals } from "./signal-table.ts";
import { deliverFault, deliverPendingSignals, sendSignal, setHandler } from "./signals.ts";
import { changeStatusFlags, controlTerminal, isTerminal } from "./terminal/control.ts";
import { readKey, readStandardInput, tellOfInput } from "./terminal/input.ts";
import { writeToStream } from "./terminal/output.ts";
import { createThread, endThread } from "./threads/lifecycle.ts";
import { beginWait, rouse, wake, wordWaitOf, yieldTurn } from "./threads/scheduler.ts";

/** A value for `$2`, something to wait for, or nothing if the call has sent the thread elsewhere or ended the run. */
type Result = number | Wait | undefined;
type SystemCall = (call: CallArguments, kernel: Kernel, task: Task) => Result;

/** A longer write to a stream is cut short, as it may be on a pipe, so that the output of a slice is bounded. */
const longestStreamWrite = 1 << 20;

const implementations: Readonly<Record<keyof typeof systemCalls, SystemCall>> = {
  exit,
  read,
  write,
  open: (call, kernel, task) =>
    files.open(kernel.state.fileSystem, textArgument(call, 0), call.integer(1), timeOf(kernel, task)),
  close: (call, { state }) => files.close(state.fileSystem, call.integer(0)),
  seek,
  unlink: (call, { state }) => files.unlink(state.fileSystem, textArgument(call, 0)),
  rename: (call, { state }) => files.rename(state.fileSystem, textArgument(call, 0), textArgument(call, 1)),
  isatty: (call, kernel) => Number(isTerminal(kernel, call.integer(0))),
  terminal: controlTerminal,
  awaitInput: tellOfInput,
  readKey,
  statusFlags: changeStatusFlags,
  identify,
  chmod: (call, { state }) => files.changePermissions(state.fileSystem, textArgument(call, 0), call.integer(1)),
  truncate: (call, kernel, task) =>
    files.truncate(kernel.state.fileSystem, call.integer(0), call.long(1), timeOf(kernel, task)),
  dup: (call, { state }) => files.duplicate(state.fileSystem, call.integer(0), call.integer(1)),
  sbrk,
  clock,
  sleep,
  signal: (call, kernel) => setHandler(kernel, call.integer(0), call.integer(1) >>> 0, call.pointer(2)),
  raise,
  sigreturn,
  alarm,
  pause: (_call, { state }) => (state.pendingSignals.size > 0 ? failures.EINTR : { for: "time", until: Infinity }),
  setjmp,
  longjmp,
  abandon,
  threadCreate: (call, kernel, task) => createThread(kernel, task, call.pointer(0)),
  threadExit: (_call, kernel, task) => void endThread(kernel, task),
  wait: (call) => wordWaitOf(call) ?? 0,
  wake: wakeWaiters,
  rouse: (call, kernel, task) => rouse(kernel, task, call.integer(0)),
  yield: giveWay,
  event: (call, kernel, task) => kernel.reporter.fromLibrary(call, task.thread, cyclesOf(kernel, task)),
  processors: (_call, { cpus }) => cpus,
  complain,
  narrowLong: warnOfNarrowLong,
  isParallel: (_call, { machine }) => Number(machine.executable.isParallel ?? false),
};

const byNumber: ReadonlyMap<number, SystemCall> = new Map(
  Object.entries(implementations).map(([name, call]) => [systemCalls[name as keyof typeof systemCalls], call]),
);

/**
 * Does the call at which the thread stands and moves it on, or leaves it waiting. Gives the number of bytes that it
 * moved. A bad pointer raises the signal that the program's own access would have.
 */
export function performSystemCall(kernel: Kernel, task: Task): number {
  const { thread } = task;
  try {
    const moved = attempt(kernel, task);
    if (task.wait === undefined && kernel.state.outcome === undefined) deliverPendingSignals(kernel, thread);
    return moved;
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    task.wait = undefined;
    deliverFault(kernel, thread, { reason: "fault", cause: error.cause, at: thread.pc, next: thread.pc + 4 });
    return 0;
  }
}

function attempt(kernel: Kernel, task: Task): number {
  const { thread } = task;
  const { schedule, clock } = kernel.state;
  const implementation = byNumber.get(thread.get(resultRegister)) ?? unknownCall;
  const result = implementation(new CallArguments(kernel.machine, thread), kernel, task);
  if (typeof result === "object") {
    // When input comes is up to the host, so a replayable run must not go on without it.
    const keepsTurn = result.for === "input" && clock.kind === "counted";
    if (task.wait || keepsTurn) task.wait = result;
    else beginWait(kernel, task, result);
    if (result.for !== "word") return 0;
  } else {
    task.wait = undefined;
  }
  thread.instructions += 1;
  schedule.instructions += 1;
  if (result === undefined) return 0;
  const value = typeof result === "number" ? result : 0;
  thread.set(resultRegister, value);
  thread.pc += 4;
  return implementation === read || implementation === write ? Math.max(value, 0) : 0;
}

function unknownCall(_call: CallArguments, { state }: Kernel): Result {
  sendSignal(state, signals.SYS);
  return failures.EINVAL;
}

/** The host has text in Unicode, and the program in UTF-8. `read` makes the copy that `TextDecoder` needs. */
function textArgument(call: CallArguments, index: number): string {
  const address = call.pointer(index);
  return new TextDecoder().decode(call.memory.read(address, call.memory.readString(address).length));
}

function exit(call: CallArguments, { state }: Kernel): Result {
  state.outcome = { kind: "exit", status: call.integer(0) & 0xff, messages: [] };
  return undefined;
}

function read(call: CallArguments, kernel: Kernel, task: Task): Result {
  const channel = kernel.state.fileSystem.descriptors.get(call.integer(0));
  if (channel === undefined || !files.isReadable(channel)) return failures.EBADF;
  const size = call.pointer(2);
  if (size === 0 || channel.kind === "null") return 0;
  const bytes = channel.kind === "file" ? files.readFile(channel, size) : readStandardInput(kernel, task, size);
  if (!(bytes instanceof Uint8Array)) return bytes;
  call.memory.write(call.pointer(1), bytes);
  return bytes.length;
}

function write(call: CallArguments, kernel: Kernel, task: Task): Result {
  const { state } = kernel;
  const channel = state.fileSystem.descriptors.get(call.integer(0));
  if (channel === undefined || !files.isWritable(channel)) return failures.EBADF;
  const size = call.pointer(2);
  if (channel.kind === "file")
    return files.writeFile(state.fileSystem, channel, call.memory.read(call.pointer(1), size), timeOf(kernel, task));
  const bytes = call.memory.read(call.pointer(1), Math.min(size, longestStreamWrite));
  if (channel.kind === "stdout" || channel.kind === "stderr") writeToStream(kernel, channel.kind, bytes);
  return bytes.length;
}

function seek(call: CallArguments, { state: { fileSystem }, outside }: Kernel): Result {
  const [descriptor, offset, whence] = [call.integer(0), call.long(1), call.integer(2)];
  if (fileSystem.descriptors.get(descriptor)?.kind !== "stdin")
    return files.seek(fileSystem, descriptor, offset, whence);
  return outside.seek(offset, whence) ?? { for: "input" };
}

function identify(call: CallArguments, { state }: Kernel): Result {
  const channel = state.fileSystem.descriptors.get(call.integer(0));
  if (channel === undefined) return failures.EBADF;
  const { serial, changedAt, permissions } = files.identify(channel);
  call.memory.storeWord(call.pointer(1), Math.floor((state.clock.origin + changedAt) / second));
  call.memory.storeWord(call.pointer(1) + 4, permissions);
  return serial;
}

function sbrk(call: CallArguments, { state: { heap }, machine: { memory } }: Kernel): Result {
  const oldEnd = heap.end;
  const end = oldEnd + call.long(0);
  if (end < heap.start || end > heap.limit) return failures.ENOMEM;
  if (end < oldEnd) memory.zero(end, mappedEnd(oldEnd));
  memory.protect(mappedEnd(end), mappedEnd(oldEnd), rights.none);
  memory.protect(mappedEnd(oldEnd), mappedEnd(end), rights.read | rights.write);
  heap.end = end;
  return oldEnd;
}

function clock(call: CallArguments, kernel: Kernel, task: Task): Result {
  tellTime(call, kernel.state.clock, timeOf(kernel, task));
  return 0;
}

function sleep(call: CallArguments, kernel: Kernel, task: Task): Result {
  const { wait } = task;
  const now = timeOf(kernel, task);
  const until = wait?.for === "time" ? wait.until : now + (call.integer(0) >>> 0) * second + (call.integer(1) >>> 0);
  if (now >= until) return 0;
  return kernel.state.pendingSignals.size > 0 ? Math.round((until - now) / second) : { for: "time", until };
}

function raise(call: CallArguments, { state }: Kernel): Result {
  const signal = call.integer(0);
  if (isSignal(signal)) sendSignal(state, signal);
  return isSignal(signal) || signal === 0 ? 0 : failures.EINVAL;
}

function sigreturn(call: CallArguments, kernel: Kernel, { thread }: Task): Result {
  return returnFromSignal(kernel.machine, thread, kernel.state.trampoline) ? undefined : unknownCall(call, kernel);
}

function alarm(call: CallArguments, kernel: Kernel, task: Task): Result {
  const now = timeOf(kernel, task);
  const seconds = call.integer(0) >>> 0;
  const previous = kernel.state.alarmAt;
  kernel.state.alarmAt = seconds === 0 ? undefined : now + seconds * second;
  return previous === undefined ? 0 : Math.max(1, Math.ceil((previous - now) / second));
}

function setjmp(call: CallArguments, { machine }: Kernel, { thread }: Task): Result {
  setJump(machine, thread, call.pointer(0));
  return 0;
}

function longjmp(call: CallArguments, kernel: Kernel, { thread }: Task): Result {
  const hasJumped = longJump(call.memory, thread, call.pointer(0), call.integer(1));
  if (!hasJumped) crash(kernel, thread, signals.SEGV, { kind: "bad-longjmp" });
  return undefined;
}

function abandon(call: CallArguments, kernel: Kernel, { thread }: Task): Result {
  crash(kernel, thread, signals.ABRT, { kind: "library", problem: call.integer(0), address: call.pointer(1) });
  return undefined;
}

function wakeWaiters(call: CallArguments, kernel: Kernel, task: Task): Result {
  wake(kernel, task, call.pointer(0), call.integer(1));
  return 0;
}

function giveWay(_call: CallArguments, kernel: Kernel, task: Task): Result {
  yieldTurn(kernel, task);
  return 0;
}

/** As `enum gravity` in the library. Any other is fatal. */
const gravities = { warning: 0, leansOnPc: 2 };

function complain(call: CallArguments, kernel: Kernel, { thread }: Task): Result {
  const finding = { id: textArgument(call, 0), message: textArgument(call, 1) };
  if (call.integer(2) === gravities.leansOnPc) warn(kernel, thread, { ...finding, fix: switchToPc });
  else if (call.integer(2) === gravities.warning) warn(kernel, thread, finding);
  else endWithFinding(kernel, thread, thread.pc, finding);
  return 0;
}
