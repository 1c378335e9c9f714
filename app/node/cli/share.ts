import { dirname, relative, resolve, sep } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { preprocessFile } from "../../../compiler/analyze.ts";
import { withIncludeDirectories } from "../../../compiler/options/flags.ts";
import { longLink } from "../../work/limits.ts";
import { encodeLink } from "../../work/link.ts";
import { workForStudents } from "../../work/sheet.ts";
import { toStored } from "../../work/stored-work.ts";
import type { Work } from "../../work/work.ts";
import { defaultAddress } from "../address.ts";
import { type Command, type Invocation, UsageError } from "./command.ts";
import { readText } from "./files.ts";
import { programOptions, settingsOf } from "./program.ts";
import type { Sources } from "./source-set.ts";
import { openSources } from "./sources.ts";
import { note, write } from "./streams.ts";

export const share: Command = {
  usage: "[options] FILE... [-- ARG...]",
  description: "Prints a link that opens the files, with the headers that they include, in the playground.",
  compiles: true,
  options: [
    { name: "--base", value: "URL", help: `Where the playground is hosted. Default: ${defaultAddress}` },
    ...programOptions,
    { name: "--stdin", value: "FILE", help: "Put the file's text in the link as the program's prepared input." },
    { name: "--exercise", value: "FILE", help: "Make the students' link to the exercises in this YAML file instead." },
    { name: "--panel", value: "NAME", help: "The panel to open, such as promotions." },
  ],
  execute,
};

async function execute(invocation: Invocation): Promise<number> {
  const given = invocation.text("--base");
  if (given !== undefined && !URL.canParse(given))
    throw new UsageError(`--base needs a whole address, such as https://example.org/prism/.`);
  const exercise = invocation.text("--exercise");
  if (exercise !== undefined) return print(given ?? defaultAddress, await exerciseWork(exercise, invocation));
  const sources = await openSources(invocation.words);
  return print(given ?? sources.address ?? defaultAddress, workOf(invocation, sources));
}

async function exerciseWork(word: string, invocation: Invocation): Promise<Work> {
  const surplus = share.options.find(({ name }) => name !== "--base" && name !== "--exercise" && invocation.has(name));
  const other = surplus?.name ?? invocation.words.at(0) ?? invocation.programArguments?.at(0);
  if (other) throw new UsageError(`An exercise has its own files and settings, so "${other}" cannot go with it.`);
  return workForStudents((await import("./exercise.ts")).openSheet(word));
}

function print(base: string, work: Work): number {
  const link = base.split("#")[0] + fragmentOf(work);
  if (link.length > longLink)
    note(`This link has ${link.length} characters, and some mail and chat programs will cut it short.`);
  write("stdout", `${link}\n`);
  return 0;
}

function fragmentOf(work: Work): string {
  try {
    return encodeLink(work);
  } catch (refusal) {
    throw new UsageError((refusal as Error).message);
  }
}

function workOf(invocation: Invocation, sources: Sources): Work {
  const { work } = sources;
  const { files, flags } = work ? { files: work.files, flags: sources.flags } : relocated(sources);
  const { binaryFiles, ...settings } = settingsOf(invocation, work);
  const data = binaryFiles.map((file) => ({
    ...file,
    text: work?.binaryFiles?.includes(file) ? undefined : exactText(file.bytes),
  }));
  const input = invocation.text("--stdin");
  const run: Work = {
    files: [
      ...files.filter((file) => !data.some(({ name }) => name === file.name)),
      ...data.flatMap(({ name, text }) => (text === undefined ? [] : [{ name, text }])),
    ],
    binaryFiles: data.flatMap(({ name, bytes, text }) => (text === undefined ? [{ name, bytes }] : [])),
    flags,
    ...settings,
    stdin: input === undefined ? work?.stdin : readText(input),
  };
  // A moment is a step of one run, and means nothing in another.
  const isSameRun = work && isDeepStrictEqual(toStored({ ...work, ...run }), toStored(work));
  const panel = invocation.text("--panel")?.toLowerCase() ?? work?.panel;
  // The first spread fixes the order of the fields, so that sharing a link again gives the same text.
  return { ...run, ...work, ...run, panel, moment: isSameRun ? work.moment : undefined };
}

/** The text of a data file, if the program would get the same bytes back from it. */
function exactText(bytes: Uint8Array): string | undefined {
  const text = Buffer.from(bytes).toString();
  return !bytes.includes(0) && Buffer.from(text).equals(bytes) ? text : undefined;
}

/** Names the sources from the deepest folder that holds them all, so that the link says nothing of the rest of the disk. */
function relocated({ project, options, flags }: Sources): Pick<Work, "files" | "flags"> {
  for (const unit of project.units) preprocessFile(unit, project, options);
  const { userFiles } = project;
  const isBelow = (folder: string, path: string): boolean => relative(folder, path).split(sep)[0] !== "..";
  let root = dirname(resolve(userFiles[0].name));
  while (!userFiles.every(({ name }) => isBelow(root, name))) root = dirname(root);
  const fromRoot = (path: string): string => relative(root, path).replaceAll(sep, "/") || ".";
  const directories = options.includeDirectories.filter((directory) => isBelow(root, directory));
  return {
    files: userFiles.map(({ name, text }) => ({ name: fromRoot(name), text })),
    flags: withIncludeDirectories(flags, directories.map(fromRoot)),
  };
}
