/** Decides which entries of a zip or a folder make up the project, and reads those. */
import * as v from "valibot";
import { decodeText } from "../decode.ts";
import { largestWork, megabyte, mostFiles } from "../limits.ts";
import { baseName, folderOf, isForCompiler, listed, problemWithName, unusedName } from "../names.ts";
import { settingsSchema } from "../stored-work.ts";
import type { BinaryFile } from "../work.ts";
import { settingsFile } from "../zip.ts";
import { clutterAmong, isBookkeeping, isDocument, type Omission, toolFolderReason } from "./clutter.ts";
import type { Entry, Note } from "./entry.ts";

/** The files' order decides the link order and the program's name, and unzipping would lose it. */
const savedSchema = v.object({ ...settingsSchema.entries, fileOrder: v.optional(v.array(v.string())) });

export interface Gathered {
  readonly files: readonly BinaryFile[];
  /** Present if the page wrote the zip, whose files are then as they should be. */
  readonly saved?: Omit<v.InferOutput<typeof savedSchema>, "fileOrder">;
  readonly notes: readonly Note[];
}

type LeftOut = Omission & Pick<Note, "isLoss">;

/** Throws a sentence for the user. */
export async function gather(found: readonly Entry[]): Promise<Gathered> {
  const entries = found.filter(({ name }) => !isBookkeeping(name));
  const clutterOf = clutterAmong(entries);
  const wrapping = wrappingOf(entries.filter((entry) => !clutterOf(entry)));
  const inner = (name: string): string => (name.startsWith(wrapping) ? name.slice(wrapping.length) : name);
  const settings = entries.find(({ name }) => name === wrapping + settingsFile);
  const { fileOrder = [], ...saved } = settings ? await settingsIn(settings) : {};

  const leftOut: LeftOut[] = [];
  const kept: Entry[] = [];
  const clutter: { entry: Entry; omission: Omission }[] = [];
  for (const entry of entries.filter((each) => each !== settings)) {
    const name = inner(entry.name);
    const isSaved = settings && (fileOrder.length === 0 || fileOrder.includes(name));
    const omission = isSaved ? undefined : clutterOf(entry);
    const problem = entry.problem ?? problemWithName(name);
    if (omission) clutter.push({ entry: { ...entry, name }, omission: { ...omission, name: inner(omission.name) } });
    else if (problem) leftOut.push({ name, reason: problem, isLoss: problem !== toolFolderReason });
    else kept.push({ ...entry, name });
  }
  const placeOf = ({ name }: Entry): number => (fileOrder.includes(name) ? fileOrder.indexOf(name) : fileOrder.length);
  const files = await readAll(
    withinLimits(kept, leftOut).toSorted((a, b) => placeOf(a) - placeOf(b)),
    leftOut,
  );

  const notes: Note[] = [];
  const isWanted = namedByCodeIn(files);
  for (const { entry, omission } of clutter) {
    // An IDE runs the program in its build folder, so that is where students put the files that it reads.
    const name = folderOf(omission.name) + baseName(entry.name);
    const isRescued = !entry.problem && !problemWithName(name) && isWanted(name) && fits([...files, entry]);
    if (isRescued) files.push(...(await readAll([{ ...entry, name }], leftOut)));
    if (!isRescued) leftOut.push(omission);
    else if (name !== entry.name)
      notes.push({
        text: `${listed([name])} is taken from ${listed([folderOf(entry.name)])}, since the code names it.`,
      });
  }
  const unique = withUniqueNames(settings ? files : withComposedNames(files), notes);
  return { files: unique, saved: settings && saved, notes: [...notesOn(leftOut), ...notes] };
}

/** Zipping a folder puts its name before every file, and unzipping and zipping again does so twice. */
function wrappingOf(entries: readonly Entry[]): string {
  let wrapping = "";
  for (;;) {
    const next = /^(?!\.\.\/)[^/]+\//.exec(entries.at(0)?.name.slice(wrapping.length) ?? "")?.[0];
    const folder = wrapping + next;
    if (!next || !entries.every(({ name }) => name.startsWith(folder))) return wrapping;
    wrapping = folder;
  }
}

async function settingsIn(entry: Entry): Promise<v.InferOutput<typeof savedSchema>> {
  if (entry.problem) throw new Error(`Its settings, in ${settingsFile}, cannot be read. ${entry.problem}`);
  const text = entry.size > largestWork ? "" : decodeText(await entry.read());
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), savedSchema), text);
  if (!result.success) throw new Error(`Its settings, in ${settingsFile}, are damaged.`);
  return result.output;
}

const sizeOfAll = (files: readonly (Entry | BinaryFile)[]): number =>
  files.reduce((sum, file) => sum + ("bytes" in file ? file.bytes.length : file.size), 0);

const fits = (files: readonly (Entry | BinaryFile)[]): boolean =>
  files.length <= mostFiles && sizeOfAll(files) <= largestWork;

/** A report or a screenshot gives way if the project is too large with it. */
function withinLimits(entries: readonly Entry[], leftOut: LeftOut[]): readonly Entry[] {
  if (fits(entries)) return entries;
  const rest = entries.filter(({ name }) => !isDocument(name));
  if (rest.length > mostFiles) throw new Error(`It has more than ${mostFiles} files, which is the limit.`);
  if (!fits(rest)) {
    const largest = rest.reduce((a, b) => (b.size > a.size ? b : a));
    throw new Error(
      `It holds more than ${largestWork / megabyte} MB, which is the limit. The largest file is ${listed([largest.name])}.`,
    );
  }
  for (const { name } of entries.filter((entry) => isDocument(entry.name)))
    leftOut.push({ name, reason: "The project would be too large with its documents and media." });
  return rest;
}

async function readAll(entries: readonly Entry[], leftOut: LeftOut[]): Promise<BinaryFile[]> {
  const files: BinaryFile[] = [];
  for (const { name, read } of entries) {
    try {
      files.push({ name, bytes: await read() });
    } catch (error) {
      leftOut.push({ name, reason: (error as Error).message, isLoss: true });
    }
  }
  return files;
}

const codeIn = (files: readonly BinaryFile[]): string =>
  files.flatMap(({ name, bytes }) => (isForCompiler(name) ? decodeText(bytes) : [])).join("\n");

/** Whether a string of the code is the name of this file, and the project has no other of that name. */
function namedByCodeIn(files: readonly BinaryFile[]): (name: string) => boolean {
  const strings = new Set(codeIn(files).match(/(?<=")[^"\n/]+\.\w+(?=")/g));
  return (name) => strings.has(baseName(name)) && !files.some((file) => baseName(file.name) === baseName(name));
}

/** macOS stores an accent apart from its letter, and keyboards type the two as one character. */
function withComposedNames(files: readonly BinaryFile[]): readonly BinaryFile[] {
  if (files.every(({ name }) => name === name.normalize())) return files;
  const code = codeIn(files);
  const composed = (part: string): string => (code.includes(part) ? part : part.normalize());
  return files.map(({ name, bytes }) => ({ name: name.split("/").map(composed).join("/"), bytes }));
}

/** The last file of a name is the one that unzipping would leave. */
function withUniqueNames(files: readonly BinaryFile[], notes: Note[]): BinaryFile[] {
  const taken = files.map(({ name }) => name);
  return files.map((file, index) => {
    if (taken.lastIndexOf(file.name) === index) return file;
    const name = unusedName(`${file.name.slice(0, 110)}.old`, taken);
    taken.push(name);
    notes.push({ text: `Two files are named ${listed([file.name])}. The earlier is kept as ${listed([name])}.` });
    return { ...file, name };
  });
}

/** Losses are named one by one, and clutter by the handful. */
function notesOn(leftOut: readonly LeftOut[]): Note[] {
  const reasons = [...new Set(leftOut.map(({ reason }) => reason))];
  return reasons.map((reason) => {
    const alike = leftOut.filter((each) => each.reason === reason);
    const names = [...new Set(alike.map(({ name }) => name))];
    const [{ isLoss }] = alike;
    const subject = `${listed(names, isLoss ? mostFiles : 10)} ${names.length === 1 ? "is" : "are"}`;
    return { text: `${subject} left out of the project. ${names.length === 1 ? reason : ofEach(reason)}`, isLoss };
  });
}

const ofEach = (reason: string): string => reason.replace(/^It /, "Each ").replace(/ made it\.$/, " made them.");
