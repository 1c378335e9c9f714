/** Bundles the package's exports into dist/api, with their declarations and the worker that does the work. */
import { execSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { apiWorkerPath, packageRoot } from "../app/node/paths.ts";
import { buildDetector } from "./build-detector.ts";

const forNode = { bundle: true, platform: "node", target: "node20" } as const;

await build({
  ...forNode,
  entryPoints: [join(packageRoot, "app/node/api/index.ts")],
  outdir: join(packageRoot, "dist/api"),
  format: "esm",
});
// A worker starts sooner from a compact CommonJS file than from a module.
await build({
  ...forNode,
  entryPoints: [join(packageRoot, "app/node/api/worker.ts")],
  outfile: apiWorkerPath,
  format: "cjs",
  minifyWhitespace: true,
  lineLimit: 200,
  define: { "import.meta.dirname": "__dirname" },
});
await buildDetector();
// The exports are typed by types.ts alone, so nothing that they import has to be read.
const declarationsOnly = "--ignoreConfig --declaration --emitDeclarationOnly --noCheck --noResolve";
execSync(`npx tsc ${declarationsOnly} --outDir dist/api app/node/api/index.ts app/node/api/types.ts`, {
  cwd: packageRoot,
  stdio: "inherit",
});
