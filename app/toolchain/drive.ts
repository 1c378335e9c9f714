import type { Process } from "../../runtime/os/process.ts";
import type { Outcome } from "../../runtime/os/run.ts";

/** What a run needs from whoever hosts it, between slices. */
export interface Surroundings {
  /** The next piece of standard input, or undefined at its end. */
  input(): Promise<Uint8Array | undefined>;
  /** Lets the host's events through, and holds the run back while output is still being shown. */
  breathe(): Promise<void>;
  /** Ends the run at the next pause, also in the middle of a wait. */
  readonly stop?: AbortSignal;
}

const sliceMilliseconds = 12;
const firstSlice = 200_000;
const largestSlice = 200_000_000;

/** Runs a process to its end in slices of a few milliseconds. Gives undefined if it was stopped. */
export async function drive(guest: Process, surroundings: Surroundings): Promise<Outcome | undefined> {
  const { stop } = surroundings;
  let slice = firstSlice;
  while (!stop?.aborted) {
    const started = performance.now();
    const before = guest.instructions;
    const pause = guest.run(slice);
    if (pause.state === "ended") return pause.outcome;
    if (pause.state === "running") {
      slice = nextSlice(slice, guest.instructions - before, performance.now() - started);
      await surroundings.breathe();
    } else if (pause.state === "sleeping") {
      await sleep(pause.milliseconds, stop);
    } else {
      const bytes = await unlessStopped(surroundings.input(), stop);
      if (bytes) guest.provideInput(bytes);
      else guest.endInput();
    }
  }
  return undefined;
}

/** Grows gently, because the speed of a program can drop at once when it leaves a hot loop. */
function nextSlice(slice: number, executed: number, milliseconds: number): number {
  const fitting = (executed * sliceMilliseconds) / Math.max(milliseconds, 0.1);
  return Math.round(Math.max(firstSlice / 4, Math.min(fitting, slice * 2, largestSlice)));
}

async function sleep(milliseconds: number, stop: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A timer cannot wait for ever. The process asks again if it wakes too early.
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, Math.min(milliseconds, 60_000));
  });
  await unlessStopped(elapsed, stop);
  clearTimeout(timer);
}

function unlessStopped<Value>(wait: Promise<Value>, stop: AbortSignal | undefined): Promise<Value | undefined> {
  if (!stop) return wait;
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(undefined);
    stop.addEventListener("abort", giveUp, { once: true });
    wait.then(resolve, reject).finally(() => stop.removeEventListener("abort", giveUp));
  });
}
