import { sameSpan } from "../../../compiler/source/span.ts";
import { type Assignment, glanceAt } from "../../work/assignment.ts";
import type { Authoring } from "../../work/authoring.ts";
import { defaultSides } from "../../work/default-sides.ts";
import { changesWithin } from "../../work/disk.ts";
import { randomId } from "../../work/draft.ts";
import { largestKeptDisk } from "../../work/limits.ts";
import { normalizeText } from "../../work/text.ts";
import type { Work } from "../../work/work.ts";
import type { DiagnosticsSlice } from "./diagnostics-slice.ts";
import type { DiskSlice } from "./disk-slice.ts";
import type { FilesSlice } from "./files-slice.ts";
import { defaultPanel, type LayoutSlice, noPanel } from "./layout-slice.ts";
import type { NoticesSlice } from "./notices-slice.ts";
import type { OptionsSlice } from "./options-slice.ts";
import type { ProgramSlice } from "./program-slice.ts";
import type { SelectionSlice } from "./selection-slice.ts";
import type { Slice } from "./slice.ts";

/** One opening of a program. A new object means another program, not an edit of the last one. */
export interface Opening {
  /** The draft that changes go to, and its revision if it exists already. The first change makes it otherwise. */
  readonly draft?: { readonly id: string; readonly revision?: string };
  /** The program is as a link gave it, and in no draft. */
  readonly fromLink?: boolean;
  /** Makes a draft at once, without waiting for a change. */
  readonly keep?: boolean;
  /** A teacher is trying an exercise out. Neither changes nor progress are stored. */
  readonly isPreview?: boolean;
}

/** A program is "outdated" once another tab has changed or deleted its draft, and until its next edit. */
export type Saving = "unchanged" | "saving" | "saved" | "outdated" | "failed";

export interface WorkSlice {
  readonly opening: Opening;
  readonly saving: Saving;
  /** The draft that the open program is saved in, once there is one. */
  readonly draftId: string | undefined;
  readonly authoring: Authoring | undefined;
  /** Empty until the author gives one. */
  readonly title: string;
  /** The id of the lesson that is shown beside the program. */
  readonly lesson: string | undefined;
  /** The exercise that is shown beside the program. */
  readonly assignment: Assignment | undefined;
  /** Leaves the program open by itself, for one whose lesson this site lacks or whose exercise cannot be read. */
  readonly hideLesson: () => void;
  readonly setTitle: (title: string) => void;
  /** Shows another program. The one that was open stays among the drafts. */
  readonly openWork: (work: Work, opening?: Opening) => void;
  /** Puts the original back in the same draft, and offers to undo that. */
  readonly restoreWork: (original: Work) => void;
}

type Parts = DiagnosticsSlice &
  DiskSlice &
  FilesSlice &
  LayoutSlice &
  NoticesSlice &
  OptionsSlice &
  ProgramSlice &
  SelectionSlice;

export const createWorkSlice: Slice<WorkSlice, Parts> = (set, get) => ({
  opening: {},
  saving: "unchanged",
  draftId: undefined,
  authoring: undefined,
  title: "",
  lesson: undefined,
  assignment: undefined,
  hideLesson: () => set({ lesson: undefined, assignment: undefined, readOnly: [], area: "code" }),
  restoreWork: (original) => {
    const state = get();
    state.openWork(original, state.opening);
    const undo = { title: "Undo", perform: () => state.openWork(workOf(state), state.opening) };
    state.notify({ kind: "news", text: "The original program is back.", action: undo });
  },
  setTitle: (title) => set({ title }),
  openWork: (work, opening = {}) =>
    set((state) => {
      const { binaryFiles = [], flags = [], args = [], env = {}, stdin = "", title = "", assignment } = work;
      const panel = work.panel ?? (state.panel === noPanel ? defaultPanel : state.panel);
      const files = work.files.map(({ name, text }) => ({ name, text: normalizeText(text) }));
      const active = files.find(({ name }) => name === work.activeFile) ?? files[0];
      const cursor = Math.min(work.cursor ?? 0, active.text.length);
      const end = Math.max(cursor, Math.min(work.selectionEnd ?? 0, active.text.length));
      const selection = { file: active.name, start: cursor, end };
      const area = assignment ? "lesson" : state.area === "lesson" && !work.lesson ? "code" : state.area;
      return {
        // The draft is named before it exists, so that the history can find it after a reload at any moment.
        opening: opening.draft ? opening : { ...opening, draft: { id: randomId() } },
        ...{ files, binaryFiles, flags, args, env, stdin, title, panel, selection },
        diskChanges: work.diskChanges ?? [],
        readings: work.readings ?? [],
        authoring: work.authoring,
        main: work.main,
        chosenMain: work.keepsMain ? work.main : undefined,
        plan: undefined,
        stray: undefined,
        cpus: work.cpus,
        seed: work.seed,
        sides: work.sides ?? defaultSides,
        lesson: work.lesson,
        assignment,
        readOnly: assignment ? glanceAt(assignment).readOnly : [],
        lentFiles: [],
        area: work.showsPanel ? "explain" : area,
        promotions: work.promotions ?? {},
        revealed: { span: selection, focus: false },
        highlight: undefined,
        // An offer to undo belongs to the program that is being left.
        notices: state.notices.filter(({ kind }) => kind === "problem"),
        diagnostics: [],
        diagnosedFiles: undefined,
      };
    }),
});

/** Whether a lesson or an exercise stands beside the program. */
export const hasTask = ({ lesson, assignment }: Pick<Work, "lesson" | "assignment">): boolean =>
  lesson !== undefined || assignment !== undefined;

/** What a draft would hold now. */
export function workOf(state: WorkSlice & Parts): Work {
  const { files, binaryFiles, flags, args, env, stdin, cpus, seed, title, panel, lesson, selection } = state;
  return {
    files,
    binaryFiles,
    diskChanges: changesWithin(state.diskChanges, largestKeptDisk),
    readings: state.readings.filter((reading) => files.some(({ name }) => name === reading.name)),
    authoring: state.authoring,
    main: state.chosenMain ?? state.main,
    keepsMain: state.chosenMain === undefined ? undefined : true,
    flags,
    args,
    env,
    stdin,
    cpus,
    seed,
    title,
    panel,
    sides: state.sides === defaultSides ? undefined : state.sides,
    lesson,
    assignment: state.assignment,
    activeFile: selection.file,
    cursor: selection.start,
  };
}

/** A link also holds what its author is looking at. */
export function linkedWorkOf(state: WorkSlice & Parts): Work {
  const { selection, area, promotions } = state;
  const picked = promotions.picked && sameSpan(promotions.picked.span, selection) ? promotions.picked : undefined;
  const shown = Object.entries({ ...promotions, picked }).filter(([, value]) => value);
  return {
    ...workOf(state),
    authoring: undefined,
    selectionEnd: selection.end > selection.start ? selection.end : undefined,
    showsPanel: area === "explain" || undefined,
    promotions: Object.fromEntries(shown),
  };
}
