/** From whatever a teacher has, a file, a folder, a course site's zip or a list of links, to one submission for each student. */
import type { SourceFile } from "../../../compiler/source/span.ts";
import { decodeText, looksBinary } from "../../work/decode.ts";
import { type Exercise, editableNames } from "../../work/exercise.ts";
import { largestWork, megabyte } from "../../work/limits.ts";
import { decodeLink } from "../../work/link.ts";
import { baseName, isMakefile } from "../../work/names.ts";
import { isBookkeeping, isDocument } from "../../work/opening/clutter.ts";
import { contentsOf } from "../../work/opening/contents-of.ts";
import type { Entry } from "../../work/opening/entry.ts";
import { gather } from "../../work/opening/gather.ts";
import { entriesOfZip } from "../../work/opening/zip-entries.ts";
import type { ReadSettings } from "../../work/readings.ts";
import { sheetIn, tidyName } from "../../work/sheet.ts";
import type { BinaryFile, Work } from "../../work/work.ts";
import { settingsFile } from "../../work/zip.ts";
import { hasMain } from "../project/outline.ts";
import { linksIn } from "./link-list.ts";

/** All that grading takes from a submission. Its options, and any exercise that it carries, count for nothing. */
export interface Submitted {
  readonly files: readonly SourceFile[];
  readonly binaryFiles: readonly BinaryFile[];
  /** A file that stands for the exercise's first, whatever its name. */
  readonly isLoneFile?: boolean;
  /** As the student typed it when handing in. */
  readonly student?: string;
  /** What the teacher should know of how it was opened. */
  readonly notes: readonly string[];
}

/** It is read only when its turn comes, so that a large class needs no more memory than a small one. */
export interface Submission {
  readonly name: string;
  /** Rejects with a sentence for the teacher. */
  readonly open: () => Promise<Submitted>;
}

export interface OpeningSettings extends ReadSettings {
  readonly exercise: Exercise;
}

/** A student's zip may hold a build folder, which is left out unread. */
const largestInnerZip = 256 * megabyte;
const deepestZip = 3;

const isZipName = (name: string): boolean => /\.zip$/i.test(name);
const isSourceName = (name: string): boolean => /\.(c|cpp|cc)$/i.test(name);
const mayHoldLink = ({ name, size }: Entry): boolean =>
  /\.(txt|url|html?|md|webloc|desktop|csv|eml)$/i.test(name) && size <= largestWork;
const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 0x20;

export const refused = (name: string, reason: string): Submission => ({
  name,
  open: () => Promise.reject(new Error(reason)),
});

function handInOf(work: Pick<Work, "assignment">, { title }: Exercise): Pick<Submitted, "student" | "notes"> {
  const sheet = sheetIn(work);
  const answered = sheet && "exercises" in sheet ? sheet.exercises[work.assignment?.at ?? 0].title : title;
  const student = tidyName(work.assignment?.student ?? "") || undefined;
  return {
    student,
    notes: answered === title ? [] : [`It was written for another exercise, "${tidyName(answered)}".`],
  };
}

export function submissionOfLink(name: string, link: string, exercise: Exercise): Submission {
  const open = async (): Promise<Submitted> => {
    const decoded = decodeLink(link.slice(link.indexOf("#") + 1));
    if (decoded.kind !== "work")
      throw new Error(decoded.kind === "refused" ? decoded.reason : "This link holds no program.");
    const { files, binaryFiles = [] } = decoded.work;
    return { files, binaryFiles, ...handInOf(decoded.work, exercise) };
  };
  return { name, open };
}

async function openLoneFile(file: BinaryFile, settings: OpeningSettings): Promise<Submitted> {
  if (file.bytes.length > largestWork)
    throw new Error(`It is larger than ${largestWork / megabyte} MB, which is the limit.`);
  if (isDocument(file.name) || looksBinary(file.bytes)) throw new Error("It is neither C source, a zip nor a link.");
  const { files } = await contentsOf([file], settings, () => true);
  return { files: files as SourceFile[], binaryFiles: [], isLoneFile: true, notes: [] };
}

async function linksAmong(entries: readonly Entry[]): Promise<string[]> {
  const links: string[] = [];
  for (const entry of entries.filter((each) => mayHoldLink(each) && !each.problem))
    links.push(...linksIn(decodeText(await entry.read())).map(({ link }) => link));
  return [...new Set(links)];
}

async function bytesOf({ problem, size, read }: Entry): Promise<Uint8Array> {
  if (problem) throw new Error(problem);
  if (size > largestInnerZip)
    throw new Error(`It is larger than ${largestInnerZip / megabyte} MB, which is the limit.`);
  return read();
}

/** One student's files, which may be just a zip, or a note that holds a link. */
async function openOne(all: readonly Entry[], settings: OpeningSettings, depth = 0): Promise<Submitted> {
  const entries = all.filter(({ name }) => !isBookkeeping(name));
  if (!entries.some(({ name }) => isSourceName(name))) {
    const zips = entries.filter(({ name }) => isZipName(name));
    if (zips.length === 1 && depth < deepestZip)
      return openOne(await entriesOfZip(await bytesOf(zips[0]), settings), settings, depth + 1);
    const links = await linksAmong(entries);
    if (zips.length + links.length > 1)
      throw new Error("It holds several zips or links, and it is not clear which to grade.");
    if (links.length === 1) return submissionOfLink("", links[0], settings.exercise).open();
    if (entries.length === 1)
      return openLoneFile({ name: entries[0].name, bytes: await bytesOf(entries[0]) }, settings);
  }
  const gathered = await gather(entries);
  const hasPlainC = gathered.files.some(({ name }) => name.endsWith(".c"));
  const asC = (name: string): string => (hasPlainC ? name : name.replace(/\.(c|cpp|cc)$/i, ".c"));
  const { files } = await contentsOf(
    gathered.files.map(({ name, bytes }) => ({ name: asC(name), bytes })),
    settings,
  );
  const losses = gathered.notes.filter(({ isLoss }) => isLoss).map(({ text }) => text);
  const texts = files.filter((file) => "text" in file);
  const wanted = editableNames(settings.exercise).map(baseName);
  if (!texts.some(({ name }) => name.endsWith(".c") || wanted.includes(baseName(name))))
    throw new Error(["It holds no C file.", ...losses].join(" "));
  const { student, notes } = handInOf(gathered.saved ?? {}, settings.exercise);
  return { files: texts, binaryFiles: files.filter((file) => "bytes" in file), student, notes: [...losses, ...notes] };
}

/** Canvas and Blackboard put all files in one folder, each with its owner before its own name. */
const ownerPatterns = [/^(.+?)_(?:late_)?\d+_\d+_(.+)$/i, /^(.+_attempt_[\d-]+)_(.+)$/];

/** By owner: the folder, or the file, that stands at the top. */
function groupsOf(entries: readonly Entry[]): Map<string, Entry[]> {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const patterns = [/^([^/]+)\/(.+)$/, ...ownerPatterns];
    const [, owner = entry.name, name = entry.name] =
      patterns.map((pattern) => pattern.exec(entry.name)).find(Boolean) ?? [];
    const group = groups.get(owner) ?? [];
    groups.set(owner, group);
    group.push({ ...entry, name });
  }
  return groups;
}

function unwrapped(entries: readonly Entry[]): readonly Entry[] {
  const groups = [...groupsOf(entries).values()];
  return groups.length === 1 && entries.every(({ name }) => name.includes("/")) ? unwrapped(groups[0]) : entries;
}

const partOfProject =
  /^(src|source|sources|lib|libs|include|inc|tests?|utils?|build|bin|obj|debug|release|cmake-build.*|\..*)$/i;

async function hasWork(entries: readonly Entry[]): Promise<boolean> {
  return (
    entries.some(({ name }) => isSourceName(name) || isZipName(name)) ||
    (await linksAmong(entries).catch(() => [])).length > 0
  );
}

async function definesMain({ name, size, problem, read }: Entry): Promise<boolean> {
  try {
    return !problem && size <= largestWork && hasMain({ name: `${name}.c`, text: decodeText(await read()) });
  } catch {
    return false;
  }
}

/** Whether these are the works of several students, and not the files of one. */
async function isClass(entries: readonly Entry[], exercise: Exercise): Promise<boolean> {
  const own = [settingsFile, ...editableNames(exercise)].map((name) => name.toLowerCase());
  if (entries.some(({ name }) => own.includes(name.toLowerCase()) || (!name.includes("/") && isMakefile(name))))
    return false;
  const loose: Entry[] = [];
  let works = 0;
  for (const [owner, group] of groupsOf(entries)) {
    if (owner === group[0].name && isSourceName(owner)) loose.push(group[0]);
    else if (!partOfProject.test(owner) && (await hasWork(group)) && ++works > 1) return true;
  }
  let mains = 0;
  for (const entry of loose) if ((await definesMain(entry)) && ++mains + works > 1) return true;
  // Answers that the teacher's main calls have none of their own.
  const needsNoMain = !editableNames(exercise).some((name) => hasMain({ name, text: exercise.files[name] }));
  return loose.length > 1 && needsNoMain && editableNames(exercise).filter(isSourceName).length === 1;
}

/** A folder or a zip is one student's project, or a whole class. `holdsClass` settles which. */
export async function submissionsAmong(
  name: string,
  found: readonly Entry[],
  settings: OpeningSettings,
  holdsClass?: boolean,
): Promise<Submission[]> {
  const entries = unwrapped(found.filter((entry) => !isBookkeeping(entry.name)));
  if (!(holdsClass ?? (await isClass(entries, settings.exercise))))
    return [{ name, open: () => openOne(found, settings) }];
  const submissions: Submission[] = [];
  for (const [owner, group] of groupsOf(entries)) {
    const [first] = group;
    const isLoose = group.length === 1 && owner === first.name;
    if (isLoose && isSourceName(owner)) {
      submissions.push({
        name: owner,
        open: async () => openLoneFile({ name: owner, bytes: await bytesOf(first) }, settings),
      });
    } else if (!isLoose || !isCompanion(owner) || (await hasWork(group))) {
      submissions.push({ name: owner, open: () => openOne(group, settings) });
    }
  }
  return submissions;
}

/** What a teacher or a course site keeps beside the works. Anything else that cannot be graded gets a row that says so. */
const isCompanion = (name: string): boolean =>
  /\.(ya?ml|csv|json|xlsx?)$|^\.|^(index\.html?|readme.*)$|_attempt_[\d-]+\.txt$/i.test(name);

/** A file is a zip, a list of links, or C. */
export async function submissionsInFile(
  file: BinaryFile,
  settings: OpeningSettings,
  holdsClass?: boolean,
): Promise<Submission[]> {
  const { name, bytes } = file;
  if (isZip(bytes) || isZipName(name)) {
    return entriesOfZip(bytes, settings).then(
      (entries) => submissionsAmong(name, entries, settings, holdsClass),
      (error: Error) => [refused(name, error.message)],
    );
  }
  const links = isSourceName(name) || looksBinary(bytes) ? [] : linksIn(decodeText(bytes));
  if (links.length === 0) return [{ name, open: () => openLoneFile(file, settings) }];
  return links.map(({ label, line, link }) =>
    submissionOfLink(links.length === 1 ? name : (label ?? `${name}:${line}`), link, settings.exercise),
  );
}
