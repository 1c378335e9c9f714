/** From a zip or a folder to a work that runs. The page, the command line and the package all open projects here. */
import { joinWords } from "../../../compiler/options/words.ts";
import type { Headers } from "../../../compiler/project.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import type { ProjectFile } from "../../work/contents.ts";
import { notesOnGuesses } from "../../work/encodings.ts";
import { folderOf, isForCompiler, isMakefile, isOtherSource, isUnit, listed, nameAsC } from "../../work/names.ts";
import { contentsOf } from "../../work/opening/contents-of.ts";
import type { Entry, Note } from "../../work/opening/entry.ts";
import { gather } from "../../work/opening/gather.ts";
import { respellings } from "../../work/opening/includes.ts";
import type { ReadSettings } from "../../work/readings.ts";
import type { Work } from "../../work/work.ts";
import { flagsOfPlan, type Plan, targetsIn } from "./plan.ts";
import { strayOf } from "./stray.ts";
import { withOtherPlan } from "./switch.ts";
import { planOf } from "./units.ts";

export interface OpenSettings extends ReadSettings {
  readonly headers: Headers;
  /** Given the names of the files, says which source's program is wanted. */
  readonly pickMain?: (names: readonly string[]) => string | undefined;
  /** Where there is no ".c" file, C under other names is renamed, since nobody can be asked. */
  readonly renamesStrays?: boolean;
}

export interface Opened {
  readonly work: Work;
  readonly notes: readonly Note[];
  /** It was saved by C Prism, so its options are chosen already, even if there are none. */
  readonly hasSettings?: boolean;
}

const textsAmong = (files: readonly ProjectFile[]): SourceFile[] => files.filter((file) => "text" in file);

/** Throws a sentence for the user. */
export async function openEntries(entries: readonly Entry[], settings: OpenSettings): Promise<Opened> {
  const { files: raw, saved, notes: gathered } = await gather(entries);
  const hasSources = raw.some(({ name }) => isUnit(name) || isOtherSource(name));
  const contents = await contentsOf(
    raw,
    settings,
    (file) => isForCompiler(file.name) || (!hasSources && strayOf(file, [], settings.headers) !== undefined),
  );
  const losses = gathered.filter(({ isLoss }) => isLoss).map(({ text }) => text);
  const hasCode = textsAmong(contents.files).some(({ name }) => isUnit(name) || isOtherSource(name));
  if (textsAmong(contents.files).length === 0 || (losses.length > 0 && !hasCode))
    throw new Error(["It has no source files that can be read.", ...losses].join(" "));
  const notes = [...gathered, ...(settings.encoding ? [] : notesOnGuesses(contents.readings))];
  const names = new Map(saved ? [] : newNames(contents.files, settings, notes));
  const renamed = <File extends { name: string }>(file: File): File => ({
    ...file,
    name: names.get(file.name) ?? file.name,
  });
  const files = contents.files.map(renamed);
  const readings = [...contents.readings.map(renamed), ...(saved?.readings ?? [])];
  const work: Work = {
    ...saved,
    files: textsAmong(files),
    binaryFiles: files.filter((file) => "bytes" in file),
    ...(readings.length > 0 && { readings }),
  };
  return { work: saved ? work : await setUp(work, settings, notes), notes, hasSettings: saved !== undefined };
}

function newNames(files: readonly ProjectFile[], settings: OpenSettings, notes: Note[]): Map<string, string> {
  const taken = files.map(({ name }) => name);
  const texts = textsAmong(files);
  const names = respellings(taken, texts);
  for (const [from, to] of names)
    notes.push({ text: `${listed([from])} is now ${listed([to])}, as #include spells it.` });
  if (!settings.renamesStrays || taken.some(isUnit)) return names;
  const strays = texts.flatMap((file) => (names.has(file.name) ? [] : (strayOf(file, texts, settings.headers) ?? [])));
  for (const { name } of strays) names.set(name, nameAsC(name, [...taken, ...names.values()]));
  const inC = strays.filter(({ cPlusPlus }) => !cPlusPlus).map(({ name }) => name);
  if (inC.length > 0) notes.push({ text: `No file's name ends in ".c", so this is compiled as C: ${listed(inC)}.` });
  return names;
}

/** Chooses the program of a project that brings no settings, and takes its options from the Makefile. */
async function setUp(work: Work, { headers, pickMain }: OpenSettings, notes: Note[]): Promise<Work> {
  const wanted = pickMain?.(work.files.map(({ name }) => name));
  const targets = await targetsIn(work.files);
  const guessed = targets.find(({ sources }) => wanted !== undefined && sources.includes(wanted)) ?? targets.at(0);
  const first = await planOf({ ...work, flags: guessed?.flags }, headers, [wanted]);
  // Only with the right options do the sources find their headers, and show all that they need.
  const isSettled = joinWords(flagsOfPlan(first)) === joinWords(guessed?.flags ?? []);
  const plan = isSettled ? first : await planOf({ ...work, flags: flagsOfPlan(first) }, headers, [first.main]);
  const unread = work.files.filter(
    ({ name }) => isMakefile(name) && !targets.some(({ makefile }) => makefile === name),
  );
  for (const { name } of unread)
    notes.push({ text: `${listed([name])} is too intricate to read, so nothing is taken from it.` });
  notes.push(...notesOnPlan(plan, work));
  const { main, mains } = plan;
  const shown =
    main ?? work.files.find((file) => isUnit(file.name) || strayOf(file, work.files, headers)?.hasMain)?.name;
  return {
    ...work,
    // A folder has no order, and a program is named after its first file.
    files: work.files.toSorted((a, b) => Number(b.name === shown) - Number(a.name === shown)),
    flags: flagsOfPlan(plan),
    main: main !== undefined && (mains.length > 1 || folderOf(main) !== "") ? main : undefined,
    activeFile: shown,
  };
}

function notesOnPlan({ makefile, makeFlags, headerFlags, units, unused, mains }: Plan, { files }: Work): Note[] {
  const strays = units.length > 0 ? files.map(({ name }) => name).filter(isOtherSource) : [];
  const texts = [
    strays.length > 0 && `Only files whose names end in ".c" are compiled, and not ${listed(strays)}.`,
    makefile !== undefined && makeFlags.length > 0 && `${joinWords(makeFlags)} is taken from ${listed([makefile])}.`,
    headerFlags.length > 0 &&
      `Headers are also sought in ${listed(headerFlags.map((flag) => flag.slice(2)))}, by the option -I.`,
    mains.length === 1 &&
      unused.length > 0 &&
      `The program is made of ${listed(units)}, without ${listed(unused)}, which ${makefile ? "the Makefile does not list or " : ""}another source includes.`,
  ];
  return texts.flatMap((text) => (text ? [{ text }] : []));
}

/** The work with one of its programs chosen, and the options of that one in place of the last one's. */
export async function withProgram(work: Work, headers: Headers, main?: string): Promise<{ work: Work; plan: Plan }> {
  const before = await planOf(work, headers, [work.main, work.activeFile]);
  if (main === undefined || main === before.main) return { work, plan: before };
  const plan = await planOf(work, headers, [main]);
  const switched = {
    ...work,
    flags: withOtherPlan(work.flags ?? [], before, plan),
    main,
    activeFile: main,
    cursor: undefined,
  };
  return { work: switched, plan: await planOf(switched, headers, [main]) };
}
