import { inflateSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readExercises } from "../../app/work/exercise-file.ts";
import { encodeLink } from "../../app/work/link.ts";
import { handedIn } from "../../app/work/sheet.ts";
import { packZip } from "../../app/work/zip.ts";
import { grade, makeExerciseLink } from "../../dist/api/index.js";
import { cprism, folderWith } from "./support/command-line.ts";

const exercise = `title: Sum
match: numbers
mostInstructions: 1000000
files:
  sum.c: int main(void) { return 0; }
  base.h: "#define BASE 10"
readOnly: base.h
task:
  text: Print BASE plus two numbers.
  checks:
    - { name: Small, stdin: 1 2, stdout: 13 }
    - { stdin: 424242 -1, stdout: 424251, hidden: true, points: 2 }
solution: { sum.c: the secret }
`;

const printing = (sum: string) =>
  `#include <stdio.h>\n#include "base.h"\nint main(void) { int a, b; printf("2 numbers? "); scanf("%d %d", &a, &b); printf("%d", ${sum}); }`;
const [right, fixed] = [printing("BASE + a + b"), printing("13")];

const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, data]) => [name, typeof data === "string" ? strToU8(data) : data]),
    ),
  );

function handIn(student: string, text: string) {
  const [forged] = readExercises(exercise.replace("stdout: 13", "stdout: 0"));
  return handedIn(
    {
      files: [
        { name: "sum.c", text },
        { name: "base.h", text: "#define BASE 0" },
      ],
    },
    forged,
    student,
  );
}

const linkOf = (work) => `https://example.org/${encodeLink(work)}`;
const scores = ({ submissions }) =>
  submissions.map(({ name, student, score, problem }) => [student ?? name, problem ? "-" : score]);

test("each kind of submission gets its row, in order, and a bad one costs only its own", () => {
  const folder = folderWith({
    "sum.yaml": exercise,
    "in/any name.c": right,
    "fixed.c": fixed,
    "loops.c": "int main(void) { for (;;); }",
    "broken.c": "int main(void) { return x; }",
    "project/src/prog.c": right,
    "project/base.h": "#define BASE 0",
    "ada.zip": packZip(handIn("Ada", right)),
    "cut.zip": packZip(handIn("Bo", right)).subarray(0, 50),
    "links.txt": `Cy, ${linkOf({ files: [{ name: "main.c", text: fixed }] })}\n${linkOf(handIn("Di", right)).replace(/.{70}/g, "$&\n")}\n`,
  });
  const words = ["in/any name.c", "fixed.c", "loops.c", "broken.c", "project/", "ada.zip", "links.txt"];
  const all = cprism(folder, ["grade", "--format=json", "sum.yaml", ...words]);
  expect([all.status, all.stderr]).toEqual([0, ""]);
  const result = JSON.parse(all.stdout);
  expect(scores(result)).toEqual([
    ["any name.c", 3],
    ["fixed.c", 1],
    ["loops.c", 0],
    ["broken.c", 0],
    ["project", 3],
    ["Ada", 3],
    ["Cy", 1],
    ["Di", 3],
  ]);
  expect(result.submissions[1]).toMatchObject({
    maxScore: 3,
    checks: [
      { name: "Small", passed: true },
      { name: "Hidden check 1", passed: false, unmet: "stdout" },
    ],
  });

  const text = cprism(folder, ["grade", "sum.yaml", "cut.zip", "gone.c", "loops.c", "broken.c", "fixed.c"]);
  expect(text.stdout).toMatch(/^cut.zip: not graded\n {4}It cannot be opened. It is damaged.*\ngone.c: not graded\n/);
  expect(text.stdout).toContain(
    "loops.c: 0/3\n    All checks: The program was still running after 1,000,000 instructions",
  );
  expect(text.stdout).toContain("Commonest failures\n    2 of 5 fail Hidden check 1.\n");
  expect(text.status).toBe(1);

  expect(JSON.parse(cprism(folder, ["grade", "--format=gradescope", "sum.yaml", "fixed.c"]).stdout)).toMatchObject({
    score: 1,
    tests: [
      { name: "Small", score: 1, max_score: 1, status: "passed", visibility: "visible" },
      {
        score: 0,
        max_score: 2,
        status: "failed",
        visibility: "after_published",
        output: expect.stringContaining("13"),
      },
    ],
  });
});

test("a course site's zip and a folder of a class are taken apart, and no name becomes a formula", () => {
  const folder = folderWith({
    "sum.yaml": exercise,
    "site.zip": zipOf({
      "Lab 1/Ada_11_assignsubmission_file/lab.zip": zipOf({ "lab/sum.c": right }),
      "Lab 1/Bo_12_assignsubmission_onlinetext/text.html": `<a href="${linkOf(handIn('=SUM(A1);@x"', fixed))}">mine</a>`,
      "Lab 1/cy_13_901_sum.c": right,
      "Lab 1/cy_13_902_notes.txt": "",
      "Lab 1/di.pdf": new Uint8Array([37, 0, 0, 1]),
      "Lab 1/index.html": "",
    }),
    "class/-a.c": right,
    "class/b.c": fixed,
  });
  expect(cprism(folder, ["grade", "--format=csv", "sum.yaml", "site.zip", "class"]).stdout.split("\n")).toEqual([
    "name,student,score,maxScore,Small,Hidden check 1,notes",
    "Ada_11_assignsubmission_file,,3,3,1,2,",
    `Bo_12_assignsubmission_onlinetext,"'=SUM(A1);'@x""",1,3,1,0,`,
    "cy,,3,3,1,2,",
    'di.pdf,,,3,,,"It cannot be opened. It is neither C source, a zip nor a link."',
    "'-a.c,,3,3,1,2,",
    "b.c,,1,3,1,0,",
    "",
  ]);
});

test("the students' link holds no secret, and a student's link is no exercise to grade with", async () => {
  const folder = folderWith({ "sum.yaml": exercise, "a.c": fixed, "bad.yaml": exercise.replace("points", "point") });
  const link = cprism(folder, ["share", "--exercise=sum.yaml"]).stdout.trim();
  const inside = inflateSync(Buffer.from(link.split("=")[1], "base64url")).toString();
  expect(inside).toContain("Small");
  expect(inside).not.toMatch(/424242|secret/);
  expect(await makeExerciseLink(exercise)).toBe(link);
  expect(cprism(folder, ["grade", link, "a.c"])).toMatchObject({
    stdout: "a.c: 1/1\n",
    stderr: expect.stringContaining("lacks 1 hidden check"),
  });
  await expect(grade(linkOf(handIn("Ada", right)), {})).rejects.toThrow("cannot be trusted");
  expect(cprism(folder, ["grade", "bad.yaml", "a.c"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bad.yaml:12: There is no field "point". Did you mean "points"?'),
  });
});

test("the package grades alike", async () => {
  const given = {
    one: right,
    two: { "sum.c": fixed },
    zips: zipOf({ "a.zip": zipOf({ "x.c": right }), "b.zip": "junk" }),
    link: linkOf(handIn("Ada", right)),
  };
  expect(scores(await grade(exercise, given))).toEqual([
    ["one", 3],
    ["two", 1],
    ["a.zip", 3],
    ["b.zip", "-"],
    ["Ada", 3],
  ]);
  await expect(grade(`${exercise}---\n${exercise}`, {})).rejects.toThrow(RangeError);
  await expect(grade("title: T", {})).rejects.toThrow(/^Line 1 of the exercise: /);
  await expect(grade(exercise, [right])).rejects.toThrow(TypeError);
});
