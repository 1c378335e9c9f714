import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, resolve } from "node:path";
import { counted } from "../../../runtime/observe/words.ts";
import { gradeAll, type Row } from "../../run/grade/grading.ts";
import {
  type OpeningSettings,
  refused,
  type Submission,
  submissionOfLink,
  submissionsAmong,
  submissionsInFile,
} from "../../run/grade/submissions.ts";
import { csvOf, gradescopeOf, jsonOf } from "../../run/grade/tables.ts";
import { mostFoldersOfClass } from "../../work/limits.ts";
import { mostExercises } from "../../work/sheet.ts";
import type { ApiJobs } from "../api/jobs.ts";
import { loadDetector } from "../detector.ts";
import { readWhole, reasonFor } from "../files.ts";
import { JobPool } from "../job-pool.ts";
import { apiWorkerPath } from "../paths.ts";
import { entriesOfFolder } from "../project/folder.ts";
import { isLinkWord } from "../project/operand.ts";
import { type Command, type Invocation, UsageError } from "./command.ts";
import { exerciseOf, openSheet } from "./exercise.ts";
import { textOf } from "./grade-text.ts";
import { isTerminal, note, write } from "./streams.ts";

const formats = { text: textOf, csv: csvOf, json: jsonOf, gradescope: ([row]: readonly Row[]) => gradescopeOf(row) };

export const grade: Command = {
  usage: "[options] EXERCISE SUBMISSION...",
  description: "Runs an exercise's checks on each submission. Exits 0 if all were graded, whatever they scored.",
  compiles: false,
  options: [
    { name: "--format", value: "NAME", help: "text (the default), csv, json, or gradescope for one submission." },
    { name: "--number", value: "N", help: "Which exercise of a sheet to grade." },
    {
      name: "--as",
      value: "KIND",
      help: "Take each folder or zip as a class, or as a project. Default: by its contents.",
    },
    { name: "--workers", value: "N", help: "How many submissions are graded at once. Default: one for each core." },
  ],
  execute,
};

async function submissionsOf(
  word: string,
  place: number,
  settings: OpeningSettings,
  holdsClass?: boolean,
): Promise<Submission[]> {
  if (isLinkWord(word)) return [submissionOfLink(`link ${place}`, word, settings.exercise)];
  const name = basename(resolve(word));
  try {
    if (word !== "-" && statSync(word).isDirectory())
      return await submissionsAmong(name, entriesOfFolder(word, mostFoldersOfClass), settings, holdsClass);
    const read = () => submissionsInFile({ name, bytes: readWhole(word) }, settings, holdsClass);
    const found = await read();
    // One student's file is read again in its turn, so that hundreds of zips are never held at once.
    const canWait = found.length === 1 && word !== "-" && statSync(word).isFile();
    return canWait ? [{ name: found[0].name, open: async () => (await read())[0].open() }] : found;
  } catch (error) {
    return [
      refused(name, "code" in (error as Error) ? `The system says: ${reasonFor(error)}.` : (error as Error).message),
    ];
  }
}

async function execute(invocation: Invocation): Promise<number> {
  const format = invocation.choice("--format", ["text", "csv", "json", "gradescope"]) ?? "text";
  const kind = invocation.choice("--as", ["class", "project"]);
  const size = invocation.integer("--workers", 1, 256) ?? availableParallelism();
  const [source, ...words] = invocation.words;
  const option = invocation.words.find((word) => /^-./.test(word));
  if (option)
    throw new UsageError(`${option} is not an option of this command. The exercise gives the compiler's options.`);
  if (words.length === 0) throw new UsageError("Name an exercise, and then at least one submission.");
  const exercise = exerciseOf(openSheet(source), invocation.integer("--number", 1, mostExercises));
  const { withheld } = exercise.task;
  if (withheld)
    note(`This copy of the exercise lacks ${counted(withheld, "hidden check")}. Give its YAML file to run all.`);

  const submissions: Submission[] = [];
  for (const [index, word] of words.entries())
    submissions.push(...(await submissionsOf(word, index + 1, { exercise, loadDetector }, kind && kind === "class")));
  if (submissions.length === 0) throw new UsageError("No submission was found.");
  if (format === "gradescope" && submissions.length > 1)
    throw new UsageError(`Gradescope's results are about one submission, and there are ${submissions.length}.`);

  const pool = new JobPool<ApiJobs>(apiWorkerPath, { size });
  let done = 0;
  const showProgress = (text: string): void => void (isTerminal("stderr") && write("stderr", `\r${text}\u001b[K`));
  const rows = await gradeAll(exercise, submissions, {
    mark: (submitted) => pool.run("mark", { exercise, submitted }),
    // One more than the workers, so that the next is open when a worker comes free.
    width: size + 1,
    onRow: () => showProgress(`Graded ${++done} of ${submissions.length}`),
  });
  showProgress("");
  write("stdout", formats[format](rows));
  const ungraded = rows.filter(({ problem }) => problem).length;
  if (ungraded > 0) note(`${counted(ungraded, "submission")} could not be graded.`);
  return ungraded > 0 ? 1 : 0;
}
