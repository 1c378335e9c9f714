/** What a second worker gains, and what a parallel region costs, in Node and in Chromium. */
import { join } from "node:path";
import { buildSync } from "esbuild";
import { packageRoot } from "../../../app/node/paths.ts";
import { ThreadPool } from "../../../app/node/thread-pool.ts";
import type { Executable } from "../../../runtime/isa/executable.ts";
import { compileC } from "../../programs/support/run-c.ts";
import { withPage } from "./browser.ts";
import { bestOf, printTable, programText } from "./measure.ts";
import { type Timing, timedRun } from "./timed-run.ts";
import { serialize } from "./transfer.ts";

const tries = 5;
const regions = 100_000;
const folder = join(packageRoot, "build", "bench");

const emptyRegions = `int main(void) {
  for (int i = 0; i < ${regions}; i++) {
    #pragma omp parallel num_threads(4)
    ;
  }
}`;

type Runner = (executable: Executable, workers: number) => Promise<Timing>;

function build(source: string, ...flags: string[]): Executable {
  const { executable } = compileC(source, { flags: ["-mp", "-O2", ...flags] });
  if (!executable) throw new Error("A benchmark does not compile.");
  return executable;
}

/** The workers last from run to run, as the page's do. Each run loads and translates the program anew. */
async function measure(host: string, run: Runner): Promise<string[]> {
  const best = async (executable: Executable, workers: number): Promise<number> => {
    const { stdout } = await run(executable, 1);
    return bestOf(tries, async () => {
      const timing = await run(executable, workers);
      if (timing.stdout !== stdout) throw new Error(`${workers} workers printed ${timing.stdout}, and one ${stdout}`);
      return timing.milliseconds;
    });
  };
  const gain = async (...flags: string[]): Promise<string> => {
    const mandel = build(programText("mandel"), ...flags);
    const [one, two] = [await best(mandel, 1), await best(mandel, 2)];
    return `${(one / two).toFixed(2)}× (${one.toFixed(0)} ms to ${two.toFixed(0)} ms)`;
  };
  const gains = [await gain(), await gain("-DN=2000")];
  const empty = build(emptyRegions);
  const perRegion = [await best(empty, 1), await best(empty, 2)].map(
    (time) => `${((time * 1e3) / regions).toFixed(1)} µs`,
  );
  return [host, ...gains, ...perRegion];
}

async function inNode(): Promise<string[]> {
  const script = join(folder, "helper.cjs");
  buildSync({
    entryPoints: [join(packageRoot, "app/node/helper.ts")],
    bundle: true,
    platform: "node",
    outfile: script,
  });
  const pool = new ThreadPool(1, script);
  try {
    return await measure("Node", (executable, workers) =>
      timedRun(executable, undefined, workers > 1 ? pool : undefined),
    );
  } finally {
    await pool.close();
  }
}

function inChromium(): Promise<string[]> {
  const entryPoints = {
    runner: join(packageRoot, "e2e/tools/bench/parallel.worker.ts"),
    helper: join(packageRoot, "app/workers/run.worker.ts"),
  };
  buildSync({ entryPoints, bundle: true, minify: true, outdir: folder });
  buildSync({ stdin: { contents: "" }, outfile: join(folder, "index.html") });
  return withPage(async (page, address) => {
    await page.goto(address);
    const workers = await page.evaluateHandle(() => [
      new Worker("runner.js"),
      new Worker("helper.js", { name: "helper" }),
    ]);
    const inWorkers = (
      [runner, helper]: Worker[],
      { text, isHelped }: { text: string; isHelped: boolean },
    ): Promise<Timing> =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        helper.postMessage(undefined, [port1]);
        runner.onmessage = ({ data }) => resolve(data);
        runner.postMessage(text, isHelped ? [port2] : []);
      });
    return measure("Chromium", (executable, count) =>
      workers.evaluate(inWorkers, { text: serialize(executable), isHelped: count > 1 }),
    );
  }, folder);
}

export async function parallelTimes(): Promise<void> {
  const heading = [
    "Host",
    "mandel, 2 workers against 1",
    "With -DN=2000",
    "Empty region of 4 threads, 1 worker",
    "2 workers",
  ];
  printTable(heading, [await inNode(), await inChromium()]);
}
