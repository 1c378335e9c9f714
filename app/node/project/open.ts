/** From a folder, a zip or a link to the work that it holds. */
import { openEntries, withProgram } from "../../run/project/open.ts";
import type { Plan } from "../../run/project/plan.ts";
import { baseName, listed } from "../../work/names.ts";
import { entriesOfZip } from "../../work/opening/zip-entries.ts";
import type { Work } from "../../work/work.ts";
import { loadDetector } from "../detector.ts";
import { loadHeaders } from "../toolchain.ts";
import { entriesOfFolder } from "./folder.ts";
import { linkInText, linkInWord } from "./link-text.ts";
import type { ProjectOperand } from "./operand.ts";

/** Its message is a sentence for the user, which names the project. */
export class ProjectError extends Error {}

export interface ProjectChoices {
  /** The source whose program is wanted, by its name in the project or by any path that ends as that does. */
  readonly main?: string;
  readonly encoding?: string;
}

export interface OpenedProject {
  readonly work: Work;
  readonly plan: Plan;
  /** Of the site, if the project was a link with a whole address. */
  readonly address?: string;
  /** Sentences on what was left out, taken from a Makefile or guessed. */
  readonly notes: readonly string[];
  /** Whether the encoding of a source was guessed. */
  readonly hasGuessed: boolean;
}

export async function openProject(operand: ProjectOperand, choices: ProjectChoices = {}): Promise<OpenedProject> {
  try {
    const { work, address, notes = [] } = await contentsOf(operand, choices);
    const main =
      choices.main === undefined
        ? undefined
        : sourceMeantBy(
            choices.main,
            work.files.map(({ name }) => name),
          );
    const chosen = await withProgram(work, loadHeaders(), main);
    if (main !== undefined && chosen.plan.main !== main) throw new Error(sentenceOnMain(main, chosen.plan));
    const hasGuessed = operand.kind !== "link" && !choices.encoding && work.readings !== undefined && notes.length > 0;
    return { ...chosen, address, notes, hasGuessed };
  } catch (cause) {
    const name = operand.path === undefined ? "the link" : `"${operand.path}"`;
    throw new ProjectError(`Cannot open ${name}. ${(cause as Error).message}`, { cause });
  }
}

async function contentsOf(
  operand: ProjectOperand,
  { main, encoding }: ProjectChoices,
): Promise<Pick<OpenedProject, "work"> & Partial<OpenedProject>> {
  if (operand.kind === "link") return operand.path === undefined ? linkInWord(operand.text) : linkInText(operand.text);
  const settings = { loadDetector, encoding, headers: loadHeaders(), renamesStrays: true };
  const entries = operand.kind === "zip" ? await entriesOfZip(operand.bytes, settings) : entriesOfFolder(operand.path);
  const pickMain = (names: readonly string[]): string | undefined => main && sourceMeantBy(main, names);
  const { work, notes } = await openEntries(entries, { ...settings, pickMain });
  return { work, notes: notes.map(({ text }) => text) };
}

/** `lab/src/b.c` and `b.c` both mean a project's `src/b.c`, unless they could mean another too. */
export function sourceMeantBy(word: string, names: readonly string[]): string {
  const path = word.replaceAll("\\", "/").normalize();
  const ending = names.filter((name) => `/${path}`.endsWith(`/${name}`)).sort((a, b) => b.length - a.length);
  const alike = names.filter((name) => baseName(name) === path);
  return ending.at(0) ?? (alike.length === 1 ? alike[0] : path);
}

export const sentenceOnMain = (main: string, { mains }: Plan): string =>
  `${listed([main])} is not a source that defines main. ${mains.length > 0 ? `The choices are ${listed(mains, 20)}.` : "None does."}`;
