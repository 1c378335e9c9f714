/** How long the compiler and the command line take. */

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { analyze } from "../../../compiler/analyze.ts";
import { defaultOptions } from "../../../compiler/options/options.ts";
import { ownDirname } from "../../../scripts/own-dirname.ts";
import { compileC, projectOf } from "../../programs/support/run-c.ts";
import { inWorkshop } from "../oracle/tools.ts";
import { shapes } from "./generated.ts";
import { median, milliseconds, printTable, programText, warm } from "./measure.ts";

const root = join(import.meta.dirname, "..", "..", "..");

/** Clang is large, so it is no dependency: `npm install --no-save @yowasp/clang` brings it into the comparison. */
async function clangTime(source: string): Promise<number | undefined> {
  const name = "@yowasp/clang";
  const clang = await import(name).catch(() => undefined);
  if (!clang) return undefined;
  return warm(async () => {
    const started = performance.now();
    await clang.runClang(["clang", "-O2", "tree.c", "-o", "tree"], { "tree.c": source }, { fetchProgress: () => {} });
    return performance.now() - started;
  }, 8);
}

export async function compileTime(): Promise<void> {
  const tree = programText("tree");
  const ours = await warm(() => milliseconds(() => compileC(tree)));
  const clang = await clangTime(tree);
  const text = shapes["many functions"](500);
  const analysis = await warm(() => {
    const project = projectOf(text);
    return milliseconds(() => analyze(project.units[0], project, defaultOptions));
  });
  const beside = clang
    ? `${(clang / ours).toFixed(0)}× faster than Clang in WebAssembly (${clang.toFixed(0)} ms)`
    : "Clang is not installed";
  printTable(
    ["Measure", "Time", "Ratio"],
    [
      ["Compile and link tree.c at -O2, warm", `${ours.toFixed(1)} ms`, beside],
      ["Analyse 500 lines with three headers, warm", `${analysis.toFixed(1)} ms`, ""],
      startUp(),
    ],
  );
}

function startUp(): string[] {
  return inWorkshop((workshop) => {
    workshop.write("hello.c", '#include <stdio.h>\nint main(void) { printf("Hello, world!\\n"); return 0; }\n');
    const time = (...args: string[]): number => milliseconds(() => workshop.run(process.execPath, args));
    const pairs = Array.from({ length: 21 }, () => [
      time("-e", "0"),
      time(join(root, "dist/cli/cprism.cjs"), "run", "hello.c"),
    ]);
    const [bare, hello] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
    return ["`cprism run` on hello world", `${hello.toFixed(0)} ms`, `${(hello / bare).toFixed(2)}× \`node -e 0\``];
  });
}

export async function scaling(): Promise<void> {
  const outfile = join(root, "build", "bench", "compile-once.mjs");
  await build({
    entryPoints: [join(import.meta.dirname, "compile-once.ts")],
    bundle: true,
    platform: "node",
    format: "esm",
    plugins: [ownDirname],
    outfile,
  });
  const measure = (shape: string, lines: number): { time: number; megabytes: number } =>
    JSON.parse(execFileSync(process.execPath, [outfile, shape, String(lines)], { encoding: "utf8" }));
  printTable(
    ["Shape", "5,000 lines", "50,000 lines", "Time ratio", "Memory ratio"],
    Object.keys(shapes).map((shape) => {
      const [small, large] = [measure(shape, 5000), measure(shape, 50_000)];
      const ratios = [large.time / small.time, large.megabytes / small.megabytes].map((ratio) => ratio.toFixed(1));
      return [
        shape,
        ...[small, large].map(({ time, megabytes }) => `${time.toFixed(0)} ms, ${megabytes.toFixed(0)} MB`),
        ...ratios,
      ];
    }),
  );
}
