import jsQR from "jsqr";
import { Ide } from "./support/ide.ts";
import { greeter, mainWith } from "./support/programs.ts";
import { expect, test } from "./support/test.ts";

test("a pasted scanf program runs, and its link opens in another browser", async ({ ide, page, browser }) => {
  await ide.open();
  await ide.replaceCode(greeter.replaceAll("\n", "\r\n"));
  await page.getByRole("combobox", { name: "Dialect" }).selectOption("ansi");
  await page.getByRole("combobox", { name: "ABI" }).selectOption("64");
  await ide.tab("Tokens").click();

  await ide.run();
  await expect(ide.output).toHaveText("Name:");
  await ide.answer("Ada");
  await expect(ide.output).toContainText("Age:");
  await ide.answer("36");
  await expect(ide.output).toHaveText("Name: Ada Age: 36 Ada will be 37.");
  await expect(ide.status).toHaveText("Exited with status 0");

  await ide.tab("Input").click();
  await page.getByRole("textbox", { name: "Prepared input" }).fill("Grace\n84\n");
  await ide.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.emulateMedia({ colorScheme: "dark" });
  await ide.button("Show QR code").click();
  const shot = await page.getByRole("img", { name: "QR code of the link" }).screenshot();
  const { pixels, width, height } = await page.evaluate(async (png) => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
    const { width, height } = picture;
    const canvas = new OffscreenCanvas(width, height).getContext("2d");
    canvas.drawImage(picture, 0, 0);
    return { pixels: canvas.getImageData(0, 0, width, height).data, width, height };
  }, shot.toString("base64"));
  expect(jsQR(pixels, width, height, { inversionAttempts: "dontInvert" })?.data).toBe(link);

  const context = await browser.newContext();
  const other = new Ide(await context.newPage(), ide.address);
  await other.visit(link);
  await expect(other.code).toContainText('scanf("%39s", name);');
  await expect(other.page.getByRole("combobox", { name: "Dialect" })).toHaveValue("ansi");
  await expect(other.page.getByRole("combobox", { name: "ABI" })).toHaveValue("64");
  await expect(other.tab("Tokens")).toHaveAttribute("aria-selected", "true");
  await expect(other.button("Compiles cleanly")).toBeVisible();
  await expect(other.status).toBeEmpty();
  await other.run();
  await expect(other.output).toHaveText("Name: Grace Age: 84 Grace will be 85.");
  await context.close();
});

test("the first program prints something else under -cckr", async ({ ide, page }) => {
  await ide.open();
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(ide.output).toHaveText("Sorry, we are 2 short.");
  await page.getByRole("combobox", { name: "Dialect" }).selectOption("cckr");
  await ide.run();
  await expect(ide.output).toHaveText("Sold! We have 4294967294 left.");
});

test("a mistake is marked, keeps the program from running, and has a quick fix that can be undone", async ({
  ide,
  page,
}) => {
  await ide.open({ code: mainWith('puts("fixed")') });
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await ide.run();
  await expect(ide.status).toHaveText("Did not compile");

  await ide.terminal.getByRole("button", { name: "main.c:4" }).click();
  await expect(ide.editor).toBeFocused();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.getByRole("listbox", { name: "Action Widget" })).toContainText("semicolon");
  await page.keyboard.press("Enter");
  await expect(ide.code).toContainText('puts("fixed");');
  await expect(page.locator(".squiggly-error")).toHaveCount(0);

  await page.keyboard.press("ControlOrMeta+z");
  await expect(ide.button("1 error")).toBeVisible();
});

test("arguments, environment and compiler options reach the program", async ({ ide, page }) => {
  const code = `#include <stdlib.h>\n${mainWith('printf("%s|%s|%d|%d", argv[2], getenv("WHO"), LEVEL, (char)200);')}`;
  await ide.open({ code });
  await ide.button("Options").click();
  await page.getByRole("textbox", { name: "Arguments" }).fill('one "two words"');
  await page.getByRole("textbox", { name: "Environment" }).fill("WHO=me");
  await page.getByRole("textbox", { name: "Compiler options" }).fill("-DLEVEL=3 -flaot");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Did you mean -float?");
  await page.getByRole("textbox", { name: "Compiler options" }).fill("-DLEVEL=3");
  await page.getByRole("checkbox", { name: "-signed" }).check();
  await ide.run();
  await expect(ide.output).toHaveText("two words|me|3|-56");
});

test("one click in the terminal mends a paste with fences, line numbers and curly quotes", async ({ ide }) => {
  await ide.open({ code: "```c\n1  #include <stdio.h>\n2  int main(void) {\n3      puts(“a – b”);\n4  }\n```\n" });
  await ide.run();
  await ide.button("Clean up the pasted text").click();
  await ide.run();
  await expect(ide.output).toHaveText("a – b");
});
