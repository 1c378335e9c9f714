import { analyze } from "../../analyze.ts";
import { parseFlags } from "../../options/flags.ts";
import { type Headers, Project } from "../../project.ts";
import type { ViewContext } from "../context.ts";

export function contextOf(text: string, flags: string[] = [], headers: Headers = {}): ViewContext {
  const file = { name: "main.c", text };
  const project = new Project({ files: [file], headers });
  return { project, analysis: analyze(file, project, parseFlags(flags).options) };
}
