import { mostFolders } from "../../work/limits.ts";
import { isBookkeeping } from "../../work/opening/clutter.ts";
import type { FolderFile } from "../../workers/opening-service.ts";

/** Throws a sentence for the user. */
export async function filesBelow(root: FileSystemDirectoryEntry, limit = mostFolders): Promise<FolderFile[]> {
  const files: FolderFile[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const entry of await entriesIn(folder)) {
      const name = entry.fullPath.replace(/^\//, "");
      if (isBookkeeping(entry.isDirectory ? `${name}/` : name)) continue;
      if (entry.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
      else files.push({ name, file: await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)) });
    }
    if (folders.length > limit) throw new Error(`It has more than ${limit} folders, which is the limit.`);
  }
  return files;
}

/** A reader gives a hundred or so at a time. */
async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    const some = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (some.length === 0) return entries;
    entries.push(...some);
  }
}
