import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const directory = join(import.meta.dirname, "programs");
const read = (name: string): string => readFileSync(join(directory, name), "utf8");

/** Each with what it prints when GCC builds it for x86-64, which an oracle test confirms. */
export const pcPrograms = readdirSync(directory)
  .filter((name) => name.endsWith(".c"))
  .map((name) => ({ name, source: read(name), stdout: read(name.replace(/c$/, "txt")) }));
