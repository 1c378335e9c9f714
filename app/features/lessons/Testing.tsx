import { CircleCheck, CircleX, ListChecks, Square } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { counted } from "../../../runtime/observe/words.ts";
import { type AppState, useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { classNames } from "../../page/ui/class-names.ts";
import type { Verdict } from "../../run/grade/judge.ts";
import { marksOf } from "../../run/grade/score.ts";
import { type PlannedCheck, plannedChecks } from "../../run/grade/trials.ts";
import type { Exercise } from "../../work/exercise.ts";
import { CheckResult, pointsText } from "./CheckResult.tsx";
import { debugBeside } from "./debug-run.ts";
import styles from "./LessonPane.module.css";
import { type Judging, useVerdicts } from "./use-verdicts.ts";

interface TestingProps {
  readonly exercise: Exercise;
  readonly label: string;
  readonly isDone: boolean;
  readonly onTested: (hasPassed: boolean) => void;
  /** Stands beside the button. */
  readonly children?: ReactNode;
}

interface Attempt extends Pick<AppState, "files" | "binaryFiles"> {
  readonly checks: readonly PlannedCheck[];
}

const passes = (verdicts: readonly Verdict[]): boolean => verdicts.every(({ shortfall }) => !shortfall);

/** In a frame, scrollIntoView would also scroll the course page around it. */
function scrollToReport(report: HTMLElement | null): void {
  const buttons = report?.previousElementSibling?.clientHeight ?? 0;
  report?.closest("article")?.scrollTo({ top: report.offsetTop - buttons - 6 });
}

/** Runs the checks on the files in the editor, and reports on each. */
export function Testing({ exercise, label, isDone, onTested, children }: TestingProps): ReactElement {
  const [attempt, setAttempt] = useState<Attempt>();
  const { judging, judge, stop } = useVerdicts();
  const isOutdated = useStore(
    ({ files, binaryFiles }) => attempt?.files !== files || attempt.binaryFiles !== binaryFiles,
  );
  const isRunning = judging.state === "running";
  const { checks, withheld = 0 } = exercise.task;
  const top = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (judging.state === "running" || judging.state === "done") scrollToReport(top.current);
  }, [judging.state]);

  const test = async (): Promise<void> => {
    const { files, binaryFiles } = useStore.getState();
    const planned = plannedChecks(
      exercise,
      Object.fromEntries(files.map(({ name, text }) => [name, text])),
      binaryFiles,
    );
    setAttempt({ files, binaryFiles, checks: planned });
    const verdicts = await judge(planned.map(({ trials }) => trials));
    if (verdicts) onTested(verdicts.every(passes));
  };

  const firstFailure = judging.verdicts.findIndex((verdicts) => !passes(verdicts));
  return (
    <>
      <div className={classNames(styles.actions, styles.pinned)}>
        {checks.length > 0 && (
          <Button
            variant={isDone || isRunning ? "outlined" : "primary"}
            icon={isRunning ? Square : ListChecks}
            onClick={isRunning ? stop : test}
          >
            {isRunning ? "Stop testing" : label}
          </Button>
        )}
        {children}
      </div>
      <div ref={top} className={styles.report} data-outdated={isOutdated}>
        <div role="status">
          {attempt && <Summary checks={attempt.checks} judging={judging} withheld={withheld} />}
          {attempt && isOutdated && <p className={styles.remark}>The program has changed since this test.</p>}
        </div>
        {isRunning && <progress aria-label="Checks tested" max={checks.length} value={judging.verdicts.length} />}
        {[...(attempt?.checks.entries() ?? [])].map(([index, check]) => (
          <CheckResult
            key={index}
            check={check}
            verdicts={judging.verdicts.at(index)}
            startsOpen={index === firstFailure}
            onDebug={isOutdated ? undefined : (description) => debugBeside(description, check.name)}
          />
        ))}
        {withheld > 0 && (
          <p className={styles.remark}>{counted(withheld, "hidden check")} will be run only when the work is graded.</p>
        )}
      </div>
    </>
  );
}

interface SummaryProps {
  readonly checks: readonly PlannedCheck[];
  readonly judging: Judging;
  readonly withheld: number;
}

function Summary({ checks, judging: { state, verdicts, reason }, withheld }: SummaryProps): ReactElement {
  const all = counted(checks.length, "check");
  if (state === "running") return <p>Testing…</p>;
  if (state === "failed") return <p className={styles.problem}>The test could not be finished. {reason}</p>;
  if (state !== "done")
    return (
      <p>
        Stopped after {verdicts.length} of {all}.
      </p>
    );
  const { score, maxScore } = marksOf(checks.map((check, index) => ({ ...check, passed: passes(verdicts[index]) })));
  const failures = verdicts.filter((group) => !passes(group)).length;
  const kind = withheld > 0 ? "open check" : "check";
  const passing = checks.length === 1 ? `The ${kind} passes.` : `All ${counted(checks.length, kind)} pass.`;
  const Icon = failures === 0 ? CircleCheck : CircleX;
  return (
    <p className={styles.mark} data-right={failures === 0}>
      <Icon aria-hidden />
      {failures > 0
        ? `${failures} of ${counted(checks.length, kind)} failed: ${score} of ${pointsText(maxScore)}.`
        : `${withheld > 0 ? "" : "Solved. "}${passing}`}
    </p>
  );
}
