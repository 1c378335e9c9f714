/** Lists a folder as if it were a zip. */
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { mostFolders } from "../../work/limits.ts";
import { isBookkeeping, isForeignFolder, toolFolderReason } from "../../work/opening/clutter.ts";
import type { Entry } from "../../work/opening/entry.ts";
import { reasonFor } from "../files.ts";

/** In the order of their names. Throws a sentence for the user. */
export function entriesOfFolder(folder: string, limit = mostFolders): Entry[] {
  const root = realpathSync(folder);
  const entries: Entry[] = [];
  const folders = [""];
  for (const prefix of folders) {
    const listing = reading(prefix, () => readdirSync(join(root, prefix), { withFileTypes: true }));
    for (const item of listing.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + item.name;
      const path = join(root, name);
      if (isBookkeeping(item.isDirectory() ? `${name}/` : name)) continue;
      if (item.isDirectory() && !isForeignFolder(item.name)) {
        folders.push(`${name}/`);
        continue;
      }
      const problem = item.isDirectory() ? toolFolderReason : problemWith(root, path, item.isSymbolicLink());
      const read = (): Uint8Array => reading(name, () => new Uint8Array(readFileSync(path)));
      entries.push({ name, size: problem ? 0 : statSync(path).size, problem, read });
    }
    if (folders.length > limit) throw new Error(`It has more than ${limit} folders, which is the limit.`);
  }
  return entries;
}

function reading<Value>(name: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw new Error(`"${name || "."}" cannot be read: ${reasonFor(error)}.`);
  }
}

function problemWith(root: string, path: string, isLink: boolean): string | undefined {
  if (isLink && !leadsToOwnFile(root, path)) return "It is a symbolic link, and not to a file of the project.";
  if (!existsSync(path)) return "It cannot be opened by that name.";
  return statSync(path).isFile() ? undefined : "It is not an ordinary file.";
}

/** A link to a folder could go in a circle, and one that leads outside would hand the host's files to the program. */
function leadsToOwnFile(root: string, link: string): boolean {
  if (!existsSync(link) || !statSync(link).isFile()) return false;
  const target = relative(root, realpathSync(link));
  return !isAbsolute(target) && target.split(sep)[0] !== "..";
}
