/** The sheet of the open draft, and the ways in which it changes. */
import { download } from "../../page/files/transfer.ts";
import { useStore } from "../../page/store/store.ts";
import { workOf } from "../../page/store/work-slice.ts";
import { decodeText } from "../../work/decode.ts";
import { titleOf } from "../../work/draft.ts";
import type { Exercise } from "../../work/exercise.ts";
import { ExerciseError, readExercises, writeExercises } from "../../work/exercise-file.ts";
import { largestWork, megabyte } from "../../work/limits.ts";
import type { Work } from "../../work/work.ts";
import { type DraftSheet, draftSheetIn, patched, programOf, type Unfinished } from "./draft-sheet.ts";
import { exerciseFrom } from "./starter.ts";

export const currentSheet = (): DraftSheet | undefined => draftSheetIn(useStore.getState());

const workWith = ({ exercises, at }: DraftSheet, title: string): Work => ({
  ...programOf(exercises[at]),
  title,
  authoring: { exercises: [...exercises], at },
});

/** Makes the open program the solution. One that answers a lesson or an exercise stays as it is, and a copy is made. */
export function startFromProgram(): void {
  const state = useStore.getState();
  const { lesson, assignment, ...work } = workOf(state);
  const authoring = { exercises: [exerciseFrom(work)], at: 0 };
  if (lesson || assignment || work.authoring) state.openWork({ ...work, authoring }, { keep: true });
  else useStore.setState({ authoring });
}

export function openAsNewDraft(exercises: readonly Unfinished[], sheetTitle: string): void {
  const title = exercises.length === 1 ? exercises[0].title : sheetTitle;
  useStore.getState().openWork(workWith({ exercises, at: 0 }, title), { keep: true });
}

/** Puts another list of exercises, or the solution of another of them, into the open draft. */
export function showSheet(sheet: DraftSheet): void {
  const { openWork, opening, title } = useStore.getState();
  openWork(workWith(sheet, title), opening);
}

export function editExercise(change: (exercise: Unfinished) => Unfinished): void {
  const sheet = currentSheet();
  if (!sheet) return;
  const { exercises, at } = sheet;
  const edited = change(exercises[at]);
  const namesDraft = exercises.length === 1 && edited.title !== exercises[at].title;
  useStore.setState({
    authoring: { exercises: exercises.with(at, edited), at },
    ...(namesDraft && { title: edited.title.trim() }),
  });
}

export const editFields = (changes: Partial<Unfinished>): void => editExercise((each) => patched(each, changes));

export const editTask = (changes: Partial<Unfinished["task"]>): void =>
  editExercise((each) => ({ ...each, task: patched(each.task, changes) }));

/** Rejects with a sentence for the teacher. Nothing in the file is run. */
export async function exercisesIn(file: File): Promise<Exercise[]> {
  if (file.size > largestWork) throw new Error(`${file.name} is larger than ${largestWork / megabyte} MB.`);
  try {
    return readExercises(decodeText(new Uint8Array(await file.arrayBuffer())));
  } catch (error) {
    if (error instanceof ExerciseError) throw new Error(`${file.name}, line ${error.line}: ${error.message}`);
    throw new Error(`${file.name} could not be read.`, { cause: error });
  }
}

export function downloadExercises(exercises: readonly Exercise[]): void {
  const name = titleOf(useStore.getState())
    .replace(/[^\p{Letter}\p{Number}]+/gu, "-")
    .replace(/^-|-$/g, "");
  download({ name: `${name || "exercise"}.yaml`, text: writeExercises(exercises) });
}
