import { type Analysis, analyze } from "../analyze.ts";
import { Project } from "../project.ts";
import { type SourceFile, systemIncludeDirectory } from "../source/span.ts";
import type { AssistContext } from "./context.ts";

/** The project with other texts in some of its files. */
export function projectWith({ project, libraryHeaders }: AssistContext, files: readonly SourceFile[]): Project {
  const headers = libraryHeaders.map((name) => [name, project.read(systemIncludeDirectory + name) ?? ""]);
  return new Project({ files, headers: Object.fromEntries(headers), readFile: (path) => project.read(path) });
}

/** What the compiler would make of the file's unit if the file had this text. */
export function analyzeVariant(context: AssistContext, text: string): Analysis {
  const { file: unit, options } = context.analysis;
  const file = { name: context.file.name, text };
  return analyze(unit.name === file.name ? file : unit, projectWith(context, [file]), options);
}
