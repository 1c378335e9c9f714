/** Runs the benchmarks from one bundle, as the product runs: separately loaded modules call each other more slowly. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { buildSync } from "esbuild";

const root = join(import.meta.dirname, "..");
const source = join(root, "e2e", "bench");
const outfile = join(root, "build", "bench", "main.mjs");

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
