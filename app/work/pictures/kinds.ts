import type { ProjectFile } from "../contents.ts";

const hasPictureName = (name: string): boolean => /\.(bmp|p[bgpn]m)$/i.test(name);

/** Text can begin with "P1" or "BM" by chance, so what follows must fit too. */
export function startsAsPicture(start: Uint8Array | string): boolean {
  const text = typeof start === "string" ? start.slice(0, 256) : String.fromCharCode(...start.subarray(0, 256));
  return /^P[1-6]\s+(#.*\s+)*\d+\s+\d+\s/.test(text) || (/^(BM|MB)/.test(text) && text.slice(6, 10) === "\0\0\0\0");
}

export const isPicture = (file: ProjectFile): boolean =>
  hasPictureName(file.name) || startsAsPicture("text" in file ? file.text : file.bytes);
