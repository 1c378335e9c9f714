/** Runs the benchmarks from one bundle, as the product runs: separately loaded modules call each other more slowly. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { packageRoot } from "../app/cli/paths.ts";

const source = join(packageRoot, "e2e", "bench");
const outfile = join(packageRoot, "build", "bench", "main.mjs");

buildSync({
  entryPoints: [join(source, "main.ts")],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  define: { "import.meta.dirname": JSON.stringify(source) },
});
process.exit(spawnSync(process.execPath, [outfile, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1);
