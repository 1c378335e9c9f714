import { resolve } from "node:path";
import { type Analysis, analyze, preprocessFile } from "../../../compiler/analyze.ts";
import { build, settledFor, toIr, withoutRepeats } from "../../../compiler/compile.ts";
import { type Diagnostic, hasErrors } from "../../../compiler/diagnostics/diagnostic.ts";
import { listing, listingText } from "../../../compiler/mips/listing.ts";
import { printPreprocessed } from "../../../compiler/preprocess/print.ts";
import { abis } from "../../../runtime/isa/abi.ts";
import { loadLibrary } from "../toolchain.ts";
import { type Command, type Invocation, UsageError } from "./command.ts";
import { writeText } from "./files.ts";
import { writeLoopReports } from "./loop-reports.ts";
import type { Sources } from "./source-set.ts";
import { openSources, printMessages } from "./sources.ts";
import { note, write } from "./streams.ts";

export const cc: Command = {
  usage: "[options] FILE...",
  description: "Shows the compiler's messages, the preprocessed text or the assembly, without running anything.",
  compiles: true,
  options: [
    { name: "-E", help: "Print the preprocessed text." },
    { name: "-S", help: "Print the assembly." },
    { name: "-c", help: "Check each file by itself, without linking. Implied when no file defines main." },
    { name: "-o", value: "FILE", help: "Write what -E or -S prints to this file." },
  ],
  execute,
};

interface Product {
  readonly diagnostics: readonly Diagnostic[];
  readonly text?: string;
}

async function execute(invocation: Invocation): Promise<number> {
  const sources = await openSources(invocation.words, {
    everyUnit: ["-E", "-S", "-c"].some((name) => invocation.has(name)),
  });
  const output = invocation.text("-o");
  if (output !== undefined && output !== "-" && sources.paths.some((path) => resolve(path) === resolve(output)))
    throw new UsageError(`-o would overwrite the source "${output}".`);
  const { diagnostics, text } = invocation.has("-E") ? preprocessed(sources) : compiled(sources, invocation);
  printMessages(withoutRepeats(diagnostics), sources.project);
  if (hasErrors(diagnostics)) return 1;
  if (text === undefined) {
    if (output !== undefined) note(`"${output}" is not written: "cprism run" runs the sources.`);
    return 0;
  }
  if (output === undefined || output === "-") write("stdout", text);
  else writeText(output, text);
  return 0;
}

function preprocessed({ project, options }: Sources): Product {
  const results = project.units.map((file) => preprocessFile(file, project, options, { isForText: true }));
  return {
    diagnostics: results.flatMap(({ reporter }) => reporter.diagnostics),
    text: results.map((result) => printPreprocessed(result.preprocessed, (path) => project.lines(path))).join(""),
  };
}

function compiled(sources: Sources, invocation: Invocation): Product {
  const { project, options } = sources;
  const analyses = project.units.map((file) => analyze(file, project, options));
  const diagnostics = analyses.flatMap((analysis) => analysis.diagnostics);
  if (hasErrors(diagnostics)) return { diagnostics };
  const text = writeLoopReports(analyses, sources) || undefined;
  if (invocation.has("-S")) return { diagnostics, text: analyses.map(assemblyOf).join("") };
  if (invocation.has("-c") || !analyses.some(definesMain)) return { diagnostics, text };
  return { ...build(analyses, { ...options, optimization: 0 }, { library: loadLibrary(options.abi) }), text };
}

function assemblyOf(analysis: Analysis): string {
  const { abi, optimization: level = 0 } = analysis.options;
  return listingText(
    listing(toIr(analysis, { level }), { abi: abis[abi], level: settledFor(analysis, { level }).level }),
  );
}

const definesMain = ({ checked }: Analysis): boolean =>
  checked.unit.items.some((item) => item.kind === "function" && item.symbol.name === "main");
