import { parseFlags } from "../../../compiler/options/flags.ts";
import { type Headers, Project } from "../../../compiler/project.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import type { RunDescription } from "../description.ts";
import { outlineOf, parseFile } from "./outline.ts";
import { type Plan, planProgram } from "./plan.ts";

export function planOf(
  { files, flags = [] }: Pick<RunDescription, "files" | "flags">,
  headers: Headers,
  wanted: readonly (string | undefined)[],
  readFile?: (path: string) => string | undefined,
): Promise<Plan> {
  const project = new Project({ files, headers, readFile });
  const { options } = parseFlags(flags);
  return planProgram({ files, headers, wanted, outlineOf: (file) => outlineOf(parseFile(file, project, options)) });
}

/** A comparison builds the same files many times. */
const plans = new WeakMap<readonly SourceFile[], Map<string, Plan>>();

/** Nothing is chosen for the caller: with several mains and none named, all are compiled, and the linker names them. */
export async function unitsOf(description: RunDescription, headers: Headers): Promise<readonly string[] | undefined> {
  const { files, flags, main } = description;
  const known = plans.get(files) ?? new Map<string, Plan>();
  const key = JSON.stringify([flags, main]);
  const plan = known.get(key) ?? (await planOf(description, headers, [main]));
  plans.set(files, known.set(key, plan));
  if (main === undefined) return plan.mains.length > 1 ? undefined : plan.units;
  return plan.main === main ? plan.units : [main];
}
