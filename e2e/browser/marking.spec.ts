import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readExercises } from "../../app/work/exercise-file.ts";
import { encodeLink } from "../../app/work/link.ts";
import { handedIn, workForStudents } from "../../app/work/sheet.ts";
import { Marking } from "./support/marking.ts";
import { expect, expectAccessible, test } from "./support/test.ts";

const yaml = `title: Double it
mostInstructions: 1000000
files:
  twice.c: "int main(void) { return 0; }"
task:
  text: Read a number and print twice that.
  checks:
    - { name: Two, stdin: 2, stdout: 4 }
    - { name: Five, stdin: 5, stdout: 10, points: 2, hidden: true }
`;
const [exercise] = readExercises(yaml);

const answer = (body: string) =>
  `#include <stdio.h>\nint main(void)\n{\n    int n;\n    scanf("%d", &n);\n    ${body}\n    return 0;\n}\n`;
const right = answer('printf("%d\\n", 2 * n);');
const squares = answer('printf("%d\\n", n * n);');
const zipOf = (text: string) => zipSync({ "lab/twice.c": strToU8(text) });

const classZip = zipSync({
  "ada.zip": zipOf(right),
  "bjørn.zip": zipOf(squares),
  "cy.zip": zipOf(answer("for (;;) ;")),
  "di.zip": strToU8("This is no zip."),
});
const links = ["Eve", "=Fay"]
  .map((student) => {
    const link = encodeLink(handedIn({ files: [{ name: "twice.c", text: squares }] }, exercise, student));
    return `${student.at(-1)}@example.edu https://example.edu/prism/${link}\n`;
  })
  .join("");

test("a class is graded as the command grades it, and a failing run opens without loss", async ({ ide, page }) => {
  const marking = new Marking(ide);
  await ide.open();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ide.choose("Project", "Open files or a zip")]);
  await chooser.setFiles({ name: "class.zip", mimeType: "application/zip", buffer: Buffer.from(classZip) });
  await expect(marking.dialog).toContainText("class.zip");

  const studentsLink = encodeLink(workForStudents({ exercises: [exercise] }));
  await page.getByRole("textbox", { name: "link that you gave" }).fill(ide.address + studentsLink);
  await ide.button("Use link").click();
  await expect(marking.dialog).toContainText("lacks 1 hidden check");
  await ide.button("Change").click();
  await marking.chooseExerciseFile(yaml.replace("stdout: 4", "stdot: 4"));
  await expect(marking.dialog.getByRole("alert")).toContainText("Line 8");
  await marking.chooseExerciseFile(yaml);
  await marking.pasteLinks(links);
  await marking.grade();
  await expect(marking.status).toHaveText("Graded 5 submissions. The mean is 1.2 of 3. Another 1 could not be graded.");
  await expect(marking.row("di.zip")).toContainText("It cannot be opened.");
  await expect(marking.dialog.getByRole("region", { name: "Commonest failures" })).toContainText("Five4 failed");

  const paths = Object.entries({ "exercise.yaml": yaml, "class.zip": classZip, "links.txt": links }).map(
    ([name, data]) => {
      writeFileSync(test.info().outputPath(name), data);
      return test.info().outputPath(name);
    },
  );
  const command = spawnSync(process.execPath, ["dist/cli/cprism.cjs", "grade", "--format=json", ...paths]);
  expect(String(await marking.exported("JSON"))).toBe(String(command.stdout));
  expect(String(await marking.exported("CSV"))).toMatch(/^\uFEFFname,.*\nbjørn.zip,,1,3,1,0,\n.*,'=Fay,1,3/s);
  const results = unzipSync(await marking.exported("Gradescope"));
  expect(Object.keys(results)).toHaveLength(6);
  expect(JSON.parse(strFromU8(results["ada/results.json"])).score).toBe(3);

  await ide.button("Score").click();
  await expect(marking.dialog.getByRole("rowheader").last()).toHaveText("ada.zip");
  await marking.row("bjørn").getByRole("button", { name: "Five: failed" }).click();
  await expect(marking.run).toContainText(/Input.*5.*Expected.*10.*25.*n \* n/s);
  await expectAccessible(page, '[role="dialog"]');
  await ide.button("Debug this check").click();
  await expect(ide.code).toContainText("n * n");
  await ide.button("Back to the marks").click();
  await marking.row("cy.zip").getByRole("button", { name: "Two: failed" }).click();
  await expect(marking.run).toContainText("for (;;)");
  await ide.button("Open in the editor").click();
  await expect(ide.code).toContainText("for (;;)");
  await ide.choose("Project", "Drafts");
  await expect(page.getByRole("dialog")).toContainText("No drafts");
});
