import type { CallArguments } from "../machine/host-context.ts";
import type { Outside } from "./outside.ts";
import type { RunOptions } from "./run.ts";

/** In microseconds. */
export const second = 1e6;
/** The processors do an instruction each cycle, at this rate unless a policy models another. */
const usualRate = 200;
/** Where the calendar of a replayable run starts, before the seed moves it: noon UTC on 1 January 1999. */
const replayableEpoch = Date.UTC(1999, 0, 1, 12);

/** All times are whole microseconds. */
export interface Clock {
  readonly kind: "real" | "counted";
  /** The calendar at the start of the run. */
  readonly origin: number;
  readonly cyclesPerMicrosecond: number;
}

/** Each seed starts at another second, so that `srand(time(0))` varies with it. */
export function createClock(outside: Outside, { seed, calendar }: RunOptions, cyclesPerMicrosecond = usualRate): Clock {
  if (seed === undefined) return { kind: "real", origin: Math.floor(outside.now() * 1e3), cyclesPerMicrosecond };
  const start = calendar ?? replayableEpoch + ((seed >>> 0) % 2 ** 29) * 1e3;
  return { kind: "counted", origin: Math.floor(start * 1e3), cyclesPerMicrosecond };
}

export function elapsedTime(clock: Clock, outside: Pick<Outside, "now">, cycles: number): number {
  if (clock.kind === "counted") return Math.floor(cycles / clock.cyclesPerMicrosecond);
  return Math.max(0, Math.floor(outside.now() * 1e3) - clock.origin);
}

/** How many instructions may run before the clock is sure to show `time`. A real clock promises nothing. */
export function instructionsUntil(clock: Clock, time: number, cycles: number): number {
  return clock.kind === "counted" ? Math.ceil(time * clock.cyclesPerMicrosecond - cycles) : Infinity;
}

/** Answers the system call `clock`, when the run's own clock shows `elapsed`. */
export function tellTime(call: CallArguments, clock: Clock, elapsed: number): void {
  const time = elapsed + (call.integer(0) === 0 ? clock.origin : 0);
  call.memory.storeWord(call.pointer(1), Math.floor(time / second));
  call.memory.storeWord(call.pointer(1) + 4, time % second);
}
