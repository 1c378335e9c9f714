import type { Outside } from "./outside.ts";

/** In a replayable run the processor does an instruction each cycle, at this rate. */
const instructionsPerMicrosecond = 200;
/** Where the calendar of a replayable run starts, before the seed moves it: noon UTC on 1 January 1999. */
const replayableEpoch = Date.UTC(1999, 0, 1, 12);

/** All times are whole microseconds. */
export type Clock = { /** The calendar at the start of the run. */ readonly origin: number } & (
  | { readonly kind: "real" }
  | { readonly kind: "counted"; slept: number }
);

/** Each seed starts at another second, so that `srand(time(0))` varies with it. */
export function createClock(outside: Outside, seed: number | undefined): Clock {
  if (seed === undefined) return { kind: "real", origin: Math.floor(outside.now() * 1e3) };
  return { kind: "counted", origin: replayableEpoch * 1e3 + ((seed >>> 0) % 2 ** 29) * 1e6, slept: 0 };
}

export function elapsedTime(clock: Clock, outside: Outside, instructions: number): number {
  if (clock.kind === "counted") return clock.slept + Math.floor(instructions / instructionsPerMicrosecond);
  return Math.max(0, Math.floor(outside.now() * 1e3) - clock.origin);
}

/** How many instructions may run before the clock is sure to show `time`. A real clock promises nothing. */
export function instructionsUntil(clock: Clock, time: number, instructions: number): number {
  return clock.kind === "counted" ? (time - clock.slept) * instructionsPerMicrosecond - instructions : Infinity;
}
