/** Tells a C file from a project. It loads none of the formats, so a run of a C file does not wait for them. */
import { existsSync, statSync } from "node:fs";
import { decodeText, looksBinary } from "../../work/decode.ts";
import { isCode } from "../../work/names.ts";
import { readWhole } from "../files.ts";

export type ProjectOperand =
  | { readonly kind: "folder"; readonly path: string }
  | { readonly kind: "zip"; readonly path: string; readonly bytes: Uint8Array }
  /** The text holds the link. There is no path if it was given as a word. */
  | { readonly kind: "link"; readonly path?: string; readonly text: string };

export type Operand =
  | ProjectOperand
  | { readonly kind: "source"; readonly path: string; readonly bytes: Uint8Array }
  | { readonly kind: "binary"; readonly path: string };

/** Where a fragment of either form begins. */
export const fragmentStart = /(?:^|#)(?:v\d+(?:=|%3D)|(?:\w+=[^&\s#]*&){0,20}code=)/im;

const startsWithLink = (text: string): boolean =>
  /^(https?|file):\/\//i.test(text) || fragmentStart.exec(text)?.index === 0;

export const isLinkWord = (word: string): boolean =>
  (word.startsWith("#") || startsWithLink(word) || fragmentStart.test(word)) && !existsSync(word);

/** A C file may have any name, and may mention a link in a comment. */
function holdsLink(path: string, text: string): boolean {
  const trimmed = text.trim();
  if (!/\s/.test(trimmed) && startsWithLink(trimmed)) return true;
  return !isCode(path) && !/[{}]|;\s*$|^\s*#\s*(include|define)\b/m.test(text) && fragmentStart.test(text);
}

const isZip = (path: string, bytes: Uint8Array): boolean =>
  /\.zip$/i.test(path) || [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);

/** Reads what a word names, once, since it may be a pipe. Throws the system's error if it cannot. */
export function readOperand(word: string): Operand {
  if (isLinkWord(word)) return { kind: "link", text: word };
  if (word !== "-" && statSync(word).isDirectory()) return { kind: "folder", path: word };
  const bytes = readWhole(word);
  if (isZip(word, bytes)) return { kind: "zip", path: word, bytes };
  if (looksBinary(bytes)) return { kind: "binary", path: word };
  const text = decodeText(bytes);
  return holdsLink(word, text) ? { kind: "link", path: word, text } : { kind: "source", path: word, bytes };
}

export const isProject = (operand: Operand): operand is ProjectOperand =>
  operand.kind !== "source" && operand.kind !== "binary";
