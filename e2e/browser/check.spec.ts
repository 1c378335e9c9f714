import { expect, test } from "./support/test.ts";

const code = `#include <stdio.h>
int scores[4];
void award(int player) {
    scores[player] = 1;
}
int main(void) {
    int player;
    while (scanf("%d", &player) == 1 && player != 0) award(player);
    return 0;
}
`;

test("a crash is repeated under Check with the typed input, and a clean run says so", async ({ ide, page }) => {
  await ide.open({ code });
  await ide.run();
  await ide.answer("2");
  await expect(ide.output).toHaveText("2");
  await ide.answer("50000000");
  await expect(ide.status).toHaveText("Crashed with SIGSEGV");

  await ide.button("Find the cause").click();
  const report = ide.terminal.getByRole("alert");
  await expect(report).toContainText('Index 50000000 is past the end of "scores", which has 4 elements.');
  await expect(ide.output).toHaveText("2 50000000");
  await expect(report.getByRole("list", { name: "Call stack" })).toContainText(
    /award\(player = 50000000\).*called by main at main.c:8/,
  );
  await expect(report.getByRole("list", { name: "Values" })).toContainText("scores = {0, 0, 1, 0}");
  await report.getByRole("button", { name: "main.c:2" }).click();
  await expect(page.getByText(/Ln 2\b|Line 2\b/)).toBeVisible();

  await ide.button("Check").click();
  await ide.answer("3 0");
  await expect(report).toContainText(/No faults found.*Other input was not tried/);
  await expect(ide.status).toHaveText("Exited with status 0");
});
