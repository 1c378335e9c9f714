/** `LOOP_PROGRAMS=2000` tries that many. */
import { expect, test } from "vitest";
import { runC } from "../support/run-c.ts";
import { loopProgram } from "./loop-programs.ts";

const seeds = Array.from({ length: Number(process.env.LOOP_PROGRAMS ?? 24) }, (_, seed) => seed);

test.each(seeds)("generated loop nest %i prints at -O2 what it prints at -O0", (seed) => {
  const abi = ["-o32", "-n32", "-64", "-pc"][seed % 4];
  const [plain, optimized] = ["-O0", "-O2"].map((level) => runC(loopProgram(seed), { flags: [abi, level] }));
  expect([plain.status, optimized.status, optimized.stdout]).toEqual([0, 0, plain.stdout]);
});
