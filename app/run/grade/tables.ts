/** The marks of a class, in the forms that people and other programs read. */
import type { Row } from "./grading.ts";
import type { CheckMark } from "./score.ts";

/** A spreadsheet takes a cell that starts so for a formula, and a student chooses the name. */
const startsFormula = /^[\s\p{Format}]*[=+\-@＝＋－＠]|^[\t\r]/u;

function cellOf(value: string | number): string {
  if (typeof value === "number") return String(value);
  const text = startsFormula.test(value) ? `'${value}` : value;
  // Where the comma is the decimal mark, spreadsheets split at semicolons, and would begin a cell after one.
  const guarded = text.replace(/([;\t]\s*)(?=[=+\-@])/g, "$1'");
  return /[",;\t\r\n]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

export const earnedBy = ({ passed, points }: CheckMark): number => (passed ? points : 0);

/** A row that could not be graded has no score, so that it is not taken for a zero. */
export function csvOf(rows: readonly Row[]): string {
  const heading = [
    "name",
    "student",
    "score",
    "maxScore",
    ...(rows.at(0)?.checks ?? []).map(({ name }) => name),
    "notes",
  ];
  const lines = rows.map(({ name, student = "", score, maxScore, checks, problem, notes = [] }) => [
    ...[name, student, problem ? "" : score, maxScore],
    ...checks.map((check) => (problem ? "" : earnedBy(check))),
    [...(problem ? [problem] : []), ...notes].join(" "),
  ]);
  return [heading, ...lines].map((cells) => `${cells.map(cellOf).join(",")}\n`).join("");
}

const pretty = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;

export const publicRow = (row: Row) => ({ ...row, checks: row.checks.map(({ trial, ...check }) => check) });

export const jsonOf = (rows: readonly Row[]): string => pretty({ submissions: rows.map(publicRow) });

/** Gradescope's results.json, which is about one submission. */
export function gradescopeOf({ score, checks, problem, notes = [] }: Row): string {
  const output = [...(problem ? [problem] : []), ...notes].join("\n");
  const tests = checks.map((check) => ({
    name: check.name,
    score: earnedBy(check),
    max_score: check.points,
    status: check.passed ? "passed" : "failed",
    output: [check.reason ?? [], check.remarks ?? []].flat().join("\n"),
    visibility: check.hidden ? "after_published" : "visible",
  }));
  return pretty({ score, ...(output && { output }), tests });
}

export interface CommonFailure {
  /** An index into each row's checks. Absent for programs that do not compile, and so fail them all. */
  readonly check?: number;
  /** Indexes into the rows. */
  readonly rows: readonly number[];
  /** The most frequent reason among them, and how many have it. */
  readonly reason: string;
  readonly alike: number;
}

const failsToCompile = ({ checks }: Row): boolean => checks.every(({ unmet }) => unmet === "error");

function failureOf(check: number | undefined, reasons: readonly (string | undefined)[]): CommonFailure[] {
  const counts = new Map<string, number>();
  // The same mistake stands on different lines.
  for (const reason of reasons.flatMap((each) => each?.replace(/\bLine \d+: /, "") ?? []))
    counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const [[reason, alike] = []] = [...counts].sort((a, b) => b[1] - a[1]);
  const rows = reasons.flatMap((each, index) => (each === undefined ? [] : [index]));
  return reason && alike ? [{ check, rows, reason, alike }] : [];
}

/** The commonest first. */
export function commonFailures(rows: readonly Row[]): CommonFailure[] {
  const uncompiled = failureOf(
    undefined,
    rows.map((row) => (failsToCompile(row) ? row.checks[0].reason : undefined)),
  );
  const byCheck = (rows.at(0)?.checks ?? []).flatMap((_, check) =>
    failureOf(
      check,
      rows.map((row) => (failsToCompile(row) ? undefined : row.checks[check].reason)),
    ),
  );
  return [...uncompiled, ...byCheck].sort((a, b) => b.rows.length - a.rows.length);
}
