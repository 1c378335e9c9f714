/** Takes what the teacher chooses, drops or pastes. */
import { filesBelow } from "../../page/files/dropped-folder.ts";
import { mostFoldersOfClass } from "../../work/limits.ts";
import type { Sheet } from "../../work/sheet.ts";
import type { Source } from "../../workers/marking-service.ts";
import type { FolderFile } from "../../workers/opening-service.ts";
import { reasonOf } from "../../workers/supervised-worker.ts";
import { listSavedSheets } from "../setting/saved-sheets.ts";
import { useMarking } from "./marking-store.ts";
import { askOnce } from "./workers.ts";

export const chooseSheet = (sheet: Sheet | undefined, draftId?: string): void =>
  useMarking.setState({ sheet, draftId, at: 0, problem: undefined });

/** The teacher may have mended a check since choosing the exercise. */
export async function refreshSheet(): Promise<void> {
  const saved = await listSavedSheets().catch(() => []);
  const { draftId, at } = useMarking.getState();
  const found = saved.find(({ draft }) => draft.id === draftId);
  if (found?.sheet && at < found.sheet.exercises.length) useMarking.setState({ sheet: found.sheet });
  else if (found) chooseSheet(undefined);
}

/** A YAML file, or a link. */
export async function receiveExercise(given: File | string): Promise<void> {
  const read = await askOnce(async (service) => service.readSheet(given)).catch((error) => ({
    problem: reasonOf(error),
  }));
  const name = given instanceof File ? `"${given.name}"` : "The link";
  if ("problem" in read) useMarking.setState({ problem: `${name} was not opened. ${read.problem}` });
  else chooseSheet(read);
}

const folderOf = (name: string, files: readonly FolderFile[]): Source => ({
  name,
  folder: files.map((each) => ({ ...each, name: each.name.slice(name.length + 1) })),
});

/** The same file given twice is graded once. Two students' files may have the same name, though. */
function identityOf(source: Source): string {
  const files = "folder" in source ? source.folder : "file" in source ? [source] : [];
  return JSON.stringify([source.name, files.map(({ name, file }) => [name, file.size, (file as File).lastModified])]);
}

/** A YAML file among them is the exercise, and all else is submissions. */
export async function receiveFiles(
  files: readonly File[],
  folders: readonly FileSystemDirectoryEntry[] = [],
): Promise<void> {
  useMarking.setState({ showsMarks: false, problem: undefined });
  const isExercise = ({ name }: File): boolean => /\.ya?ml$/i.test(name);
  const loose = files.filter((file) => !file.webkitRelativePath);
  const added: Source[] = loose.filter((file) => !isExercise(file)).map((file) => ({ name: file.name, file }));
  const chosen = files
    .filter((file) => file.webkitRelativePath)
    .map((file) => ({ name: file.webkitRelativePath, file }));
  if (chosen.length > 0) added.push(folderOf(chosen[0].name.split("/")[0], chosen));
  const exercise = loose.find(isExercise);
  if (exercise) await receiveExercise(exercise);
  for (const folder of folders) {
    try {
      added.push(folderOf(folder.name, await filesBelow(folder, mostFoldersOfClass)));
    } catch (error) {
      useMarking.setState({ problem: `"${folder.name}" was not opened. ${reasonOf(error)}` });
    }
  }
  useMarking.setState(({ sources }) => {
    const known = new Set(sources.map(identityOf));
    return { sources: [...sources, ...added.filter((source) => !known.has(identityOf(source)))] };
  });
}
