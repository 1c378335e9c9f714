import { dosCodePages } from "./dos-code-pages.ts";

/** Names the encoding of text that is neither UTF-8 nor UTF-16. */
export type Detector = (bytes: Uint8Array) => string;

/**
 * The encoding that a file itself makes plain. A byte-order mark decides, and so do the zero bytes of UTF-16 without
 * one. After those comes the user's choice, and then UTF-8 if the bytes are valid in it.
 */
export function evidentEncodingOf(bytes: Uint8Array, chosen?: string): string | undefined {
  const wide = wideEncodingOf(bytes);
  if (wide) return wide;
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  return chosen ?? (isUtf8(bytes) ? "utf-8" : undefined);
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Every byte means something in it, and it covers Latin-1. */
export const westernEncoding = "windows-1252";

export function decodeText(bytes: Uint8Array, encoding = evidentEncodingOf(bytes) ?? westernEncoding): string {
  if (encoding === westernEncoding) return decodeWindows1252(bytes);
  const upper = dosCodePages.get(encoding);
  if (upper)
    return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : upper[byte - 0x80])).join("");
  // Node's decoder of this name lacks the four-byte characters that a browser's has.
  return new TextDecoder(encoding === "gbk" ? "gb18030" : encoding).decode(bytes);
}

/** Whether the bytes are something other than text, such as a compiled program or a word processor's file. */
export const looksBinary = (bytes: Uint8Array): boolean =>
  !wideEncodingOf(bytes) && bytes.subarray(0, sampleSize).filter((byte) => byte === 0).length > 2;

const sampleSize = 4096;

function wideEncodingOf(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, sampleSize);
  const zeros = [0, 0];
  for (let index = 0; index < sample.length; index++) if (sample[index] === 0) zeros[index & 1]++;
  // Source code is mostly ASCII, so one half of nearly every unit is zero and the other half hardly ever is.
  const isHalf = (many: number, few: number): boolean => many > sample.length / 4 && few <= many / 20;
  if (isHalf(zeros[1], zeros[0])) return "utf-16le";
  return isHalf(zeros[0], zeros[1]) ? "utf-16be" : undefined;
}

/** Bytes 0x80 to 0x9f. Some versions of Node decode this encoding as Latin-1, which has control characters there. */
const windowsExtras = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

const decodeWindows1252 = (bytes: Uint8Array): string =>
  new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => windowsExtras[control.charCodeAt(0) - 0x80]);
