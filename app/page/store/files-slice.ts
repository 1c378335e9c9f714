import type { TextEdit } from "../../../compiler/diagnostics/diagnostic.ts";
import { editedFiles } from "../../../compiler/source/edits.ts";
import { isSystemFile, type SourceFile } from "../../../compiler/source/span.ts";
import { baseName } from "../../work/names.ts";
import { normalizeText } from "../../work/text.ts";
import type { BinaryFile, Reading } from "../../work/work.ts";
import type { NoticesSlice } from "./notices-slice.ts";
import type { ProgramSlice } from "./program-slice.ts";
import { type SelectionSlice, startOf } from "./selection-slice.ts";
import type { Slice } from "./slice.ts";

export interface FilesSlice {
  /** Sources, headers and text data. There is always at least one. */
  readonly files: readonly SourceFile[];
  readonly binaryFiles: readonly BinaryFile[];
  /** For the files that did not come as Unicode. */
  readonly readings: readonly Reading[];
  /** The files that an exercise does not let the student change, rename or delete. */
  readonly readOnly: readonly string[];
  /** Sources of the run being debugged that are no part of the project, such as a teacher's `main`. */
  readonly lentFiles: readonly SourceFile[];
  /** Says whether one of these is read-only, and tells the user so. */
  readonly refusesChange: (...names: readonly string[]) => boolean;
  readonly setReading: (reading: Reading) => void;
  readonly openFile: (name: string) => void;
  readonly setText: (name: string, text: string) => void;
  /** The editor takes these as one step that can be undone. */
  readonly applyEdits: (edits: readonly TextEdit[]) => void;
  /** Adds a file, or replaces the one of that name, and opens it. */
  readonly putFile: (file: SourceFile | BinaryFile, reading?: Reading) => void;
  readonly renameFile: (from: string, to: string) => void;
  readonly deleteFile: (name: string) => void;
}

const blankFile: SourceFile = { name: "main.c", text: "" };

const without = <File extends { name: string }>(files: readonly File[], name: string): File[] =>
  files.filter((file) => file.name !== name);

const including = <File extends { name: string }>(files: readonly File[], added: File): File[] =>
  files.some(({ name }) => name === added.name)
    ? files.map((file) => (file.name === added.name ? added : file))
    : [...files, added];

const atLeastOne = (files: readonly SourceFile[]): readonly SourceFile[] => (files.length > 0 ? files : [blankFile]);

export const sourceNamed = ({ files, lentFiles }: FilesSlice, name: string | undefined): SourceFile | undefined =>
  [...files, ...lentFiles].find((file) => file.name === name);

export const isReadOnly = ({ readOnly, lentFiles }: FilesSlice, name: string): boolean =>
  isSystemFile(name) || readOnly.includes(name) || lentFiles.some((file) => file.name === name);

export const createFilesSlice: Slice<FilesSlice, NoticesSlice & ProgramSlice & SelectionSlice> = (set, get) => ({
  files: [blankFile],
  binaryFiles: [],
  readings: [],
  readOnly: [],
  lentFiles: [],

  refusesChange: (...names) => {
    const name = names.find((each) => isReadOnly(get(), each));
    if (name) get().notify({ kind: "news", text: `Nothing was changed, because "${baseName(name)}" is read-only.` });
    return name !== undefined;
  },

  setReading: (reading) => set(({ readings }) => ({ readings: including(readings, reading) })),

  openFile: (name) => set((state) => (state.selection.file === name ? state : { selection: startOf(name) })),

  setText: (name, text) =>
    get().refusesChange(name) ||
    set(({ files }) => ({ files: files.map((file) => (file.name === name ? { name, text } : file)) })),

  applyEdits: (edits) =>
    get().refusesChange(...edits.map(({ span }) => span.file)) ||
    set(({ files }) => ({ files: editedFiles(files, edits) })),

  putFile: (file, reading) =>
    get().refusesChange(file.name) ||
    set(({ files, binaryFiles, readings }) => ({
      readings: reading ? including(readings, reading) : without(readings, file.name),
      selection: startOf(file.name),
      files:
        "text" in file
          ? including(files, { name: file.name, text: normalizeText(file.text) })
          : atLeastOne(without(files, file.name)),
      binaryFiles: "text" in file ? without(binaryFiles, file.name) : including(binaryFiles, file),
    })),

  renameFile: (from, to) =>
    get().refusesChange(from, to) ||
    set(({ files, binaryFiles, readings, selection, main, chosenMain }) => {
      const renamed = <File extends { name: string }>(file: File): File =>
        file.name === from ? { ...file, name: to } : file;
      return {
        files: files.map(renamed),
        binaryFiles: binaryFiles.map(renamed),
        readings: readings.map(renamed),
        main: main === from ? to : main,
        chosenMain: chosenMain === from ? to : chosenMain,
        selection: selection.file === from ? { ...selection, file: to } : selection,
      };
    }),

  deleteFile: (name) =>
    get().refusesChange(name) ||
    set((state) => {
      const files = atLeastOne(without(state.files, name));
      const selection = state.selection.file === name ? startOf(files[0].name) : state.selection;
      const chosenMain = state.chosenMain === name ? undefined : state.chosenMain;
      return {
        files,
        binaryFiles: without(state.binaryFiles, name),
        readings: without(state.readings, name),
        selection,
        chosenMain,
      };
    }),
});
