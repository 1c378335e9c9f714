import { crasher, mainWith } from "./support/programs.ts";
import { expect, test } from "./support/test.ts";

test("input can be edited, pasted and ended, in UTF-8 both ways", async ({ ide, page }) => {
  await ide.open({ code: mainWith('char line[80]; while (gets(line)) printf("[%s]\\n", line); puts("end");') });
  await ide.run();
  await expect(ide.terminal.getByRole("textbox")).toBeFocused();
  for (const key of ["a", "c", "x", "Backspace", "ArrowLeft", "b", "Enter"]) await page.keyboard.press(key);
  await ide.paste("héllo 🌈\r\n日本\n");
  await page.keyboard.press("Control+d");
  await expect(ide.output).toHaveText("abc [abc] héllo 🌈 [héllo 🌈] 日本 [日本] end");

  await ide.run();
  await expect(ide.status).toHaveText("Waiting for input");
  await expect(ide.terminal.getByRole("textbox")).toBeFocused();
  await page.keyboard.press("Control+c");
  await expect(ide.status).toHaveText("Stopped");
});

test("a program can catch Ctrl+C and go on reading", async ({ ide, page }) => {
  const handler =
    '#include <signal.h>\n#include <stdio.h>\nvoid caught(int number) { printf("signal %d\\n", number); }\n';
  await ide.open({
    code:
      handler + mainWith("int c; signal(SIGINT, caught); while ((c = getchar()) == EOF) clearerr(stdin); putchar(c);"),
  });
  await ide.run();
  await expect(ide.terminal.getByRole("textbox")).toBeFocused();
  await page.keyboard.press("Control+c");
  await expect(ide.output).toHaveText("signal 2");
  await ide.answer("xy");
  await expect(ide.output).toHaveText("signal 2 xy x");
});

test("Stop ends a flood and a silent loop, and the next run starts clean", async ({ ide }) => {
  await ide.open({ code: mainWith('for (;;) puts("flood");') });
  await ide.run();
  await expect(ide.output).toContainText("flood flood");
  await ide.button("Stop").click();
  await expect(ide.status).toHaveText("Stopped");

  await ide.replaceCode(mainWith('puts("spinning"); for (;;);'));
  await ide.run();
  await expect(ide.output).toHaveText("spinning");
  await ide.replaceCode(mainWith('puts("calm");'));
  await ide.run();
  await expect(ide.output).toHaveText("calm");
  await expect(ide.button("Stop")).toBeDisabled();
});

test("a crash shows its signal and a call stack that leads to the source", async ({ ide, page }) => {
  await ide.open({ code: crasher, flags: ["-O0"] });
  await ide.run();
  await expect(ide.status).toHaveText("Crashed with SIGSEGV");
  await expect(ide.output).toHaveText("before");
  const frames = ide.terminal.getByRole("list", { name: "Call stack" }).getByRole("listitem");
  await expect(frames).toHaveText(["in first at main.c:4", "called by main at main.c:9"]);
  await frames.getByRole("button", { name: "main.c:9" }).click();
  await expect(page.getByText("Line 9,")).toBeVisible();
});

test("markup and terminal escapes from a link stay text", async ({ ide, page }) => {
  const text = mainWith(String.raw`char line[80];
    printf("<b id=mark>bold</b>\033]0;retitled\007\033]8;;about:blank\007link\033]8;;\007\033[6n\033[c\n");
    printf("[%s]\n", gets(line));`);
  await ide.open({ files: [{ name: "<i id=mark>.c", text }] });
  await expect(ide.tab("<i id=mark>.c")).toBeVisible();
  await ide.run();
  await ide.answer("typed");
  await expect(ide.output).toHaveText("<b id=mark>bold</b>link typed [typed]");
  await expect(page.locator("#mark, .xterm-underline-5")).toHaveCount(0);
  await expect(page).not.toHaveTitle(/retitled/);
});

test("a worker that dies is replaced", async ({ ide, page }) => {
  await ide.open({ code: mainWith('getchar(); puts("alive");') });
  await ide.run();
  await expect(ide.status).toHaveText("Waiting for input");
  for (const worker of page.workers()) {
    await worker
      .evaluate(() => void setTimeout(() => reportError(new Error("Killed by the test."))))
      .catch(() => undefined);
  }
  await expect(ide.status).toHaveText("Could not run");
  await ide.run();
  await ide.answer("");
  await expect(ide.output).toHaveText("alive");
});
