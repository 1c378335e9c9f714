import type { Page } from "@playwright/test";
import { expect, expectAccessible, expectAccessiblePanel, test } from "./support/test.ts";

const list = `#include <stdio.h>
#include <stdlib.h>
struct node { int value; struct node *next; };
int main(void) {
    struct node *head = NULL, *fresh;
    int n;
    while (scanf("%d", &n) == 1 && n != 0) {
        fresh = malloc(sizeof *fresh);
        fresh->value = n;
        fresh->next = head;
        head = fresh;
        printf("added %d\\n", n);
    }
    head = fresh = head->next;
    return 0;
}
`;

const pictureOn = (page: Page) => page.getByRole("region", { name: "Picture of memory" });
const blocksOn = (page: Page) =>
  pictureOn(page)
    .getByRole("listitem")
    .filter({ hasText: /^(Leaked b|B)lock/ });

test("a student steps back and forth through a linked list, and shares a step", async ({ ide, page }) => {
  const [picture, blocks] = [pictureOn(page), blocksOn(page)];
  await ide.open({ code: list });
  await ide.code.getByText("printf").click();
  await page.keyboard.press("Shift+F9");
  await page.getByRole("textbox", { name: "Condition at main.c:12" }).fill("head->value == 30");
  await page.keyboard.press("Escape");

  await ide.button("Debug").click();
  await expect(picture).toContainText("main: no variables");
  await ide.button("Continue").click();
  await expect(ide.terminal.getByRole("textbox")).toBeFocused();
  await ide.paste("10\n20\n30\n");
  await expect(blocks).toHaveText([/value = 10, next = NULL/, /value = 20/, /value = 30/]);
  await expect(picture.locator("path[marker-end]")).toHaveCount(4);
  await page.getByRole("textbox", { name: "Add a watch" }).fill("head->next->value + EXIT_SUCCESS");
  await page.keyboard.press("Enter");
  const watches = page.getByRole("region", { name: "Watches" });
  await expect(watches).toContainText("20");
  await expectAccessible(page);

  await ide.button("Step back").click();
  await expect(watches).toContainText("10");
  await page.keyboard.press("Alt+F11");
  await expect(blocks.last()).toContainText("next = unset");
  await page.getByRole("slider", { name: "Step" }).fill("1");
  await expect(blocks).toHaveCount(0);
  await expect(ide.output).toHaveText("");

  await ide.button("Continue").click();
  await expect(ide.output).toHaveText("10 added 10 20 added 20 30");
  await page.keyboard.press("F5");
  await ide.answer("0");
  await expect(page.getByText("ended with status 0")).toBeVisible();
  await ide.button("Step back").click();
  await expect(blocks.filter({ hasText: "Leaked" })).toHaveText([/value = 30/]);

  await page.getByRole("radio", { name: "Variables" }).click();
  await expectAccessiblePanel(page);
  await ide.button("Run back to the last change of head").click();
  await expect(page.getByText("Next: head = fresh = head->next;")).toBeVisible();

  await ide.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(ide.status).toHaveText("");
  await page.getByRole("button", { name: /^Go to step \d+$/ }).click();
  await expect(page.getByText("Next: head = fresh = head->next;")).toBeVisible();
  await expect(watches).toContainText("20");
});

test("a finding of Check opens at its moment, a hover shows a value, and a long run can be paused", async ({
  ide,
  page,
}) => {
  await ide.open({
    code: "int main(void) {\n  int row[3], index;\n  for (index = 0; ; index++)\n    row[index < 4 ? index : 0] = 7;\n}\n",
  });
  await ide.button("Check").click();
  await ide.button("Open in the debugger").click();
  await expect(page.getByRole("status").filter({ hasText: "This step goes wrong" })).toContainText(
    "Index 3 is past the end",
  );
  await expect(pictureOn(page)).toContainText("{7, 7, 7}");
  await ide.code
    .getByText("index")
    .nth(1)
    .hover({ position: { x: 24, y: 8 } });
  await expect(page.locator(".monaco-hover").first()).toContainText("index = 3");

  await page.getByRole("combobox", { name: "Size of a step" }).selectOption("By instruction");
  await expect(page.getByRole("region", { name: "Registers" })).toContainText("$sp");
  await expectAccessiblePanel(page);
  await ide.replaceCode("int main(void) { unsigned n = 0; for (;;) n++; }");
  await ide.button("Restart with your edits").click();
  await expect(page.getByText("Next: unsigned n = 0")).toBeVisible();
  await ide.button("Continue").click();
  await ide.button("Pause").click();
  await expect(page.getByText(/^Step \d+,\d{3}/)).toBeVisible();
  await ide.button("Stop").click();
  await expect(page.getByRole("region", { name: "Debugger" })).toBeHidden();
});
