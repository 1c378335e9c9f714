import type { Row } from "../../run/grade/grading.ts";
import type { CheckMark } from "../../run/grade/score.ts";
import { commonFailures } from "../../run/grade/tables.ts";

const mostFailuresListed = 5;

/** What a program printed must not move the teacher's cursor. */
const visible = (line: string): string =>
  line.replace(/[\p{Control}\p{Bidi_Control}]/gu, (character) =>
    character === "\n" ? "\\n" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Checks that fail for one reason, as all do after a compile error, share a line. */
function failureLines(checks: readonly CheckMark[]): string[] {
  const reasons = new Set(checks.flatMap(({ reason }) => reason ?? []));
  return [...reasons].map((reason) => {
    const alike = checks.filter((check) => check.reason === reason);
    const names =
      alike.length === checks.length && alike.length > 1 ? "All checks" : alike.map(({ name }) => name).join(", ");
    return `${names}${alike[0].trial ? `, with ${alike[0].configuration}` : ""}: ${reason}`;
  });
}

function linesOf({ name, student, score, maxScore, checks, problem, notes = [] }: Row): string[] {
  const remarks = new Set(checks.flatMap((check) => check.remarks ?? []));
  const details = [
    ...(problem ? [problem] : failureLines(checks)),
    ...[...remarks].map((remark) => `Remark: ${remark}`),
    ...notes,
  ];
  const heading = `${name}${student ? ` (${student})` : ""}: ${problem ? "not graded" : `${score}/${maxScore}`}`;
  return [heading, ...details.map((line) => `    ${line}`)];
}

export function textOf(rows: readonly Row[]): string {
  const common = commonFailures(rows)
    .filter((failure) => failure.rows.length > 1)
    .slice(0, mostFailuresListed)
    .map(({ check, rows: failed, reason, alike }) => {
      const what = check === undefined ? "do not compile" : `fail ${rows[0].checks[check].name}`;
      return `    ${failed.length} of ${rows.length} ${what}.${alike > 1 ? ` In ${alike}: ${reason}` : ""}`;
    });
  const lines = [...rows.flatMap(linesOf), ...(common.length > 0 ? ["", "Commonest failures", ...common] : [])];
  return lines.map((line) => `${visible(line)}\n`).join("");
}
