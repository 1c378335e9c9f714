/** `npm run bench` measures everything, and `npm run bench -- NAME...` the parts named. Build first. */

import { cpus } from "node:os";
import { checkSpeed } from "./check.ts";
import { compileTime, scaling } from "./compile-time.ts";
import { gradingTimes } from "./grade.ts";
import { pageTimes } from "./page.ts";
import { parallelTimes } from "./parallel.ts";
import { interpreterSpeed, runTime } from "./run-time.ts";
import { seekTimes } from "./seek.ts";
import { simulationSpeed } from "./simulate.ts";

const parts: Readonly<Record<string, () => Promise<void>>> = {
  run: runTime,
  interpreter: interpreterSpeed,
  check: checkSpeed,
  compile: compileTime,
  scaling,
  parallel: parallelTimes,
  page: pageTimes,
  seek: seekTimes,
  grade: gradingTimes,
  simulate: simulationSpeed,
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = wanted.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(parts).join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
for (const name of wanted) await parts[name]();
