import type { RunObserver } from "../os/run-observer.ts";
import { Checker } from "./check/checker.ts";

/** What the user asked to have watched. With any of it, the program must be compiled to be observed. */
export interface Watching {
  readonly check: boolean;
}

/** The observers of one run, for the command line, the page and the tests alike. */
export function observersFor({ check }: Watching): RunObserver[] {
  return check ? [new Checker()] : [];
}
