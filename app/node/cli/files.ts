import { statSync, writeFileSync } from "node:fs";
import { decodeText, looksBinary } from "../../work/decode.ts";
import { readWhole, reasonFor } from "../files.ts";
import { UsageError } from "./command.ts";

export const refusal = (action: "read" | "write", path: string, error: unknown): UsageError =>
  new UsageError(`Cannot ${action} "${path}": ${reasonFor(error)}.`);

export const notText = (path: string): UsageError =>
  new UsageError(`"${path}" is not a text file. Name the C source, not a compiled program or a document.`);

/** A file that the user named. `-` is standard input. */
export function readBytes(path: string): Uint8Array {
  try {
    return readWhole(path);
  } catch (error) {
    throw refusal("read", path, error);
  }
}

export function readText(path: string): string {
  const bytes = readBytes(path);
  if (looksBinary(bytes)) throw notText(path);
  return decodeText(bytes);
}

/** A file that an `#include` may mean. Only an ordinary file counts: a device could be read for ever. */
export function readIncluded(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readBytes(path) : undefined;
  } catch {
    return undefined;
  }
}

export function writeText(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw refusal("write", path, error);
  }
}
