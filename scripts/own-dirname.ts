import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Plugin } from "esbuild";

/** Gives each file of a bundle the folder that it came from, so that the paths which it builds still hold. */
export const ownDirname: Plugin = {
  name: "own-dirname",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll(/\bimport\.meta\.dirname\b/g, JSON.stringify(dirname(path))),
      loader: "ts",
    }));
  },
};
