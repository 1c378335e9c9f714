/** From a description to an executable. */
import { type Compilation, compile } from "../../compiler/compile.ts";
import { parseFlags } from "../../compiler/options/flags.ts";
import type { CompileOptions } from "../../compiler/options/options.ts";
import { Project } from "../../compiler/project.ts";
import { isUnit } from "../work/names.ts";
import { buildKindOf, type RunDescription } from "./description.ts";
import type { Toolchain } from "./toolchain.ts";

export interface Prepared extends Compilation {
  /** It now holds the headers that the toolchain read from the disk. */
  readonly description: RunDescription;
  readonly project: Project;
  readonly options: CompileOptions;
}

export function compileOptionsOf({ flags = [], ruleValues }: RunDescription): CompileOptions {
  return { ...parseFlags(flags).options, ...(ruleValues && { ruleValues }) };
}

export async function projectOf(description: RunDescription, toolchain: Toolchain): Promise<Project> {
  const { files } = description;
  const headers = await toolchain.headers();
  const hasChoice = !description.units && files.filter(({ name }) => isUnit(name)).length > 1;
  const units = hasChoice
    ? await (await import("./project/units.ts")).unitsOf(description, headers)
    : description.units;
  return new Project({ files, units, headers, readFile: toolchain.readIncluded });
}

export async function prepare(description: RunDescription, toolchain: Toolchain): Promise<Prepared> {
  const options = compileOptionsOf(description);
  const [project, library] = await Promise.all([projectOf(description, toolchain), toolchain.library(options.abi)]);
  const compilation = compile(project, options, { library, ...buildKindOf(description) });
  const units = project.units.map(({ name }) => name);
  return { ...compilation, description: { ...description, files: project.userFiles, units }, project, options };
}
