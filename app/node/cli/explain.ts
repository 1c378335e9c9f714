import { analyze } from "../../../compiler/analyze.ts";
import { hasErrors } from "../../../compiler/diagnostics/diagnostic.ts";
import { astView } from "../../../compiler/explain/ast.ts";
import type { ViewContext } from "../../../compiler/explain/context.ts";
import { conversionsView } from "../../../compiler/explain/conversions.ts";
import { tokensView } from "../../../compiler/explain/tokens.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import { defaultSubject, explanationOf, type Subject, subjects } from "../../run/explanation.ts";
import { outlineOf, parseFile } from "../../run/project/outline.ts";
import { type Command, type Invocation, UsageError } from "./command.ts";
import { astText, conversionsText, tokensText } from "./explain-text.ts";
import type { Sources } from "./source-set.ts";
import { openSources, printMessages } from "./sources.ts";
import { write } from "./streams.ts";

export const explain: Command = {
  usage: "[options] --show=tokens|ast|conversions [--json] FILE",
  description: "Prints what the compiler made of a file, as the page's panels show it.",
  compiles: true,
  options: [
    { name: "--show", value: "WHAT", help: "tokens, ast or conversions. Default: conversions." },
    { name: "--json", help: "Print JSON instead of text." },
  ],
  execute,
};

/** A file with errors is still explained as far as it can be, and the status is then 1. */
async function execute(invocation: Invocation): Promise<number> {
  const subject = invocation.choice("--show", subjects) ?? defaultSubject;
  const sources = await openSources(invocation.words, { everyUnit: true });
  const { project, options } = sources;
  const analysis = analyze(fileToExplain(sources), project, options);
  printMessages(analysis.diagnostics, project);
  const context = { project, analysis };
  const isJson = invocation.has("--json");
  write(
    "stdout",
    isJson ? `${JSON.stringify(explanationOf(subject, context), undefined, 2)}\n` : textOf(subject, context),
  );
  return hasErrors(analysis.diagnostics) ? 1 : 0;
}

function fileToExplain({ project, options, work }: Sources): SourceFile {
  const { units } = project;
  const hasMain = (file: SourceFile): boolean => outlineOf(parseFile(file, project, options)).hasMain;
  if (work) return units.find(({ name }) => name === work.activeFile) ?? units.find(hasMain) ?? units[0];
  if (units.length > 1) throw new UsageError("Name one C file: explain shows one at a time.");
  return units[0];
}

function textOf(subject: Subject, context: ViewContext): string {
  const file = context.analysis.file.name;
  if (subject === "tokens") return tokensText(tokensView(context), file);
  if (subject === "ast") return astText(astView(context), file);
  return conversionsText(conversionsView(context), file);
}
