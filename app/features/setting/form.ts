import type { Unfinished } from "./draft-sheet.ts";
import type { Runs } from "./use-runs.ts";

/** What each step of the form is given. */
export interface Form {
  readonly exercise: Unfinished;
  readonly runs: Runs;
  /** Makes a change that loses something, and offers to take it back. */
  readonly undoable: (news: string, change: () => void) => void;
  /** Records the outputs of these checks, or of one run of the prediction. */
  readonly record: (target: { readonly checks: readonly number[] } | { readonly run: number }) => void;
}
