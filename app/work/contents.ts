import type { SourceFile } from "../../compiler/source/span.ts";
import { isCode } from "./names.ts";
import { normalizeText } from "./text.ts";
import type { BinaryFile, Work } from "./work.ts";

export type ProjectFile = SourceFile | BinaryFile;

export const filesOf = ({ files, binaryFiles = [] }: Work): ProjectFile[] => [...files, ...binaryFiles];

export const bytesOf = (file: ProjectFile): Uint8Array =>
  "text" in file ? new TextEncoder().encode(file.text) : file.bytes;

export const sizeOf = (file: ProjectFile): number => ("text" in file ? file.text.length : file.bytes.length);

export const totalSize = (files: readonly ProjectFile[]): number => files.reduce((sum, file) => sum + sizeOf(file), 0);

/** What the bytes say, if they are plain text in UTF-8. */
export function plainTextOf(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
  return /\ufffd|[^\P{Control}\t\n\r\f]|\r(?!\n)/u.test(text) ? undefined : text;
}

/** Data becomes text only if the editor would keep every byte of it. */
export function fileFrom(file: BinaryFile): ProjectFile {
  const text = plainTextOf(file.bytes);
  const isKept = text !== undefined && (isCode(file.name) || normalizeText(text) === text);
  return isKept ? { name: file.name, text } : file;
}

export function formatSize(bytes: number): string {
  if (bytes < 1024) return bytes === 1 ? "1 byte" : `${bytes} bytes`;
  return bytes < 1024 ** 2 ? `${(bytes / 1024).toFixed(1)} kB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}

const bytesPerRow = 16;

/** Offsets, bytes and their printable characters, as `hexdump -C` lays them out. */
export function hexDump(bytes: Uint8Array): string {
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, "0");
  const printable = (byte: number): string => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : ".");
  const rows: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += bytesPerRow) {
    const row = Array.from(bytes.subarray(offset, offset + bytesPerRow));
    const digits = row.map((byte) => hex(byte, 2)).join(" ");
    rows.push(`${hex(offset, 4)}  ${digits.padEnd(3 * bytesPerRow)} ${row.map(printable).join("")}`);
  }
  return rows.join("\n");
}
