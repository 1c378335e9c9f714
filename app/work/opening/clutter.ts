/** What tools leave among a student's files. */
import { isForCompiler, isMakefile, isOtherSource, isUnit } from "../names.ts";
import type { Entry } from "./entry.ts";

/** What archivers and version control keep for themselves. It is nobody's file, so it goes without a word. */
export const isBookkeeping = (name: string): boolean => /(^|\/)(__MACOSX\/|\.git\/|\.DS_Store$)/.test(name);

/** Any sources in these are not the student's. */
export const isForeignFolder = (name: string): boolean => /^(node_modules|CMakeFiles|\.venv|\.svn|\.hg)$/.test(name);

export const toolFolderReason = "It is a tool's folder.";

const toolFolder =
  /^(\.(vs|vscode|idea|cache|clangd|ccls-cache|history|settings|deps)|ipch|__pycache__|cmake-build-.+|.+\.(dSYM|xcodeproj|tlog))$/;

/** A student's own folder may have such a name too, so it must also hold what a build makes, and no source. */
const buildFolder = /^(_?build(-.+)?|debug|release|x64|x86|win32|objs?|bin|out|output|dist)$/i;

const product =
  /\.(o|a|so|exe|dll|lib|pdb|ilk|idb|ipch|pch|gch|sdf|ncb|suo|swp|VC\.db)$|(^|\/)(a\.out|Thumbs\.db|\._[^/]*)$/i;
const productOfBuildFolder = /\.(obj|d|tlog|log|ninja)$|\/CMakeCache\.txt$|\/CMakeFiles(\/|$)/i;

export const isDocument = (name: string): boolean =>
  /\.(pdf|docx?|pptx?|xlsx?|od[tps]|zip|rar|7z|gz|mp4|mov|mkv|png|jpe?g|gif)$/i.test(name);

const isProgramText = (name: string): boolean => isUnit(name) || isOtherSource(name);

/** The file itself, or the folder around it, that is left out. */
export interface Omission {
  readonly name: string;
  readonly reason: string;
}

const foldersOf = (name: string): { path: string; own: string }[] =>
  name
    .split("/")
    .slice(0, -1)
    .map((own, index, all) => ({ path: all.slice(0, index + 1).join("/"), own }));

/** Gives a function that says why one of these entries is clutter, if it is. */
export function clutterAmong(entries: readonly Entry[]): (entry: Entry) => Omission | undefined {
  const isIn = (name: string, test: (folder: string) => boolean): boolean =>
    foldersOf(name).some(({ own }) => test(own));
  const names = entries.map(({ name }) => name);
  const sources = names.filter((name) => isForCompiler(name) && !isMakefile(name));
  const own = sources.filter((name) => !isIn(name, isForeignFolder));
  const outsideTools = own.filter((name) => !isIn(name, (folder) => toolFolder.test(folder)));
  const pathsAround = (files: readonly string[]): Set<string> =>
    new Set(files.flatMap(foldersOf).map(({ path }) => path));
  const needed = pathsAround([outsideTools, own, sources].find((files) => files.some(isProgramText)) ?? own);
  const built = pathsAround(names.filter((name) => product.test(name) || productOfBuildFolder.test(name)));
  return ({ name }) => {
    for (const folder of foldersOf(name).filter(({ path }) => !needed.has(path))) {
      if (isForeignFolder(folder.own) || toolFolder.test(folder.own))
        return { name: folder.path, reason: toolFolderReason };
      if (buildFolder.test(folder.own) && built.has(folder.path))
        return { name: folder.path, reason: "It is a build folder." };
    }
    if (name.endsWith(".w2c.c") && sources.includes(name.replace(/\.w2c\.c$/, ".c")))
      return { name, reason: "It is the copy of a source that -apo keep writes." };
    return product.test(name) ? { name, reason: "A tool made it." } : undefined;
  };
}
