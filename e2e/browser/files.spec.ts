import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { mainWith } from "./support/programs.ts";
import { expect, test } from "./support/test.ts";

async function drop(page: Page, name: string, bytes: Uint8Array): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, numbers]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(numbers)], name));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

async function downloadedBy(page: Page, action: () => Promise<void>): Promise<Buffer> {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFile(await download.path());
}

test("files are added, renamed, deleted and brought back", async ({ ide, page }) => {
  await ide.open({ code: `#include "answer.h"\n${mainWith('printf("%d", ANSWER);')}` });
  const name = page.getByRole("textbox", { name: "Name" });
  await ide.button("Add a file").click();
  await name.fill("main.c");
  await expect(page.getByRole("dialog")).toContainText('There is already a file named "main.c".');
  await name.fill("wrong name.h");
  await name.press("Enter");
  await ide.replaceCode("#define ANSWER 42\n");
  await expect(ide.button("1 error")).toBeVisible();

  await ide.choose("File actions", "Rename");
  await name.fill("answer.h");
  await name.press("Enter");
  await expect(ide.button("Compiles cleanly")).toBeVisible();

  await ide.choose("File actions", "Delete");
  await expect(ide.tab("answer.h")).toBeHidden();
  await ide.button("Undo").click();
  await ide.run();
  await expect(ide.output).toHaveText("42");
});

test("a program reads dropped data and writes a file, and the project comes back from its zip", async ({
  ide,
  page,
}) => {
  const copier = mainWith(`FILE *in = fopen(argv[1], "rb"), *out = fopen("sum.txt", "w");
    int byte, sum = 0;
    while ((byte = getc(in)) != EOF) sum += byte;
    fprintf(out, "sum %d", sum);
    puts("café");`);
  await ide.open({ code: "", args: ["data.bin"] });
  await drop(page, "main.c", Buffer.from(`\ufeff${copier.replaceAll("\n", "\r\n")}`, "utf16le"));
  await expect(ide.code).toContainText('puts("café");');
  await drop(page, "data.bin", Uint8Array.of(0, 255, 13, 10));
  await expect(page.getByRole("region", { name: "Contents of data.bin" })).toContainText("00 ff 0d 0a");

  const zip = await downloadedBy(page, () => ide.choose("Project", "Download as a zip"));
  await ide.choose("Project", "New program");
  await expect(ide.tab("data.bin")).toBeHidden();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ide.choose("Project", "Open files")]);
  await chooser.setFiles({ name: "project.zip", mimeType: "application/zip", buffer: zip });
  await expect(ide.tab("data.bin")).toBeVisible();

  await ide.run();
  await expect(ide.output).toHaveText("café");
  await ide.terminal.getByRole("tab", { name: "Files" }).click();
  await expect(ide.terminal).toContainText("sum 278");
  expect(String(await downloadedBy(page, () => ide.button("Download").click()))).toBe("sum 278");

  await drop(page, "broken.zip", zip.subarray(0, 50));
  await expect(ide.problem).toHaveText('"broken.zip" was not opened. It is damaged, or is not a zip.');
});
