/** Compiles the C library with our own compiler, for the ABIs named on the command line or else for all. */
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot, toolchainDirectory } from "../app/node/paths.ts";
import { formatMessage } from "../app/run/format-message.ts";
import { analyze } from "../compiler/analyze.ts";
import { toObject } from "../compiler/compile.ts";
import { hasErrors } from "../compiler/diagnostics/diagnostic.ts";
import { writeArchive } from "../compiler/link/archive.ts";
import { defaultOptions } from "../compiler/options/options.ts";
import { Project } from "../compiler/project.ts";
import type { SourceFile } from "../compiler/source/span.ts";
import { type AbiName, abiNames } from "../runtime/isa/executable.ts";

const libraryDirectory = join(packageRoot, "runtime", "libc");

function readTree(folder: string): SourceFile[] {
  const root = join(libraryDirectory, folder);
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.[ch]$/.test(name))
    .sort()
    .map((name) => ({ name: name.replaceAll("\\", "/"), text: readFileSync(join(root, name), "utf8") }));
}

/** Whoever is reading the old file never sees half of the new one. */
function publish(name: string, data: string | Uint8Array): void {
  const draft = join(toolchainDirectory, `${name}.${process.pid}`);
  writeFileSync(draft, data);
  renameSync(draft, join(toolchainDirectory, name));
}

function buildLibrary(project: Project, abi: AbiName): void {
  // The sources take plain char to be unsigned, whatever the target's programs do.
  const options = { ...defaultOptions, abi, switches: { "funsigned-char": true } } as const;
  const analyses = project.units.map((file) => analyze(file, project, options));
  const diagnostics = analyses.flatMap((analysis) => analysis.diagnostics);
  for (const diagnostic of diagnostics) process.stderr.write(formatMessage(diagnostic, project, "libc"));
  if (hasErrors(diagnostics)) process.exit(1);
  publish(`libc-${abi}.bin`, writeArchive(analyses.map((analysis) => toObject(analysis, { level: 2 }))));
}

const headers = Object.fromEntries(readTree("include").map(({ name, text }) => [name, text]));
const library = new Project({ files: readTree("src"), headers });
const wanted = process.argv.slice(2);
mkdirSync(toolchainDirectory, { recursive: true });
publish("headers.json", JSON.stringify(headers));
for (const abi of abiNames) if (wanted.length === 0 || wanted.includes(abi)) buildLibrary(library, abi);
