// Installs the dependencies when they are missing or older than the lock file, so that `npm start` and `npm test`
// work on a fresh clone. It is plain JavaScript because nothing that reads TypeScript is installed yet.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const changed = (path) => statSync(new URL(`../${path}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed("node_modules/.package-lock.json") < changed("package-lock.json")) {
  const options = { cwd: new URL("..", import.meta.url), stdio: "inherit", shell: true };
  process.exit(spawnSync("npm ci --include=dev --ignore-scripts --global=false --dry-run=false", options).status ?? 1);
}
