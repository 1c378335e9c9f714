/** Reads what the user has chosen or dropped. It is loaded when that first happens. */
import type { Headers } from "../../compiler/project.ts";
import { type Opened, openEntries } from "../run/project/open.ts";
import { strayOf } from "../run/project/stray.ts";
import { planOf } from "../run/project/units.ts";
import type { Detector } from "../work/decode.ts";
import { isOtherSource } from "../work/names.ts";
import { type Contents, contentsOf } from "../work/opening/contents-of.ts";
import { isCourseDownload } from "../work/opening/course-download.ts";
import type { Entry } from "../work/opening/entry.ts";
import { entriesOfZip } from "../work/opening/zip-entries.ts";
import type { BinaryFile } from "../work/work.ts";

export interface FolderFile {
  /** With the folders above it. */
  readonly name: string;
  readonly file: Blob;
}

export interface LooseFiles extends Contents {
  /** The file that is a program of its own, if one is. */
  readonly main?: string;
}

export async function loadDetector(): Promise<Detector> {
  try {
    return (await import("../work/detect.ts")).detectEncoding;
  } catch (cause) {
    throw new Error("It is not in UTF-8, and what detects other encodings could not be downloaded.", { cause });
  }
}

export const bytesIn = async (file: Blob): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

/** Undefined for a zip of a whole class, which is no project. */
export async function openProject(
  project: Blob | readonly FolderFile[],
  headers: Headers,
): Promise<Opened | undefined> {
  const settings = { loadDetector, headers };
  const entryOf = ({ name, file }: FolderFile): Entry => ({ name, size: file.size, read: () => bytesIn(file) });
  const entries = project instanceof Blob ? await entriesOfZip(await bytesIn(project), settings) : project.map(entryOf);
  return project instanceof Blob && isCourseDownload(entries) ? undefined : openEntries(entries, settings);
}

/** With `asText`, data is decoded as sources are. */
export async function readLoose(raw: readonly BinaryFile[], headers: Headers, asText: boolean): Promise<LooseFiles> {
  const contents = await contentsOf(raw, { loadDetector }, asText ? () => true : undefined);
  const files = contents.files.filter((file) => "text" in file);
  const { main } = await planOf({ files }, headers, []);
  const other = files.find((file) => isOtherSource(file.name) && strayOf(file, files, headers)?.hasMain);
  return { ...contents, main: main ?? other?.name };
}
