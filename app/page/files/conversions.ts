/** Turns a file of the project into one that can be compiled or edited. */
import { counted } from "../../../runtime/observe/words.ts";
import { filesOf } from "../../work/contents.ts";
import { isOtherSource, nameAsC } from "../../work/names.ts";
import { respellings } from "../../work/opening/includes.ts";
import { reread } from "../../work/readings.ts";
import type { BinaryFile, Reading } from "../../work/work.ts";
import { askAnalysis } from "../analysis/analysis.ts";
import { useStore } from "../store/store.ts";
import { attempt } from "./open-files.ts";
import { addFile } from "./transfer.ts";

export function editAsText(file: BinaryFile): Promise<void> {
  return attempt(file.name, async () => {
    const { opening } = useStore.getState();
    const { files, readings } = await askAnalysis((service) => service.readLoose([file], true));
    if (useStore.getState().opening === opening) addFile(files[0], readings.at(0));
  });
}

/** Renames a source, with the others of its kind that the program is made of, and the headers that they spell otherwise. */
export async function compileAsC(name: string, newName: string): Promise<void> {
  const binary = useStore.getState().binaryFiles.find((file) => file.name === name);
  if (binary) await editAsText(binary);
  const state = useStore.getState();
  if (!state.files.some((file) => file.name === name)) return;
  const taken = filesOf(state).map((file) => file.name);
  const names = respellings(taken, state.files).set(name, newName);
  const extension = name.slice(name.lastIndexOf("."));
  const isWholeProject = state.plan?.units.length === 0 && isOtherSource(name);
  for (const other of isWholeProject ? taken.filter((each) => each !== name && each.endsWith(extension)) : [])
    names.set(other, nameAsC(other, [...taken, ...names.values()]));
  if (state.refusesChange(...names.keys())) return;
  for (const [from, to] of names) state.renameFile(from, to);
  const undo = (): void => {
    for (const [from, to] of names) useStore.getState().renameFile(to, from);
  };
  const others =
    names.size > 1 ? `, and ${counted(names.size - 1, "other file was", "other files were")} renamed with it` : "";
  state.notify({
    kind: "news",
    text: `"${name}" is now "${newName}"${others}.`,
    action: { title: "Undo", perform: undo },
  });
}

export function changeEncoding(reading: Reading, encoding: string): void {
  const { files, setText, setReading, notify } = useStore.getState();
  const file = files.find(({ name }) => name === reading.name);
  if (!file) return;
  const { text, editedLines } = reread(file.text, reading, encoding);
  setText(file.name, text);
  setReading({ ...reading, encoding });
  if (editedLines > 0)
    notify({ kind: "news", text: `What you have edited stays as it is, in ${counted(editedLines, "line")}.` });
}
