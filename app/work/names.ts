export const isCode = (name: string): boolean => /\.[ch]$/.test(name);

export const isUnit = (name: string): boolean => name.endsWith(".c");

/** C and C++ under the names that other systems give them. */
export const isOtherSource = (name: string): boolean => /\.(c|cc|cpp|cxx|c\+\+)$/i.test(name) && !isUnit(name);

export const isMakefile = (name: string): boolean => /(^|\/)(GNU)?makefile$/i.test(name);

/** What is read as text in whatever encoding it has, because it is there for the compiler and not for the program. */
export const isForCompiler = (name: string): boolean =>
  /\.(c|h|hpp|inc|inl)$/i.test(name) || isOtherSource(name) || isMakefile(name);

/** A name that says nothing of what the file holds, which may be C or data. */
export const isNeutral = (name: string): boolean => /(^|\/)[^./]+$|\.txt$/i.test(name) && !isMakefile(name);

const longestName = 120;

/** Why a file of a project cannot have this name, if it cannot. Folders are allowed, but no way out of the project. */
export function problemWithName(name: string): string | undefined {
  if (name.trim() === "") return "A file needs a name.";
  if (name.length > longestName) return `A name can have at most ${longestName} characters.`;
  if (/[\p{Control}\p{Bidi_Control}\p{Surrogate}\\]/u.test(name)) {
    return "A name cannot have backslashes or invisible characters.";
  }
  if (name.split("/").some((part) => part === "" || part === "." || part === "..")) {
    return 'A name looks like "list.c" or "data/input.txt", without "..", "." or a slash at either end.';
  }
  return undefined;
}

export const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** With its slash, or empty at the top of the project. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);

/** A path as seen from a folder of the project, without `.` and with as few `..` as can be. */
export function pathFrom(folder: string, path: string): string {
  if (path.startsWith("/")) return path;
  const parts: string[] = [];
  for (const part of `${folder}/${path}`.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** Names in a sentence. */
export function listed(names: readonly string[], most = 5): string {
  const shown = names.slice(0, most).map((name) => `"${name.replace(/[\p{Control}\p{Bidi_Control}]/gu, "?")}"`);
  const last = names.length > most ? `${names.length - most} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : (last ?? "");
}

/** `list.c`, or else `list-2.c`, `list-3.c` and so on. */
export function unusedName(name: string, taken: readonly string[]): string {
  let candidate = name;
  for (let number = 2; taken.includes(candidate); number++) candidate = name.replace(/(\.[^./]*)?$/, `-${number}$1`);
  return candidate;
}

/** PROG1.C becomes PROG1.c, and both main.c.txt and main become main.c. */
export const nameAsC = (name: string, taken: readonly string[]): string =>
  unusedName(`${name.replace(/(\.c)?\.[^./]*$/i, "")}.c`, taken);
