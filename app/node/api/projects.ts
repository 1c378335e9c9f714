import { listed } from "../../work/names.ts";
import { reasonFor } from "../files.ts";
import { openProject, type ProjectChoices, ProjectError } from "../project/open.ts";
import { isProject, type Operand, readOperand } from "../project/operand.ts";
import { contentsOfWork } from "./links.ts";
import type { LinkContents } from "./types.ts";

export interface ProjectRequest extends ProjectChoices {
  /** A path, or the bytes of a zip. */
  readonly project: string | Uint8Array;
}

/** A refusal is an answer, since it is no fault of the worker. */
export async function contentsOfProject({
  project,
  ...choices
}: ProjectRequest): Promise<LinkContents | { readonly problem: string }> {
  try {
    const operand: Operand =
      typeof project === "string" ? readOperand(project) : { kind: "zip", path: "project.zip", bytes: project };
    if (!isProject(operand)) return { problem: `"${project}" is neither a folder nor a zip.` };
    const { work, plan, notes } = await openProject(operand, choices);
    if (plan.units.length === 0) return { problem: "This project holds no C file." };
    const hasChoice = plan.mains.length > 1;
    const { sources, settings, warnings } = contentsOfWork(hasChoice ? { ...work, main: plan.main } : work);
    const choice =
      hasChoice && choices.main === undefined ? [`Several sources define main: ${listed(plan.mains, 20)}.`] : [];
    return { sources, settings, warnings: [...notes, ...choice, ...warnings] };
  } catch (error) {
    return {
      problem: error instanceof ProjectError ? error.message : `Cannot read "${project}": ${reasonFor(error)}.`,
    };
  }
}
