import { readFile } from "node:fs/promises";
import { expect, type Locator } from "@playwright/test";
import type { Ide } from "./ide.ts";

type Files = Readonly<Record<string, string | Uint8Array>>;

/** The steps of grading a class in the page. */
export class Marking {
  readonly dialog: Locator;
  readonly status: Locator;
  /** The run of the chosen cell. */
  readonly run: Locator;

  constructor(private readonly ide: Ide) {
    this.dialog = ide.page.getByRole("dialog", { name: /^(Grade a class|Marks)/ });
    this.status = this.dialog.getByRole("status");
    this.run = this.dialog.getByRole("region", { name: "The run" });
  }

  async open(): Promise<void> {
    await this.ide.choose("Project", "Grade a class…");
    await expect(this.dialog).toBeVisible();
  }

  async chooseSaved(title: string): Promise<void> {
    await this.dialog.getByRole("list", { name: "Your saved exercises" }).getByRole("button", { name: title }).click();
  }

  chooseExerciseFile(yaml: string): Promise<void> {
    return this.give("Choose its file…", { "exercise.yaml": yaml });
  }

  addFiles(files: Files): Promise<void> {
    return this.give("Choose files…", files);
  }

  pasteLinks(text: string): Promise<void> {
    return this.dialog.getByRole("textbox", { name: "paste the students' links" }).fill(text);
  }

  /** Waits until all are graded. */
  async grade(): Promise<void> {
    await this.ide.button("Grade").click();
    await expect(this.ide.button("Export")).toBeEnabled();
  }

  row(name: string): Locator {
    return this.dialog.getByRole("row").filter({ has: this.ide.page.getByRole("rowheader", { name }) });
  }

  async exported(format: "CSV" | "JSON" | "Gradescope"): Promise<Buffer> {
    const { page } = this.ide;
    const download = page.waitForEvent("download");
    await this.ide.button("Export").click();
    await page.getByRole("menuitem", { name: new RegExp(`^${format}`) }).click();
    return readFile(await (await download).path());
  }

  private async give(button: string, files: Files): Promise<void> {
    const [chooser] = await Promise.all([this.ide.page.waitForEvent("filechooser"), this.ide.button(button).click()]);
    await chooser.setFiles(
      Object.entries(files).map(([name, data]) => ({ name, mimeType: "", buffer: Buffer.from(data) })),
    );
  }
}
