/** From the bytes of files to a project's text and data. */
import { fileFrom, type ProjectFile } from "../contents.ts";
import { decodeText, looksBinary } from "../decode.ts";
import { baseName, isForCompiler } from "../names.ts";
import { type ReadSettings, readSources } from "../readings.ts";
import type { BinaryFile, Reading } from "../work.ts";
import { includesIn } from "./includes.ts";

export interface Contents {
  readonly files: readonly ProjectFile[];
  readonly readings: readonly Reading[];
}

/** Sources, and whatever they include, become text. Data keeps its bytes. */
export async function contentsOf(
  raw: readonly BinaryFile[],
  settings: ReadSettings,
  isSource: (file: BinaryFile) => boolean = ({ name }) => isForCompiler(name),
): Promise<Contents> {
  const texts = raw.filter(({ bytes }) => !looksBinary(bytes));
  const includes = texts.filter(isSource).flatMap(({ bytes }) => includesIn(decodeText(bytes)));
  const included = new Set(includes.map(({ name }) => baseName(name)));
  const sources = texts.filter((file) => isSource(file) || included.has(baseName(file.name)));
  const { files, readings } = await readSources(sources, settings);
  return { files: raw.map((file) => files[sources.indexOf(file)] ?? fileFrom(file)), readings };
}
