/** Opens the files that the user has chosen or dropped. None of them replaces a file of the project unasked. */

import { withOtherPlan } from "../../run/project/switch.ts";
import { bytesOf, filesOf, type ProjectFile, sizeOf } from "../../work/contents.ts";
import { sameBytes } from "../../work/disk.ts";
import { largestWork, largestZip, megabyte, mostFiles } from "../../work/limits.ts";
import { isCode, isOtherSource, isUnit, unusedName } from "../../work/names.ts";
import { isBookkeeping } from "../../work/opening/clutter.ts";
import type { Note } from "../../work/opening/entry.ts";
import { normalizeText } from "../../work/text.ts";
import type { BinaryFile } from "../../work/work.ts";
import type { FolderFile, LooseFiles } from "../../workers/opening-service.ts";
import { reasonOf } from "../../workers/supervised-worker.ts";
import { askAnalysis } from "../analysis/analysis.ts";
import { settlePlan } from "../analysis/keep-plan.ts";
import { isEmbedded } from "../browser/address.ts";
import { withRememberedTarget } from "../store/remembered-target.ts";
import { useStore } from "../store/store.ts";
import { hasTask } from "../store/work-slice.ts";
import { filesBelow } from "./dropped-folder.ts";
import { type Clash, useOpeningDialog } from "./opening-dialog.ts";
import { addFile } from "./transfer.ts";

/** A zip, a folder of sources, or files with a `main` of their own, open as another program. Anything else joins the open one. */
export async function openFiles(chosen: readonly File[], folders: readonly FileSystemDirectoryEntry[]): Promise<void> {
  const isZip = (file: File): boolean => /\.zip$/i.test(file.name) && !file.webkitRelativePath;
  for (const zip of chosen.filter(isZip)) {
    await attempt(zip.name, async () => {
      requireSize(zip, largestZip);
      await openProject(zip.name, zip);
    });
  }
  const files: FolderFile[] = chosen
    .filter((file) => !isZip(file))
    .map((file) => ({ name: file.webkitRelativePath || file.name, file }));
  for (const folder of folders) await attempt(folder.name, async () => void files.push(...(await filesBelow(folder))));
  if (files.length === 0) return;
  const [title] = (files.find(({ name }) => name.includes("/")) ?? files[0]).name.split("/");
  const hasFolder = files.some(({ name }) => name.includes("/"));
  const isProject = hasFolder && files.some(({ name }) => isUnit(name) || isOtherSource(name));
  const inOrder = files.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  await attempt(title, () => (isProject ? openProject(title, inOrder) : openLoose(files)));
}

export async function attempt(name: string, open: () => Promise<void>): Promise<void> {
  try {
    await open();
  } catch (error) {
    useStore.getState().notify({ kind: "problem", text: `"${name}" was not opened. ${reasonOf(error)}` });
  }
}

function requireSize({ size }: Blob, most: number): void {
  if (size > most) throw new Error(`It is larger than ${most / megabyte} MB, which is the limit.`);
}

async function openProject(name: string, project: Blob | readonly FolderFile[]): Promise<void> {
  const opened = await askAnalysis((service) => service.openProject(project));
  if (!opened) {
    if (isEmbedded()) throw new Error("It holds the work of a class, which only the full page can grade.");
    useOpeningDialog.setState(({ classZips = [] }) => ({ classZips: [...classZips, project as File] }));
    return;
  }
  const { work, notes, hasSettings } = opened;
  // The teacher's zip leads to the student's own draft, and a hand-in adds nothing to the teacher's drafts.
  const keep = !work.assignment?.isStart && work.assignment?.student === undefined;
  useStore.getState().openWork(hasSettings ? work : withRememberedTarget(work), { keep });
  tell(name, notes);
}

const longestNotice = 200;

function tell(name: string, notes: readonly Note[]): void {
  if (notes.length === 0) return;
  const sorted = notes.toSorted((a, b) => Number(b.isLoss ?? false) - Number(a.isLoss ?? false));
  const whole = sorted.map(({ text }) => text).join(" ");
  const first = sorted[0].text.length > longestNotice ? `Not all of "${name}" was opened.` : sorted[0].text;
  const details = { title: "Show all", perform: () => useOpeningDialog.setState({ report: { name, notes: sorted } }) };
  useStore.getState().notify({
    kind: sorted[0].isLoss ? "problem" : "news",
    ...(whole.length > longestNotice ? { text: first, action: details } : { text: whole }),
  });
}

async function openLoose(chosen: readonly FolderFile[]): Promise<void> {
  const own = chosen.filter(({ name }) => !isBookkeeping(name));
  if (own.length > mostFiles) throw new Error(`A project can have at most ${mostFiles} files.`);
  const raw: BinaryFile[] = [];
  for (const { name, file } of own) {
    await attempt(name, async () => {
      requireSize(file, largestWork);
      raw.push({ name: unusedName(name.normalize(), namesOf(raw)), bytes: new Uint8Array(await file.arrayBuffer()) });
    });
  }
  const loose = await askAnalysis((service) => service.readLoose(raw, false));
  const files: ProjectFile[] = [];
  for (const file of loose.files) {
    await attempt(file.name, async () => {
      if (isCode(file.name) && !("text" in file)) throw new Error("It is not a text file.");
      files.push("text" in file ? { name: file.name, text: normalizeText(file.text) } : file);
    });
  }
  await settlePlan();
  place({ ...loose, files });
}

function place(loose: LooseFiles): void {
  const { files, main } = loose;
  const state = useStore.getState();
  const present = filesOf(state);
  const names = namesOf(present.filter((old) => files.some((file) => wouldReplace(file, old))));
  const existing = state.plan?.units.length === 0 && state.stray ? [state.stray.name] : (state.plan?.mains ?? []);
  // A new main.c for one part of a project, or for an exercise, may well be meant to take the old one's place.
  const mayBelongHere = hasTask(state) || isEmbedded() || present.some(({ name }) => !namesOf(files).includes(name));
  const isAnotherProgram =
    main && ((existing.length > 0 && !existing.includes(main)) || (names.length > 0 && !mayBelongHere));
  if (isAnotherProgram) openAsProgram(loose);
  else if (names.length > 0) useOpeningDialog.setState({ clash: { ...loose, names, opening: state.opening } });
  else addFiles(loose);
}

const namesOf = (files: readonly ProjectFile[]): string[] => files.map(({ name }) => name);

const wouldReplace = (file: ProjectFile, old: ProjectFile): boolean =>
  file.name === old.name && sizeOf(old) > 0 && !sameBytes(bytesOf(file), bytesOf(old));

export function addFiles({ files, readings, main }: LooseFiles): void {
  for (const file of files)
    addFile(
      file,
      readings.find(({ name }) => name === file.name),
    );
  const state = useStore.getState();
  // A file for which there was no room has not been added.
  if (main !== undefined && namesOf(state.files).includes(main)) state.openFile(main);
}

/** The options stay, but for those that the last program's Makefile and folders gave. */
export function openAsProgram(loose: LooseFiles): void {
  const { openWork, flags, plan } = useStore.getState();
  const none = { mains: [], units: [], unused: [], makeFlags: [], headerFlags: [] };
  openWork({
    files: [{ name: loose.main ?? loose.files[0].name, text: "" }],
    flags: withOtherPlan(flags, plan ?? none, none),
  });
  useStore.setState({ plan: none });
  addFiles(loose);
}

/** Adds the files, under other names where theirs are taken. */
export function keepBoth(clash: Clash): void {
  const taken = namesOf([...filesOf(useStore.getState()), ...clash.files]);
  const renamed = <File extends { name: string }>(file: File): File =>
    clash.names.includes(file.name) ? { ...file, name: unusedName(file.name, taken) } : file;
  addFiles({ ...clash, files: clash.files.map(renamed), readings: clash.readings.map(renamed) });
}
