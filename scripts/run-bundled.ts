/**
 * Runs e2e/tools/NAME/main.ts from one bundle, as the product runs: separately loaded modules call each other more slowly.
 * The arguments after NAME go to the program.
 */

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { packageRoot } from "../app/node/paths.ts";
import { ownDirname } from "./own-dirname.ts";

const [name, ...rest] = process.argv.slice(2);
const source = join(packageRoot, "e2e", "tools", name);
const outfile = join(packageRoot, "build", name, "main.mjs");

await build({
  entryPoints: [join(source, "main.ts")],
  outfile,
  bundle: true,
  platform: "node",
  format: "esm",
  packages: "external",
  plugins: [ownDirname],
});
process.exit(spawnSync(process.execPath, [outfile, ...rest], { stdio: "inherit" }).status ?? 1);
