/** The work of grading in the page. One worker opens the submissions, and the others mark them. */
import { Driver } from "../run/driver.ts";
import { sheetFrom } from "../run/grade/exercise-source.ts";
import { Judge, type Verdict } from "../run/grade/judge.ts";
import { linksIn } from "../run/grade/link-list.ts";
import { answerFrom, markSubmitted } from "../run/grade/marks.ts";
import type { Marks } from "../run/grade/score.ts";
import {
  refused,
  type Submission,
  type Submitted,
  submissionOfLink,
  submissionsAmong,
  submissionsInFile,
} from "../run/grade/submissions.ts";
import { type PlannedCheck, plannedChecks } from "../run/grade/trials.ts";
import type { Toolchain } from "../run/toolchain.ts";
import { decodeText } from "../work/decode.ts";
import type { Exercise } from "../work/exercise.ts";
import { ExerciseError } from "../work/exercise-file.ts";
import { largestWork, megabyte } from "../work/limits.ts";
import { isForeignFolder, toolFolderReason } from "../work/opening/clutter.ts";
import type { Entry } from "../work/opening/entry.ts";
import type { Sheet } from "../work/sheet.ts";
import { taskQueue } from "./next-task.ts";
import { bytesIn, type FolderFile, loadDetector } from "./opening-service.ts";

/** One thing that the teacher gave. The names of a folder's files are those below it. */
export type Source = { readonly name: string } & (
  | { readonly file: Blob }
  | { readonly folder: readonly FolderFile[] }
  | { readonly links: string }
);

export interface Inspected {
  readonly check: PlannedCheck;
  /** Up to the first run that failed. */
  readonly verdicts: readonly Verdict[];
}

interface Problem {
  readonly problem: string;
}

/** A slash sorts before every other character, so that folders come in the order of their own names. */
const sortKey = ({ name }: Entry): string => name.replaceAll("/", "\0");
const depthOf = ({ name }: Entry): number => name.split("/").length;

/** As the command line lists a folder, since the order of files can decide which is graded. */
function entriesOf(folder: readonly FolderFile[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (const { name: path, file } of folder) {
    const parts = path.split("/");
    const foreign = parts.slice(0, -1).findIndex(isForeignFolder);
    const name = foreign < 0 ? path : parts.slice(0, foreign + 1).join("/");
    const facts = foreign < 0 ? { size: file.size } : { size: 0, problem: toolFolderReason };
    entries.set(name, { name, ...facts, read: () => bytesIn(file) });
  }
  return [...entries.values()].sort((a, b) => depthOf(a) - depthOf(b) || (sortKey(a) < sortKey(b) ? -1 : 1));
}

async function submissionsOf(source: Source, exercise: Exercise, holdsClass?: boolean): Promise<Submission[]> {
  const { name } = source;
  const settings = { exercise, loadDetector };
  if ("folder" in source) return submissionsAmong(name, entriesOf(source.folder), settings, holdsClass);
  if ("file" in source) return submissionsInFile({ name, bytes: await bytesIn(source.file) }, settings, holdsClass);
  return linksIn(source.links).map(({ label, line, link }) =>
    submissionOfLink(label ?? `Line ${line}`, link, exercise),
  );
}

export class MarkingService {
  private readonly judge: Judge;
  private submissions: readonly Submission[] | undefined;

  constructor(toolchain: Toolchain) {
    this.judge = new Judge(toolchain, new Driver(taskQueue()));
  }

  async readSheet(given: Blob | string): Promise<Sheet | Problem> {
    if (given instanceof Blob && given.size > largestWork)
      return { problem: `The file is larger than ${largestWork / megabyte} MB.` };
    try {
      return sheetFrom(given instanceof Blob ? decodeText(await bytesIn(given)) : given);
    } catch (error) {
      return { problem: (error instanceof ExerciseError ? `Line ${error.line}: ` : "") + (error as Error).message };
    }
  }

  /** Gives the names of a source's submissions. Only the last source is held, so that memory stays flat. */
  async load(source: Source, exercise: Exercise, holdsClass?: boolean): Promise<string[]> {
    this.submissions = undefined;
    this.submissions = await submissionsOf(source, exercise, holdsClass).catch((error: Error) => [
      refused(source.name, error.message),
    ]);
    return this.submissions.map(({ name }) => name);
  }

  /** Undefined if no source is loaded, as in a worker that has replaced one that died. */
  async open(index: number, name: string): Promise<Submitted | Problem | undefined> {
    if (!this.submissions) return undefined;
    const submission = this.submissions.at(index);
    // A source is listed again when it is loaded again, and one student must never get another's place.
    if (submission?.name !== name) return { problem: "It has changed or moved since it was chosen." };
    return submission.open().catch((error: Error) => ({ problem: error.message }));
  }

  mark(exercise: Exercise, submitted: Submitted): Promise<Marks> {
    return markSubmitted(this.judge, exercise, submitted);
  }

  /** Runs one check again. The table keeps no output, and a run always comes out the same. */
  async inspect(exercise: Exercise, { files, binaryFiles, isLoneFile }: Submitted, index: number): Promise<Inspected> {
    const check = plannedChecks(exercise, answerFrom(exercise, files, isLoneFile), binaryFiles)[index];
    const verdicts: Verdict[] = [];
    for (const trial of check.trials) if (!verdicts.at(-1)?.shortfall) verdicts.push(await this.judge.judge(trial));
    return { check, verdicts };
  }

  /** Is answered whenever the worker is not stuck. */
  ping(): void {}
}
