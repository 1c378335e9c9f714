import { CallArguments, resultRegister } from "../machine/host-context.ts";
import { rights } from "../machine/memory.ts";
import { systemCalls } from "./call-numbers.ts";
import { longJump, returnFromSignal, setJump } from "./contexts.ts";
import { crash } from "./crash/crash.ts";
import { failures } from "./errors.ts";
import * as files from "./file-system.ts";
import { type Kernel, type Task, timeOf, type Wait } from "./kernel.ts";
import { mappedEnd } from "./loader.ts";
import { isSignal, signals } from "./signal-table.ts";
import { sendSignal, setHandler } from "./signals.ts";

/** A value for `$2`, something to wait for, or nothing if the call has sent the thread elsewhere or ended the run. */
type Result = number | Wait | undefined;
type SystemCall = (call: CallArguments, kernel: Kernel, task: Task) => Result;

/** A longer write to a stream is cut short, as it may be on a pipe, so that the output of a slice is bounded. */
const longestStreamWrite = 1 << 20;
const second = 1e6;

const implementations: Readonly<Record<keyof typeof systemCalls, SystemCall>> = {
  exit,
  read,
  write,
  open: (call, { state }) => files.open(state.fileSystem, pathArgument(call, 0), call.integer(1)),
  close: (call, { state }) => files.close(state.fileSystem, call.integer(0)),
  seek: (call, { state }) => files.seek(state.fileSystem, call.integer(0), call.long(1), call.integer(2)),
  unlink: (call, { state }) => files.unlink(state.fileSystem, pathArgument(call, 0)),
  rename: (call, { state }) => files.rename(state.fileSystem, pathArgument(call, 0), pathArgument(call, 1)),
  isatty,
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
};

const byNumber: ReadonlyMap<number, SystemCall> = new Map(
  Object.entries(implementations).map(([name, call]) => [systemCalls[name as keyof typeof systemCalls], call]),
);

/**
 * Does the call at which the thread stands and moves it on, or leaves it waiting there. Gives the number of bytes
 * that it moved. A bad pointer throws the fault that the program's own access would have raised.
 */
export function performSystemCall(kernel: Kernel, task: Task): number {
  const { thread } = task;
  const implementation = byNumber.get(thread.get(resultRegister)) ?? unknownCall;
  const result = implementation(new CallArguments(kernel.machine, thread), kernel, task);
  task.wait = typeof result === "object" ? result : undefined;
  if (typeof result === "object") return 0;
  thread.instructions += 1;
  if (result === undefined) return 0;
  thread.set(resultRegister, result);
  thread.pc += 4;
  return implementation === read || implementation === write ? Math.max(result, 0) : 0;
}

function unknownCall(_call: CallArguments, { state }: Kernel): Result {
  sendSignal(state, signals.SYS);
  return failures.EINVAL;
}

/** The host names files in Unicode, and the program in UTF-8. `read` makes the copy that `TextDecoder` needs. */
function pathArgument(call: CallArguments, index: number): string {
  const address = call.pointer(index);
  return new TextDecoder().decode(call.memory.read(address, call.memory.readString(address).length));
}

function exit(call: CallArguments, { state }: Kernel): Result {
  state.outcome = { kind: "exit", status: call.integer(0) & 0xff, messages: [] };
  return undefined;
}

function read(call: CallArguments, { state, outside }: Kernel): Result {
  const channel = state.fileSystem.descriptors.get(call.integer(0));
  if (channel === undefined || !files.isReadable(channel)) return failures.EBADF;
  const size = call.pointer(2);
  if (size === 0 || channel.kind === "null") return 0;
  const bytes = channel.kind === "file" ? files.readFile(channel, size) : outside.read(size);
  if (bytes === undefined) return state.pendingSignals.size > 0 ? failures.EINTR : { for: "input" };
  call.memory.write(call.pointer(1), bytes);
  return bytes.length;
}

function write(call: CallArguments, { state, outside }: Kernel): Result {
  const channel = state.fileSystem.descriptors.get(call.integer(0));
  if (channel === undefined || !files.isWritable(channel)) return failures.EBADF;
  const size = call.pointer(2);
  if (channel.kind === "file")
    return files.writeFile(state.fileSystem, channel, call.memory.read(call.pointer(1), size));
  const bytes = call.memory.read(call.pointer(1), Math.min(size, longestStreamWrite));
  if (channel.kind === "stdout" || channel.kind === "stderr") outside.write(channel.kind, bytes);
  return bytes.length;
}

function isatty(call: CallArguments, { state, terminal }: Kernel): Result {
  const kind = state.fileSystem.descriptors.get(call.integer(0))?.kind;
  return Number(kind === "stdin" ? terminal.stdin : (kind === "stdout" || kind === "stderr") && terminal.stdout);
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

function clock(call: CallArguments, kernel: Kernel, { thread }: Task): Result {
  const time = timeOf(kernel, thread) + (call.integer(0) === 0 ? kernel.state.clock.origin : 0);
  call.memory.storeWord(call.pointer(1), Math.floor(time / second));
  call.memory.storeWord(call.pointer(1) + 4, time % second);
  return 0;
}

function sleep(call: CallArguments, kernel: Kernel, { thread, wait }: Task): Result {
  const now = timeOf(kernel, thread);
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

function alarm(call: CallArguments, kernel: Kernel, { thread }: Task): Result {
  const now = timeOf(kernel, thread);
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
