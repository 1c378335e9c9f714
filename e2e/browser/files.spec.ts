import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { studentZips, zipOf } from "../programs/support/zips.ts";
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

test("students' zips open and run, and of several programs the open or the chosen one runs", async ({ ide, page }) => {
  const runs = async (output: string) => {
    await ide.run();
    await expect(ide.output).toHaveText(output);
  };
  await ide.open();
  for (const zip of Object.values(studentZips)) {
    await drop(page, "lab.zip", zip);
    await expect(ide.output).toHaveText("");
    await expect(ide.code).toContainText('printf("%d"');
    await runs("42");
  }

  const program = (name: string) => `int twice(int);\n${mainWith(`printf("${name} %d", twice(N));`)}`;
  const helper = "/* Has no main(). */ int twice(int n) { return 2 * n; }";
  const Makefile = "a: a.c twice.c\n\tcc -DN=1 $^\nb: b.c twice.c\n\tcc -DN=2 $^\n";
  await drop(
    page,
    "two.zip",
    zipOf({ "a.c": program("a"), "b.c": program("b"), "twice.c": helper, Makefile, "a.o": "" }),
  );
  await expect(page.getByRole("complementary", { name: "Notices" })).toContainText(/"a.o" is left out.*-DN=1 is taken/);
  await runs("a 2");
  await ide.tab("b.c").click();
  await runs("b 4");
  await ide.tab("twice.c").click();
  await runs("b 4");
  await page.getByRole("combobox", { name: "Program" }).selectOption("a.c");
  await ide.tab("b.c").click();
  await runs("a 2");
  await ide.expectSaved();
  await page.reload();
  await ide.tab("b.c").click();
  await expect(page.getByRole("region", { name: "About this file" })).toContainText("The open file is not compiled");
  await runs("a 2");
});

test("C under another name and in another encoding is compiled on request, and its pictures are shown", async ({
  ide,
  page,
}) => {
  const painter = mainWith(`fputs("P3 1 1 255 255 0 0", fopen("red.ppm", "w"));
    puts("P1 # \xcf\xf0\xe8\xe2\xe5\xf2");
    printf("2 1 1 0");`).replace("P1 #", "P1\\n#");
  await ide.open({ code: mainWith('puts("old");') });
  await drop(page, "PROG1.C", Buffer.from(painter, "latin1"));
  await expect(ide.code).toContainText("Привет");
  await ide.run();
  await expect(ide.terminal).toContainText('"PROG1.C" is not compiled');
  await ide.button("Compile as C").click();
  const encoding = page.getByRole("combobox", { name: "Encoding" });
  await encoding.selectOption("gbk");
  await expect(ide.code).not.toContainText("Привет");
  await encoding.selectOption("windows-1251");
  await ide.run();
  await expect(ide.output).toContainText("Привет");

  const pictures = page.getByRole("region", { name: "Pictures" });
  await expect(pictures).toContainText("Standard output2 × 1");
  await pictures.getByRole("button", { name: "red.ppm" }).click();
  const canvas = page.getByRole("img", { name: "The picture in red.ppm" });
  const pixel = (element: HTMLCanvasElement) => [...(element.getContext("2d")?.getImageData(0, 0, 1, 1).data ?? [])];
  expect(await canvas.evaluate(pixel)).toEqual([255, 0, 0, 255]);
});
