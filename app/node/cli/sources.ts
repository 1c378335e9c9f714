import { existsSync } from "node:fs";
import { diagnosticDefinitions } from "../../../compiler/catalogue.ts";
import { nearestName } from "../../../compiler/names/nearest-name.ts";
import { parseFlags } from "../../../compiler/options/flags.ts";
import type { CompileOptions } from "../../../compiler/options/options.ts";
import { Project } from "../../../compiler/project.ts";
import { formatMessage, type Message } from "../../run/format-message.ts";
import { splitCharset } from "../../work/encodings.ts";
import type { BinaryFile } from "../../work/work.ts";
import type { ProjectChoices } from "../project/open.ts";
import { isLinkWord, isProject, type Operand, readOperand } from "../project/operand.ts";
import { installedToolchain, loadHeaders } from "../toolchain.ts";
import { mainOption, UsageError } from "./command.ts";
import { notText, refusal } from "./files.ts";
import { noteIncludeFolders, problemOnDisk } from "./include-folders.ts";
import type { Sources } from "./source-set.ts";
import { readTexts } from "./source-texts.ts";
import { note, write } from "./streams.ts";

/**
 * Reads the compiler options among a command's words, and the files or the project. `everyUnit` is for a command that
 * links nothing, and so takes all the sources of a project, whichever programs they are in.
 */
export async function openSources(given: readonly string[], { everyUnit = false } = {}): Promise<Sources> {
  const { words, main, encoding } = choicesAmong(given);
  const { options, operands, problems } = parseFlags(words);
  if (problems.length > 0) throw new UsageError(problems.join(" "));
  if (operands.length === 0) throw new UsageError("Name at least one C file. A folder, a zip or a link will also do.");
  const stray = operands.slice(1).find((path) => !/^-$|\.[ch]$/.test(path) && !existsSync(path) && !isLinkWord(path));
  if (stray) throw new UsageError(`There is no file "${stray}". Arguments for the program go after "--".`);
  noteUnknownIds(options);
  const flags = withoutOperands(words, operands);
  const named = [...new Set(operands)].map(operandOf);
  if (named.length === 1 && isProject(named[0]))
    return (await import("./project-sources.ts")).sourcesOfProject(named[0], flags, { main, encoding, everyUnit });

  const texts = await readTexts(named.map(sourceOf), encoding);
  const { readIncluded } = texts;
  const files =
    main === undefined ? texts.files : await (await import("./project-sources.ts")).filesOfProgram(texts, flags, main);
  noteIncludeFolders(options.includeDirectories, problemOnDisk);
  // A header named beside C files is only there to be included.
  const sourceNames = files.map(({ name }) => name).filter((name) => !name.endsWith(".h"));
  const units = sourceNames.length > 0 ? sourceNames : operands;
  const project = new Project({ files, units, headers: loadHeaders(), readFile: readIncluded });
  return { project, options, flags, toolchain: { ...installedToolchain(), readIncluded }, paths: operands };
}

function choicesAmong(given: readonly string[]): ProjectChoices & { readonly words: readonly string[] } {
  try {
    const { rest, encoding } = splitCharset(given);
    const isMain = (word: string): boolean => word.startsWith(`${mainOption.name}=`);
    const main = rest.findLast(isMain)?.slice(mainOption.name.length + 1);
    return { words: rest.filter((word) => !isMain(word)), main, encoding };
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** One word can be both an option's value and an operand, as in `-I . .`. */
function withoutOperands(words: readonly string[], operands: readonly string[]): string[] {
  const isOperand = (word: string, index: number): boolean =>
    operands.includes(word) &&
    (!words[index - 1]?.startsWith("-") || parseFlags([words[index - 1], word]).operands.includes(word));
  return words.filter((word, index) => !isOperand(word, index));
}

function operandOf(word: string): Operand {
  try {
    return readOperand(word);
  } catch (error) {
    throw refusal("read", word, error);
  }
}

function sourceOf(operand: Operand): BinaryFile {
  if (operand.kind === "source") return { name: operand.path === "-" ? "stdin.c" : operand.path, bytes: operand.bytes };
  if (operand.kind === "binary") throw notText(operand.path);
  const name = operand.path === undefined ? "A link" : `"${operand.path}"`;
  throw new UsageError(
    `${name} is a whole project, so name nothing beside it. Arguments for the program go after "--".`,
  );
}

/** Old makefiles name SGI's message numbers, so an unknown id does not stop the command. */
function noteUnknownIds({ severities }: CompileOptions): void {
  const known = diagnosticDefinitions.map(({ id }) => id);
  for (const id of Object.keys(severities).filter((each) => !known.includes(each))) {
    const near = nearestName(id, known);
    const hint = near ? ` Did you mean "${near}"?` : "";
    note(`The compiler has no message with the id ${JSON.stringify(id)}.${hint}`);
  }
}

export function printMessages(messages: readonly Message[], project: Project): void {
  write("stderr", messages.map((message) => formatMessage(message, project, project.units[0].name)).join(""));
}
