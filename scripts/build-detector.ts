import { join } from "node:path";
import { build } from "esbuild";
import { detectorPath, packageRoot } from "../app/node/paths.ts";

/** The command line and the package share this one copy. */
export async function buildDetector(): Promise<void> {
  await build({
    entryPoints: [join(packageRoot, "app/work/detect.ts")],
    outfile: detectorPath,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    minifyWhitespace: true,
  });
}
