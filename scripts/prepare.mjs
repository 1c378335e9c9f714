// npm runs this before it packs the package, also when it installs it from a git URL. It also runs it after a plain
// `npm install` or `npm ci` in a checkout, where a build would be wasted: `npm start` and `npm test` make their own.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { sep } from "node:path";

const { INIT_CWD = ".", npm_command, npm_config_global, npm_config_ignore_scripts } = process.env;
const startedHere = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync(".") + sep);
const fetchesDependencies = startedHere && ["install", "ci"].includes(npm_command) && npm_config_global !== "true";

// npm 10 runs this for `npm pack --ignore-scripts` too.
if (!fetchesDependencies && npm_config_ignore_scripts !== "true") {
  // Standard output belongs to `npm pack`, which prints the name of the archive there.
  const options = { stdio: ["ignore", process.stderr, process.stderr], shell: true };
  process.exit(spawnSync("node scripts/install.mjs && npm run build", options).status ?? 1);
}
