import { expect, test } from "./support/test.ts";

const reader = `#include <stdio.h>
int main(void)
{
    unsigned short kind;
    FILE *picture = tmpfile();
    fputs("BM", picture);
    rewind(picture);
    fread(&kind, sizeof kind, 1, picture);
    puts(kind == 0x4d42 ? "a good picture" : "not a BMP");
    return 0;
}
`;

const factorial = `#include <stdio.h>
int main(void)
{
    long product = 1;
    for (int n = 1; n <= 20; n++) product *= n;
    printf("%ld\\n", product);
    return 0;
}
`;

test("a program that leans on a PC is told so, one click switches, and only new projects remember", async ({
  ide,
  page,
}) => {
  const abi = page.getByRole("combobox", { name: "ABI" });
  await ide.open({ code: reader, panel: "compare" });
  await page.getByRole("combobox", { name: "What to set side by side" }).selectOption("SGI and PC");
  await ide.button("Try both").click();
  await expect(page.getByRole("region", { name: "Comparison" })).toContainText(/getc\(picture\).*order of the bytes/s);

  await ide.run();
  await expect(ide.output).toContainText("not a BMP");
  await expect(ide.terminal).toContainText("not that of a BMP file");
  await ide.button("Switch to -pc and run again").click();
  await expect(ide.output).toContainText("a good picture");
  await expect(abi).toHaveValue("pc");

  await ide.open({ code: factorial });
  await expect(abi).toHaveValue("n32");
  await ide.choose("Project", "New program");
  await expect(abi).toHaveValue("pc");

  await ide.open({ code: factorial });
  await ide.button("Check").click();
  await ide.button("Switch to -pc and check again").click();
  await expect(ide.output).toContainText("2432902008176640000");

  await ide.open({ code: `#ifndef __linux__\n#error Linux only\n#endif\n${factorial}` });
  await expect(abi).toHaveValue("n32");
  await ide.run();
  await ide.terminal.getByRole("button", { name: "Switch to the PC target" }).click();
  await expect(ide.terminal).toContainText("No errors are left");
});
