/** The ways of moving through a run: each leaves the replay at its destination. */
import { stackPointer } from "../isa/registers.ts";
import { rights } from "../machine/memory.ts";
import { functionAt } from "../machine/program.ts";
import type { Thread } from "../machine/thread.ts";
import { isCallAt } from "../os/crash/call-stack.ts";
import { bitMaskAt, type Place } from "./place.ts";
import { endOfRun, type Pausable, type Position, startOfStep } from "./replay/position.ts";
import type { Halt, Replay } from "./replay/replay.ts";
import type { StepTest } from "./replay/steps.ts";

/** Runs to the next step that passes the test, or in which the program makes a mistake. */
export function* runUntil(replay: Replay, test: StepTest): Pausable<Halt> {
  const { mistakes } = replay;
  const start = replay.position.step;
  const nextMistake = (): number => mistakes.steps().find((step) => step > start) ?? Infinity;
  let [known, limit] = [mistakes.count, nextMistake()];
  const halt = yield* replay.runTo(endOfRun, (step) => {
    if (mistakes.count !== known) [known, limit] = [mistakes.count, nextMistake()];
    return step.number >= limit || test(step);
  });
  // A mistake that is new shows only once its step has run.
  const isPast = nextMistake() < replay.position.step;
  return isPast ? yield* replay.seek(startOfStep(nextMistake())) : halt;
}

/** Runs back to the last step that passes the test, or else to the first of the run. */
export function* runBackUntil(replay: Replay, test: StepTest): Pausable<Halt> {
  const { position, isAtStep, outcome } = replay;
  const limit = isAtStep || outcome ? position.step : position.step + 1;
  const found = yield* searchBack(replay, function* (end) {
    let last: number | undefined;
    yield* replay.runTo(end, (step) => {
      if (step.number < limit && test(step)) last = step.number;
      return false;
    });
    return last;
  });
  return yield* replay.seek(startOfStep(found ?? 1));
}

/** Runs back to the step that last changed what is stored at a place. If none has, stays and gives false. */
export function* runBackToChange(replay: Replay, place: Place): Pausable<boolean> {
  const { position } = replay;
  const found = yield* searchBack(replay, (end) => lastChange(replay, place, end));
  yield* replay.seek(found === undefined ? position : startOfStep(found));
  return found !== undefined;
}

/** Lets `scan` run from each checkpoint to the next, latest first, until it finds a step. */
function* searchBack(
  replay: Replay,
  scan: (end: Position) => Pausable<number | undefined>,
): Pausable<number | undefined> {
  for (let end = replay.position; end.time > 0; ) {
    replay.rewindBefore(end);
    const start = replay.position;
    const found = yield* scan(end);
    if (found !== undefined) return found;
    end = start;
    yield;
  }
  return undefined;
}

/** Comparing more than this after every write would take too long, so any write to it counts as a change. */
const largestCompared = 256;

function* lastChange(replay: Replay, place: Place, end: Position): Pausable<number | undefined> {
  const { history, steps } = replay;
  let write: { readonly step: number; readonly before: string } | undefined;
  let last: number | undefined;
  const isLarge = place.size > largestCompared;
  const judgeWrite = (): boolean => {
    if (write && write.step > 0 && (isLarge || write.before !== fingerprint(replay, place))) last = write.step;
    write = undefined;
    return false;
  };
  history.onWrite = (address, length, thread) => {
    if (address >= place.address + place.size || address + length <= place.address) return;
    const step = (thread && steps.stepOf(thread)?.number) ?? steps.count;
    if (write?.step === step) return;
    judgeWrite();
    write = { step, before: isLarge ? "" : fingerprint(replay, place) };
  };
  try {
    yield* replay.runTo(end, judgeWrite);
    judgeWrite();
    return last;
  } finally {
    history.onWrite = undefined;
  }
}

/** Giving a first value is a change, even if the bytes happened to hold it already. */
function fingerprint({ machine: { memory }, checker }: Replay, place: Place): string {
  return Array.from({ length: place.size }, (_, offset) => {
    const [address, mask] = [place.address + offset, bitMaskAt(memory.byteOrder, place, offset)];
    if (memory.rightsAt(address) === rights.none) return "";
    return checker.view.unsetBitsAt(address) & mask ? "?" : memory.loadByte(address) & mask;
  }).join();
}

/** Runs one instruction; a branch takes its delay slot along. */
export function* stepInstruction(replay: Replay): Pausable<Halt> {
  const halt = yield* replay.runTo({ step: 0, time: replay.position.time + 1 });
  return halt === "arrived" ? yield* beginDueStep(replay) : halt;
}

/** If the thread is about to make a call, a test of whether that has returned. */
export function returnFromCallAt({ machine }: Replay, thread: Thread): (() => boolean) | undefined {
  const { pc } = thread;
  const pointer = thread.get(stackPointer);
  return isCallAt(machine, pc) ? () => thread.pc === pc + 8 && thread.get(stackPointer) >= pointer : undefined;
}

const instructionsPerSlice = 2000;

/** The library has no steps to stop at, so this looks after every instruction. */
export function* stepInstructionsUntil(replay: Replay, isDone: () => boolean, test: StepTest): Pausable<Halt> {
  for (let count = 1; !isDone(); count++) {
    const halt = yield* replay.runTo({ step: 0, time: replay.position.time + 1 }, test);
    if (halt !== "arrived") return halt;
    if (count % instructionsPerSlice === 0) yield;
  }
  return yield* beginDueStep(replay);
}

export function* stepInstructionBack(replay: Replay): Pausable<Halt> {
  const { time, step } = replay.position;
  // After a crash, the instruction that caused it has not been counted.
  const hasCrashed = replay.outcome?.kind === "signal";
  if (hasCrashed) return yield* replay.seek({ step: step - 1, time });
  for (let goal = time - 1; goal >= time - 2; goal--) {
    yield* replay.seek({ step: 1, time: goal });
    if (replay.position.time < time) break;
  }
  return yield* beginDueStep(replay);
}

/** A thread that stands at a statement is shown as in that step. Among several, who steps next is not yet known. */
function* beginDueStep(replay: Replay): Pausable<Halt> {
  const threads = replay.guest.threads();
  const next = threads.length === 1 ? threads[0] : threads.find(({ id }) => id === replay.chosenThread);
  if (!next || next.isWaiting || !replay.steps.isAboutToStep(next.thread)) return "arrived";
  return yield* replay.runTo(startOfStep(replay.position.step + 1));
}

/** Passes the steps of a thread that are not inside the calls that it makes from here on. */
export function outsideCalls(replay: Replay, thread: Thread): StepTest {
  const { view } = replay.checker;
  const depth = view.depthOf(thread);
  return (step) =>
    step.thread === thread && view.depthOf(thread) < (step.site.kind === "statement" ? depth + 1 : depth);
}

/** Passes the steps of a thread that lie outside its present call. */
export function outsideThisCall(replay: Replay, thread: Thread): StepTest {
  if (functionAt(replay.machine.executable, thread.pc)?.inLibrary) return outsideCalls(replay, thread);
  const { view } = replay.checker;
  const depth = view.depthOf(thread);
  return (step) => step.thread === thread && view.depthOf(thread) < depth;
}
