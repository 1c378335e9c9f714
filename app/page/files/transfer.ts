/** Moves files between the project and the user's computer. */

import { bytesOf, filesOf, type ProjectFile, sizeOf, totalSize } from "../../work/contents.ts";
import { titleOf } from "../../work/draft.ts";
import { largestWork, megabyte, mostFiles } from "../../work/limits.ts";
import { baseName, problemWithName } from "../../work/names.ts";
import type { Reading, Work } from "../../work/work.ts";
import { packZip } from "../../work/zip.ts";
import { type AppState, useStore } from "../store/store.ts";
import { workOf } from "../store/work-slice.ts";

export function download(file: ProjectFile): void {
  const url = URL.createObjectURL(new Blob([bytesOf(file).slice()], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: url, download: baseName(file.name) }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export const downloadProject = (): void => downloadWork(workOf(useStore.getState()));

export function downloadWork(work: Work, title = titleOf(work)): void {
  const name = title.replace(/[^\p{Letter}\p{Number}]+/gu, "-").replace(/^-|-$/g, "");
  download({ name: `${name || "project"}.zip`, bytes: packZip(work) });
}

/** Puts a file into the project if there is room. Replacing one can be undone. */
export function addFile(file: ProjectFile, reading?: Reading): void {
  const state = useStore.getState();
  if (state.refusesChange(file.name)) return;
  const replaced = filesOf(state).find(({ name }) => name === file.name);
  const others = filesOf(state).filter((other) => other !== replaced);
  const problem = problemWithName(file.name) ?? problemWithSize([...others, file]);
  if (problem) {
    state.notify({ kind: "problem", text: `"${file.name}" was not added. ${problem}` });
    return;
  }
  state.putFile(file, reading);
  state.showArea("code");
  if (replaced && sizeOf(replaced) > 0) offerUndo(`"${file.name}" was replaced.`, replaced, state);
}

export function removeFile(file: ProjectFile): void {
  const state = useStore.getState();
  if (state.refusesChange(file.name)) return;
  state.deleteFile(file.name);
  offerUndo(`"${file.name}" was deleted.`, file, state);
}

function offerUndo(text: string, file: ProjectFile, before: AppState): void {
  const { notify, putFile, readings } = before;
  const reading = readings.find(({ name }) => name === file.name);
  notify({ kind: "news", text, action: { title: "Undo", perform: () => putFile(file, reading) } });
}

function problemWithSize(files: readonly ProjectFile[]): string | undefined {
  if (files.length > mostFiles) return `A project can have at most ${mostFiles} files.`;
  return totalSize(files) > largestWork ? `A project can hold at most ${largestWork / megabyte} MB.` : undefined;
}
