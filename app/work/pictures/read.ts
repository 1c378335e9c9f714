import { readBmp } from "./bmp.ts";
import { readNetpbm } from "./netpbm.ts";
import type { PictureReading } from "./picture.ts";

/** The first bytes decide the format. The name only says what they should have been. */
export function readPicture(bytes: Uint8Array, name: string): PictureReading {
  const magic = String.fromCharCode(...bytes.subarray(0, 2));
  if (/^P[1-6]$/.test(magic)) return readNetpbm(bytes);
  if (magic === "BM" || magic === "MB") return readBmp(bytes);
  if (bytes.length === 0) return { fault: "The file is empty." };
  const due = /\.bmp$/i.test(name) ? 'A BMP starts with "BM"' : 'A PBM, PGM or PPM starts with one of "P1" to "P6"';
  const found = Array.from(bytes.subarray(0, 2), (byte) => byte.toString(16).padStart(2, "0")).join(" ");
  return {
    fault: `${due}, and this file starts with ${/^[ -~]+$/.test(magic) ? `"${magic}"` : `the bytes ${found}`}.`,
  };
}
