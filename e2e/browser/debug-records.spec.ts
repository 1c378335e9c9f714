import { expect, expectAccessiblePanel, test } from "./support/test.ts";

const sums = `#include <stdio.h>
int fib(int n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
}
int main(void) {
    int n, sum = 0;
    scanf("%d", &n);
    for (int i = 1; i <= n; i++) {
        sum += fib(i);
        printf("%d ", sum);
    }
    return 0;
}
`;

test("a student follows calls and passes, restarts with the same input, and reloads", async ({ ide, page }) => {
  await ide.open({ code: sums });
  await ide.code.getByText("printf").click();
  await page.keyboard.press("Shift+F9");
  const condition = page.getByRole("textbox", { name: "Condition at main.c:10" });
  await condition.fill("i == 2");
  await page.keyboard.press("Escape");
  await ide.button("Debug").click();
  await page.getByRole("textbox", { name: "Add a watch" }).fill("sum * 100");
  await page.keyboard.press("Enter");
  await ide.button("Continue").click();
  await ide.answer("3");

  await page.getByRole("radio", { name: "Calls" }).click();
  await expect(ide.button("fib(n = 2) returned 1")).toBeVisible();
  await ide.button("fib(n = 3) is still to come").click();
  await expect(ide.button("fib(n = 3) is running")).toBeVisible();
  await page.getByRole("checkbox", { name: "Look ahead" }).check();
  await expect(ide.button("fib(n = 3) is running, and will return 2")).toBeVisible();
  await expectAccessiblePanel(page);

  await page.getByRole("radio", { name: "Loop" }).click();
  await page.getByRole("textbox", { name: "Add a column" }).fill("n - i");
  await page.keyboard.press("Enter");
  const table = page.getByRole("region", { name: "Passes of the loop" });
  await expect(table.getByRole("columnheader")).toHaveText(["After pass", "i", "sum", "n - i", "Output"]);
  await expect(table.getByRole("row").nth(3).getByRole("cell")).toHaveText(["2", "2", "1", "2"]);
  await expectAccessiblePanel(page);
  await table.getByRole("button", { name: "1", exact: true }).click();
  await expect(table.locator("[aria-current] > *")).toHaveText(["1, so far", "1", "0", "2", ""]);

  await ide.code.getByText("return 0").click();
  await page.keyboard.press("End");
  await page.keyboard.type(" ");
  await ide.button("Restart with your edits").click();
  await expect(page.getByText(/^Step 1 of \d+$/)).toBeVisible();
  await ide.button("Restart and type afresh").click();
  await expect(page.getByText(/^Step 1 of \d+\+$/)).toBeVisible();

  await page.reload();
  await ide.button("Debug").click();
  await expect(page.getByRole("region", { name: "Watches" })).toContainText("sum * 100");
  await ide.button("Breakpoints").click();
  await expect(condition).toHaveValue("i == 2");
});
