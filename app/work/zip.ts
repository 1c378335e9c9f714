/** The zips that the page writes. opening/ reads them, and anyone else's. */
import { strToU8, zipSync } from "fflate";
import { bytesOf, filesOf } from "./contents.ts";
import { toStored } from "./stored-work.ts";
import type { Work } from "./work.ts";

/** Holds what is not a file: options, arguments and input. */
export const settingsFile = ".cprism.json";

export function packZip(work: Work): Uint8Array {
  const stored = toStored({ ...work, files: [], binaryFiles: [], diskChanges: [], authoring: undefined });
  const settings = JSON.stringify({ ...stored, fileOrder: filesOf(work).map(({ name }) => name) }, undefined, 2);
  const entries = filesOf(work).map((file) => [file.name, bytesOf(file)]);
  return zipSync({ ...Object.fromEntries(entries), [settingsFile]: strToU8(settings) });
}
