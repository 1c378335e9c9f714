/** What a worker does for `grade`, of the package and of the command line. */
import type { Driver } from "../../run/driver.ts";
import { sheetFrom } from "../../run/grade/exercise-source.ts";
import { Judge } from "../../run/grade/judge.ts";
import { markSubmitted } from "../../run/grade/marks.ts";
import { type Submitted, submissionsAmong, submissionsInFile } from "../../run/grade/submissions.ts";
import type { Toolchain } from "../../run/toolchain.ts";
import type { Exercise } from "../../work/exercise.ts";
import { ExerciseError } from "../../work/exercise-file.ts";
import { encodeLink } from "../../work/link.ts";
import { type Sheet, workForStudents } from "../../work/sheet.ts";
import { loadDetector } from "../detector.ts";
import type { Submissions } from "./types.ts";

type Refusal = { readonly problem: string };

/** A job that throws would cost its worker. */
function orProblem<Value>(make: () => Value): Value | Refusal {
  try {
    return make();
  } catch (error) {
    const place = error instanceof ExerciseError ? `Line ${error.line} of the exercise: ` : "";
    return { problem: place + (error as Error).message };
  }
}

const bytesOf = (data: string | Uint8Array): Uint8Array =>
  typeof data === "string" ? new TextEncoder().encode(data) : data;

interface Given {
  readonly exercise: Exercise;
  readonly name: string;
  readonly content: Submissions[string];
}

async function openSubmissions({
  exercise,
  name,
  content,
}: Given): Promise<{ name: string; opened: Submitted | Refusal }[]> {
  const settings = { exercise, loadDetector };
  const entryOf = ([path, data]: [string, string | Uint8Array]) => ({
    name: path,
    size: data.length,
    read: () => bytesOf(data),
  });
  const found = await (typeof content === "string" || content instanceof Uint8Array
    ? submissionsInFile({ name, bytes: bytesOf(content) }, settings)
    : submissionsAmong(name, Object.entries(content).map(entryOf), settings, false));
  const all = [];
  for (const each of found)
    all.push({ name: each.name, opened: await each.open().catch(({ message }) => ({ problem: message })) });
  return all;
}

export function gradingJobs(toolchain: Toolchain, driver: Driver) {
  const judge = new Judge(toolchain, driver);
  return {
    readSheet: (text: string): Sheet | Refusal => orProblem(() => sheetFrom(text)),
    exerciseFragment: (text: string): string | Refusal => orProblem(() => encodeLink(workForStudents(sheetFrom(text)))),
    openSubmissions,
    mark: ({ exercise, submitted }: { exercise: Exercise; submitted: Submitted }) =>
      markSubmitted(judge, exercise, submitted),
  };
}
