/** A program has read numbers straight from a file that came with it, and so most likely from a PC. */
import type { Executable } from "../../runtime/isa/executable.ts";
import { switchToPc } from "../../runtime/isa/pc-switch.ts";
import type { RunMessage } from "../../runtime/os/run.ts";
import { baseName } from "../work/names.ts";
import type { RunDescription } from "./description.ts";

/** Text has none of the codes below that of the tab. */
const holdsNumbers = (bytes: Uint8Array): boolean => bytes.some((byte) => byte < 9);

/** `read` names the files that the run read before it had written to them. */
export function foreignFileWarnings(
  { portability }: Executable,
  { binaryFiles = [], files, diskChanges = [] }: RunDescription,
  read: readonly string[],
): RunMessage[] {
  const wideReads = portability?.wideReads ?? [];
  if (wideReads.length === 0) return [];
  const isNamed = (name: string) => (file: { readonly name: string }) => baseName(file.name) === name;
  for (const name of read.map(baseName)) {
    const bytes = binaryFiles.find(isNamed(name))?.bytes ?? new TextEncoder().encode(files.find(isNamed(name))?.text);
    if (diskChanges.some(isNamed(name)) || !holdsNumbers(bytes)) continue;
    const site =
      wideReads.find(({ path }) => path !== undefined && baseName(path) === name) ??
      wideReads.find(({ path }) => path === undefined);
    if (!site) continue;
    return [
      {
        id: "foreign-byte-order",
        severity: "warning",
        span: site.span,
        message: `The program read "${name}", which it did not write, and this takes a file's bytes as ${site.type}.`,
        why: "This machine takes the most significant byte first, and a PC writes it last. If the file comes from a PC, its numbers are read wrongly here.",
        fix: switchToPc,
      },
    ];
  }
  return [];
}
