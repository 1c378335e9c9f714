/** Compiles one generated program in a process of its own, and prints the time and the memory that it took. */
import { compileC } from "../support/run-c.ts";
import { shapes } from "./generated.ts";
import { milliseconds } from "./measure.ts";

const [shape, lines] = process.argv.slice(2);
const compile = (size: number): void => {
  if (!compileC(shapes[shape](size)).executable) throw new Error(`${shape} does not compile.`);
};

for (let round = 0; round < 10; round++) compile(300);
const before = process.resourceUsage().maxRSS;
const time = milliseconds(() => compile(Number(lines)));
console.log(JSON.stringify({ time, megabytes: process.resourceUsage().maxRSS / 1024, baseline: before / 1024 }));
