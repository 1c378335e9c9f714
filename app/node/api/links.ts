/** Between links and the sources and settings of the package. A refusal is an answer, since it is no fault of the worker. */
import { parseFlags } from "../../../compiler/options/flags.ts";
import { splitWords } from "../../../compiler/options/words.ts";
import type { RunDescription } from "../../run/description.ts";
import { bytesOf, fileFrom, type ProjectFile } from "../../work/contents.ts";
import { changed, diskOf } from "../../work/disk.ts";
import { problemWithFlags } from "../../work/flag-problems.ts";
import { decodeLink, linkTo } from "../../work/link.ts";
import { isCode, isUnit } from "../../work/names.ts";
import type { BinaryFile, Work } from "../../work/work.ts";
import type { LinkContents } from "./types.ts";

export type LinkExtras = Pick<Work, "stdin" | "title" | "panel" | "sides">;

/** The page can show a data file as text, provided that the program gets the same bytes and nothing more is compiled. */
function shownFile(file: BinaryFile): ProjectFile {
  const shown = fileFrom(file);
  return !isCode(file.name) && Buffer.compare(bytesOf(shown), file.bytes) === 0 ? shown : file;
}

export function fragmentOf(description: RunDescription, extras: LinkExtras): ReturnType<typeof linkTo> {
  const { files, binaryFiles = [], flags, args, env, cpus, seed, main } = description;
  const twice = binaryFiles.find(({ name }) => files.some((source) => source.name === name));
  if (twice) return { problem: `"${twice.name}" is both a source and a file, and a link can hold only one of them.` };
  const data = binaryFiles.map(shownFile);
  return linkTo({
    files: [...files, ...data.filter((file) => "text" in file)],
    binaryFiles: data.filter((file) => "bytes" in file),
    ...{ flags, args, env, cpus, seed, main, activeFile: main, ...extras },
  });
}

export function contentsOfLink(link: string): LinkContents | { readonly problem: string } {
  const found = decodeLink(link.slice(link.indexOf("#") + 1).trim());
  if (found.kind === "refused") return { problem: found.reason };
  if (found.kind === "none") return { problem: 'This is no link to a program: those have "#v1=" or "#code=" in them.' };
  const contents = contentsOfWork(found.work);
  const hasUnit = Object.keys(contents.sources).some((name) => name.endsWith(".c"));
  return hasUnit ? contents : { problem: "This link holds no C file." };
}

export function contentsOfWork(work: Work): LinkContents {
  const { binaryFiles, diskChanges = [], args, env, stdin, cpus, seed, title, panel, sides } = work;
  const main = work.files.find(({ name }) => name === work.main && isUnit(name))?.name;
  const warnings: string[] = [];
  const usable = (words: readonly string[]): string[] =>
    optionsIn(words).flatMap((option) => {
      const problem = problemWithFlags(option);
      if (problem) warnings.push(problem);
      return problem ? [] : option;
    });
  // A link to a moment of a run also holds what earlier runs did to the files.
  const isRemoved = (name: string): boolean => diskChanges.some((change) => change.name === name && !change.bytes);
  const sources = work.files.filter(({ name }) => isCode(name) || !isRemoved(name));
  const files = changed(diskOf({ files: [], binaryFiles }), diskChanges);
  const settings = {
    flags: usable(work.flags ?? []),
    ...(sides && { left: usable(splitWords(sides.left)), right: usable(splitWords(sides.right)) }),
    ...Object.fromEntries(
      Object.entries({ args, env, stdin, cpus, seed, title, panel, main }).filter(([, value]) => value !== undefined),
    ),
    ...(Object.keys(files).length > 0 && { files }),
  };
  return { sources: Object.fromEntries(sources.map(({ name, text }) => [name, text])), settings, warnings };
}

/** Each option with its value, if that is a word of its own. */
function optionsIn(words: readonly string[]): string[][] {
  const options: string[][] = [];
  for (let index = 0; index < words.length; ) {
    const pair = words.slice(index, index + 2);
    const isOne = !pair[1]?.startsWith("-") && parseFlags(pair).operands.length === 0;
    options.push(isOne ? pair : [words[index]]);
    index += isOne ? 2 : 1;
  }
  return options;
}
