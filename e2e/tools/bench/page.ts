/** How quickly the built page answers, timed inside it. */
import type { Page } from "@playwright/test";
import { Ide } from "../../browser/support/ide.ts";
import { mainWith } from "../../browser/support/programs.ts";
import { withPage } from "./browser.ts";
import { shapes } from "./generated.ts";
import { printTable, warm } from "./measure.ts";

/** Presses a button, and gives the time until the terminal holds the text. */
const timeUntil = (page: Page, button: string, text: string): Promise<number> =>
  page.evaluate(
    ([name, wanted]) =>
      new Promise<number>((resolve) => {
        const terminal = document.querySelector('[aria-label="Terminal"]') as HTMLElement;
        const started = performance.now();
        const watcher = new MutationObserver(() => {
          if (!terminal.textContent?.includes(wanted)) return;
          watcher.disconnect();
          resolve(performance.now() - started);
        });
        watcher.observe(terminal, { subtree: true, childList: true, characterData: true });
        const buttons = [...document.querySelectorAll("button")];
        const pressed = buttons.find((each) => (each.ariaLabel ?? each.textContent)?.trim() === name);
        if (!pressed) throw new Error(`The page has no button named ${name}.`);
        pressed.click();
      }),
    [button, text],
  );

async function firstOutput(ide: Ide): Promise<number> {
  let round = 0;
  await ide.open({ code: mainWith("") });
  return warm(async () => {
    const text = `round ${++round}.`;
    await ide.replaceCode(mainWith(`puts("${text}");`));
    await ide.page.waitForTimeout(400);
    return timeUntil(ide.page, "Run", text);
  }, 10);
}

const floods = {
  lines: 'for (int i = 0;; i++) printf("line %d\\n", i);',
  marks: 'for (int i = 0;; i++) printf("%s\\xcc%c", i % 50 ? "" : "a", 0x80 + rand() % 64);',
};

/** A press waits for whatever the page is doing, so the time counts from when it was due. */
const lateness = (page: Page, delay: number): Promise<number> =>
  page.evaluate((wait) => {
    const due = performance.now() + wait;
    return new Promise<number>((resolve) => setTimeout(() => resolve(performance.now() - due), wait));
  }, delay);

async function stopUnderFlood(ide: Ide, flood: string): Promise<number> {
  await ide.replaceCode(`#include <stdlib.h>\n${mainWith(flood)}`);
  return warm(async () => {
    await ide.run();
    return (await lateness(ide.page, 700)) + (await timeUntil(ide.page, "Stop", "Stopped"));
  }, 6);
}

/** The browser reports only tasks of over 50 ms. */
async function longTasksWhileTyping(ide: Ide): Promise<number[]> {
  const { page } = ide;
  await ide.replaceCode(shapes["many functions"](500));
  await page.keyboard.type("\nint warm;\n", { delay: 150 });
  const tasks = await page.evaluateHandle(() => {
    const durations: number[] = [];
    new PerformanceObserver((list) => durations.push(...list.getEntries().map(({ duration }) => duration))).observe({
      type: "longtask",
    });
    return durations;
  });
  await page.keyboard.type("int twice(int n) { return n * 2; }", { delay: 150 });
  return tasks.jsonValue();
}

export const pageTimes = (): Promise<void> =>
  withPage(async (page, address) => {
    const ide = new Ide(page, address);
    const run = await firstOutput(ide);
    const [stop, stopInMarks] = [await stopUnderFlood(ide, floods.lines), await stopUnderFlood(ide, floods.marks)];
    const tasks = await longTasksWhileTyping(ide);
    printTable(
      ["Measure, in Chromium", "Result"],
      [
        ["Run pressed to first output, warm", `${run.toFixed(0)} ms`],
        ["Stop pressed to stopped, under a flood of output", `${stop.toFixed(0)} ms`],
        ["The same, under a flood of combining marks", `${stopInMarks.toFixed(0)} ms`],
        [
          "Tasks over 50 ms on the page's thread, typing in 500 lines",
          tasks.map((each) => `${each} ms`).join(", ") || "none",
        ],
      ],
    );
  });
