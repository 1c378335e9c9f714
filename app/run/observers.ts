import { FindingDetails } from "../../runtime/debug/findings/finding-details.ts";
import { Checker } from "../../runtime/observe/check/checker.ts";
import { RaceDetector } from "../../runtime/observe/races/race-detector.ts";
import type { RunObserver } from "../../runtime/os/run-observer.ts";

/** What the user asked to have watched. With any of it, the program must be compiled to be observed. */
export interface Watching {
  readonly check: boolean;
}

/** The observers of one run, for the command line, the page and the tests alike. */
export function observersFor({ check }: Watching): RunObserver[] {
  if (!check) return [];
  const checker = new Checker();
  const details = new FindingDetails(checker);
  // The hooks of later observers run first, and a wild access is a worse finding than the race that it may also be.
  return [new RaceDetector(checker, details.valuesAt), checker, details];
}
