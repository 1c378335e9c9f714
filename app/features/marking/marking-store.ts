/** What the teacher has chosen, and the marks. They outlive the dialog, so that a look at a program loses nothing. */
import { create } from "zustand";
import type { Row } from "../../run/grade/grading.ts";
import type { Submission } from "../../run/grade/submissions.ts";
import type { Exercise } from "../../work/exercise.ts";
import type { Sheet } from "../../work/sheet.ts";
import type { Source } from "../../workers/marking-service.ts";

export interface Grading {
  readonly exercise: Exercise;
  readonly phase: "listing" | "marking" | "stopped" | "done";
  readonly submissions: readonly Submission[];
  /** One for each submission, once it is graded. */
  readonly rows: readonly (Row | undefined)[];
}

/** Indexes of a submission and of a check. */
export interface Cell {
  readonly row: number;
  readonly check: number;
}

export interface Order {
  /** A number is the index of a check. */
  readonly by: "name" | "score" | number;
  readonly isReversed: boolean;
}

export interface MarkingState {
  readonly sheet?: Sheet;
  /** The draft that the sheet is saved in, if it came from one. */
  readonly draftId?: string;
  /** Which exercise of the sheet. */
  readonly at: number;
  readonly sources: readonly Source[];
  readonly links: string;
  /** What each folder or zip holds. */
  readonly holds: "either" | "class" | "project";
  /** Why the last thing that was given could not be used. */
  readonly problem?: string;
  readonly grading?: Grading;
  readonly showsMarks: boolean;
  readonly cell?: Cell;
  readonly order?: Order;
}

export const useMarking = create<MarkingState>(() => ({
  at: 0,
  sources: [],
  links: "",
  holds: "either",
  showsMarks: false,
}));

export const isBusy = ({ phase }: Grading): boolean => phase === "listing" || phase === "marking";
