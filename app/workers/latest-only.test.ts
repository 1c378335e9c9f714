import { expect, test } from "vitest";
import { LatestOnly } from "./latest-only.ts";

test("a job in progress learns that it is stale, and of the waiting jobs only the last runs", async () => {
  const jobs = new LatestOnly();
  const finished: [string, boolean][] = [];
  await new Promise<void>((done) => {
    for (const name of ["first", "second", "third"]) {
      jobs.submit(async (isCurrent) => {
        await Promise.resolve();
        finished.push([name, isCurrent()]);
        if (isCurrent()) done();
      });
    }
  });
  expect(finished).toEqual([
    ["first", false],
    ["third", true],
  ]);
});
