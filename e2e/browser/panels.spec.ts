import type { Page } from "@playwright/test";
import { expect, expectAccessiblePanel, test } from "./support/test.ts";

const signs = `#include <stdio.h>
#define LIMIT 2
unsigned short small = 3, large = 5;
int main()
{
    double d = small - large;
    short total = 0;
    total += LIMIT;
    printf("%.0f\\n", d);
    return 0;
}
`;

const selected = (page: Page, role: "option" | "treeitem") =>
  page.getByRole("tabpanel").getByRole(role, { selected: true });

test("Promotions draws both dialects, follows the list and the cursor, and shows values on request", async ({
  ide,
  page,
}) => {
  await ide.open({ code: signs, panel: "promotions" });
  const [here, other] = ["-xansi", "-cckr"].map((flag) => page.getByRole("region", { name: `Under ${flag}` }));
  await expect(page.getByRole("heading", { name: "small - large" })).toBeVisible();
  await expect(here).toContainText(/small and large become int.*Manual 5\.6\.1.*subtracts in int.*stored in d/);
  await expect(other).toContainText("subtracts in unsigned int");
  await expect(other).not.toContainText("4294967294");

  await ide.button("Show values").click();
  await expect(other).toContainText("4294967294.0");
  await expect(here.getByRole("img", { name: "fffffffe" })).toBeVisible();
  await expectAccessiblePanel(page);

  await page.getByRole("option", { name: /total.*short → int/ }).click();
  await expect(here).toContainText(/integer promotion.*assignment.*stored back in total/);
  await expect(page.getByText(/^Line 8,/)).toBeVisible();

  await ide.code.getByText("large").last().click();
  await expect(page.getByRole("heading", { name: "small - large" })).toBeVisible();
});

test("a link opens on the same evaluation on a phone, and its numbers and rules are in full view", async ({
  ide,
  page,
}) => {
  const code = `int main()
{
    unsigned long big;
    long long debt = -3, sum;
    for (big = -1; big > -5; big--)
        sum = big * debt;
    return 0;
}
`;
  const cursor = code.indexOf("big * debt");
  const columns = page.getByRole("region", { name: /^Under / });
  const expectWholeNumbers = async () => {
    const numbers = await columns.getByText(/^\d{20}$/).evaluateAll((all) =>
      all.map((number) => {
        const [own, box] = [number, number.closest("div, h3") ?? number].map((each) => each.getBoundingClientRect());
        return number.getClientRects().length === 1 && own.left >= box.left && own.right <= box.right;
      }),
    );
    expect(new Set(numbers)).toEqual(new Set([true]));
  };
  await ide.open({ code, flags: ["-64"], panel: "promotions", cursor, selectionEnd: cursor + "big * debt".length });
  await ide.button("Show values").click();
  await ide.button("Later evaluation").click();
  await expect(columns.first()).toContainText("18446744073709551614");
  await expectWholeNumbers();
  await expect(columns.first().getByText(/both become unsigned/)).toBeInViewport({ ratio: 1 });
  await expect(columns.last().getByText(/ranks higher/)).toBeInViewport({ ratio: 1 });

  await page.getByRole("radio", { name: "All rules" }).check();
  await page.getByRole("searchbox", { name: "Find a rule" }).fill("K&R usual arithmetic conversions");
  await ide.button("Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  const phone = await page.context().newPage();
  await phone.setViewportSize({ width: 390, height: 720 });
  await phone.goto(link);
  await expect(phone.getByRole("heading", { name: /^A long beside an unsigned/ })).toBeVisible();
  await phone.getByRole("radio", { name: "This file" }).check();
  await expect(phone.getByText("Press Show values to see evaluation 2.")).toBeVisible();
  await phone.getByRole("button", { name: "Show values" }).click();
  await expect(phone.getByText("Evaluation 2 of 4.")).toBeVisible();
  await phone.getByRole("button", { name: "Code", exact: true }).click();
  await expect(phone.getByRole("textbox", { name: /^Code editor/ })).toBeVisible();
});

test("Tokens, AST and Assembly follow the editor and the keyboard", async ({ ide, page }) => {
  await ide.open({ code: signs, panel: "tokens", cursor: signs.indexOf("LIMIT;") });
  await expect(selected(page, "option")).toContainText(/number.*2.*from LIMIT/);
  await page.getByRole("listbox", { name: "Tokens" }).press("ArrowUp");
  await expect(selected(page, "option")).toContainText("+=");
  await expectAccessiblePanel(page);

  await ide.tab("AST").click();
  const tree = page.getByRole("tree");
  await expect(tree).toContainText("implicit: integer promotion");
  await tree.getByRole("treeitem", { name: /function definition/ }).click();
  await tree.press("ArrowLeft");
  await expect(selected(page, "treeitem")).toHaveAttribute("aria-expanded", "false");
  await expect(tree).not.toContainText("integer promotion");
  await tree.press("ArrowRight");
  await tree.press("ArrowRight");
  await expect(selected(page, "treeitem")).toContainText("block");
  await expectAccessiblePanel(page);

  await ide.tab("Assembly").click();
  await page.getByRole("option", { name: /^subu/ }).first().click();
  await expect(page.getByText(/^subu: /)).toBeVisible();
  await expect(page.getByText(/^Line 6,/)).toBeVisible();
  await page.getByRole("radio", { name: "-O2" }).check();
  await expect(page.getByText(/fewer than at -O0/)).toBeVisible();
  await expectAccessiblePanel(page);

  await ide.editor.press("ControlOrMeta+End");
  await page.keyboard.insertText("void late(int n) { late(n * 7, ); }");
  await expect(page.getByText("Old listing.")).toBeVisible();
  await expect(page.getByRole("listbox", { name: "MIPS assembly" })).toContainText("main:");
  await ide.tab("AST").click();
  await tree.press("End");
  await expect(tree).toContainText(/unreadable expression.*late.*binary operator.*7/s);
});

test("a long list draws only the rows in sight", async ({ ide, page }) => {
  await ide.open({ code: `int row[] = {\n${"1, 2, 3, 4, 5,\n".repeat(1000)}};`, panel: "tokens" });
  const list = page.getByRole("listbox", { name: "Tokens" });
  await list.press("End");
  await expect(selected(page, "option")).toContainText("1002:2");
  expect(await list.getByRole("option").count()).toBeLessThan(80);
});

test("broken code is still explained, and a diagnostic leads to its fix", async ({ ide, page }) => {
  await ide.open({ code: signs.replace("= 0;", "= 0"), panel: "promotions" });
  await expect(page.getByRole("heading", { name: "small - large" })).toBeVisible();
  await ide.tab("Assembly").click();
  await ide.button("Show the errors").click();

  const message = page.getByRole("list", { name: "Messages" }).getByRole("listitem");
  await message.getByRole("button", { name: /main\.c:7:/ }).click();
  await expect(ide.editor).toBeFocused();
  await message.getByRole("button", { name: "Explain" }).click();
  await expect(message.getByRole("figure")).toHaveCount(2);
  await expectAccessiblePanel(page);
  await message.getByRole("button", { name: /^(Add|Insert)/ }).click();
  await expect(page.getByText("No problems found")).toBeVisible();
});

test("Compare runs only on a click, names the cause, and its edit makes both agree", async ({ ide, page }) => {
  await ide.open({ code: signs, panel: "compare" });
  const report = page.getByRole("region", { name: "Comparison" });
  await expect(report).toContainText(/Nothing has been run yet.*main\.c:6/);
  await expect(report).not.toContainText("4294967294");

  await ide.button("Try both").click();
  await expect(report.getByRole("table", { name: "Outputs" })).toContainText(/4294967294.*-2/s);
  await expect(report).toContainText(/The first value that differs, on line 6.*changes a value/s);
  await expectAccessiblePanel(page);

  await expect(report.getByRole("article", { name: "Keep what -cckr does" })).toContainText("4294967294");
  await report.getByRole("article", { name: "Keep what -ansi does" }).getByRole("button", { name: "Apply" }).click();
  await expect(ide.code).toContainText("(int)(small - large)");
  await expect(report.getByRole("status")).toContainText("behaves the same");

  await page.getByRole("combobox", { name: "What to set side by side" }).selectOption("Options of your own");
  await page.getByRole("textbox", { name: "Right side" }).fill("-c99 -64");
  await expect(report.getByRole("status")).toContainText(/-cckr and -c99 -64/);
});

test("the reference has a grid for each mode, and opens a rule's witness", async ({ ide, page }) => {
  await ide.open({ code: signs, panel: "promotions" });
  await page.getByRole("radio", { name: "Type grid" }).check();
  await page.getByRole("combobox", { name: "Mode" }).selectOption("-cckr");
  await expect(
    page
      .getByRole("row", { name: /^float/ })
      .getByRole("cell")
      .first(),
  ).toHaveAccessibleName("double, but float under -ansi");

  await page.getByRole("radio", { name: "All rules" }).check();
  await page.getByRole("searchbox", { name: "Find a rule" }).fill("trigraph");
  await page.getByRole("button", { name: /^Open example: Trigraphs/ }).click();
  await expect(ide.code).toContainText("??");
  await ide.button("Try both").click();
  await expect(page.getByText("changes behaviour").first()).toBeVisible();
});
