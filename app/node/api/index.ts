/** What `import ... from "c-prism"` gives. docs/reference/api.md describes it. Settings are checked here, and the work is done in jobs.ts. */

import { resolve } from "node:path";
import { isUint8Array } from "node:util/types";
import { withFlags } from "../../../compiler/options/flags.ts";
import { joinWords } from "../../../compiler/options/words.ts";
import { defaultSides } from "../../work/default-sides.ts";
import { encodingNamed } from "../../work/encodings.ts";
import { defaultAddress } from "../address.ts";
import { JobPool } from "../job-pool.ts";
import { apiWorkerPath } from "../paths.ts";
import { compilationOf, flagsOf, linkInputOf, programOf, requireChoice, runOf, unitOf } from "./arguments.ts";
import { emptyExplanations, failedComparison, failedCompile, failedModernization, failedRun } from "./failures.ts";
import { gradeIn } from "./grade.ts";
import type { ApiJobs } from "./jobs.ts";
import type {
  CompareResult,
  CompareSettings,
  CompileResult,
  CompileSettings,
  ExplainResult,
  ExplainSettings,
  Explanations,
  GradeResult,
  GradeSettings,
  LinkContents,
  MakeLinkSettings,
  ModernizeResult,
  ProgramSettings,
  ProjectSettings,
  RunResult,
  RunSettings,
  Sources,
  Submissions,
} from "./types.ts";

export type * from "./types.ts";

const pool = new JobPool<ApiJobs>(apiWorkerPath);

function requireAddress(base: string): void {
  if (!URL.canParse(base)) throw new TypeError("base must be a whole address, such as https://example.org/prism/.");
}

/** Compiles and links, and runs nothing. */
export async function compile(sources: Sources, settings: CompileSettings = {}): Promise<CompileResult> {
  const given = compilationOf(sources, settings);
  const submission = { ...given, flags: withFlags(given.flags, ["-O0"]) };
  return pool.run("compile", submission).catch(failedCompile);
}

/** Compiles, links and runs. Whatever the program does is in the result; only wrong settings reject the promise. */
export async function run(sources: Sources, settings: RunSettings = {}): Promise<RunResult> {
  const submission = runOf(sources, settings);
  const result = await pool.run("run", submission).catch(failedRun);
  if (result.outcome !== "compile-error" && result.outcome !== "internal") return result;
  return {
    ...result,
    files: Object.fromEntries(submission.binaryFiles?.map(({ name, bytes }) => [name, bytes]) ?? []),
  };
}

/** Runs a program in two configurations, and finds the rules on which they differ. */
export async function compare(sources: Sources, settings: CompareSettings = {}): Promise<CompareResult> {
  const { left = [defaultSides.left], right = [defaultSides.right] } = settings;
  const submission = programOf(sources, settings);
  const { flags = [] } = submission;
  const sides = { left: withFlags(flags, flagsOf(left)), right: withFlags(flags, flagsOf(right)) };
  return pool.run("compare", { submission, sides }).catch(failedComparison);
}

/** Rewrites traditional C as ANSI C, and runs the old program and the new. */
export async function modernize(sources: Sources, settings: ProgramSettings = {}): Promise<ModernizeResult> {
  return pool.run("modernize", programOf(sources, settings)).catch(failedModernization);
}

/** What the compiler made of one file: its tokens, its typed tree or its implicit conversions. */
export async function explain<Show extends keyof Explanations = "conversions">(
  sources: Sources,
  { show = "conversions" as Show, flags, main, file = main }: ExplainSettings<Show> = {},
): Promise<ExplainResult<Show>> {
  const empty = emptyExplanations();
  requireChoice("show", show, Object.keys(empty));
  const given = compilationOf(sources, { flags, main });
  const submission = { ...given, units: [unitOf(given.sources, file)] };
  const result = await pool
    .run("explain", { submission, show })
    .catch((error) => ({ ...empty[show], ...failedCompile(error) }));
  return result as ExplainResult<Show>;
}

/** Runs an exercise's checks, hidden ones too, on each submission. Only a wrong exercise or wrong settings reject the promise. */
export function grade(exercise: string, submissions: Submissions, settings: GradeSettings = {}): Promise<GradeResult> {
  return gradeIn(pool, exercise, submissions, settings);
}

/** The students' link to the exercises in this YAML text. It holds no hidden check and no solution. */
export async function makeExerciseLink(
  exercise: string,
  { base = defaultAddress }: Pick<MakeLinkSettings, "base"> = {},
): Promise<string> {
  requireAddress(base);
  if (typeof exercise !== "string") throw new TypeError("An exercise must be the text of its YAML file.");
  const answer = await pool.run("exerciseFragment", exercise);
  if (typeof answer !== "string") throw new Error(answer.problem);
  return String(base).split("#")[0] + answer;
}

/** A link that opens the program in the page. The promise is rejected if no link can hold it. */
export async function makeLink(sources: Sources, settings: MakeLinkSettings = {}): Promise<string> {
  const { base = defaultAddress, left, right, title, panel } = settings;
  requireAddress(base);
  if (![title, panel].every((text) => text === undefined || typeof text === "string"))
    throw new TypeError("title and panel must be strings.");
  const submission = programOf(sources, settings);
  const sides = (left ?? right) && {
    left: joinWords(flagsOf(left ?? [defaultSides.left])),
    right: joinWords(flagsOf(right ?? [defaultSides.right])),
  };
  const extras = { stdin: linkInputOf(settings.stdin), title, panel: panel?.toLowerCase(), sides };
  const answer = await pool.run("makeLink", { submission, extras });
  if ("problem" in answer) throw new Error(answer.problem);
  return String(base).split("#")[0] + answer.fragment;
}

/** The program in a link, or in its fragment alone. Nothing is fetched. The promise is rejected if the link is damaged. */
export async function readLink(link: string): Promise<LinkContents> {
  if (typeof link !== "string") throw new TypeError("A link must be a string.");
  const answer = await pool.run("readLink", link);
  if ("problem" in answer) throw new Error(answer.problem);
  return answer;
}

/** The program in a folder or a zip, as the page would open it. The promise is rejected if it cannot be opened. */
export async function readProject(project: string | Uint8Array, settings: ProjectSettings = {}): Promise<LinkContents> {
  const { main, encoding: spelling } = settings;
  if (typeof project !== "string" && !isUint8Array(project))
    throw new TypeError("A project must be the path of a folder or a zip, or the bytes of a zip.");
  if (![main, spelling].every((text) => text === undefined || typeof text === "string"))
    throw new TypeError("main and encoding must be strings.");
  const encoding = spelling === undefined ? undefined : encodingNamed(spelling);
  if (spelling !== undefined && !encoding) throw new RangeError(`"${spelling}" is no encoding that can be read.`);
  const given = typeof project === "string" ? resolve(project) : new Uint8Array(project);
  const answer = await pool.run("readProject", { project: given, main, encoding });
  if ("problem" in answer) throw new Error(answer.problem);
  return answer;
}
