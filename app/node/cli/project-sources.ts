/** A project in place of C files. It may be a stranger's, so nothing in it can name a file on the disk. */
import { join, posix, relative, sep } from "node:path";
import { parseFlags, withFlags, withIncludeDirectories } from "../../../compiler/options/flags.ts";
import { Project } from "../../../compiler/project.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import { planOf } from "../../run/project/units.ts";
import { howToOverrule } from "../../work/encodings.ts";
import { problemWithFlags } from "../../work/flag-problems.ts";
import { isUnit, listed } from "../../work/names.ts";
import type { Work } from "../../work/work.ts";
import {
  type OpenedProject,
  openProject,
  type ProjectChoices,
  ProjectError,
  sentenceOnMain,
  sourceMeantBy,
} from "../project/open.ts";
import type { ProjectOperand } from "../project/operand.ts";
import { installedToolchain, loadHeaders } from "../toolchain.ts";
import { UsageError } from "./command.ts";
import { noteIncludeFolders } from "./include-folders.ts";
import type { Sources } from "./source-set.ts";
import type { SourceTexts } from "./source-texts.ts";
import { note } from "./streams.ts";

export async function sourcesOfProject(
  operand: ProjectOperand,
  givenFlags: readonly string[],
  { everyUnit, ...choices }: ProjectChoices & { readonly everyUnit: boolean },
): Promise<Sources> {
  const { work, plan: ownPlan, address, notes, hasGuessed } = await opened(operand, choices);
  for (const sentence of notes) note(sentence);
  if (hasGuessed) note(howToOverrule);
  const problem = problemWithFlags(work.flags ?? []);
  if (problem) note(`One of the project's options is ignored. ${problem}`);
  const added = operand.kind === "folder" ? withFoldersInside(givenFlags, operand.path, work) : givenFlags;
  const flags = withFlags(work.flags ?? [], added);
  const { options } = parseFlags(flags);
  noteIncludeFolders(options.includeDirectories, (folder) =>
    hasFolder(work, folder) ? undefined : "the project has no such folder, and cannot include files from the disk",
  );
  // A macro or a folder of headers may change what the sources define and need.
  const plan = added.length > 0 ? await planOf({ ...work, flags }, loadHeaders(), [ownPlan.main]) : ownPlan;
  const isWhole = everyUnit && choices.main === undefined;
  const others = plan.mains.filter((name) => name !== plan.main);
  if (others.length > 0 && !isWhole && choices.main === undefined && !work.keepsMain)
    note(
      `This is the program of ${listed([plan.main ?? ""])}. With --main=FILE you can choose another: ${listed(others, 20)}.`,
    );
  const project = new Project({ files: work.files, units: isWhole ? undefined : plan.units, headers: loadHeaders() });
  if (project.units.length === 0) throw new UsageError('The project has no file whose name ends in ".c".');
  const main = others.length > 0 || work.main !== undefined ? plan.main : undefined;
  const { path } = operand;
  const paths =
    path === undefined ? [] : operand.kind === "folder" ? work.files.map(({ name }) => join(path, name)) : [path];
  return { project, options, flags, toolchain: installedToolchain(), paths, work, address, main };
}

/** Of files that are named one by one, those that belong to the program of one of them. */
export async function filesOfProgram(
  { files, readIncluded }: SourceTexts,
  flags: readonly string[],
  word: string,
): Promise<SourceFile[]> {
  const main = sourceMeantBy(
    word,
    files.map(({ name }) => name),
  );
  const plan = await planOf({ files, flags }, loadHeaders(), [main], readIncluded);
  if (plan.main !== main) throw new UsageError(sentenceOnMain(main, plan));
  return files.filter(({ name }) => !isUnit(name) || plan.units.includes(name));
}

async function opened(operand: ProjectOperand, choices: ProjectChoices): Promise<OpenedProject> {
  try {
    return await openProject(operand, choices);
  } catch (error) {
    throw error instanceof ProjectError ? new UsageError(error.message) : error;
  }
}

function hasFolder({ files }: Work, folder: string): boolean {
  const prefix = posix.normalize(`${folder}/`);
  return prefix === "./" || files.some(({ name }) => name.startsWith(prefix));
}

/** In `-I lab/include lab`, the option means the project's `include`. */
function withFoldersInside(flags: readonly string[], root: string, work: Work): readonly string[] {
  const folders = parseFlags(flags).options.includeDirectories.map((folder) => {
    const inside = relative(root, folder).replaceAll(sep, "/") || ".";
    return hasFolder(work, inside) ? inside : folder;
  });
  return withIncludeDirectories(flags, folders);
}
