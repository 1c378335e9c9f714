import { gradeAll } from "../../run/grade/grading.ts";
import type { Submission } from "../../run/grade/submissions.ts";
import { publicRow } from "../../run/grade/tables.ts";
import type { JobPool } from "../job-pool.ts";
import type { ApiJobs } from "./jobs.ts";
import type { GradeResult, GradeSettings, Submissions } from "./types.ts";

const isData = (value: unknown): boolean => typeof value === "string" || value instanceof Uint8Array;

const isRecordOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  typeof value === "object" &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value)) &&
  Object.values(value).every(test);

export async function gradeIn(
  pool: JobPool<ApiJobs>,
  text: string,
  given: Submissions,
  { number }: GradeSettings,
): Promise<GradeResult> {
  if (typeof text !== "string") throw new TypeError("An exercise must be the text of its YAML file, or its link.");
  if (!isRecordOf(given, (content) => isData(content) || isRecordOf(content, isData)))
    throw new TypeError("submissions must be an object whose values are strings, bytes, or objects of those.");
  const sheet = await pool.run("readSheet", text);
  if ("problem" in sheet) throw new Error(sheet.problem);
  const { exercises } = sheet;
  const exercise = number === undefined && exercises.length === 1 ? exercises[0] : exercises[(number ?? 0) - 1];
  if (!exercise)
    throw new RangeError(`number must choose one of the sheet's exercises, from 1 to ${exercises.length}.`);

  const submissions: Submission[] = [];
  for (const [name, content] of Object.entries(given)) {
    const found = await pool
      .run("openSubmissions", { exercise, name, content })
      .catch(({ message }: Error) => [{ name, opened: { problem: message } }]);
    for (const { name: each, opened } of found)
      submissions.push({
        name: each,
        open: async () => ("problem" in opened ? Promise.reject(new Error(opened.problem)) : opened),
      });
  }
  const rows = await gradeAll(exercise, submissions, {
    mark: (submitted) => pool.run("mark", { exercise, submitted }),
    width: pool.size,
  });
  return { submissions: rows.map(publicRow) };
}
