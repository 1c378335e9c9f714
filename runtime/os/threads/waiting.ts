/** Ends the waits that no thread ends: for time, for input and for signals. */
import { elapsedTime } from "../clock.ts";
import type { Kernel, Task } from "../kernel.ts";
import type { Pause } from "../run.ts";
import { signals } from "../signal-table.ts";
import { deliverPendingSignals, sendSignal } from "../signals.ts";
import { performSystemCall } from "../system-calls.ts";
import { deadlockOutcome } from "./deadlock.ts";
import {
  admit,
  advanceClock,
  deadlineOf,
  isSpinning,
  latestCycle,
  presentCycle,
  readyTasks,
  reportWait,
  waitsForOutside,
} from "./scheduler.ts";

/** A program that waits for a signal is looked at again after this many microseconds. */
const longestSleep = 1e6;

export function checkAlarm({ state, outside }: Kernel, cycles: number): void {
  if (state.alarmAt === undefined || elapsedTime(state.clock, outside, cycles) < state.alarmAt) return;
  state.alarmAt = undefined;
  sendSignal(state, signals.ALRM);
}

/** When something next happens without any thread's doing, on the run's own clock. */
export function nextDeadline({ state, tasks }: Kernel): number {
  return tasks.reduce((earliest, { wait }) => Math.min(earliest, deadlineOf(wait)), state.alarmAt ?? Infinity);
}

function isReading({ wait }: Task): boolean {
  return wait?.for === "input";
}

/** Between turns: lets every thread go on whose time, input or signal has come. Gives the bytes that were read. */
export function reviewWaits(kernel: Kernel): number {
  const { state, tasks, outside } = kernel;
  if (state.alarmAt === undefined && state.pendingSignals.size === 0 && !tasks.some(waitsForOutside)) return 0;
  const present = presentCycle(kernel);
  const now = elapsedTime(state.clock, outside, present);
  checkAlarm(kernel, present);
  let moved = 0;
  for (const task of tasks) {
    const deadline = deadlineOf(task.wait);
    const isDue = deadline <= now;
    if (!isDue && !isReading(task) && !takesSignal(kernel, task)) continue;
    moved += resume(
      kernel,
      task,
      isDue && state.clock.kind === "counted" ? deadline * state.clock.cyclesPerMicrosecond : present,
    );
  }
  return moved;
}

/** A signal cuts a sleep short. It disturbs a thread that waits for another only if none is running to take it. */
function takesSignal(kernel: Kernel, { wait }: Task): boolean {
  if (wait === undefined || kernel.state.pendingSignals.size === 0 || kernel.state.outcome) return false;
  return wait.for !== "word" || kernel.tasks.every((task) => task.wait?.for === "word");
}

function resume(kernel: Kernel, task: Task, cycles: number): number {
  const { wait } = task;
  if (wait === undefined) return 0;
  if (wait.for === "word") {
    admit(kernel, task, cycles);
    deliverPendingSignals(kernel, task.thread);
    return 0;
  }
  advanceClock(kernel, task, cycles);
  const moved = performSystemCall(kernel, task);
  if (task.wait === undefined) reportWait(kernel, task, "wait-end", wait);
  task.joinedAt = task.thread.instructions;
  return moved;
}

/** What the host should do while no thread is ready. If nothing can change that, ends the run instead. */
export function pauseWhileIdle(kernel: Kernel): Pause | undefined {
  const { state, tasks, outside } = kernel;
  const until = nextDeadline(kernel);
  const present = latestCycle(kernel);
  const duration = until === Infinity ? longestSleep : Math.max(until - elapsedTime(state.clock, outside, present), 0);
  if (tasks.some(isReading))
    return { state: "input", ...(until < Infinity && { milliseconds: Math.ceil(duration / 1e3) }) };
  if (until === Infinity && tasks.every(({ wait }) => wait?.for === "word")) {
    state.outcome = deadlockOutcome(kernel);
    return undefined;
  }
  state.schedule.idleUntil = present + duration * state.clock.cyclesPerMicrosecond;
  return { state: "sleeping", milliseconds: duration / 1e3 };
}

/** A loop on a plain variable alone is left running, since a program may mean to run until it is stopped. */
export function endIfAllSpin(kernel: Kernel): void {
  const { state, tasks } = kernel;
  if (state.alarmAt !== undefined || state.pendingSignals.size > 0 || tasks.some(waitsForOutside)) return;
  const ready = readyTasks(kernel);
  if (ready.every((task) => isSpinning(kernel, task)) && ready.some(({ spin }) => spin?.atomic !== undefined))
    state.outcome = deadlockOutcome(kernel);
}

/** At the end of a slice. The host must hear that one thread wants input, though others are running. */
export function pauseWhileRunning(kernel: Kernel): Pause {
  const isAsking = kernel.tasks.some(isReading) && readyTasks(kernel).length > 0;
  return isAsking ? { state: "input", milliseconds: 0 } : { state: "running" };
}
