import { expect, test } from "vitest";
import { OutputQueue } from "./output-queue.ts";

test("the writes of one slice travel together", async () => {
  const pieces: number[][] = [];
  const queue = new OutputQueue(async (bytes) => void pieces.push([...bytes]));
  queue.add(Uint8Array.of(1));
  queue.add(Uint8Array.of(2, 3));
  await queue.drain();
  expect(pieces).toEqual([[1, 2, 3]]);
});

test("a flood is held back to the pace of the page, and none of it is lost", async () => {
  let shown = 0;
  const queue = new OutputQueue(async (bytes) => {
    await new Promise((resolve) => setImmediate(resolve));
    shown += bytes.length;
  });
  for (let written = 10_000; written <= 1_000_000; written += 10_000) {
    queue.add(new Uint8Array(10_000));
    await queue.makeRoom();
    expect(written - shown).toBeLessThanOrEqual(32 * 1024);
  }
  await queue.drain();
  expect(shown).toBe(1_000_000);
});
