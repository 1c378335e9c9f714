import type { AddressInfo } from "node:net";
import { createSiteServer } from "../../app/node/cli/site-server.ts";
import { Ide } from "./support/ide.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

/** Works for as long as it has to: until the user answers, and then some more. */
const untilAnswered = `#include <omp.h>
#include <stdio.h>
int main(void) {
  volatile int answer = 0;
  int sum = 0;
  #pragma omp parallel num_threads(4)
  {
    if (omp_get_thread_num() == 3) { int typed; scanf("%d", &typed); answer = typed; }
    while (!answer) continue;
    #pragma omp for schedule(dynamic) reduction(+ : sum)
    for (int i = 0; i < 2000; i++) for (volatile int j = 0; j < 50000; j++) sum += j == 0;
    #pragma omp master
    fprintf(fopen("sum.txt", "w"), "%d", sum);
  }
  printf("sum %d\\n", sum * answer);
}`;

const racy = `#include <omp.h>
#include <stdio.h>
int count;
int main(void) {
  #pragma omp parallel
  for (int i = 0; i < 5000; i++) count++;
  printf("%d of %d\\n", count, 5000 * omp_get_max_threads());
}`;

async function helpersOf(page) {
  const machines = page.workers().filter((worker) => worker.url().includes("run.worker"));
  const names = await Promise.all(machines.map((worker) => worker.evaluate(() => self.name)));
  return machines.filter((_, index) => names[index] === "helper");
}

test("an isolated page runs threads on several workers, which Stop ends and the next run uses again", async ({
  page,
}) => {
  const server = createSiteServer(process.env.SITE ?? "dist/site");
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  const ide = new Ide(page, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await ide.open({ code: untilAnswered, flags: ["-mp"] });
  await expect.poll(async () => (await helpersOf(page)).length).toBe(1);
  const [helper] = await helpersOf(page);

  await ide.run();
  await expect(ide.status).toHaveText("Waiting for input");
  await ide.button("Stop").click();
  await expect(ide.status).toHaveText("Stopped");
  await ide.run();
  await ide.answer("3");
  await expect(ide.output).toContainText("sum 6000");
  await ide.button("4 threads on 2 workers").click();
  await expect(page.getByRole("dialog")).toContainText("really ran at the same time");
  expect(await helpersOf(page)).toEqual([helper]);
  server.close();
  server.closeAllConnections();
});

test("a page that is not isolated runs the same program on one worker, and says why", async ({ ide, page }) => {
  await ide.open({ code: untilAnswered, flags: ["-mp"] });
  await ide.run();
  await ide.answer("2");
  await expect(ide.output).toContainText("sum 4000");
  await ide.button("4 threads on 1 worker").click();
  await expect(page.getByRole("dialog")).toContainText("not cross-origin isolated");
  expect(await helpersOf(page)).toEqual([]);
});

test("the number of CPUs and the seed come from a link, can be changed, and repeat a race", async ({ ide, page }) => {
  const outputOfRun = async (total: number) => {
    await ide.run();
    await expect(ide.status).toHaveText("Exited with status 0");
    await expect(ide.output).toContainText(`of ${total}`);
    return (await ide.output.innerText()).match(/\d+ of \d+/)?.[0];
  };
  await ide.open({ code: racy, flags: ["-mp"], cpus: 3, seed: 7 });
  const first = await outputOfRun(15000);
  expect(first).not.toBe("15000 of 15000");

  await ide.button("Options").click();
  const cpus = page.getByRole("textbox", { name: "CPUs" });
  await expect(page.getByRole("textbox", { name: "Seed" })).toHaveValue("7");
  await cpus.fill("65");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("from 1 to 64");
  await cpus.fill("2");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await outputOfRun(10000);

  await ide.button("Options").click();
  await cpus.fill("3");
  await page.keyboard.press("Escape");
  expect(await outputOfRun(15000)).toBe(first);
});
