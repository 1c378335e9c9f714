import type { SourceFile } from "../../../compiler/source/span.ts";
import type { RunDescription } from "../../run/description.ts";
import { filesOf } from "../../work/contents.ts";
import { unusedName } from "../../work/names.ts";
import type { Work } from "../../work/work.ts";

/**
 * The files of a run that the editor must borrow to show its steps. A unit whose text is not that of the project's file
 * gets another name, so that no step is marked in the wrong text.
 */
export function besideProject(
  given: RunDescription,
  project: Pick<Work, "files" | "binaryFiles">,
): { readonly description: RunDescription; readonly lentFiles: readonly SourceFile[] } {
  const own = filesOf(project).map(({ name }) => name);
  const taken = [...own, ...given.files.map(({ name }) => name)];
  const differs = ({ name, text }: SourceFile): boolean =>
    project.files.some((file) => file.name === name && file.text !== text);
  const clashing = given.files.filter((file) => given.units?.includes(file.name) && differs(file));
  const names = new Map(clashing.map(({ name }) => [name, unusedName(name, taken)]));
  const files = given.files.map(({ name, text }) => ({ name: names.get(name) ?? name, text }));
  const units = given.units?.map((name) => names.get(name) ?? name);
  return { description: { ...given, files, units }, lentFiles: files.filter(({ name }) => !own.includes(name)) };
}

/** The run with the present text of each file that it took from the editor. */
export function withEdits(
  given: RunDescription,
  then: readonly SourceFile[],
  now: readonly SourceFile[],
): RunDescription {
  const wasOwn = (file: SourceFile): boolean => then.some(({ name, text }) => name === file.name && text === file.text);
  const files = given.files.map((file) => (wasOwn(file) && now.find(({ name }) => name === file.name)) || file);
  return { ...given, files };
}
