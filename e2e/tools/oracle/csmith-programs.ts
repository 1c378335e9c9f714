/** Programs from csmith, and what they print when GCC compiles them and QEMU, or a PC itself, runs them. Both are kept under build/. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { abiNames } from "../../../runtime/isa/executable.ts";
import { inWorkshop, isOnPc, type Workshop } from "./tools.ts";

const includeDirectory = "/usr/include/csmith";

const csmithFlags = [
  ...["--no-packed-struct", "--no-argc", "--concise"],
  ...["--max-funcs", "4", "--max-block-depth", "4", "--max-array-len-per-dim", "5"],
];
const gccFlags = ["-O0", "-w", "-static", `-I${includeDirectory}`];

/** Nearly every program that ends at all does so in a hundredth of this. */
const secondsAllowed = 2;

const settings = createHash("sha256").update([...csmithFlags, ...gccFlags, ...abiNames].join());
const cache = join(import.meta.dirname, "../../../build/csmith", settings.digest("hex").slice(0, 8));

interface CsmithProgram {
  /** main.c, and the headers of csmith that it includes. */
  readonly sources: Readonly<Record<string, string>>;
  /** By ABI. */
  readonly output: Readonly<Record<string, string>>;
}

/** Undefined for a program that runs too long under QEMU, as csmith does not promise that its programs end. */
export function csmithProgram(seed: number): CsmithProgram | undefined {
  const sourcePath = join(cache, `${seed}.c`);
  const outputPath = join(cache, `${seed}.json`);
  if (!existsSync(outputPath)) {
    mkdirSync(cache, { recursive: true });
    inWorkshop((workshop) => {
      workshop.run("csmith", ["--seed", String(seed), ...csmithFlags, "-o", sourcePath]);
      writeFileSync(outputPath, JSON.stringify(referenceOutput(workshop, sourcePath)));
    });
  }
  const output: CsmithProgram["output"] | null = JSON.parse(readFileSync(outputPath, "utf8"));
  if (!output) return undefined;
  const sources: Record<string, string> = { "main.c": readFileSync(sourcePath, "utf8") };
  for (const name of ["csmith.h", "random_inc.h", "platform_generic.h", "safe_math.h"]) {
    sources[name] = readFileSync(join(includeDirectory, name), "utf8");
  }
  return { sources, output };
}

function referenceOutput(workshop: Workshop, sourcePath: string): Record<string, string> | null {
  const output: Record<string, string> = {};
  for (const abi of abiNames) {
    const isNative = abi === "pc" && isOnPc;
    const args = [...gccFlags, sourcePath, "-o", "program"];
    if (isNative) workshop.run("gcc", args);
    else workshop.gcc(abi, args);
    try {
      output[abi] = isNative
        ? workshop.run(workshop.path("program"), [], secondsAllowed)
        : workshop.qemu(abi, "program", secondsAllowed);
    } catch (error) {
      if (String(error).includes("ETIMEDOUT")) return null;
      throw error;
    }
  }
  return output;
}
