import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { ThreadPool } from "../../../app/node/thread-pool.ts";
import { Memory } from "../../../runtime/machine/memory.ts";
import { HostMemoryError } from "../../../runtime/machine/storage.ts";
import { cliPath, folderWith } from "../../commands/support/command-line.ts";
import { finish, prepare } from "../parallel/testing/drive.ts";
import { shapes } from "./shapes.ts";
import { functionSizes, watchModules } from "./watch-modules.ts";

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const launch = prepare(shapes["calls through many pointers"](30), ["-w", "-DROUNDS=3000"]);

function run(engine?: "interpreter" | "translator", start = launch) {
  const { guest, output } = start({ engine });
  const outcome = finish(guest, 1000);
  return { guest, result: { outcome, output: output(), instructions: guest.instructions } };
}

const { result: expected } = run("interpreter");

function refuse(): never {
  throw new RangeError("Out of memory");
}

test.each(["Module", "Instance", "Table"] as const)("a host that refuses every %s is asked once", (part) => {
  for (const engine of [undefined, "translator"] as const) {
    const asked = vi.spyOn(WebAssembly, part).mockImplementation(refuse).mockClear();
    const { guest, result } = run(engine);
    expect(result).toEqual(expected);
    expect(guest.translationError).toBeInstanceOf(RangeError);
    expect(asked).toHaveBeenCalledOnce();
  }
});

test.each([1, 2, 5, 12])("a host that runs out of memory after %i modules is soon left alone", (granted) => {
  const modules = watchModules(() => modules.length > granted && refuse());
  expect(run("translator").result).toEqual(expected);
  expect(modules.length).toBeGreaterThan(granted);
  expect(modules.length).toBeLessThanOrEqual(granted + 16);
});

test("only the function that is too large for the host is interpreted", () => {
  const loops = shapes["many loops in a row"](20).replace("sum += state;", "sum += rand();");
  const start = prepare(loops, ["-w", "-DROUNDS=50"]);
  const isTooLarge = (bytes: Uint8Array) => Math.max(...functionSizes(bytes)) > 3000;
  const modules = watchModules((bytes) => {
    if (isTooLarge(bytes)) throw new WebAssembly.CompileError("The function is too large.");
  });
  expect(run("translator", start).result).toEqual(run("interpreter", start).result);
  expect(modules.filter(isTooLarge)).toHaveLength(1);
  expect(modules.findIndex(isTooLarge)).toBeLessThan(modules.length - 1);
});

/** Adds up twice the numbers below 500,000, again and again until it reads an x. */
const parallel = `#include <stdio.h>
int main(void) {
  unsigned sum;
  do {
    sum = 0;
    #pragma omp parallel for reduction(+:sum) num_threads(2)
    for (int i = 0; i < 2; i++) for (volatile int j = 0; j < 500000; j++) sum += j;
  } while (getchar() != 'x');
  printf("%u\\n", sum);
}`;
const parallelOutput = `${(499_999 * 500_000) % 2 ** 32}\n`;

test("a helper whose host refuses every module interprets its share", async () => {
  const helper = JSON.stringify(join(cliPath, "..", "helper.cjs"));
  const script = `WebAssembly.Module = function () { throw new RangeError("Refused"); }; require(${helper});`;
  const pool = new ThreadPool(1, join(folderWith({ "helper.cjs": script }), "helper.cjs"));
  onTestFinished(() => pool.close());
  const { guest, output } = prepare(parallel)({}, { pool });
  let pause = guest.run(1e6);
  for (; pause.state !== "ended"; pause = guest.run(1e6)) {
    if (pause.state === "input") guest.provideInput(Buffer.from(guest.workersUsed > 1 ? "x" : "-"));
    await setImmediate();
  }
  expect(pause.outcome).toMatchObject({ status: 0, messages: [] });
  expect(output()).toBe(parallelOutput);
});

test.each([
  ["has no WebAssembly", () => vi.stubGlobal("WebAssembly", undefined)],
  ["refuses every WebAssembly memory", () => vi.spyOn(WebAssembly, "Memory").mockImplementation(refuse)],
])("programs run on one worker where the host %s", (_, restrict) => {
  const start = prepare(parallel);
  const pool = { size: 3, send: vi.fn() };
  restrict();
  const { guest, output } = start({ engine: "translator" }, { pool });
  guest.provideInput(Buffer.from("x"));
  expect(finish(guest).status).toBe(0);
  expect(output()).toBe(parallelOutput);
  expect(guest.memory.size).toBe(512 << 20);
  expect(pool.send).not.toHaveBeenCalled();
  expect(start().guest.memory).toBe(guest.memory);
});

test("a host with no memory at all gets an error that says what is needed", () => {
  vi.spyOn(WebAssembly, "Memory").mockImplementation(refuse);
  vi.stubGlobal("ArrayBuffer", refuse);
  let thrown: unknown;
  try {
    Memory.obtain("big");
  } catch (error) {
    thrown = error;
  }
  vi.unstubAllGlobals();
  expect(thrown).toBeInstanceOf(HostMemoryError);
  expect(String(thrown)).toContain("needs 34 MB of free memory");
});
