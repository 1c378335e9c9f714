import { Bug, ChevronDown, CircleCheck, CircleDashed, CircleX } from "lucide-react";
import { type ReactElement, useState } from "react";
import { joinWords } from "../../../compiler/options/words.ts";
import { isSystemFile } from "../../../compiler/source/span.ts";
import { counted } from "../../../runtime/observe/words.ts";
import { Badge } from "../../page/ui/Badge.tsx";
import { Button } from "../../page/ui/Button.tsx";
import type { RunDescription } from "../../run/description.ts";
import { quoteMessage } from "../../run/grade/expectations.ts";
import type { Verdict } from "../../run/grade/judge.ts";
import { firstDifference } from "../../run/grade/match.ts";
import { labelOf, type PlannedCheck, type PlannedTrial } from "../../run/grade/trials.ts";
import type { Match } from "../../work/exercise.ts";
import styles from "./CheckResult.module.css";
import { Prose } from "./Prose.tsx";
import { Sample } from "./Sample.tsx";

interface CheckResultProps {
  readonly check: PlannedCheck;
  /** Those of the check's trials, in order, up to the first that failed. Absent if it has not been run. */
  readonly verdicts: readonly Verdict[] | undefined;
  readonly startsOpen?: boolean;
  /** Without it, a failing run is not offered to the debugger. */
  readonly onDebug?: (description: RunDescription) => void;
}

/** Unlike a count, points may have a fraction. */
export const pointsText = (points: number): string => `${points} ${points === 1 ? "point" : "points"}`;

const looks = {
  untested: { icon: CircleDashed, word: "Not tested" },
  passed: { icon: CircleCheck, word: "Passed" },
  failed: { icon: CircleX, word: "Failed" },
};

/** One check of an exercise: what it gave the program, what it wanted, and what it got. */
export function CheckResult({ check, verdicts = [], startsOpen = false, onDebug }: CheckResultProps): ReactElement {
  const [chosen, setChosen] = useState<boolean>();
  const isOpen = chosen ?? startsOpen;
  const failure = verdicts.findIndex(({ shortfall }) => shortfall);
  const result = failure >= 0 ? "failed" : verdicts.length === check.trials.length ? "passed" : "untested";
  const { icon: Icon, word } = looks[result];
  const shown = Math.max(failure, 0);
  const remarks = new Set(verdicts.flatMap(({ observed }) => observed.remarks ?? []).map(quoteMessage));
  const description = verdicts[failure]?.observed.behaviour?.report.description;
  const points = pointsText(check.points);
  return (
    <div className={styles.check} data-result={result}>
      <button type="button" aria-expanded={isOpen} className={styles.heading} onClick={() => setChosen(!isOpen)}>
        <Icon role="img" aria-label={word} className={styles.icon} />
        <strong>{check.name}</strong>
        {remarks.size > 0 && <Badge tone="warning">{counted(remarks.size, "remark")}</Badge>}
        <span>{result === "failed" ? `0 of ${points}` : points}</span>
        <ChevronDown aria-hidden className={styles.chevron} />
      </button>
      {isOpen && (
        <div className={styles.body}>
          <Run trial={check.trials[shown]} verdict={verdicts.at(shown)} />
          {result === "passed" && check.trials.length > 1 && (
            <p className={styles.aside}>
              It also passes with {check.trials.slice(1).map(labelOf).join(", and with ")}.
            </p>
          )}
          {[...remarks].map((remark) => (
            <p key={remark} className={styles.remark}>
              {remark} This costs no points.
            </p>
          ))}
          {description && onDebug && (
            <Button small icon={Bug} onClick={() => onDebug(description)}>
              Debug this check
            </Button>
          )}
        </div>
      )}
    </div>
  );
}

const expectedLabels: Readonly<Record<Match, string>> = {
  exact: "Expected",
  words: "Expected, in any case and spacing",
  contains: "Expected somewhere",
  numbers: "Expected as the last numbers",
};

function Run({ trial, verdict }: { readonly trial: PlannedTrial; readonly verdict?: Verdict }): ReactElement {
  const { note, stdin, args = [], stdout, writes = {}, main, match } = trial;
  const { behaviour, files: left } = verdict?.observed ?? {};
  const configuration = labelOf(trial);
  return (
    <>
      {verdict && <Reason trial={trial} verdict={verdict} />}
      {note && <Prose>{note}</Prose>}
      {configuration !== labelOf({}) && (
        <p className={styles.aside}>
          With <code>{configuration}</code>
        </p>
      )}
      {args.length > 0 && <Sample label="Arguments" text={joinWords(args)} />}
      {stdin && <Sample label="Input" text={stdin} />}
      {main && (
        <figure className={styles.sample}>
          <figcaption>The check's main</figcaption>
          <pre>{main}</pre>
        </figure>
      )}
      <Texts what="" expected={stdout} actual={behaviour?.stdout} match={match} />
      {behaviour?.stderr && <Sample label="Error output" text={behaviour.stderr} />}
      {Object.entries(writes).map(([name, text]) => (
        <Texts
          key={name}
          what={name}
          expected={text}
          actual={left && Object.hasOwn(left, name) ? left[name] : undefined}
          match={match}
        />
      ))}
    </>
  );
}

/** The judge's sentence on a wrong output quotes it, and here it is shown in full. */
function Reason({
  trial,
  verdict,
}: {
  readonly trial: PlannedTrial;
  readonly verdict: Verdict;
}): ReactElement | undefined {
  const { shortfall, unmet, observed } = verdict;
  if (!shortfall) return undefined;
  const actual = observed.behaviour?.stdout ?? "";
  const at = unmet === "stdout" ? firstDifference(trial.stdout ?? "", actual, trial.match)?.actual : undefined;
  if (at !== undefined && at < actual.length)
    return <p>The output differs on line {actual.slice(0, at).split("\n").length}, at the mark.</p>;
  if (at !== undefined) return <p>The output ends without all that is expected.</p>;
  const messages = unmet === "error" ? observed.diagnostics : unmet === "finding" ? observed.findings : [];
  const { file, message } = messages.find(({ severity }) => severity === "error" || severity === "runtime error") ?? {};
  // The student never sees the file that is made around the check's main, so its lines would mean nothing.
  if (file && trial.main && !trial.error && !isSystemFile(file) && !Object.hasOwn(trial.files ?? {}, file))
    return (
      <p>
        {unmet === "error" ? "It does not compile with" : "It goes wrong in"} the check's main. {message}
      </p>
    );
  const hasSeveralFiles = Object.keys(trial.files ?? {}).length > 1;
  return <Prose>{file && hasSeveralFiles && !trial.error ? `${shortfall} That is in \`${file}\`.` : shortfall}</Prose>;
}

interface TextsProps {
  /** The name of a file, or empty for the output. */
  readonly what: string;
  readonly expected: string | undefined;
  readonly actual: string | undefined;
  readonly match: Match | undefined;
}

function Texts({ what, expected, actual, match = "exact" }: TextsProps): ReactElement {
  const difference =
    expected === undefined || actual === undefined ? undefined : firstDifference(expected, actual, match);
  const label = expectedLabels[match];
  return (
    <>
      {expected !== undefined && (
        <Sample isExpected label={what ? `${what}: ${label}` : label} text={expected} mark={difference?.expected} />
      )}
      {actual !== undefined && (
        <Sample label={what ? `${what}: Written` : "Printed"} text={actual} mark={difference?.actual} />
      )}
    </>
  );
}
