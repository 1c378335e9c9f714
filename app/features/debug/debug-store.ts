/** What the page knows of debugging. Breakpoints and watches outlive a session; they go with the program. */

import { create } from "zustand";
import type { Span } from "../../../compiler/source/span.ts";
import type { Breakpoint, SourceLine } from "../../../runtime/debug/breakpoints.ts";
import type { DebugView } from "../../../runtime/debug/debugger.ts";
import { type FrameBox, framesOf, type Unfolded } from "../../../runtime/debug/picture/model.ts";
import type { RunMessage } from "../../../runtime/os/run.ts";
import type { Moment } from "../../work/moment.ts";
import type { Work } from "../../work/work.ts";

export type MemoryTab = "picture" | "variables" | "calls" | "loop" | "processor";

/** What the student has chosen for the table of a loop. The titles of columns are listed by loop. */
export interface TableChoices {
  readonly loop?: number;
  readonly added: Readonly<Record<number, readonly string[]>>;
  readonly removed: Readonly<Record<number, readonly string[]>>;
}

/** A moment, with the files that its run started from. */
export type LinkedMoment = Moment & Pick<Work, "diskChanges">;

/** What belongs to one session. */
interface SessionState {
  /** Present while a session is open. */
  readonly view: DebugView | undefined;
  /** What a link to the present step holds. */
  readonly moment: LinkedMoment | undefined;
  /** The lines that have a statement. */
  readonly statements: readonly SourceLine[];
  /** Whether a move is taking long enough to offer a pause. */
  readonly isRunning: boolean;
  /** Whether the program has been edited since it was compiled. */
  readonly isStale: boolean;
  /** Whether its text is the same, but its options or input are not. */
  readonly hasOtherOptions: boolean;
  /** The finding of Check at which the session was opened, and its instruction count. */
  readonly finding: { readonly time: number; readonly message: RunMessage } | undefined;
  /** The depth of the call that the student has chosen; the innermost if absent. */
  readonly depth: number | undefined;
  readonly unfolded: Unfolded;
  readonly table: TableChoices;
}

export interface DebugState extends SessionState {
  readonly breakpoints: readonly Breakpoint[];
  readonly watches: readonly string[];
  readonly isListingBreakpoints: boolean;
  /** The step that the link which was opened points at. */
  readonly offer: LinkedMoment | undefined;
  readonly unit: "line" | "instruction";
  readonly tab: MemoryTab;
  readonly showsBytes: boolean;
  /** Whether the tree of calls and the table of a loop show values that are still to come. */
  readonly looksAhead: boolean;
}

export const noSession: SessionState = {
  view: undefined,
  moment: undefined,
  statements: [],
  isRunning: false,
  isStale: false,
  hasOtherOptions: false,
  finding: undefined,
  depth: undefined,
  unfolded: {},
  table: { added: {}, removed: {} },
};

export const useDebug = create<DebugState>()(() => ({
  ...noSession,
  breakpoints: [],
  watches: [],
  isListingBreakpoints: false,
  offer: undefined,
  unit: "line",
  tab: "picture",
  showsBytes: false,
  looksAhead: false,
}));

export function selectCurrentFrame({ view, depth }: DebugState): FrameBox | undefined {
  const stack = view?.picture.stacks.find(({ thread }) => thread === view.focus);
  const frames = stack ? framesOf(stack) : [];
  return frames.find((frame) => frame.depth === depth) ?? frames.at(-1);
}

/** Where the editor marks the step. After an edit, offsets mean nothing. */
export const selectCurrentSpan = (state: DebugState): Span | undefined =>
  state.isStale ? undefined : selectCurrentFrame(state)?.span;

export const isOnLine = (a: SourceLine, b: SourceLine): boolean => a.file === b.file && a.line === b.line;

export function toggleBreakpoint(place: SourceLine): void {
  useDebug.setState(({ breakpoints }) => {
    const others = breakpoints.filter((each) => !isOnLine(each, place));
    return {
      breakpoints: others.length < breakpoints.length ? others : [...others, { file: place.file, line: place.line }],
    };
  });
}

/** Sets the breakpoint if there is none. */
export function putBreakpoint(breakpoint: Breakpoint): void {
  useDebug.setState(({ breakpoints }) => ({
    breakpoints: [...breakpoints.filter((each) => !isOnLine(each, breakpoint)), breakpoint],
  }));
}

export function addWatch(text: string): void {
  const expression = text.trim();
  if (expression) useDebug.setState(({ watches }) => ({ watches: [...new Set([...watches, expression])] }));
}

export function removeWatch(expression: string): void {
  useDebug.setState(({ watches }) => ({ watches: watches.filter((each) => each !== expression) }));
}

export function unfold(key: string): void {
  useDebug.setState(({ unfolded }) => ({ unfolded: { ...unfolded, [key]: (unfolded[key] ?? 0) + 1 } }));
}
