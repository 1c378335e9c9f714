/** The main loop of a process on one worker: turn after turn, until the host is needed. */
import type { Stop } from "../machine/machine.ts";
import { instructionsUntil } from "./clock.ts";
import { cyclesOf, type Kernel, type Task } from "./kernel.ts";
import type { ParallelScheduler } from "./pool/parallel-scheduler.ts";
import type { Pause } from "./run.ts";
import { deliverFault, deliverPendingSignals } from "./signals.ts";
import { performSystemCall } from "./system-calls.ts";
import { beginTurn, currentTask, draw, endTurn, readyTasks } from "./threads/scheduler.ts";
import { checkAlarm, endIfAllSpin, pauseWhileIdle, pauseWhileRunning, reviewWaits } from "./threads/waiting.ts";

/** A slice also ends after this much work in the system, counted in bytes moved, so that output cannot pile up. */
const systemWorkPerSlice = 1 << 16;
const workPerEntry = 4;
/** A shorter turn than this is not worth entering translated code for. */
const shortestTranslated = 400;
/** Translated code stops only at the top of a loop, so a turn ends with up to so many interpreted instructions. */
const longestTail = 16;
/** Threads that spin for ever are looked for after every so many instructions. */
const betweenLooks = 1 << 22;

/** Runs until the process's instruction count reaches `end`, or a little further. */
export function runSlice(kernel: Kernel, end: number, parallel: ParallelScheduler | undefined): Pause {
  const { state } = kernel;
  for (let work = 0; state.outcome === undefined; work += workPerEntry) {
    if (state.schedule.instructions >= end || work >= systemWorkPerSlice) return pauseWhileRunning(kernel);
    const task = currentTask(kernel);
    if (task === undefined) {
      work += reviewWaits(kernel);
      if (state.outcome) break;
      const ready = readyTasks(kernel);
      const pause = ready.length === 0 ? pauseWhileIdle(kernel) : undefined;
      if (pause) return pause;
      const roundWork = parallel?.tryRound(ready, end - state.schedule.instructions, systemWorkPerSlice - work);
      if (roundWork !== undefined) work += roundWork;
      else if (ready.length > 0) beginTurn(kernel, ready);
      continue;
    }
    const stop = task.wait ? undefined : advance(kernel, task, end - state.schedule.instructions);
    if (stop?.reason === "fault" && stop.cause.kind === "suspended") return { state: "running" };
    if (stop?.reason === "fault") deliverFault(kernel, task.thread, stop);
    if (task.wait || stop?.reason === "system-call") work += performSystemCall(kernel, task);
    // A thread keeps its turn while it waits only for input in a replayable run, where the others must stand still.
    if (task.wait && currentTask(kernel) === task) return { state: "input" };
    if (task.thread.instructions >= (state.schedule.turn?.end ?? 0)) endTurn(kernel);
  }
  return { state: "ended", outcome: state.outcome };
}

/** Runs the thread until it needs the system or has used its turn or the budget. Undefined if it did not get to run. */
function advance(kernel: Kernel, task: Task, budget: number): Stop | undefined {
  const { state } = kernel;
  const { thread } = task;
  if (state.alarmAt !== undefined) checkAlarm(kernel, cyclesOf(kernel, task));
  if (state.pendingSignals.size > 0 && kernel.tasks.some(({ wait }) => wait && wait.for !== "word")) {
    endTurn(kernel);
    return undefined;
  }
  deliverPendingSignals(kernel, thread);
  if (state.outcome) return undefined;
  const before = thread.instructions;
  thread.othersInstructions = state.schedule.instructions - before;
  const untilLook = betweenLooks - (state.schedule.instructions % betweenLooks);
  const stop = execute(kernel, task, Math.min(budget, untilLook));
  state.schedule.instructions += thread.instructions - before;
  if (thread.instructions - before >= untilLook) endIfAllSpin(kernel);
  return stop;
}

function execute(kernel: Kernel, task: Task, budget: number): Stop {
  const { state, processor } = kernel;
  const { thread } = task;
  const turnEnd = state.schedule.turn?.end ?? Infinity;
  const untilAlarm = instructionsUntil(state.clock, state.alarmAt ?? Infinity, cyclesOf(kernel, task));
  const left = Math.min(turnEnd - thread.instructions, untilAlarm);
  if (left === Infinity) return processor.run(thread, budget);
  // In a replayable run, a turn must end and an alarm ring at the same instruction however the host cuts the slices.
  if (state.clock.kind === "counted" || left < shortestTranslated)
    return processor.runExactly(thread, Math.min(budget, left));
  const stop = processor.run(thread, Math.min(budget, left));
  if (stop.reason !== "paused" || thread.instructions < turnEnd) return stop;
  return processor.runExactly(thread, draw(state.schedule, longestTail));
}
