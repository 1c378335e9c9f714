/** Says who waits for whom, when no thread can go on. */
import type { SourceSpan } from "../../isa/debug-info.ts";
import type { Memory } from "../../machine/memory.ts";
import { objectAt } from "../../machine/program.ts";
import { cursorAt } from "../../machine/unwind.ts";
import { activations, describeStack } from "../crash/call-stack.ts";
import type { Kernel, Task } from "../kernel.ts";
import type { Outcome, StackFrame } from "../run.ts";
import type { WaitReason } from "./events.ts";

type Reason = WaitReason | "spin";

interface Waiter {
  readonly id: number;
  readonly wait: { readonly reason: Reason; readonly address: number };
  readonly stack: StackFrame[];
}

/** Threads that wait for the same thing at the same place. */
interface Group {
  readonly ids: number[];
  readonly what: string;
  readonly span: SourceSpan | undefined;
}

const lockNouns: Partial<Record<Reason, string>> = {
  critical: "a critical section",
  "omp-lock": "a lock",
  "mp-lock": "the lock of mp_setlock",
  mutex: "a mutex",
  "read-lock": "a read-write lock",
  "write-lock": "a read-write lock",
  atomic: "an atomic access",
  once: "a pthread_once",
  library: "a lock of the C library",
};

const meetingPlaces: Partial<Record<Reason, string>> = {
  barrier: "at a barrier",
  "region-end": "at the end of the parallel region",
  gate: "at the exit of a gate",
};

const otherWaits: Partial<Record<Reason, string>> = {
  ordered: "for an earlier iteration to pass its ordered block",
  reduction: "for the threads before it to finish a reduction",
  semaphore: "for a semaphore that no thread posts",
  condition: "for a condition variable that no thread signals",
  "one-processor": 'for the thread that runs "one processor"',
  tasks: "for tasks to end",
  "pthread-barrier": "at a barrier for more threads than come",
};

const groupsInHeadline = 3;

export function deadlockOutcome(kernel: Kernel): Outcome {
  const { machine, state, tasks } = kernel;
  const waiters = tasks.flatMap((task): Waiter[] => {
    const { thread } = task;
    const wait = waitOf(task);
    if (wait.reason === "idle") return [];
    const stack = describeStack(activations(machine, cursorAt(thread.pc, thread.words), state.trampoline));
    return [{ id: thread.id, wait, stack }];
  });
  const groups = groupWaiters(kernel, waiters);
  const clauses = groups.map(({ ids, what }) => `${listThreads(ids)} ${ids.length > 1 ? "wait" : "waits"} ${what}`);
  const headline = [...clauses.slice(0, groupsInHeadline), ...(groups.length > groupsInHeadline ? ["and so on"] : [])];
  const blamed = waiters.find(({ wait }) => wait.reason !== "join" && wait.reason !== "region-end") ?? waiters.at(0);
  const message = {
    id: "deadlock",
    severity: "runtime error",
    message: `No thread can go on: ${headline.join("; ")}.`,
    why: advice(waiters.map(({ wait }) => wait.reason)),
    span: blamed && spanOf(blamed),
    notes: groups.flatMap(({ span }, index) => (span ? [{ span, message: `Here ${clauses[index]}.` }] : [])),
    thread: state.schedule.threadsCreated > 1 ? blamed?.id : undefined,
    stack: blamed?.stack,
  } as const;
  return { kind: "finding", status: 1, messages: [message] };
}

function waitOf({ wait, spin }: Task): Waiter["wait"] {
  return wait?.for === "word" ? wait : { reason: "spin", address: spin?.atomic ?? 0 };
}

function spanOf({ stack }: Waiter): SourceSpan | undefined {
  return stack.find((frame) => frame.span)?.span;
}

function groupWaiters(kernel: Kernel, waiters: readonly Waiter[]): Group[] {
  const groups = new Map<string, Group>();
  for (const waiter of waiters) {
    const [what, span] = [describeWait(kernel, waiter, waiters), spanOf(waiter)];
    const key = `${span?.file}:${span?.start}:${what}`;
    groups.set(key, { what, span, ids: [...(groups.get(key)?.ids ?? []), waiter.id] });
  }
  return [...groups.values()];
}

function describeWait(kernel: Kernel, waiter: Waiter, waiters: readonly Waiter[]): string {
  const { reason, address } = waiter.wait;
  if (reason === "join") return `for thread ${holderOf(kernel.machine.memory, address)} to end`;
  if (reason === "spin") return `in a loop for a variable${nameAt(kernel, address)} that no thread changes`;
  const noun = lockNouns[reason];
  if (noun !== undefined) return `for ${noun}${nameAt(kernel, address)} that ${describeHolder(kernel, waiter)}`;
  const place = meetingPlaces[reason];
  if (place === undefined) return otherWaits[reason] ?? "for ever";
  const absent = waiters.filter(({ wait }) => wait.reason !== reason).map(({ id }) => id);
  return `${place} for ${absent.length > 0 ? listThreads(absent) : "threads that have left the region without coming there"}`;
}

/** The library's words for locks and joins hold twice the number of the thread plus one, and a flag. Else -1. */
function holderOf(memory: Memory, address: number): number {
  return Math.max(memory.loadWord(address) >> 1, 0) - 1;
}

function describeHolder({ machine, tasks, state }: Kernel, { id, wait }: Waiter): string {
  const holder = holderOf(machine.memory, wait.address);
  if (holder < 0 && wait.reason === "write-lock") return "is held for reading";
  if (holder < 0 || holder >= state.schedule.threadsCreated) return "was never initialized, or has been overwritten";
  if (holder === id) return "it holds itself";
  const task = tasks.find(({ thread }) => thread.id === holder);
  if (task === undefined) return `thread ${holder} held when it ended`;
  const isDone = task.wait?.for === "word" && task.wait.reason === "idle";
  return isDone ? `thread ${holder} held when it left the region` : `thread ${holder} holds`;
}

function nameAt({ machine }: Kernel, address: number): string {
  const object = objectAt(machine.executable, address);
  if (object === undefined || object.inLibrary || !/^\w+$/.test(object.name)) return "";
  return ` (${address === object.address ? "" : "in "}"${object.name}")`;
}

function listThreads(ids: readonly number[]): string {
  if (ids.length === 1) return `thread ${ids[0]}`;
  const last = ids[ids.length - 1];
  const isRange = ids.length > 3 && last - ids[0] === ids.length - 1;
  return isRange ? `threads ${ids[0]} to ${last}` : `threads ${ids.slice(0, -1).join(", ")} and ${last}`;
}

function advice(reasons: readonly Reason[]): string {
  const hasLock = reasons.some((reason) => reason in lockNouns || reason === "spin");
  const hasBarrier = reasons.some((reason) => ["barrier", "gate", "pthread-barrier"].includes(reason));
  if (hasLock && hasBarrier)
    return "A thread that waits at a barrier keeps its locks. Release them before the barrier.";
  if (hasLock)
    return "Let all threads take their locks in the same order, and release each lock on every path before taking it again.";
  if (hasBarrier) return "Every thread must come to the same barriers, gates and shared loops, in the same order.";
  if (reasons.includes("condition"))
    return "A signal that comes before the wait is lost. Test the condition in a loop, with the mutex held, and signal after each change.";
  return "Each of these threads waits for something that only another waiting thread could do.";
}
