/** Where the sources of a project look for its headers, as far as their `#include` lines show. */
import type { SourceFile } from "../../../compiler/source/span.ts";
import { folderOf, pathFrom } from "../names.ts";

export const includesIn = (text: string): { name: string; isQuoted: boolean }[] =>
  [...text.matchAll(/^[ \t]*#[ \t]*include[ \t]*(["<])([^">\n]+)[">]/gm)].map(([, mark, name]) => ({
    name,
    isQuoted: mark === '"',
  }));

const endsInPath = (path: string, end: string): boolean => `/${path}`.endsWith(`/${end}`);

/** How many folders two files share, from the top. */
export function nearness(a: string, b: string): number {
  const [first, second] = [a, b].map((name) => name.split("/").slice(0, -1));
  const parting = first.findIndex((folder, index) => folder !== second[index]);
  return (parting < 0 ? first.length : parting) + (folderOf(a) === folderOf(b) ? 0.5 : 0);
}

/** The folders that `-I` must name, beside those given, for these units to find their headers. */
export function headerFoldersFor(
  units: readonly string[],
  files: readonly SourceFile[],
  { given, isInLibrary }: { readonly given: readonly string[]; readonly isInLibrary: (name: string) => boolean },
): string[] {
  const texts = new Map(files.map(({ name, text }) => [name, text]));
  const folders: string[] = [];
  const reached = new Set(units);
  for (const including of reached) {
    for (const { name, isQuoted } of includesIn(texts.get(including) ?? "")) {
      const searched = [...(isQuoted ? [folderOf(including)] : []), ...given, ...folders];
      const found = searched.map((folder) => pathFrom(folder, name)).find((path) => texts.has(path));
      if (found) reached.add(found);
      if (found || (isInLibrary(name) && !isQuoted)) continue;
      const merit = (path: string): number =>
        nearness(path, including) + (/(^|\/)(inc|head)\w*\//i.test(path) ? 0.25 : 0);
      const [header] = [...texts.keys()].filter((path) => endsInPath(path, name)).sort((a, b) => merit(b) - merit(a));
      // Angle brackets around a header that lies beside the source are a mistake, which the compiler explains.
      if (!header || header === pathFrom(folderOf(including), name)) continue;
      // A header of the library's name that lies elsewhere is most likely another exercise's.
      if (isInLibrary(name) && !/(^|\/)(inc|head)\w*\//i.test(header)) continue;
      reached.add(header);
      folders.push(header.slice(0, -name.length - 1) || ".");
    }
  }
  return folders;
}

/** Windows and macOS find LIST.H for `#include "list.h"`. Gives the new name of each file that is only found so. */
export function respellings(names: readonly string[], sources: readonly SourceFile[]): Map<string, string> {
  const included = sources.flatMap(({ text }) => includesIn(text)).filter(({ isQuoted }) => isQuoted);
  const wanted = [...new Set(included.map(({ name }) => name.replace(/^(\.\.?\/)+/, "")))];
  const unmet = wanted.filter((end) => !names.some((name) => endsInPath(name, end)));
  const renamed = new Map<string, string>();
  for (const name of unmet.length > 0 ? names : []) {
    const spelling = unmet.find((end) => endsInPath(name.toLowerCase(), end.toLowerCase()));
    const better = spelling && name.slice(0, -spelling.length) + spelling;
    if (better && !wanted.some((end) => endsInPath(name, end)) && ![...renamed.values()].includes(better))
      renamed.set(name, better);
  }
  return renamed;
}
