import { expect, test } from "./support/test.ts";

const files = [
  {
    name: "main.c",
    text: '#include <stdio.h>\n#include "shape.h"\nint main(void){struct box b={1,2};\nprintf("%ld",area(&b));\n\nreturn 0;}\n',
  },
  { name: "shape.h", text: "struct box { char width; long height; };\nlong area(struct box *shape);\n" },
  {
    name: "shape.c",
    text: '#include "shape.h"\nlong area(struct box *shape) { return shape->width * shape->height; }\n',
  },
];

test("the editor explains, completes, renames, navigates and formats", async ({ ide, page }) => {
  const { keyboard } = page;
  const word = (text: string) => ide.code.getByText(text, { exact: true }).first();
  const wasmRequests: string[] = [];
  page.context().on("request", (request) => request.url().endsWith(".wasm") && wasmRequests.push(request.url()));
  await ide.open({ files, flags: ["-64"], cursor: files[0].text.indexOf("\nreturn") });

  await word("box").hover();
  await expect(page.getByRole("row", { name: "1 7 bytes padding" })).toBeVisible();

  await ide.editor.focus();
  await keyboard.type("b.he");
  await expect(page.locator(".suggest-widget")).toContainText("long height");
  await keyboard.press("Tab");
  await keyboard.type("=area(");
  await expect(page.locator(".parameter-hints-widget")).toContainText("long area(struct box *shape)");
  await keyboard.type("&b);");
  await expect(ide.code).toContainText("b.height=area(&b);");

  for (const _ of "a(&b);") await keyboard.press("ArrowLeft");
  await keyboard.press("F2");
  await expect(page.getByRole("textbox", { name: /^Rename/ })).toBeFocused();
  await keyboard.type("surface\n");
  await expect(page.getByText("Also renamed in shape.c, shape.h.")).toBeVisible();

  expect(wasmRequests).toEqual([]);
  await keyboard.press("Shift+Alt+F");
  await expect(ide.code).toContainText("b.height = surface(&b);");

  await keyboard.press("Shift+F12");
  await expect(page.getByRole("treeitem", { name: /shape\.h/ })).toBeVisible();
  await keyboard.press("Escape");
  await keyboard.press("F12");
  await expect(ide.tab("shape.c")).toHaveAttribute("aria-selected", "true");
  await ide.choose("File actions", "Show conversions");
  await expect(ide.code).toContainText("(long)(int)shape->width");
  await ide.run();
  await expect(ide.output).toHaveText("2");

  await ide.tab("main.c").click();
  await ide.code.getByText("<stdio.h>").click({ position: { x: 110, y: 8 } });
  await keyboard.press("F12");
  await expect(ide.code).toContainText("typedef long fpos_t;");
});
