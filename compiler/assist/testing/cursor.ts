import { analyze } from "../../analyze.ts";
import { parseFlags } from "../../options/flags.ts";
import { Project } from "../../project.ts";
import { type AssistContext, assistContext } from "../context.ts";

const headers = {
  "stdio.h": "int printf(const char *, ...);\nint puts(const char *);\n#define EOF (-1)\n",
  "internal/size.h": "",
};

/** The context of the file that holds the mark `‸`, or else of the first, and the offset of the mark. */
export function at(sources: string | Record<string, string>, ...flags: string[]): [AssistContext, number] {
  const marked = Object.entries(typeof sources === "string" ? { "main.c": sources } : sources);
  const [name, text] = marked.find(([, each]) => each.includes("‸")) ?? marked[0];
  const project = new Project({
    files: marked.map(([name, text]) => ({ name, text: text.replace("‸", "") })),
    headers,
  });
  const { options } = parseFlags(flags);
  const analyses = new Map();
  const analysisOf = (file) => {
    if (!analyses.has(file.name)) analyses.set(file.name, analyze(file, project, options));
    return analyses.get(file.name);
  };
  return [assistContext(project, name, analysisOf, Object.keys(headers)), text.indexOf("‸")];
}
