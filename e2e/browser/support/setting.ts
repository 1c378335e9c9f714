import { expect, type Locator } from "@playwright/test";
import type { Ide } from "./ide.ts";

/** A program that prints the sum of two numbers, if `sum` is `a + b`. */
export const sumProgram = (sum: string): string => `#include <stdio.h>

int main(void)
{
    int a, b;
    scanf("%d %d", &a, &b);
    printf("%d\\n", ${sum});
    return 0;
}
`;

/** The form in which a teacher sets an exercise. */
export class SettingForm {
  readonly dialog: Locator;

  constructor(private readonly ide: Ide) {
    this.dialog = ide.page.getByRole("dialog", { name: "Set an exercise" });
  }

  field(name: string): Locator {
    return this.dialog.getByRole("textbox", { name, exact: true });
  }

  async press(name: string): Promise<void> {
    await this.dialog.getByRole("button", { name, exact: true }).click();
  }

  /**
   * Sets "Add two numbers", and gives the students' link. The check "Small" (2 + 3) is worth 1 point, and the hidden
   * "Negative" (-7 + 3) is worth 2. The form stays open on its last step.
   */
  async setSum(): Promise<string> {
    await this.ide.open({ code: sumProgram("a + b") });
    await this.ide.choose("Project", "Set an exercise…");
    await this.dialog.getByRole("button", { name: "Start from this program" }).click();
    await this.field("Title").fill("Add two numbers");
    await this.field("Task").fill("Read two numbers with `scanf`, and print their **sum**.");
    await this.press("Checks");
    await this.field("Name").fill("Small");
    await this.field("Input").fill("2 3");
    await this.press("Add a check");
    await this.field("Name").fill("Negative");
    await this.field("Input").fill("-7 3");
    await this.field("Points").fill("2");
    await this.dialog.getByLabel("Hidden from students").check();
    await this.press("Record all outputs");
    await expect(this.field("Expected output")).toHaveValue("-4\n");
    await this.press("Get the link");
    await expect(this.dialog).toContainText("Your solution passes all 2 checks. The starter passes none.");
    return this.field("Link for students").inputValue();
  }

  /** The teacher's own copy. Gives the path of the file. */
  async saveAsYaml(): Promise<string> {
    const download = this.ide.page.waitForEvent("download");
    await this.press("More");
    await this.ide.page.getByRole("menuitem", { name: "Save as YAML" }).click();
    return (await download).path();
  }
}
