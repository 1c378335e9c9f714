import { writeSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";

vi.mock("node:fs", () => ({
  fstatSync: () => undefined,
  writeSync: vi.fn((_descriptor, bytes, offset) => bytes.length - offset),
}));

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetModules();
  vi.clearAllMocks();
});

/** Writes "é€" a byte at a time, then half a character. Gives the pieces that went by each route. */
async function routesOn(platform: string, isTerminal: boolean) {
  const { write, finishOutput } = await import("./streams.ts");
  const texts: string[] = [];
  const stdout = {
    write: (text: string, done?: () => void) =>
      setTimeout(() => {
        texts.push(text);
        done?.();
      }),
  };
  vi.stubGlobal("process", { ...process, platform, stdout, getBuiltinModule: () => ({ isatty: () => isTerminal }) });
  for (const byte of [...Buffer.from("é€"), 0xc3]) write("stdout", Uint8Array.of(byte));
  await finishOutput();
  return { texts, rawWrites: vi.mocked(writeSync).mock.calls.length };
}

test("a Windows console gets whole characters through process.stdout, all of them before the end", async () => {
  expect(await routesOn("win32", true)).toEqual({ texts: ["é", "€", "├", ""], rawWrites: 0 });
});

test.each(["win32", "linux"])("on %s, a pipe gets the bytes as they are", async (platform) => {
  expect(await routesOn(platform, false)).toEqual({ texts: [], rawWrites: 6 });
});
