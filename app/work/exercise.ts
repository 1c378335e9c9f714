/**
 * The format of an exercise, which docs/reference/lessons.md describes. A lesson is an exercise that the site carries.
 * Links and drafts hold the same fields as JSON, so a field may be added if it is optional, and none may change.
 */
import * as v from "valibot";
import { splitWords } from "../../compiler/options/words.ts";
import { findingIds } from "../../runtime/observe/origin/findings.ts";
import { largestSeed, mostCpus } from "../../runtime/os/run.ts";
import { fromBase64 } from "./base64.ts";
import { readConstruct } from "./constructs.ts";
import { problemWithFlags } from "./flag-problems.ts";
import { mostFiles } from "./limits.ts";
import { problemWithName } from "./names.ts";

export const mostChecks = 200;
export const mostConfigurations = 12;
export const defaultInstructions = 100_000_000;
export const mostInstructions = 10_000_000_000;

export const matchNames = ["exact", "words", "contains", "numbers"] as const;
export type Match = (typeof matchNames)[number];

const anyText = v.string("This must be text.");
const text = v.pipe(anyText, v.trim(), v.nonEmpty("This cannot be empty."));
const yesOrNo = v.boolean("This must be true or false.");

function wholeNumber(least: number, most: number) {
  const message = `This must be a whole number from ${least} to ${most}.`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
}

const oneOf = <const Names extends readonly string[]>(names: Names) =>
  v.picklist(names, `This must be one of: ${names.join(", ")}.`);

const listOf = <Item extends v.GenericSchema>(item: Item, most: number) =>
  v.pipe(v.array(item, "This must be a list."), v.maxLength(most, `At most ${most} are allowed here.`));

/** A single item needs no brackets. */
const oneOrMore = (item: v.GenericSchema<string, string>) =>
  v.pipe(
    v.unknown(),
    v.transform((value) => (typeof value === "string" ? [value] : value)),
    listOf(item, 50),
  );

function checked<Value>(problemWith: (value: Value) => string | undefined) {
  return v.check<Value, v.ErrorMessage<v.CheckIssue<Value>>>(
    (value) => problemWith(value) === undefined,
    ({ input }) => problemWith(input) ?? "",
  );
}

const words = v.pipe(
  v.union([v.string(), v.array(v.string())], "This must be text, as on a command line."),
  v.transform((given) => (typeof given === "string" ? splitWords(given) : given)),
);

const fileName = v.pipe(anyText, checked(problemWithName));

const byName = <Value extends v.GenericSchema>(value: Value) =>
  v.pipe(
    v.record(fileName, value, "This must give each file's name, a colon, and its text."),
    v.maxEntries(mostFiles, `At most ${mostFiles} files are allowed.`),
  );

const files = byName(anyText);

/** How a program is built and run. An exercise gives the defaults, and each of its runs may add to them. */
const setup = v.partial(
  v.object({
    flags: v.pipe(words, checked<string[]>(problemWithFlags)),
    args: words,
    stdin: anyText,
    env: v.record(v.string(), anyText, "This must give each variable's name, a colon, and its value."),
    files,
    seed: wholeNumber(0, largestSeed),
    cpus: wholeNumber(1, mostCpus),
    check: yesOrNo,
    simulate: yesOrNo,
    main: text,
    mostInstructions: wholeNumber(1, mostInstructions),
    match: oneOf(matchNames),
    leaks: oneOf(["fail", "remark"]),
  }),
);

const constructs = oneOrMore(
  v.pipe(
    text,
    v.check(
      (item) => readConstruct(item) !== undefined,
      'This must be a construct such as loop or recursion, an operator, a function such as "malloc()", or a pragma.',
    ),
  ),
);

/** What must come of a run. Each field has its judge in expectations.ts. */
const expectation = v.partial(
  v.object({
    error: v.union([text, v.literal(true)], "This must be the id of an error, or true."),
    warning: text,
    quiet: yesOrNo,
    finding: text,
    status: v.union([wholeNumber(0, 255), v.literal("any")], 'This must be a number from 0 to 255, or "any".'),
    stdout: anyText,
    writes: files,
    uses: constructs,
    avoids: constructs,
    keeps: oneOrMore(text),
    threads: wholeNumber(1, 1000),
    sharedBy: wholeNumber(1, 1000),
    slowedBy: oneOf([...findingIds, "none"]),
    mostCycles: wholeNumber(0, Number.MAX_SAFE_INTEGER),
  }),
);

const fields = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, "This must hold fields, each written as a name, a colon and a value.");

const trial = fields({ ...setup.entries, ...expectation.entries, note: v.optional(text) });
const configurations = v.pipe(listOf(trial, mostConfigurations), v.nonEmpty("This list cannot be empty."));
const shownRun = fields({ ...trial.entries, answer: v.optional(text) });
const edit = fields({ replace: v.pipe(anyText, v.nonEmpty("This cannot be empty.")), with: anyText });

const pointsMessage = "This must be a number from 0 to 10000.";

const check = fields({
  name: v.optional(text),
  points: v.optional(v.pipe(v.number(pointsMessage), v.minValue(0, pointsMessage), v.maxValue(10_000, pointsMessage))),
  hidden: v.optional(yesOrNo),
  ...trial.entries,
  under: v.optional(configurations),
});

const base64 = v.pipe(
  anyText,
  v.transform((given) => given.replace(/\s/g, "")),
  v.check((given) => fromBase64(given) !== undefined, "This must be the file's bytes in base64."),
);

const shape = fields({
  title: text,
  topic: v.optional(text),
  summary: v.optional(text),
  rules: v.optional(listOf(text, 100)),
  panel: v.optional(text),
  ...setup.entries,
  files: v.pipe(files, v.minEntries(1, "An exercise needs at least one file.")),
  readOnly: v.optional(oneOrMore(fileName)),
  binaryFiles: v.optional(byName(base64)),
  introduction: v.optional(text),
  predict: v.optional(
    fields({
      question: v.optional(text, "What will it print?"),
      runs: v.pipe(listOf(shownRun, mostConfigurations), v.nonEmpty("This list cannot be empty.")),
      decoys: v.optional(listOf(text, 20), []),
    }),
  ),
  explanation: v.optional(text),
  task: fields({
    text,
    hint: v.optional(text),
    under: v.optional(configurations),
    checks: listOf(check, mostChecks),
    /** In a student's copy: how many hidden checks were taken out. */
    withheld: v.optional(wholeNumber(1, mostChecks)),
    answer: v.optional(listOf(edit, 100)),
  }),
  solution: v.optional(files),
});

export type Setup = v.InferOutput<typeof setup>;
export type Expectation = v.InferOutput<typeof expectation>;
export type Trial = v.InferOutput<typeof trial>;
export type ShownRun = v.InferOutput<typeof shownRun>;
export type Check = v.InferOutput<typeof check>;
export type Exercise = v.InferOutput<typeof shape>;
export type Files = Exercise["files"];

/** What is wrong with an exercise, and the keys that lead to the place. */
export interface Flaw {
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** For a field that does not exist: those that could stand there. */
  readonly known?: readonly string[];
}

function knownFieldsAt(path: Flaw["path"]): string[] {
  const owner = path.findLast((key, index) => typeof key === "string" && index < path.length - 1);
  const schemas = { checks: check, under: trial, runs: shownRun, answer: edit, task: shape.entries.task };
  const schema =
    owner === "predict" ? shape.entries.predict.wrapped : (schemas[owner as keyof typeof schemas] ?? shape);
  return Object.keys(schema.entries);
}

function flawIn({ path: keys, type, expected, received, message }: v.BaseIssue<unknown>): Flaw {
  const path = (keys ?? []).map(({ key }) => key as string | number);
  if (type !== "strict_object" || expected === "Object") return { path, message };
  if (expected === "never") return { path, message: `There is no field "${path.at(-1)}".`, known: knownFieldsAt(path) };
  return { path, message: received === "undefined" ? `The field "${path.at(-1)}" is missing.` : message };
}

/** What no single field shows. */
function contradictionIn({ files, readOnly = [], binaryFiles = {}, task, match }: Exercise): Flaw | undefined {
  if (task.checks.length === 0 && !task.withheld)
    return { path: ["task", "checks"], message: "An exercise needs at least one check." };
  const stranger = readOnly.findIndex((name) => !Object.hasOwn(files, name));
  if (stranger >= 0)
    return { path: ["readOnly", stranger], message: `"${readOnly[stranger]}" is not among the files.` };
  if (Object.keys(files).every((name) => readOnly.includes(name)))
    return { path: ["readOnly"], message: "The student needs at least one file to change." };
  const twin = Object.keys(binaryFiles).find((name) => Object.hasOwn(files, name));
  if (twin) return { path: ["binaryFiles", twin], message: `"${twin}" is also among the files.` };
  for (const [index, each] of task.checks.entries()) {
    const path = ["task", "checks", index, "stdout"];
    const way = each.match ?? match;
    if (way === "numbers" && each.stdout !== undefined && !/\d/.test(each.stdout))
      return { path, message: "This is to be matched by its numbers, but it has none." };
    if (way === "contains" && each.stdout?.trim() === "")
      return { path, message: "Every output contains this, since it is empty." };
  }
  return undefined;
}

/** The data is a stranger's: whatever it holds, this returns. */
export function toExercise(data: unknown): { readonly exercise: Exercise } | { readonly flaw: Flaw } {
  const result = v.safeParse(shape, data);
  if (!result.success) {
    // A misspelt field explains the one that is missing.
    const flaws = result.issues.map(flawIn);
    return { flaw: flaws.find(({ known }) => known) ?? flaws[0] };
  }
  const flaw = contradictionIn(result.output);
  return flaw ? { flaw } : { exercise: result.output };
}

/** The files that a student may change. The first is the one that a lone C file stands for. */
export const editableNames = ({ files, readOnly = [] }: Exercise): string[] =>
  Object.keys(files).filter((name) => !readOnly.includes(name));

/** What may go into a link for students: no hidden check, and no answer. */
export function studentsCopy({ solution, task: { answer, ...task }, ...exercise }: Exercise): Exercise {
  const checks = task.checks.filter(({ hidden }) => !hidden);
  const withheld = (task.withheld ?? 0) + task.checks.length - checks.length;
  return { ...exercise, task: { ...task, checks, ...(withheld > 0 && { withheld }) } };
}
