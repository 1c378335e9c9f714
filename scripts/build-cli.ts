/** Bundles the command line, into the folder named on the command line or else into dist/cli. */
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { packageRoot } from "../app/node/paths.ts";
import { buildDetector } from "./build-detector.ts";

const outdir = resolve(packageRoot, process.argv[2] ?? "dist/cli");
const launcher = join(outdir, "cprism.cjs");

const warmUpProgram = `
#include <stdio.h>
#include <stdlib.h>
struct point { int x; double y; };
static int sum(const int *values, int count) {
  int total = 0;
  for (int i = 0; i < count; i++) if (values[i] > 0 && i != 7) total += values[i] * 3;
  return total;
}
int main(void) {
  int values[] = {1, 2, 3};
  struct point *p = malloc(sizeof *p);
  p->x = sum(values, 3);
  p->y = p->x / 2.0;
  printf("%d %.1f\\n", p->x, p->y);
  return 0;
}
`;

// V8 tells a stale cache only by the length of the source.
for (const name of existsSync(outdir) ? readdirSync(outdir) : [])
  if (name.endsWith(".cache")) rmSync(join(outdir, name));
await build({
  entryPoints: {
    cprism: join(packageRoot, "app/node/cli/launcher.ts"),
    main: join(packageRoot, "app/node/cli/main.ts"),
    helper: join(packageRoot, "app/node/helper.ts"),
  },
  outdir,
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  define: { "import.meta.dirname": "__dirname" },
  supported: { "dynamic-import": false },
});
await buildDetector();
chmodSync(launcher, 0o755);
execFileSync(process.execPath, [launcher, "run", "-"], {
  input: warmUpProgram,
  env: { ...process.env, CPRISM_WRITE_CODE_CACHE: "1" },
});
