/** An exercise as YAML. Several in one file, with `---` between them, are a sheet. */

import { Document, isMap, isScalar, isSeq, LineCounter, type Node, parseAllDocuments, visit } from "yaml";
import { nearestName } from "../../compiler/names/nearest-name.ts";
import { joinWords } from "../../compiler/options/words.ts";
import { type Exercise, type Flaw, toExercise } from "./exercise.ts";
import { largestWork, megabyte } from "./limits.ts";
import { mostExercises } from "./sheet.ts";

/** Its message is a sentence for the author. */
export class ExerciseError extends Error {
  constructor(
    message: string,
    readonly line: number,
    /** As in `task.checks.0.stdout`. Empty if the text is not YAML. */
    readonly field = "",
  ) {
    super(message);
  }
}

const numberOrTruthFields: ReadonlySet<unknown> = new Set(
  "seed cpus check simulate mostInstructions error quiet status threads sharedBy mostCycles points hidden withheld".split(
    " ",
  ),
);

/** `stdout: 007` means those three characters, which YAML would make a number of. */
function keepSpellings(document: Document): void {
  visit(document, {
    Scalar: (key, node, ancestors) => {
      if (typeof node.value === "string" || node.source === undefined) return;
      const [owner, , pair] = ancestors
        .slice(-3)
        .map((each) => ("key" in each && isScalar(each.key) ? each.key.value : undefined));
      const isNamed = owner === "files" || owner === "env" || owner === "writes" || owner === "solution";
      if (key !== "value" || isNamed || !numberOrTruthFields.has(pair)) node.value = node.source;
    },
  });
}

/** Of the deepest part of the path that is there. */
function offsetOf(document: Document, path: Flaw["path"]): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    offset = ((pair?.key ?? node) as Node | undefined)?.range?.[0] ?? offset;
  }
  return offset;
}

function exerciseIn(document: Document, lines: LineCounter): Exercise {
  const lineAt = (offset: number): number => Math.max(lines.linePos(offset).line, 1);
  const [error] = document.errors;
  if (error)
    throw new ExerciseError(`This is not valid YAML. ${error.message.replace(/\.?$/, ".")}`, lineAt(error.pos[0]));
  let data: unknown;
  try {
    keepSpellings(document);
    data = document.toJS();
  } catch (cause) {
    throw new ExerciseError(`This is not valid YAML. ${(cause as Error).message}.`, lineAt(offsetOf(document, [])));
  }
  const result = toExercise(data);
  if ("exercise" in result) return result.exercise;
  const { path, message, known = [] } = result.flaw;
  const near = nearestName(String(path.at(-1)), known);
  throw new ExerciseError(
    near ? `${message} Did you mean "${near}"?` : message,
    lineAt(offsetOf(document, path)),
    path.join("."),
  );
}

/** Gives at least one, or throws an `ExerciseError`. */
export function readExercises(source: string): Exercise[] {
  if (source.length > largestWork) throw new ExerciseError(`The file is larger than ${largestWork / megabyte} MB.`, 1);
  const lineCounter = new LineCounter();
  const documents = parseAllDocuments(source, { lineCounter, prettyErrors: false, logLevel: "silent" }).filter(
    ({ contents, errors }) => errors.length > 0 || (contents && !(isScalar(contents) && contents.source === "")),
  );
  if (documents.length === 0)
    throw new ExerciseError("The file is empty. An exercise needs a title, files and a task.", 1);
  if (documents.length > mostExercises) throw new ExerciseError(`A sheet holds at most ${mostExercises} exercises.`, 1);
  return documents.map((document) => exerciseIn(document, lineCounter));
}

/** Options and arguments read better as on a command line. */
function asWritten(key: unknown, value: unknown): unknown {
  return (key === "flags" || key === "args") && Array.isArray(value) ? joinWords(value) : value;
}

export const writeExercises = (exercises: readonly Exercise[]): string =>
  exercises
    .map((exercise) => new Document(exercise, asWritten, { aliasDuplicateObjects: false }).toString({ lineWidth: 0 }))
    .join("---\n");
