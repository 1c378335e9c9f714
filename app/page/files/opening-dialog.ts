import { create } from "zustand";
import type { Note } from "../../work/opening/entry.ts";
import type { LooseFiles } from "../../workers/opening-service.ts";
import type { Opening } from "../store/work-slice.ts";

/** Files that wait for the user's word, because some have the name of another file in the project. */
export interface Clash extends LooseFiles {
  readonly names: readonly string[];
  /** The program that the question is about. */
  readonly opening: Opening;
}

export interface OpeningReport {
  readonly name: string;
  readonly notes: readonly Note[];
}

interface OpeningDialog {
  readonly clash?: Clash;
  readonly report?: OpeningReport;
  /** Zips that turned out to hold the work of a class. They wait here for grading to take them. */
  readonly classZips?: readonly File[];
}

export const useOpeningDialog = create<OpeningDialog>(() => ({}));
