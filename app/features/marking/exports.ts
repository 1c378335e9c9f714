/** The marks as files. */
import { strToU8, zipSync } from "fflate";
import type { Row } from "../../run/grade/grading.ts";
import { checkHeadings, marksOf } from "../../run/grade/score.ts";
import { csvOf, gradescopeOf, jsonOf } from "../../run/grade/tables.ts";
import { tidyName } from "../../work/sheet.ts";
import type { BinaryFile } from "../../work/work.ts";
import type { Grading } from "./marking-store.ts";

/** Those whose turn has not come are listed without a score, so that nobody is missing from the class. */
export function allRowsOf({ exercise, submissions, rows }: Grading): Row[] {
  const unmarked = marksOf(checkHeadings(exercise).map((check) => ({ ...check, passed: false })));
  const problem = "Grading was stopped before its turn.";
  return submissions.map(
    ({ name }, index) => rows[index] ?? { name: tidyName(name, name.length), ...unmarked, problem },
  );
}

/** A student chooses the name, so only what is safe in any file system is kept. */
const fileStem = (name: string): string =>
  tidyName(name.replace(/[^\p{Letter}\p{Mark}\p{Number}_]+/gu, "-"), 60).replace(/^-|-$/g, "") || "unnamed";

/** Without the byte-order mark, Excel reads the names in the computer's own code page. */
export const csvFile = (grading: Grading): BinaryFile => ({
  name: `${fileStem(grading.exercise.title)}-marks.csv`,
  bytes: strToU8(`\uFEFF${csvOf(allRowsOf(grading))}`),
});

export const jsonFile = (grading: Grading): BinaryFile => ({
  name: `${fileStem(grading.exercise.title)}-marks.json`,
  bytes: strToU8(jsonOf(allRowsOf(grading))),
});

/** Gradescope has no empty score, so those whose turn has not come are left out. */
export function gradescopeFile({ exercise, rows }: Grading): BinaryFile {
  if (rows.length === 1 && rows[0]) return { name: "results.json", bytes: strToU8(gradescopeOf(rows[0])) };
  const taken = new Set<string>();
  const files: Record<string, Uint8Array> = {};
  for (const row of rows.filter((each) => each !== undefined)) {
    const stem = fileStem(row.name.replace(/\.(zip|c|txt)$/i, ""));
    let folder = stem;
    for (let count = 2; taken.has(folder.toLowerCase()); count++) folder = `${stem}-${count}`;
    taken.add(folder.toLowerCase());
    files[`${folder}/results.json`] = strToU8(gradescopeOf(row));
  }
  return { name: `${fileStem(exercise.title)}-gradescope.zip`, bytes: zipSync(files) };
}
